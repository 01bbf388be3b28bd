package coloring

import "slices"

// graph is regions that touch, and their colours.
type graph struct {
	colors   []int
	touching [][]int32
	// barred holds, for each region, a bit for each colour that it may not take.
	barred []uint64
	// changes lists each region recoloured in the attempt under way, with its old colour.
	changes [][2]int
}

func newGraph(colors []int) *graph {
	return &graph{colors: colors, touching: make([][]int32, len(colors)), barred: make([]uint64, len(colors))}
}

func (g *graph) join(a, b int) {
	if a != b {
		g.touching[a] = append(g.touching[a], int32(b))
		g.touching[b] = append(g.touching[b], int32(a))
	}
}

// taken returns a bit for each colour that a region may not have as things stand.
func (g *graph) taken(region int) uint64 {
	bits := g.barred[region]
	for _, other := range g.touching[region] {
		bits |= 1 << g.colors[other]
	}
	return bits
}

func (g *graph) clashes(region int) bool { return g.taken(region)>>g.colors[region]&1 == 1 }

// mend recolours regions, with colours under count, until none is like one that it
// touches. It changes few, prefers low colours, and reports whether it succeeded.
func (g *graph) mend(count int) bool {
	const deepest = 4
	// Those that touch most go first, since one change there saves many.
	var order []int
	for region := range g.colors {
		if g.clashes(region) {
			order = append(order, region)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return len(g.touching[b]) - len(g.touching[a]) })
	for depth := range deepest + 1 {
		mended := true
		for _, region := range order {
			g.changes = g.changes[:0]
			if g.clashes(region) && !g.recolor(region, count, depth) {
				mended = false
			}
		}
		if mended {
			return true
		}
	}
	return false
}

// recolor gives a region a free colour, or frees one by recolouring others, so many deep.
func (g *graph) recolor(region, count, depth int) bool {
	const mostDisplaced = 3
	taken := g.taken(region)
	for color := range count {
		if taken>>color&1 == 0 {
			g.set(region, color)
			return true
		}
	}
	for color := 0; color < count && depth > 0; color++ {
		if g.barred[region]>>color&1 == 1 {
			continue
		}
		before, barred, displaced := len(g.changes), g.barred[region], 0
		g.set(region, color)
		g.barred[region] = ^uint64(0) // it stays as it is meanwhile
		freed := !slices.ContainsFunc(g.touching[region], func(other int32) bool {
			if g.colors[other] != color {
				return false
			}
			displaced++
			return displaced > mostDisplaced || !g.recolor(int(other), count, depth-1)
		})
		g.barred[region] = barred
		if freed {
			return true
		}
		g.undo(before)
	}
	return false
}

func (g *graph) set(region, color int) {
	g.changes = append(g.changes, [2]int{region, g.colors[region]})
	g.colors[region] = color
}

func (g *graph) undo(keep int) {
	for _, change := range slices.Backward(g.changes[keep:]) {
		g.colors[change[0]] = change[1]
	}
	g.changes = g.changes[:keep]
}

package coloring

import "slices"

// graph is a graph to be coloured. Its vertices are regions, and its edges join regions that touch.
type graph struct {
	colors   []int
	touching [][]int32
	// forbidden holds, for each region, a bit for each colour that it may not take.
	forbidden []uint64
	// changes lists each region recoloured in the attempt under way, with its old colour.
	changes [][2]int
}

func newGraph(colors []int) *graph {
	return &graph{colors: colors, touching: make([][]int32, len(colors)), forbidden: make([]uint64, len(colors))}
}

func (g *graph) join(a, b int) {
	if a != b {
		g.touching[a] = append(g.touching[a], int32(b))
		g.touching[b] = append(g.touching[b], int32(a))
	}
}

// taken returns a bit for each colour that is forbidden to a region, or that a region touching it has.
func (g *graph) taken(region int) uint64 {
	bits := g.forbidden[region]
	for _, other := range g.touching[region] {
		bits |= 1 << g.colors[other]
	}
	return bits
}

func (g *graph) clashes(region int) bool { return g.taken(region)>>g.colors[region]&1 == 1 }

// repair recolours regions, with colours under count, until no two that touch have the same colour. It changes few
// regions, prefers low colours, and reports whether it succeeded.
func (g *graph) repair(count int) bool {
	const maxDepth = 4
	// Regions with the most neighbours go first, since one change there saves many.
	var order []int
	for region := range g.colors {
		if g.clashes(region) {
			order = append(order, region)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return len(g.touching[b]) - len(g.touching[a]) })
	for depth := range maxDepth + 1 {
		repaired := true
		for _, region := range order {
			g.changes = g.changes[:0]
			if g.clashes(region) && !g.recolor(region, count, depth) {
				repaired = false
			}
		}
		if repaired {
			return true
		}
	}
	return false
}

// recolor gives a region a free colour, or frees a colour by recolouring its neighbours, recursively to a depth.
func (g *graph) recolor(region, count, depth int) bool {
	const maxDisplaced = 3
	taken := g.taken(region)
	for color := range count {
		if taken>>color&1 == 0 {
			g.set(region, color)
			return true
		}
	}
	for color := 0; color < count && depth > 0; color++ {
		if g.forbidden[region]>>color&1 == 1 {
			continue
		}
		before, forbidden, displaced := len(g.changes), g.forbidden[region], 0
		g.set(region, color)
		g.forbidden[region] = ^uint64(0) // it stays as it is meanwhile
		freed := !slices.ContainsFunc(g.touching[region], func(other int32) bool {
			if g.colors[other] != color {
				return false
			}
			displaced++
			return displaced > maxDisplaced || !g.recolor(int(other), count, depth-1)
		})
		g.forbidden[region] = forbidden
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

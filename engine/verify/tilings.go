package verify

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/engine/mesh"
)

// patch is rows 0 to rows − 1 of some wedges, as bare coordinates.
type patch struct {
	tiles    []engine.Tile
	outlines [][]engine.Point
	rows     int
	meshed   *mesh.Mesh // if it has been made already
}

func newPatch(l engine.Layout, rows int) patch {
	p := patch{rows: rows}
	t, err := engine.NewTiling(l)
	if err != nil {
		return p
	}
	for tile, outline := range t.Outlines(t.Patch(rows)) {
		p.tiles = append(p.tiles, tile)
		p.outlines = append(p.outlines, slices.Clone(outline))
	}
	return p
}

func (p patch) mesh() *mesh.Mesh {
	if p.meshed != nil {
		return p.meshed
	}
	m := new(mesh.Mesh)
	for _, outline := range p.outlines {
		m.Add(outline)
	}
	return m
}

// seamless reports whether every edge of an inner tile has one tile on each side.
func (p patch) seamless() bool {
	inner := func(face int) bool { return p.tiles[face].Row < p.rows-2 }
	for _, e := range p.mesh().Edges {
		if !e.Paired() && (slices.ContainsFunc(e.Left, inner) || slices.ContainsFunc(e.Right, inner)) {
			return false
		}
	}
	return len(p.tiles) > 0
}

// fanTurned repeats the first n/g wedges g times about the origin.
func (p patch) fanTurned(n, g int) patch {
	turned := patch{rows: p.rows}
	for i, tile := range p.tiles {
		for q := 0; q < g && tile.Wedge < n/g; q++ {
			outline := slices.Clone(p.outlines[i])
			for v := range outline {
				outline[v] = outline[v].Rotate(engine.Unit(2 * math.Pi * float64(q) / float64(g)))
			}
			turned.tiles = append(turned.tiles, tile)
			turned.outlines = append(turned.outlines, outline)
		}
	}
	return turned
}

// strips reports whether the labels sort the tiles into exactly count arms,
// each joined along edges into one strip: a chain of rows, with no branch, that
// reaches the rim. The rim cuts off some outer rows, so those only connect.
func (p patch) strips(label func(engine.Tile) int, count int) bool {
	root := make([]int, len(p.tiles))
	for i := range root {
		root[i] = i
	}
	find := func(i int) int {
		for root[i] != i {
			root[i], i = root[root[i]], root[i]
		}
		return i
	}
	type row struct{ wedge, row int }
	joined := map[row][]row{}
	for _, e := range p.mesh().Edges {
		if !e.Paired() || label(p.tiles[e.Left[0]]) != label(p.tiles[e.Right[0]]) {
			continue
		}
		root[find(e.Left[0])] = find(e.Right[0])
		a, b := p.tiles[e.Left[0]], p.tiles[e.Right[0]]
		ra, rb := row{a.Wedge, a.Row}, row{b.Wedge, b.Row}
		if ra != rb && min(a.Row, b.Row) > 0 && !slices.Contains(joined[ra], rb) {
			joined[ra], joined[rb] = append(joined[ra], rb), append(joined[rb], ra)
		}
	}
	for _, neighbours := range joined {
		if len(neighbours) > 2 {
			return false
		}
	}
	pieces, labels := map[int]bool{}, map[int]bool{}
	for i, tile := range p.tiles {
		if tile.Row < p.rows-2 {
			pieces[find(i)], labels[label(tile)] = true, true
		}
	}
	outward := map[int]bool{}
	for i, tile := range p.tiles {
		if tile.Row == p.rows-1 && pieces[find(i)] {
			outward[find(i)] = true
		}
	}
	return len(pieces) == count && len(labels) == count && len(outward) == count
}

func layoutOf(f engine.Fraction, c engine.Convention, v engine.Variant) engine.Layout {
	return engine.Layout{Fraction: f, N: c.N(f), Offset: c.Beta != 0, Variant: v}
}

func ccwArm(t engine.Tile) int { return t.ArmCCW }
func cwArm(t engine.Tile) int  { return t.ArmCW }

// armsCount reports whether both families are strips, as many as the parents' directions.
func armsCount(l engine.Layout, conv engine.Convention) bool {
	left, right, _ := l.Fraction.Parents()
	p := newPatch(l, 5)
	p.meshed = p.mesh()
	return p.strips(ccwArm, conv.Count(left)) && p.strips(cwArm, conv.Count(right))
}

func checkArms(c *Claim, bound int) {
	for f := range fractions(bound / 4) {
		for _, conv := range imura() {
			c.record(armsCount(layoutOf(f, conv, engine.Original), conv), true, named(f, conv.Count(f)))
		}
	}
}

// tiles decides from geometry whether a patch of the parts is a tiling.
func tiles(parts []engine.Part, p patch) bool {
	unfit := func(part engine.Part) bool { return !part.Simple() || part.Area() <= 0 }
	return !slices.ContainsFunc(parts, unfit) && p.seamless()
}

func checkVariants(c *Claim, bound int) {
	for f := range fractions(bound / 4) {
		for _, conv := range imura() {
			for _, v := range engine.Variants() {
				c.record(tiles(v.Parts(f, conv.N(f)), newPatch(layoutOf(f, conv, v), 4)), true, named(f, conv.Count(f)))
			}
		}
	}
}

// closesSomehow tries the paper's three closure rules: the full spiral,
// rotation about the origin, and the point reflection.
func closesSomehow(f engine.Fraction, n int) bool {
	parts := engine.Original.Parts(f, float64(n))
	spiral := newPatch(engine.Layout{Fraction: f, N: float64(n)}, 4)
	for g := 1; g <= n; g++ {
		if n%g == 0 && tiles(parts, spiral.fanTurned(n, g)) {
			return true
		}
	}
	return n%2 == 0 && tiles(parts, newPatch(engine.Layout{Fraction: f, N: float64(n), Offset: true}, 4))
}

func checkRigidity(c *Claim, bound int) {
	scan(c, bound, func(f engine.Fraction, n int) bool {
		_, _, ok := f.Closing(n)
		return ok
	})
}

func scan(c *Claim, bound int, formula func(engine.Fraction, int) bool) {
	for f := range fractions(bound / 8) {
		for n := f.K + 2; n <= bound; n++ {
			c.record(closesSomehow(f, n), formula(f, n), named(f, n))
		}
	}
}

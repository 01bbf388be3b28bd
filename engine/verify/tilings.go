package verify

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/engine/mesh"
)

// patch is rows 0 to rows − 1 of a tiling's wedges, as bare coordinates. It is empty if the layout has no tiling.
type patch struct {
	tiles    []engine.Tile
	outlines [][]engine.Point
	rows     int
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

// mesh returns the edges between the patch's tiles, and their vertices. Face i of the mesh is tile i.
func (p patch) mesh() *mesh.Mesh {
	corners := 0
	for _, outline := range p.outlines {
		corners += len(outline)
	}
	// Most edges are shared, so this capacity spares nearly all growing.
	m := &mesh.Mesh{Edges: make([]mesh.Edge, 0, corners*2/3), Vertices: make([]engine.Point, 0, corners*2/3)}
	for _, outline := range p.outlines {
		m.Add(outline)
	}
	return m
}

// inner reports whether a tile lies so far from the rim that all its neighbours are in the patch.
func (p patch) inner(tile int) bool { return p.tiles[tile].Row < p.rows-2 }

// unpaired reports whether an edge of an inner tile fails to have exactly one tile on each side.
func (p patch) unpaired(e mesh.Edge) bool {
	return !e.Paired() && (slices.ContainsFunc(e.Left, p.inner) || slices.ContainsFunc(e.Right, p.inner))
}

// seamless reports whether the patch has tiles, and no gap or overlap among its inner tiles.
func (p patch) seamless() bool {
	return len(p.tiles) > 0 && !slices.ContainsFunc(p.mesh().Edges, p.unpaired)
}

// fanTurned repeats the first n/g wedges g times about the origin.
func (p patch) fanTurned(n, g int) patch {
	turned := patch{rows: p.rows}
	for i, tile := range p.tiles {
		for q := 0; q < g && tile.Wedge < n/g; q++ {
			outline, turn := slices.Clone(p.outlines[i]), engine.Unit(2*math.Pi*float64(q)/float64(g))
			for v := range outline {
				outline[v] = outline[v].Rotate(turn)
			}
			turned.tiles = append(turned.tiles, tile)
			turned.outlines = append(turned.outlines, outline)
		}
	}
	return turned
}

// formsStrips reports whether the labels sort the tiles into exactly count arms,
// each joined along edges into one strip: a chain of rows, with no branch, that
// reaches the rim. The rim cuts off some outer rows, so these rows count only as connections.
func (p patch) formsStrips(m *mesh.Mesh, label func(engine.Tile) int, count int) bool {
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
	for _, e := range m.Edges {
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
		if p.inner(i) {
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

func ccwArm(t engine.Tile) int { return t.ArmCCW }
func cwArm(t engine.Tile) int  { return t.ArmCW }

// armsCount reports whether both families of arms are strips, as many as the parents have directions.
func armsCount(tc testCase) bool {
	p, s := newPatch(tc.Layout, 5), tc.splice()
	m := p.mesh()
	return p.formsStrips(m, ccwArm, tc.conv.Count(s.Left)) && p.formsStrips(m, cwArm, tc.conv.Count(s.Right))
}

func checkArms(c *Claim, bound int) { c.expect(cases(bound/4, imuraConventions), armsCount) }

// tiles decides from geometry whether a patch of the parts is a tiling.
func tiles(parts []engine.Part, p patch) bool {
	invalid := func(part engine.Part) bool { return !part.Simple() || part.Area() <= 0 }
	return !slices.ContainsFunc(parts, invalid) && p.seamless()
}

func checkVariants(c *Claim, bound int) {
	c.expect(cases(bound/4, imuraConventions, engine.Variants()...), func(tc testCase) bool {
		return tiles(tc.Variant.Parts(tc.Fraction, tc.N), newPatch(tc.Layout, 4))
	})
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

// scan expects the wedges to close for exactly the direction counts that a formula accepts.
func scan(c *Claim, bound int, formula func(engine.Fraction, int) bool) {
	for _, f := range fractions(bound / 8) {
		for n := f.K + 2; n <= bound; n++ {
			c.record(testCase{Layout: engine.Layout{Fraction: f, N: float64(n)}}, closesSomehow(f, n), formula(f, n))
		}
	}
}

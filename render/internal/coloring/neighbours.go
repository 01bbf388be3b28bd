package coloring

import (
	"math/bits"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
)

var neighbours = Scheme{
	Name:  "neighbours",
	Label: "neighbours",
	Hint:  "tiles that share an edge differ",
	Rigid: true,
	Classify: func(t *engine.Tiling, p palette.Palette) Classes {
		if !t.Locatable() {
			return byColumn.Classify(t, p)
		}
		c := oneClass("map", p)
		c.Map = newMap(t)
		c.Count = c.Map.count
		c.Colors = padColors(p.Other, c.Count)
		return c
	},
}

// padColors returns exactly count colours, adding darker and lighter shades if there are too few.
func padColors(colors []canvas.Color, count int) []canvas.Color {
	colors = slices.Clone(colors)
	for i := 0; len(colors) < count; i++ {
		shade := canvas.Mix(colors[i], palette.TileInk(), 0.35)
		if palette.Lightness(colors[i]) < 0.6 {
			shade = canvas.Mix(colors[i], palette.Light().Paper, 0.5)
		}
		colors = append(colors, shade)
	}
	return colors[:count]
}

// Map is a map colouring: no two tiles that share an edge have the same colour. The method is not from the paper.
//
// Within a cone the lattice is square or hexagonal, so a pattern of rows and columns mod 3 colours it. Two cones meet
// along a border that repeats from row to row, so the patterns are chosen to fit there too. Where no patterns fit,
// the tiles on one side of the border that would clash take a fourth and a fifth colour. That leaves row 0, where
// wedges far apart in number touch: it is finite, and is repaired by a search.
type Map struct {
	parts    int
	periodic bool
	cones    []coneColors
	count    int
}

// PatternColors is how many colours a pattern has.
const PatternColors = 3

// pattern gives a tile the colour base + perRow·row + perColumn·column, mod 3.
type pattern struct{ base, perRow, perColumn int }

func (p pattern) at(row, column int) int {
	return ((p.base+p.perRow*row+p.perColumn*column)%PatternColors + PatternColors) % PatternColors
}

type coneColors struct {
	pattern
	// clashRows has a bit for each row, mod 3, whose border tile would clash with the previous cone.
	clashRows uint8
	mirrored  bool // the border tile is the last of its row, and not the first
	first     int  // the colour of row 0
}

// border returns the column of a row's border tile, which lies on the cone's clockwise side.
func (c *coneColors) border(row int) (column int) {
	if c.mirrored {
		return row
	}
	return 0
}

func (m *Map) index(cone *engine.Cone) int { return cone.Wedge*m.parts + cone.Part }

func (m *Map) class(tile address) int {
	c := &m.cones[tile.cone]
	switch {
	case m.periodic:
	case tile.row == 0:
		return c.first
	case c.clashRows>>(tile.row%PatternColors)&1 == 0 || tile.column != c.border(tile.row):
	case bits.OnesCount8(c.clashRows) == 1:
		return PatternColors
	default:
		return PatternColors + tile.row%2
	}
	return c.at(tile.row, tile.column)
}

// Phase returns the pattern's colour as a real number, for a real column.
func (m *Map) Phase(cone *engine.Cone, row int, column float64) float64 {
	c := &m.cones[m.index(cone)]
	return float64(c.at(row, 0)) + 0.5 + float64(c.perColumn)*(column-0.5)
}

func newMap(t *engine.Tiling) *Map {
	m := &Map{parts: len(t.Cones()) / t.Wedges(), periodic: t.Layout().Periodic, count: PatternColors}
	m.cones = make([]coneColors, len(t.Cones()))
	c := newContacts(t)
	var ring []ringCone
	fitting := map[*engine.Cell][]pattern{}
	for i, cone := range t.Cones() {
		if !cone.Cell.HasTiles() {
			continue
		}
		if fitting[cone.Cell] == nil {
			fitting[cone.Cell] = patternsFor(c.steps(i))
		}
		m.cones[i] = coneColors{pattern: fitting[cone.Cell][0], mirrored: cone.X.Cross(cone.Y) < 0}
		ring = append(ring, ringCone{cone: i, patterns: fitting[cone.Cell]})
	}
	if !m.periodic {
		m.fitCones(c, ring)
		m.repairFirstRow(c, ring)
	}
	return m
}

// patternsFor returns the patterns that change colour across each of the steps.
func patternsFor(steps []address) (patterns []pattern) {
	signs := [3]int{1, -1, 0}
	for i := range 27 {
		p := pattern{base: i % 3, perRow: signs[i/3%3], perColumn: signs[i/9]}
		if !slices.ContainsFunc(steps, func(s address) bool { return p.at(s.row, s.column) == p.base }) {
			patterns = append(patterns, p)
		}
	}
	if patterns == nil { // only rounding could bring this about
		return []pattern{{perRow: 1, perColumn: 1}}
	}
	return patterns
}

func (m *Map) repairFirstRow(c *contacts, ring []ringCone) {
	const most = 5
	colors := make([]int, len(m.cones))
	g := newGraph(colors)
	for _, l := range ring {
		colors[l.cone] = m.cones[l.cone].base
		if m.cones[l.cone].clashRows != 0 {
			m.count = max(m.count, PatternColors+min(2, bits.OnesCount8(m.cones[l.cone].clashRows)))
		}
		for _, other := range c.around(address{cone: l.cone}) {
			if other.row == 0 {
				g.join(l.cone, other.cone)
			} else {
				g.forbidden[l.cone] |= 1 << m.class(other)
			}
		}
	}
	// No case is known that needs more than five colours, but a clash would be worse than more colours.
	for !g.repair(m.count) && m.count < 2*most {
		m.count++
	}
	for i, color := range colors {
		m.cones[i].first = color
	}
}

package coloring

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// Deal colours the ring of classes from some colours, and returns the length of its
// pattern. Neighbours in the ring differ, and so do all that touch, if the colours suffice.
func (c Classes) Deal(colors []canvas.Color) (ring []canvas.Color, period int) {
	if c.Map != nil {
		return colors, PatternColors
	}
	ring, period = palette.Cycle(colors, c.Count)
	alike := func(pair [2]int) bool { return pair[0] != pair[1] && ring[pair[0]] == ring[pair[1]] }
	if !slices.ContainsFunc(c.Touching, alike) {
		return ring, period
	}
	g := newGraph(make([]int, c.Count))
	for i := range c.Count {
		g.join(i, (i+1)%c.Count)
	}
	for _, pair := range c.Touching {
		g.join(pair[0], pair[1])
	}
	// A class that touches very many needs a colour that the pattern does without. A
	// shorter pattern must save half of the changes, as it also looks poorer.
	fewest := math.MaxInt
	for spare := 0; spare <= 2 && len(colors)-spare >= 3 && fewest > 0; spare++ {
		pattern, length := palette.Cycle(colors[:len(colors)-spare], c.Count)
		if changes, ok := mended(g, pattern, colors); ok && changes < fewest/2 {
			ring, period, fewest = pattern, length, changes
		}
	}
	return ring, period
}

// mended recolours a ring until no classes that touch are alike, and counts the changes.
func mended(g *graph, ring, colors []canvas.Color) (changes int, ok bool) {
	for i, color := range ring {
		g.colors[i] = slices.Index(colors, color)
	}
	if !g.mend(len(colors)) {
		return 0, false
	}
	for i, color := range ring {
		if ring[i] = colors[g.colors[i]]; ring[i] != color {
			changes++
		}
	}
	return changes, true
}

// touchingArms lists the arms of one family that touch in row 0.
//
// Wedge i covers its front from edge i·k₁ mod k on. So before it is laid, the front's
// first k edges belong to row 0 of a stack of earlier wedges, each from its own apex on.
func touchingArms(t *engine.Tiling, arm func(engine.Tile) int) (pairs [][2]int) {
	f, parts := t.Layout().Fraction, len(t.Cones())/t.Wedges()
	cut := f.Cut()
	apex := func(wedge int) int { return wedge % t.FanSize() * cut % f.K }
	begun := func(wedge int) int { return arm(t.Tile(wedge%t.Wedges()*parts, 0, 0)) }
	var stack []int
	for wedge := range t.Wedges() + 1 {
		for len(stack) > 0 {
			top := stack[len(stack)-1]
			pairs = append(pairs, [2]int{begun(wedge), begun(top)})
			if apex(top) < apex(wedge) {
				break
			}
			stack = stack[:len(stack)-1]
		}
		stack = append(stack, wedge)
	}
	// Two sectors also meet in their central edge.
	center := t.Center()
	if center == (engine.Point{}) {
		return pairs
	}
	aside := center.Rotate(engine.Point{Y: 1e-6})
	a, foundA := t.TileAt(center.Add(aside))
	b, foundB := t.TileAt(center.Sub(aside))
	if foundA && foundB {
		pairs = append(pairs, [2]int{arm(a), arm(b)})
	}
	return pairs
}

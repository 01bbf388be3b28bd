package coloring

import (
	"cmp"
	"math"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// Deal assigns a colour to each class, in a pattern that repeats after period classes. Neighbours in the ring differ,
// and so do all classes that touch, if the colours suffice.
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
	// A class that touches very many others needs a spare colour, which the pattern does not use.
	// A shorter pattern looks poorer, so it is taken only if it halves the number of changes.
	fewest := math.MaxInt
	for spare := 0; spare <= 2 && len(colors)-spare >= 3 && fewest > 0; spare++ {
		pattern, length := palette.Cycle(colors[:len(colors)-spare], c.Count)
		if changes, ok := repairRing(g, pattern, colors); ok && changes < fewest/2 {
			ring, period, fewest = pattern, length, changes
		}
	}
	return ring, period
}

// repairRing recolours a ring until no classes that touch have the same colour, and counts the changes.
func repairRing(g *graph, ring, colors []canvas.Color) (changes int, ok bool) {
	for i, color := range ring {
		g.colors[i] = slices.Index(colors, color)
	}
	if !g.repair(len(colors)) {
		return 0, false
	}
	for i, color := range ring {
		if ring[i] = colors[g.colors[i]]; ring[i] != color {
			changes++
		}
	}
	return changes, true
}

// InOrder assigns colour i to class i, repeating the colours as needed, and returns the length of the pattern.
func (c Classes) InOrder(colors []canvas.Color) (ring []canvas.Color, period int) {
	for i := range c.Count {
		ring = append(ring, colors[i%len(colors)])
	}
	return ring, min(len(colors), c.Count)
}

// Gradient assigns colours that blend from the first class to the last. Classes that repeat outward for ever, such as
// rows, get a new count: the gradient runs to the rim of a patch, or else over seven rows, and then back. An endless
// tiling has 0 for both the patch's rows and its radius.
func (c Classes) Gradient(colors []canvas.Color, patchRows int, patchRadius float64) (Classes, []canvas.Color) {
	const defaultRows, maxRows, rings = 7, 4096, 48
	if endless := !c.Arms && (c.PerRow > 0 || c.PerColumn > 0 || c.Rings != nil); !endless {
		return c, palette.Blend(colors, c.Count)
	}
	rows := cmp.Or(patchRows, defaultRows)
	steps := max(2, min(maxRows, rows))
	if c.Rings != nil {
		fine, radius := *c.Rings, (float64(rows)+0.5)*c.Rings.Row
		if patchRadius > 0 {
			radius = max(patchRadius-c.Rings.Row/2, c.Rings.Row)
		}
		fine.Width, steps = radius/rings, rings
		c.Rings = &fine
	}
	ring := palette.Blend(colors, steps)
	for i := steps - 2; i > 0; i-- {
		ring = append(ring, ring[i])
	}
	c.Count = len(ring)
	return c, ring
}

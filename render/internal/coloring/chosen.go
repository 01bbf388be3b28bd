package coloring

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// InOrder gives class i colour i, round and round, and returns the length of the pattern.
func (c Classes) InOrder(colors []canvas.Color) (ring []canvas.Color, period int) {
	for i := range c.Count {
		ring = append(ring, colors[i%len(colors)])
	}
	return ring, min(len(colors), c.Count)
}

// Extent is how far a patch reaches: in rows, or as a radius. The zero value is endless.
type Extent struct {
	Rows   int
	Radius float64
}

// Graded blends some colours from the first class to the last. Classes that never end are
// counted anew: the blend runs to the rim of a patch, or else over seven rows, and then back.
func (c Classes) Graded(colors []canvas.Color, extent Extent) (Classes, []canvas.Color) {
	const usualRows, mostRows, rings = 7, 4096, 48
	if !c.Endless() {
		return c, palette.Blend(colors, c.Count)
	}
	rows := usualRows
	if extent.Rows > 0 {
		rows = extent.Rows
	}
	steps := max(2, min(mostRows, rows))
	if c.Rings != nil {
		fine, radius := *c.Rings, (float64(rows)+0.5)*c.Rings.Row
		if extent.Radius > 0 {
			radius = math.Max(extent.Radius-c.Rings.Row/2, c.Rings.Row)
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

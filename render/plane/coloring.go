package plane

import (
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/scene"
)

// Coloring sorts tiles into a ring of classes: a tile's class is its cone's
// base, plus PerRow for each row and PerColumn for each column.
type Coloring struct {
	Colors            []canvas.Color // one for each class
	PerRow, PerColumn int

	by scene.Coloring
	// A fan has so many wedges, and spans so many classes when they colour it.
	fan, perFan int
	ramp        ramp
	highlight   canvas.Color
}

func newColoring(t *engine.Tiling, by scene.Coloring, p palette.Palette) *Coloring {
	ccw, cw := t.Arms()
	if arms := by == scene.ArmsCCW || by == scene.ArmsCW; arms && ccw == 0 {
		if by = scene.ByWedge; t.Layout().Periodic {
			by = scene.ByRow
		}
	}
	c := &Coloring{by: by, fan: t.FanSize(), perFan: t.FanSize()}
	colors, count := p.Other, 1
	switch by {
	case scene.ArmsCCW:
		colors, count, c.PerRow = p.CCW, ccw, 1
	case scene.ArmsCW:
		colors, count, c.PerRow = p.CW, cw, 1
	case scene.ByWedge:
		if count = t.Wedges(); ccw > 0 {
			count = ccw + cw // the same, but steady while t eases
		}
		if t.Layout().Offset {
			c.perFan = count / 2
		}
	case scene.ByFan:
		count = (t.Wedges() + c.fan - 1) / c.fan
	case scene.ByRow:
		count, c.PerRow = len(colors), 1
	case scene.ByColumn:
		count, c.PerColumn = len(colors), 1
	case scene.ByPart:
		count = len(t.Cones()) / t.Wedges()
	}
	ring, period := palette.Cycle(colors, count)
	c.Colors, c.ramp, c.highlight = ring, newRamp(ring, period), palette.Light().Left
	if by == scene.ArmsCW {
		c.highlight = palette.Light().Right
	}
	c.highlight = canvas.Fade(palette.Highlight(c.highlight, colors[:period]), 0.88)
	return c
}

// Base returns the class of row 0, column 0 of a cone.
func (c *Coloring) Base(cone *engine.Cone) int {
	switch c.by {
	case scene.ArmsCCW:
		return cone.ArmCCW
	case scene.ArmsCW:
		return cone.ArmCW
	case scene.ByWedge:
		return cone.Wedge/c.fan*c.perFan + cone.Wedge%c.fan
	case scene.ByFan:
		return cone.Wedge / c.fan
	case scene.ByPart:
		return cone.Part
	}
	return 0
}

func (c *Coloring) class(cone *engine.Cone, row, column int) int {
	class := (c.Base(cone) + c.PerRow*row + c.PerColumn*column) % len(c.Colors)
	if class < 0 {
		class += len(c.Colors)
	}
	return class
}

package plane

import (
	"slices"

	"github.com/lucasb-eyer/go-colorful"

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

func newColoring(t *engine.Tiling, by scene.Coloring, p palette.Palette, seamed bool) *Coloring {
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
	if seamed {
		colors = clearOfSeamColors(colors)
	}
	ring, period := palette.Cycle(colors, count)
	c.Colors, c.ramp, c.highlight = ring, newRamp(ring, period), palette.Light().Left
	if by == scene.ArmsCW {
		c.highlight = palette.Light().Right
	}
	c.highlight = canvas.Fade(palette.Highlight(c.highlight, colors[:period]), 0.88)
	if seamed {
		c.highlight = canvas.Fade(palette.TileInk(), 0.6)
	}
	return c
}

// clearOfSeamColors turns yellows, reds and the oranges between them into greys, so
// that no tile can be taken for a gap or an overlap.
func clearOfSeamColors(colors []canvas.Color) []canvas.Color {
	const pink, lime = 340, 125 // hues in OKLCH
	cool := slices.Clone(colors)
	for i, c := range colors {
		converted, _ := colorful.MakeColor(c)
		lightness, _, hue := converted.OkLch()
		if hue > pink || hue < lime {
			grey, _, _ := colorful.OkLch(lightness, 0, 0).Clamped().RGB255()
			cool[i] = canvas.Color{R: grey, G: grey, B: grey, A: 255}
		}
	}
	return cool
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

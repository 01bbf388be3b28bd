package coloring

import (
	"krinkle/engine"
	"krinkle/render/palette"
)

var armsCCW = Scheme{
	Name:     "arms-ccw",
	Label:    "{l:↺} arms",
	Hint:     "counter-clockwise, from the left parent",
	Classify: func(t *engine.Tiling, p palette.Palette) Classes { return arms(t, p, false) },
}

var armsCW = Scheme{
	Name:      "arms-cw",
	Label:     "{r:↻} arms",
	Hint:      "clockwise, from the right parent",
	Clockwise: true,
	Classify:  func(t *engine.Tiling, p palette.Palette) Classes { return arms(t, p, true) },
}

// arms returns a class for each arm of one family. A tiling without arms is coloured by row or by wedge.
func arms(t *engine.Tiling, p palette.Palette, clockwise bool) Classes {
	ccw, cw := t.Arms()
	c := oneClass("arm-ccw", p)
	c.Count, c.Colors = ccw, p.CCW
	c.Base = func(cone *engine.Cone) int { return cone.ArmCCW }
	if clockwise {
		c.Group, c.Highlight = "arm-cw", palette.Light().Right
		c.Count, c.Colors = cw, p.CW
		c.Base = func(cone *engine.Cone) int { return cone.ArmCW }
	}
	if c.Count == 0 {
		return withoutArms(t, p)
	}
	c.PerRow, c.Arms = 1, true
	c.Touching = touchingArms(t, &c)
	c.Drift = ArmDrift(t, clockwise)
	return c
}

// ArmDrift returns how far the number of row 0's arm moves, on average, from one wedge to the next.
func ArmDrift(t *engine.Tiling, clockwise bool) float64 {
	f := t.Layout().Fraction
	drift := -float64(f.Cut()) / float64(f.K)
	if clockwise {
		return 1 + drift
	}
	return drift
}

// withoutArms returns the classes that replace arms in a seed's tiling or a periodic tiling.
func withoutArms(t *engine.Tiling, p palette.Palette) Classes {
	if t.Layout().Periodic {
		return byRow.Classify(t, p)
	}
	return byWedge.Classify(t, p)
}

// touchingArms lists the pairs of arms of one family that touch in row 0.
//
// Wedge i covers its front from edge i·k₁ mod k onward. Before it is laid, the front's first k edges border row 0 of
// several earlier wedges, each from that wedge's apex onward. The stack holds those wedges.
func touchingArms(t *engine.Tiling, arms *Classes) (pairs [][2]int) {
	f, parts := t.Layout().Fraction, len(t.Cones())/t.Wedges()
	cut := f.Cut()
	apex := func(wedge int) int { return wedge % t.FanSize() * cut % f.K }
	arm := func(wedge, row int) int { return arms.Of(&t.Cones()[wedge%t.Wedges()*parts], row, 0) }
	var stack []int
	for wedge := range t.Wedges() + 1 {
		for len(stack) > 0 {
			top := stack[len(stack)-1]
			pairs = append(pairs, [2]int{arm(wedge, 0), arm(top, 0)})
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
		pairs = append(pairs, [2]int{arm(a.Wedge, a.Row), arm(b.Wedge, b.Row)})
	}
	return pairs
}

package plane

import (
	"math"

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
	c.Colors, c.ramp = ring, newRamp(ring, period)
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

// rgb is a colour with channels from 0 to 255.
type rgb struct{ r, g, b float64 }

func toRGB(c canvas.Color) rgb { return rgb{float64(c.R), float64(c.G), float64(c.B)} }

// plus returns a + s·b.
func (a rgb) plus(b rgb, s float64) rgb { return rgb{a.r + s*b.r, a.g + s*b.g, a.b + s*b.b} }

func (a rgb) mix(b rgb, s float64) rgb { return a.plus(b.plus(a, -1), s) }

// ramp is a ring of colours as a function of a real phase, which can be blurred
// by any width at a fixed cost: a tent filter is the second difference of the
// second integral.
type ramp struct {
	steps          []rampStep
	mean           rgb
	count, perRing float64
	period         float64
}

// rampStep holds a class's colour less the mean, and both integrals up to it.
type rampStep struct{ value, first, second rgb }

func newRamp(ring []canvas.Color, period int) ramp {
	count := float64(len(ring))
	r := ramp{steps: make([]rampStep, len(ring)), count: count, perRing: 1 / count, period: float64(period)}
	for _, c := range ring {
		r.mean = r.mean.plus(toRGB(c), r.perRing)
	}
	var first, second rgb
	for i, c := range ring {
		value := toRGB(c).plus(r.mean, -1)
		r.steps[i] = rampStep{value, first, second}
		first, second = first.plus(value, 1), second.plus(first, 1).plus(value, 0.5)
	}
	// Take the drift out of the second integral, so that it closes round the ring.
	for i := range r.steps {
		s := &r.steps[i]
		s.first, s.second = s.first.plus(second, -r.perRing), s.second.plus(second, -float64(i)*r.perRing)
	}
	return r
}

func (r *ramp) step(phase float64) (s *rampStep, within float64) {
	whole := math.Floor(phase)
	return &r.steps[int(whole-r.count*math.Floor((whole+0.5)*r.perRing))], phase - whole
}

func (r *ramp) integral(phase float64) rgb {
	s, x := r.step(phase)
	return s.second.plus(s.first, x).plus(s.value, x*x/2)
}

// tentWidth is the half-width of the filter, in pixels. Wider is calmer and softer.
const tentWidth = 1.25

// flat reports whether so many classes pass under a pixel that the pattern is
// too fine to show.
func (r *ramp) flat(footprint float64) bool { return footprint >= r.period/2 || len(r.steps) == 1 }

// at returns the colour at a phase, for a pixel under which footprint classes
// pass, with some more blur in classes. It fades to the mean before the pattern
// is fine enough to alias.
func (r *ramp) at(phase, footprint, blur float64) rgb {
	if r.flat(footprint) {
		return r.mean
	}
	w, contrast := tentWidth*footprint, 1-canvas.Ease(footprint, r.period/4, r.period/2)
	if blur > 0 {
		w = math.Sqrt(w*w + blur*blur)
	}
	if s, x := r.step(phase); x >= w && x <= 1-w {
		return r.mean.plus(s.value, contrast)
	}
	return r.mean.plus(r.integral(phase+w).plus(r.integral(phase), -2).plus(r.integral(phase-w), 1), contrast/(w*w))
}

package far

import (
	"math"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/internal/scan"
)

// rgb is a colour with channels from 0 to 255.
type rgb struct{ r, g, b float64 }

func toRGB(c canvas.Color) rgb { return rgb{float64(c.R), float64(c.G), float64(c.B)} }

// plus returns a + s·b.
func (a rgb) plus(b rgb, s float64) rgb { return rgb{a.r + s*b.r, a.g + s*b.g, a.b + s*b.b} }

// Ramp is a ring of colours as a function of a real phase, which can be blurred
// by any width at a fixed cost: a tent filter is the second difference of the
// second integral.
type Ramp struct {
	steps          []rampStep
	mean           rgb
	count, perRing float64
	// Period is the length of the pattern. repeat is the length after which the ring repeats exactly, and
	// perRepeat is its reciprocal.
	Period, perRepeat float64
	repeat            int
}

// rampStep holds a class's colour less the mean, and both integrals up to it.
type rampStep struct {
	value, first, second rgb
	pixel                scan.Pixel
}

// NewRamp returns the ramp of a ring of colours whose pattern is period colours long.
func NewRamp(ring []canvas.Color, period int) *Ramp {
	count := float64(len(ring))
	r := &Ramp{steps: make([]rampStep, len(ring)), count: count, perRing: 1 / count, Period: float64(period)}
	r.repeat = period
	for i, c := range ring {
		r.mean = r.mean.plus(toRGB(c), r.perRing)
		if c != ring[i%period] || len(ring)%period != 0 {
			r.repeat = len(ring)
		}
	}
	r.perRepeat = 1 / float64(r.repeat)
	var first, second rgb
	for i, c := range ring {
		value := toRGB(c).plus(r.mean, -1)
		r.steps[i] = rampStep{value: value, first: first, second: second, pixel: toRGB(c).pack()}
		first, second = first.plus(value, 1), second.plus(first, 1).plus(value, 0.5)
	}
	// Take the drift out of the second integral, so that it closes round the ring.
	for i := range r.steps {
		s := &r.steps[i]
		s.first = s.first.plus(second, -r.perRing)
		s.second = s.second.plus(second, -float64(i)*r.perRing)
	}
	r.steps = slices.Repeat(r.steps, 3) // so that a blur need not wrap round
	return r
}

// step returns the signed shortest distance round the ring from one phase to another.
func (r *Ramp) step(from, to float64) float64 {
	distance := to - from
	if math.Abs(distance) > r.count/2 {
		distance -= r.count * math.Floor(distance*r.perRing+0.5)
	}
	return distance
}

// integral returns the second integral of the colours, at a phase from 0 to three times round the ring.
func (r *Ramp) integral(phase float64) rgb {
	s, x := &r.steps[int(phase)], phase-float64(int(phase))
	return s.second.plus(s.first.plus(s.value, x/2), x)
}

// tentWidth is the half-width of the filter, in pixels. A wider filter shimmers less, and blurs more.
const tentWidth = 1.25

// flat reports whether the pattern is too fine to show at a footprint, which is the number of classes under a pixel.
func (r *Ramp) flat(footprint float64) bool { return footprint >= r.Period/2 || r.count == 1 }

// at returns the colour of a pixel with the given phase and footprint. blur widens the filter, and is measured in
// classes. The colour fades to the mean before the pattern is fine enough to alias.
func (r *Ramp) at(phase, footprint, blur float64) scan.Pixel {
	if r.flat(footprint) {
		return r.mean.pack()
	}
	w := tentWidth * footprint
	if blur > 0 {
		w = math.Sqrt(w*w + blur*blur)
	}
	phase += r.count * (1 - math.Floor(phase*r.perRing))
	if w < 1 && 4*footprint <= r.Period {
		return r.narrow(phase, w)
	}
	w = min(w, 0.999*r.count)
	contrast := 1 - canvas.Ease(footprint, r.Period/4, r.Period/2)
	curvature := r.integral(phase+w).plus(r.integral(phase), -2).plus(r.integral(phase-w), 1)
	return r.mean.plus(curvature, contrast/(w*w)).pack()
}

// narrow is the fast path of [Ramp.at], for a tent that reaches only the classes on either side.
func (r *Ramp) narrow(phase, w float64) scan.Pixel {
	class := int(phase)
	own, within := r.steps[class].pixel, phase-float64(class)
	perGap := 256 / w
	before, after := max(256-int(within*perGap), 0), max(256-int((1-within)*perGap), 0)
	return own.Mix(r.steps[class-1].pixel, before*before>>9) + own.Mix(r.steps[class+1].pixel, after*after>>9) - own
}

func (c rgb) pack() scan.Pixel {
	channel := func(x float64) scan.Pixel { return scan.Pixel(int32(x+0.5)) & 255 }
	return channel(c.r) | channel(c.g)<<8 | channel(c.b)<<16 | 255<<24
}

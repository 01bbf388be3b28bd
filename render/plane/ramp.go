package plane

import (
	"math"

	"krinkle/render/canvas"
)

// rgb is a colour with channels from 0 to 255.
type rgb struct{ r, g, b float64 }

func toRGB(c canvas.Color) rgb { return rgb{float64(c.R), float64(c.G), float64(c.B)} }

// plus returns a + s·b.
func (a rgb) plus(b rgb, s float64) rgb { return rgb{a.r + s*b.r, a.g + s*b.g, a.b + s*b.b} }

// ramp is a ring of colours as a function of a real phase, which can be blurred
// by any width at a fixed cost: a tent filter is the second difference of the
// second integral.
type ramp struct {
	steps          []rampStep
	mean           rgb
	count, perRing float64
	// period is the length of the pattern, and repeat the length after which the
	// ring repeats exactly.
	period, perRepeat float64
	repeat            int
}

// rampStep holds a class's colour less the mean, and both integrals up to it.
type rampStep struct{ value, first, second rgb }

func newRamp(ring []canvas.Color, period int) ramp {
	count := float64(len(ring))
	r := ramp{steps: make([]rampStep, len(ring)), count: count, perRing: 1 / count, period: float64(period)}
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
		r.steps[i] = rampStep{value: value, first: first, second: second}
		first, second = first.plus(value, 1), second.plus(first, 1).plus(value, 0.5)
	}
	// Take the drift out of the second integral, so that it closes round the ring.
	for i := range r.steps {
		s := &r.steps[i]
		s.first = s.first.plus(second, -r.perRing)
		s.second = s.second.plus(second, -float64(i)*r.perRing)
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
	w := tentWidth * footprint
	contrast := 1 - canvas.Ease(footprint, r.period/4, r.period/2)
	if blur > 0 {
		w = math.Sqrt(w*w + blur*blur)
	}
	if s, x := r.step(phase); x >= w && x <= 1-w {
		return r.mean.plus(s.value, contrast)
	}
	return r.mean.plus(r.integral(phase+w).plus(r.integral(phase), -2).plus(r.integral(phase-w), 1), contrast/(w*w))
}

func (c rgb) pack() packed {
	return packed(int32(c.r+0.5))&255 | packed(int32(c.g+0.5))&255<<8 | packed(int32(c.b+0.5))&255<<16 | 255<<24
}

// memo remembers a ramp's colours at one blur, on a grid of phases and
// footprints fine enough not to show. It is not safe for concurrent use.
type memo struct {
	*ramp
	blur       float64
	least, gap float64 // the footprints of the grid
	perGap     float64
	width      int      // phases in the grid
	colors     []packed // 0 until asked for; nil where a grid would not serve
}

const (
	memoPhases   = 128     // to a class
	fewestPhases = 4       // to the width of the blur
	memoLevels   = 64      // footprints, if they vary
	memoSize     = 1 << 17 // beyond this, few entries would be asked for twice
)

// newMemo returns a memo for footprints from least up, or for that one alone.
func newMemo(r *ramp, blur, least float64, varies bool) memo {
	m, levels := memo{ramp: r, blur: blur, least: least}, 1
	if varies && !r.flat(least) {
		levels, m.gap = memoLevels+1, (r.period/2-least)/memoLevels
		m.perGap = 1 / m.gap
	}
	sharpest := max(blur, least)
	m.width = r.repeat * memoPhases
	if levels*m.width > memoSize && m.gap < 2*sharpest {
		// A long ring is seen through a wide blur, which needs fewer phases.
		m.width = int(float64(r.repeat)*fewestPhases/sharpest) + 1
	}
	if size := levels * m.width; size <= memoSize && sharpest >= 8.0/memoPhases {
		m.colors = make([]packed, size)
	}
	return m
}

func (m *memo) at(phase, footprint float64) packed {
	if m.colors == nil || m.flat(footprint) {
		return m.ramp.at(phase, footprint, m.blur).pack()
	}
	level := int((footprint-m.least)*m.perGap + 0.5)
	width := m.width
	phase *= m.perRepeat
	column := min(int((phase-math.Floor(phase))*float64(width)), width-1)
	entry := &m.colors[level*width+column]
	if *entry == 0 {
		*entry = m.ramp.at((float64(column)+0.5)/(float64(width)/float64(m.repeat)), m.least+float64(level)*m.gap,
			m.blur).pack()
	}
	return *entry
}

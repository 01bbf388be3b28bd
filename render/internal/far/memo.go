package far

import (
	"encoding/binary"
	"image"

	"krinkle/render/internal/scan"
)

// memo remembers a ramp's colours at one blur, on a grid of phases and
// footprints fine enough not to show. It is not safe for concurrent use.
type memo struct {
	*Ramp
	blur       float64
	least, gap float64 // the footprints of the grid
	perGap     float64
	width      int          // phases in the grid
	colors     []scan.Pixel // 0 until asked for; nil where a grid would not serve
}

const (
	memoPhases   = 128     // to a class
	fewestPhases = 4       // to the width of the blur
	memoLevels   = 64      // footprints, if they vary
	memoSize     = 1 << 17 // beyond this, few entries would be asked for twice
)

// newMemo returns a memo for footprints from least up, or for that one alone.
func newMemo(r *Ramp, blur, least float64, varies bool) memo {
	m, levels := memo{Ramp: r, blur: blur, least: least}, 1
	if varies && !r.flat(least) {
		levels, m.gap = memoLevels+1, (r.Period/2-least)/memoLevels
		m.perGap = 1 / m.gap
	}
	sharpest := max(blur, least)
	m.width = r.repeat * memoPhases
	if levels*m.width > memoSize && m.gap < 2*sharpest {
		// A long ring is seen through a wide blur, which needs fewer phases.
		m.width = int(float64(r.repeat)*fewestPhases/sharpest) + 1
	}
	if size := levels * m.width; size <= memoSize && sharpest >= 8.0/memoPhases {
		m.colors = make([]scan.Pixel, size)
	}
	return m
}

func (m *memo) at(phase, footprint float64) scan.Pixel {
	if m.colors == nil || m.flat(footprint) {
		return m.Ramp.at(phase, footprint, m.blur)
	}
	return m.entry(m.level(footprint), m.fraction(phase))
}

func (m *memo) level(footprint float64) int { return int((footprint-m.least)*m.perGap + 0.5) }

// fraction returns a phase as one of the ring's repeat, in 32 bits, so that sums wrap round.
func (m *memo) fraction(phase float64) uint32 { return uint32(int64(phase * m.perRepeat * (1 << 32))) }

func (m *memo) entry(level int, fraction uint32) scan.Pixel {
	column := int(fraction) * m.width >> 32
	if color := m.colors[level*m.width+column]; color != 0 {
		return color
	}
	return m.fill(level, column)
}

func (m *memo) fill(level, column int) scan.Pixel {
	phase := (float64(column) + 0.5) * float64(m.repeat) / float64(m.width)
	color := m.Ramp.at(phase, m.least+float64(level)*m.gap, m.blur)
	m.colors[level*m.width+column] = color
	return color
}

// slope is a phase at a corner, and how it changes to the right, downward, and with both.
type slope struct {
	corner                    image.Point
	phase, right, down, twist float64
}

// paint paints an area whose pixels have one footprint.
func (m *memo) paint(dst *image.RGBA, area image.Rectangle, s slope, footprint float64) {
	kept, level := m.colors != nil && !m.flat(footprint), m.level(footprint)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		pix := dst.Pix[dst.PixOffset(area.Min.X, y):][:4*area.Dx()]
		right, down := float64(area.Min.X-s.corner.X), float64(y-s.corner.Y)
		step := s.right + down*s.twist
		phase := s.phase + down*s.down + right*step
		if !kept {
			for x := range area.Dx() {
				m.at(phase+float64(x)*step, footprint).Over(pix[4*x:])
			}
			continue
		}
		for at, by := m.fraction(phase), m.fraction(step); len(pix) >= 4; pix, at = pix[4:], at+by {
			binary.LittleEndian.PutUint32(pix, uint32(m.entry(level, at)))
		}
	}
}

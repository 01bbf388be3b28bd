package scan

import "math"

// Pen is a width and an opacity.
type Pen struct {
	// reach is the distance from a line at which its ink ends, in pixels.
	reach float64
	// strength is the ink at the middle of a line, from 0 to 255.
	strength int
	// direction is 1 or −1 for a pen that draws only the segments that lead along slant, or against it.
	direction float64
}

// NewPen returns a pen with a width in pixels. A line under a pixel wide is drawn paler.
func NewPen(width, opacity float64) Pen {
	return Pen{reach: max(width, 1)/2 + 0.5, strength: int(255*min(width, 1)*opacity + 0.5)}
}

// Half returns a pen that draws only the segments that lead in half of all directions. If two regions stroke their
// common border in opposite senses, each segment is then drawn once. The direction is 1, or −1 for a path that is
// stored in reverse.
func (p Pen) Half(direction float64) Pen {
	p.direction = direction
	return p
}

// Stronger returns a pen with the greater width and the greater opacity of two pens.
func (p Pen) Stronger(other Pen) Pen {
	return Pen{reach: max(p.reach, other.reach), strength: max(p.strength, other.strength)}
}

// slant tells a segment from its reverse. No likely segment is perpendicular to it.
var slant = Point{X: 0.3719, Y: 1}

// Offsets is Count vectors, beginning with First, each a Step from the vector before.
type Offsets struct {
	First, Step Point
	Count       int
}

// Stroke draws the line of a path at each offset, with round joins and ends.
func (b *Band) Stroke(p Path, at Offsets, pen Pen) {
	if pen.strength == 0 || at.Count <= 0 {
		return
	}
	// From here on, the middles of pixels are whole numbers.
	at.First.X -= float64(b.area.Min.X) + 0.5
	at.First.Y -= float64(b.area.Min.Y) + 0.5
	top, bottom := -pen.reach-at.First.Y, float64(b.area.Dy()-1)+pen.reach-at.First.Y
	if rise := at.Step.Y * float64(at.Count-1); rise > 0 {
		top -= rise
	} else {
		bottom -= rise
	}
	s := stroke{layer: b.current, at: at, pen: pen}
	for i := range p {
		chunk := &p[i]
		if chunk.bottom < top || chunk.top > bottom {
			continue
		}
		from := chunk.points[0]
		for _, to := range chunk.points[1:] {
			outside := from.Y < top && to.Y < top || from.Y > bottom && to.Y > bottom
			if !outside && to.Sub(from).Dot(slant)*pen.direction >= 0 {
				s.segment(from.Add(at.First), to.Add(at.First))
			}
			from = to
		}
	}
	s.finish()
}

// stroke draws the segments of a path, one after another, at some offsets.
type stroke struct {
	layer *layer
	at    Offsets
	pen   Pen
	// open is set if the last segment is a hairline that has yet to get the dot at its end. That segment led by last.
	open      bool
	end, last Point
}

// segment strokes a segment, which is given at the first offset.
func (s *stroke) segment(from, to Point) {
	if s.pen.reach > 1 {
		for i := range s.at.Count {
			by := s.at.Step.Scale(float64(i))
			s.layer.line(from.Add(by), to.Add(by), s.pen)
		}
		return
	}
	s.layer.hairlines(from, to, s.at.Step, s.at.Count, s.pen.strength)
	if s.pen.strength < minDotStrength {
		return
	}
	if from != s.end {
		s.finish()
	}
	if !s.open || !runsOn(s.last, to.Sub(from)) {
		s.layer.dots(from, s.at.Step, s.at.Count, s.pen.strength)
	}
	s.open, s.end, s.last = true, to, to.Sub(from)
}

// finish rounds the end of a hairline.
func (s *stroke) finish() {
	if s.open {
		s.layer.dots(s.end, s.at.Step, s.at.Count, s.pen.strength)
	}
	s.open = false
}

// Distances along and across a line are in fixed point.
const (
	fixedBits = 24
	fixedOne  = 1 << fixedBits
)

// line inks the pixels near a segment. It steps along x, or along y if the segment is
// steep, and at each step takes a slice of pixels across it.
func (l *layer) line(from, to Point, pen Pen) {
	ink := l.ink[margin*l.stride+margin:]
	steps, breadth, perStep, perPixel := l.width, l.height, 1, l.stride
	if steep(to.Sub(from)) {
		from, to = Point{X: from.Y, Y: from.X}, Point{X: to.Y, Y: to.X}
		steps, breadth, perStep, perPixel = breadth, steps, perPixel, perStep
	}
	if to.X < from.X {
		from, to = to, from
	}
	d := to.Sub(from)
	d.X += 1e-9 // so that a dot has a direction
	length := d.Len()
	perX := 1 / d.X
	slope, spread := d.Y*perX, pen.reach*length*perX
	first := max(int(math.Ceil(from.X-pen.reach)), 0)
	last := min(int(math.Floor(to.X+pen.reach)), steps-1)
	if last-first > 16 && math.Abs(slope) > 1e-6 {
		enters := from.X + (-spread-from.Y)/slope
		leaves := from.X + (float64(breadth)+spread-from.Y)/slope
		first = max(first, int(min(enters, leaves)))
		last = min(last, int(max(enters, leaves))+1)
	}
	if first > last {
		return
	}

	unit := d.Scale(fixedOne / length)
	cos, sin := int(unit.X), int(unit.Y)
	// along and across locate the slice's pixel at y = 0, relative to the segment's middle.
	start := Point{X: float64(first)}.Sub(from.Add(to).Scale(0.5))
	along, across := int(start.Dot(unit)), int(unit.Cross(start))
	halfLength, reach := int(length*fixedOne/2), int(pen.reach*256)
	edge := int((from.Y+slope*(float64(first)-from.X)-spread)*fixedOne) + fixedOne
	rise := int(slope * fixedOne)
	count := min(int(2*spread)+1, breadth)
	for x := first; x <= last; x++ {
		y := max(0, min(edge>>fixedBits, breadth-count))
		at, u, v := x*perStep+y*perPixel, along+y*sin, across+y*cos
		for range count {
			if int(ink[at]) < pen.strength {
				past := max(u-halfLength, -u-halfLength, 0) >> (fixedBits - 8)
				aside := v >> (fixedBits - 8)
				gap := int(math.Sqrt(float64(past*past + aside*aside)))
				darken(&ink[at], min(reach-gap, 256)*pen.strength>>8)
			}
			at += perPixel
			u += sin
			v += cos
		}
		edge += rise
		along += cos
		across -= sin
	}
}

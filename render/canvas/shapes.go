package canvas

import (
	"math"

	"krinkle/engine"
)

// Pen returns the style of a solid line.
func Pen(c Color, width float64) Style { return Style{Stroke: c, Width: width} }

// Line draws one segment.
func Line(c Canvas, a, b Point, s Style) { c.Path([]Point{a, b}, s) }

// Fill paints a box.
func Fill(c Canvas, box Rect, fill Color) { c.Path(box.Corners(), Style{Fill: fill}) }

// Arc returns points along a circle; angles run clockwise from the right.
func Arc(center Point, radius, from, to float64) []Point {
	steps := 2 + int(math.Abs(to-from)*(3+math.Sqrt(max(radius, 0))))
	points := make([]Point, steps+1)
	for i := range points {
		points[i] = center.Add(engine.Unit(from + (to-from)*float64(i)/float64(steps)).Scale(radius))
	}
	return points
}

// Circle draws a circle.
func Circle(c Canvas, center Point, radius float64, s Style) {
	s.Closed = true
	c.Path(Arc(center, radius, 0, 2*math.Pi)[1:], s)
}

// RoundRect draws a box with round corners.
func RoundRect(c Canvas, box Rect, radius float64, s Style) {
	radius = min(radius, box.W/2, box.H/2)
	var points []Point
	for i, corner := range box.Inset(radius, radius).Corners() {
		from := math.Pi * (1 + float64(i)/2)
		points = append(points, Arc(corner, radius, from, from+math.Pi/2)...)
	}
	s.Closed = true
	c.Path(points, s)
}

// ArrowHead draws a triangle with its tip at p, along a unit vector.
func ArrowHead(c Canvas, p, along Point, size float64, fill Color) {
	back := p.Sub(along.Scale(size))
	side := Point{X: -along.Y, Y: along.X}.Scale(size / 2)
	c.Path([]Point{p, back.Add(side), back.Sub(side)}, Style{Fill: fill})
}

// RoundArrow draws ↺ or ↻.
func RoundArrow(c Canvas, center Point, radius float64, clockwise bool, ink Color) {
	sign := -1.0
	if clockwise {
		sign = 1
	}
	// The arc ends at the top, where its head points plainly left or right.
	pen := Pen(ink, radius*0.26)
	tip := center.Add(Point{X: sign * 0.2 * radius, Y: -radius})
	c.Path(append(Arc(center, radius, -math.Pi/2+sign*1.25, -math.Pi/2+sign*2*math.Pi), tip), pen)
	above := tip.Add(Point{X: -sign, Y: -0.9}.Scale(0.55 * radius))
	below := tip.Add(Point{X: -sign, Y: 1.1}.Scale(0.55 * radius))
	c.Path([]Point{above, tip, below}, pen)
}

// Flatten appends to dst a polyline that stays within a distance of a chain of Bézier curves
// (see [Style.Cubic]). The chain reversed gives the same points. If it is closed,
// the start is not repeated. The distance is in the points' own units.
func Flatten(dst, chain []Point, closed bool, within float64) []Point {
	const maxSteps = 200
	for i := 0; i+3 < len(chain); i += 3 {
		a, b, c, d := chain[i], chain[i+1], chain[i+2], chain[i+3]
		bend := max(a.Sub(b).Sub(b.Sub(c)).Len(), b.Sub(c).Sub(c.Sub(d)).Len())
		// Adding 0.9371 rounds up, nearly. Round inputs then do not land where a rounding error would change the count.
		steps := min(maxSteps, math.Floor(math.Sqrt(0.75*bend/within)+0.9371))
		dst = append(dst, a)
		for step := 1.0; step < steps; step++ {
			s := step / steps
			ab, bc, cd := a.Lerp(b, s), b.Lerp(c, s), c.Lerp(d, s)
			dst = append(dst, ab.Lerp(bc, s).Lerp(bc.Lerp(cd, s), s))
		}
	}
	if !closed && len(chain) > 0 {
		dst = append(dst, chain[len(chain)-1])
	}
	return dst
}

package canvas

import (
	"math"

	"krinkle/engine"
)

// Pen returns the style of a plain line.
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

package engine

import "math"

const fullTurn = 2 * math.Pi

// Point is a position or a vector in the plane.
type Point struct{ X, Y float64 }

// Unit returns the unit vector at an angle in radians.
func Unit(angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{cos, sin}
}

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale returns s·p.
func (p Point) Scale(s float64) Point { return Point{p.X * s, p.Y * s} }

// Rotate returns p turned by the angle of the unit vector u.
func (p Point) Rotate(u Point) Point { return Point{p.X*u.X - p.Y*u.Y, p.X*u.Y + p.Y*u.X} }

// Dot returns the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross is positive when q lies counter-clockwise of p.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Len returns the length of p.
func (p Point) Len() float64 { return math.Sqrt(p.Dot(p)) }

// Lerp returns p at s = 0 and q at s = 1.
func (p Point) Lerp(q Point, s float64) Point { return p.Add(q.Sub(p).Scale(s)) }

// Nearest returns the point of the segment ab that is nearest to p.
func (p Point) Nearest(a, b Point) Point {
	d := b.Sub(a)
	if d == (Point{}) {
		return a
	}
	return a.Lerp(b, max(0, min(1, p.Sub(a).Dot(d)/d.Dot(d))))
}

// Walk returns the path that starts at the origin and takes one unit edge at
// each angle.
func Walk(angles []float64) []Point {
	path := make([]Point, len(angles)+1)
	for i, a := range angles {
		path[i+1] = path[i].Add(Unit(a))
	}
	return path
}

func floor(x float64) int { return int(math.Floor(x)) }

func ceil(x float64) int { return int(math.Ceil(x)) }

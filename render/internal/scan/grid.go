package scan

// Grid lays pixels on a plane. It takes the plane's center off first, or adds it last, so
// that one far out is rounded in only once.
type Grid struct {
	// Center is the point of the plane under Middle.
	Center, Middle Point
	// Right and Down are the vectors of the plane from one pixel to the next. They are
	// perpendicular, and of one length.
	Right, Down Point
}

// At returns the point of the plane under the middle of a pixel.
func (g *Grid) At(x, y int) Point {
	return g.Center.Add(g.Right.Scale(float64(x) + 0.5 - g.Middle.X).Add(g.Down.Scale(float64(y) + 0.5 - g.Middle.Y)))
}

// Vector returns a vector of the plane in pixels.
func (g *Grid) Vector(v Point) Point {
	return Point{X: v.Dot(g.Right), Y: v.Dot(g.Down)}.Scale(1 / g.Right.Dot(g.Right))
}

// Place returns a point of the plane in pixels.
func (g *Grid) Place(p Point) Point { return g.Middle.Add(g.Vector(p.Sub(g.Center))) }

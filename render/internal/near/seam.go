package near

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/internal/scan"
)

// seam is the front of wedge 0, in a tiling that does not close. A later wedge can overlap the first wedges only where
// it has crossed that front, and all its other tiles need no second layer.
type seam struct {
	// The front stays within margin of the ray from origin in the direction along. The first wedges lie on the side
	// that across points to. All are in pixels.
	origin, along, across scan.Point
	margin                float64
}

// seamOf returns the seam of a picture's tiling. It returns the zero seam, which every run may meet, if the tiling is
// closed, or if it has several sectors and so several seams.
func seamOf(p *Picture) (s seam) {
	t := p.Tiling
	if l := t.Layout(); t.Closed() || l.Offset || l.Sectors > 1 {
		return s
	}
	period := 2 * t.Layout().Fraction.K // The front repeats after this many edges, even if it is flexed.
	start := t.FrontVertex(0, 0)
	chord := t.FrontVertex(0, period).Sub(start)
	along := chord.Scale(1 / chord.Len())
	for e := range period {
		corner := t.FrontVertex(0, e).Sub(start)
		s.margin = max(s.margin, math.Abs(along.Cross(corner)), -along.Dot(corner))
	}
	perEdge := p.Grid.Vector(along).Len()
	s.origin, s.margin = p.Grid.ToPixels(start), (s.margin+2*t.Bulge())*perEdge+2*p.Reach+1
	s.along = p.Grid.Vector(along).Scale(1 / perEdge)
	s.across = p.Grid.Vector(along.Rotate(scan.Point{Y: 1})).Scale(1 / perEdge)
	return s
}

// mayMeet reports whether a run may touch the front, or lie beyond it.
func (s seam) mayMeet(r *pixelRun) bool {
	along, across := math.Inf(-1), math.Inf(-1)
	for _, corner := range r.hull(0, r.Last-r.First) {
		along = max(along, corner.Sub(s.origin).Dot(s.along))
		across = max(across, corner.Sub(s.origin).Dot(s.across))
	}
	apart := along < -s.margin || across < -s.margin // A front with no direction gives NaN, and so no run is apart.
	return !apart
}

// hull returns points whose convex hull holds the corners of a run's tiles from first to last.
func (r *pixelRun) hull(first, last int) (points [8]scan.Point) {
	box := r.outline.Bounds
	for i, p := range [...]scan.Point{box.At(0, 0), box.At(1, 0), box.At(1, 1), box.At(0, 1)} {
		corner := r.x.Scale(p.X).Add(r.y.Scale(p.Y))
		points[i], points[4+i] = corner.Add(r.offset(first)), corner.Add(r.offset(last))
	}
	return points
}

// boxOf returns the corners of a box that holds a run's tiles from first to last, with their curves and outlines.
func (d *displayList) boxOf(r *pixelRun, first, last int) (topLeft, bottomRight scan.Point) {
	hull, reach := r.hull(first, last), d.Reach+d.Tiling.Curve.Bulge*d.tracing.edge
	box := canvas.Bounds(hull[:]).Inset(-reach, -reach)
	return box.At(0, 0), box.At(1, 1)
}

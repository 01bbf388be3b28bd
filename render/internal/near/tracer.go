package near

import (
	"image"
	"math"

	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/scan"
)

// All in pixels.
const (
	// stray is how far a curve's polyline may leave it. On short edges, where little of the curve
	// can be made out, it may be more: tinyStray on an edge of one pixel.
	stray, tinyStray = 0.08, 0.7
	// nearby is how near to the last point one is left out.
	nearby = 0.1
)

// tracer puts the sides of outlines into pixels, from the tile's own place.
type tracer struct {
	paths scan.Paths
	lines [3][]scan.Point
	// edge is the longest that an edge can be. View is the pixels, and as far round them as an outline reaches.
	edge float64
	view canvas.Rect

	// x and y are the axes of the run's cone. A point of the outline is in view, in some
	// column, only if it lies within half of middle, each way.
	x, y, middle, half scan.Point
}

func (t *tracer) reset(p *Picture, pixels image.Rectangle) {
	t.paths.Reset()
	t.edge = p.Grid.Vector(scan.Point{X: p.Tiling.LongestEdge()}).Len()
	reach := p.Reach + p.Tiling.Curve.Beyond*t.edge
	t.lines = p.Tiling.Curve.Lines(max(stray, tinyStray/t.edge) / t.edge)
	t.view = canvas.Bounds([]scan.Point{pointOf(pixels.Min), pointOf(pixels.Max)}).Inset(-reach, -reach)
}

func pointOf(p image.Point) scan.Point { return scan.Point{X: float64(p.X), Y: float64(p.Y)} }

// aim turns to a run, given the axes of its cone, and the places of its first floor and its last roof.
func (t *tracer) aim(x, y, first, last scan.Point) {
	t.x, t.y = x, y
	t.middle = t.view.Center().Sub(first.Lerp(last, 0.5))
	t.half = scan.Point{X: t.view.W + math.Abs(last.X-first.X), Y: t.view.H + math.Abs(last.Y-first.Y)}.Scale(0.5)
}

func (t *tracer) path(sides ...edges.Side) scan.Path {
	for _, side := range sides {
		if len(side.Corners) > 1 {
			t.trace(side)
		}
	}
	return t.paths.End()
}

func (t *tracer) place(p scan.Point) scan.Point { return t.x.Scale(p.X).Add(t.y.Scale(p.Y)) }

// trace adds a side. From a corner that lies some edge lengths out of view, so many edges
// cannot come into it, and one straight line replaces them. So a long tile costs only
// what shows of it.
func (t *tracer) trace(side edges.Side) {
	last := len(side.Corners) - 1
	from := t.place(side.Corners[0])
	kept := from
	t.paths.MoveTo(from)
	for i := 0; i < last; {
		hidden := t.hidden(from)
		next := min(i+max(hidden, 1), last)
		to := t.place(side.Corners[next])
		if hidden == 0 && side.Ways != nil {
			for _, p := range t.lines[side.Ways[i]] {
				p.Y = -p.Y // as the pixels' y is down
				kept = t.lineTo(kept, from.Add(p.Rotate(to.Sub(from))))
			}
		}
		if next == last {
			t.paths.LineTo(to)
		} else {
			kept = t.lineTo(kept, to)
		}
		from, i = to, next
	}
}

// hidden returns how many whole edge lengths a point lies out of view.
func (t *tracer) hidden(p scan.Point) int {
	x, y := math.Abs(p.X-t.middle.X)-t.half.X, math.Abs(p.Y-t.middle.Y)-t.half.Y
	if x < t.edge && y < t.edge {
		return 0
	}
	return int(max(x, y) / t.edge)
}

// lineTo goes on from the last point that was kept, and returns the one that is last now.
func (t *tracer) lineTo(kept, to scan.Point) scan.Point {
	if d := to.Sub(kept); d.Dot(d) < nearby*nearby {
		return kept
	}
	t.paths.LineTo(to)
	return to
}

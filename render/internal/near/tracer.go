package near

import (
	"image"
	"math"

	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/scan"
)

// Tolerances, in pixels.
const (
	// tolerance is how far a polyline may lie from its curve. On short edges, where little of the curve
	// can be made out, it may lie further: tinyTolerance on an edge of one pixel.
	tolerance, tinyTolerance = 0.08, 0.7
	// minStep is the distance from the last point under which a point is left out.
	minStep = 0.1
)

// tracer converts the sides of outlines to paths in pixels, relative to the tile's position.
type tracer struct {
	paths scan.PathBuilder
	lines [3][]scan.Point // the curve on the unit edge, for each edges.Way
	// edge is the length of the longest edge. view is the pixels to draw, widened by the reach of an outline.
	edge float64
	view canvas.Rect

	// x and y are the axes of the run's cone. A point of the outline is in view, in some
	// column, only if it lies within half of middle, in both x and y.
	x, y, middle, half scan.Point
}

func (t *tracer) reset(p *Picture, pixels image.Rectangle) {
	t.paths.Reset()
	t.edge = p.Grid.Vector(scan.Point{X: p.Tiling.LongestEdge()}).Len()
	reach := p.Reach + p.Tiling.Curve.Beyond*t.edge
	t.lines = p.Tiling.Curve.Lines(max(tolerance, tinyTolerance/t.edge) / t.edge)
	t.view = canvas.Bounds([]scan.Point{pointOf(pixels.Min), pointOf(pixels.Max)}).Inset(-reach, -reach)
}

func pointOf(p image.Point) scan.Point { return scan.Point{X: float64(p.X), Y: float64(p.Y)} }

// setRun prepares for a run, given the axes of its cone, and the offsets of its first floor and its last roof.
func (t *tracer) setRun(x, y, first, last scan.Point) {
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

// transform converts a point of the cone's frame to pixels.
func (t *tracer) transform(p scan.Point) scan.Point { return t.x.Scale(p.X).Add(t.y.Scale(p.Y)) }

// trace adds a side to the current path. If a corner lies n edge lengths out of view, the next n edges cannot come
// into view, and one straight line replaces them. So a long tile costs only what shows of it.
func (t *tracer) trace(side edges.Side) {
	last := len(side.Corners) - 1
	from := t.transform(side.Corners[0])
	kept := from
	t.paths.MoveTo(from)
	for i := 0; i < last; {
		hidden := t.hidden(from)
		next := min(i+max(hidden, 1), last)
		to := t.transform(side.Corners[next])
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

// lineTo adds a point, unless it is too near to the last point kept. It returns the point that is now the last.
func (t *tracer) lineTo(kept, to scan.Point) scan.Point {
	if d := to.Sub(kept); d.Dot(d) < minStep*minStep {
		return kept
	}
	t.paths.LineTo(to)
	return to
}

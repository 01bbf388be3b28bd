package near

import (
	"cmp"
	"image"
	"math"
	"sync"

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

// tracing is what all the tracers of a picture share.
type tracing struct {
	// edge is the length of the longest edge. view is the pixels to draw, widened by the reach of an outline.
	edge float64
	view canvas.Rect
	// lines gives the curve on the unit edge, for each edges.Way. Each entry is for shorter edges than the entry before,
	// and so needs fewer points.
	lines [16]func() [3][]scan.Point
}

// shorter is the ratio of the lengths that two consecutive entries of [tracing.lines] are made for. It is not a round
// number, so that rounding cannot give the two sides of one edge different lines.
const shorter = 0.8137

func newTracing(p *Picture, pixels image.Rectangle) *tracing {
	t := &tracing{edge: p.Grid.Vector(scan.Point{X: p.Tiling.LongestEdge()}).Len()}
	reach := p.Reach + p.Tiling.Curve.Beyond*t.edge
	t.view = canvas.Bounds([]scan.Point{pointOf(pixels.Min), pointOf(pixels.Max)}).Inset(-reach, -reach)
	for i := 0; i < len(t.lines) && !p.Tiling.Curve.Straight(); i++ {
		t.lines[i] = sync.OnceValue(func() [3][]scan.Point {
			length := t.edge * math.Pow(shorter, float64(i))
			return p.Tiling.Curve.Lines(max(tolerance, tinyTolerance/length)/length, tolerance/length)
		})
	}
	return t
}

// lineFor returns the inner points of the curve on the unit edge, as finely as an edge of some length needs them.
func (t *tracing) lineFor(edge scan.Point, way edges.Way) []scan.Point {
	i := 0
	for next := shorter * t.edge; i < len(t.lines)-1 && edge.Dot(edge) < next*next; next *= shorter {
		i++
	}
	return t.lines[i]()[way]
}

// stretch is the corners of a side from first to last.
type stretch struct{ first, last int }

// inView returns a stretch of a run's floor that holds every edge which may be in view, in any column. A floor is
// nearly straight, so only its two ends need to be looked at.
func (t *tracing) inView(r *pixelRun) stretch {
	count := len(r.outline.Floor.Corners) - 1
	if count < 1 {
		return stretch{}
	}
	middle, half := t.around(r.sideAt[floorSide], r.sideAt[roofSide])
	margin := r.outline.Sag*r.x.Len() + t.edge
	start := r.corner(floorSide, 0).Sub(r.sideAt[floorSide])
	chord := r.corner(floorSide, count).Sub(r.corner(floorSide, 0))
	from, to := 0.0, 1.0
	narrow := func(offset, rise, reach float64) {
		rise = cmp.Or(rise, 1e-12)
		a, b := (offset-reach)/rise, (offset+reach)/rise
		from, to = max(from, min(a, b)), min(to, max(a, b))
	}
	narrow(middle.X-start.X, chord.X, half.X+margin)
	narrow(middle.Y-start.Y, chord.Y, half.Y+margin)
	if from > to {
		return stretch{}
	}
	return stretch{int(from * float64(count)), int(math.Ceil(to * float64(count)))}
}

// around returns the box in which a point of an outline must lie, to be in view at some offset from first to last.
func (t *tracing) around(first, last scan.Point) (middle, half scan.Point) {
	size := scan.Point{X: t.view.W + math.Abs(last.X-first.X), Y: t.view.H + math.Abs(last.Y-first.Y)}
	return t.view.Center().Sub(first.Lerp(last, 0.5)), size.Scale(0.5)
}

// tracer converts the sides of outlines to paths in pixels, relative to the tile's position.
type tracer struct {
	*tracing
	paths scan.PathBuilder
	// x and y are the axes of the run's cone. middle and half are the centre and half the size of a box. A point of the
	// outline that lies outside that box is out of view in every column.
	x, y, middle, half scan.Point
}

func pointOf(p image.Point) scan.Point { return scan.Point{X: float64(p.X), Y: float64(p.Y)} }

func (t *tracer) setRun(r *pixelRun) {
	t.x, t.y = r.x, r.y
	t.middle, t.half = t.around(r.sideAt[floorSide], r.sideAt[roofSide])
}

// traceFloor adds some consecutive edges of a run's floor to the current path.
func (t *tracer) traceFloor(r *pixelRun, part contact) {
	shown := stretch{r.inView.first - part.from, r.inView.last - part.from}
	t.trace(r.outline.Floor.Slice(part.from, part.to-part.from), shown)
}

// path returns a whole side as a path.
func (t *tracer) path(side edges.Side) scan.Path {
	if len(side.Corners) > 1 {
		t.trace(side, stretch{0, len(side.Corners)})
	}
	return t.paths.End()
}

// transform converts a point of the cone's frame to pixels.
func (t *tracer) transform(p scan.Point) scan.Point { return t.x.Scale(p.X).Add(t.y.Scale(p.Y)) }

// trace adds a side to the current path. It replaces edges that cannot be in view with one straight line. Those are the
// edges outside shown, and the next n edges after a corner that lies n edge lengths out of view. So only the visible
// part of a long tile takes time.
func (t *tracer) trace(side edges.Side, shown stretch) {
	last := len(side.Corners) - 1
	from := t.transform(side.Corners[0])
	kept := from
	t.paths.MoveTo(from)
	for i := 0; i < last; {
		hidden := t.hidden(from)
		if i < shown.first {
			hidden = shown.first - i
		} else if i >= shown.last {
			hidden = last - i
		}
		next := min(i+max(hidden, 1), last)
		to := t.transform(side.Corners[next])
		if edge := to.Sub(from); hidden == 0 && side.Ways != nil {
			for _, p := range t.lineFor(edge, side.Ways[i]) {
				p.Y = -p.Y // The pixels' y is down.
				kept = t.lineTo(kept, from.Add(p.Rotate(edge)))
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

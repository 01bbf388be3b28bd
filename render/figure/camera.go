package figure

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// camera pans and zooms a figure. The figure is laid out whole, and then its positions
// are moved; lines and letters keep their size, and captions stay where they are.
type camera struct {
	// The camera moves the point "from" onto the point "to", and magnifies the figure about it by factor.
	from, to canvas.Point
	factor   float64
	// viewport is the box that the moved figure is being clipped to, or is empty.
	viewport canvas.Rect
}

func newCamera(box canvas.Rect, d scene.Detail) camera {
	return camera{from: box.At(0.5+d.X, 0.5+d.Y), to: box.Center(), factor: math.Exp2(d.Zoom)}
}

func (c camera) moves() bool { return c.factor > 1 || c.from != c.to }

func (c camera) point(p canvas.Point) canvas.Point {
	if !c.moves() {
		return p
	}
	return c.to.Add(p.Sub(c.from).Scale(c.factor))
}

func (c camera) rect(r canvas.Rect) canvas.Rect {
	if !c.moves() {
		return r
	}
	return canvas.Around(c.point(r.Center()), r.W*c.factor, r.H*c.factor)
}

func (c camera) apply(tf transform) transform {
	return transform{origin: c.point(tf.origin), scale: tf.scale * max(c.factor, 1)}
}

// beginViewport clips the rest of the figure to a box, if the camera has moved it.
func (d *drawing) beginViewport(box canvas.Rect) {
	if d.camera.moves() && !box.Empty() {
		d.endViewport()
		d.camera.viewport = box
		d.Begin(canvas.Group{Name: "stage", Clip: box})
	}
}

func (d *drawing) endViewport() {
	if !d.camera.viewport.Empty() {
		d.End()
		d.camera.viewport = canvas.Rect{}
	}
}

const (
	// magnifyBelow is the length of an edge, in points, under which a tile gets a magnifier.
	magnifyBelow = 7
	// magnifyEndsBelow is the length of an edge, in points, under which decorations cannot be told apart.
	magnifyEndsBelow = 3
	// magnifierEdges is how many edges lie across a magnifier.
	magnifierEdges = 8
	// magnifierReach is how many edges on each side of the cut are drawn in a magnifier.
	magnifierReach = 9
)

// magnifier draws an enlarged inset in the middle of a box, with a line to the place that it
// shows. The transform that draw receives has that place at its origin.
func (d *drawing) magnifier(box canvas.Rect, place canvas.Point, draw func(transform)) {
	side := min(box.W, box.H)
	if side < 24 {
		return
	}
	frame := d.camera.rect(canvas.Around(box.Center(), side, side))
	pen := canvas.Pen(d.theme.Muted, 0.8)
	canvas.Circle(d, place, 5, pen)
	d.lineAround(place, frame.Center(), []canvas.Rect{canvas.Around(place, 9, 9), frame}, pen)
	canvas.RoundRect(d, frame, 6, canvas.Style{Fill: d.theme.Paper, Stroke: d.theme.Muted, Width: 0.8})
	d.Begin(canvas.Group{Name: "magnifier", Clip: frame.Inset(1, 1)})
	defer d.End()
	before := len(d.hits)
	draw(transform{origin: frame.Center(), scale: frame.W / magnifierEdges})
	inside := slices.DeleteFunc(d.hits[before:], func(h Hit) bool { return !frame.Contains(h.Box.Center()) })
	d.hits = d.hits[:before+len(inside)]
}

// atEnd returns transforms that set the parts of a shape side by side in a magnifier,
// to show their starts or else their ends.
func atEnd(zoomed transform, parts []engine.Part, start bool) (tfs []transform) {
	const apart = 3.3 // edge lengths
	for i, part := range parts {
		shown, ahead := part.Lower[0], part.Lower[len(part.Lower)-1].Sub(part.Lower[0])
		ahead = ahead.Scale(1 / max(ahead.Len(), 1e-9))
		beside := engine.Point{X: ahead.Y, Y: -ahead.X}.Scale(apart * (float64(i) - float64(len(parts)-1)/2))
		if !start {
			shown, ahead = part.Lower[len(part.Lower)-1], ahead.Scale(-1)
		}
		tfs = append(tfs, zoomed.moved(beside.Sub(ahead.Scale(2)).Sub(shown)))
	}
	return tfs
}

// quarter returns the cell for one of four long shapes, which stand in a row or, in a tall box, two by two. The
// argument labels is the height left free under each cell. For the bottom row, that space lies outside the box.
func quarter(box canvas.Rect, i int, labels float64) canvas.Rect {
	cell := box.Cell(i, 4, 1)
	if box.H > box.W {
		box.H += labels
		cell = box.Cell(i, 2, 2)
		cell.CutBottom(labels)
	}
	return cell.Inset(2, max(7, (cell.H-1.4*cell.W)/2))
}

// withEnds draws a long shape at the left of a box, and both its ends magnified at the
// right, since only there do its decorations show.
func (d *drawing) withEnds(box canvas.Rect, s shape, draw func(transform, engine.Part)) {
	side := min(0.66*box.W, box.H/2)
	box = canvas.Around(box.Center(), min(box.W, 2*side), 2*side)
	insets := box.CutRight(side)
	tf := d.camera.apply(fit(box.Inset(3, 8), s.bounds))
	for i, part := range s.parts {
		draw(tf.moved(s.shifts[i]), part)
	}
	path := s.parts[0].Lower
	for row, place := range []engine.Point{path[len(path)-1], path[0]} {
		d.magnifier(insets.Cell(row, 1, 2).Inset(2, 2), tf.point(place), func(zoomed transform) {
			for i, tf := range atEnd(zoomed, s.parts, row == 1) {
				draw(tf, s.parts[i])
			}
		})
	}
}

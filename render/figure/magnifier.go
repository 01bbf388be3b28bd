package figure

import (
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// longEdge is the length of an edge, in points, under which a tile is long enough to
// need a magnifier.
const longEdge = 7

// magnifier draws an inset in the middle of a box, with a line to the place that it
// shows. The lens that draw receives has that place at its origin.
func (d *drawing) magnifier(box canvas.Rect, place canvas.Point, draw func(lens)) {
	const edges = 8 // across the inset
	side := min(box.W, box.H)
	if side < 40 {
		return
	}
	frame := d.camera.rect(canvas.Around(box.Center(), side, side))
	pen := canvas.Pen(d.theme.Muted, 0.8)
	canvas.Circle(d, place, 5, pen)
	d.lineAround(place, frame.Center(), []canvas.Rect{canvas.Around(place, 9, 9), frame}, pen)
	canvas.RoundRect(d, frame, 6, canvas.Style{Fill: d.theme.Paper, Stroke: d.theme.Muted, Width: 0.8})
	d.Begin(canvas.Group{Name: "magnifier", Clip: frame.Inset(1, 1)})
	defer d.End()
	before, outer := len(d.hits), d.camera.whole
	d.camera.whole = frame.Inset(3, 3)
	draw(lens{origin: frame.Center(), scale: frame.W / edges})
	d.camera.whole = outer
	inside := slices.DeleteFunc(d.hits[before:], func(h Hit) bool { return !frame.Contains(h.Box.Center()) })
	d.hits = d.hits[:before+len(inside)]
}

// stretch returns some edges on each side of a vertex of a path, and the number of the first.
func stretch(path []engine.Point, vertex int) ([]engine.Point, int) {
	const reach = 9
	first := max(0, vertex-reach)
	return path[first:min(len(path), vertex+reach+1)], first
}

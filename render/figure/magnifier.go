package figure

import (
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// longEdge is the length of an edge, in points, under which a tile is long enough to
// need a magnifier.
const longEdge = 7

// magnified is how many edges lie across a magnifier.
const magnified = 8

// magnifier draws an inset in the middle of a box, with a line to the place that it
// shows. The lens that draw receives has that place at its origin.
func (d *drawing) magnifier(box canvas.Rect, place canvas.Point, draw func(lens)) {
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
	before, outer := len(d.hits), d.camera.whole
	d.camera.whole = frame.Inset(3, 3)
	draw(lens{origin: frame.Center(), scale: frame.W / magnified})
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

// tooLongToTell is the length of an edge, in points, under which decorations cannot be told apart.
const tooLongToTell = 3

// atEnd returns lenses that set the parts of a shape side by side in a magnifier: their
// starts, or else their ends.
func atEnd(near lens, parts []engine.Part, start bool) (lenses []lens) {
	const apart = 3.3 // edge lengths
	for i, part := range parts {
		shown, ahead := part.Lower[0], part.Lower[len(part.Lower)-1].Sub(part.Lower[0])
		ahead = ahead.Scale(1 / max(ahead.Len(), 1e-9))
		beside := engine.Point{X: ahead.Y, Y: -ahead.X}.Scale(apart * (float64(i) - float64(len(parts)-1)/2))
		if !start {
			shown, ahead = part.Lower[len(part.Lower)-1], ahead.Scale(-1)
		}
		lenses = append(lenses, near.moved(beside.Sub(ahead.Scale(2)).Sub(shown)))
	}
	return lenses
}

// quarter returns the room for one of four long shapes, in a row or in a tall box two by two.
// The box leaves out the height of the last labels, and each shape has as much under it.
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
func (d *drawing) withEnds(box canvas.Rect, s shape, draw func(lens, engine.Part)) {
	side := min(0.66*box.W, box.H/2)
	box = canvas.Around(box.Center(), min(box.W, 2*side), 2*side)
	insets := box.CutRight(side)
	l := d.fit(box.Inset(3, 8), s.bounds)
	for i, part := range s.parts {
		draw(l.moved(s.shifts[i]), part)
	}
	path := s.parts[0].Lower
	for row, place := range []engine.Point{path[len(path)-1], path[0]} {
		d.magnifier(insets.Cell(row, 1, 2).Inset(2, 2), l.at(place), func(near lens) {
			for i, l := range atEnd(near, s.parts, row == 1) {
				draw(l, s.parts[i])
			}
		})
	}
}

package figure

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/tree"
)

// links joins nodes to their parents. A link is drawn only to a parent that can be
// read, and breaks off round every label.
func (v *treeView) links() {
	var labels []canvas.Rect
	for _, p := range v.places {
		if p.Opacity > 0 && v.visible(p.Box()) {
			labels = append(labels, p.Label.Inset(-1, -0.5))
		}
		if facts := factsBox(p); !facts.Empty() && v.visible(facts) {
			labels = append(labels, facts)
		}
	}
	for _, s := range v.stubs {
		labels = append(labels, s.Label)
	}
	v.Begin(canvas.Group{Name: "links"})
	defer v.End()
	for _, p := range v.places {
		left, right, ok := p.Fraction.Parents()
		if ok && !v.isStub(p.Fraction) {
			v.link(p, left, v.theme.Left, labels)
			v.link(p, right, v.theme.Right, labels)
		}
	}
	for _, s := range v.stubs {
		if left, right, _ := s.Fraction.Parents(); left == v.f {
			v.link(s.Place, left, v.theme.Left, labels)
		} else if right == v.f {
			v.link(s.Place, right, v.theme.Right, labels)
		}
	}
}

// link draws the line from a parent to a child, round some labels.
func (v *treeView) link(child tree.Place, parent engine.Fraction, color canvas.Color, labels []canvas.Rect) {
	from, legible := v.legible[parent]
	_, childLegible := v.legible[child.Fraction]
	near := parent.Depth() == child.Fraction.Depth()-1
	pen := canvas.Pen(canvas.Fade(color, 0.6), 1)
	switch {
	case !legible:
		return
	case child.Fraction == v.focus && childLegible:
		pen = canvas.Pen(color, 1.8)
	case v.isStub(parent) || !near && !childLegible:
		return
	case !near:
		pen = canvas.Pen(canvas.Fade(color, 0.22), 0.9) // The far parent's link is faint, to avoid clutter.
	case child.Opacity == 0:
		pen = canvas.Pen(canvas.Fade(color, 0.3), 0.8)
	}
	to := child.At
	if !child.Tile.Empty() && child.Opacity > 0 {
		to = child.Tile.Center()
	}
	v.lineAround(from.Label.Center(), to, labels, pen)
}

// lineAround draws the pieces of a line that lie outside some boxes.
func (d *drawing) lineAround(from, to canvas.Point, boxes []canvas.Rect, pen canvas.Style) {
	for i, box := range boxes {
		enter, leave := crossing(from, to, box)
		if enter >= leave {
			continue
		}
		if enter > 0 {
			d.lineAround(from, from.Lerp(to, enter), boxes[i+1:], pen)
		}
		if leave < 1 {
			d.lineAround(from.Lerp(to, leave), to, boxes[i+1:], pen)
		}
		return
	}
	canvas.Line(d, from, to, pen)
}

// crossing returns the fractions of a line at which it enters a box and leaves it. If it
// misses the box, the first is not less than the second.
func crossing(from, to canvas.Point, box canvas.Rect) (enter, leave float64) {
	enter, leave = 0, 1
	narrow := func(start, step, low, high float64) {
		if math.Abs(step) < 1e-9 {
			step = 1e-9
		}
		a, b := (low-start)/step, (high-start)/step
		enter, leave = max(enter, min(a, b)), min(leave, max(a, b))
	}
	narrow(from.X, to.X-from.X, box.X, box.X+box.W)
	narrow(from.Y, to.Y-from.Y, box.Y, box.Y+box.H)
	return enter, leave
}

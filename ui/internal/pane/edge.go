package pane

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// EdgeEditor lets the user draw the curve of the edges, on any edge that is shown large enough.
type EdgeEditor struct {
	ui      *widget.UI
	session *session.Session
	// chosen is the knot last touched, or −1. Held is the id of the editor in which it is being dragged.
	chosen int
	held   string
	// grip leads from the pointer to that knot.
	grip canvas.Point
	// padLength is that of the edge in the pad, which stays put during a drag there.
	padLength float64
	// known is the knots of the scene knownOf.
	known   []knot
	knownOf scene.Scene
	// refused is the curve that the hand asks for, while that would cross.
	refused scene.Points
}

// NewEdgeEditor returns one.
func NewEdgeEditor(u *widget.UI, s *session.Session) *EdgeEditor {
	return &EdgeEditor{ui: u, session: s, chosen: -1}
}

// knots returns those of the scene's curve, or of a drawn one like it.
func (e *EdgeEditor) knots() []knot {
	if now := session.ShapeKey(e.session.Scene()); now != e.knownOf {
		e.known, e.knownOf = knotsOf(now.Redrawn().EdgePoints), now
	}
	return slices.Clone(e.known)
}

// try shows a curve unless it would cross, and reports whether it did.
func (e *EdgeEditor) try(knots []knot) bool {
	next := e.session.Scene().WithPoints(pointsOf(knots))
	if next.Validate() != nil {
		e.refused = next.EdgePoints
		return false
	}
	e.refused = ""
	e.session.Propose(next, "")
	return true
}

// change is try for a single action, which says why it is refused.
func (e *EdgeEditor) change(knots []knot) bool {
	if !e.try(knots) {
		e.session.Complain("", errCrossing)
	}
	taken := e.refused == ""
	e.refused = ""
	return taken
}

var errCrossing = errors.New("that would make the outline cross itself: move the points nearer to the edge first")

// Chosen reports whether a point is chosen, and whether it is a corner.
func (e *EdgeEditor) Chosen() (chosen, corner bool) {
	knots := e.knots()
	if e.chosen < 0 || e.chosen >= len(knots) {
		return false, false
	}
	return true, knots[e.chosen].corner
}

// Remove takes the chosen point out.
func (e *EdgeEditor) Remove() {
	knots := e.knots()
	if e.chosen >= 0 && e.chosen < len(knots) && e.change(slices.Delete(knots, e.chosen, e.chosen+1)) {
		e.chosen = -1
	}
}

// ToggleCorner makes the chosen point a corner, or smooth.
func (e *EdgeEditor) ToggleCorner() {
	if knots := e.knots(); e.chosen >= 0 && e.chosen < len(knots) {
		knots[e.chosen].corner = !knots[e.chosen].corner
		e.change(knots)
	}
}

// add puts a knot before the one with an index, and takes hold of it.
func (e *EdgeEditor) add(id string, index int, at engine.Point) {
	knots := e.knots()
	if len(knots) == scene.MaxPoints {
		e.session.Complain("", fmt.Errorf("a curve has at most %d points: remove one first", scene.MaxPoints))
		return
	}
	if e.change(slices.Insert(knots, index, knot{at: tidied(at)})) {
		e.chosen, e.held, e.grip = index, id, canvas.Point{}
	}
}

// Pad sets the editor in a box of its own, where a press on no handle adds a point.
func (e *EdgeEditor) Pad(box canvas.Rect) {
	const id = "edge pad"
	u := e.ui
	if e.held != id {
		e.padLength = padLength(box, e.knots())
	}
	edge := EdgeOnScreen{Start: box.Center().Sub(canvas.Point{X: e.padLength / 2}), Step: canvas.Point{X: e.padLength}}
	t := u.Theme
	widget.Add(u, widget.Layer{ID: id + " ground", Box: box, Paint: func(c canvas.Canvas) {
		canvas.RoundRect(c, box.Inset(0.5, 0.5), 6, canvas.Style{Fill: t.Paper, Stroke: t.Rule, Width: 1})
	}}, true)
	r := u.Interact(id, box, "Press to add a point")
	u.FocusRing(r, box)
	if r.Pressed || r.Focused && u.Take(widget.Stroke{Key: widget.Enter}) {
		between := middles(e.knots())
		at := between[0]
		if r.Pressed {
			at = edge.find(u.Event.Pointer)
		}
		nearer := func(a, b engine.Point) int { return int(math.Copysign(1, a.Sub(at).Len()-b.Sub(at).Len())) }
		e.add(id, slices.Index(between, slices.MinFunc(between, nearer)), at)
	}
	e.Place(id, box, edge)
}

const handleSize = 18

// padLength returns the length of an edge whose knots all lie in a box.
func padLength(box canvas.Rect, knots []knot) float64 {
	length := 0.78 * box.W
	for _, k := range knots {
		length = min(length, (box.W-handleSize)/2/math.Abs(k.at.X-0.5), (box.H-handleSize)/2/math.Abs(k.at.Y))
	}
	return max(1, math.Floor(length))
}

// Place sets the handles on an edge, as far as they lie in a box.
func (e *EdgeEditor) Place(id string, box canvas.Rect, edge EdgeOnScreen) {
	u := e.ui
	if !u.Busy() {
		e.held, e.refused = "", ""
	}
	knots := e.knots()
	if e.held == id && e.chosen < len(knots) && u.Dragging() {
		if at := edge.find(u.Event.Pointer.Add(e.grip)); at != knots[e.chosen].at {
			knots[e.chosen].at = at
			e.try(knots)
		} else {
			e.refused = ""
		}
	}
	var offers []canvas.Point
	ends := slices.Concat([]knot{{}}, e.knots(), []knot{{at: engine.Point{X: 1}}})
	for i, middle := range middles(e.knots()) {
		at := edge.place(middle)
		roomy := edge.place(ends[i].at).Sub(edge.place(ends[i+1].at)).Len() > 2*handleSize
		if !roomy || !box.Contains(at) || len(ends)-2 == scene.MaxPoints {
			continue
		}
		offers = append(offers, at)
		r := u.Interact(fmt.Sprint(id, " add ", i), canvas.Around(at, handleSize, handleSize), "Add")
		u.FocusRing(r, canvas.Around(at, handleSize, handleSize))
		if r.Pressed || r.Focused && u.Take(widget.Stroke{Key: widget.Enter}) {
			e.add(id, i, middle)
			break
		}
	}
	for i, k := range e.knots() {
		if at := edge.place(k.at); box.Contains(at) {
			e.handle(id, i, at)
		}
	}
	e.show(id, box, edge, offers)
}

func (e *EdgeEditor) handle(id string, index int, at canvas.Point) {
	const tooltip, keyStep = "Drag", 0.01
	u, box := e.ui, canvas.Around(at, handleSize, handleSize)
	r := u.Interact(fmt.Sprint(id, " point ", index), box, tooltip)
	u.FocusRing(r, box)
	if r.Pressed || r.Focused {
		e.chosen = index
	}
	chosen := e.chosen == index && (r.Focused || u.Focused() == "")
	dx, dy := u.Arrows(r)
	switch knots := e.knots(); {
	case index >= len(knots):
	case r.Pressed && u.Event.Secondary, chosen && u.Take(widget.Stroke{Key: widget.Delete}):
		e.Remove()
	case r.Pressed:
		e.held, e.grip = id, at.Sub(u.Event.Pointer)
		e.try(knots) // which makes any other shape a drawn one
	case r.Focused && u.Take(widget.Stroke{Key: widget.Enter}):
		e.ToggleCorner()
	case dx != 0 || dy != 0:
		knots[index].at = tidied(knots[index].at.Add(engine.Point{X: float64(dx), Y: float64(-dy)}.Scale(keyStep)))
		e.change(knots)
	}
}

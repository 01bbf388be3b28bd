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
	// chosen is the index of the control point last touched, or −1. held is the id of the editor in which it is being
	// dragged.
	chosen int
	held   string
	// offset leads from the pointer to the dragged point.
	offset canvas.Point
	// padLength is the length of the edge in the pad, which stays the same during a drag there.
	padLength float64
	// cached holds the control points of the scene cachedFor.
	cached    []controlPoint
	cachedFor scene.Scene
	// refused is the curve that a drag asks for, while that curve would cross another edge.
	refused scene.Points
}

// NewEdgeEditor returns an editor with no point chosen.
func NewEdgeEditor(u *widget.UI, s *session.Session) *EdgeEditor {
	return &EdgeEditor{ui: u, session: s, chosen: -1}
}

// points returns a copy of the control points of the scene's curve, or of a drawn curve that resembles it.
func (e *EdgeEditor) points() []controlPoint {
	if now := session.ShapeKey(e.session.Scene()); now != e.cachedFor {
		e.cached, e.cachedFor = controlPointsOf(now.Redrawn().EdgePoints), now
	}
	return slices.Clone(e.cached)
}

// propose shows a curve unless it would cross another edge, and reports whether it did.
func (e *EdgeEditor) propose(points []controlPoint) bool {
	next := e.session.Scene().WithPoints(scenePoints(points))
	if next.Validate() != nil {
		e.refused = next.EdgePoints
		return false
	}
	e.refused = ""
	e.session.Propose(next, "")
	return true
}

// change is [EdgeEditor.propose] for a click or a key. It reports a crossing as an error, and not as a red curve.
func (e *EdgeEditor) change(points []controlPoint) bool {
	taken := e.propose(points)
	if !taken {
		e.session.Complain("", errCrossing)
	}
	e.refused = ""
	return taken
}

var errCrossing = errors.New("that would make the outline cross itself: move the points nearer to the edge first")

// Chosen reports whether a point is chosen, and whether it is a corner.
func (e *EdgeEditor) Chosen() (chosen, corner bool) {
	points := e.points()
	if e.chosen < 0 || e.chosen >= len(points) {
		return false, false
	}
	return true, points[e.chosen].corner
}

// Remove removes the chosen point, if there is one.
func (e *EdgeEditor) Remove() {
	if chosen, _ := e.Chosen(); chosen && e.change(slices.Delete(e.points(), e.chosen, e.chosen+1)) {
		e.chosen = -1
	}
}

// ToggleCorner makes the chosen point a corner, or smooth.
func (e *EdgeEditor) ToggleCorner() {
	if points := e.points(); e.chosen >= 0 && e.chosen < len(points) {
		points[e.chosen].corner = !points[e.chosen].corner
		e.change(points)
	}
}

// add inserts a control point before the point with an index, and starts to drag it.
func (e *EdgeEditor) add(id string, index int, at engine.Point) {
	points := e.points()
	if len(points) == scene.MaxPoints {
		e.session.Complain("", fmt.Errorf("a curve has at most %d points: remove one first", scene.MaxPoints))
		return
	}
	if e.change(slices.Insert(points, index, controlPoint{at: snapped(at)})) {
		e.chosen, e.held, e.offset = index, id, canvas.Point{}
	}
}

// Pad places the editor in a box of its own, where a press on no handle adds a point.
func (e *EdgeEditor) Pad(box canvas.Rect) {
	const id = "edge pad"
	u := e.ui
	if e.held != id {
		e.padLength = padLength(box, e.points())
	}
	edge := screenEdge{Start: box.Center().Sub(canvas.Point{X: e.padLength / 2}), Step: canvas.Point{X: e.padLength}}
	t := u.Theme
	widget.Add(u, widget.Layer{ID: id + " ground", Box: box, Paint: func(c canvas.Canvas) {
		canvas.RoundRect(c, box.Inset(0.5, 0.5), 6, canvas.Style{Fill: t.Paper, Stroke: t.Rule, Width: 1})
	}}, true)
	r := u.Interact(id, box, "Click to add a point")
	u.SetCursor(r, widget.Crosshair)
	u.FocusRing(r, box)
	if r.Pressed || enterPressed(u, r) {
		between := midpoints(e.points())
		at := between[0]
		if r.Pressed {
			at = edge.toEdge(u.Event.Pointer)
		}
		nearer := func(a, b engine.Point) int { return int(math.Copysign(1, a.Sub(at).Len()-b.Sub(at).Len())) }
		e.add(id, slices.Index(between, slices.MinFunc(between, nearer)), at)
	}
	e.place(id, box, edge)
}

const handleSize = 18

// padLength returns the length of an edge whose control points all lie in a box.
func padLength(box canvas.Rect, points []controlPoint) float64 {
	length := 0.78 * box.W
	for _, k := range points {
		length = min(length, (box.W-handleSize)/2/math.Abs(k.at.X-0.5), (box.H-handleSize)/2/math.Abs(k.at.Y))
	}
	return max(1, math.Floor(length))
}

// place places the handles on an edge, as far as they lie in a box.
func (e *EdgeEditor) place(id string, box canvas.Rect, edge screenEdge) {
	u := e.ui
	if !u.Busy() {
		e.held, e.refused = "", ""
	}
	points := e.points()
	if e.held == id && e.chosen < len(points) && u.Dragging() {
		if at := edge.toEdge(u.Event.Pointer.Add(e.offset)); at != points[e.chosen].at {
			points[e.chosen].at = at
			e.propose(points)
		} else {
			e.refused = ""
		}
	}
	var addHandles []canvas.Point
	ends := slices.Concat([]controlPoint{{}}, e.points(), []controlPoint{{at: engine.Point{X: 1}}})
	for i, middle := range midpoints(e.points()) {
		at := edge.toScreen(middle)
		longEnough := edge.toScreen(ends[i].at).Sub(edge.toScreen(ends[i+1].at)).Len() > 2*handleSize
		if !longEnough || !box.Contains(at) || len(ends)-2 == scene.MaxPoints {
			continue
		}
		addHandles = append(addHandles, at)
		r := u.Interact(fmt.Sprint(id, " add ", i), canvas.Around(at, handleSize, handleSize), "Add a point")
		u.FocusRing(r, canvas.Around(at, handleSize, handleSize))
		if r.Pressed || enterPressed(u, r) {
			e.add(id, i, middle)
			break
		}
	}
	for i, k := range e.points() {
		if at := edge.toScreen(k.at); box.Contains(at) {
			e.handle(id, i, at)
		}
	}
	e.draw(id, box, edge, addHandles)
}

func (e *EdgeEditor) handle(id string, index int, at canvas.Point) {
	const tooltip, keyStep = "Drag to move this point", 0.01
	u, box := e.ui, canvas.Around(at, handleSize, handleSize)
	r := u.Interact(fmt.Sprint(id, " point ", index), box, tooltip)
	u.SetCursor(r, widget.Move)
	u.FocusRing(r, box)
	if r.Pressed || r.Focused {
		e.chosen = index
	}
	chosen := e.chosen == index && (r.Focused || u.Focused() == "")
	dx, dy := u.Arrows(r)
	switch points := e.points(); {
	case index >= len(points):
	case r.Pressed && u.Event.Secondary, chosen && u.Take(widget.Stroke{Key: widget.Delete}):
		e.Remove()
	case r.Pressed:
		e.held, e.offset = id, at.Sub(u.Event.Pointer)
		e.propose(points) // This turns a built-in shape of edge into a drawn curve.
	case enterPressed(u, r):
		e.ToggleCorner()
	case dx != 0 || dy != 0:
		points[index].at = snapped(points[index].at.Add(engine.Point{X: float64(dx), Y: float64(-dy)}.Scale(keyStep)))
		e.change(points)
	}
}

package pane

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/travel"
	"krinkle/render/tree"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// A dragged selection slides along the tree's links, towards the place on them that is
// nearest to the pointer. It changes link only at a node, so it never jumps.

// selectionDrag is the state of a drag of the selection.
type selectionDrag struct {
	// active is set by a press on the selection.
	active bool
	at     session.Drag
	// offset leads from the pointer to the selection, as they lay at the press.
	offset canvas.Point
	// reach is how many links the selection may yet slide in this frame.
	reach float64
	// sliding is set while the selection has not caught up, or the tree moves under it.
	sliding bool
	// seconds is the length of this frame. Scrolling the tree resets it to 0, so that the tree scrolls once a frame.
	seconds float64
}

const (
	linksPerSecond = 9
	// The selection moves to another link only if that link is switchMargin points nearer to the pointer. A link that
	// skips levels of the tree must be nearer by farSwitchMargin more.
	switchMargin, farSwitchMargin = 4, 5
	markerRadius                  = 6
	// breadcrumbHeight is the height of the bar over the tree.
	breadcrumbHeight = 28
)

// nodePlaces holds where the nodes of a map are, in the pane's points.
type nodePlaces map[engine.Fraction]tree.Place

// minTargetOpacity is the least opacity of a node that the selection can be dragged to.
const minTargetOpacity = 0.5

func nodePlacesOf(m tree.Map, factor, minOpacity float64) nodePlaces {
	all := nodePlaces{}
	for _, p := range m.Places() {
		if p.Opacity >= minOpacity {
			p.At = p.At.Scale(factor)
			p.Tile, p.Label = p.Tile.Scale(factor), p.Label.Scale(factor)
			all[p.Fraction] = p
		}
	}
	return all
}

// along returns how far along a link, from 0 to 1, its nearest point to p is, and the distance from there to p.
func (s nodePlaces) along(from, to engine.Fraction, p canvas.Point) (fraction, distance float64) {
	a, okA := s[from]
	b, okB := s[to]
	if !okA || !okB || from == to {
		return 0, math.Inf(1)
	}
	nearest := p.Nearest(a.At, b.At)
	return nearest.Sub(a.At).Len() / b.At.Sub(a.At).Len(), nearest.Sub(p).Len()
}

// nearestLink returns the other end of the link at a node that passes nearest to a point.
func (s nodePlaces) nearestLink(node engine.Fraction, p canvas.Point) (end engine.Fraction, distance float64) {
	distance = math.Inf(1)
	for f := range s {
		if travel.Side(node, f) == 0 && travel.Side(f, node) == 0 {
			continue
		}
		fraction, d := s.along(node, f, p)
		if f.Up() != node && node.Up() != f {
			d += farSwitchMargin
		}
		// Ties are broken by comparing the fractions, so that the result does not depend on map order.
		if fraction > 0 && (d < distance || d == distance && f.Determinant(end) > 0) {
			end, distance = f, d
		}
	}
	return end, distance
}

// onLink returns a point of the link between two nodes, which runs from the parent's label to the child's tile.
func (s nodePlaces) onLink(from, to engine.Fraction, progress float64) (canvas.Point, bool) {
	if from.K > to.K {
		from, to, progress = to, from, 1-progress
	}
	parent, okParent := s[from]
	child, okChild := s[to]
	end := child.At
	if !child.Tile.Empty() {
		end = child.Tile.Center()
	}
	return parent.Label.Center().Lerp(end, progress), okParent && okChild
}

// beginDrag starts a drag if a press is on the selection, or on its marker between two nodes.
func (p *Tree) beginDrag(at nodePlaces, onSelection bool) {
	start, pointer := session.DragOf(p.session.Scene()), p.ui.Event.Pointer
	from, shown := at[start.From.Fraction()]
	marker, linked := at.onLink(start.From.Fraction(), start.To.Fraction(), start.Progress)
	onMarker := linked && start.Progress > 0 && marker.Sub(pointer).Len() < 3*markerRadius
	p.drag = selectionDrag{active: shown && (onSelection || onMarker) && !p.session.Scene().Classic, at: start}
	if onMarker {
		p.drag.offset = from.At.Lerp(at[start.To.Fraction()].At, start.Progress).Sub(pointer)
	}
}

// dragSelection follows the pointer while it holds the selection.
func (p *Tree) dragSelection(m tree.Map, factor float64) {
	d, s := &p.drag, p.session
	camera := p.scrolled(m, factor)
	if s.MotionOff() || p.ui.Event.Release {
		d.reach = math.Inf(1)
	}
	at := nodePlacesOf(m.With(camera), factor, minTargetOpacity)
	d.sliding = p.slide(at, p.ui.Event.Pointer.Add(d.offset)) || camera != m.Camera
	s.DragTo(d.at, camera)
}

// scrolled returns the camera after one frame of a drag. The tree scrolls while the pointer is past the pane's edge.
func (p *Tree) scrolled(m tree.Map, factor float64) tree.Camera {
	const levelsPerSecond, pointsPerSecond = 1.6, 260
	pointer, seconds := p.ui.Event.Pointer, p.drag.seconds
	p.drag.seconds = 0
	inner := p.session.TreeBox.Inset(4, 4)
	inner.CutTop(breadcrumbHeight * factor)
	switch {
	case seconds == 0:
	case pointer.Y > inner.Y+inner.H:
		return m.Dive(pointer.Scale(1/factor), levelsPerSecond*seconds)
	case pointer.Y < inner.Y:
		return m.Dive(pointer.Scale(1/factor), -levelsPerSecond*seconds)
	case pointer.X < inner.X || pointer.X > inner.X+inner.W:
		return m.Pan(canvas.Point{X: math.Copysign(pointsPerSecond*seconds, inner.Center().X-pointer.X)})
	}
	return m.Camera
}

// slide moves the selection towards a point, and reports whether it has further to go.
func (p *Tree) slide(at nodePlaces, point canvas.Point) bool {
	const maxNodes = 40
	d := &p.drag
	for range maxNodes {
		from, to := d.at.From.Fraction(), d.at.To.Fraction()
		goal, own := at.along(from, to, point)
		back, behind := at.nearestLink(from, point)
		on, ahead := at.nearestLink(to, point)
		next := engine.Fraction{}
		if d.at.Progress > 0 && d.at.Progress < 1 {
			own -= switchMargin
		}
		if ahead < min(own, behind) && on != from {
			goal, next = 1, on
		} else if behind < own && back != to {
			goal, next = 0, back
		}
		step := max(-d.reach, min(d.reach, goal-d.at.Progress))
		d.reach -= math.Abs(step)
		if step != goal-d.at.Progress {
			d.at.Progress += step
			return true
		}
		d.at.Progress = goal
		if next == (engine.Fraction{}) || !p.switchLink(next) {
			break
		}
	}
	return false
}

// switchLink moves a drag that has reached a node onto that node's link to next. It reports false, and does nothing,
// if next has no valid scene.
func (p *Tree) switchLink(next engine.Fraction) bool {
	here := p.drag.at.From
	if p.drag.at.Progress == 1 {
		here = p.drag.at.To
	}
	there := p.session.WithSpiral(here.Select(next))
	adapted := p.session.Adapted(there)
	if adapted.Validate() != nil {
		return false
	}
	there.EdgeHeight = adapted.EdgeHeight
	p.drag.at = session.Drag{From: here, To: there}
	return true
}

// drop ends the drag, and leaves the selection where it is.
func (p *Tree) drop() {
	p.session.Drop()
	p.drag = selectionDrag{}
}

// showMarker marks where the tiling is, while that is between two nodes. On a
// journey through nodes that are out of sight, it waits at the pane's edge.
func (p *Tree) showMarker(m tree.Map, factor float64) {
	u, s := p.ui, p.session
	from, to, progress, between := s.Marker()
	if !between || s.Scene().Classic {
		return
	}
	if m != p.marked || factor != p.markedFactor {
		p.marked, p.markedFactor, p.places = m, factor, nodePlacesOf(m, factor, 0)
	}
	at, linked := p.places.onLink(from, to, progress)
	inner := s.TreeBox.Inset(2*markerRadius, 2*markerRadius)
	inner.CutTop(breadcrumbHeight * factor)
	if !linked || !inner.Contains(at) && s.State() != session.Travelling {
		return
	}
	at = canvas.Point{X: max(inner.X, min(inner.X+inner.W, at.X)), Y: max(inner.Y, min(inner.Y+inner.H, at.Y))}
	style := canvas.Style{Fill: u.Theme.Ink, Stroke: u.Theme.Paper, Width: 2}
	paint := func(c canvas.Canvas) { canvas.Circle(c, at, markerRadius, style) }
	box := canvas.Around(at, 2*markerRadius+6, 2*markerRadius+6)
	widget.Add(u, widget.Layer{ID: "marker", Box: box, Paint: paint}, true)
}

package pane

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/travel"
	"krinkle/render/tree"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// The selection is carried like a bead on the tree's links. It slides towards the place
// on them that is nearest to the hand, and changes link only at a node, so it never jumps.

// hand is the hold that the pointer has on the selection.
type hand struct {
	// gripped is set by a press on the selection, and holding once that has become a drag.
	gripped, holding bool
	bead             session.Carry
	// grip leads from the pointer to the bead, as they lay at the press.
	grip canvas.Point
	// reach is how many links the bead may yet slide in this frame.
	reach float64
	// sliding is set while the bead has not caught up, or the tree moves under it.
	sliding bool
	// seconds is the length of this frame, until the tree has scrolled for it.
	seconds float64
}

const (
	linksPerSecond = 9
	// Another link must be so many points nearer to take the bead, and a far parent's more again.
	loyalty, farLoyalty = 4, 5
	handleRadius        = 6
)

// spots is where the nodes of a map are, in the pane's points.
type spots map[engine.Fraction]tree.Place

func spotsOf(m tree.Map, factor float64) spots {
	all := spots{}
	for _, p := range m.Places() {
		if p.Opacity > 0.5 {
			p.At = p.At.Scale(factor)
			p.Tile, p.Label = p.Tile.Scale(factor), p.Label.Scale(factor)
			all[p.Fraction] = p
		}
	}
	return all
}

// along returns the share of the way from one node to another that is nearest to a point, and how near.
func (s spots) along(from, to engine.Fraction, p canvas.Point) (share, distance float64) {
	a, okA := s[from]
	b, okB := s[to]
	if !okA || !okB || from == to {
		return 0, math.Inf(1)
	}
	nearest := p.Nearest(a.At, b.At)
	return nearest.Sub(a.At).Len() / b.At.Sub(a.At).Len(), nearest.Sub(p).Len()
}

// nearestLink returns the other end of the link at a node that passes nearest to a point.
func (s spots) nearestLink(node engine.Fraction, p canvas.Point) (end engine.Fraction, distance float64) {
	distance = math.Inf(1)
	for f := range s {
		if travel.Side(node, f) == 0 && travel.Side(f, node) == 0 {
			continue
		}
		share, d := s.along(node, f, p)
		if f.Up() != node && node.Up() != f {
			d += farLoyalty
		}
		// A tie goes by the fraction, and not by the order of a map.
		if share > 0 && (d < distance || d == distance && f.Determinant(end) > 0) {
			end, distance = f, d
		}
	}
	return end, distance
}

// handle returns where a bead is drawn: on its link, between the parent's label and the child's tile.
func (s spots) handle(bead session.Carry) (canvas.Point, bool) {
	parent, okParent := s[bead.From.Fraction()]
	child, okChild := s[bead.To.Fraction()]
	share := bead.Share
	if parent.Fraction.K > child.Fraction.K {
		parent, child, share = child, parent, 1-share
	}
	end := child.At
	if !child.Tile.Empty() {
		end = child.Tile.Center()
	}
	return parent.Label.Center().Lerp(end, share), okParent && okChild && bead.Share > 0
}

// beadOf returns where a scene lies: at its node, or on the link that its morph leads along.
func beadOf(s scene.Scene) session.Carry {
	bead := session.Carry{From: s, To: s}
	if s.Morph != 0 && !s.Fraction().IsSeed() {
		bead.From.Morph = 0
		bead.To = s.Select(s.MorphParent())
		bead.To.Tree = s.Tree
		bead.Share = travel.Plateau + (1-2*travel.Plateau)*math.Abs(s.Morph)
	}
	return bead
}

// restOf returns the scene in which a bead comes to rest.
func restOf(bead session.Carry) scene.Scene {
	nearer := bead.From
	if bead.Share > 0.5 {
		nearer = bead.To
	}
	child, parent, share := bead.From, bead.To, bead.Share
	if parent.K > child.K {
		child, parent, share = parent, child, 1-share
	}
	share = (share - travel.Plateau) / (1 - 2*travel.Plateau)
	child.Color = bead.To.Color
	child.Morph = travel.Side(parent.Fraction(), child.Fraction()) * math.Round(1000*share) / 1000
	if share <= 0 || share >= 1 || child.Morph == 0 || child.Layout(0).CheckMorph() != nil ||
		child.Shaped() && !travel.Link(bead.From, bead.To).Morphs() {
		return nearer
	}
	return child
}

// grasp notes whether a press is on the selection, or on its handle between two nodes.
func (p *Tree) grasp(at spots, onSelection bool) {
	bead, pointer := beadOf(p.session.Scene()), p.ui.Event.Pointer
	from, shown := at[bead.From.Fraction()]
	handle, between := at.handle(bead)
	onHandle := between && handle.Sub(pointer).Len() < 3*handleRadius
	p.hand = hand{gripped: shown && (onSelection || onHandle) && !p.session.Scene().Classic, bead: bead}
	if onHandle {
		p.hand.grip = from.At.Lerp(at[bead.To.Fraction()].At, bead.Share).Sub(pointer)
	}
}

// carry follows the pointer while it holds the selection.
func (p *Tree) carry(m tree.Map, factor float64) {
	h, s := &p.hand, p.session
	if !h.holding {
		h.holding = true
		s.Scrub(1)
	}
	camera := p.scrolled(m, factor)
	if s.Still() || p.ui.Event.Release {
		h.reach = math.Inf(1)
	}
	at := spotsOf(m.With(camera), factor)
	h.sliding = p.slide(at, p.ui.Event.Pointer.Add(h.grip)) || camera != m.Camera
	s.SetCarry(h.bead)
	s.Follow(p.store(restOf(h.bead), camera))
}

// scrolled returns the camera after a frame in which the hand may be at the pane's edge.
func (p *Tree) scrolled(m tree.Map, factor float64) tree.Camera {
	const levelsPerSecond, pointsPerSecond, crumbs = 1.6, 260, 28
	pointer, seconds := p.ui.Event.Pointer, p.hand.seconds
	p.hand.seconds = 0
	inner := p.area.Inset(4, 4)
	inner.CutTop(crumbs * factor)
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

// slide moves the bead towards a point, and reports whether it has further to go.
func (p *Tree) slide(at spots, point canvas.Point) bool {
	const mostNodes = 40
	h := &p.hand
	for range mostNodes {
		from, to := h.bead.From.Fraction(), h.bead.To.Fraction()
		goal, own := at.along(from, to, point)
		back, behind := at.nearestLink(from, point)
		on, ahead := at.nearestLink(to, point)
		next := engine.Fraction{}
		if h.bead.Share > 0 && h.bead.Share < 1 {
			own -= loyalty
		}
		if ahead < min(own, behind) && on != from {
			goal, next = 1, on
		} else if behind < own && back != to {
			goal, next = 0, back
		}
		step := max(-h.reach, min(h.reach, goal-h.bead.Share))
		h.reach -= math.Abs(step)
		if step != goal-h.bead.Share {
			h.bead.Share += step
			return true
		}
		h.bead.Share = goal
		if next == (engine.Fraction{}) || !p.turn(next) {
			break
		}
	}
	return false
}

// turn puts a bead that is at a node on that node's link to another, if that has a scene.
func (p *Tree) turn(next engine.Fraction) bool {
	here := p.hand.bead.From
	if p.hand.bead.Share == 1 {
		here = p.hand.bead.To
	}
	there := p.session.Spiralled(here.Select(next))
	fitted, _ := p.session.Fitted(there)
	if fitted.Validate() != nil {
		return false
	}
	there.EdgeHeight = fitted.EdgeHeight
	p.hand.bead = session.Carry{From: here, To: travel.Arrival(here, there)}
	return true
}

// letGo leaves the selection where it is.
func (p *Tree) letGo() {
	s := p.session
	if p.hand.holding {
		s.SetCarry(session.Carry{})
	}
	p.hand = hand{}
}

// showHandle marks a selection that is between two nodes.
func (p *Tree) showHandle(m tree.Map, factor float64) {
	u := p.ui
	bead, carried := p.session.Carried()
	if !carried {
		bead = beadOf(p.session.Scene())
	}
	if bead.Share == 0 || p.session.Scene().Classic {
		return
	}
	at, between := spotsOf(m, factor).handle(bead)
	box := canvas.Around(at, 2*handleRadius+6, 2*handleRadius+6)
	if !between || !p.area.Contains(box.At(0, 0)) || !p.area.Contains(box.At(1, 1)) {
		return
	}
	style := canvas.Style{Fill: u.Theme.Ink, Stroke: u.Theme.Paper, Width: 2}
	paint := func(c canvas.Canvas) { canvas.Circle(c, at, handleRadius, style) }
	widget.Add(u, widget.Layer{ID: "handle", Box: box, Paint: paint}, true)
}

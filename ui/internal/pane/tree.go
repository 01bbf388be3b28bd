package pane

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/render/tree"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// Tree is the pane of the Stern–Brocot tree.
type Tree struct {
	drawn
	ui      *widget.UI
	session *session.Session
	area    canvas.Rect

	// The camera flies to goal, which is the scene's.
	goal   tree.Camera
	flight tree.Flight
	flown  float64 // 1 once it has landed

	// A spin of the wheel keeps to the node that it began on, if any.
	held engine.Fraction
	// outward counts the spin's notches out of the tree.
	outward float64
	// clicked is where the pointer made its last click, until it moves.
	clicked canvas.Point
	hand    hand
}

// NewTree returns the pane.
func NewTree(u *widget.UI, s *session.Session) *Tree { return &Tree{ui: u, session: s, flown: 1} }

// mapOf returns a scene's map in the pane, and its points for each of the map's.
func (p *Tree) mapOf(s scene.Scene) (tree.Map, float64) {
	f := p.session.Frame()
	f.Scene = s
	return f.TreeMap(p.area)
}

// shown returns the map as drawn, and starts a flight if the scene's camera has changed.
func (p *Tree) shown() (tree.Map, float64) {
	m, factor := p.mapOf(p.session.Scene())
	now := p.goal
	if p.flying() {
		now = p.flight.At(p.flown)
	}
	switch {
	case !p.session.Smooth() || p.goal == (tree.Camera{}):
		p.goal, p.flown = m.Camera, 1
		now = m.Camera
	case m.Camera != p.goal:
		p.goal, p.flown = m.Camera, 0
		p.flight = tree.Fly(now, m.Camera)
	}
	return m.With(now), factor
}

// Advance moves a flight on, and gives a carried selection its time.
func (p *Tree) Advance(seconds float64) {
	seconds = min(seconds, session.LongestStep)
	if p.flying() {
		p.flown += seconds / p.flight.Seconds()
	}
	p.hand.seconds, p.hand.reach = seconds, linksPerSecond*seconds
	if !p.ui.Busy() {
		p.letGo() // also if the pane has gone from under the hand
	}
}

func (p *Tree) flying() bool { return p.flown < 1 }

// Moving reports whether the tree, or the selection on it, moves with no more input.
func (p *Tree) Moving() bool { return p.flying() || p.hand.sliding }

// store returns a scene with a camera, which is left unset if it frames the selection.
func (p *Tree) store(s scene.Scene, c tree.Camera) scene.Scene {
	s.Classic = false
	s.Tree = scene.TreeCamera(c)
	if m, _ := p.mapOf(s); c == m.Home(s.Fraction()) {
		s.Tree = scene.TreeCamera{}
	}
	return s
}

// KeepInView returns a scene whose tree stays put if its selection shows there with
// both children, and else frames it.
func (p *Tree) KeepInView(next scene.Scene) scene.Scene {
	if m, _ := p.mapOf(p.session.Scene()); !next.Classic && m.Shows(next.Fraction()) {
		return p.store(next, m.Camera)
	}
	return next
}

// Place shows the pane, and takes its input.
func (p *Tree) Place(box canvas.Rect) {
	u, s := p.ui, p.session
	if box != p.area {
		p.area, p.goal = box, tree.Camera{} // a new size is no reason to fly
	}
	r := u.Interact(TreeID, box, "The tree: arrow keys select, + and − zoom. Drag the selection along its links")
	p.steer(r)

	f := still(only(s.Frame(), figure.Node))
	f.Scene.View = scene.Tree
	f.Scene.Tree = s.Scene().Tree
	m, factor := p.shown()
	if !f.Scene.Classic {
		f.Scene.Tree = scene.TreeCamera(m.Camera)
	}
	f.Scene.Color, f.Scene.Panel = "", ""
	f.Scene.CutAt, f.Scene.Morph = 0, 0
	f.Scene = undressed(f.Scene)
	p.placeView(u, s, TreeID, box, box, f)
	p.showHandle(m, factor)
	u.FocusRing(r, box.Inset(4, 4))
	if !s.Present {
		p.buttons()
	}
}

func (p *Tree) steer(r widget.Response) {
	u, s := p.ui, p.session
	m, factor := p.shown()
	pointer, target := u.Event.Pointer, p.point(u, s, r)
	if r.Clicked {
		p.clicked = pointer
	}
	if pointer != p.clicked || u.Event.Wheel != 0 {
		p.clicked = canvas.Point{}
	} else if r.Hovered && target.Fraction != s.Scene().Fraction() {
		s.Point(figure.Target{}) // the tree has slid under the pointer, which asks nothing of this node
	}
	if r.Pressed {
		p.grasp(spotsOf(m, factor), target == figure.Target{Kind: figure.Node, Fraction: s.Scene().Fraction()})
	}
	switch {
	case r.Dragging && p.hand.gripped:
		p.carry(m, factor)
	case r.Dragging && pointer != r.From:
		p.follow(m.Pan(pointer.Sub(r.From).Scale(1 / factor)))
	case r.Hovered && u.Event.Wheel != 0:
		if !s.Spinning() {
			p.held, p.outward = target.Fraction, 0
		}
		p.spin(m, pointer.Scale(1/factor), s.Spin(u.Event.Wheel))
	case r.Clicked && target.Kind == figure.Node:
		s.Select(target.Fraction)
	}
	if !r.Held {
		p.letGo()
	}
}

// The wheel sinks by levelsPerNotch. After steadyNotches outward it gathers speed, so
// that the top is some thirty notches from any node.
const (
	levelsPerNotch = 0.25
	steadyNotches  = 11
	acceleration   = 2.0
)

func (p *Tree) spin(m tree.Map, pointer canvas.Point, notches float64) {
	p.outward = max(0, p.outward-notches)
	if notches > 0 {
		p.outward = 0
	}
	levels := levelsPerNotch * notches
	if p.outward > steadyNotches {
		p.follow(m.Dive(pointer, levels*math.Pow(acceleration, min(p.outward-steadyNotches, 20))))
		return
	}
	atTop := notches < 0 && m.Camera.Level() == 0
	for _, place := range m.Places() {
		// The pointer may have been on a stub or a crumb, or have moved on.
		if place.Fraction == p.held && place.Box().Inset(-6, -6).Contains(pointer) && !atTop {
			p.follow(m.Magnify(place, pointer, levels))
			return
		}
	}
	p.follow(m.Dive(pointer, levels))
}

// follow takes a gesture's camera at once, ending any flight.
func (p *Tree) follow(c tree.Camera) { p.session.Follow(p.store(p.session.Scene(), c)) }

// Zoom sinks into the tree by some steps of a key.
func (p *Tree) Zoom(steps float64) {
	m, factor := p.shown()
	p.follow(m.Dive(p.area.Center().Scale(1/factor), steps/2))
}

// buttons stand at the end of the breadcrumb.
func (p *Tree) buttons() {
	const size = widget.ButtonSize - 2
	u, s := p.ui, p.session
	m, factor := p.mapOf(s.Scene())
	bar := canvas.Around(p.area.At(0.5, 0).Add(canvas.Point{Y: 14 * factor}), p.area.W-12, size)
	expand := bar.CutRight(size)
	top := m.Home(tree.Root().Node)
	face := widget.Face{Icon: widget.Top, Flat: true, Disabled: m.Camera == top}
	if u.Button("tree reset", bar.CutRight(size), face, "Back to the top of the tree") {
		s.Propose(p.store(s.Scene(), top), "")
	}
	expander(u, s, TreeID, expand, scene.Tree)
}

package pane

import (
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

	// The camera flies to goal, which is the scene's.
	goal   tree.Camera
	flight tree.Flight
	flown  float64 // 1 once it has landed
}

// NewTree returns the pane at rest on the session's scene.
func NewTree(u *widget.UI, s *session.Session) *Tree {
	return &Tree{ui: u, session: s, goal: tree.Of(s.Scene()), flown: 1}
}

// camera returns the camera as drawn, and starts a flight if the scene's has changed.
func (p *Tree) camera() tree.Camera {
	now := p.goal
	if p.flown < 1 {
		now = p.flight.At(p.flown)
	}
	goal := tree.Of(p.session.Scene())
	switch {
	case !p.session.Smooth():
		p.goal, p.flown = goal, 1
		return goal
	case goal != p.goal:
		p.goal, p.flown = goal, 0
		p.flight = tree.Fly(now, goal)
	}
	return now
}

// Advance moves a flight on.
func (p *Tree) Advance(seconds float64) {
	p.camera()
	if p.Moving() {
		p.flown += min(seconds, session.LongestStep) / p.flight.Seconds()
	}
}

// Moving reports whether a flight is under way.
func (p *Tree) Moving() bool { return p.flown < 1 }

// KeepInView returns a scene whose tree stays put if its selection is in view, and
// else frames it.
func (p *Tree) KeepInView(next scene.Scene) scene.Scene {
	camera := tree.Of(p.session.Scene())
	if !camera.Shows(p.box.Scale(1/p.session.Frame().Magnification(p.box)), next.Fraction()) {
		camera = tree.Frame(next.Fraction())
	}
	return camera.Store(next)
}

// levelsPerNotch is how far one notch of the wheel sinks into the tree.
const levelsPerNotch = 0.25

// Place shows the pane, and takes its input.
func (p *Tree) Place(box canvas.Rect) {
	u, s := p.ui, p.session
	r := u.Interact(TreeID, box, "The tree: arrow keys select, + and − zoom")
	p.steer(box, r)

	f := still(only(s.Frame(), figure.Node))
	f.Scene.View = scene.Tree
	f.Scene.Tree = scene.TreeCamera(p.camera())
	f.Scene.Color, f.Scene.Panel = "", ""
	f.Scene.CutAt = 0
	p.placeView(u, s, TreeID, box, f)
	u.FocusRing(r, box.Inset(4, 4))
	if !s.Present {
		p.buttons(box)
	}
}

func (p *Tree) steer(box canvas.Rect, r widget.Response) {
	u, s := p.ui, p.session
	factor := s.Frame().Magnification(box)
	layout := tree.Measure(box.Scale(1 / factor))
	across := func(at canvas.Point) float64 { return (at.X - box.Center().X) / (layout.Width * factor) }
	pointer, target := u.Event.Pointer, p.point(u, s, r)
	switch {
	case r.Dragging && pointer != r.From:
		// Dragging up sinks into the tree, so the node that is held stays held.
		p.move(across(r.From), across(pointer), (r.From.Y-pointer.Y)/(layout.Row*factor))
	case r.Hovered && u.Event.Wheel != 0:
		p.move(across(pointer), across(pointer), levelsPerNotch*s.Spin(u.Event.Wheel))
	case r.Clicked && target.Kind == figure.Node:
		s.Select(target.Fraction)
	}
}

// move follows a gesture at once, ending any flight.
func (p *Tree) move(from, to, levels float64) {
	p.session.Follow(p.camera().Move(from, to, levels).Store(p.session.Scene()))
}

// Zoom sinks into the tree by some steps of a key.
func (p *Tree) Zoom(steps float64) { p.move(0, 0, steps/2) }

// buttons stand at the side, where the opening tree has no nodes.
func (p *Tree) buttons(box canvas.Rect) {
	const size = widget.ButtonSize
	u, s := p.ui, p.session
	corner := canvas.Rect{X: box.X + box.W - size - 6, Y: box.Y + box.H - size - 6, W: size, H: size}
	if tree.Of(s.Scene()) != tree.Root() {
		both := canvas.Rect{X: corner.X, Y: corner.Y - size, W: size, H: 2 * size}
		u.Container("tree buttons", both)
		if u.IconButton("tree reset", both.CutTop(size), widget.Target, "Back to the top of the tree") {
			s.Propose(tree.Root().Store(s.Scene()), "")
		}
	}
	expander(u, s, TreeID, corner, scene.Tree)
}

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
	cachedFigure
	ui      *widget.UI
	session *session.Session

	// anchor is the node that the scroll under way began on, if any. It stays under the pointer.
	anchor engine.Fraction
	// outward counts the notches by which the scroll under way has zoomed out.
	outward float64
	// clicked is where the pointer made its last click, until it moves.
	clicked canvas.Point
	drag    selectionDrag
	// camera is the scene's camera when the pane was last placed.
	camera scene.TreeCamera
	// places holds the nodes of the map on which the marker was last shown. A morph shows it in every frame.
	places       nodePlaces
	marked       tree.Map
	markedFactor float64
}

func NewTree(u *widget.UI, s *session.Session) *Tree { return &Tree{ui: u, session: s} }

// Advance tells a drag of the selection how long this frame is.
func (p *Tree) Advance(seconds float64) {
	seconds = min(seconds, session.MaxStep)
	p.drag.seconds, p.drag.reach = seconds, linksPerSecond*seconds
	if !p.ui.Busy() {
		p.drop() // This ends the drag even if the pane is no longer placed.
	}
}

// Moving reports whether a drag of the selection goes on with no more input.
func (p *Tree) Moving() bool { return p.drag.sliding }

// Place shows the pane, and takes its input.
func (p *Tree) Place(box canvas.Rect) {
	u, s := p.ui, p.session
	p.resize(box)
	r := u.Interact(TreeID, box, "The tree: arrow keys select, + and − zoom. Drag the chosen fraction along a line")
	p.handleInput(r)

	f := s.Frame(session.TreeKey(s.Scene()), figure.Node)
	m, factor := s.Tree()
	if !f.Scene.Classic {
		f.Scene.Tree = scene.TreeCamera(m.Camera)
	}
	p.placeView(u, s, TreeID, box, box, f)
	p.showMarker(m, factor)
	u.FocusRing(r, box.Inset(4, 4))
	if !s.Presenting {
		p.buttons()
	}
}

// resize gives the tree its box. If the box has changed size and the camera has not moved, it adjusts the camera to the
// new box.
func (p *Tree) resize(box canvas.Rect) {
	s := p.session
	now := s.Scene()
	carries := now.Tree == p.camera && now.Tree != (scene.TreeCamera{}) && !now.Classic
	if carries && !s.TreeBox.Empty() && !box.Empty() && (box.W != s.TreeBox.W || box.H != s.TreeBox.H) {
		before, _ := s.TreeMap(now)
		s.TreeBox = box
		after, _ := s.TreeMap(now)
		s.MoveTree(after.Carried(before))
	}
	s.TreeBox, p.camera = box, s.Scene().Tree
}

func (p *Tree) handleInput(r widget.Response) {
	u, s := p.ui, p.session
	m, factor := p.session.Tree()
	pointer, target := u.Event.Pointer, p.hover(u, s, r)
	if target.Kind != figure.Node || r.Dragging {
		u.SetCursor(r, widget.Move)
	}
	if r.Clicked {
		p.clicked = pointer
	}
	if pointer != p.clicked || u.Event.Wheel != 0 {
		p.clicked = canvas.Point{}
	} else if r.Hovered && target.Fraction != s.Scene().Fraction() {
		s.SetHover(figure.Target{}) // The tree has moved under a still pointer, so the user is not pointing at this node.
	}
	if r.Pressed {
		selection := figure.Target{Kind: figure.Node, Fraction: s.Scene().Fraction()}
		p.beginDrag(nodePlacesOf(m, factor, minTargetOpacity), target == selection)
	}
	switch {
	case r.Dragging && p.drag.active:
		p.dragSelection(m, factor)
	case r.Dragging && pointer != r.From:
		p.session.MoveTree(m.Pan(pointer.Sub(r.From).Scale(1 / factor)))
	case r.Hovered && u.Event.Wheel != 0:
		if !s.Scrolling() {
			p.anchor, p.outward = target.Fraction, 0
		}
		p.scroll(m, pointer.Scale(1/factor), s.Scroll(u.Event.Wheel))
	case r.DoubleClicked:
		p.flyIn(pointer)
	case r.Clicked && target.Kind == figure.Node:
		s.Select(target.Fraction)
	}
	if !r.Held {
		p.drop()
	}
}

// flyIn zooms in by one level about a point, with a flight. A node there stays there.
func (p *Tree) flyIn(at canvas.Point) {
	s := p.session
	m, factor := s.TreeMap(s.Scene())
	at = at.Scale(1 / factor)
	camera := m.Dive(at, 1)
	for _, place := range m.Places() {
		if place.Opacity > minTargetOpacity && place.Box().Contains(at) {
			camera = m.Magnify(place, at, 1)
		}
	}
	s.Propose(s.WithTree(s.Scene(), camera), "")
}

// showTop flies back to the top of the tree.
func (p *Tree) showTop() {
	s := p.session
	m, _ := s.TreeMap(s.Scene())
	s.Propose(s.WithTree(s.Scene(), m.Home(tree.Root().Node)), "")
}

// Commands returns the menu for what is under the pointer.
func (p *Tree) Commands() (commands []widget.Command) {
	at := p.ui.Event.Pointer
	if target := figure.Pick(p.Hits, at, false); target.Kind == figure.Node {
		show := func() { p.session.Select(target.Fraction) }
		commands = append(commands, widget.Command{Label: "Show " + target.Fraction.String(), Do: show})
	}
	return append(commands,
		widget.Command{Label: "Zoom in here", Do: func() { p.flyIn(at) }},
		widget.Command{Label: "Back to the top", Do: p.showTop})
}

// The wheel zooms the tree by levelsPerNotch. After steadyNotches of zooming out it accelerates, so that about thirty
// notches reach the top from any node. A trackpad has its own momentum, so it is not accelerated.
const (
	levelsPerNotch = 0.25
	steadyNotches  = 11
	acceleration   = 2.0
)

func (p *Tree) scroll(m tree.Map, pointer canvas.Point, notches float64) {
	p.outward = max(0, p.outward-notches)
	if notches > 0 || p.ui.Event.Smooth {
		p.outward = 0
	}
	levels := levelsPerNotch * notches
	if p.outward > steadyNotches {
		p.session.MoveTree(m.Dive(pointer, levels*math.Pow(acceleration, min(p.outward-steadyNotches, 20))))
		return
	}
	atTop := notches < 0 && m.Camera.Level() == 0
	for _, place := range m.Places() {
		// Zoom about the anchor only if the pointer is on the node itself. It may have been on another label for that node,
		// such as the breadcrumb's, or it may have moved away.
		if place.Fraction == p.anchor && place.Box().Inset(-6, -6).Contains(pointer) && !atTop {
			p.session.MoveTree(m.Magnify(place, pointer, levels))
			return
		}
	}
	p.session.MoveTree(m.Dive(pointer, levels))
}

// Zoom zooms into the tree about its middle, by a number of key presses.
func (p *Tree) Zoom(steps float64) {
	m, factor := p.session.Tree()
	p.session.MoveTree(m.Dive(p.session.TreeBox.Center().Scale(1/factor), steps/2))
}

// buttons places the pane's buttons, at the end of the breadcrumb.
func (p *Tree) buttons() {
	const size = widget.ButtonSize - 2
	u, s := p.ui, p.session
	m, factor := s.TreeMap(s.Scene())
	bar := canvas.Around(s.TreeBox.At(0.5, 0).Add(canvas.Point{Y: 14 * factor}), s.TreeBox.W-12, size)
	expand := bar.CutRight(size)
	top := m.Home(tree.Root().Node)
	face := widget.Face{Icon: widget.Top, Flat: true, Disabled: m.Camera == top}
	if u.Button("tree reset", bar.CutRight(size), face, "Back to the top of the tree") {
		p.showTop()
	}
	expandButton(u, s, TreeID, expand, scene.Tree)
}

package pane

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

const (
	barHeight = 36
	tabCount  = 4 // the number of views that have a tab when Maths is on; the rest are in the picker
)

// Panel is the third pane: its tabs, its figure, and that figure's controls.
type Panel struct {
	cachedFigure
	ui       *widget.UI
	session  *session.Session
	template templateDraft
	// held is the kind of thing that the pointer was pressed on. A drag moves the cut or the walker, or else the figure.
	held figure.Kind
}

func NewPanel(u *widget.UI, s *session.Session) *Panel { return &Panel{ui: u, session: s} }

// Place shows the pane, and takes its input.
func (p *Panel) Place(box canvas.Rect) {
	u, s := p.ui, p.session
	if !s.Presenting {
		p.tabs(box.CutTop(barHeight))
	}
	view := session.PanelOf(s.Scene())
	placeControls := p.controlsOf(view)
	var controls canvas.Rect
	if placeControls != nil {
		controls = box.CutBottom(barHeight)
	}
	title, hint := figure.Describe(view)
	r := u.Interact(PanelID, box, title+": "+hint)
	p.handleInput(box, r)

	hoverable := []figure.Kind{figure.Edge, figure.Count, figure.Variant, figure.Middle, figure.Sectors, figure.Ancestor}
	if figure.TraitsOf(view).Ancestral {
		hoverable = append(hoverable, figure.Node)
	}
	f := s.Frame(session.PanelKey(s.Scene()), hoverable...)
	p.placeView(u, s, PanelID, box, p.placeJourneyTiling(box, f), f)
	u.FocusRing(r, box.Inset(4, 4))
	if f.Scene.Detail != (scene.Detail{}) {
		corner := canvas.Around(box.At(1, 0).Add(canvas.Point{X: -52, Y: 44}), 88, 24)
		if u.Button("panel reset", corner, widget.Face{Text: "Show all"}, "Zoom out to the whole figure (0)") {
			s.Look(func(next *scene.Scene) { next.Detail = scene.Detail{} })
		}
	}
	if placeControls != nil {
		u.Fill("view controls", controls, u.Theme.Panel)
		placeControls(&widget.RowLayout{Rect: controls.Inset(8, 5), Gap: 4})
	}
}

// handleInput acts on the kind of thing under the pointer, whichever view drew it.
func (p *Panel) handleInput(box canvas.Rect, r widget.Response) {
	u, s := p.ui, p.session
	target := p.hover(u, s, r)
	if r.Pressed {
		p.held = target.Kind
	}
	pointer := u.Event.Pointer
	clickable := slices.Contains(clickableKinds, target.Kind)
	switch draggable := target.Kind == figure.Vertex || target.Kind == figure.Walker; {
	case r.Dragging || draggable || !clickable && s.Scene().Detail != (scene.Detail{}):
		u.SetCursor(r, widget.Move)
	case !clickable:
		u.SetCursor(r, widget.Arrow)
	}
	dx, dy := u.Arrows(r)
	switch {
	case r.Held && p.held == figure.Vertex:
		p.cutAt(figure.Pick(p.Hits, pointer, true).Index)
	case r.Held && p.held == figure.Walker:
		p.walk(r)
	case r.Dragging:
		p.move(box, r.From, pointer, 0)
	case r.Hovered && u.Event.Wheel != 0:
		p.move(box, pointer, pointer, s.Scroll(u.Event.Wheel)*math.Log2(zoomPerNotch))
	case r.DoubleClicked && !clickable:
		p.move(box, pointer, pointer, math.Log2(zoomPerDoubleClick))
	case dx != 0 || dy != 0:
		p.move(box, box.Center().Add(canvas.Point{X: float64(dx), Y: float64(dy)}.Scale(panPerStep)), box.Center(), 0)
	}
	if !r.Clicked || r.Dragging {
		return
	}
	switch target.Kind {
	case figure.Parent:
		s.Select(target.Fraction)
	case figure.Count:
		p.showCount(target.Index, "")
	case figure.Sectors:
		p.toggleSectors(target.Index)
	case figure.Middle:
		s.Propose(s.Scene().WithMiddle(figure.MiddleAt(target.Index)), "")
	case figure.Variant:
		s.Propose(s.Scene().WithVariant(engine.Variants()[target.Index]), "")
	}
}

// clickableKinds are the parts of a figure on which a click does something.
var clickableKinds = []figure.Kind{figure.Parent, figure.Count, figure.Sectors, figure.Middle, figure.Variant}

// Commands returns the menu for the point under the pointer.
func (p *Panel) Commands() (commands []widget.Command) {
	s, at := p.session, p.ui.Event.Pointer
	if session.PanelOf(s.Scene()).Plays() {
		commands = append(commands, widget.Command{Label: "Play from the start", Do: s.PlayFromStart})
	}
	zoom := func() { p.move(p.box, at, at, math.Log2(zoomPerDoubleClick)) }
	return append(commands, widget.Command{Label: "Zoom in here", Do: zoom})
}

// walk pauses the film on the arms, and takes its walker as far round the centre as the pointer has gone.
func (p *Panel) walk(r widget.Response) {
	pivot := slices.IndexFunc(p.Hits, func(h figure.Hit) bool { return h.Kind == figure.Pivot })
	if pivot < 0 || !r.Dragging {
		p.session.Pause()
		return
	}
	center := p.Hits[pivot].Box.Center()
	from, to := r.From.Sub(center), p.ui.Event.Pointer.Sub(center)
	turns := -math.Atan2(from.Cross(to), from.Dot(to)) / (2 * math.Pi) // The screen's y is down.
	p.session.Scrub(figure.ArmsWalked(p.session.Scene().Progress, turns))
}

// move pans the figure so that the point at from arrives at to, and zooms it by a number of doublings.
func (p *Panel) move(box canvas.Rect, from, to canvas.Point, doublings float64) {
	old := p.session.Scene().Detail
	next := scene.Detail{Zoom: max(0, min(scene.MaxDetail, old.Zoom+doublings))}
	before := from.Sub(box.Center()).Scale(math.Exp2(-old.Zoom))
	after := to.Sub(box.Center()).Scale(math.Exp2(-next.Zoom))
	next.X = max(-0.5, min(0.5, old.X+(before.X-after.X)/max(box.W, 1)))
	next.Y = max(-0.5, min(0.5, old.Y+(before.Y-after.Y)/max(box.H, 1)))
	if next.Zoom < 1e-9 && doublings < 0 {
		next = scene.Detail{} // zooming out ends at the whole figure
	}
	p.session.Look(func(s *scene.Scene) { s.Detail = next })
}

// Zoom magnifies the figure about its middle, by a number of key presses.
func (p *Panel) Zoom(steps float64) {
	p.move(p.box, p.box.Center(), p.box.Center(), steps*math.Log2(zoomPerStep))
}

// Open shows a view in the panel, and plays it.
func (p *Panel) Open(view scene.View) {
	s := p.session
	s.Look(func(next *scene.Scene) {
		next.Panel, next.Detail = view, scene.Detail{}
		if s.View() != scene.Overview {
			next.View = view
		}
	})
	s.Backward = false
	s.Replay()
}

// ViewChoices returns views as the entries of a list.
func ViewChoices(views []scene.View) (choices []widget.Choice) {
	for _, v := range views {
		title, hint := figure.Describe(v)
		choices = append(choices, widget.Choice{Label: title, Tooltip: hint})
	}
	return choices
}

func (p *Panel) tabs(box canvas.Rect) {
	u := p.ui
	u.Fill("tabs", box, u.Theme.Panel)
	row := widget.RowLayout{Rect: box.Inset(6, 4), Gap: 2}
	expand := row.Last(widget.ButtonSize)
	views := scene.Panels()
	chosen := slices.Index(views, session.PanelOf(p.session.Scene()))
	choices := ViewChoices(views)
	count := 0
	if p.session.Preferences.Notation {
		count = tabCount
		if i := u.RadioGroup("tab", row.Next(232), choices[:count], chosen); i >= 0 {
			p.Open(views[i])
		}
	}
	more := widget.Face{Text: "More views", Icon: widget.Chevron, Flat: true, On: count > 0 && chosen >= count}
	if chosen >= count {
		more.Text = choices[chosen].Label
	}
	width := min(math.Floor(u.Text().Width(more.Text))+36, row.W)
	if u.Button("more", row.Next(width), more, "Other views, listed by the question that each answers") {
		u.Open(&widget.Dialog{Title: "Views", Width: 720, Height: 760, Place: p.placePicker})
	}
	expandButton(u, p.session, PanelID, expand, views[chosen])
	if p.session.View() == scene.Arms && row.W > 130 {
		if u.Button("leave arms", row.Last(126), widget.Face{Text: "Back to the tiling"}, "Show all three panes (Esc)") {
			p.session.SetView(scene.Overview)
		}
	}
}

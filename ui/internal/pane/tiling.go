package pane

import (
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// Tiling is the pane of the endless tiling. What it has drawn is its legend.
type Tiling struct {
	drawn
	// BesideSplice is set while the panel shows too. Then a new tiling waits for its splice to play.
	BesideSplice bool
	Styling      Styling

	ui      *widget.UI
	session *session.Session
	area    canvas.Rect
	turning bool // the drag rotates the picture
	flight  flight
	// edited is a point of the plane by the edge that has the editor's handles.
	edited  engine.Point
	passage passage
	// dragged is the slider's value while it is held, where a morph is too slow to follow.
	dragged *float64
	// single is the outline of a tile that was flown to, in the scene singleIn.
	single   []engine.Point
	singleIn scene.Scene
	// blank is why the picture of blankIn is one flat colour, if it is.
	blank   plane.Blank
	blankIn sighting
	// colored is the scene whose unused colours the user has been told of, and unused says which.
	colored coloredBy
	unused  string
	// stirred is how much longer, in a presentation, the pointer counts as moving from where it was.
	stirred float64
	pointer canvas.Point
}

// NewTiling returns the pane.
func NewTiling(u *widget.UI, s *session.Session) *Tiling { return &Tiling{ui: u, session: s} }

// Advance moves the pane's clocks on. A jump through the tree waits for the tree's own flight.
func (p *Tiling) Advance(seconds float64, treeFlies bool) {
	seconds = min(seconds, session.LongestStep)
	p.flight.gone += seconds
	p.stirred -= seconds
	if treeFlies && p.Jumping() {
		seconds = 0
	}
	p.passage.advance(p.session, seconds, p.BesideSplice)
}

// Moving reports whether the picture changes by the pane's own clocks.
func (p *Tiling) Moving() bool {
	return p.flying() || p.passage.underWay() || p.passage.glowing() || p.stirred > 0
}

// tilingFrame returns the frame of the tiling. While a parent is pointed at
// anywhere, its arms show in its own full colour.
func (p *Tiling) tilingFrame() figure.Frame {
	f := p.session.Frame()
	flown := p.flown()
	s := &f.Scene
	s.Center, s.Span, s.Rotate = flown.Center, flown.Span, flown.Rotate
	before := *s
	left, right, ok := s.Fraction().Parents()
	ok = ok && (!p.travelling() || p.passage.waiting)
	if ok && f.Hover.Fraction == left {
		s.Color, s.Palette = scene.ArmsCCW, "#285ac8,#f3f7fe,#86abef"
	} else if ok && f.Hover.Fraction == right {
		s.Color, s.Palette = scene.ArmsCW, "#dc781e,#fff8ee,#f6bd7f"
	}
	if *s != before {
		s.Deal, s.Paint = "", ""
		s.Pin = [2]float64{}
		// The other family would frame itself otherwise.
		if picture, ok := p.picture(before); ok {
			*s = picture.Camera(p.area).Store(*s)
		}
	}
	f.Hover = figure.Target{}
	f.Scene = forTiling(f.Scene)
	return f
}

// forTiling returns a scene without what belongs to other panes. The window cannot be transparent.
func forTiling(s scene.Scene) scene.Scene {
	s = unplayed(s)
	s.Panel, s.CutAt = "", 0
	if s.Background == "none" {
		s.Background = ""
	}
	return s
}

// Place shows the pane, and takes its input. Unless pointing is set, the pointer
// lights no arm. Offers may take some of the room for messages.
func (p *Tiling) Place(box canvas.Rect, pointing bool, offers func(room *canvas.Rect)) {
	u, s := p.ui, p.session
	bars, box := p.cutBars(box)
	message := p.topBar(bars.top)
	if !s.Present {
		p.morphStrip(bars.morph)
	}
	pointing = p.stirs() && pointing
	p.area = box
	r := u.Interact(TilingID, box, "The tiling: arrow keys pan, + and − zoom, Enter pins the arm in the middle")
	p.pinch(r)
	p.steer(r)
	f, sight := p.pass()
	picture, err := s.Painter.Planes.Picture(f.Scene, f.Ease)
	if err != nil || box.Empty() {
		explain := func(c canvas.Canvas) { new(figure.Painter).Draw(c, box, scene.Tiling, f) }
		widget.Add(u, widget.Layer{ID: TilingID, Box: box, Opaque: true, Paint: explain}, f)
		return
	}

	// The tile under the pointer is named, and else the pinned one.
	tile, named := picture.TileAt(engine.Point{X: f.Scene.Pin[0], Y: f.Scene.Pin[1]})
	named = named && f.Scene.Pin != [2]float64{}
	if pointing && r.Hovered && !r.Dragging && !s.Spinning() && !p.flying() && !p.travelling() {
		tile, named = picture.TileAt(picture.Camera(box).ToPlane(box, u.Event.Pointer))
		if named {
			picture.Point(tile)
		}
	}
	if f.Scene.Morph != 0 {
		picture.Glow = p.passage.glow
	}
	addTiles(u, box, picture, f)
	p.outlineSingle(picture, f)
	addFading(u, box, &s.Painter.Planes, sight, 0)
	if !p.flying() && (!p.travelling() || p.passage.waiting) {
		p.loupe(picture, f, pointing && r.Hovered && !r.Dragging)
	}
	p.editEdge(picture)
	u.FocusRing(r, box.Inset(4, 4))
	foot := bars.foot
	p.scaleBar(picture, &foot)
	p.legend(foot)
	p.hint(picture, f, &message)
	if !message.Empty() {
		offers(&message)
	}
	p.tellOfUnusedColors()
	var names []string
	if named {
		names = nameTile(picture, tile)
	}
	p.readout(bars.readout, names)
}

// stirs reports whether the pointer is to be heeded. In a presentation, one at rest is not.
func (p *Tiling) stirs() bool {
	const heeded = 2 // seconds
	present := p.session.Present
	if present && p.pointer != p.ui.Event.Pointer {
		p.stirred = heeded
	}
	p.pointer = p.ui.Event.Pointer
	return !present || p.stirred > 0
}

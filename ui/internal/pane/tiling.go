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

// Tiling is the pane of the endless tiling. Its cachedFigure is the legend.
type Tiling struct {
	cachedFigure
	Styling Styling
	Crop    Crop

	ui      *widget.UI
	session *session.Session
	area    canvas.Rect
	turning bool // the drag rotates the picture
	// pinBeforeClick is the pin that the last click replaced. A double click puts it back.
	pinBeforeClick [2]float64
	// edited is a point of the plane. The edge nearest to it has the editor's handles.
	edited engine.Point
	// dragged is the Morph slider's value while it is held, if the morph is too slow to follow it.
	dragged *float64
	// outlined is the outline of the tile that was flown to, in the scene outlinedIn.
	outlined   []engine.Point
	outlinedIn scene.Scene
	// blank says why the picture is one flat colour, if it is. unlabelled is set if its labels do not fit. Both are slow
	// to compute, so they are cached, with hintedIn as the key.
	blank      plane.Blank
	unlabelled bool
	hintedIn   hintKey
	// legendBox is the legend's box, as it was measured for legendIn.
	legendBox canvas.Rect
	legendIn  legendPlace
	// colored is the colouring whose unused colours the user has been told of, and unused lists them.
	colored colorKey
	unused  string
	// activeSeconds is how much longer the pointer counts as active in a presentation. pointer is its last position.
	activeSeconds float64
	pointer       canvas.Point
}

func NewTiling(u *widget.UI, s *session.Session) *Tiling { return &Tiling{ui: u, session: s} }

// Advance counts how long the pointer has been still.
func (p *Tiling) Advance(seconds float64) { p.activeSeconds -= min(seconds, session.MaxStep) }

// Moving reports whether an arm that is lit in a presentation has yet to go out.
func (p *Tiling) Moving() bool { return p.activeSeconds > 0 }

// Place shows the pane, and takes its input. Unless pointing is set, the pointer lights no arm.
// It calls offers with the part of the top bar that is free for a message, if there is any.
func (p *Tiling) Place(box canvas.Rect, pointing bool, offers func(area canvas.Rect)) {
	u, s := p.ui, p.session
	bars, box := p.cutBars(box)
	var message canvas.Rect
	if !bars.top.Empty() {
		message = p.topBar(bars.top)
	}
	if !bars.morph.Empty() {
		p.morphControls(bars.morph)
	}
	pointing = p.pointerActive() && pointing
	p.area = box
	r := u.Interact(TilingID, box, "The tiling: arrow keys pan, + and − zoom, Enter highlights the arm in the middle")
	p.pinch(r)
	p.handleInput(r)
	shown := s.Tiling()
	shown.Scene, shown.Over = p.uncropped(shown.Scene), p.uncropped(shown.Over)
	f := s.Frame(shown.Scene)
	f.Ease = s.Ease()
	f.Scene.Theme = shown.Scene.Theme // The picture is the user's, whatever the system's theme.
	key := tilesKey{scene: f.Scene, ease: f.Ease}
	picture, err := s.Painter.Planes.Picture(f.Scene, f.Ease)
	if err != nil || box.Empty() {
		explain := func(c canvas.Canvas) { new(figure.Painter).Draw(c, box, scene.Tiling, f) }
		widget.Add(u, widget.Layer{ID: TilingID, Box: box, Opaque: true, Paint: explain}, f)
		return
	}

	// The tile under the pointer is named, or else the pinned tile.
	var tile engine.Tile
	named := false
	if pin := f.Scene.Pin; pin != [2]float64{} {
		tile, named = picture.TileAt(engine.Point{X: pin[0], Y: pin[1]})
	}
	if pointing && r.Hovered && !r.Dragging && !s.Scrolling() && s.AtRest() {
		tile, named = picture.TileAt(picture.Camera(box).ToPlane(box, u.Event.Pointer))
		if named {
			pointAt(picture, tile, f.Scene)
		}
	}
	addTiles(u, box, picture, key)
	p.outlineTile(picture, key)
	p.hoveredArms(picture, key)
	addAnnotations(u, box, picture, key)
	addFading(u, box, s, shown)
	p.dimOutsideCrop()
	if s.AtRest() && p.Crop == (Crop{}) {
		p.loupe(picture, key, pointing && r.Hovered && !r.Dragging)
	}
	p.editEdge(picture)
	u.FocusRing(r, box.Inset(4, 4))
	if foot := bars.foot; !foot.Empty() {
		if p.session.Preferences.Notation {
			p.scaleBar(picture, &foot)
		}
		p.legend(foot)
	}
	p.hint(picture, key, &message)
	if !message.Empty() {
		offers(message)
	}
	p.reportUnusedColors()
	var names []string
	if named {
		names = nameTile(picture, tile)
	}
	p.readout(bars.readout, names)
}

// pointAt highlights the arm of a tile. In a palette that the user has chosen, the arm keeps its hue and only gets
// darker or lighter. But a pinned arm must look as it does in an export, and both highlights share one colour, so the
// usual colour stays while there is a pin.
func pointAt(picture *plane.Picture, tile engine.Tile, s scene.Scene) {
	picture.Point(tile)
	if s.Palette == "paper" || s.Palette == "night" || s.Pin != [2]float64{} || s.Morph != 0 {
		return
	}
	colors := picture.Coloring.Colors
	if s.Color == scene.ArmsCCW || s.Color == scene.ArmsCW {
		colors = []canvas.Color{colors[picture.Class(tile)]}
	}
	brightness := 0.0
	for _, c := range colors {
		brightness += (0.3*float64(c.R) + 0.6*float64(c.G) + 0.1*float64(c.B)) / 255 / float64(len(colors))
	}
	picture.Lit.Color = canvas.Color{R: 255, G: 255, B: 255, A: 90}
	if brightness > 0.6 {
		picture.Lit.Color = canvas.Color{A: 75}
	}
}

// pointerActive reports whether the pointer may light an arm. In a presentation, a pointer at rest may not.
func (p *Tiling) pointerActive() bool {
	const idleAfter = 2 // seconds
	present := p.session.Presenting
	if present && p.pointer != p.ui.Event.Pointer {
		p.activeSeconds = idleAfter
	}
	p.pointer = p.ui.Event.Pointer
	return !present || p.activeSeconds > 0
}

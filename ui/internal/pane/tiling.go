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
	Styling Styling

	ui      *widget.UI
	session *session.Session
	area    canvas.Rect
	turning bool // the drag rotates the picture
	// edited is a point of the plane by the edge that has the editor's handles.
	edited engine.Point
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

// Advance counts how long the pointer has been still.
func (p *Tiling) Advance(seconds float64) { p.stirred -= min(seconds, session.LongestStep) }

// Moving reports whether an arm that is lit in a presentation has yet to go out.
func (p *Tiling) Moving() bool { return p.stirred > 0 }

// Place shows the pane, and takes its input. Unless pointing is set, the pointer
// lights no arm. Offers may take some of the room for messages.
func (p *Tiling) Place(box canvas.Rect, pointing bool, offers func(room *canvas.Rect)) {
	u, s := p.ui, p.session
	bars, box := p.cutBars(box)
	var message canvas.Rect
	if !bars.top.Empty() {
		message = p.topBar(bars.top)
	}
	if !bars.morph.Empty() {
		p.morphStrip(bars.morph)
	}
	pointing = p.stirs() && pointing
	p.area = box
	r := u.Interact(TilingID, box, "The tiling: arrow keys pan, + and − zoom, Enter pins the arm in the middle")
	p.pinch(r)
	p.steer(r)
	sight := s.Tiling()
	f := frameOf(s, sight.Scene)
	key := tilesKey{scene: f.Scene, ease: f.Ease}
	picture, err := s.Painter.Planes.Picture(f.Scene, f.Ease)
	if err != nil || box.Empty() {
		explain := func(c canvas.Canvas) { new(figure.Painter).Draw(c, box, scene.Tiling, f) }
		widget.Add(u, widget.Layer{ID: TilingID, Box: box, Opaque: true, Paint: explain}, f)
		return
	}

	// The tile under the pointer is named, and else the pinned one.
	tile, named := picture.TileAt(engine.Point{X: f.Scene.Pin[0], Y: f.Scene.Pin[1]})
	named = named && f.Scene.Pin != [2]float64{}
	if pointing && r.Hovered && !r.Dragging && !s.Spinning() && s.Quiet() {
		tile, named = picture.TileAt(picture.Camera(box).ToPlane(box, u.Event.Pointer))
		if named {
			picture.Point(tile)
		}
	}
	addTiles(u, box, picture, key)
	p.outlineSingle(picture, key)
	p.pointedArms(picture, key)
	addFading(u, box, &s.Painter.Planes, sight)
	if s.Quiet() {
		p.loupe(picture, key, pointing && r.Hovered && !r.Dragging)
	}
	p.editEdge(picture)
	u.FocusRing(r, box.Inset(4, 4))
	if foot := bars.foot; !foot.Empty() {
		if p.session.Notation {
			p.scaleBar(picture, &foot)
		}
		p.legend(foot)
	}
	p.hint(picture, key, &message)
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

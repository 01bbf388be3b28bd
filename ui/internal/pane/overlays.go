package pane

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// outlineTile marks the tile that was flown to, for as long as the tiling is the same.
func (p *Tiling) outlineTile(picture *plane.Picture, key tilesKey) {
	now := session.TilingKey(p.session.Scene())
	moved := now.Center != p.outlinedIn.Center || now.Span != p.outlinedIn.Span || now.Rotate != p.outlinedIn.Rotate
	if moved || now.Layout(key.ease) != p.outlinedIn.Layout(0) {
		p.outlined = nil
	}
	if p.outlined == nil {
		return
	}
	points := transformed(p.outlined, picture.Camera(p.area).ToBox(p.area))
	paint := func(c canvas.Canvas) {
		paper := palette.Light().Paper
		c.Path(points, canvas.Style{Stroke: canvas.Fade(paper, 0.85), Width: 8, Closed: true})
		c.Path(points, canvas.Style{Fill: paper, Stroke: palette.TileInk(), Width: 2})
	}
	widget.Add(p.ui, widget.Layer{ID: "one tile outline", Box: p.area, Paint: paint}, key)
}

// hoveredArms draws the arms of a parent that the pointer rests on, as lines in that parent's colour.
func (p *Tiling) hoveredArms(picture *plane.Picture, key tilesKey) {
	clockwise, opacity := p.session.HoveredArms()
	if opacity == 0 {
		return
	}
	theme, box := palette.Light(), p.area // tiles have their own colours, in either theme
	ink := theme.Left
	if clockwise {
		ink = theme.Right
	}
	paint := func(c canvas.Canvas) {
		picture.DrawArms(c, box, clockwise, canvas.Pen(theme.Paper, 4.6), canvas.Pen(ink, 2.6))
	}
	layer := widget.Layer{ID: "pointed arms", Box: box, Paint: paint, Faded: 1 - opacity}
	widget.Add(p.ui, layer, struct {
		tilesKey
		clockwise bool
	}{key, clockwise})
}

// hintKey is all that decides whether a picture is blank, or lacks its labels.
type hintKey struct {
	key tilesKey
	box canvas.Rect
}

// hint says why the picture is blank, with a button that brings the tiles back into view. If the picture is not blank,
// it may show a smaller hint in the box message, and then shrinks that box to nothing.
func (p *Tiling) hint(picture *plane.Picture, key tilesKey, message *canvas.Rect) {
	u := p.ui
	if !p.session.AtRest() {
		return
	}
	if now := (hintKey{key, p.area}); now != p.hintedIn {
		p.blank, p.hintedIn = picture.Blank(p.area), now
		p.unlabelled = p.blank == plane.NotBlank && picture.LacksLabels(p.area)
	}
	text, label, back := "The tiles are too small to see from here.", "Reset the view", p.ResetCamera
	switch p.blank {
	case plane.TooNear:
		text, label, back = "This is the inside of one tile.", "Show all of it", p.ShowTile
	case plane.Outside:
		text = "The tiles are out of view."
	case plane.TooFar:
		if picture.SpiralSpan() > 0 && key.scene.Rows == 0 {
			label, back = "Show the spiral", p.ShowSpiral
		}
	default:
		p.labelHint(picture, message)
		return
	}
	box := canvas.Around(p.area.Center(), 270, 82)
	u.Container("blank", box)
	box = box.Inset(12, 10)
	u.Label("blank", box.CutTop(26), 0.5, widget.TextSize, text)
	if u.Button("way back", box.CutBottom(30).Inset(50, 0), widget.Face{Text: label, Primary: true}, label) {
		back()
	}
}

// labelHint explains missing labels, or bands that could be miscounted as arms.
func (p *Tiling) labelHint(picture *plane.Picture, area *canvas.Rect) {
	if merged := picture.MergedArms(); merged != nil && !p.session.Presenting {
		p.offerToPartArms(area)
		return
	}
	var text string
	switch {
	case p.session.Scene().StopsShort() != "":
		text = session.Capitalize(p.session.Scene().StopsShort())
	case p.unlabelled && p.session.Scene().Labels == "arm":
		text = "Too many arms to number"
	case p.unlabelled:
		text = "Zoom in to see the tiles' labels"
	case picture.Bands() > 0:
		text = fmt.Sprintf("%d arms, grouped into %d bands", picture.Lit.Count, picture.Bands())
	default:
		return
	}
	box, text := area.CutLeft(area.W).Inset(6, 0), "{m:"+text+"}"
	size := math.Round(max(widget.TextSize, box.H/3.4))
	if p.ui.Text().Sized(size).Width(text)*0.85 <= box.W {
		p.ui.Label("label hint", box, 0, size, text)
	} else {
		p.ui.Paragraph("label hint", box.Inset(0, -1), 10, text) // on two lines
	}
}

// offerToPartArms says that the order of the user's colours merges two arms, beside a button that mends it.
func (p *Tiling) offerToPartArms(area *canvas.Rect) {
	const text = "{a:Two arms of one colour touch.}"
	u, box := p.ui, area.CutLeft(area.W).Inset(6, 0)
	u.Label("merged arms", box.CutLeft(min(math.Ceil(u.Text().Width(text))+10, box.W/2)), 0, widget.TextSize, text)
	const tooltip = "Rearrange the same colours so that neighbouring arms differ"
	if u.Button("part arms", box.CutLeft(min(box.W, 124)), widget.Face{Text: "Rearrange colours"}, tooltip) {
		p.session.Propose(p.session.Scene().WithDeal(scene.DealAuto), "")
	}
}

// colorKey is what decides which colours of a palette are used.
type colorKey struct {
	layout        engine.Layout
	color         scene.Coloring
	palette, deal string
}

// reportUnusedColors says which of the user's colours are left out, once a gesture has changed them.
func (p *Tiling) reportUnusedColors() {
	s := p.session.Scene()
	s.Morph = 0
	now := colorKey{layout: s.Layout(0), color: s.Color, palette: s.Palette, deal: s.Deal}
	if now == p.colored || p.ui.Busy() {
		return
	}
	p.colored = now
	picture, err := p.session.Picture(s)
	if err != nil || picture.UnusedColors() == p.unused {
		return
	}
	p.unused = picture.UnusedColors()
	if p.unused != "" {
		p.session.Notify(session.Capitalize(p.unused))
	}
}

// ToggleNumbers turns the arms' numbers on or off.
func (p *Tiling) ToggleNumbers() {
	labels := "arm"
	if p.session.Scene().Labels == "arm" {
		labels = "none"
	}
	p.session.Change("", func(next *scene.Scene) { next.Labels = labels })
}

// loupeSpan is the width of what the loupe shows, in edge lengths.
const loupeSpan = 44

// loupe is a magnifier that shows single tiles, in a corner of a spiral that is too far away to make them out. It
// looks under the pointer, or else where the first two rows meet. A click flies there.
func (p *Tiling) loupe(picture *plane.Picture, key tilesKey, pointed bool) {
	const margin, minScale = 10, 0.6 // Above minScale points to an edge, the tiles need no loupe.
	u, camera := p.ui, picture.Camera(p.area)
	side := math.Round(0.33 * min(p.area.W, p.area.H))
	if !key.scene.Spiral || p.area.W/camera.Span > minScale || key.scene.Rows != 0 || key.scene.Disc != 0 || side < 60 {
		return
	}
	place, toBox := picture.Tiling.FrontVertex(0, key.scene.K), camera.ToBox(p.area)
	if pointed {
		place = camera.ToPlane(p.area, u.Event.Pointer)
	} else if !p.area.Contains(toBox(place)) {
		place = camera.Center
	}
	near := plane.Camera{Center: place, Span: loupeSpan, Rotate: camera.Rotate}
	key.scene = near.Store(key.scene)
	tiles, ok := p.picture(key.scene)
	if !ok {
		return
	}
	box := canvas.Rect{X: p.area.X + p.area.W - side - margin, Y: p.area.Y + p.area.H - side - margin, W: side, H: side}
	r := u.Interact("loupe", box, "A close-up of the tiles in the small circle. Click to zoom in there")
	if r.Clicked || enterPressed(u, r) {
		p.flyTo(near.Store(p.session.Scene()))
	}
	if !pointed {
		p.ring(toBox(place))
	}
	u.Fill("loupe frame", box.Inset(-2, -2), u.Theme.Paper)
	widget.Add(u, tilesLayer("loupe", box, tiles, key.scene), key)
	u.FocusRing(r, box)
}

// ring marks where the loupe looks.
func (p *Tiling) ring(at canvas.Point) {
	theme := p.ui.Theme
	paint := func(c canvas.Canvas) {
		canvas.Circle(c, at, 6, canvas.Pen(theme.Paper, 3.5))
		canvas.Circle(c, at, 6, canvas.Pen(theme.Ink, 1.2))
	}
	widget.Add(p.ui, widget.Layer{ID: "loupe ring", Box: canvas.Around(at, 18, 18), Paint: paint}, at)
}

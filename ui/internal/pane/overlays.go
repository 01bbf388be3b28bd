package pane

import (
	"fmt"
	"math"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// outlineSingle marks the tile that was flown to, for as long as the tiling is the same.
func (p *Tiling) outlineSingle(picture *plane.Picture, key tilesKey) {
	now := session.TilingKey(p.session.Scene())
	moved := now.Center != p.singleIn.Center || now.Span != p.singleIn.Span || now.Rotate != p.singleIn.Rotate
	if moved || now.Layout(key.ease) != p.singleIn.Layout(0) {
		p.single = nil
	}
	if p.single == nil {
		return
	}
	points := placed(p.single, picture.Camera(p.area).ToBox(p.area))
	paint := func(c canvas.Canvas) {
		paper := palette.Light().Paper
		c.Path(points, canvas.Style{Stroke: canvas.Fade(paper, 0.85), Width: 8, Closed: true})
		c.Path(points, canvas.Style{Fill: paper, Stroke: palette.TileInk(), Width: 2})
	}
	widget.Add(p.ui, widget.Layer{ID: "one tile outline", Box: p.area, Paint: paint}, key)
}

// pointedArms draws the arms of a parent that the pointer rests on, as lines in that parent's colour.
func (p *Tiling) pointedArms(picture *plane.Picture, key tilesKey) {
	clockwise, opacity := p.session.PointedArms()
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

// roundLength returns the greatest of 1, 2 and 5 times a power of ten that is at most x.
func roundLength(x float64) float64 {
	unit := math.Pow(10, math.Floor(math.Log10(x)))
	for _, digit := range []float64{5, 2} {
		if digit*unit <= x {
			return digit * unit
		}
	}
	return unit
}

// withCommas writes a round length, as in "0.05" and "20,000".
func withCommas(x float64) string {
	text := strconv.FormatFloat(x, 'f', max(0, -int(math.Floor(math.Log10(x)+1e-9))), 64)
	for i := len(text) - 3; i > 0 && x >= 1; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

// scaleBar takes its room from the right of the foot.
func (p *Tiling) scaleBar(picture *plane.Picture, foot *canvas.Rect) {
	const size, pad = 11, 6
	u, longest := p.ui, 96.0
	if foot.W < 520 {
		longest = 56
	}
	perEdge := p.area.W / picture.Camera(p.area).Span
	length := roundLength(longest / perEdge)
	label := withCommas(length) + " edges"
	if length == 1 {
		label = "1 edge"
	}
	ink, box := u.Theme.Ink, canvas.Around(foot.CutRight(longest+2*pad).Center(), longest+pad, 32)
	bar := canvas.Around(box.At(0.5, 0.74), math.Round(length*perEdge), 5)
	u.Label("scale", canvas.Rect{X: box.X, Y: box.Y + 3, W: box.W, H: 16}, 0.5, size, label)
	paint := func(c canvas.Canvas) {
		c.Path([]canvas.Point{bar.At(0, 0), bar.At(0, 1), bar.At(1, 1), bar.At(1, 0)}, canvas.Pen(ink, 1.2))
	}
	widget.Add(u, widget.Layer{ID: "scale bar", Box: box, Paint: paint}, bar)
}

// sighting is all that decides whether a picture is blank.
type sighting struct {
	key tilesKey
	box canvas.Rect
}

// hint says why the pane shows nothing, with a way back. A lesser hint uses up the room for a message.
func (p *Tiling) hint(picture *plane.Picture, key tilesKey, message *canvas.Rect) {
	u := p.ui
	if !p.session.Quiet() {
		return
	}
	if now := (sighting{key, p.area}); now != p.blankIn {
		p.blank, p.blankIn = picture.Blank(p.area), now
	}
	var text string
	way, back := "Back to the start", p.ResetCamera
	switch {
	case p.blank == plane.TooNear:
		text, way, back = "This is the inside of one tile.", "Show all of it", p.ShowTile
	case p.blank == plane.Outside:
		text = "The patch is out of sight."
	case p.blank == plane.TooFar && picture.SpiralSpan() > 0 && key.scene.Rows == 0:
		text, way, back = "From so far, all blends into one colour.", "Show the spiral", p.ShowSpiral
	case p.blank == plane.TooFar:
		text = "From so far, all blends into one colour."
	default:
		p.labelHint(picture, message)
		return
	}
	box := canvas.Around(p.area.Center(), 270, 82)
	u.Container("blank", box)
	box = box.Inset(12, 10)
	u.Label("blank", box.CutTop(26), 0.5, widget.TextSize, text)
	if u.Button("way back", box.CutBottom(30).Inset(50, 0), widget.Face{Text: way, Primary: true}, way) {
		back()
	}
}

// labelHint explains missing labels, or bands that could be miscounted as arms.
func (p *Tiling) labelHint(picture *plane.Picture, room *canvas.Rect) {
	var text string
	switch lacks := picture.LacksLabels(p.area); {
	case p.session.Scene().StopsShort() != "":
		text = "T" + p.session.Scene().StopsShort()[1:]
	case lacks && p.session.Scene().Labels == "arm":
		text = "Too many arms to number"
	case lacks:
		text = "Zoom in to see the tiles' labels"
	case picture.Bands() > 0:
		text = fmt.Sprintf("%d arms, gathered into %d bands", picture.Lit.Count, picture.Bands())
	default:
		return
	}
	box, text := room.CutLeft(room.W).Inset(6, 0), "{m:"+text+"}"
	size := math.Round(max(widget.TextSize, box.H/3.4))
	if p.ui.Text().Sized(size).Width(text)*0.85 <= box.W {
		p.ui.Label("label hint", box, 0, size, text)
	} else {
		p.ui.Paragraph("label hint", box.Inset(0, -1), 10, text) // on two lines
	}
}

// coloredBy is what decides which colours of a palette are used.
type coloredBy struct {
	layout        engine.Layout
	color         scene.Coloring
	palette, deal string
}

// tellOfUnusedColors says which of the user's colours are left out, once a gesture has changed that.
func (p *Tiling) tellOfUnusedColors() {
	s := p.session.Scene()
	s.Morph = 0
	now := coloredBy{layout: s.Layout(0), color: s.Color, palette: s.Palette, deal: s.Deal}
	if now == p.colored || p.ui.Busy() {
		return
	}
	p.colored = now
	picture, err := p.session.Painter.Planes.Picture(s, 0)
	if err != nil || picture.UnusedColors() == p.unused {
		return
	}
	p.unused = picture.UnusedColors()
	if p.unused != "" {
		p.session.Tell("T" + p.unused[1:])
	}
}

// ToggleNumbers numbers the arms, or stops.
func (p *Tiling) ToggleNumbers() {
	p.session.Change("", func(next *scene.Scene) {
		if next.Labels == "arm" {
			next.Labels = "none"
		} else {
			next.Labels = "arm"
		}
	})
}

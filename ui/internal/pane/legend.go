package pane

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// legend places the legend at the left of an area.
func (p *Tiling) legend(area canvas.Rect) {
	const meaning = "Each parent fraction gives one set of spiral arms. Click a set to colour its arms (a)"
	const whyWidth = 48
	u, s := p.ui, p.session
	f := s.Frame(session.LegendKey(s.Shown()), figure.Parent)
	f.Ease = 0
	area.CutRight(whyWidth)
	if in := (legendPlace{area, f}); in != p.legendIn {
		p.legendBox, p.legendIn = s.Painter.LegendBox(area, f), in
	}
	box := p.legendBox
	if taller := box.H / (area.H - 8); taller > 1 {
		box = box.Scale(1 / taller)
	}
	box.X, box.Y = area.X+8, area.Center().Y-box.H/2
	r := u.Interact("legend", box, meaning)
	target := p.hover(u, s, r)
	if target.Kind != figure.Parent {
		u.SetCursor(r, widget.Arrow)
	}
	left, _, _ := f.Scene.Fraction().Parents()
	switch clicked := r.Clicked && target.Kind == figure.Parent; {
	case clicked && target.Fraction == left:
		s.SetColor(scene.ArmsCCW)
	case clicked:
		s.SetColor(scene.ArmsCW)
	case enterPressed(u, r):
		p.CycleArms()
	}
	draw := func(c canvas.Canvas) []figure.Hit { return s.Painter.Legend(c, box, f) }
	p.place(u, widget.Layer{ID: "legend", Box: box}, f, draw)
	u.FocusRing(r, box)
	why := canvas.Rect{X: box.X + box.W + 4, Y: box.Center().Y - 14, W: whyWidth, H: 28}
	if !f.Scene.Fraction().IsSeed() && !s.Presenting && p.Crop == (Crop{}) &&
		u.Button("why", why, widget.Face{Text: "{l:Why?}", Flat: true}, "A short film on why there are this many arms") {
		s.ExplainArms()
	}
}

// CycleArms colours the other family of arms.
func (p *Tiling) CycleArms() {
	if p.session.Scene().Color == scene.ArmsCCW {
		p.session.SetColor(scene.ArmsCW)
	} else {
		p.session.SetColor(scene.ArmsCCW)
	}
}

// readout writes the lines that name a tile, in a box that may be empty.
func (p *Tiling) readout(box canvas.Rect, lines []string) {
	const meaning = "The tiling is cut into wedges, like a pie. Each wedge has rows, and each row has columns. " +
		"A tile's twin is the tile that it turns into when you drag the Morph slider to that parent"
	if box.Empty() {
		return
	}
	if lines == nil && !p.session.Presenting {
		lines = []string{"{m:Point at a tile to see its place.}"}
	}
	r := p.ui.Interact("readout", box, meaning)
	p.ui.SetCursor(r, widget.Arrow)
	p.ui.FocusRing(r, box.Inset(4, 4))
	for i, line := range lines {
		id := []string{"tile name", "twin"}[i]
		p.ui.Label(id, box.Inset(12, 2).Cell(i, 1, 2), 0, math.Round(0.3*box.H), line)
	}
}

// nameTile returns a tile's address, and a line on its twin if it has one.
func nameTile(picture *plane.Picture, tile engine.Tile) []string {
	name := fmt.Sprintf("wedge %d, row %d, column %d", tile.Wedge, tile.Row, tile.Column)
	if len(picture.Tiling.Cones()) > picture.Tiling.Wedges() {
		name += fmt.Sprintf(", part %d", tile.Part)
	}
	if ccw, cw := picture.Tiling.Arms(); ccw > 0 {
		name += fmt.Sprintf("    {l:↺ arm %d of %d}    {r:↻ arm %d of %d}", tile.ArmCCW+1, ccw, tile.ArmCW+1, cw)
	}
	if twin := twinOf(picture, tile); twin != "" {
		return []string{name, twin}
	}
	return []string{name}
}

// twinOf names the tile of a parent's tiling that a tile becomes, and the arm that its wedge begins.
func twinOf(picture *plane.Picture, tile engine.Tile) string {
	l := picture.Tiling.Layout()
	left, right, ok := l.Fraction.Parents()
	if !ok || l.Periodic || l.Sectors != 0 || !picture.Tiling.Closed() {
		return ""
	}
	isLeft, twin := picture.Tiling.Twin(tile.Wedge)
	form, parent, halved := "{r:%s.  This right wedge begins ↻ arm %d}", right, 1
	if isLeft {
		form, parent, halved = "{l:%s.  This left wedge begins ↺ arm %d}", left, picture.Tiling.FanSize()-l.Fraction.K+1
	}
	name := fmt.Sprintf("twin in %v: wedge %d, row %d, column %d", parent, twin, tile.Row, tile.Column)
	inParts := len(picture.Tiling.Cones()) > picture.Tiling.Wedges()
	// The tile has no exact twin in two cases. In an offset tiling, one wedge of each parent is formed from two halves.
	// And a variant's parts have no match in a seed, whose tile is in one part.
	if l.Offset && tile.Wedge%picture.Tiling.FanSize() == halved || parent.IsSeed() && inParts {
		name = fmt.Sprintf("in %v it joins wedge %d", parent, twin)
	}
	arm, _ := picture.Begun(tile.Wedge)
	return fmt.Sprintf(form, name, arm+1)
}

// legendPlace is all that the legend's box depends on.
type legendPlace struct {
	area  canvas.Rect
	frame figure.Frame
}

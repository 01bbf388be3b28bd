package pane

import (
	"fmt"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// legend places the legend, and returns where.
func (p *Tiling) legend() canvas.Rect {
	u, s := p.ui, p.session
	f := still(only(s.Frame(), figure.Parent))
	f.Scene = f.Scene.WithEdge("")
	f.Scene.Morph = 0
	box := s.Painter.LegendBox(p.area, f)
	f.Ease = 0
	r := u.Interact("legend", box, "Each parent gives one family of arms. Click to colour by it (a)")
	target := p.point(u, s, r)
	left, _, _ := s.Scene().Fraction().Parents()
	switch clicked := r.Clicked && target.Kind == figure.Parent; {
	case clicked && target.Fraction == left:
		s.SetColor(scene.ArmsCCW)
	case clicked:
		s.SetColor(scene.ArmsCW)
	case r.Focused && u.Take(widget.Stroke{Key: widget.Enter}):
		p.CycleArms()
	}
	draw := func(c canvas.Canvas) []figure.Hit { return s.Painter.Legend(c, box, f) }
	p.place(u, widget.Layer{ID: "legend", Box: box}, f, draw)
	u.FocusRing(r, box)
	return box
}

// CycleArms colours the other family of arms.
func (p *Tiling) CycleArms() {
	if p.session.Scene().Color == scene.ArmsCCW {
		p.session.SetColor(scene.ArmsCW)
	} else {
		p.session.SetColor(scene.ArmsCCW)
	}
}

// nameSize returns the size of the letters that name a tile, and the height of so many lines' card.
func (p *Tiling) nameSize(lines int) (size, height float64) {
	size = 12.5
	if p.session.Present {
		size = 22
	}
	return size, 1.6*size*float64(lines) + 0.4*size
}

// nameTile writes a tile's address over the legend.
func (p *Tiling) nameTile(legend canvas.Rect, picture *plane.Picture, tile engine.Tile) {
	u := p.ui
	name := fmt.Sprintf("wedge %d, row %d, column %d", tile.Wedge, tile.Row, tile.Column)
	if len(picture.Tiling.Cones()) > picture.Tiling.Wedges() {
		name += fmt.Sprintf(", part %d", tile.Part)
	}
	if picture.Arm(tile) >= 0 {
		ccw, cw := picture.Tiling.Arms()
		name += fmt.Sprintf("    {l:↺ arm %d of %d}    {r:↻ arm %d of %d}", tile.ArmCCW+1, ccw, tile.ArmCW+1, cw)
	}
	lines := []string{name}
	if twin := twinOf(picture, tile); twin != "" {
		lines = append(lines, twin)
	}
	size, height := p.nameSize(len(lines))
	width := 0.0
	for _, line := range lines {
		width = max(width, min(u.Text().Sized(size).Width(line)+24, p.area.W-12))
	}
	box := canvas.Around(legend.At(0.5, 0).Add(canvas.Point{Y: -6 - height/2}), width, height)
	u.Card("tile name", box, u.Theme.Rule)
	for i, line := range lines {
		id := []string{"tile name", "twin"}[i]
		u.Label(id, box.Inset(8, 0.2*size).Cell(i, 1, len(lines)), 0.5, size, line)
	}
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
	// With offset one wedge of each parent arrives in halves, and a seed has no parts.
	if l.Offset && tile.Wedge%picture.Tiling.FanSize() == halved || parent.IsSeed() && inParts {
		name = fmt.Sprintf("in %v it joins wedge %d", parent, twin)
	}
	arm, _ := picture.Begun(tile.Wedge)
	return fmt.Sprintf(form, name, arm+1)
}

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

// nameTile writes a tile's address over the legend.
func (p *Tiling) nameTile(legend canvas.Rect, picture *plane.Picture, tile engine.Tile) {
	u := p.ui
	name := fmt.Sprintf("wedge %d, row %d, column %d", tile.Wedge, tile.Row, tile.Column)
	if p.session.Scene().Variant != engine.Original {
		name += fmt.Sprintf(", part %d", tile.Part)
	}
	if picture.Arm(tile) >= 0 {
		ccw, cw := picture.Tiling.Arms()
		name += fmt.Sprintf("    {l:↺ arm %d of %d}    {r:↻ arm %d of %d}", tile.ArmCCW+1, ccw, tile.ArmCW+1, cw)
	}
	size := 12.5
	if p.session.Present {
		size = 22
	}
	width := min(u.Text().Sized(size).Width(name)+24, p.area.W-12)
	box := canvas.Around(legend.At(0.5, 0).Add(canvas.Point{Y: -6 - size}), width, 2*size)
	u.Card("tile name", box, u.Theme.Rule)
	u.Label("tile name", box.Inset(8, 0), 0.5, size, name)
}

package figure

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// seed draws the single edge and the rhombus that it makes.
func (d *drawing) seed(box canvas.Rect) {
	caption := "A seed has no parents. Its core is one unit edge; with the dashed terminal edge it makes a rhombus."
	if math.Abs(d.n(d.f)-2) < 0.5 {
		caption = "A seed has no parents. Its core is one unit edge; at $n = 2$ its rhombus is flat, with no area."
	}
	d.caption(&box, 0, caption)
	rhombus := newShape(d.f, engine.Original.Parts(d.f, d.n(d.f)))
	d.stage(box)
	box.CutBottom(termHeight)
	lenses, slots := d.lineUp(box.Inset(0, 7), []canvas.Rect{{W: 1}, rhombus.bounds}, 90, 30)
	color := d.sideColor(d.f.M, 1)
	canvas.Line(d, lenses[0].at(engine.Point{}), lenses[0].at(engine.Point{X: 1}), canvas.Pen(color, weight(lenses[0])))
	d.prototile(lenses[1], rhombus, color)
	for i, markup := range []string{"one edge, letter " + d.f.CarryWord(), "the rhombus of " + stacked(d.f)} {
		d.dot(lenses[i].origin, 2.4, d.theme.Ink)
		d.text.label(under(slots[i], termHeight).Center(), 0.5, markup)
	}
}

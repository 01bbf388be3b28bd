package figure

import (
	"fmt"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// variants draws all seven templates.
func (d *drawing) variants(box canvas.Rect) {
	if _, ok := d.parentsOrExplain(box); !ok {
		return
	}
	d.caption(&box, 0, "Seven templates share one core, drawn solid. Only the dashed decorations differ. The two parts of a variant are mirror images.")
	labels := box.CutBottom(48)
	var shapes []shape
	var bounds []canvas.Rect
	for _, v := range engine.Variants() {
		s := newShape(d.f, v.Parts(d.f, d.n(d.f)))
		shapes, bounds = append(shapes, s), append(bounds, s.bounds)
	}
	lenses, slots := lineUp(box.Inset(0, 8), bounds, 60, 8)
	for i, v := range engine.Variants() {
		slot := slots[i].Inset(0, -7)
		slot.H += labels.H
		target := Target{Kind: Variant, Index: i}
		if d.hit(slot, target); d.Hover == target {
			canvas.RoundRect(d, slot, 6, canvas.Style{Fill: d.theme.Panel})
		}
		d.prototile(lenses[i], shapes[i], d.theme.Left)
		slot = under(slots[i], labels.H)
		name := "variant " + string(v)
		if i == 0 {
			name = string(v)
		}
		if v == d.Scene.Variant {
			name = "{b:" + name + "}"
		}
		d.text.Fit(d, slot.CutTop(18), 0.5, name)
		for _, part := range shapes[i].parts {
			d.text.Sized(10.5).Fit(d, slot.CutTop(14), 0.5, fmt.Sprintf("{m:%v, %v}", part.Template.Lower, part.Template.Upper))
		}
	}
}

// separation draws the core, and three lower paths that decorate it.
func (d *drawing) separation(box canvas.Rect) {
	if _, ok := d.parentsOrExplain(box); !ok {
		return
	}
	d.caption(&box, 0, "Splicing makes only the core. Every variant is that core with a few dashed decorations added.")
	box.CutBottom(26)
	words := []engine.Word{{engine.Z, engine.C}, {engine.Z, engine.C, engine.K}, {engine.C, engine.K}, {engine.Z, engine.K, engine.C}}
	var paths [][]engine.Point
	var bounds []canvas.Rect
	for i, w := range words {
		paths = append(paths, w.Path(d.f, d.n(d.f)))
		bounds = append(bounds, canvas.Bounds(paths[i]))
	}
	lenses, slots := lineUp(box.Inset(0, 8), bounds, 60, 20)
	for i, name := range []string{"core", "original", "variant m₂", "variant q₂"} {
		d.word(lenses[i], d.f, words[i], paths[i], d.theme.Left, weight(lenses[i]))
		d.dot(lenses[i].origin, 2.4, d.theme.Ink)
		d.text.Label(d, under(slots[i], 26).Center(), 0.5, name)
	}
}

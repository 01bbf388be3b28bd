package figure

import (
	"fmt"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:        scene.Variants,
		title:       "Seven templates",
		hint:        "The original tile and variants m, p and q",
		draw:        (*drawing).variants,
		drawSeed:    (*drawing).noParents,
		usesFamilyN: true,
	})
}

// variants draws all seven templates.
func (d *drawing) variants(box canvas.Rect) {
	d.caption(&box, 0, "Seven templates share one core, drawn solid. Only the dashed decorations differ. "+
		"The two parts of a variant are mirror images.")
	d.beginViewport(box)
	labels := box.CutBottom(48)
	var shapes []shape
	for _, v := range engine.Variants() {
		shapes = append(shapes, newShape(d.f, v.Parts(d.f, d.n(d.f))))
	}
	tfs, slots := d.lineUp(box.Inset(0, 8), boundsOf(shapes), 60, 8)
	long := tfs[0].scale < magnifyEndsBelow*d.camera.factor
	for i, v := range engine.Variants() {
		cell := quarter(box, i, labels.H)
		if long {
			slots[i] = d.camera.rect(cell)
		}
		slot := slots[i].Inset(0, -7)
		slot.H += labels.H
		target := Target{Kind: Variant, Index: i}
		d.hit(slot, target)
		if d.Hover == target {
			canvas.RoundRect(d, slot, 6, canvas.Style{Fill: d.theme.Panel})
		}
		if long {
			d.withEnds(cell, shapes[i], func(tf transform, part engine.Part) {
				d.prototile(tf, newShape(d.f, []engine.Part{part}), d.theme.Left)
			})
		} else {
			d.prototile(tfs[i], shapes[i], d.theme.Left)
		}
		slot = under(slots[i], labels.H)
		name := "variant " + string(v)
		if i == 0 {
			name = string(v)
		}
		if v == d.Scene.Variant && d.Scene.Middle == "" {
			name = "{b:" + name + "}"
		}
		d.text.fit(slot.CutTop(18), 0.5, name)
		d.hitSymbol(slot, pathWords)
		for _, part := range shapes[i].parts {
			words := fmt.Sprintf("{m:%v, %v}", part.Template.Lower, part.Template.Upper)
			d.text.sized(10.5).fit(slot.CutTop(14), 0.5, words)
		}
	}
}

package figure

import (
	"fmt"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:     scene.Parents,
		title:    "Parents' tilings",
		hint:     "The tilings of both parents and their child",
		draw:     (*drawing).parents,
		ofFamily: true,
		Traits:   Traits{Colored: true},
	})
}

// parents draws a patch of each parent's tiling, and of their child's.
func (d *drawing) parents(box canvas.Rect) {
	s, ok := d.parentsOrExplain(box)
	if !ok {
		return
	}
	d.caption(&box, 0, "The tilings of both parents and of their child. "+
		"The parents' wedge counts are the child's two counts of arms.")
	d.stage(box)
	box = box.Inset(0, max(0, (box.H-box.W/3-34)/2))
	labels := d.camera.rect(box.CutBottom(34))
	labels.H = min(labels.H, 34)
	box = d.camera.rect(box)
	for i, f := range []engine.Fraction{s.Left, s.Right, d.f} {
		one := patch(d.Scene).Select(f)
		one.N, one.Morph = 0, 0
		if one.Convention == [2]int{} {
			one.Sectors = 0
		}
		one.Color = scene.ByWedge
		label := fmt.Sprintf("%s:  %d wedges", stacked(f), d.family.Count(f))
		switch f {
		case s.Left:
			label = "{l:" + label + "}"
		case s.Right:
			label = "{r:" + label + "}"
		default:
			one.Color = d.Scene.Color
		}
		if p, err := d.Planes.Picture(one, d.Ease); err == nil {
			d.picture(box.Cell(i, 3, 1).Inset(4, 2), p)
		} else {
			d.text.Label(d, box.Cell(i, 3, 1).Center(), 0.5, "{m:no tiling}")
		}
		d.text.Sized(14).Fit(d, labels.Cell(i, 3, 1), 0.5, label)
	}
}

package figure

import (
	"fmt"
	"math"

	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:    scene.Construction,
		title:   "Construction",
		hint:    "The tiling grows wedge by wedge",
		draw:    (*drawing).construction,
		seconds: func(scene.Scene) float64 { return 7 },
		Traits:  Traits{NeedsTiling: true, Colored: true},
	})
}

// construction draws the wedges placed so far, and the front.
func (d *drawing) construction(box canvas.Rect) {
	s := patch(d.Scene)
	s.Periodic = false
	p, err := d.Planes.Picture(s, d.Ease)
	if err != nil {
		d.explain(box, err)
		return
	}
	d.caption(&box, 0, "Wedge $i$ is laid where the red front takes direction $i$. "+
		"That edge turns by $k$ steps, and the front is ready for the next wedge.")
	wedges := p.Tiling.Wedges()
	grown := s.Progress * float64(wedges)
	p.Grown = math.Floor(grown) + canvas.Ease(grown-math.Floor(grown), 0, 0.5)
	placed := int(math.Ceil(p.Grown))
	count := box.At(0, 1).Add(canvas.Point{Y: -10})
	d.stage(box)
	box = d.camera.rect(box)
	d.picture(box, p)
	if !box.Empty() {
		p.Front(d, box, 0, canvas.Pen(d.theme.Ink, 1.2))
		p.Front(d, box, placed, canvas.Pen(d.theme.Alert, 2.2))
	}
	d.text.label(count, 0, fmt.Sprintf("%d of %d wedges", placed, wedges))
}

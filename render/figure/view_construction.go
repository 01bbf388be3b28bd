package figure

import (
	"fmt"
	"math"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:    scene.Construction,
		title:   "Construction",
		hint:    "The tiling grows wedge by wedge, and shows why its arms start",
		draw:    (*drawing).construction,
		seconds: func(scene.Scene) float64 { return 14 },
		Traits:  Traits{NeedsTiling: true, Colored: true},
	})
}

const frontCaption = "Wedge $i$ is laid where the red front takes direction $i$. " +
	"That edge turns by $k$ steps, and the front is ready for the next wedge."

// construction draws the wedges placed so far. Where it can, it also shows why arms start.
func (d *drawing) construction(box canvas.Rect) {
	s := patch(d.Scene)
	s.Periodic = false
	p, err := d.Planes.Picture(s, d.Ease)
	if err != nil {
		d.explain(box, err)
		return
	}
	wedges := p.Tiling.Wedges()
	grown := s.Progress * float64(wedges)
	p.Grown = math.Floor(grown) + canvas.Ease(grown-math.Floor(grown), 0, 0.5)
	if WalksArms(s) {
		d.armWalk(box, p)
		return
	}
	d.caption(&box, 0, frontCaption)
	count := box.At(0, 1).Add(canvas.Point{Y: -10})
	d.stage(box)
	box = d.camera.rect(box)
	d.picture(box, p)
	d.fronts(box, p)
	d.text.label(count, 0, fmt.Sprintf("%.0f of %d wedges", math.Ceil(p.Grown), wedges))
}

// fronts draws the path on which the first wedge lies, and in red the path on which the next will.
func (d *drawing) fronts(box canvas.Rect, p *plane.Picture) {
	if !box.Empty() {
		p.Front(d, box, 0, canvas.Pen(d.theme.Ink, 1.2))
		p.Front(d, box, int(math.Ceil(p.Grown)), canvas.Pen(d.theme.Alert, 2.2))
	}
}

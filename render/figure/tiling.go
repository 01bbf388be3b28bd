package figure

import (
	"cmp"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:     scene.Tiling,
		title:    "Tiling",
		hint:     "The endless tiling",
		draw:     func(d *drawing, box canvas.Rect) { d.tiling(box, d.Scene) },
		lifeSize: true,
		Traits:   Traits{Pieces: EveryTile, ListsTiles: true, NeedsTiling: true, Colored: true},
	})
}

// patchRows is the size of the patch in figures whose scene is endless.
const patchRows = 3

// tiling draws the tiling of a scene, or says why it has none.
func (d *drawing) tiling(box canvas.Rect, s scene.Scene) {
	p, err := d.Planes.Picture(s, d.Ease)
	if err != nil {
		d.explain(box, err)
		return
	}
	d.picture(box, p)
}

func (d *drawing) picture(box canvas.Rect, p *plane.Picture) {
	if !box.Empty() {
		p.Draw(d, box)
		p.Annotate(d, box)
	}
}

// patch returns the scene as a patch that frames itself.
func patch(s scene.Scene) scene.Scene {
	s = s.ResetCamera()
	s.Rows, s.Pin = cmp.Or(s.Rows, patchRows), [2]float64{}
	return s
}

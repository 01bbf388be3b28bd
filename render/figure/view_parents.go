package figure

import (
	"fmt"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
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
			d.patchWithTiles(box.Cell(i, 3, 1).Inset(4, 2), one, p)
		} else {
			d.text.label(d.camera.point(box.Cell(i, 3, 1).Center()), 0.5, "{m:no tiling}")
		}
		d.text.sized(14).fit(labels.Cell(i, 3, 1), 0.5, label)
	}
}

// patchWithTiles draws a scene's patch, with a magnifier in its corner if its tiles cannot be made out.
func (d *drawing) patchWithTiles(cell canvas.Rect, s scene.Scene, p *plane.Picture) {
	const leastScale, span = 0.8, 24 // points to an edge, and edges across the magnifier
	box := d.camera.rect(cell)
	d.picture(box, p)
	if box.Empty() || cell.W/p.Camera(box).Span >= leastScale {
		return
	}
	// The magnifier looks at a joint between the first two rows.
	place := p.Tiling.FrontVertex(0, s.K)
	s.Center, s.Span = [2]float64{place.X, place.Y}, span
	near, err := d.Planes.Picture(s, d.Ease)
	if err != nil {
		return
	}
	side := min(cell.W, cell.H)
	corner := canvas.Around(cell.Center().Add(canvas.Point{X: -side / 4, Y: side / 4}), side/2, side/2)
	d.magnifier(corner, p.Camera(box).ToBox(box)(place), func(l lens) {
		near.Draw(d, canvas.Around(l.origin, magnified*l.scale, magnified*l.scale))
	})
}

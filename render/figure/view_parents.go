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
		name:        scene.Parents,
		title:       "Parents' tilings",
		hint:        "The tilings of both parents and their child",
		draw:        (*drawing).parentTilings,
		drawSeed:    (*drawing).noParents,
		usesFamilyN: true,
		Traits:      Traits{Colored: true},
	})
}

// parentTilings draws a patch of each parent's tiling, and a patch of their child's.
func (d *drawing) parentTilings(box canvas.Rect) {
	d.caption(&box, 0, "The tilings of both parents and of their child. "+
		"The parents' wedge counts are the child's two counts of arms.")
	d.beginViewport(box)
	box = box.Inset(0, max(0, (box.H-box.W/3-34)/2))
	labels := d.camera.rect(box.CutBottom(34))
	labels.H = min(labels.H, 34)
	for i, f := range []engine.Fraction{d.parents.Left, d.parents.Right, d.f} {
		s := patch(d.Scene).Select(f)
		s.N, s.Morph = 0, 0
		if s.Convention == [2]int{} {
			s.Sectors = 0
		}
		s.Color = d.Scene.Color
		label := fmt.Sprintf("%s:  %d wedges", stacked(f), d.family.Count(f))
		if f != d.f {
			s.Color = scene.ByWedge
			label = fmt.Sprintf("{%c:%s}", "lr"[i], label)
		}
		if p, err := d.Planes.Picture(s, d.Ease); err == nil {
			d.patchWithTiles(box.Cell(i, 3, 1).Inset(4, 2), s, p)
		} else {
			d.text.label(d.camera.point(box.Cell(i, 3, 1).Center()), 0.5, "{m:no tiling}")
		}
		d.text.sized(14).fit(labels.Cell(i, 3, 1), 0.5, label)
	}
}

// patchWithTiles draws a scene's patch, with a magnifier in its corner if its tiles cannot be made out.
func (d *drawing) patchWithTiles(cell canvas.Rect, s scene.Scene, p *plane.Picture) {
	const minScale, span = 0.8, 24 // points to an edge, and edges across the magnifier
	box := d.camera.rect(cell)
	d.picture(box, p)
	camera := p.Camera(box)
	if box.Empty() || cell.W/camera.Span >= minScale {
		return
	}
	// The magnifier looks at a joint between the first two rows.
	place := p.Tiling.FrontVertex(0, s.K)
	s.Center, s.Span = [2]float64{place.X, place.Y}, span
	zoomed, err := d.Planes.Picture(s, d.Ease)
	if err != nil {
		return
	}
	side := min(cell.W, cell.H)
	corner := canvas.Around(cell.Center().Add(canvas.Point{X: -side / 4, Y: side / 4}), side/2, side/2)
	d.magnifier(corner, camera.ToBox(box)(place), func(tf transform) {
		zoomed.Draw(d, canvas.Around(tf.origin, magnifierEdges*tf.scale, magnifierEdges*tf.scale))
	})
}

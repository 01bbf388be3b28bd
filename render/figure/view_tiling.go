package figure

import (
	"cmp"
	"slices"

	"krinkle/engine"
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
		d.explain(d.showCrossings(box, s), err)
		return
	}
	d.picture(box, p)
}

// showCrossings draws the parts of a template or a middle word, if they cross
// themselves, and returns the room that is left.
func (d *drawing) showCrossings(box canvas.Rect, s scene.Scene) canvas.Rect {
	parts := s.Tile(0)
	if !slices.ContainsFunc(parts, func(p engine.Part) bool { return !p.Simple() }) || s.Fraction().IsSeed() ||
		box.H < 200 {
		return box
	}
	rest := box.CutBottom(max(110, 0.3*box.H))
	both := newShape(s.Fraction(), parts)
	l := fit(box.Inset(0.12*box.W, 0.12*box.H), both.bounds)
	d.prototile(l, both, d.theme.Left)
	for i, part := range parts {
		d.markCrossings(l.moved(both.shifts[i]), part.Crossings(maxCrossings))
	}
	rest.H = 100
	return rest
}

func (d *drawing) markCrossings(l lens, crossings []engine.Point) {
	for _, p := range crossings {
		canvas.Circle(d, l.at(p), max(1.5, min(4.5, l.scale/2)), canvas.Pen(d.theme.Alert, 1.4))
		d.gloss(canvas.Around(l.at(p), 12, 12), crossingRing)
	}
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
	s.Disc = 0
	s.Rows, s.Pin = cmp.Or(s.Rows, patchRows), [2]float64{}
	return s
}

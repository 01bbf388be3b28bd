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
		unscaled: true,
		Traits:   Traits{Pieces: EveryTile, ListsTiles: true, NeedsTiling: true, Colored: true},
	})
}

// patchRows is the number of rows in a figure's patch, if the scene's tiling is endless.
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
// themselves, and returns the part of the box that is left.
func (d *drawing) showCrossings(box canvas.Rect, s scene.Scene) canvas.Rect {
	parts := s.Tile(0)
	crosses := slices.ContainsFunc(parts, func(p engine.Part) bool { return !p.Simple() })
	if !crosses || s.Fraction().IsSeed() || box.H < 200 {
		return box
	}
	rest := box.CutBottom(max(110, 0.3*box.H))
	both := newShape(s.Fraction(), parts)
	tf := fit(box.Inset(0.12*box.W, 0.12*box.H), both.bounds)
	d.prototile(tf, both, d.theme.Left)
	for i, part := range parts {
		d.markCrossings(tf.moved(both.shifts[i]), part.Crossings(maxCrossings))
	}
	rest.H = 100
	return rest
}

// markCrossings rings the points at which an outline crosses itself.
func (d *drawing) markCrossings(tf transform, crossings []engine.Point) {
	for _, p := range crossings {
		canvas.Circle(d, tf.point(p), max(1.5, min(4.5, tf.scale/2)), canvas.Pen(d.theme.Alert, 1.4))
		d.hitSymbol(canvas.Around(tf.point(p), 12, 12), crossingRing)
	}
}

// picture draws a tiling with its annotations.
func (d *drawing) picture(box canvas.Rect, p *plane.Picture) {
	if !box.Empty() {
		p.Draw(d, box)
		p.Annotate(d, box)
	}
}

// patch returns the scene as a finite patch of rows, with a camera that fits the patch.
func patch(s scene.Scene) scene.Scene {
	s = s.ResetCamera()
	s.Disc = 0
	s.Rows, s.Pin = cmp.Or(s.Rows, patchRows), [2]float64{}
	return s
}

package figure

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:     scene.Overview,
		title:    "Overview",
		hint:     "All three panes",
		draw:     (*drawing).overview,
		unscaled: true,
		Traits:   Traits{ListsTiles: true, Colored: true},
	})
}

// Panes divides an exported overview between the three panes, with one point between them.
func Panes(box canvas.Rect) (tree, panel, tiling canvas.Rect) {
	left := box.CutLeft(math.Round(min(max(box.W*0.43, 420), box.W*0.6)))
	box.CutLeft(1)
	tree = left.CutTop(math.Round(left.H * min(0.49, 0.3+left.H/4000)))
	left.CutTop(1)
	return tree, left, box
}

// overview draws the tree, the panel and the tiling side by side, as the window does.
func (d *drawing) overview(box canvas.Rect) {
	tree, panel, tiling := Panes(box)
	canvas.Fill(d, canvas.Rect{X: tiling.X - 1, Y: box.Y, W: 1, H: box.H}, d.theme.Rule)
	canvas.Fill(d, canvas.Rect{X: box.X, Y: panel.Y - 1, W: panel.W, H: 1}, d.theme.Rule)
	d.Draw(d.Canvas, tree, scene.Tree, d.Frame)
	d.Draw(d.Canvas, panel, d.Scene.Panel, d.Frame)
	d.Draw(d.Canvas, tiling, scene.Tiling, d.Frame)
	// Text that the format typesets cannot shrink with its box.
	if legend := d.LegendBox(tiling, d.Frame); !d.Markup || legend.H > 0.8*legendHeight {
		d.Legend(d.Canvas, legend, d.Frame)
	}
}

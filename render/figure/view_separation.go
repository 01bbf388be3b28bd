package figure

import (
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:        scene.Separation,
		title:       "Core and decoration",
		hint:        "The edges that all variants of the tile share",
		draw:        (*drawing).separation,
		drawSeed:    (*drawing).noParents,
		usesFamilyN: true,
	})
}

// separation draws the core, and three lower paths that decorate it.
func (d *drawing) separation(box canvas.Rect) {
	d.caption(&box, 0, "Splicing makes only the core. Every variant is that core with a few dashed decorations added.")
	d.beginViewport(box)
	box.CutBottom(26)
	words := []engine.Word{
		{engine.Z, engine.C},
		{engine.Z, engine.C, engine.K},
		{engine.C, engine.K},
		{engine.Z, engine.K, engine.C},
	}
	var paths [][]engine.Point
	var bounds []canvas.Rect
	for i, w := range words {
		paths = append(paths, w.Path(d.f, d.n(d.f)))
		bounds = append(bounds, canvas.Bounds(paths[i]))
	}
	tfs, slots := d.lineUp(box.Inset(0, 8), bounds, 60, 20)
	for i, name := range []string{"core", "original", "variant m₂", "variant q₂"} {
		draw := func(tf transform, _ engine.Part) {
			d.word(tf, words[i].Edges(d.f), paths[i], d.theme.Left, lineWidth(tf))
			d.dot(tf.origin, 2.4, d.theme.Ink)
		}
		if tfs[i].scale < magnifyEndsBelow*d.camera.factor {
			cell := quarter(box, i, 26)
			d.withEnds(cell, newShape(d.f, []engine.Part{{Lower: paths[i], Upper: paths[i]}}), draw)
			slots[i] = d.camera.rect(cell)
		} else {
			draw(tfs[i], engine.Part{})
		}
		d.text.label(under(slots[i], 26).Center(), 0.5, name)
	}
}

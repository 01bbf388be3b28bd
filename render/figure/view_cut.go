package figure

import (
	"cmp"
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:        scene.Cut,
		title:       "Cut",
		hint:        "Only one cut splits a tile back into its parents",
		draw:        (*drawing).cut,
		usesFamilyN: true,
	})
}

// cut cuts the lower path at a chosen vertex, and untwists both halves onto the nearest tiles.
func (d *drawing) cut(box canvas.Rect) {
	const snap = 3 // in points: a vertex this near to the true cut cannot be picked
	cut := cmp.Or(d.Scene.CutAt, d.f.Cut())
	left, right, err := engine.Untwist(d.f, cut)
	if err != nil {
		d.explain(box, err)
		return
	}
	d.caption(&box, 0, "Cut the lower path and untwist both halves. "+
		"They land on tiles of the family only at $m⁻¹ mod k$; edges that miss are red.")
	verdict := fmt.Sprintf("{a:Cut %d misses:} $%d×%d mod %d = %d$, not 1", cut, cut, d.f.M, d.f.K, cut*d.f.M%d.f.K)
	if left.Lands() && right.Lands() {
		verdict = fmt.Sprintf("{g:Cut %d lands:} $k₁ = m⁻¹ mod k = %d$", cut, cut)
	}
	if !d.Scene.Bare {
		foot := box.CutBottom(22)
		d.text.fit(foot, 0.5, verdict)
		d.hitSymbol(foot, cutFormula)
	}

	d.beginViewport(box)
	box.CutBottom(30)
	tile := engine.Original.Parts(d.f, d.n(d.f))[0]
	bounds := []canvas.Rect{canvas.Bounds(tile.Lower)}
	var halves [2][]engine.Point
	var targets [2]shape
	for i, h := range []engine.Half{left, right} {
		n := d.n(h.Nearest)
		halves[i] = walkEdges(0, len(h.Indices), func(j int) float64 { return 2 * math.Pi * h.Indices[j] / n })
		targets[i] = newShape(h.Nearest, engine.Original.Parts(h.Nearest, n))
		bounds = append(bounds, canvas.Bounds(halves[i], targets[i].bounds.Corners()))
	}
	var inset canvas.Rect
	if fit(box, bounds[0]).scale < magnifyBelow {
		inset = box.CutLeft(0.27 * box.W)
	}
	tfs, slots := d.lineUp(box.Inset(0, 8), bounds, 84, 20)
	label := func(i int, markup string) { d.text.fit(under(slots[i], 30).Inset(4, 0), 0.5, markup) }

	tf, edges := tfs[0], tile.Template.Lower.Edges(d.f)
	drawEdges := func(tf transform, first, last int) {
		d.polyline(tf, tile.Lower[first:last+1], allEdges, func(i int) canvas.Style {
			return d.edgeStyle(tf, edges[first+i], d.sideColor(first+i, cut), lineWidth(tf))
		})
	}
	drawEdges(tf, 0, len(edges))
	for j := 1; j < d.f.K; j++ {
		at := tf.point(tile.Lower[j])
		if tf.scale > 8 {
			d.dot(at, 2.2, d.theme.Ink)
		}
		if j == d.f.Cut() || at.Sub(tf.point(tile.Lower[d.f.Cut()])).Len() > snap {
			size := max(26, tf.scale*1.2)
			d.hit(canvas.Around(at, size, size), Target{Kind: Vertex, Index: j})
		}
	}
	d.dot(tf.point(tile.Lower[cut]), 4, d.theme.Alert)
	d.cutMark(tf.point(tile.Lower[cut]), 1)
	d.magnifier(inset, tf.point(tile.Lower[cut]), func(zoomed transform) {
		drawEdges(zoomed.centered(tile.Lower[cut]), max(0, cut-magnifierReach), min(len(edges), cut+magnifierReach))
		d.cutMark(zoomed.origin, 1)
	})
	label(0, stacked(d.f))
	d.text.sized(16).label(slots[1].At(0, 0.5), 0.5, "{m:→}")

	for i, h := range []engine.Half{left, right} {
		tf := tfs[i+1]
		d.prototile(tf, targets[i], canvas.Fade(d.theme.Muted, 0.45))
		misses := d.withMisses(tf, halves[i], func(j int) bool { return h.Misses[j] }, (1-i)*len(h.Misses))
		if misses == 0 {
			label(i+1, "{g:lands on} "+stacked(h.Nearest))
		} else {
			label(i+1, fmt.Sprintf("{a:%d of %d miss} %s", misses, len(h.Misses), stacked(h.Nearest)))
		}
	}
}

// withMisses draws a core in the parents' colours, with the edges that miss in red, and returns how many miss.
func (d *drawing) withMisses(tf transform, path []engine.Point, misses func(j int) bool, cut int) (count int) {
	d.polyline(tf, path, allEdges, func(j int) canvas.Style {
		if misses(j) {
			count++
			return canvas.Pen(d.theme.Alert, lineWidth(tf))
		}
		return canvas.Pen(d.sideColor(j, cut), lineWidth(tf))
	})
	return count
}

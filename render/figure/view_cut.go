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
		name:     scene.Cut,
		title:    "Cut",
		hint:     "Only one cut undoes the splice",
		draw:     (*drawing).cut,
		ofFamily: true,
	})
}

// snap is how near, in points, another vertex may be to the true cut and still
// be picked by the pointer.
const snap = 3

func (d *drawing) cut(box canvas.Rect) {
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
		d.gloss(foot, cutFormula)
	}

	d.stage(box)
	box.CutBottom(30)
	tile := engine.Original.Parts(d.f, d.n(d.f))[0]
	bounds := []canvas.Rect{canvas.Bounds(tile.Lower)}
	var halves [2][]engine.Point
	var targets [2]shape
	for i, h := range []engine.Half{left, right} {
		n, angles := d.n(h.Nearest), make([]float64, len(h.Indices))
		for j, index := range h.Indices {
			angles[j] = 2 * math.Pi * index / n
		}
		halves[i] = engine.Walk(angles)
		targets[i] = newShape(h.Nearest, engine.Original.Parts(h.Nearest, n))
		bounds = append(bounds, canvas.Bounds(halves[i], targets[i].bounds.Corners()))
	}
	var inset canvas.Rect
	if fit(box, bounds[0]).scale < longEdge {
		inset = box.CutLeft(0.27 * box.W)
	}
	lenses, slots := d.lineUp(box.Inset(0, 8), bounds, 84, 20)
	label := func(i int, markup string) {
		d.text.fit(under(slots[i], 30).Inset(4, 0), 0.5, markup)
	}

	l, edges := lenses[0], tile.Template.Lower.Edges(d.f)
	d.polyline(l, tile.Lower, whole, func(j int) canvas.Style {
		return d.edgeStyle(l, edges[j], d.sideColor(j, cut), weight(l))
	})
	for j := 1; j < d.f.K; j++ {
		at := l.at(tile.Lower[j])
		if l.scale > 8 {
			d.dot(at, 2.2, d.theme.Ink)
		}
		if j == d.f.Cut() || at.Sub(l.at(tile.Lower[d.f.Cut()])).Len() > snap {
			d.hit(canvas.Around(at, max(26, l.scale*1.2), max(26, l.scale*1.2)), Target{Kind: Vertex, Index: j})
		}
	}
	d.dot(l.at(tile.Lower[cut]), 4, d.theme.Alert)
	d.cutMark(l.at(tile.Lower[cut]), 1)
	d.magnifier(inset, l.at(tile.Lower[cut]), func(near lens) {
		path, first := stretch(tile.Lower, cut)
		d.polyline(near.moved(tile.Lower[cut].Scale(-1)), path, whole, func(i int) canvas.Style {
			return d.edgeStyle(near, edges[first+i], d.sideColor(first+i, cut), weight(near))
		})
		d.cutMark(near.origin, 1)
	})
	label(0, stacked(d.f))
	d.text.sized(16).label(slots[1].At(0, 0.5), 0.5, "{m:→}")

	for i, h := range []engine.Half{left, right} {
		l := lenses[i+1]
		d.prototile(l, targets[i], canvas.Fade(d.theme.Muted, 0.45))
		misses := d.withMisses(l, halves[i], func(j int) bool { return h.Misses[j] }, (1-i)*len(h.Misses))
		if misses == 0 {
			label(i+1, "{g:lands on} "+stacked(h.Nearest))
		} else {
			label(i+1, fmt.Sprintf("{a:%d of %d miss} %s", misses, len(h.Misses), stacked(h.Nearest)))
		}
	}
}

// withMisses draws a core in the parents' colours, with the edges that miss in
// red, and counts those.
func (d *drawing) withMisses(l lens, path []engine.Point, misses func(j int) bool, cut int) (count int) {
	d.polyline(l, path, whole, func(j int) canvas.Style {
		if misses(j) {
			count++
			return canvas.Pen(d.theme.Alert, weight(l))
		}
		return canvas.Pen(d.sideColor(j, cut), weight(l))
	})
	return count
}

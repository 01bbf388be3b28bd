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
		name:        scene.Pair,
		title:       "Any two nodes",
		hint:        "Test whether two fractions' tiles can be joined",
		draw:        (*drawing).pair,
		usesFamilyN: true,
	})
}

// pair tries to splice the selection with any other fraction.
func (d *drawing) pair(box canvas.Rect) {
	other := cmp.Or(d.parents.Left, engine.Fraction{M: 1 - d.f.M, K: 1}) // a seed is paired with the other seed
	a, b := d.f, cmp.Or(d.Scene.Pair, other)
	if a.Determinant(b) < 0 {
		a, b = b, a
	}
	det := a.Determinant(b)
	s := engine.Splice{Left: a, Right: b, Convention: d.family}
	_, err := engine.NewSplice(a, b, d.family)
	if err != nil && (det == 1 || min(d.family.Count(a), d.family.Count(b)) < 1) {
		d.explain(box, err)
		return
	}
	d.caption(&box, 0, "Two fractions splice only if they are Farey neighbours, with determinant 1. "+
		"Otherwise the twisted edges miss those of the mediant.")
	verdict := fmt.Sprintf("$m₂k₁ − m₁k₂ = %d×%d − %d×%d = %d$:  ", b.M, a.K, a.M, b.K, det)
	foot := box.CutBottom(22)
	d.hitSymbol(foot, determinant)
	if det == 1 {
		d.text.fit(foot, 0.5, verdict+"{g:they splice}")
		d.beginViewport(box)
		d.equation(box, d.spliceAt(s, 1, true))
		return
	}
	d.text.fit(foot, 0.5, verdict+"{a:not neighbours, no splice}")

	child, core := s.Child(), engine.Word{engine.Z, engine.C}
	twisted, wanted := s.Path(core, 1), core.Path(child, d.n(child))
	shapes := []shape{d.shape(a), d.shape(b)}
	d.beginViewport(box)
	box.CutBottom(termHeight)
	tfs, slots := d.lineUp(box.Inset(0, 6), append(boundsOf(shapes), canvas.Bounds(twisted, wanted)), 70, 26)
	d.prototile(tfs[0], shapes[0], d.theme.Left)
	d.prototile(tfs[1], shapes[1], d.theme.Right)
	d.Path(tfs[2].path(wanted), canvas.Pen(canvas.Fade(d.theme.Muted, 0.45), lineWidth(tfs[2])))
	d.withMisses(tfs[2], twisted, func(j int) bool {
		return math.Abs(s.Angle(engine.Edge{Core: j}, 1)-child.Index(j).Angle(d.n(child))) > 1e-12
	}, a.K)
	last := stacked(child)
	if child.K <= engine.MaxK && child.Check() != nil {
		last += "{m:, not reduced}"
	}
	d.terms(slots, "{a:≠}", "{l:"+stacked(a)+"}", "{r:"+stacked(b)+"}", last)
}

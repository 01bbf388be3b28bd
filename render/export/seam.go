package export

import (
	"fmt"
	"slices"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/export/internal/measure"
)

// seamWarning counts the pieces that overlap, with their curves, in a tiling that does not close.
func (p pieces) seamWarning() (warnings []*advice.Problem) {
	if p.picture == nil || p.picture.Tiling.Closed() {
		return nil
	}
	t := p.picture.Tiling
	mend := advice.Say("use an n that closes")
	cause := fmt.Sprintf("n = %g does not close", t.Layout().N)
	suspect := nearSeam(t)
	outlines := func(yield func([]engine.Point) bool) {
		for t := range p.tiles {
			if slices.ContainsFunc(t.corners, suspect) && !yield(p.curve.Polyline(nil, t.corners, t.ways)) {
				return
			}
		}
	}
	spoiled, counted := measure.Overlapping(outlines, suspect)
	switch {
	case !counted:
		return append(warnings, advice.New(cause+", so pieces along its seam may overlap, and would be spoiled", mend))
	case spoiled == 0:
		return nil
	}
	cause = fmt.Sprintf("%d of the pieces overlap and would be spoiled, as %s", spoiled, cause)
	return append(warnings, advice.New(cause, mend))
}

// nearSeam returns a test for points within an edge of the strip that holds the
// first front and the last. Only there can a tile that does not fold meet another.
func nearSeam(t *engine.Tiling) func(engine.Point) bool {
	if !t.Locatable() {
		return func(engine.Point) bool { return true }
	}
	k := t.Layout().Fraction.K
	axis := t.FrontVertex(0, k)
	axis = axis.Scale(1 / axis.Len())
	low, high := 0.0, 0.0
	for e := range k {
		first := axis.Cross(t.FrontVertex(0, e))
		last := axis.Cross(t.FrontVertex(t.Wedges(), e))
		low, high = min(low, first, last), max(high, first, last)
	}
	return func(p engine.Point) bool {
		aside := axis.Cross(p)
		return axis.Dot(p) > -2 && aside > low-2 && aside < high+2
	}
}

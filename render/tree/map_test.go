package tree_test

import (
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/scene"
	"krinkle/render/tree"
)

func TestAMagnifiedNodeStaysUnderThePointer(t *testing.T) {
	for _, f := range []engine.Fraction{{M: 3, K: 8}, {M: 21, K: 55}, {M: 1, K: 500}} {
		m := tree.MapOf(scene.Default().Select(f), boxes()[0])
		find := func(m tree.Map) tree.Place {
			places := m.Places()
			return places[slices.IndexFunc(places, func(p tree.Place) bool { return p.Fraction == f })]
		}
		before := find(m)
		after := find(m.With(m.Magnify(before, before.At, 1.5)))
		if after.At.Sub(before.At).Len() > 1e-6 || after.Box().H <= before.Box().H {
			t.Errorf("%v goes from %v to %v", f, before.Box(), after.Box())
		}
	}
}

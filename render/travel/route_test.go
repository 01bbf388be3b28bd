package travel_test

import (
	"testing"

	"krinkle/engine"
	"krinkle/render/scene"
	"krinkle/render/travel"
)

func TestTheInheritedArmsAreAsManyAsTheNearParentHas(t *testing.T) {
	arms := func(f engine.Fraction) map[scene.Coloring]int {
		tiling, err := engine.NewTiling(scene.Default().Select(f).Layout(0))
		if err != nil {
			t.Fatal(err)
		}
		ccw, cw := tiling.Arms()
		return map[scene.Coloring]int{scene.ArmsCCW: ccw, scene.ArmsCW: cw}
	}
	for _, f := range []engine.Fraction{{M: 1, K: 4}, {M: 2, K: 5}, {M: 3, K: 8}, {M: 5, K: 13}, {M: 4, K: 5}} {
		coloring, near, ok := travel.Inherited(f)
		if !ok || arms(f)[coloring] != arms(near)[coloring] {
			t.Errorf("%v inherits %s from %v, but they have %v and %v", f, coloring, near, arms(f), arms(near))
		}
	}
	if _, _, ok := travel.Inherited(engine.Fraction{M: 1, K: 2}); ok {
		t.Error("1/2 inherits arms from a seed")
	}
}

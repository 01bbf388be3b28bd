package app

import (
	"math"
	"slices"
	"testing"

	"krinkle/ui/internal/widget"
)

// playTransition plays to the end, and returns the values of the morph that were drawn for a fraction.
func (u *user) playTransition(of string) (values []float64, faded bool) {
	for u.Moving() {
		l, fading := u.tilingShown()
		if l.Morph != 0 && l.Fraction.String() == of {
			values = append(values, l.Morph)
		}
		faded = faded || fading
		u.step()
	}
	if l, fading := u.tilingShown(); l != u.Scene().Layout(0) || fading {
		u.t.Errorf("the pane rests on %+v", l)
	}
	return values, faded
}

func TestASelectionOpensOrClosesTheTiling(t *testing.T) {
	u := start(t, "3/8")
	for _, c := range []struct {
		typed    string
		key      widget.Key
		child    string
		from, to float64
	}{
		{key: widget.Right, child: "5/13", from: -1},
		{key: widget.Up, child: "5/13", to: -1},
		{key: widget.Left, child: "4/11", from: 1},
		{typed: "1/3", key: widget.Enter, child: "4/11", to: -1},
	} {
		u.keys(c.typed, c.key)
		values, faded := u.playTransition(c.child)
		if len(values) < 15 || faded || math.Abs(values[0]-c.from) > 0.05 || math.Abs(values[len(values)-1]-c.to) > 0.02 {
			t.Errorf("%+v played %v", c, values)
		}
	}
	u.keys("100/201", widget.Enter)
	if values, faded := u.playTransition("100/201"); values != nil || !faded {
		t.Errorf("a long tile played %v, and faded: %v", values, faded)
	}
	u.keys("m2/5", widget.Enter)
	if l, fading := u.tilingShown(); l.Morph != 0 || fading {
		t.Error("with motion off the tiling did not jump")
	}
}

func TestAJumpTravelsThroughEveryLevel(t *testing.T) {
	u := start(t, "1/2")
	u.keys("8/21", widget.Enter)
	var passed []int
	for u.Moving() {
		if l, _ := u.tilingShown(); l.Morph != 0 {
			passed = append(passed, l.Fraction.K)
		}
		u.step()
	}
	if passed = slices.Compact(passed); !slices.Equal(passed, []int{3, 5, 8, 13, 21}) {
		t.Errorf("it morphs through %v", passed)
	}
	u.wantText("legend", "inherited from 5/13")
	u.keys("x")
	if u.says("legend", "inherited") {
		t.Error("without Maths the legend speaks of inheritance")
	}
	u.keys("3/4", widget.Enter)
	u.wantText("fraction", "→ 3/4")
	u.wantText("legend", "24 arms = 3 repeats × 8 from 3/8") // the legend is the picture's
	u.layer("marker")
}

func TestAShapedMorphPlaysUpToAHundred(t *testing.T) {
	u := start(t, "10/27 edge=jigsaw")
	u.keys("37/100", widget.Enter)
	if values, _ := u.playTransition("37/100"); len(values) < 15 {
		t.Errorf("it played %v", values)
	}
}

func TestWithShapedEdgesTEasesAndAHeightRepaintsOnlyTheTiling(t *testing.T) {
	u := start(t, "3/8 edge=jigsaw")
	u.keys("]")
	u.step()
	if l, _ := u.tilingShown(); l.N <= 24 || l.N >= 32 {
		t.Errorf("on the way from 24 to 32, n is %g", l.N)
	}
	u.keys("y")
	u.click("style tab Shape")
	u.rest()
	keys := func() map[string]uint64 {
		all := map[string]uint64{}
		for _, layer := range u.layers {
			all[layer.ID] = layer.Key
		}
		return all
	}
	before := keys()
	u.click("edge height")
	if after := keys(); after["tree"] != before["tree"] || after["panel"] != before["panel"] ||
		after["tiling"] == before["tiling"] {
		t.Error("a new height must paint the tiling again, and neither the tree nor the splice")
	}
}

func TestTheSliderStaysWhereItIsPut(t *testing.T) {
	for _, fraction := range []string{"3/8", "100/201"} {
		u := start(t, fraction)
		track := u.box("morph")
		u.drag(track.Center(), track.At(0.25, 0.5))
		u.rest()
		if l, _ := u.tilingShown(); math.Abs(l.Morph+0.5) > 0.03 || u.Scene().Morph != l.Morph {
			t.Errorf("%s rests at %g", fraction, l.Morph)
		}
		u.drag(track.At(0.25, 0.5), track.At(0.505, 0.5))
		u.step()
		u.wantTitle(fraction + ", t = 3")
		u.keys(">>")
		u.wantTitle(fraction + ", t = 3, morph 0.25")
	}
	u := start(t, "1/4 t=2")
	u.click("morph left")
	u.wantText("label hint", "stops at -0.9")
}

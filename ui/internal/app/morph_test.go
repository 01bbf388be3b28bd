package app

import (
	"math"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/ui/internal/widget"
)

// tilingShown returns the layout that the tiling's pane draws, and whether a picture fades over it.
func (u *user) tilingShown() (l engine.Layout, fading bool) {
	for _, layer := range u.layers {
		if picture, ok := layer.Field.(*plane.Picture); ok {
			l = picture.Tiling.Layout()
		}
		fading = fading || layer.ID == "fading"
	}
	return l, fading
}

// passage plays to the end, and returns the values of the morph that were drawn for a fraction.
func (u *user) passage(of string) (values []float64, faded bool) {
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
		values, faded := u.passage(c.child)
		if len(values) < 15 || faded || math.Abs(values[0]-c.from) > 0.05 || math.Abs(values[len(values)-1]-c.to) > 0.02 {
			t.Errorf("%+v played %v", c, values)
		}
	}
	u.keys("100/201", widget.Enter)
	if values, faded := u.passage("100/201"); values != nil || !faded {
		t.Errorf("a long tile played %v, and faded: %v", values, faded)
	}
	u.keys("m2/5", widget.Enter)
	if l, fading := u.tilingShown(); l.Morph != 0 || fading {
		t.Error("with motion off the tiling did not jump")
	}
}

func TestAShapedMorphPlaysUpToAHundred(t *testing.T) {
	u := start(t, "10/27 edge=jigsaw")
	u.keys("37/100", widget.Enter)
	if values, _ := u.passage("37/100"); len(values) < 15 {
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
	u.wantText("stops at -0.9")
}

func TestPointingNamesTheTwin(t *testing.T) {
	u := start(t, "3/8 color=parent span=40")
	u.pointer = u.box("tiling").Center().Add(canvas.Point{X: 20, Y: -8})
	u.step()
	u.wantText("twin in 1/3: wedge 0, row 0, column 0")
	u.wantText("left wedge begins")
}

func TestSectorsAndMiddleWordsAreAClickAway(t *testing.T) {
	u := start(t, "3/8 panel=closure")
	for _, c := range []struct {
		target figure.Target
		title  string
	}{
		{figure.Target{Kind: figure.Count, Index: 22}, "3/8, n = 22, 2 sectors"},
		{figure.Target{Kind: figure.Sectors, Index: 2}, "3/8, n = 22"},
		{figure.Target{Kind: figure.Count, Index: 24}, "3/8, t = 3"},
	} {
		u.over(c.target)
		u.tap()
		u.wantTitle(c.title)
	}
	u = start(t, "3/8 panel=search")
	u.over(figure.Target{Kind: figure.Middle, Index: 4})
	u.tap()
	u.wantTitle("3/8, t = 3, middle HH")
}

func TestANodeThatSlidesUnderThePointerIsNotPointedAt(t *testing.T) {
	u := start(t, "3/8")
	for range 4 {
		_, child := u.Scene().Fraction().Children()
		u.over(figure.Target{Kind: figure.Node, Fraction: child})
		u.tap()
		u.rest()
		if hover := u.session.Frame(u.Scene(), figure.Node).Hover.Fraction; hover != child && hover != (engine.Fraction{}) {
			t.Errorf("after a click on %v, %v is pointed at", child, hover)
		}
	}
}

package app

import (
	"math"
	"testing"

	"krinkle/render/figure"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

func TestSelectingByKeysAndTyping(t *testing.T) {
	u := start(t, "3/8")
	u.keys("", widget.Left)
	u.wantTitle("4/11, t = 3")
	u.keys("]o", widget.Up, widget.Right)
	u.wantTitle("5/13, t = 4, offset")
	for _, f := range []figure.Target{node(1, 500), node(377, 987)} {
		u.keys(f.Fraction.String(), widget.Enter)
		u.rest()
		if box, ok := u.FindTarget(f); !ok || !u.box("tree").Contains(box.Center()) {
			t.Errorf("the tree did not fly to %v", f.Fraction)
		}
	}
	u.keys("2/4", widget.Enter)
	u.wantTitle("377/987, t = 4, offset")
	u.wantText("notice", "2/4 is not reduced: use 1/2")
	u.keys("${b:x}", widget.Enter)
	u.wantText("notice", `"${b:x}" is not a fraction`)
	u.keys("", widget.Escape)
	u.keys("0/1", widget.Enter)
	u.wantTitle("0/1, t = 4, offset")
	u.keys("(3,7,14)", widget.Enter)
	u.click(session.TField)
	u.keys("40", widget.Enter)
	u.wantTitle("3/7, t = 40")
}

func TestTEasesThroughOpenTilings(t *testing.T) {
	u := start(t, "3/8")
	u.keys("]")
	tree, panel := u.key("tree"), u.key("panel")
	u.step()
	if n := u.picture().Tiling.Layout().N; n <= 24 || n >= 32 || u.key("tree") == tree || u.key("panel") == panel {
		t.Errorf("n = %g while easing from 24 to 32", n)
	}
	u.rest()
	if u.picture().Tiling.Layout().N != 32 || u.step() || u.Moving() {
		t.Error("the picture does not come to rest at n = 32")
	}
	u.keys("m]")
	if u.picture().Tiling.Layout().N != 40 {
		t.Error("t eases with motion off")
	}
}

func TestSliderStaysWhereItWasLetGo(t *testing.T) {
	u := start(t, "3/8")
	u.pointer = u.box("t slider").Center()
	u.step(widget.Event{Press: true})
	u.pointer = u.box("tiling").Center()
	u.step(widget.Event{Release: true})
	u.wantTitle("3/8, t = 7")
}

func TestUndoTakesAGestureAsOneStepAndALookKeepsRedo(t *testing.T) {
	u := start(t, "3/8")
	first := u.Scene()
	u.drag(u.box("t slider").At(0.3, 0.5), u.box("t slider").Center())
	dragged := u.Scene()
	if u.ctrl('z'); u.Scene() != first || u.session.CanUndo() {
		t.Fatalf("undo gives %+v", u.Scene())
	}
	u.drag(u.box("tiling").Center(), u.box("tiling").At(0.3, 0.3))
	panned := u.Scene()
	for range 5 {
		u.step(widget.Event{Wheel: 0.4})
	}
	if ratio := panned.Span / u.Scene().Span; math.Abs(ratio-1.2*1.2) > 1e-9 {
		t.Errorf("two notches zoomed by %g", ratio)
	}
	if u.ctrl('y'); u.Scene() != dragged {
		t.Errorf("redo gives %+v", u.Scene())
	}
}

func TestSteppingAlongConvergents(t *testing.T) {
	u := start(t, "3/8")
	u.keys("0.382", widget.Enter)
	u.wantTitle("8/21, t = 3")
	u.keys("", widget.Right, widget.Right, widget.Right, widget.Right, widget.Right)
	u.wantTitle("191/500, t = 3")
	u.click("fraction")
	u.keys("pi-3", widget.Enter)
	u.click("convergent 16/113")
	u.wantTitle("16/113, t = 3")
	u.keys("", widget.Escape, widget.Left)
	u.wantTitle("31/219, t = 3")
	u.keys("2pi", widget.Enter)
	u.wantText("convergents", "Fractions nearest to 2pi − 6")
}

func TestSettingsRoundTheCamera(t *testing.T) {
	u := start(t, "3/8 center=12.3456789012345,-0.00000001 span=81.23456789 rotate=33.3333333")
	before := u.Scene()
	u.keys(",")
	fields := map[string]string{"option center": "12.35,0", "option span": "81.23", "option rotate": "33.33"}
	for id, want := range fields {
		if got := u.textOf(id); got != want {
			t.Errorf("%s shows %q, want %q", id, got, want)
		}
	}
	u.click("option center", "option span", "close settings")
	if u.Scene() != before {
		t.Error("looking at the fields changed the camera")
	}
}

func TestWhileTIsDraggedOnlyTheTilingEases(t *testing.T) {
	u := start(t, "3/8")
	track := u.box("t slider")
	u.pointer = track.At(0.2, 0.5)
	u.step(widget.Event{Press: true})
	u.pointer = track.At(0.8, 0.5)
	u.step()
	tree, panel, n := u.key("tree"), u.key("panel"), u.picture().Tiling.Layout().N
	for _, events := range [][]widget.Event{nil, {{Release: true}}, nil} {
		u.step(events...)
		if u.key("tree") != tree || u.key("panel") != panel || u.picture().Tiling.Layout().N <= n {
			t.Fatalf("the other panes have changed, or the tiling has not eased on from n = %g", n)
		}
		n = u.picture().Tiling.Layout().N
	}
}

package pane

import (
	"math"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/ui/internal/widget"
)

func startTiling(t *testing.T, words string) (*user, *Tiling) {
	u := newUser(t, words)
	u.box.H = 640
	p := NewTiling(u.ui, u.session)
	u.advance, u.figure = p.Advance, &p.cachedFigure
	u.placePane = func(box canvas.Rect) { p.Place(box, true, func(canvas.Rect) {}) }
	u.step()
	return u, p
}

func TestThePlaneStaysUnderThePointerOrTheFingers(t *testing.T) {
	u, p := startTiling(t, "3/8 span=50 rotate=20")
	under := func(at canvas.Point) engine.Point {
		picture, _ := p.shown()
		return picture.Camera(p.area).ToPlane(p.area, at)
	}
	from, to := p.area.At(0.3, 0.4), p.area.At(0.6, 0.7)
	held := under(from)
	wantHeld := func(gesture string, span float64) {
		t.Helper()
		if s := u.session.Scene(); under(u.pointer).Sub(held).Len() > 1e-6 || math.Abs(s.Span-span) > 1e-6 {
			t.Errorf("a %s leaves %v under the pointer, not %v, at the span %g", gesture, under(u.pointer), held, s.Span)
		}
	}
	u.drag(from, to)
	wantHeld("drag", 50)
	u.step(widget.Event{Wheel: 1})
	wantHeld("notch", 50/1.2)
	u.pointer = from
	u.step(widget.Event{Wheel: 2, Pinch: widget.Pinch{From: to, Factor: 2, Turn: 10}})
	wantHeld("pinch", 25/1.2)
}

func TestASecondClickUnpinsAnArm(t *testing.T) {
	u, p := startTiling(t, "3/8 span=50")
	u.pointer = p.area.At(0.3, 0.4)
	for _, want := range []bool{true, false} {
		u.tap()
		if pinned := u.session.Scene().Pin != [2]float64{}; pinned != want {
			t.Errorf("pinned is %t, want %t", pinned, want)
		}
	}
}

func TestKeysStepTheMorphToItsEndOrSayWhyNot(t *testing.T) {
	for words, want := range map[string]float64{"3/8": 0.125, "3/8 morph=0.3": 0.375, "3/8 morph=1": 1, "3/8 n=25": 0} {
		u, p := startTiling(t, words)
		p.StepMorph(1)
		if got := u.session.Scene().Morph; got != want || u.session.Notice.Alert != (want == 0) {
			t.Errorf("%s steps to %g, want %g: %s", words, got, want, u.session.Notice.Text)
		}
	}
}

func TestTheHintOnMissingLabelsFollowsTheCamera(t *testing.T) {
	u, p := startTiling(t, "3/8 labels=tile span=900")
	for _, want := range []bool{true, false} {
		if p.unlabelled != want {
			t.Errorf("at the span %g, unlabelled is %t", u.session.Scene().Span, p.unlabelled)
		}
		p.Zoom(10)
		u.step()
	}
}

func TestTheScaleBarShowsRoundLengths(t *testing.T) {
	for longest, want := range map[float64]string{
		0.07: "0.05", 0.1: "0.1", 1.9: "1", 2: "2", 999: "500", 1000: "1,000", 34567: "20,000", 7e8: "500,000,000",
	} {
		if got := withCommas(roundLength(longest)); got != want {
			t.Errorf("%g gives %s, want %s", longest, got, want)
		}
	}
}

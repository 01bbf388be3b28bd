package window

import (
	"math"
	"slices"
	"testing"

	"krinkle/render/canvas"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/widget"
)

// touchFrames returns the input of each frame, for touch events that all came before the first frame.
func touchFrames(touches ...[]canvas.Point) (frames []app.Input) {
	for reader := (touchReader{queue: touches}); reader.pending(); {
		var in app.Input
		reader.read(&in)
		frames = append(frames, in)
	}
	return frames
}

func TestAQuickSwipePressesWhereItBeganAndReleasesWhereItEnded(t *testing.T) {
	from, via, to := canvas.Point{X: 10, Y: 10}, canvas.Point{X: 20, Y: 10}, canvas.Point{X: 30, Y: 10}
	got := touchFrames([]canvas.Point{from}, []canvas.Point{via}, []canvas.Point{to}, nil)
	want := []app.Input{
		{Pointer: from, Events: []widget.Event{{Press: true}}},
		{Pointer: to},
		{Pointer: to, Events: []widget.Event{{Release: true}}},
		{Pointer: offWindow},
	}
	same := func(a, b app.Input) bool { return a.Pointer == b.Pointer && slices.Equal(a.Events, b.Events) }
	if !slices.EqualFunc(got, want, same) {
		t.Errorf("the frames are %+v", got)
	}
}

func TestASecondFingerCancelsThePressAndPinches(t *testing.T) {
	level := []canvas.Point{{X: 90, Y: 100}, {X: 110, Y: 100}}
	upright := []canvas.Point{{X: 100, Y: 120}, {X: 100, Y: 80}} // twice as wide, and a quarter turn counter-clockwise
	var events []widget.Event
	for _, in := range touchFrames(level[:1], level, upright, upright[:1], nil) {
		events = append(events, in.Events...)
	}
	if len(events) != 3 || !events[0].Press || !events[1].Abandon {
		t.Fatalf("want a press, its cancelling and a pinch, and no release: %+v", events)
	}
	if p := events[2].Pinch; p.From != (canvas.Point{X: 100, Y: 100}) || p.Factor != 2 || math.Abs(p.Turn-90) > 1e-9 {
		t.Errorf("the pinch is %+v", p)
	}
}

func TestAMouseThatRestsTakesThePointerBackByItsWheel(t *testing.T) {
	mouse := canvas.Point{X: 300, Y: 200}
	reader := touchReader{queue: [][]canvas.Point{{{X: 10, Y: 10}}, nil}}
	for reader.pending() {
		reader.read(&app.Input{Pointer: mouse})
	}
	in := app.Input{Pointer: mouse, Events: []widget.Event{{Wheel: 1}}}
	reader.read(&in)
	if in.Pointer != mouse {
		t.Errorf("after a tap, the wheel turns at %v", in.Pointer)
	}
}

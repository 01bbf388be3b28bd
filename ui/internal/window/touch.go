package window

import (
	"math"
	"slices"

	"krinkle/render/canvas"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/widget"
)

// touchReader turns touches into the pointer's events: one finger is the pointer, and two fingers pinch.
type touchReader struct {
	// queue holds where the fingers were after each touch event that has not been read.
	queue [][]canvas.Point
	down  []canvas.Point // the fingers in the last frame
	// pinched is set from a second finger's landing until all fingers are lifted.
	pinched bool
	// active is set from the first touch until the mouse moves, clicks or scrolls.
	active bool
	mouse  canvas.Point // in the last frame
	// releasing is set in the frame of a finger's release, and tapped in the frame after.
	releasing, tapped bool
}

// notchesPerDoubling converts a pinch to notches of the wheel, for controls that know only the wheel.
const notchesPerDoubling = 4

func (t *touchReader) pending() bool { return len(t.queue) > 0 || t.releasing }

// next returns the fingers' positions for this frame. A frame has only one pointer position, so next takes from the
// queue either one landing or lifting of a finger, or all the moves up to the next landing or lifting.
func (t *touchReader) next() []canvas.Point {
	now := t.down
	for i := 0; len(t.queue) > 0 && (i == 0 || len(t.queue[0]) == len(t.down) && len(now) == len(t.down)); i++ {
		now, t.queue = t.queue[0], t.queue[1:]
	}
	return now
}

// read adds one frame's touches to input that so far holds only the mouse's events.
func (t *touchReader) read(in *app.Input) {
	before, now := t.down, t.next()
	t.down = now
	t.tapped, t.releasing = t.releasing, false
	mouseUsed := in.Pointer != t.mouse || len(in.Events) > 0
	t.active = len(before)+len(now) > 0 || t.active && !mouseUsed
	t.mouse = in.Pointer
	if !t.active {
		return
	}
	in.Pointer = offWindow // a lifted finger points at nothing
	switch {
	case len(now) >= 2:
		in.Pointer = now[0].Lerp(now[1], 0.5)
		if !t.pinched {
			in.Events = append(in.Events, widget.Event{Abandon: true})
		}
		t.pinched = true
		if len(before) == len(now) && !slices.Equal(before, now) {
			in.Events = append(in.Events, pinch(before, now))
		}
	case t.pinched:
		t.pinched = len(now) > 0
	case len(now) == 1:
		in.Pointer = now[0]
		if len(before) == 0 {
			in.Events = append(in.Events, widget.Event{Press: true})
		}
	case len(before) == 1:
		in.Pointer = before[0]
		in.Events = append(in.Events, widget.Event{Release: true})
		t.releasing = true
	}
}

func pinch(before, now []canvas.Point) widget.Event {
	old, span := before[1].Sub(before[0]), now[1].Sub(now[0])
	factor := max(span.Len(), 1) / max(old.Len(), 1)
	turn := math.Atan2(span.Cross(old), span.Dot(old)) * 180 / math.Pi // the screen's y is down
	return pinchEvent(widget.Pinch{From: before[0].Lerp(before[1], 0.5), Factor: factor, Turn: turn})
}

func pinchEvent(p widget.Pinch) widget.Event {
	return widget.Event{Wheel: notchesPerDoubling * math.Log2(p.Factor), Smooth: true, Pinch: p}
}

package window

import (
	"math"
	"slices"

	"krinkle/render/canvas"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/widget"
)

// fingers turns touches into the pointer's events: one finger is the pointer, and two pinch.
type fingers struct {
	// queue holds where the fingers were after each touch event that has not been read.
	queue [][]canvas.Point
	down  []canvas.Point
	// pinched is set from a second finger's landing until all are lifted.
	pinched bool
	// touched is set from the first touch until the mouse moves, and mouse is where that rests.
	touched bool
	mouse   canvas.Point
	// tapped is set for the frame after a finger's release.
	tapped, releasing bool
}

// notchesPerDoubling makes a pinch zoom about as far, where it counts as a turn of the wheel.
const notchesPerDoubling = 4

func (f *fingers) pending() bool { return len(f.queue) > 0 || f.releasing }

// next returns the fingers' next state. A frame has one pointer, so it takes either all
// the motion up to a finger's landing or lifting, or that.
func (f *fingers) next() []canvas.Point {
	now := f.down
	for i := 0; len(f.queue) > 0 && (i == 0 || len(f.queue[0]) == len(f.down) && len(now) == len(f.down)); i++ {
		now, f.queue = f.queue[0], f.queue[1:]
	}
	return now
}

// read adds one frame's touches to the input.
func (f *fingers) read(in *app.Input) {
	before, now := f.down, f.next()
	f.down = now
	f.tapped, f.releasing = f.releasing, false
	f.touched = len(before)+len(now) > 0 || f.touched && in.Pointer == f.mouse
	f.mouse = in.Pointer
	if !f.touched {
		return
	}
	in.Pointer = canvas.Point{X: -1, Y: -1} // a lifted finger points at nothing
	switch {
	case len(now) >= 2:
		in.Pointer = now[0].Lerp(now[1], 0.5)
		if !f.pinched {
			in.Events = append(in.Events, widget.Event{Abandon: true})
		}
		f.pinched = true
		if len(before) == len(now) && !slices.Equal(before, now) {
			in.Events = append(in.Events, pinch(before, now))
		}
	case f.pinched:
		f.pinched = len(now) > 0
	case len(now) == 1:
		in.Pointer = now[0]
		if len(before) == 0 {
			in.Events = append(in.Events, widget.Event{Press: true})
		}
	case len(before) == 1:
		in.Pointer = before[0]
		in.Events = append(in.Events, widget.Event{Release: true})
		f.releasing = true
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

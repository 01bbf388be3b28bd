package window

import (
	"io"
	"io/fs"
	"math"
	"slices"
	"sync/atomic"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"krinkle/render/canvas"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/widget"
)

// inputReader turns Ebitengine's state into events in a sensible order.
type inputReader struct {
	app         *app.App
	visibility  visibility
	keyboard    keyboard
	inputMethod inputMethod
	touch       touchReader
	wheel       wheel
	lastRead    time.Time
	// pending holds events from outside Ebitengine, for the next frame.
	pending []widget.Event
}

// visibility is what the window system knows of the window and Ebitengine does not
// pass on. Ebitengine reports the pointer's place even through other windows.
type visibility struct {
	known        atomic.Bool // the system reports on the window; until it does, the other fields mean nothing
	underPointer atomic.Bool // no other window covers this window at the pointer
	exposed      atomic.Bool // part of the window's picture has been lost
	x11Window    atomic.Uint32
}

// offWindow is the pointer's place while it points at nothing.
var offWindow = canvas.Point{X: -1, Y: -1}

func (r *inputReader) read(window canvas.Rect, scale float64) app.Input {
	now := time.Now()
	in := app.Input{Window: window, Scale: scale, Pointer: offWindow, Focused: ebiten.IsFocused()}
	if !r.lastRead.IsZero() {
		in.Seconds = now.Sub(r.lastRead).Seconds()
	}
	r.lastRead = now
	for _, button := range []ebiten.MouseButton{ebiten.MouseButtonLeft, ebiten.MouseButtonRight} {
		if inpututil.IsMouseButtonJustPressed(button) {
			right := button == ebiten.MouseButtonRight ||
				host.controlClick && anyDown(ebiten.KeyControlLeft, ebiten.KeyControlRight)
			in.Events = append(in.Events, widget.Event{Press: true, RightButton: right, Secondary: right || shiftDown()})
		}
		if inpututil.IsMouseButtonJustReleased(button) { // possibly in the same frame as the press
			in.Events = append(in.Events, widget.Event{Release: true})
		}
	}
	in.Events = append(in.Events, r.wheel.events(scale)...)
	// A button or the wheel shows that the pointer is on the window, even before the system says so.
	if at := cursor(scale); (len(in.Events) > 0 || r.hasPointer()) && !math.IsNaN(at.X+at.Y) {
		in.Pointer = at
	}
	r.touch.read(&in)
	var keys []widget.Event
	keys, in.Composing = r.inputMethod.read(r.app, scale, r.keyboard.events(now))
	in.Events = slices.Concat(in.Events, r.pending, keys)
	r.pending = nil
	r.promptForText()
	in.Closing = ebiten.IsWindowBeingClosed()
	if dropped := ebiten.DroppedFiles(); dropped != nil {
		if entries, err := fs.ReadDir(dropped, "."); err == nil && len(entries) > 0 {
			name := entries[0].Name()
			r.app.Open(name, func() (io.ReadCloser, error) { return dropped.Open(name) })
		}
	}
	return in
}

// hasPointer reports whether the pointer is on this window, or drags from it. Where
// the system does not say, only a window with the focus is known to be uncovered.
func (r *inputReader) hasPointer() bool {
	switch {
	case ebiten.IsMouseButtonPressed(ebiten.MouseButtonLeft) || ebiten.IsMouseButtonPressed(ebiten.MouseButtonRight):
		return true
	case r.visibility.known.Load():
		return r.visibility.underPointer.Load()
	}
	return ebiten.IsFocused() && !ebiten.IsWindowMinimized()
}

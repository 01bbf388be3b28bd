package window

import (
	"io"
	"io/fs"
	"math"
	"slices"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"krinkle/render/canvas"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/widget"
)

// reader turns Ebitengine's state into events in a sensible order.
type reader struct {
	app      *app.App
	desktop  *desktop
	keyboard keyboard
	last     time.Time
	fingers  fingers
	// later holds events from outside Ebitengine, for the next frame.
	later []widget.Event
	wheel wheel
}

func (r *reader) read(window canvas.Rect, scale float64) app.Input {
	now := time.Now()
	in := app.Input{Window: window, Scale: scale, Pointer: canvas.Point{X: -1, Y: -1}}
	if !r.last.IsZero() {
		in.Seconds = now.Sub(r.last).Seconds()
	}
	r.last = now
	for _, button := range []ebiten.MouseButton{ebiten.MouseButtonLeft, ebiten.MouseButtonRight} {
		pressed := inpututil.IsMouseButtonJustPressed(button)
		released := inpututil.IsMouseButtonJustReleased(button)
		if pressed {
			secondary := button == ebiten.MouseButtonRight || shifted() ||
				host.controlClick && down(ebiten.KeyControlLeft, ebiten.KeyControlRight)
			in.Events = append(in.Events, widget.Event{Press: true, Secondary: secondary})
		}
		if released { // possibly in the same frame as the press
			in.Events = append(in.Events, widget.Event{Release: true})
		}
	}
	in.Events = append(in.Events, r.wheel.events()...)
	// A button or the wheel shows that the pointer is on the window, before any other news.
	if at := cursor(); (len(in.Events) > 0 || r.hasPointer()) && !math.IsNaN(at.X+at.Y) {
		in.Pointer = at
	}
	r.fingers.read(&in)
	in.Events = slices.Concat(in.Events, r.later, r.keyboard.events(now))
	r.later = nil
	r.offerKeyboard()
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
func (r *reader) hasPointer() bool {
	switch {
	case ebiten.IsMouseButtonPressed(ebiten.MouseButtonLeft) || ebiten.IsMouseButtonPressed(ebiten.MouseButtonRight):
		return true
	case r.desktop.watched.Load():
		return r.desktop.under.Load()
	}
	return ebiten.IsFocused() && !ebiten.IsWindowMinimized()
}

// cursor returns the place of the mouse, in points.
func cursor() canvas.Point {
	x, y := ebiten.CursorPositionF()
	return canvas.Point{X: x, Y: y}.Scale(1 / monitorScale())
}

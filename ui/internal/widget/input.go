package widget

import "krinkle/render/canvas"

// Key is a typed character, or one of the keys below.
type Key rune

// Keys that type nothing.
const (
	Left Key = -1 - iota
	Right
	Up
	Down
	Enter
	Escape
	Tab
	Backspace
	Delete
	Home
	End
	F1
	F11
)

// Stroke is one key with its modifiers. Shift is not set for typed characters.
type Stroke struct {
	Key         Key
	Ctrl, Shift bool
}

// Event is the input of one pass: at most one of a press, a release, a turn of
// the wheel and a key stroke, so that their order is never in doubt.
type Event struct {
	Pointer canvas.Point
	// Press and Release are of any button; Secondary is set for the right
	// button, or while Shift is held.
	Press, Release, Secondary bool
	// RightButton is set for a press of the right button, or of the left with Control on a Mac.
	RightButton bool
	// Releasing is set in every pass of a frame in which a button was released. It is not known whether the pointer moved
	// before or after the release.
	Releasing bool
	Wheel     float64 // in notches, away from the user
	// Smooth is set if the wheel is a trackpad's or a pinch's, which glides on by itself.
	Smooth bool
	Stroke Stroke
	// Shortcut, if set, is what a typed character means outside text inputs.
	Shortcut Key
	// Extend is set if Shift is held with a key that moves a caret.
	Extend bool
	// Abandon cancels a press without a click, as when a second finger comes down.
	Abandon bool
	// Pinch is a gesture of two fingers. Wheel then holds the same zoom, for controls that know only the wheel.
	Pinch Pinch
	// Pasted is text from the clipboard, in place of a stroke.
	Pasted string
	// PastedPNG is a picture from the clipboard, which may come with text or without.
	PastedPNG string
}

// Pinch moves the point From to the pointer, magnifies by Factor, and turns
// counter-clockwise by Turn degrees. The zero value is no pinch.
type Pinch struct {
	From         canvas.Point
	Factor, Turn float64
}

// Take consumes the pass's key stroke if it equals s, and reports whether it did.
func (u *UI) Take(s Stroke) bool {
	if u.Event.Stroke != s {
		return false
	}
	u.Event.Stroke = Stroke{}
	return true
}

// Response is what the user did to a region in this pass.
type Response struct {
	Hovered, Focused bool
	// Held is set from the press to the release, both included.
	Held, Pressed bool
	// Dragging is set once the pointer has moved too far for a click. From is
	// where it was in the pass before, or at the press.
	Dragging bool
	From     canvas.Point
	// Clicked is of the left button, and DoubleClicked is set with the second click of two.
	Clicked, DoubleClicked bool
}

// dragThreshold is how far, in points, the pointer may move during a click.
const dragThreshold = 4

// Interact registers a region that takes the pointer and the keyboard's focus.
func (u *UI) Interact(id string, box canvas.Rect, tooltip string) Response {
	u.regions = append(u.regions, Region{ID: id, Box: box, Tooltip: tooltip, Focusable: true, depth: u.depth})
	r := Response{Focused: u.focus == id, Held: u.held == id, From: u.dragFrom}
	r.Hovered = u.hovered == id && (u.held == "" || r.Held)
	r.Pressed, r.Dragging = r.Held && u.Event.Press, r.Held && u.dragging
	r.Clicked = r.Held && r.Hovered && u.Event.Release && !u.rightButton
	r.DoubleClicked = r.Clicked && u.doubleClicked && !r.Dragging
	u.SetCursor(r, Hand)
	return r
}

// activated reports a click, or Enter or space while focused.
func (u *UI) activated(r Response) bool {
	return r.Clicked || r.Focused && (u.Take(Stroke{Key: Enter}) || u.Take(Stroke{Key: ' '}))
}

// Arrows consumes an arrow key, if the region is focused, and returns it as a step with y down.
func (u *UI) Arrows(r Response) (dx, dy int) {
	switch {
	case !r.Focused:
	case u.Take(Stroke{Key: Left}):
		dx = -1
	case u.Take(Stroke{Key: Right}):
		dx = 1
	case u.Take(Stroke{Key: Up}):
		dy = -1
	case u.Take(Stroke{Key: Down}):
		dy = 1
	}
	return dx, dy
}

// TakeFree consumes a key if no control has the focus.
func (u *UI) TakeFree(key Key) bool { return u.focus == "" && u.Take(Stroke{Key: key}) }

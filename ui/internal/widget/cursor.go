package widget

// Cursor is a shape of the pointer.
type Cursor int

// The pointer is a hand over any control, unless the control says otherwise.
const (
	Arrow Cursor = iota
	Hand
	IBeam
	ResizeAcross
	ResizeDown
	Move
	Crosshair
)

// SetCursor gives the pointer a shape, if it is on a region or holds it.
func (u *UI) SetCursor(r Response, shape Cursor) {
	if r.Hovered || r.Held {
		u.cursor = shape
	}
}

// Cursor returns the pointer's shape after the last pass.
func (u *UI) Cursor() Cursor { return u.cursor }

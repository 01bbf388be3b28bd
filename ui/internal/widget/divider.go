package widget

import "krinkle/render/canvas"

// Divider is a line between two panes, upright if its box is taller than wide. It returns
// how far, in points, the user has moved it by a drag or an arrow key.
func (u *UI) Divider(id string, line canvas.Rect, tooltip string) (moved canvas.Point) {
	const reach, gripLength, step = 3, 28, 20
	handle, grip := line.Inset(0, -reach), canvas.Around(line.Center(), gripLength, 3)
	cursor := ResizeDown
	if line.H > line.W {
		cursor = ResizeAcross
		handle, grip = line.Inset(-reach, 0), canvas.Around(line.Center(), 3, gripLength)
	}
	r := u.Interact(id, handle, tooltip)
	u.SetCursor(r, cursor)
	u.Fill(id, line, u.Theme.Rule)
	ink := canvas.Mix(u.Theme.Rule, u.Theme.Muted, 0.5)
	if r.Hovered || r.Held {
		ink = u.Theme.Ink
	}
	paint := func(c canvas.Canvas) { canvas.RoundRect(c, grip, 1.5, canvas.Style{Fill: ink}) }
	Add(u, Layer{ID: id + " grip", Box: grip, Paint: paint}, ink)
	u.FocusRing(r, grip.Inset(-2, -2))
	if r.Dragging {
		return u.Event.Pointer.Sub(line.Center())
	}
	dx, dy := u.Arrows(r)
	return canvas.Point{X: float64(dx), Y: float64(dy)}.Scale(step)
}

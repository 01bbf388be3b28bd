package widget

import "krinkle/render/canvas"

// radius rounds the corners of controls.
const radius = 6

// RowLayout hands out boxes along a row, with a gap after each.
type RowLayout struct {
	canvas.Rect
	Gap float64
}

// Next takes a box from the left.
func (r *RowLayout) Next(width float64) canvas.Rect {
	box := r.CutLeft(width)
	r.CutLeft(r.Gap)
	return box
}

// Last takes a box from the right.
func (r *RowLayout) Last(width float64) canvas.Rect {
	box := r.CutRight(width)
	r.CutRight(r.Gap)
	return box
}

// GridLayout divides a box into equal cells.
type GridLayout struct {
	canvas.Rect
	Columns, Rows int
	Gap           float64
}

// Cell returns cell i, row by row.
func (g GridLayout) Cell(i int) canvas.Rect {
	return g.Inset(-g.Gap/2, -g.Gap/2).Cell(i, g.Columns, g.Rows).Inset(g.Gap/2, g.Gap/2)
}

// Fill paints a box in one colour.
func (u *UI) Fill(id string, box canvas.Rect, fill canvas.Color) {
	paint := func(c canvas.Canvas) { canvas.Fill(c, box, fill) }
	Add(u, Layer{ID: id, Box: box, Opaque: fill.A == 255, Flat: true, Background: fill, Paint: paint}, fill)
}

// card paints a rounded panel with a shadow, which lets the pointer through.
func (u *UI) card(id string, box canvas.Rect, border canvas.Color) {
	fill := u.Theme.Paper
	Add(u, Layer{ID: id, Box: box.Inset(-3, -3), Paint: func(c canvas.Canvas) {
		shadow := canvas.Rect{X: box.X, Y: box.Y + 1, W: box.W, H: box.H}
		canvas.RoundRect(c, shadow, radius+3, canvas.Pen(canvas.Color{A: 20}, 3))
		canvas.RoundRect(c, box.Inset(0.5, 0.5), radius+2, canvas.Style{Fill: fill, Stroke: border, Width: 1})
	}}, border)
}

// Container paints a card for controls, and keeps the pointer from what is under it.
func (u *UI) Container(id string, box canvas.Rect) {
	u.regions = append(u.regions, Region{ID: id, Box: box, depth: u.depth})
	u.card(id, box, u.Theme.Rule)
}

// backdrop covers the window, keeps the pointer and Tab from all that is under it, and reports a press on it.
func (u *UI) backdrop(id string) (pressed bool) {
	u.regions = append(u.regions, Region{ID: id, Box: u.Window, depth: u.depth})
	return u.held == id && u.Event.Press
}

// Label shows one line of marked-up text, smaller if it would not fit.
func (u *UI) Label(id string, box canvas.Rect, align, size float64, markup string) {
	text := u.Text().Sized(size)
	paint := func(c canvas.Canvas) { text.Fit(c, box, align, markup) }
	Add(u, Layer{ID: id + " label", Box: box.Inset(-2, -2), Paint: paint}, markup)
}

// Paragraph shows marked-up text, wrapped to a box.
func (u *UI) Paragraph(id string, box canvas.Rect, size float64, markup string) {
	text := u.Text().Sized(size)
	paint := func(c canvas.Canvas) { text.Paragraph(c, box, 0, markup) }
	Add(u, Layer{ID: id + " text", Box: box.Inset(-2, -2), Paint: paint}, markup)
}

// Bubble shows text on a card beside an anchor: below the anchor if it fits there.
func (u *UI) Bubble(id string, anchor canvas.Rect, border canvas.Color, markup string) {
	const size, padX, padY = 12.5, 10, 5
	text := u.Text().Sized(size)
	width := min(text.Width(markup)+1, 480, u.Window.W-3*padX)
	box := canvas.Rect{W: width + 2*padX, H: text.Height(markup, width) + 2*padY}
	box.X = float64(int(max(4, min(anchor.Center().X-box.W/2, u.Window.W-box.W-4))))
	box.Y = anchor.Y + anchor.H + 6
	if box.Y+box.H > u.Window.H-2 {
		box.Y = anchor.Y - box.H - 6
	}
	u.above(bubbleDepth, func() {
		u.card(id, box, border)
		u.Paragraph(id, box.Inset(padX, padY), size, markup)
	})
}

// A tooltip shows after tooltipDelay seconds of hovering. Setting hoverTime to dismissed hides it.
const (
	tooltipDelay = 0.6
	dismissed    = -1e9
)

// Waiting reports whether time matters: a tooltip may yet appear, or a click become a double click.
func (u *UI) Waiting() bool {
	return u.hoverTime >= 0 && u.hoverTime < tooltipDelay || u.doubleClickLeft > 0
}

func (u *UI) tooltip() {
	id := u.hovered
	if u.focusVisible && u.focus != "" {
		id = u.focus
	}
	r, _ := u.Find(id)
	// A box this tall is a pane. Its tooltip would be in the pointer's way, so it shows only for the keyboard's focus.
	if r.Box.H > 200 {
		r.Box.H = 0
		if id != u.focus || !u.focusVisible {
			return
		}
	}
	if r.Tooltip != "" && u.hoverTime >= tooltipDelay && u.openList == "" && !u.editor.changed && !u.dragging {
		u.Bubble("tooltip", r.Box, u.Theme.Rule, u.Keys(r.Tooltip))
	}
}

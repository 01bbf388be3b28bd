package widget

import "krinkle/render/canvas"

// DialogBox is the id of the open dialog's container.
const DialogBox = "modal"

// Dialog is a titled container in the middle of the window, which takes all the input.
type Dialog struct {
	Title         string
	Width, Height float64
	// Beside, if set, is a box at the window's right that still takes the pointer. The dialog stands to its left.
	Beside canvas.Rect
	// Focus, if set, is the id of a text input that has the keyboard at the start. Escape there closes the dialog.
	Focus string
	// Place fills the container, in every pass.
	Place func(canvas.Rect)

	placed bool
}

// Open shows a dialog from the next pass on, in place of any open dialog.
func (u *UI) Open(d *Dialog) { u.dialog = d }

// CloseDialog closes any open dialog.
func (u *UI) CloseDialog() { u.dialog = nil }

// Dialog returns the open dialog, or nil.
func (u *UI) Dialog() *Dialog { return u.dialog }

// PlaceDialog places the open dialog. Call it before placing the other controls, so that the dialog gets the keys
// first. It is still drawn above them.
func (u *UI) PlaceDialog() {
	d := u.dialog
	if d == nil {
		return
	}
	escaped := d.Focus != "" && u.focus == d.Focus && u.Take(Stroke{Key: Escape})
	if d.Focus != "" && !d.placed {
		u.Focus(d.Focus)
	}
	d.placed = true
	dimmed, overBeside := u.Window, canvas.Rect{}
	if !d.Beside.Empty() {
		overBeside = dimmed.CutRight(d.Beside.W)
		overBeside.H = d.Beside.Y - overBeside.Y
	}
	box := canvas.Around(dimmed.Center(), min(d.Width, dimmed.W-20), min(d.Height, dimmed.H-20))
	u.above(1, func() {
		outside := u.backdrop("veil")
		u.regions[len(u.regions)-1].hole = d.Beside
		dim := canvas.Color{R: 16, G: 20, B: 30, A: 110}
		u.Fill("veil", dimmed, dim)
		u.Fill("veil over", overBeside, dim)
		u.Container(DialogBox, box)
		box = box.Inset(18, 14)
		head := box.CutTop(28)
		box.CutTop(8)
		d.Place(box)
		closed := u.IconButton("close", head.CutRight(ButtonSize), Close, "Close (Esc)")
		// Arrows that no control has taken move the focus.
		if dx, dy := u.Arrows(Response{Focused: true}); dx+dy != 0 {
			u.tab(dx+dy < 0)
		}
		u.Label("title", head, 0, 16, "{b:"+d.Title+"}")
		if closed || outside || escaped || u.Take(Stroke{Key: Escape}) {
			u.CloseDialog()
		}
	})
}

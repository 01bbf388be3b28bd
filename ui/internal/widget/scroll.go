package widget

import (
	"math"

	"krinkle/render/canvas"
)

// Scroll is a list of rows that scrolls, by the wheel, by its bar, or by the arrow keys on its bar.
// The zero value shows the first row.
type Scroll struct {
	// top is the index of the first row that shows. A trackpad moves it by less than a row.
	top float64
	// grip is how far below the top of the bar's thumb the pointer holds it.
	grip float64
	// shown is how many rows fitted in the last pass.
	shown int
}

// Reveal scrolls as little as will show a row.
func (s *Scroll) Reveal(row int) { s.top = max(float64(row+1-s.shown), min(s.top, float64(row))) }

// Rows calls place for each of count rows that shows in a box, and places a bar if they do not all fit.
func (s *Scroll) Rows(u *UI, id string, box canvas.Rect, count int, height float64, place func(int, canvas.Rect)) {
	const rowsPerNotch, barWidth = 3, 14
	shown := max(1, int(box.H/height))
	s.shown = shown
	hidden := float64(max(0, count-shown))
	if box.Contains(u.Event.Pointer) {
		s.top -= rowsPerNotch * u.Event.Wheel
	}
	if hidden > 0 {
		s.bar(u, id+" bar", box.CutRight(barWidth), float64(shown)/float64(count), hidden)
	}
	s.top = max(0, min(hidden, s.top))
	first := int(math.Round(s.top))
	for i := first; i < min(count, first+shown); i++ {
		place(i, box.CutTop(height))
	}
}

// bar places the scroll bar of a list, of which a fraction shows and some rows are hidden.
func (s *Scroll) bar(u *UI, id string, track canvas.Rect, fraction, hidden float64) {
	const minThumb = 28
	length := min(track.H, max(minThumb, fraction*track.H))
	travel := max(1, track.H-length)
	thumb := func() canvas.Rect {
		return canvas.Rect{X: track.X + 4, Y: track.Y + travel*max(0, min(1, s.top/hidden)), W: 6, H: length}
	}
	r := u.Interact(id, track, "Drag to scroll, or turn the wheel")
	u.SetCursor(r, Arrow)
	if r.Pressed {
		s.grip = u.Event.Pointer.Y - thumb().Y
		if s.grip < 0 || s.grip > length {
			s.grip = length / 2
		}
	}
	if r.Held {
		s.top = hidden * (u.Event.Pointer.Y - s.grip - track.Y) / travel
	}
	_, dy := u.Arrows(r)
	s.top += float64(dy)
	box, ink := thumb(), canvas.Fade(u.Theme.Muted, 0.45)
	if r.Hovered || r.Held {
		ink = u.Theme.Muted
	}
	paint := func(c canvas.Canvas) { canvas.RoundRect(c, box, 3, canvas.Style{Fill: ink}) }
	Add(u, Layer{ID: id, Box: box, Paint: paint}, ink)
	u.FocusRing(r, track)
}

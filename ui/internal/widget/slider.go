package widget

import (
	"cmp"
	"math"

	"krinkle/render/canvas"
)

// Range is the values of a slider. The arrow keys move by Step; so does the
// pointer if Whole is set.
type Range struct {
	Least, Most, Step float64
	Whole             bool
	// Signed fills the track from 0, in the left or the right colour, and snaps the pointer to 0.
	Signed bool
}

const (
	knobRadius    = 7
	releaseMargin = 40 // points round a slider, within which a release still sets the value
	detent        = 5  // points to each side of a signed slider's 0, within which the pointer snaps to it
)

// Slider places a slider, and returns its value after this pass, and whether the user set it.
func (u *UI) Slider(id string, box canvas.Rect, values Range, value float64, tooltip string) (float64, bool) {
	r, track := u.Interact(id, box, tooltip), box.Inset(knobRadius+1, 0)
	u.SetCursor(r, ResizeAcross)
	dx, dy := u.Arrows(r)
	// If the pointer is far from the slider in the frame of a release, it is taken to have moved after the release.
	follows := r.Held && (!u.Event.Releasing || box.Inset(-releaseMargin, -releaseMargin).Contains(u.Event.Pointer))
	set, before := follows || dx != dy, value
	if follows {
		value = values.Least + (values.Most-values.Least)*(u.Event.Pointer.X-track.X)/max(track.W, 1)
	}
	place := func(value float64) canvas.Point {
		return track.At((value-values.Least)/(values.Most-values.Least), 0.5)
	}
	if follows && values.Signed && math.Abs(place(value).X-place(0).X) < detent {
		value = 0
	}
	value = max(values.Least, min(values.Most, value+float64(dx-dy)*values.Step))
	if values.Whole {
		value = math.Round(value)
	}
	u.stayed = u.stayed || r.Dragging && value == before
	t := u.Theme
	from, at, ink := place(values.Least), place(value), t.Left
	if values.Signed {
		from = place(0)
		ink = []canvas.Color{t.Left, t.Muted, t.Right}[1+cmp.Compare(value, 0)]
	}
	knob := canvas.Style{Fill: t.Paper, Stroke: ink, Width: 1.6}
	if r.Hovered || r.Held {
		knob.Fill = ink
	}
	Add(u, Layer{ID: id, Box: box, Paint: func(c canvas.Canvas) {
		canvas.Line(c, track.At(0, 0.5), track.At(1, 0.5), canvas.Pen(t.Rule, 3))
		if values.Signed {
			canvas.Line(c, from.Sub(canvas.Point{Y: 5}), from.Add(canvas.Point{Y: 5}), canvas.Pen(t.Muted, 1))
		}
		canvas.Line(c, from, at, canvas.Pen(ink, 3))
		canvas.Circle(c, at, knobRadius-1, knob)
	}}, struct {
		canvas.Point
		canvas.Style
	}{at, knob})
	u.FocusRing(r, box)
	return value, set
}

// ProgressBar shows a fraction from 0 to 1.
func (u *UI) ProgressBar(id string, box canvas.Rect, done float64) {
	track, t := box.Inset(4, 0), u.Theme
	end := canvas.Point{X: math.Round(track.X + done*track.W), Y: track.Center().Y}
	Add(u, Layer{ID: id, Box: box, Paint: func(c canvas.Canvas) {
		canvas.Line(c, track.At(0, 0.5), track.At(1, 0.5), canvas.Pen(t.Rule, 6))
		canvas.Line(c, track.At(0, 0.5), end, canvas.Pen(t.Left, 6))
	}}, end)
}

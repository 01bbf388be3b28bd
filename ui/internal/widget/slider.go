package widget

import (
	"math"

	"krinkle/render/canvas"
)

// Range is the values of a slider. The arrow keys move by Step; so does the
// pointer if Whole is set.
type Range struct {
	Least, Most, Step float64
	Whole             bool
}

const (
	knob  = 7
	letGo = 40
)

// Slider returns the value that the user set, and whether they set one.
func (u *UI) Slider(id string, box canvas.Rect, values Range, value float64, tooltip string) (float64, bool) {
	r, track := u.Interact(id, box, tooltip), box.Inset(knob+1, 0)
	dx, dy := u.Arrows(r)
	// A pointer that is far off by the end of the frame left after letting go.
	follows := r.Held && (!u.Event.Releasing || box.Inset(-letGo, -letGo).Contains(u.Event.Pointer))
	set := follows || dx != dy
	if follows {
		value = values.Least + (values.Most-values.Least)*(u.Event.Pointer.X-track.X)/max(track.W, 1)
	}
	value = max(values.Least, min(values.Most, value+float64(dx-dy)*values.Step))
	if values.Whole {
		value = math.Round(value)
	}
	at := track.At((value-values.Least)/(values.Most-values.Least), 0.5)
	t := u.Theme
	grip := canvas.Style{Fill: t.Paper, Stroke: t.Left, Width: 1.6}
	if r.Hovered || r.Held {
		grip.Fill = t.Left
	}
	Add(u, Layer{ID: id, Box: box, Paint: func(c canvas.Canvas) {
		canvas.Line(c, track.At(0, 0.5), track.At(1, 0.5), canvas.Pen(t.Rule, 3))
		canvas.Line(c, track.At(0, 0.5), at, canvas.Pen(t.Left, 3))
		canvas.Circle(c, at, knob-1, grip)
	}}, struct {
		canvas.Point
		canvas.Style
	}{at, grip})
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

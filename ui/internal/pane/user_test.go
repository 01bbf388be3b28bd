package pane

import (
	"slices"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

// user works one pane, with no window round it.
type user struct {
	t       *testing.T
	ui      *widget.UI
	session *session.Session
	box     canvas.Rect
	pointer canvas.Point

	// The pane's own methods, and its figure.
	advance   func(seconds float64)
	placePane func(canvas.Rect)
	figure    *cachedFigure
}

func newUser(t *testing.T, words string) *user {
	t.Helper()
	start, err := scene.Window().WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	s := session.New(work.Of(start), false)
	s.Preferences.Notation = true
	return &user{t: t, ui: new(widget.UI), session: s, box: canvas.Rect{W: 640, H: 353}, advance: func(float64) {}}
}

// step lets a twentieth of a second pass, with a pass over the pane before and after each event.
func (u *user) step(events ...widget.Event) {
	const seconds = 0.05
	u.session.Advance(seconds)
	u.advance(seconds)
	u.pass(widget.Event{})
	for _, e := range events {
		u.pass(e)
		u.pass(widget.Event{})
	}
	u.figure.Record()
}

func (u *user) pass(e widget.Event) {
	e.Pointer = u.pointer
	u.ui.Begin(u.box, e, 0)
	u.placePane(u.box)
	u.ui.End()
	activity := session.Idle
	if u.ui.Busy() {
		activity = session.Gesturing
	}
	u.session.EndPass(activity)
}

// settle lets more time pass than any flight takes.
func (u *user) settle() {
	u.step()
	u.session.Advance(3)
	u.ui.Begin(u.box, widget.Event{Pointer: u.pointer}, 3)
	u.placePane(u.box)
	u.ui.End()
	u.step()
}

func (u *user) place(target figure.Target) canvas.Rect {
	u.t.Helper()
	i := slices.IndexFunc(u.figure.Hits, func(h figure.Hit) bool { return h.Target == target })
	if i < 0 {
		u.t.Fatalf("there is no %+v in %+v", target, u.session.Scene())
	}
	return u.figure.Hits[i].Box
}

// over moves the pointer to a part of a figure.
func (u *user) over(target figure.Target) {
	u.t.Helper()
	u.pointer = u.place(target).Center()
	u.step()
}

// tap presses and releases within one frame.
func (u *user) tap() { u.step(widget.Event{Press: true}, widget.Event{Release: true}) }

func (u *user) click(id string) {
	u.t.Helper()
	r, ok := u.ui.Find(id)
	if !ok {
		u.t.Fatalf("there is no %q", id)
	}
	u.pointer = r.Box.Center()
	u.tap()
}

func (u *user) drag(from, to canvas.Point) {
	u.pointer = from
	u.step(widget.Event{Press: true})
	u.pointer = from.Lerp(to, 0.5)
	u.step()
	u.pointer = to
	u.step(widget.Event{Release: true})
}

package app

import (
	"cmp"
	"context"
	"errors"
	"runtime/debug"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/preferences"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

func TestMain(m *testing.M) {
	debug.SetGCPercent(800) // the heap is small, and every pass leaves garbage
	m.Run()
}

// user works the explorer with no window.
type user struct {
	*App
	t       *testing.T
	desktop *testDesktop
	window  canvas.Rect
	pointer canvas.Point
}

// start opens the explorer with the notation on, and so with every control.
func start(t *testing.T, words string) *user {
	t.Helper()
	s := scene.Default()
	s.View = scene.Overview
	s, err := s.WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	desktop := &testDesktop{Desktop: platform.Desktop{Working: t.TempDir()}}
	u := &user{App: New(work.Of(s), Options{Platform: desktop}), desktop: desktop, t: t}
	u.window = canvas.Rect{W: 1280, H: 800}
	t.Cleanup(u.Close)
	u.session.Preferences.Notation = true
	u.step()
	return u
}

// newcomer opens the explorer with no preferences.
func newcomer(t *testing.T) *user {
	u := start(t, "3/8")
	u.restart(t.TempDir())
	return u
}

// restart closes the explorer, and opens another with the same preferences.
func (u *user) restart(config string) {
	u.Close()
	u.desktop.Config = config
	text, _ := u.desktop.Preferences()
	preferred, _ := preferences.Parse(text)
	u.App = New(work.Of(preferred.Apply(scene.Window())), Options{Platform: u.desktop, PreferredDeal: true})
	u.t.Cleanup(u.Close)
	u.step()
}

func (u *user) step(events ...widget.Event) bool {
	size := [2]int{int(u.window.W), int(u.window.H)}
	return u.Step(Input{Window: u.window, Scale: 1, Size: size, Seconds: 0.05, Pointer: u.pointer, Events: events})
}

// rest lets twenty seconds pass, in the longest steps that an animation takes.
func (u *user) rest() {
	for range 200 {
		u.Step(Input{Window: u.window, Scale: 1, Seconds: session.MaxStep, Pointer: u.pointer})
	}
}

func (u *user) settle() {
	for i := 0; i < 45 && u.Moving(); i++ { // longer than any flight
		u.step()
	}
	u.step()
}

func (u *user) keys(text string, more ...widget.Key) {
	var events []widget.Event
	for _, key := range append([]widget.Key(text), more...) {
		events = append(events, widget.Event{Stroke: widget.Stroke{Key: key}})
	}
	u.step(events...)
}

// ctrl presses a key with Ctrl, and waits for the work that it starts.
func (u *user) ctrl(key widget.Key) {
	u.step(widget.Event{Stroke: widget.Stroke{Key: key, Ctrl: true}})
	for range 2 {
		u.Wait()
		u.step()
	}
}

func (u *user) box(id string) canvas.Rect {
	u.t.Helper()
	box, ok := u.Find(id)
	if !ok {
		u.t.Fatalf("there is no %q", id)
	}
	return box
}

func (u *user) place(target figure.Target) canvas.Rect {
	u.t.Helper()
	box, ok := u.FindTarget(target)
	if !ok {
		u.t.Fatalf("there is no %+v in %+v", target, u.Scene())
	}
	return box
}

// over moves the pointer to a part of a figure.
func (u *user) over(target figure.Target) {
	u.t.Helper()
	u.pointer = u.place(target).Center()
	u.step()
}

// tap presses and releases within one frame.
func (u *user) tap() { u.step(widget.Event{Press: true}, widget.Event{Release: true}) }

func (u *user) click(ids ...string) {
	u.t.Helper()
	for _, id := range ids {
		u.pointer = u.box(id).Center()
		u.tap()
	}
}

// do clicks some controls in turn, and waits for the work that each starts.
func (u *user) do(ids ...string) {
	u.t.Helper()
	for _, id := range ids {
		u.click(id)
		u.Wait()
		u.step()
	}
}

func (u *user) clickNode(f engine.Fraction) {
	u.t.Helper()
	u.over(node(f.M, f.K))
	u.tap()
	u.settle()
	if u.Scene().Fraction() != f {
		u.t.Fatalf("a click on %v selected %v", f, u.Scene().Fraction())
	}
}

func (u *user) drag(from, to canvas.Point) {
	u.pointer = from
	u.step(widget.Event{Press: true})
	u.pointer = from.Lerp(to, 0.5)
	u.step()
	u.pointer = to
	u.step(widget.Event{Release: true})
}

// dragTo moves the held pointer to a point, and returns the tilings drawn on the way.
func (u *user) dragTo(to canvas.Point, frames int) (drawn []engine.Layout) {
	from := u.pointer
	for i := range frames + 8 {
		u.pointer = from.Lerp(to, min(1, float64(i+1)/float64(frames)))
		u.step()
		l, _ := u.tilingShown()
		drawn = append(drawn, l)
	}
	return drawn
}

func (u *user) wantTitle(want string) {
	u.t.Helper()
	if got := u.Scene().Title(); got != want {
		u.t.Fatalf("the scene is %s, want %s (%s)", got, want, u.session.Notice.Text)
	}
}

type transcript struct {
	canvas.Recording
	strings.Builder
}

func (c *transcript) Text(_ canvas.Point, text string, _ canvas.Font) { c.WriteString(text) }

// textOf returns what the control, label or figure with an id says. Wrapped text may lack its spaces.
func (u *user) textOf(id string) string {
	var c transcript
	for _, l := range u.layers {
		if l.ID == id || l.ID == id+" label" || l.ID == id+" text" {
			l.Paint(&c)
		}
	}
	return c.String()
}

// says reports whether the control with an id says some words, however they are spaced.
func (u *user) says(id, words string) bool {
	return strings.Contains(strings.ReplaceAll(u.textOf(id), " ", ""), strings.ReplaceAll(words, " ", ""))
}

func (u *user) wantText(id, want string) {
	u.t.Helper()
	if !u.says(id, want) {
		u.t.Fatalf("%q says %q, want %q", id, u.textOf(id), want)
	}
}

// windowText returns all that the window says, without spaces. It serves to check that something is said nowhere.
func (u *user) windowText() string {
	var c transcript
	u.Paint(&c)
	return strings.ReplaceAll(c.String(), " ", "")
}

func (u *user) layer(id string) widget.Layer {
	u.t.Helper()
	i := slices.IndexFunc(u.layers, func(l widget.Layer) bool { return l.ID == id })
	if i < 0 {
		u.t.Fatalf("there is no layer %q", id)
	}
	return u.layers[i]
}

func (u *user) key(id string) uint64 { return u.layer(id).Key }

func (u *user) picture() *plane.Picture { return u.layer("tiling").Field.(*plane.Picture) }

// tilingShown returns the layout that the tiling's pane draws, and whether a picture fades over it.
func (u *user) tilingShown() (l engine.Layout, fading bool) {
	for _, layer := range u.layers {
		if picture, ok := layer.Field.(*plane.Picture); ok {
			l = picture.Tiling.Layout()
		}
		fading = fading || layer.ID == "fading"
	}
	return l, fading
}

func node(m, k int) figure.Target {
	return figure.Target{Kind: figure.Node, Fraction: engine.Fraction{M: m, K: k}}
}

// testDesktop is the desktop with a clipboard of its own.
type testDesktop struct {
	platform.Desktop
	held atomic.Pointer[string]
	// picture is the PNG on the clipboard.
	picture atomic.Pointer[string]
	// chosen, if set, is what the user picks in the system's file dialog.
	chosen string
	// steps holds, for each scene that was shown to it, whether that was a step of a browser's history.
	steps []bool
	// previews is set by the tests that need the export dialog's real previews, which are slow.
	previews atomic.Bool
	// diskFull makes every write of preferences or of recent work fail.
	diskFull atomic.Bool
}

var errDiskFull = errors.New("the disk is full")

func (d *testDesktop) UpdatePreferences(update func([]byte) ([]byte, error)) error {
	if d.diskFull.Load() {
		return errDiskFull
	}
	return d.Desktop.UpdatePreferences(update)
}

func (d *testDesktop) KeepWork(id string, text []byte) error {
	if d.diskFull.Load() {
		return errDiskFull
	}
	return d.Desktop.KeepWork(id, text)
}

func (d *testDesktop) Show(_ scene.Scene, _ string, step bool) { d.steps = append(d.steps, step) }

func (d *testDesktop) HasDialog() bool { return d.chosen != "" }

func (d *testDesktop) Choose(context.Context, bool, string) (string, error) { return d.chosen, nil }

func (d *testDesktop) Preview(ctx context.Context, r export.Request, side int) (export.Preview, error) {
	if !d.previews.Load() {
		return export.Preview{}, nil
	}
	return d.Desktop.Preview(ctx, r, side)
}

func (d *testDesktop) Copy(c platform.Clip) error {
	d.held.Store(&c.Text)
	d.picture.Store(&c.PNG)
	return nil
}

func (d *testDesktop) Paste() (platform.Clip, error) {
	if text := d.held.Load(); text != nil {
		return platform.NewClip(*text, *cmp.Or(d.picture.Load(), new(""))), nil
	}
	return platform.Clip{}, errors.New("there is no clipboard tool")
}

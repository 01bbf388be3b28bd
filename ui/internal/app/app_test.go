package app

import (
	"bytes"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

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
	u := &user{App: New(s, Options{Platform: desktop}), desktop: desktop, t: t, window: canvas.Rect{W: 1280, H: 800}}
	t.Cleanup(u.Close)
	u.session.Preferences.Notation = true
	u.step()
	return u
}

func (u *user) step(events ...widget.Event) bool {
	return u.Step(Input{Window: u.window, Scale: 1, Seconds: 0.05, Pointer: u.pointer, Events: events})
}

func (u *user) rest() {
	for range 400 {
		u.step()
	}
}

func (u *user) keys(text string, more ...widget.Key) {
	var events []widget.Event
	for _, key := range append([]widget.Key(text), more...) {
		events = append(events, widget.Event{Stroke: widget.Stroke{Key: key}})
	}
	u.step(events...)
}

func (u *user) box(id string) canvas.Rect {
	u.t.Helper()
	box, ok := u.Find(id)
	if !ok {
		u.t.Fatalf("there is no %q", id)
	}
	return box
}

func (u *user) over(target figure.Target) {
	u.t.Helper()
	box, ok := u.FindTarget(target)
	if !ok {
		u.t.Fatalf("there is no %+v", target)
	}
	u.pointer = box.Center()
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

func (u *user) drag(from, to canvas.Point) {
	u.pointer = from
	u.step(widget.Event{Press: true})
	u.pointer = from.Lerp(to, 0.5)
	u.step()
	u.pointer = to
	u.step(widget.Event{Release: true})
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

// text returns all that the window says, without spaces.
func (u *user) text() string {
	var c transcript
	u.Paint(&c)
	return strings.ReplaceAll(c.String(), " ", "")
}

func (u *user) wantText(want string) {
	u.t.Helper()
	if !strings.Contains(u.text(), strings.ReplaceAll(want, " ", "")) {
		u.t.Fatalf("the window does not say %q: %s", want, u.text())
	}
}

func (u *user) layer(id string) widget.Layer {
	return u.layers[slices.IndexFunc(u.layers, func(l widget.Layer) bool { return l.ID == id })]
}

func (u *user) key(id string) uint64 { return u.layer(id).Key }

func (u *user) picture() *plane.Picture { return u.layer("tiling").Field.(*plane.Picture) }

func node(m, k int) figure.Target {
	return figure.Target{Kind: figure.Node, Fraction: engine.Fraction{M: m, K: k}}
}

func TestSelectingByKeysAndTyping(t *testing.T) {
	u := start(t, "3/8")
	u.keys("", widget.Left)
	u.wantTitle("4/11, t = 3")
	u.keys("]o", widget.Up, widget.Right)
	u.wantTitle("5/13, t = 4, offset")
	for _, f := range []figure.Target{node(1, 500), node(377, 987)} {
		u.keys(f.Fraction.String(), widget.Enter)
		u.rest()
		if box, ok := u.FindTarget(f); !ok || !u.box("tree").Contains(box.Center()) {
			t.Errorf("the tree did not fly to %v", f.Fraction)
		}
	}
	u.keys("2/4", widget.Enter)
	u.wantTitle("377/987, t = 4, offset")
	u.wantText("2/4 is not reduced: use 1/2")
	u.keys("${b:x}", widget.Enter)
	u.wantText(`"${b:x}" is not a fraction`)
	u.keys("", widget.Escape)
	u.keys("0/1", widget.Enter)
	u.wantTitle("0/1, t = 4, offset")
	u.keys("(3,7,14)", widget.Enter)
	u.click(session.TField)
	u.keys("40", widget.Enter)
	u.wantTitle("3/7, t = 40")
}

func TestTEasesThroughOpenTilings(t *testing.T) {
	u := start(t, "3/8")
	u.keys("]")
	tree, panel := u.key("tree"), u.key("panel")
	u.step()
	if n := u.picture().Tiling.Layout().N; n <= 24 || n >= 32 || u.key("tree") == tree || u.key("panel") == panel {
		t.Errorf("n = %g while easing from 24 to 32", n)
	}
	u.rest()
	if u.picture().Tiling.Layout().N != 32 || u.step() || u.Moving() {
		t.Error("the picture does not come to rest at n = 32")
	}
	u.keys("m]")
	if u.picture().Tiling.Layout().N != 40 {
		t.Error("t eases with motion off")
	}
}

func TestSliderStaysWhereItWasLetGo(t *testing.T) {
	u := start(t, "3/8")
	u.pointer = u.box("t slider").Center()
	u.step(widget.Event{Press: true})
	u.pointer = u.box("tiling").Center()
	u.step(widget.Event{Release: true})
	u.wantTitle("3/8, t = 7")
}

func TestArmsLightAndPin(t *testing.T) {
	u := start(t, "3/8")
	box := u.box("tiling")
	u.pointer = u.picture().Camera(box).ToBox(box)(engine.Point{X: 4.5, Y: 6.2})
	u.tap()
	u.wantText("wedge 0, row 1, column 0")
	u.over(node(3, 4))
	if u.picture().Lit.Arms != [2]int{1, -1} {
		t.Errorf("lit arms %v, want the pinned arm 1", u.picture().Lit.Arms)
	}
	colours := u.key("tiling")
	for _, target := range []figure.Target{node(2, 5), {Kind: figure.Parent, Fraction: node(2, 5).Fraction}} {
		u.over(target)
		u.rest()
		if u.key("tiling") != colours || u.layer("pointed arms").Faded != 0 {
			t.Errorf("pointing at %v must leave the colours, and draw lines", target)
		}
	}
}

func TestPlayingLeavesOtherPanesAlone(t *testing.T) {
	u := start(t, "3/8")
	u.keys(" ")
	before := u.layers
	u.step()
	for i, l := range u.layers {
		if changed := l.Key != before[i].Key; changed != (l.ID == "panel" || l.ID == "progress") {
			t.Errorf("layer %q: changed is %v", l.ID, changed)
		}
	}
}

func TestUndoTakesAGestureAsOneStep(t *testing.T) {
	u := start(t, "3/8")
	first := u.Scene()
	u.drag(u.box("tiling").Center(), u.box("tiling").At(0.3, 0.3))
	panned := u.Scene()
	for range 5 {
		u.step(widget.Event{Wheel: 0.4})
	}
	if ratio := panned.Span / u.Scene().Span; math.Abs(ratio-1.2*1.2) > 1e-9 {
		t.Errorf("two notches zoomed by %g", ratio)
	}
	for i, want := range []scene.Scene{panned, first, first, panned} {
		u.step(widget.Event{Stroke: widget.Stroke{Key: widget.Key("zzzy"[i]), Ctrl: true}})
		if u.Scene() != want {
			t.Fatalf("step %d: %+v", i, u.Scene())
		}
	}
}

func TestPlayingWithTheTheorems(t *testing.T) {
	u := start(t, "3/8")
	u.click("tab Cut")
	u.over(figure.Target{Kind: figure.Vertex, Index: 3})
	to, _ := u.FindTarget(figure.Target{Kind: figure.Vertex, Index: 5})
	u.drag(u.pointer, to.Center())
	u.wantText("Cut 5 misses")

	u.click("tab Tile", "constant area")
	u.wantText("not simple")
	u.click("erase", "erase", "erase")
	u.wantText("the word is empty")
	u.click("letter K", "letter C", "letter Z")
	u.wantTitle("3/8, t = 3, template KCZ KZC")
	u.click("upper")
	u.keys("ZQ")
	u.wantText("'Q' at position 2")

	u.click("variant original", "more", "view pair")
	for _, n := range []figure.Target{node(1, 4), node(3, 5)} {
		u.over(n)
		u.tap()
	}
	u.wantText("3×4 − 1×5 = 7")

	u.click("more", "view closure")
	u.over(figure.Target{Kind: figure.Count, Index: 14})
	u.tap()
	u.wantTitle("3/5, t = 2, offset")
	u.click("fewer")
	u.wantText("does not close")
}

func TestExportPanelSavesConfirmsAndReopens(t *testing.T) {
	u := start(t, "2/5 rotate=30")
	save := func(ids ...string) {
		u.click(ids...)
		u.Wait()
		u.step()
	}
	save("export", "purpose Data", "export now")
	path, saved := filepath.Join(u.desktop.Working, "krinkle-2-5-t3.krinkle"), u.Scene()
	u.wantText("Saved " + path)
	u.keys("a")
	save("export", "export now")
	u.wantText("That file exists")
	save("export now") // as in a double click
	u.click("close", "open", "open A file…")
	u.keys(path, widget.Enter)
	save()
	if u.Scene() != saved {
		t.Errorf("opened %+v", u.Scene())
	}
	u.step(widget.Event{Stroke: widget.Stroke{Key: 'o', Ctrl: true}})
	u.keys("gone.png", widget.Enter)
	save()
	u.wantText("gone.png: there is no such file")
	u.click("close")
	u.keys("a")
	save("export", "export now")
	save("replace")
	data, _ := os.ReadFile(path)
	if s, err := scene.Read(bytes.NewReader(data)); err != nil || s.Color != scene.ArmsCW {
		t.Errorf("after replacing: %+v, %v", s, err)
	}

	u.click("export", "purpose Picture or poster", "size")
	u.keys("32768x32768", widget.Enter)
	save("cancel")
	u.wantText("Cancelled")
	u.keys("ss", widget.Escape)
	u.keys("ss")
	u.Wait()
	if entries, _ := os.ReadDir(u.desktop.Working); len(entries) != 3 || entries[0].Name() != "krinkle-2-5-t3-2.png" {
		t.Errorf("the folder holds %v", entries)
	}
	u.desktop.Working = filepath.Join(u.desktop.Working, "gone")
	save("screenshot")
	u.wantText("cannot write")
}

func TestGallery(t *testing.T) {
	u := start(t, "3/8")
	u.click("gallery", "group Other tilings", "preset imura-5-16-54")
	u.wantTitle("5/16, t = 2, offset")
	u.click("gallery", "group The paper", "preset fig-cut")
	u.wantText("Cut 3 lands")
}

func isDivider(r widget.Region) bool { return strings.HasPrefix(r.ID, "divider") }

func TestEveryControlFitsHasATooltipAndTakesFocus(t *testing.T) {
	for _, opening := range []string{"", "e", "g", "?", "c", "t", ",", "n", "nn", "nnn", "nnnn", "nnnnnnn", "nnnnnnnn"} {
		for _, window := range []canvas.Rect{{W: 880, H: 500}, {W: 998, H: 600}, {W: 1280, H: 800}} {
			u := start(t, "3/8")
			u.window = window
			u.keys(opening)
			controls := slices.DeleteFunc(slices.Clone(u.ui.Regions()), func(r widget.Region) bool { return !r.Focusable })
			if veil := slices.IndexFunc(u.ui.Regions(), func(r widget.Region) bool { return r.ID == "veil" }); veil >= 0 {
				controls = slices.Clone(u.ui.Regions()[veil+2:])
			}
			for i, r := range controls {
				u.keys("", widget.Tab)
				ringed := slices.ContainsFunc(u.layers, func(l widget.Layer) bool { return l.ID == "focus" })
				if u.ui.Focused() != r.ID || r.Tooltip == "" || !ringed || r.Box.W < 16 && !isDivider(r) ||
					!window.Contains(r.Box.At(0.99, 0.99)) {
					t.Errorf("after %q in %v: %+v; the focus is on %q, ring %v", opening, window, r, u.ui.Focused(), ringed)
				}
				for _, other := range controls[:i] {
					if opening != "," && other.Box.H < 100 && other.Box.Pixels(1).Overlaps(r.Box.Pixels(1)) &&
						!strings.HasPrefix(r.ID, "tour") && !isDivider(r) {
						t.Errorf("after %q in %v: %q overlaps %q", opening, window, r.ID, other.ID)
					}
				}
			}
		}
	}
}

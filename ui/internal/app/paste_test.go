package app

import (
	"testing"

	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

func TestACopiedCommandPastesBackAsItsScene(t *testing.T) {
	u := start(t, "5/13 t=4 edge=wave palette=#264653,#e9c46a morph=-0.25 rotate=10")
	u.keys("c")
	u.Wait()
	u.step()
	u.wantText("command", "on the clipboard")

	other := start(t, "3/8")
	other.ctrl('v')
	other.wantText("notice", "no clipboard tool")
	other.desktop.held.Store(u.desktop.held.Load())
	other.ctrl('v')
	if other.Scene() != u.Scene() {
		t.Errorf("%s gave %+v", *u.desktop.held.Load(), other.Scene())
	}
}

func TestPastingOnTheWindow(t *testing.T) {
	for text, want := range map[string]string{
		" 2/7\n": "2/7, t = 3",
		`{"version": 1, "scene": {"m": 5, "k": 13, "t": 4}}`:                        "5/13, t = 4",
		"$ ./krinkle export --cut '(3,7,22)' \\\n --colour row -o a.svg # --rows x": "3/7, t = 2, offset",
		"https://example.org/k/#2/5&t=4":                                            "2/5, t = 4",
		"<https://example.org/k/#2/5>":                                              "2/5, t = 3",
		"krinkle --preset pentagon":                                                 "3/8, n = 25, 5 sectors",
	} {
		u := start(t, "3/8")
		u.desktop.held.Store(&text)
		u.ctrl('v')
		u.wantTitle(want)
	}
	for text, want := range map[string]string{
		"krinkle 2/4":        "not reduced",
		"krinkle --hue red":  "unknown flag",
		"krinkle /etc/hosts": "not a fraction",
		"{":                  "what was pasted",
	} {
		u := start(t, "3/8")
		u.desktop.held.Store(&text)
		u.ctrl('v')
		u.wantTitle("3/8, t = 3")
		u.wantText("notice", want)
	}
}

func TestAFieldSelectsCutsPastesAndUndoes(t *testing.T) {
	u := start(t, "21/55")
	copied := func(want string) {
		t.Helper()
		u.ctrl('c')
		if got, _ := u.desktop.Paste(); got.Text != want {
			t.Fatalf("%q is selected, want %q", got.Text, want)
		}
	}
	field := u.box(session.FractionField)
	u.click(session.FractionField)
	copied("21/55")
	u.keys("", widget.End)
	left := widget.Event{Stroke: widget.Stroke{Key: widget.Left}, Extend: true}
	u.step(left, left, left)
	copied("/55")

	u.pointer = field.At(0.15, 0.5)
	u.tap()
	u.tap()
	copied("21")
	u.rest()
	u.drag(field.At(0.9, 0.5), field.At(0.25, 0.5))
	copied("/55")

	u.ctrl('x')
	u.keys("/34")
	u.ctrl('z')
	u.ctrl('a')
	copied("21")
	u.ctrl('y')
	u.keys("", widget.Home, widget.Delete, widget.Delete)
	u.ctrl('v')
	u.keys("", widget.Enter)
	u.wantTitle("21/34, t = 3")
}

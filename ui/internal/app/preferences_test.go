package app

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

func TestPreferencesLastAndTheLastSceneIsOffered(t *testing.T) {
	u, config := start(t, "3/8"), t.TempDir()
	u.restart(config)
	u.window = canvas.Rect{W: 1000, H: 700}
	u.step()
	u.click("decline tour")
	u.keys("dm5/13", widget.Enter)
	u.session.SetOption("", "edge", "arc")
	u.keys("s")
	u.Wait()
	for range 2 { // a run that changes nothing keeps the offer
		u.restart(config)
	}
	u.wantTitle("3/8, t = 3")
	_, offered := u.Find("offer tour")
	if width, _ := u.PreferredSize(); width != 1000 || offered || !u.session.MotionOff() || u.Scene().Palette != "night" {
		t.Errorf("the preferences are %s", u.session.Preferences.Text())
	}
	u.pointer = u.box("tiling").Center()
	u.step(widget.Event{Wheel: 1}) // nor does a look end it
	u.keys("v")
	u.rest()
	u.click("last scene")
	u.wantTitle("5/13, t = 3, arc")

	u.keys("2/5", widget.Enter)
	u.do("file", "file Recent work…", "recent", "recent krinkle-5-13-t3-arc.png")
	u.wantTitle("5/13, t = 3, arc")
}

func TestTheCommandLineOverridesThePreferredLook(t *testing.T) {
	u, config := start(t, "3/8"), t.TempDir()
	u.restart(config)
	u.keys("d")
	u.Close()
	u.App = New(work.Of(scene.Window()), Options{Platform: u.desktop}) // as from a file, which keeps its own look
	u.keys("c")
	u.Wait()
	const want = "krinkle 3/8 --theme light --palette paper"
	if got, _ := u.desktop.Paste(); got.Text != want {
		t.Errorf("%q was copied, want %q", got, want)
	}
}

func TestOnlyTheControlsChangeThePreferredLook(t *testing.T) {
	u, config := start(t, "3/8"), t.TempDir()
	u.restart(config)
	u.keys("dy")
	u.click("palette ember")
	u.step(widget.Event{Pasted: "krinkle 5/13"})
	if s := u.Scene(); s.K != 13 || s.Theme != "dark" || s.Palette != "ember" {
		t.Errorf("a plain command line gives %+v", s)
	}
	for _, text := range []string{"krinkle export 2/5 --theme light --palette wood -o a.png", "#2/7&palette=jewel"} {
		u.step(widget.Event{Pasted: text})
		u.rest()
	}
	if u.Scene().Palette != "jewel" {
		t.Errorf("the link's palette is %s", u.Scene().Palette)
	}
	u.restart(config)
	if s := u.Scene(); s.Theme != "dark" || s.Palette != "ember" {
		t.Errorf("the next run has %s and %s", s.Theme, s.Palette)
	}
}

func TestPreferencesThatCannotBeReadAreNotLost(t *testing.T) {
	for text, file := range map[string]string{"{oops": "preferences-damaged-1.json",
		`{"version": 9}`: "preferences.json"} {
		u, config := start(t, "3/8"), t.TempDir()
		if err := os.WriteFile(filepath.Join(config, "preferences.json"), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		u.Close()
		u.desktop.Config = config
		u.App = New(work.Of(scene.Window()), Options{Platform: u.desktop})
		u.step()
		u.wantText("notice", "he preferences are")
		u.keys("d")
		u.Close()
		if kept, err := os.ReadFile(filepath.Join(config, file)); string(kept) != text {
			t.Errorf("%s holds %s: %v", file, kept, err)
		}
	}
}

func TestPreferencesKeepTheirLinkAndReadEitherCase(t *testing.T) {
	config, kept := t.TempDir(), filepath.Join(t.TempDir(), "mine.json")
	link := filepath.Join(config, "preferences.json")
	relative, _ := filepath.Rel(config, kept)
	if err := os.Symlink(relative, link); err != nil {
		t.Fatal(err)
	}
	const text = `{"version": 1, "theme": "Dark", "palette": "WOOD", "tour_seen": true}`
	if err := os.WriteFile(kept, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	u := start(t, "3/8")
	u.restart(config)
	if s := u.Scene(); s.Theme != "dark" || s.Palette != "wood" || u.session.Notice.Alert {
		t.Errorf("the look is %s and %s: %s", s.Theme, s.Palette, u.session.Notice.Text)
	}
	u.keys("m")
	u.Close()
	written, _ := os.ReadFile(kept)
	if target, err := os.Readlink(link); target != relative || !strings.Contains(string(written), "no_motion") {
		t.Errorf("the link leads to %q (%v), and the file holds %s", target, err, written)
	}
}

func TestThePlatformIsShownEachGestureOnceAndAPanIsNoStep(t *testing.T) {
	u := start(t, "3/8")
	u.drag(u.box("tiling").Center(), u.box("tiling").At(0.3, 0.3))
	u.keys("5/13", widget.Enter)
	u.rest()
	if !slices.Equal(u.desktop.steps, []bool{false, true}) {
		t.Errorf("a pan and a selection are shown as the steps %v", u.desktop.steps)
	}
}

package app

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func TestALookAtAnotherFormatKeepsTheView(t *testing.T) {
	for _, other := range []string{"purpose Film", "purpose Cut or 3D print", "purpose Data"} { // a film, pieces and data
		u := start(t, "3/8 view=tree")
		u.keys("e")
		u.click(other, "purpose Picture or poster", "format svg", "export now")
		u.Wait()
		file, err := os.Open(filepath.Join(u.desktop.Working, "krinkle-3-8-t3.svg"))
		if err != nil {
			t.Fatal(err)
		}
		if s, err := scene.Read(file); s.View != scene.Tree || err != nil {
			t.Errorf("after %s the view is %s: %v", other, s.View, err)
		}
		_ = file.Close()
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

func TestTheWindowNamesColoursThatItLeavesOut(t *testing.T) {
	u := start(t, "3/8 palette=#100,#200,#300,#400,#500,#600,#700,#800,#900")
	if notice := u.session.Notice; notice.Text != "" {
		t.Errorf("3/8 uses all nine, and says %q", notice.Text)
	}
	u.keys("3/7", widget.Enter)
	if text := u.session.Notice.Text; !strings.HasSuffix(text, "leaves out #770000, #880000, #990000") {
		t.Errorf("3/7 says %q", text)
	}
}

func TestATapEndsAPresentation(t *testing.T) {
	u := start(t, "3/8")
	u.keys("p")
	u.click("stop presenting")
	if u.Presenting() || u.Scene().View != scene.Overview {
		t.Errorf("it still presents %s", u.Scene().View)
	}
}

func TestTabVisitsEveryControlAndThenLeaves(t *testing.T) {
	u := start(t, "3/8")
	seen := map[string]bool{}
	for !u.Leave(false) && len(seen) < 200 {
		u.keys("", widget.Tab)
		if seen[u.ui.Focused()] || u.Spoken().Control == "" || strings.ContainsAny(u.Spoken().Control, "{$") {
			t.Fatalf("Tab reaches %q again, or speaks it as %q", u.ui.Focused(), u.Spoken().Control)
		}
		seen[u.ui.Focused()] = true
	}
	if len(seen) < 30 || u.ui.Focused() != "" || !u.Leave(true) {
		t.Errorf("it left after %d controls, with the focus on %q", len(seen), u.ui.Focused())
	}
}

func TestTheSceneInWords(t *testing.T) {
	for words, want := range map[string]string{
		"3/8":      "Its parents are 1/3 and 2/5. It has 9 counter-clockwise arms and 15 clockwise.",
		"3/8 n=25": "It does not close.",
		"0/1 t=2":  "It cannot be drawn",
	} {
		if got := start(t, words).Spoken().Scene; !strings.Contains(got, want) {
			t.Errorf("%s: %s", words, got)
		}
	}
}

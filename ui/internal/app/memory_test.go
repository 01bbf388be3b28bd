package app

import (
	"os"
	"path/filepath"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/preferences"
	"krinkle/ui/internal/widget"
)

// restart closes the explorer, and opens another with the same preferences.
func (u *user) restart(config string) {
	u.Close()
	u.desktop.Config = config
	text, _ := u.desktop.Preferences()
	preferred, _ := preferences.Parse(text)
	u.App = New(preferred.Apply(scene.Window()), Options{Platform: u.desktop})
	u.step()
}

func TestPreferencesLastAndTheLastSceneIsOffered(t *testing.T) {
	u, config := start(t, "3/8"), t.TempDir()
	u.restart(config)
	u.window = canvas.Rect{W: 1000, H: 700}
	u.step()
	u.click("decline tour")
	u.keys("dm5/13", widget.Enter)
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
	u.click("last scene")
	u.wantTitle("5/13, t = 3")

	u.keys("2/5", widget.Enter)
	u.ctrl('o')
	u.click("recent")
	u.keys("", widget.Down, widget.Enter)
	u.Wait()
	u.wantTitle("5/13, t = 3")
}

func TestTheCommandLineOverridesThePreferredLook(t *testing.T) {
	u, config := start(t, "3/8"), t.TempDir()
	u.restart(config)
	u.keys("d")
	u.Close()
	u.App = New(scene.Window(), Options{Platform: u.desktop}) // as from a file, which keeps its own look
	u.keys("c")
	u.Wait()
	const want = "krinkle 3/8 --theme light --palette paper"
	if got, _ := u.desktop.Paste(); got != want {
		t.Errorf("%q was copied, want %q", got, want)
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
		u.App = New(scene.Window(), Options{Platform: u.desktop})
		u.step()
		u.wantText("the preferences are")
		u.keys("d")
		u.Close()
		if kept, err := os.ReadFile(filepath.Join(config, file)); string(kept) != text {
			t.Errorf("%s holds %s: %v", file, kept, err)
		}
	}
}

func TestWithNoDialogTheWindowListsTheFolder(t *testing.T) {
	u := start(t, "5/13")
	if err := os.Mkdir(filepath.Join(u.desktop.Working, "{b:$odd}"), 0o700); err != nil {
		t.Fatal(err)
	}
	u.keys("e")
	u.click("purpose Data", "browse", "file {b:$odd}/", "use folder", "export now")
	u.Wait()
	u.keys("2/5", widget.Enter)
	u.ctrl('o')
	u.click("file ../", "file {b:$odd}/", "file krinkle-5-13-t3.krinkle")
	u.Wait()
	u.wantTitle("5/13, t = 3")
}

func TestTheSystemsDialogNamesAnExportAndAFileToOpen(t *testing.T) {
	u := start(t, "5/13")
	u.desktop.chosen = filepath.Join(t.TempDir(), "mine.krinkle")
	if err := os.WriteFile(u.desktop.chosen, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	u.keys("e")
	u.click("export now")
	u.Wait()
	u.keys("2/5", widget.Enter)
	u.ctrl('o')
	u.wantTitle("5/13, t = 3")
}

func TestANarrowWindowShowsOnePaneAndEveryControl(t *testing.T) {
	for _, window := range []canvas.Rect{{W: 390, H: 844}, {W: 360, H: 640}, {W: 844, H: 390}} {
		u := start(t, "3/8")
		u.window = window
		u.step()
		for tab, id := range map[string]string{"Tree": "tree", "Splice": "panel", "Tiling": "tiling"} {
			u.click("pane " + tab)
			if u.box(id).W != window.W {
				t.Errorf("in %v the %s is %v", window, id, u.box(id))
			}
			for _, r := range u.ui.Regions() {
				if r.Focusable && (r.Box.W < 16 || !window.Contains(r.Box.At(0.99, 0.99))) {
					t.Errorf("in %v, %s is cut off at %v", window, r.ID, r.Box)
				}
			}
		}
	}
}

package app

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func (u *user) read(path string) []byte {
	u.t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		u.t.Fatal(err)
	}
	return data
}

func (u *user) write(path, text string) {
	u.t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		u.t.Fatal(err)
	}
}

// open opens a file through the window's own list.
func (u *user) open(path string) {
	u.ctrl('o')
	u.keys(path, widget.Enter)
	u.Wait()
	u.step()
}

func (u *user) wantWindowTitle(want string) {
	u.t.Helper()
	if got := u.Title(); got != want+" – Krinkle" {
		u.t.Fatalf("the title is %q, want %q (%s)", got, want, u.session.Notice.Text)
	}
}

func TestSaveAsksOnceForANameAndAgainIfTheFileHasChanged(t *testing.T) {
	u := start(t, "3/8")
	path := filepath.Join(u.desktop.Working, "mine.krinkle")
	u.session.SetOption("", "palette", "wood")
	u.wantWindowTitle("3/8, t = 3 – not saved")
	u.ctrl('s')
	u.keys("mine", widget.Enter)
	u.Wait()
	u.keys("+")
	u.wantWindowTitle("3/8, t = 3 – mine.krinkle")
	u.keys("]")
	u.wantWindowTitle("3/8, t = 4 – mine.krinkle (edited)")
	u.ctrl('s')
	u.wantWindowTitle("3/8, t = 4 – mine.krinkle")
	u.ctrl('z')
	u.wantWindowTitle("3/8, t = 3 – mine.krinkle (edited)")

	u.write(path, scene.Default().File())
	u.ctrl('s')
	u.wantText("title", "The file has changed")
	if u.do("keep"); u.sceneIn(path) != scene.Default() {
		t.Error("the other program's file was written over")
	}
	u.ctrl('s')
	if u.do("replace"); u.sceneIn(path) != u.Scene() {
		t.Errorf("the file holds %s", u.read(path))
	}
}

func TestSaveNeverWritesOverAnExport(t *testing.T) {
	u := start(t, "3/8")
	u.click("export", "format svg")
	poster := u.exportAs("poster.svg")[0]
	disguised := filepath.Join(filepath.Dir(poster), "svg.krinkle")
	exported := u.read(poster)
	u.write(disguised, string(exported))
	for _, path := range []string{poster, disguised} {
		u.open(path)
		u.keys("]")
		u.ctrl('s')
		u.wantText("title", "Save as")
		u.keys(filepath.Base(path), widget.Enter)
		u.Wait()
		u.keys("", widget.Escape)
		if !bytes.Equal(u.read(path), exported) {
			t.Errorf("%s was written over", path)
		}
	}
}

// wantTheSameExportAgain opens an export in windows of several sizes, and presses Export.
func wantTheSameExportAgain(t *testing.T, path string) {
	t.Helper()
	for _, window := range []canvas.Rect{{W: 1280, H: 800}, {W: 1900, H: 620}, {W: 700, H: 900}} {
		u := start(t, "5/13")
		u.window = window
		u.open(path)
		u.keys("e")
		u.wantText("path", filepath.Base(path))
		if again := u.exportAs("again")[0]; !bytes.Equal(u.read(again), u.read(path)) {
			t.Errorf("in a window of %g × %g, %s is made differently: %s",
				window.W, window.H, filepath.Base(path), u.session.Document().File())
		}
	}
}

func TestAnExportFromTheWindowIsMadeTheSameAgain(t *testing.T) {
	for name, clicks := range map[string][]string{
		"poster.pdf": {"format pdf", "paper", "paper A3"},
		"pane.png":   {"background"},
		"puzzle.svg": {"purpose Cut or 3D print"},
		"tiles.json": {"purpose Data"},
	} {
		u := start(t, "2/7 t=4")
		u.keys("e")
		u.click(clicks...)
		pane := u.box("tiling")
		u.drag(pane.Center(), pane.At(0.6, 0.4))
		u.step(widget.Event{Wheel: 1})
		wantTheSameExportAgain(t, u.exportAs(name)[0])
	}
}

func TestAnExportFromTheCommandLineIsMadeTheSameAgain(t *testing.T) {
	for name, words := range map[string]string{
		"bleed.png":    "size=A6 dpi=40 bleed=3 background=none",
		"overview.svg": "view=overview progress=0.4",
		"cut.pdf":      "view=cut cut-at=4 size=120x60mm",
		"film.apng":    "view=splice size=160x100 frames=3 delay=9 reverse=true",
		"both.apng":    "view=overview size=160x100 frames=2",
		"kerf.svg":     "rows=1 edge-mm=9 kerf=0.2 cut=true color=plain outline=0.1mm",
		"view.svg":     "edge-mm=9 span=20 size=500x200",
		"tile.pdf":     "view=tile edge-mm=12",
	} {
		flags, path := map[string]string{}, filepath.Join(t.TempDir(), name)
		for word := range strings.FieldsSeq(words) {
			option, text, _ := strings.Cut(word, "=")
			flags[option] = text
		}
		command := export.Command{Start: export.Request{Scene: scene.Default(), Path: path}, Flags: flags}
		job, err := command.Prepare(t.Context())
		if err == nil {
			err = job.Run(t.Context(), func(float64) {})
		}
		if err != nil {
			t.Fatal(err)
		}
		wantTheSameExportAgain(t, path)
	}
}

func TestAPosterAndAPuzzleOfOneDocumentAreBothRecentWork(t *testing.T) {
	u := newcomer(t)
	u.click("export", "format pdf", "paper", "paper A4")
	poster := u.exportAs("poster")[0]
	u.keys("+")
	u.click("export", "purpose Cut or 3D print")
	puzzle := u.exportAs("puzzle")[0]
	u.window = canvas.Rect{W: 1000, H: 900}
	u.restart(u.desktop.Config)
	for entry, path := range map[string]string{"recent work 0": puzzle, "recent work 1": poster} {
		u.restart(u.desktop.Config)
		u.do("file", "file Recent work…", entry, "export")
		u.wantText("path", filepath.Base(path))
		want := u.read(path)
		if !bytes.Equal(u.read(u.exportAs("again")[0]), want) {
			t.Errorf("%s is made differently from %s", path, u.session.Document().File())
		}
	}
}

func TestSettingsFromAFileNameNoPath(t *testing.T) {
	u := start(t, "3/8")
	path := filepath.Join(u.desktop.Working, "a.krinkle")
	u.write(path, `{"version": 1, "scene": {"t": 4}, "export": {"output": "/etc/a.pdf", "format": "pdf", "bleed": "x"}}`)
	u.open(path)
	u.wantText("notice", "one of its export settings was ignored")
	if d := u.session.Document(); d.Scene.T != 4 || d.Export != `{"format": "pdf"}` {
		t.Errorf("it opens as %s", d.File())
	}
}

func TestUndoDuringAPresentationShowsOnePane(t *testing.T) {
	u := start(t, "3/8")
	u.keys("]p")
	u.ctrl('z')
	if _, threePanes := u.Find("tree"); threePanes || u.Scene().T != 3 {
		t.Errorf("the presentation shows the tree, or t = %d", u.Scene().T)
	}
}

func TestTheLastSceneOfAnEarlierReleaseBecomesRecentWork(t *testing.T) {
	u, config := start(t, "3/8"), t.TempDir()
	u.write(filepath.Join(config, "preferences.json"), string(u.read("../preferences/testdata/v1.json")))
	u.restart(config)
	u.restart(config)
	u.click("last scene")
	u.wantTitle("5/13, t = 4")
	if text := string(u.read(filepath.Join(config, "preferences.json"))); strings.Contains(text, `"last"`) ||
		!strings.Contains(text, "/figures/b.krinkle") {
		t.Errorf("the preferences are %s", text)
	}
}

func TestAFolderInPlaceOfThePreferencesIsLeftAlone(t *testing.T) {
	u, config, folder := start(t, "3/8"), t.TempDir(), t.TempDir()
	if err := os.Symlink(folder, filepath.Join(config, "preferences.json")); err != nil {
		t.Fatal(err)
	}
	u.restart(config)
	u.wantText("notice", "is a folder, not a file")
	u.keys("d")
	u.Close()
	if _, err := os.ReadDir(folder); err != nil || u.session.Notice.Alert {
		t.Errorf("the folder: %v; a second notice: %s", err, u.session.Notice.Text)
	}
}

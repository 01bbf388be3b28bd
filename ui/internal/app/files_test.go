package app

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func TestExportPanelSavesConfirmsAndReopens(t *testing.T) {
	u := start(t, "2/5 rotate=30")
	u.desktop.previews.Store(true)
	save := func(ids ...string) {
		u.click(ids...)
		u.Wait()
		u.step()
	}
	save("export", "purpose Data", "export now")
	path := filepath.Join(u.desktop.Working, "krinkle-2-5-t3.json")
	saved := u.sceneIn(path)
	u.wantText("notice", "Saved "+path)
	u.keys("a")
	save("export", "export now")
	u.wantText("replace", "That file exists")
	save("export now") // as in a double click
	u.click("close", "file", "file Open…")
	u.keys(path, widget.Enter)
	save()
	if u.Scene() != saved {
		t.Errorf("opened %+v", u.Scene())
	}
	u.step(widget.Event{Stroke: widget.Stroke{Key: 'o', Ctrl: true}})
	u.keys("gone.png", widget.Enter)
	save()
	u.wantText("notice", "gone.png: there is no such file")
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
	u.wantText("notice", "Cancelled")
	u.keys("ss", widget.Escape)
	u.keys("s")
	u.keys("s")
	u.Wait()
	if entries, _ := os.ReadDir(u.desktop.Working); len(entries) != 3 || entries[0].Name() != "krinkle-2-5-t3-2.png" {
		t.Errorf("the folder holds %v", entries)
	}
	u.desktop.Working = filepath.Join(u.desktop.Working, "gone")
	save("file", "file Save screenshot")
	u.wantText("notice", "cannot write")
}

func TestSavingFallsBackToAFolderThatCanBeWritten(t *testing.T) {
	u := start(t, "3/8")
	home := u.desktop.Working
	u.desktop.Working = filepath.Join(home, "gone")
	u.desktop.Spare = []string{filepath.Join(home, "Pictures"), home}
	u.keys("s")
	u.Wait()
	u.step()
	u.wantText("notice", "Saved "+filepath.Join(home, "krinkle-3-8-t3.png"))
	u.click("export", "format svg", "export now")
	u.Wait()
	u.step()
	u.wantText("notice", "Saved "+filepath.Join(home, "krinkle-3-8-t3.svg"))
}

func TestWithNoDialogTheWindowListsTheFolder(t *testing.T) {
	u := start(t, "5/13")
	if err := os.Mkdir(filepath.Join(u.desktop.Working, "{b:$odd}"), 0o700); err != nil {
		t.Fatal(err)
	}
	u.keys("e")
	u.click("purpose Data", "browse", "file {b:$odd}/", "choose file", "export now")
	u.Wait()
	u.keys("2/5", widget.Enter)
	u.ctrl('o')
	u.click("file ../", "file {b:$odd}/", "file krinkle-5-13-t3.json")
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

func (u *user) askClose() { u.Step(Input{Window: u.window, Scale: 1, Closing: true}) }

func TestClosingWaitsForAnExport(t *testing.T) {
	for _, c := range []struct {
		size, answer string
		closed       bool
		files        int
	}{
		{size: "6000x6000", closed: true, files: 1},
		{size: "6000x6000", answer: "stay", files: 1},
		{size: "32768x32768", answer: "discard", closed: true},
	} {
		u := start(t, "3/8")
		u.click("export", "size")
		u.keys(c.size, widget.Enter)
		u.askClose()
		u.wantText("title", "An export is under way")
		if u.Closed() {
			t.Fatal("the window closed at once")
		}
		if c.answer != "" {
			u.click(c.answer)
		}
		u.Wait()
		if entries, _ := os.ReadDir(u.desktop.Working); u.Closed() != c.closed || len(entries) != c.files {
			t.Errorf("after %q: closed is %v, and the folder holds %v", c.answer, u.Closed(), entries)
		}
	}
	u := start(t, "3/8")
	u.askClose()
	if !u.Closed() {
		t.Error("an idle window does not close")
	}
}

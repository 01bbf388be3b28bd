package files

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

func newDeps(t *testing.T, words string) Deps {
	t.Helper()
	start, err := scene.Default().WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	desktop := &platform.Desktop{Working: t.TempDir()}
	return Deps{UI: new(widget.UI), Session: session.New(start, true), Platform: desktop, Worker: new(Worker)}
}

// fakePlatform writes no export and shows no dialog.
type fakePlatform struct {
	platform.Platform
	// answer is the error of its file dialog and of its exports.
	answer   error
	exported export.Request
}

func (p *fakePlatform) Choose(context.Context, bool, string) (string, error) {
	return "chosen", p.answer
}

func (p *fakePlatform) Export(_ context.Context, r export.Request, _ func(platform.Progress)) (platform.Saved, error) {
	p.exported = r
	return platform.Saved{Paths: []string{r.Path}}, p.answer
}

func TestOneFileDialogOpensAtATimeAndFallsBackIfItFails(t *testing.T) {
	for answer, want := range map[error]string{nil: "chosen", context.Canceled: "", errors.New("no bus"): "fallback"} {
		d, got := newDeps(t, "3/8"), ""
		d.Platform = &fakePlatform{Platform: d.Platform, answer: answer}
		for range 2 {
			d.choose(false, "", func(name string) { got += name }, func() { got += "fallback" })
		}
		d.Worker.Wait()
		if got != want || d.Session.Notice.Alert != (want == "fallback") || d.Worker.endDialog != nil {
			t.Errorf("the answer %v calls %q, want %q: %s", answer, got, want, d.Session.Notice.Text)
		}
	}
}

func TestTheSystemsPermissionToReplaceCoversOnlyTheFileThatItNamed(t *testing.T) {
	for _, c := range []struct {
		name  string
		apart bool
		force bool
	}{{"a.svg", false, true}, {"a", false, false}, {"a.svg", true, false}} {
		e := Exporter{Deps: newDeps(t, "1/3 rows=2")}
		fake := &fakePlatform{Platform: e.Platform}
		e.Platform = fake
		e.ShowDialog()
		if c.apart {
			e.form.setFormat("svg", export.ForMaking)
			e.form.set("sheet", "300x200")
			e.form.set("apart", "true")
		}
		e.exportTo(filepath.Join(e.Platform.Folder(), c.name))
		e.Worker.Wait()
		if r := fake.exported; r.Path == "" || r.Force != c.force {
			t.Errorf("%+v exports to %q with force %t: %s", c, r.Path, r.Force, e.Session.Notice.Text)
		}
	}
}

func TestTheWindowStaysOpenToShowThatAnExportFailed(t *testing.T) {
	for answer, want := range map[error]bool{nil: true, context.Canceled: true, errors.New("the disk is full"): false} {
		e := Exporter{Deps: newDeps(t, "3/8")}
		e.Platform = &fakePlatform{Platform: e.Platform, answer: answer}
		e.start(export.Request{Path: "a.png"})
		e.AskToClose()
		early := e.Closed()
		e.Worker.Wait()
		if early || e.Closed() != want {
			t.Errorf("with %v it closes at once: %t, and in the end: %t", answer, early, e.Closed())
		}
	}
}

func TestAFolderListsItsFoldersAndThenTheFilesThatReopen(t *testing.T) {
	d := newDeps(t, "3/8")
	folder := d.Platform.Folder()
	err := os.CopyFS(folder, fstest.MapFS{"a.svg": {}, "b.stl": {}, ".c.png": {}, "d.krinkle": {}, "z/e.png": {}})
	if err != nil {
		t.Fatal(err)
	}
	var list folderList
	list.enter(d, folder)
	list.enter(d, filepath.Join(folder, "gone"))
	if got := strings.Join(list.names, " "); got != "../ z/ a.svg d.krinkle" || !d.Session.Notice.Alert {
		t.Errorf("it lists %q, and says %q of a missing folder", got, d.Session.Notice.Text)
	}
}

func TestOnlyAFileThatOpensChangesTheSceneAndTheRecentFiles(t *testing.T) {
	other, _ := scene.Default().WithWords("2/5")
	for text, opens := range map[string]bool{other.File(): true, "{oops": false} {
		told := false
		o := Opener{Deps: newDeps(t, "3/8"), Opened: func() { told = true }}
		path := filepath.Join(o.Platform.Folder(), "a.krinkle")
		o.Open(path, func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(text)), nil })
		o.Worker.Wait()
		s := o.Session
		recent := slices.Contains(s.Preferences.Recent, path)
		if (s.Scene() == other) != opens || recent != opens || told != opens || s.Notice.Alert == opens {
			t.Errorf("%q gives %s, with %v as recent: %s", text, s.Scene().Title(), s.Preferences.Recent, s.Notice.Text)
		}
	}
}

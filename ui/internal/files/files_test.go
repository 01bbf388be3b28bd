package files

import (
	"cmp"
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
	"krinkle/ui/internal/work"
)

func newDeps(t *testing.T, words string) Deps {
	t.Helper()
	start, err := scene.Default().WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	desktop := &platform.Desktop{Working: t.TempDir()}
	return Deps{UI: new(widget.UI), Session: session.New(work.Of(start), true), Platform: desktop, Worker: new(Worker)}
}

// fakePlatform writes no export and shows no dialog.
type fakePlatform struct {
	platform.Platform
	// answer is the error of its file dialog and of its exports.
	answer   error
	chosen   string
	exported export.Request
}

func (p *fakePlatform) Choose(context.Context, bool, string) (string, error) {
	return cmp.Or(p.chosen, "chosen"), p.answer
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
		fake.chosen = filepath.Join(e.Platform.Folder(), c.name)
		e.export(export.Request{}, true)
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
		e.start(export.Request{Path: "a.png"}, e.Session.Version())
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
	list := fileList{Deps: d}
	list.enter(folder)
	list.enter(filepath.Join(folder, "gone"))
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

// slowPlatform's exports end only when they are cancelled.
type slowPlatform struct {
	fakePlatform
	started chan export.Request
}

func (p *slowPlatform) Export(
	ctx context.Context, r export.Request, _ func(platform.Progress),
) (platform.Saved, error) {
	p.started <- r
	<-ctx.Done()
	return platform.Saved{}, ctx.Err()
}

func TestADialogThatAnswersLateOrphansNoExport(t *testing.T) {
	e := Exporter{Deps: newDeps(t, "3/8")}
	slow := &slowPlatform{fakePlatform{Platform: e.Platform, chosen: "late.png"}, make(chan export.Request, 2)}
	e.Platform = slow
	e.ShowDialog()
	e.export(export.Request{}, true)
	e.Session.SetOption("", "t", "4")
	e.export(export.Request{Path: "first.png"}, false)
	(<-e.Worker.done)() // the dialog's answer
	e.Worker.running--
	if first := <-slow.started; first.Path != "first.png" || len(e.jobs) != 2 {
		t.Fatalf("%s runs, of %d exports", first.Path, len(e.jobs))
	}
	e.Cancel()
	e.Worker.Wait()
	if late := <-slow.started; late.Scene.T != 3 || e.Exporting() {
		t.Errorf("the late export is of %s", late.Scene.Title())
	}
}

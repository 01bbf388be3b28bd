package files

import (
	"path/filepath"
	"regexp"
	"strconv"
	"testing"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/session"
)

// newForm returns the export dialog's form, just opened on a scene.
func newForm(t *testing.T, words string) (*form, *session.Session) {
	t.Helper()
	e := Exporter{Deps: newDeps(t, words)}
	e.ShowDialog()
	return &e.form, e.Session
}

func requestOf(t *testing.T, f *form, s *session.Session, folder string) export.Request {
	t.Helper()
	r, err := f.request(s.Document(), filepath.Join(folder, filepath.Base(f.file())))
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestEachProductGivesASturdyFile(t *testing.T) {
	narrowest := regexp.MustCompile(`([\d.]+) mm wide at its narrowest`)
	formats := map[string]string{"Laser puzzle": ".svg", "Inlay": ".svg", "3D-printed tiles": ".3mf"}
	for _, words := range []string{"3/8", "2/5 t=4 flex=0.3", "1/3 rows=2", "1/3 disc=5 edge=arc"} {
		for _, p := range products {
			t.Run(words+" "+p.Label, func(t *testing.T) {
				t.Parallel()
				f, s := newForm(t, words)
				f.panes = map[string]canvas.Rect{pane.TilingID: {W: 639, H: 594}}
				f.fillFor(products[0], s.Scene()) // as the purpose's tab does
				f.fillFor(p, s.Scene())
				r := requestOf(t, f, s, t.TempDir())
				saved, err := new(platform.Desktop).Export(t.Context(), r, func(platform.Progress) {})
				if err != nil {
					t.Fatal(err)
				}
				neck := 0.0
				if found := narrowest.FindStringSubmatch(saved.Summary); found != nil {
					neck, _ = strconv.ParseFloat(found[1], 64)
				}
				if neck < 2 || (len(saved.Paths) > 1) != (p.Label == "Inlay") || filepath.Ext(r.Path) != formats[p.Label] {
					t.Errorf("%v: %s", saved.Paths, saved.Summary)
				}
			})
		}
	}
}

func TestAHiddenFieldHasNoEffectAndIsNotLost(t *testing.T) {
	f, s := newForm(t, "3/8")
	f.set("frames", "12")
	for _, c := range []struct {
		format  string
		purpose export.Purpose
		frames  int
	}{{"gif", export.ForFilm, 12}, {"stl", export.ForMaking, 0}, {"gif", export.ForFilm, 12}} {
		f.setFormat(c.format, c.purpose)
		if got := requestOf(t, f, s, "").Frames; got != c.frames {
			t.Errorf("%s has %d frames, want %d", c.format, got, c.frames)
		}
	}
}

func TestTheFilesNameDecidesTheFormatAndThePurpose(t *testing.T) {
	for typed, want := range map[string]string{
		" a ": "a.png Picture or poster", "a.svg": "a.svg Picture or poster", "a.stl": "a.stl Cut or 3D print",
		"a.krinkle": "a.krinkle Data",
	} {
		f, _ := newForm(t, "3/8")
		f.path = typed
		if got := f.file() + " " + purposes[f.purpose()].Label; got != want {
			t.Errorf("%q gives %q, want %q", typed, got, want)
		}
	}
}

func TestOfTheEdgeAndTheCountOfPiecesOnlyTheLastTypedApplies(t *testing.T) {
	f, s := newForm(t, "1/3")
	f.setFormat("svg", export.ForMaking)
	f.set("sheet", "300x200")
	f.set("trim", "true")
	for _, c := range []struct{ name, text, want string }{
		{"edge-mm", "7", "7/"}, {"pieces", "9", "/9"}, {"pieces", "", "7/"},
	} {
		f.set(c.name, c.text)
		flags := f.evaluate(s.Scene()).settings.Flags()
		if got := flags["edge-mm"] + "/" + flags["pieces"]; got != c.want {
			t.Errorf("after %s = %q the edge and the count are %q, want %q", c.name, c.text, got, c.want)
		}
	}
}

func TestARemedyChangesTheForm(t *testing.T) {
	f, _ := newForm(t, "3/8")
	f.set("trim", "true")
	for _, fix := range []advice.Remedy{
		advice.Set("format", "pdf"), advice.Set("view", "tree"), advice.Set("apart"), advice.Drop("trim"),
	} {
		f.apply(fix)
	}
	if f.format().Name != "pdf" || f.wanted != scene.Tree || f.typed["apart"] != "true" || f.typed["trim"] != "" {
		t.Errorf("the form writes the %s to %s, with %v", f.wanted, f.path, f.typed)
	}
}

func TestATypedValueGivesWayOnlyToALaterChangeOfTheScene(t *testing.T) {
	e := Exporter{Deps: newDeps(t, "3/8")}
	e.ShowDialog()
	e.form.set("rows", "4")
	for _, c := range []struct{ option, value, want string }{{"t", "4", "4"}, {"rows", "2", "2"}} {
		e.Session.SetOption("", c.option, c.value)
		e.ShowDialog()
		if got := e.form.text("rows", e.Session.Scene()); got != c.want {
			t.Errorf("after a change of %s the form has %q rows, want %q", c.option, got, c.want)
		}
	}
}

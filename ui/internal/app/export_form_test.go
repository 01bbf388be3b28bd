package app

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// exportAs writes the form's file under a name, and returns the files that it made.
func (u *user) exportAs(name string) []string {
	u.t.Helper()
	folder := u.t.TempDir()
	u.click("path")
	u.ctrl('a')
	u.keys(filepath.Join(folder, name), widget.Enter)
	u.Wait()
	u.step()
	made, _ := filepath.Glob(filepath.Join(folder, "*"))
	if made == nil {
		u.t.Fatalf("nothing was written: %s", u.session.Notice.Text)
	}
	return made
}

func (u *user) sceneIn(path string) scene.Scene {
	u.t.Helper()
	data, errFile := os.ReadFile(path)
	s, err := scene.Read(bytes.NewReader(data))
	if err := errors.Join(errFile, err); err != nil {
		u.t.Fatal(err)
	}
	return s
}

func (u *user) awaitPreview() {
	for range 12 {
		u.Wait()
		u.step()
	}
}

func TestTheExportDialogPreviewsAndShowsOnlyWhatCounts(t *testing.T) {
	u := start(t, "2/5 rows=2")
	u.desktop.previews.Store(true)
	u.keys("e")
	const picture, figure, film, making, data = "Picture or poster", "Paper figure", "Film", "Cut or 3D print", "Data"
	all := []string{"size", "rows", "edge-mm", "sheet", "dxf 2000", "frames"}
	for _, c := range []struct{ purpose, format, want string }{
		{picture, "png", "size rows"}, {picture, "svg", "size rows"}, {figure, "tex", "size rows"},
		{film, "gif", "size frames"},
		{making, "svg", "rows edge-mm sheet"}, {making, "dxf", "rows edge-mm sheet dxf 2000"},
		{making, "stl", "rows edge-mm sheet"}, {data, "json", "rows"},
	} {
		u.click("purpose " + c.purpose)
		if c.purpose == making && c.format == "svg" {
			u.click("more fields")
		}
		u.click("format " + c.format)
		shown := slices.DeleteFunc(slices.Clone(all), func(id string) bool { _, ok := u.Find(id); return !ok })
		if got := strings.Join(shown, " "); got != c.want {
			t.Errorf("%s shows %q, want %q", c.format, got, c.want)
		}
		u.awaitPreview()
		if c.format == "dxf" {
			u.wantText("preview", "45 pieces")
		}
	}
}

func TestAnExportStartsInTheShapeOfItsPane(t *testing.T) {
	u := newcomer(t)
	pane := u.box("tiling")
	for _, id := range []string{"export", "purpose Paper figure", "format svg"} {
		u.click(id)
		u.wantText("size", fmt.Sprintf("%gx%g", 2*pane.W, 2*pane.H))
	}
}

func TestPaperSurvivesAChangeOfFormat(t *testing.T) {
	u := start(t, "3/8")
	u.keys("e")
	u.click("paper", "paper A3", "format pdf", "purpose Cut or 3D print", "purpose Picture or poster", "format pdf")
	if s := u.sceneIn(u.exportAs("a.pdf")[0]); s.Paper != [2]float64{297, 420} {
		t.Errorf("the poster is %v mm, and %v pixels", s.Paper, s.Size)
	}
}

func TestALookAtAnotherFormatKeepsTheView(t *testing.T) {
	for _, other := range []string{"purpose Film", "purpose Cut or 3D print", "purpose Data"} {
		u := start(t, "3/8 view=tree")
		u.keys("e")
		u.click(other, "purpose Picture or poster", "format svg", "export now")
		u.Wait()
		if s := u.sceneIn(filepath.Join(u.desktop.Working, "krinkle-3-8-t3.svg")); s.View != scene.Tree {
			t.Errorf("after %s the view is %s", other, s.View)
		}
	}
}

func TestNothingTypedInTheFormIsLost(t *testing.T) {
	fields := []string{"size", "dpi", "rows", "disc", "sheet", "gap", "thickness", "frames"}
	for seed := range uint64(6) {
		u, r, typed := start(t, "1/3"), rand.New(rand.NewPCG(seed, 27)), map[string]string{}
		u.keys("e")
		for step := range 50 {
			var choices []string
			for _, region := range u.ui.Regions() {
				if strings.HasPrefix(region.ID, "purpose ") || strings.HasPrefix(region.ID, "format ") ||
					slices.Contains(fields, region.ID) {
					choices = append(choices, region.ID)
				}
			}
			id := choices[r.IntN(len(choices))]
			u.click(id)
			if slices.Contains(fields, id) {
				typed[id] = fmt.Sprint(step, "?") // which is never valid, so that no preview takes time
				u.ctrl('a')
				u.keys(typed[id])
			} else if r.IntN(6) == 0 {
				u.click("close", "export")
			}
			for name, want := range typed {
				if _, shown := u.Find(name); shown && u.textOf(name) != want {
					t.Fatalf("seed %d: after %s, %s holds %q and not %q", seed, id, name, u.textOf(name), want)
				}
			}
		}
	}
}

func TestAnEdgeComesBackWhenTheCountOfPiecesGoes(t *testing.T) {
	u := start(t, "1/3")
	u.click("export", "purpose Cut or 3D print", "more fields", "edge-mm")
	u.keys("7")
	u.click("pieces")
	u.keys("9")
	if u.textOf("edge-mm") == "7" {
		t.Error("the edge still shows beside a count of pieces")
	}
	u.keys("", widget.Backspace)
	if got := u.textOf("edge-mm"); got != "7" {
		t.Errorf("the edge is %q", got)
	}
}

func TestARefusalOffersItsRemedyAsAButton(t *testing.T) {
	u := start(t, "1/3")
	u.click("export", "purpose Cut or 3D print", "more fields", "sheet")
	u.ctrl('a')
	u.keys("", widget.Backspace)
	u.desktop.previews.Store(true)
	u.click("tray")
	u.awaitPreview()
	u.desktop.previews.Store(false)
	u.click("remedy")
	if got := u.textOf("sheet"); got != "300x200" {
		t.Errorf("the sheet is %q", got)
	}
}

func TestExportsAdviseInTheWindowsOwnWords(t *testing.T) {
	for _, c := range []struct{ words, purpose, field, text, want string }{
		{"3/8 rows=9", "purpose Cut or 3D print", "sheet", "5x5", "or lower “Tile edge, mm”"},
		{"3/8 span=1e6", "purpose Paper figure", "rows", "", "zoom in, or lower the rows"},
		{"3/8", "purpose Film", "size", "9000x9000", "lower Size, or lower “Frames”"},
		{"3/8 span=900 labels=tile", "purpose Picture or poster", "rows", "", "hold their labels: zoom in"},
	} {
		u := start(t, c.words)
		u.desktop.previews.Store(true)
		u.click("export", c.purpose, c.field)
		u.keys(c.text)
		u.awaitPreview()
		u.wantText("preview", c.want)
		if strings.Contains(u.windowText(), "--") {
			t.Errorf("it names a flag: %s", u.windowText())
		}
	}
}

func TestTheTilingMovesUnderTheCropOfAPoster(t *testing.T) {
	u := start(t, "3/8 span=40")
	u.desktop.previews.Store(true)
	u.keys("e")
	u.click("paper", "paper A4") // which is taller than the pane
	pane := u.box("tiling")
	u.drag(pane.Center(), pane.Center().Add(canvas.Point{X: 64}))
	u.step(widget.Event{Wheel: 1})
	shown := u.Scene()
	if u.ui.Dialog() == nil || shown.Center[0] >= 0 || shown.Span >= 40 || u.layer("crop").Box != pane {
		t.Fatalf("beside the form, the camera is at %v with the span %g", shown.Center, shown.Span)
	}
	// The poster is as high as the pane.
	if high := u.picture().Camera(pane).Span * pane.H / pane.W; math.Abs(shown.Span*297/210-high) > 1e-9 {
		t.Errorf("the pane is %g edges high, for a poster that is %g wide", high, shown.Span)
	}
	file, err := os.Open(u.exportAs("a.pdf")[0])
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	s, err := scene.Read(file)
	if err != nil || s.Paper != [2]float64{210, 297} || s.Center != shown.Center || s.Span != shown.Span {
		t.Errorf("the poster is %+v, %v", s, err)
	}
}

func TestTheFormMakesPuzzlesAndSolids(t *testing.T) {
	u := start(t, "1/3 edge=jigsaw color=neighbours")
	u.keys("e")
	u.click("purpose Cut or 3D print", "more fields", "sheet")
	u.keys("A6")
	u.click("pieces")
	u.keys("20")
	u.click("apart", "kerf")
	u.desktop.previews.Store(true)
	u.keys("0.2")
	u.awaitPreview()
	u.wantText("preview", "cut to the border")
	if sheets := u.exportAs("a.dxf"); len(sheets) < 3 {
		t.Errorf("laid apart, they are on %v", sheets)
	}
	u.desktop.previews.Store(false)
	u.keys("e")
	u.click("apart", "format 3mf", "thickness")
	u.keys("3")
	u.exportAs("a.3mf")
	u.wantText("notice", "3 mm thick")
}

func TestAProductIsExportedWithNoFurtherClick(t *testing.T) {
	u := start(t, "1/3 rows=2")
	before := u.Scene()
	u.click("export", "purpose Cut or 3D print", "product 3D-printed tiles")
	u.wantText("path", ".3mf")
	u.click("product Inlay", "export now")
	u.Wait()
	u.step()
	u.wantText("notice", "more, ending with krinkle-1-3-t3-map.svg")
	if u.Scene() != before {
		t.Errorf("the window's scene has become %+v", u.Scene())
	}
}

package app

import (
	"math"
	"os"
	"path/filepath"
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

func TestTheTilingMovesUnderTheCropOfAPoster(t *testing.T) {
	u := start(t, "3/8 span=40")
	u.keys("e")
	u.click("paper", "paper A4") // A4, which is taller than the pane
	pane := u.box("tiling")
	u.drag(pane.Center(), pane.Center().Add(canvas.Point{X: 64}))
	u.step(widget.Event{Wheel: 1})
	shown := u.Scene()
	if u.ui.Dialog() == nil || shown.Center[0] >= 0 || shown.Span >= 40 || u.layer("crop").Box != pane {
		t.Fatalf("beside the form, the camera is at %v with the span %g", shown.Center, shown.Span)
	}
	file, err := os.Open(u.exportAs("a.pdf")[0])
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	s, err := scene.Read(file)
	// The poster is as high as the pane.
	high := shown.Span * pane.H / pane.W
	if err != nil || s.Paper != [2]float64{210, 297} || s.Center != shown.Center || math.Abs(s.Span*297/210-high) > 1e-9 {
		t.Errorf("the poster is %+v, %v", s, err)
	}
}

func TestTheFormMakesPuzzlesAndSolids(t *testing.T) {
	u := start(t, "1/3 edge=jigsaw color=neighbours")
	u.keys("e")
	u.click("purpose Cut or 3D print", "sheet")
	u.keys("A6")
	u.click("pieces")
	u.keys("20")
	u.click("apart", "kerf")
	u.keys("0.2")
	for range 2 {
		u.Wait()
		u.step()
	}
	u.wantText("cut to the border")
	if sheets := u.exportAs("a.dxf"); len(sheets) < 3 {
		t.Errorf("laid apart, they are on %v", sheets)
	}
	u.keys("e")
	u.click("apart", "format 3mf", "thickness")
	u.keys("3")
	u.exportAs("a.3mf")
	u.wantText("3 mm thick")
}

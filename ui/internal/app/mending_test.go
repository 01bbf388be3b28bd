package app

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"krinkle/render/canvas"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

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
		u.wantText("An export is under way")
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

func TestSavingFallsBackToAFolderThatCanBeWritten(t *testing.T) {
	u := start(t, "3/8")
	home := u.desktop.Working
	u.desktop.Working = filepath.Join(home, "gone")
	u.desktop.Spare = []string{filepath.Join(home, "Pictures"), home}
	u.keys("s")
	u.Wait()
	u.step()
	u.wantText("Saved " + filepath.Join(home, "krinkle-3-8-t3.png"))
	u.click("export", "format svg", "export now")
	u.Wait()
	u.step()
	u.wantText("Saved " + filepath.Join(home, "krinkle-3-8-t3.svg"))
}

func TestTypingAFractionWhilePresenting(t *testing.T) {
	u := start(t, "3/8")
	u.keys("p5/1")
	u.wantText("5/1")
	u.keys("3", widget.Enter)
	u.wantTitle("5/13, t = 3")
	if _, shown := u.Find(session.FractionField); shown || !u.Presenting() {
		t.Error("the field stays, or the presentation has ended")
	}
}

func TestTheColourBlindPaletteStays(t *testing.T) {
	u := start(t, "3/8 palette=colorblind")
	for _, clicks := range [][]string{{"gallery", "random"}, {"gallery", "group Spirals", "preset hybrid"},
		{"help", "help tour"}} {
		u.click(clicks...)
		if u.Scene().Palette != "colorblind" {
			t.Fatalf("%v gave the palette %s", clicks, u.Scene().Palette)
		}
	}
}

func TestSettingsRoundTheCamera(t *testing.T) {
	u := start(t, "3/8 center=12.3456789012345,-0.00000001 span=81.23456789 rotate=33.3333333")
	before := u.Scene()
	u.keys(",")
	u.wantText("Centre 12.35,0 Span 81.23 Rotation 33.33")
	u.click("option center", "option span", "close settings")
	if u.Scene() != before {
		t.Error("looking at the fields changed the camera")
	}
}

func TestTheTourStaysPutAndInStep(t *testing.T) {
	for _, window := range []canvas.Rect{{W: 880, H: 500}, {W: 1280, H: 800}} {
		u := start(t, "5/13 t=4 palette=jewel rotate=10")
		u.window = window
		own := u.Scene()
		u.keys("t")
		next := u.box("tour next")
		for _, title := range []string{"1/3", "1/5", "2/5", "2/5", "3/8", "3/8", "3/8", "3/8", "3/8"} {
			u.keys("", widget.Right)
			u.wantTitle(title + ", t = 3")
			if u.box("tour next") != next || u.covers(next, "tiling", "tree", "panel") {
				t.Errorf("Next moves to %v, or covers a pane", u.box("tour next"))
			}
		}
		u.keys("]")
		u.wantText("4 × 5 = 20 arms")
		u.keys("", widget.Escape)
		if u.Scene() != own {
			t.Errorf("Esc left %+v", u.Scene())
		}
		u.keys("t2/7", widget.Enter)
		u.wantTitle("2/7, t = 3")
		if _, running := u.Find("tour next"); running {
			t.Error("the tour goes on about another fraction")
		}
	}
}

// covers reports whether a box overlaps any of the panes with some ids that show.
func (u *user) covers(box canvas.Rect, ids ...string) bool {
	return slices.ContainsFunc(ids, func(id string) bool {
		pane, _ := u.Find(id)
		return pane.Pixels(1).Overlaps(box.Pixels(1))
	})
}

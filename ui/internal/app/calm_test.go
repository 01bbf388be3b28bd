package app

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// newcomer opens the explorer with no preferences.
func newcomer(t *testing.T) *user {
	u := start(t, "3/8")
	u.restart(t.TempDir())
	return u
}

func TestTheNotationWaitsForItsSwitchWhichIsRemembered(t *testing.T) {
	u := newcomer(t)
	u.pointer = u.box("tiling").At(0.4, 0.4)
	for _, want := range []bool{false, true} {
		u.step()
		for _, words := range []string{"fan-twisted", "mod", "001·00101", "offset", "twin", "[0;2,1,2]"} {
			if strings.Contains(u.text(), words) != want {
				t.Errorf("with the notation %v, the window says: %s", want, u.text())
			}
		}
		u.keys("x")
		u.restart(u.desktop.Config)
	}
	u.keys("o")
	u.click("offset") // which shows while the scene uses it
	u.wantTitle("3/8, t = 3")
}

func TestSymbolsExplainThemselves(t *testing.T) {
	u := start(t, "3/8")
	for i, want := range []string{"leaves 1 when", "carry word", "adds the tops", "Each rib", "continued fraction"} {
		u.over(figure.Target{Kind: figure.Symbol, Index: i})
		u.wantText(want)
	}
	for view, want := range map[string]string{
		"generation": "carry word has", "cut": "leaves 1 when", "tile": "spells a path", "pair": "crosswise",
		"variants": "spells a path", "twist": "add up to", "closure": "top and bottom", "search": "spells a path",
	} {
		u := start(t, "3/8 panel="+view)
		u.explains(want)
	}
}

func TestNothingCoversThePictureAndTheScaleBarStaysPut(t *testing.T) {
	for _, window := range []canvas.Rect{{W: 390, H: 844}, {W: 900, H: 600}, {W: 1280, H: 800}} {
		for _, keys := range []string{"", "x", "xp", "t", "w"} {
			u := newcomer(t)
			u.window = window
			u.keys(keys)
			u.rest()
			picture := u.box("tiling")
			u.pointer = picture.At(0.4, 0.4)
			u.step()
			for _, l := range u.layers {
				if l.Box != picture && l.Box.Pixels(1).Overlaps(picture.Inset(4, 4).Pixels(1)) {
					t.Errorf("after %q in %v, %q covers the picture", keys, window, l.ID)
				}
			}
			if !u.session.Preferences.Notation {
				u.keys("x") // which brings the scale bar
			}
			bar := u.layer("scale bar").Box
			u.keys("55/144", widget.Enter)
			if now := u.layer("scale bar").Box; now != bar {
				t.Errorf("after %q in %v, the scale bar moves from %v to %v", keys, window, bar, now)
			}
		}
	}
}

func TestNoArmLightsForStyleOrAPointerAtRest(t *testing.T) {
	u := start(t, "3/8")
	lit := func(want bool, when string) {
		t.Helper()
		if got := u.picture().Lit.Arms[1] >= 0; got != want {
			t.Errorf("%s, an arm is lit: %v", when, got)
		}
	}
	u.pointer = u.box("tiling").At(0.2, 0.4)
	u.step()
	lit(true, "at first")
	u.keys("y")
	lit(false, "beside Style")
	u.keys("p")
	lit(false, "as a presentation begins")
	u.pointer.X++
	u.step()
	lit(true, "once the pointer moves")
	u.rest()
	lit(false, "once it rests")
}

func TestDividersFollowADragWithinLimitsAndAreRemembered(t *testing.T) {
	u := newcomer(t)
	if panel := u.box("panel"); panel.W*panel.H < u.window.W*u.window.H/5 {
		t.Errorf("the splice has only %v", panel)
	}
	u.drag(u.box("divider across").Center(), canvas.Point{X: 800, Y: 300})
	u.drag(u.box("divider down").Center(), canvas.Point{X: 100, Y: -500})
	u.restart(u.desktop.Config)
	if tree := u.box("tree"); math.Abs(tree.W-800) > 1 || tree.H != minTree {
		t.Errorf("the tree is %v", tree)
	}
	for _, share := range []float64{-3, 1e300} { // as in a file edited by hand
		u.session.Preferences.Dividers = [2]float64{share, share}
		u.keys("x")
		if u.box("tree").W < minLeft || u.box("tiling").W < minTiling-1 || u.box("panel").H < 150 {
			t.Errorf("a share of %g leaves %v and %v", share, u.box("panel"), u.box("tiling"))
		}
	}
}

func TestThePickerOffersEveryView(t *testing.T) {
	u := start(t, "3/8")
	for _, view := range scene.Panels() {
		u.click("more", "view "+string(view))
		if u.Scene().Panel != view || u.ui.Dialog() != nil {
			t.Errorf("%s shows %s", view, u.Scene().Panel)
		}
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
		u.click("export", c.purpose, c.field)
		u.keys(c.text)
		for range 4 {
			u.Wait()
			u.step()
		}
		u.wantText(c.want)
		if strings.Contains(u.text(), "--") {
			t.Errorf("it names a flag: %s", u.text())
		}
	}
}

func TestTheTourHasTheUserDoEachThing(t *testing.T) {
	u := newcomer(t)
	choose := func(m, k int) func() { return func() { u.clickNode(node(m, k).Fraction) } }
	u.click("offer tour")
	for i, do := range []func(){
		func() { u.drag(u.box("tiling").Center(), u.box("tiling").At(0.4, 0.4)) },
		func() { choose(1, 4)(); choose(1, 5)() }, // a wrong click does not end it
		choose(2, 5),
		func() { u.click("t slider") },
		choose(3, 8),
		func() { u.drag(u.box("morph").Center(), u.box("morph").At(0.2, 0.5)) },
		func() { u.over(figure.Target{Kind: figure.Edge, Index: 3}) },
		func() { u.click("progress") },
		func() { u.click("walk back") },
		func() { u.over(figure.Target{Kind: figure.Parent, Fraction: node(2, 5).Fraction}); u.tap() },
	} {
		u.rest()
		u.wantText("Your turn")
		isFrame := func(l widget.Layer) bool { return l.ID == "tour subject" || l.ID == "tour target" }
		if !slices.ContainsFunc(u.layers, isFrame) {
			t.Errorf("stop %d points at nothing", i+1)
		}
		do()
		if !strings.Contains(u.text(), "Welldone") {
			t.Fatalf("stop %d: %s", i+1, u.text())
		}
		u.click("tour next")
	}
	if s := u.Scene(); u.tour.Running() || s.Color != scene.ArmsCW || s.Labels != "none" {
		t.Errorf("the tour ends on %+v", s)
	}
}

func TestALoupeShowsTheTilesOfAFarSpiral(t *testing.T) {
	for fraction, want := range map[string]bool{"5/13": false, "8/21": false, "13/34": true, "377/987": true} {
		u := newcomer(t)
		u.keys(fraction, widget.Enter)
		u.rest()
		if _, shown := u.Find("loupe"); shown != want {
			t.Fatalf("%s has a loupe: %v", fraction, shown)
		}
		if !want {
			continue
		}
		u.click("loupe")
		u.rest()
		if _, shown := u.Find("loupe"); shown || u.Scene().Span != 44 {
			t.Errorf("a click on the loupe of %s gives a span of %g", fraction, u.Scene().Span)
		}
	}
}

func TestAnExportStartsInTheShapeOfItsPane(t *testing.T) {
	u := newcomer(t)
	pane := u.box("tiling")
	for _, id := range []string{"export", "purpose Paper figure", "format svg"} {
		u.click(id)
		u.wantText(fmt.Sprintf("%gx%g", 2*pane.W, 2*pane.H))
	}
}

// explains points at the mark in the panel whose meaning has some words, and wants the window to say them.
func (u *user) explains(words string) {
	u.t.Helper()
	for _, h := range u.panel.Hits {
		if !strings.Contains(h.Meaning(), words) {
			continue
		}
		u.pointer = h.Box.Center()
		u.step()
		if strings.Contains(u.text(), strings.ReplaceAll(words, " ", "")) {
			return
		}
	}
	u.t.Errorf("nothing in the %s view says %q when it is pointed at", u.Scene().Panel, words)
}

func TestMarksExplainThemselvesToANewcomer(t *testing.T) {
	u := newcomer(t)
	for _, words := range []string{"The shading shows", "A dashed edge", "Red marks the cut"} {
		u.explains(words)
	}
	start(t, "3/8 panel=tile lower=ZCKKZ upper=KZCZK").explains("crosses itself")
}

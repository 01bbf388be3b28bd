package app

import (
	"math"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/ui/internal/widget"
)

func TestArmsLightAndPin(t *testing.T) {
	u := start(t, "3/8")
	box := u.box("tiling")
	u.pointer = u.picture().Camera(box).ToBox(box)(engine.Point{X: 4.5, Y: 6.2})
	u.tap()
	u.wantText("tile name", "wedge 0, row 1, column 0")
	u.over(node(3, 4))
	if u.picture().Lit.Arms != [2]int{1, -1} {
		t.Errorf("lit arms %v, want the pinned arm 1", u.picture().Lit.Arms)
	}
	colours := u.key("tiling")
	for _, target := range []figure.Target{node(2, 5), {Kind: figure.Parent, Fraction: node(2, 5).Fraction}} {
		u.over(target)
		u.rest()
		if u.key("tiling") != colours || u.layer("pointed arms").Faded != 0 {
			t.Errorf("pointing at %v must leave the colours, and draw lines", target)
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

func TestFlyingToATileAndBackFromABlankPane(t *testing.T) {
	u := start(t, "377/987 center=6e8,7e8 span=1e9")
	box := u.box("tiling")
	u.wantText("blank", "The tiles are too small to see")
	u.keys("f")
	for last := math.Inf(1); !u.session.AtRest(); u.step() {
		span := u.picture().Camera(box).Span
		if span > last {
			t.Fatalf("the flight zooms out from %g to %g", last, span)
		}
		last = span
	}
	camera := u.picture().Camera(box)
	tile, _ := u.picture().TileAt(engine.Point{X: 6e8, Y: 7e8})
	outline := u.picture().Tiling.AppendOutline(nil, tile)
	for i, p := range outline {
		outline[i] = camera.ToBox(box)(p)
	}
	if b := canvas.Bounds(outline); b.Center().Sub(box.Center()).Len() > 1 || max(b.W/box.W, b.H/box.H) < 0.6 ||
		b.H > box.H {
		t.Errorf("the tile takes %v of %v", b, box)
	}
	u.keys("w")
	u.settle()
	u.wantText("label hint", "1131 arms, grouped into 6 bands")
	u.wantText("scale", "200,000 edges")
}

func TestPointingNamesTheTwin(t *testing.T) {
	u := start(t, "3/8 color=parent span=40")
	u.pointer = u.box("tiling").Center().Add(canvas.Point{X: 20, Y: -8})
	u.step()
	u.wantText("twin", "twin in 1/3: wedge 0, row 0, column 0")
	u.wantText("twin", "left wedge begins")
}

func TestTheWindowNamesColoursThatItLeavesOut(t *testing.T) {
	u := start(t, "3/8 palette=#100,#200,#300,#400,#500,#600,#700,#800,#900")
	if notice := u.session.Notice; notice.Text != "" {
		t.Errorf("3/8 uses all nine, and says %q", notice.Text)
	}
	u.keys("3/7", widget.Enter)
	if text := u.session.Notice.Text; !strings.HasSuffix(text, "leaves out #770000, #880000, #990000") {
		t.Errorf("3/7 says %q", text)
	}
}

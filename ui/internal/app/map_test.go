package app

import (
	"math"
	"math/rand/v2"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func (u *user) place(target figure.Target) canvas.Rect {
	u.t.Helper()
	box, ok := u.FindTarget(target)
	if !ok {
		u.t.Fatalf("there is no %+v in %+v", target, u.Scene())
	}
	return box
}

func (u *user) settle() {
	for i := 0; i < 45 && u.Moving(); i++ { // longer than any flight
		u.step()
	}
	u.step()
}

func (u *user) clickNode(f engine.Fraction) {
	u.t.Helper()
	u.over(node(f.M, f.K))
	u.tap()
	u.settle()
	if u.Scene().Fraction() != f {
		u.t.Fatalf("a click on %v selected %v", f, u.Scene().Fraction())
	}
}

func TestClicksAloneGoAnywhereAndBack(t *testing.T) {
	random := rand.New(rand.NewPCG(11, 3))
	for _, window := range []canvas.Rect{{W: 1280, H: 800}, {W: 880, H: 500}, {W: 2560, H: 1600}} {
		u := start(t, "1/2")
		u.window = window
		u.step()
		for range 2 {
			for {
				next, right := u.Scene().Fraction().Children()
				if random.IntN(2) == 0 {
					next = right
				}
				if next.K > engine.MaxK {
					break
				}
				u.clickNode(next)
			}
			for u.Scene().K > 2 {
				u.clickNode(u.Scene().Fraction().Up())
			}
		}
	}
}

func TestANodeFollowsADragAndGrowsUnderTheWheel(t *testing.T) {
	for words, target := range map[string]figure.Target{"55/144": node(34, 89), "3/8": node(3, 4),
		"1/500": node(2, 997)} {
		u := start(t, words)
		from := u.place(target).Center()
		to := from.Add(canvas.Point{X: 40, Y: -70})
		u.drag(from, to)
		before := u.place(target)
		if before.Center().Sub(to).Len() > 1e-6 {
			t.Errorf("%s: the node went to %v, not %v", words, before.Center(), to)
		}
		for _, notch := range []float64{1, -1} {
			for range 10 {
				u.step(widget.Event{Wheel: notch})
				if at := u.place(target).Center(); at.Sub(to).Len() > 1e-6 {
					t.Fatalf("%s: the wheel moved the node to %v", words, at)
				}
			}
			if grown := u.place(target).H / before.H; notch > 0 && grown < 1.4 {
				t.Errorf("%s: ten notches grew the node by %.2f", words, grown)
			}
		}
		u.wantTitle(words + ", t = 3")
	}
}

func TestTheTopIsOneClickOrThirtyNotchesAway(t *testing.T) {
	for _, words := range []string{"1/500", "1/10000", "4181/6765"} {
		for _, byWheel := range []bool{true, false} {
			u := start(t, words)
			u.pointer = u.box("tree").At(0.4, 0.5)
			for i := 0; i < 30 && byWheel; i++ {
				u.step(widget.Event{Wheel: -1})
			}
			if !byWheel {
				u.click("tree reset")
			}
			u.settle()
			for _, seed := range []figure.Target{node(0, 1), node(1, 1)} {
				if !u.box("tree").Contains(u.place(seed).Center()) {
					t.Errorf("%s: the camera is at %+v", words, u.Scene().Tree)
				}
			}
		}
	}
}

func TestSteppingAlongConvergents(t *testing.T) {
	u := start(t, "3/8")
	u.keys("0.382", widget.Enter)
	u.wantTitle("8/21, t = 3")
	u.keys("", widget.Right, widget.Right, widget.Right, widget.Right, widget.Right)
	u.wantTitle("191/500, t = 3")
	u.click("fraction")
	u.keys("pi-3", widget.Enter)
	u.click("convergent 16/113")
	u.wantTitle("16/113, t = 3")
	u.keys("", widget.Escape, widget.Left)
	u.wantTitle("31/219, t = 3")
	u.keys("2pi", widget.Enter)
	u.wantText("Fractions nearest to 2pi − 6")
}

func TestAPanelZoomsAboutThePointer(t *testing.T) {
	u := start(t, "3/8 panel=cut")
	vertex := figure.Target{Kind: figure.Vertex, Index: 3}
	u.over(vertex)
	for range 12 {
		u.step(widget.Event{Wheel: 1})
	}
	if at := u.place(vertex).Center(); at.Sub(u.pointer).Len() > 1e-6 || u.Scene().Detail.Zoom < 3 {
		t.Errorf("the cut went from %v to %v", u.pointer, at)
	}
	u.click("panel reset")
	if u.Scene().Detail != (scene.Detail{}) {
		t.Errorf("the figure stays at %+v", u.Scene().Detail)
	}
}

func TestFlyingToATileAndBackFromABlankPane(t *testing.T) {
	u := start(t, "377/987 center=6e8,7e8 span=1e9")
	box := u.box("tiling")
	u.wantText("From so far, all blends into one colour")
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
	u.wantText("1131 arms, gathered into 6 bands")
	u.wantText("200,000 edges")
}

func TestTheDarkThemeHasItsPalette(t *testing.T) {
	u := start(t, "3/8")
	for _, want := range []string{"night", "paper"} {
		u.keys("d")
		if u.Scene().Palette != want {
			t.Errorf("the palette is %s, want %s", u.Scene().Palette, want)
		}
	}
}

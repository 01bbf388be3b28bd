package app

import (
	"math"
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/raster"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// lead moves the held pointer to a point, and returns the tilings drawn on the way.
func (u *user) lead(to canvas.Point, frames int) (drawn []engine.Layout) {
	from := u.pointer
	for i := range frames + 8 {
		u.pointer = from.Lerp(to, min(1, float64(i+1)/float64(frames)))
		u.step()
		l, _ := u.tilingShown()
		drawn = append(drawn, l)
	}
	return drawn
}

// depthOf places a tiling on the way down the tree, by the logarithm of its tile's length.
func depthOf(l engine.Layout) float64 {
	left, right, _ := l.Fraction.Parents()
	if l.Morph > 0 {
		left = right
	}
	share := math.Abs(l.Morph)
	return (1-share)*math.Log(float64(l.Fraction.K)) + share*math.Log(float64(max(1, left.K)))
}

func TestTheSelectionIsCarriedAlongLinksWithoutAJump(t *testing.T) {
	u := start(t, "1/2")
	var drawn []engine.Layout
	u.pointer = u.place(node(1, 2)).Center()
	u.step(widget.Event{Press: true})
	for _, next := range []figure.Target{node(1, 3), node(2, 5), node(3, 8), node(2, 5), node(1, 2), node(2, 3)} {
		drawn = append(drawn, u.lead(u.place(next).Center(), 30)...)
		u.wantTitle(next.Fraction.String() + ", t = 3")
	}
	u.step(widget.Event{Release: true})
	for i := range drawn[1:] {
		if step := math.Abs(depthOf(drawn[i+1]) - depthOf(drawn[i])); step > 0.2 {
			t.Errorf("the tiling jumps from %+v to %+v", drawn[i], drawn[i+1])
		}
	}
	across := func(l engine.Layout) bool { return l.Fraction.K == 5 && l.Morph > 0 }
	if !slices.ContainsFunc(drawn, across) {
		t.Error("the way from 2/5 to 1/2 did not take their own link")
	}
	u.ctrl('z')
	u.wantTitle("1/2, t = 3")
}

func TestLetGoBetweenTwoNodesItStays(t *testing.T) {
	u := start(t, "1/3")
	from, to := u.place(node(1, 3)).Center(), u.place(node(2, 5)).Center()
	u.pointer = from
	u.step(widget.Event{Press: true})
	u.lead(from.Lerp(to, 0.5), 10)
	u.step(widget.Event{Release: true})
	u.rest()
	s := u.Scene()
	if l, _ := u.tilingShown(); s.K != 5 || math.Abs(s.Morph+0.5) > 0.05 || l != s.Layout(0) || !s.Blend {
		t.Fatalf("it rests in %s, %s", s.Title(), s.Color)
	}
	handle := u.layer("marker").Box.Center()
	u.pointer = handle
	u.step(widget.Event{Press: true})
	if first := u.lead(handle.Add(to.Sub(from).Scale(0.5)), 10)[0]; math.Abs(first.Morph-s.Morph) > 0.2 {
		t.Errorf("taken up again, it jumps to %g", first.Morph)
	}
	u.step(widget.Event{Abandon: true}) // as by a second finger
	u.rest()
	u.wantTitle("2/5, t = 3")
}

func TestHeldAtThePanesFootTheSelectionSinks(t *testing.T) {
	u := start(t, "3/8")
	u.pointer = u.place(node(3, 8)).Center()
	u.step(widget.Event{Press: true})
	foot := u.box("tree").At(0, 1).Y + 10
	u.lead(canvas.Point{X: u.pointer.X + 6, Y: foot}, 200)
	u.step(widget.Event{Release: true})
	u.rest()
	if f := u.Scene().Fraction(); f.Depth() < 7 || u.Scene().Validate() != nil {
		t.Errorf("it has reached %v", f)
	}
}

func TestAJumpTravelsThroughEveryLevel(t *testing.T) {
	u := start(t, "1/2")
	u.keys("8/21", widget.Enter)
	var passed []int
	for u.Moving() {
		if l, _ := u.tilingShown(); l.Morph != 0 {
			passed = append(passed, l.Fraction.K)
		}
		u.step()
	}
	if passed = slices.Compact(passed); !slices.Equal(passed, []int{3, 5, 8, 13, 21}) {
		t.Errorf("it morphs through %v", passed)
	}
	u.wantText("inherited from 5/13")
	u.keys("x")
	if strings.Contains(u.text(), "inherited") {
		t.Error("without Maths the legend speaks of inheritance")
	}
	u.keys("3/4", widget.Enter)
	u.wantText("→ 3/4")
	u.wantText("24 arms = 3×8 from 3/8") // the legend is the picture's
	u.layer("marker")
}

func TestANumberOffersItsJourney(t *testing.T) {
	u := start(t, "3/8")
	u.keys("1/phi", widget.Enter)
	u.click("journey")
	if s := u.Scene(); s.View != scene.Journey || s.K != 6765 || !u.session.Playing() {
		t.Errorf("it shows the %s of %s", s.View, s.Title())
	}
	var track transcript
	u.layer("panel").Paint(&track)
	if !strings.Contains(track.String(), "6765") {
		t.Errorf("the track does not name its end: %s", track.String())
	}
}

func TestAJourneyThatFillsTheWindowIsItsFigure(t *testing.T) {
	for _, words := range []string{
		"5/13 progress=0.1", "5/13 progress=0.9 wedges=true labels=arm", "3/8 progress=0.99 morph=0.4 edge=jigsaw",
		"13/34 progress=0.94 spiral=true theme=dark", "3/8 progress=0.45 bare=true", "3/8 progress=1 n=25",
	} {
		u := start(t, words+" view=journey")
		box := u.box("panel")
		if u.layer("tiling").Field == nil {
			t.Errorf("%s: the tiling has no layer of its own", words)
		}
		size := u.last.Window.Pixels(1).Size()
		got := raster.Paint(size.X, size.Y, 1, u.Paint)
		want := raster.Paint(size.X, size.Y, 1, func(c canvas.Canvas) {
			new(figure.Painter).Draw(c, box, scene.Journey, u.session.Frame(u.Scene()))
		})
		area, wrong := box.Pixels(1), 0
		for i := range area.Dx() * area.Dy() {
			x, y := area.Min.X+i%area.Dx(), area.Min.Y+i/area.Dx()
			if got.RGBAAt(x, y) != want.RGBAAt(x, y) {
				wrong++
			}
		}
		if wrong > 0 {
			t.Errorf("%s: %d pixels differ from the figure's", words, wrong)
		}
	}
}

func TestAJourneyFadesWithoutNewPixels(t *testing.T) {
	u := start(t, "377/987 view=journey from=55/144")
	u.keys(" ")
	frames, pictures := 0, map[uint64]bool{}
	for u.session.Playing() {
		u.step()
		for _, l := range u.Layers() {
			if l.Faded > 0 {
				frames++
				pictures[l.Key] = true
			}
		}
	}
	if len(pictures) == 0 || 3*len(pictures) > frames {
		t.Errorf("%d frames of fades take %d pictures", frames, len(pictures))
	}
}

func TestPointingAtAnAncestorDrawsItsSpirals(t *testing.T) {
	u := start(t, "34/89 panel=sunflower")
	for _, target := range []figure.Target{{Kind: figure.Ancestor, Fraction: engine.Fraction{M: 3, K: 8}}, node(13, 34)} {
		before := u.key("panel")
		u.over(target)
		u.step()
		if u.key("panel") == before {
			t.Errorf("pointing at %v changes nothing", target)
		}
	}
	u.wantText("24 spirals: 3/8")
	u.wantText("102 spirals: 13/34")
}

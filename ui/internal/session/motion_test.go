package session

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/render/travel"
	"krinkle/render/tree"
)

func TestASelectionMovesAtOnceAndRestsInTime(t *testing.T) {
	for fraction, most := range map[string]float64{
		"2/5": 1.2, "5/13": 1.2, "1/3": 1.2, "4/7": 2, "1/100": 2, "377/987": 2, "0/1": 2,
	} {
		for _, words := range []string{"3/8", "3/8 offset=true", "3/8 edge=jigsaw color=arms-cw"} {
			s := start(t, words)
			before := s.Scene()
			s.choose(t, fraction)
			if first := s.Tiling().Scene; first.Morph == 0 || math.Abs(first.Morph) > 0.99 && first.K == 13 {
				t.Errorf("%s to %s: the click's own frame shows %s", words, fraction, first.Title())
			}
			if took := s.settle(); took > most || s.Tiling() != (travel.Sight{Scene: TilingKey(s.Scene())}) {
				t.Errorf("%s to %s: after %.2f s it shows %+v", words, fraction, took, s.Tiling())
			}
			if now := s.Scene(); now.Color != before.Color || now.Palette != before.Palette || now.Blend {
				t.Errorf("%s to %s arrives as %+v", words, fraction, now)
			}
		}
	}
}

func TestASecondClickGoesOnFromThePictureAsItStands(t *testing.T) {
	for _, second := range []string{"3/8", "2/5", "8/21", "3/4"} {
		s := start(t, "3/8")
		s.choose(t, "5/13")
		for range 20 {
			s.step()
		}
		before := s.Tiling().Scene
		s.choose(t, second)
		if after := s.Tiling(); after.Scene.K != before.K || math.Abs(after.Scene.Morph-before.Morph) > 0.1 ||
			after.Opacity != 0 {
			t.Errorf("a click on %s takes %s to %s", second, before.Title(), after.Scene.Title())
		}
	}
}

func TestTheSpliceBeginsAtTheClickAndTurnsOnceTheTilingRests(t *testing.T) {
	for _, fraction := range []string{"5/13", "7/9"} {
		s := start(t, "3/8")
		s.choose(t, fraction)
		for i := 1; s.State() != Resting; i++ {
			before := s.Scene().Progress
			s.step()
			if now := s.Scene().Progress; i < 30 && now <= before || before > figure.SpliceEntrance {
				t.Fatalf("%s, frame %d: the splice goes from %g to %g", fraction, i, before, now)
			}
		}
		s.step()
		if s.Scene().Progress <= figure.SpliceEntrance {
			t.Errorf("%s: the splice does not go on", fraction)
		}
	}
}

func TestAReplacedSceneCrossFades(t *testing.T) {
	for name, replace := range map[string]func(*Session){
		"a file": func(s *Session) { s.Show(sceneOf(t, "3/8")) },
		"undo":   (*Session).Undo,
	} {
		s := start(t, "3/8")
		s.choose(t, "5/13")
		s.settle()
		replace(s)
		if shown := s.Tiling(); s.State() != Fading || shown.Scene.K != 8 || shown.Over.K != 13 || shown.Opacity >= 1 {
			t.Errorf("%s shows %+v", name, shown)
		}
		if took := s.settle(); took > 0.4 {
			t.Errorf("%s takes %.2f s", name, took)
		}
	}
}

func TestOnlyTheCameraMayChangeWhileATransitionRunsOn(t *testing.T) {
	for option, value := range map[string]string{
		"t": "4", "offset": "true", "variant": "p", "color": "wedge", "palette": "wood", "edge": "arc", "morph": "0.5",
		"span": "50", "rotate": "30",
	} {
		s := start(t, "3/8")
		s.choose(t, "4/7")
		s.SetOption("", option, value)
		shown := s.Tiling().Scene
		if goesOn := option == "span" || option == "rotate"; goesOn != (s.State() == Travelling) {
			t.Errorf("after a change of %s the state is %d", option, s.State())
		} else if shown.Value(option) != value || !goesOn && shown != TilingKey(s.Scene()) {
			t.Errorf("after a change of %s it shows %+v", option, shown)
		}
	}
}

func TestTheMarkerAndTheWordsKeepStepWithThePicture(t *testing.T) {
	s := start(t, "3/8")
	s.choose(t, "4/7")
	var named []string
	for ; s.State() == Travelling; s.step() {
		from, to, progress, between := s.Marker()
		if !between && s.Shown().K == 7 {
			continue // it has all but arrived
		}
		if from.K < to.K {
			from, to, progress = to, from, 1-progress
		}
		if shown := s.Tiling().Scene; shown.Fraction() != from || shown.MorphParent() != to ||
			math.Abs(math.Abs(shown.Morph)-progress) > 1e-9 {
			t.Fatalf("the marker is %g from %v to %v, and the picture %s", progress, from, to, shown.Title())
		}
		named = append(named, LegendKey(s.Shown()).Fraction().String())
	}
	if got := fmt.Sprint(slices.Compact(named)); got != "[3/8 2/5 1/3 1/2 2/3 3/5 4/7]" {
		t.Errorf("the legend goes through %s", got)
	}
}

func TestTheTreeMovesOnlyAsFarAsItMust(t *testing.T) {
	s := start(t, "3/8")
	placeOf := func(f engine.Fraction) canvas.Point {
		m, _ := s.TreeMap(s.Scene())
		places := m.Places()
		return places[slices.IndexFunc(places, func(p tree.Place) bool { return p.Fraction == f })].At
	}
	for _, fraction := range []string{"4/7", "7/12", "10/17", "13/22"} {
		f := sceneOf(t, fraction).Fraction()
		before := placeOf(f)
		s.Select(f)
		m, _ := s.TreeMap(s.Scene())
		if moved := placeOf(f).Sub(before); !m.Shows(f) || math.Abs(moved.X) > 1 || math.Abs(moved.Y) > 70 ||
			f.K == 7 && moved.Len() > 0 {
			t.Errorf("%v has moved by %v", f, moved)
		}
	}
}

func TestAParentsArmsWaitForThePointerToRest(t *testing.T) {
	s := start(t, "3/8")
	before := s.Tiling()
	for i := range 40 {
		s.SetHover(figure.Target{Kind: figure.Node, Fraction: engine.Fraction{M: 2, K: 5}})
		s.step()
		clockwise, opacity := s.HoveredArms()
		if i < 15 && (opacity > 0 || !s.Moving()) || i == 39 && (opacity < 1 || !clockwise) || s.Tiling() != before {
			t.Fatalf("frame %d: opacity %g, clockwise %v", i, opacity, clockwise)
		}
	}
}

func TestAnySequenceComesToRestOnItsSceneInTime(t *testing.T) {
	colorings := []scene.Coloring{scene.ArmsCCW, scene.ArmsCW, scene.ByParent, scene.ByRow}
	for seed := range uint64(40) {
		r, s := rand.New(rand.NewPCG(seed, 26)), start(t, "3/8")
		chosen := s.Scene().Color
		for range 25 {
			left, right := s.Scene().Fraction().Children()
			near := []engine.Fraction{left, right, s.Scene().Fraction().Up(), {M: 1 + r.IntN(10), K: 11}}[r.IntN(4)]
			switch r.IntN(9) {
			case 0:
				chosen = colorings[r.IntN(len(colorings))]
				s.SetColor(chosen)
			case 1:
				s.Propose(s.Scene().WithT(3+r.IntN(3), r.IntN(3) == 0), "")
			case 2:
				[]func(){s.Undo, s.Redo}[r.IntN(2)]()
				chosen = s.Scene().Color
			case 3:
				here := DragOf(s.Scene()).From
				m, _ := s.Tree()
				s.DragTo(Drag{From: here, To: here.Select(left), Progress: r.Float64()}, m.Camera)
				s.step()
				s.Drop()
			case 4:
				s.SetMorph(float64(r.IntN(5)-2) / 2)
			default:
				s.Select(near)
			}
			for range r.IntN(40) {
				if s.step(); s.State() == Travelling && s.Tiling().Scene.Color != chosen {
					t.Fatalf("seed %d: it travels in %s, not %s", seed, s.Tiling().Scene.Color, chosen)
				}
			}
		}
		took := s.settle()
		if took > 2 || s.Tiling() != (travel.Sight{Scene: TilingKey(s.Scene())}) || s.Scene().Color != chosen {
			t.Fatalf("seed %d: after %.2f s it shows %+v for %+v", seed, took, s.Tiling(), s.Scene())
		}
	}
}

package travel_test

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"krinkle/engine"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/render/travel"
)

func sceneOf(t *testing.T, words string) scene.Scene {
	t.Helper()
	s, err := scene.Default().WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestATimelineGoesUpToTheCommonAncestorAndDown(t *testing.T) {
	for _, c := range [][3]string{
		{"1/2", "13/34", "[1/2 1/3 2/5 3/8 5/13 8/21 13/34]"},
		{"3/8", "3/4", "[3/8 2/5 1/3 1/2 2/3 3/4]"},
		{"1/3", "4/11", "[1/3 4/11]"},
		{"0/1", "1/1", "[0/1 1/2 1/1]"},
		{"1/1", "1/3", "[1/1 1/2 1/3]"},
		{"3/8", "3/8", "[3/8]"},
		{"1/99", "1/10000", "[1/99 1/100 1/10000]"},
		{"34/89", "377/987", "[34/89 55/144 89/233 144/377 377/987]"},
	} {
		if got := fmt.Sprint(travel.Between(sceneOf(t, c[0]), sceneOf(t, c[1])).Stops); got != c[2] {
			t.Errorf("from %s to %s: %s, want %s", c[0], c[1], got, c[2])
		}
	}
}

// pixelsOf returns the pixels of a frame, with its two pictures mixed.
func pixelsOf(t *testing.T, pictures *plane.Cache, s travel.Sight) []float32 {
	const side = 96
	mixed := make([]float32, 4*side*side)
	for shown, opacity := range map[*scene.Scene]float64{&s.Scene: 1 - s.Opacity, &s.Over: s.Opacity} {
		if opacity == 0 {
			continue
		}
		p, err := pictures.Picture(*shown, 0)
		if err != nil {
			t.Fatalf("%s: %v", shown.Title(), err)
		}
		pixels := image.NewRGBA(image.Rect(0, 0, side, side))
		p.Shade(pixels, pixels.Rect)
		for i, v := range pixels.Pix {
			mixed[i] += float32(opacity) * float32(v)
		}
	}
	return mixed
}

func change(a, b []float32) (mean float64) {
	for i := range a {
		mean += math.Abs(float64(a[i] - b[i]))
	}
	return mean / float64(len(a))
}

// The largest change between two frames is halved until it is gone, which a jump would never be.
func TestNoTimelineJumps(t *testing.T) {
	r := rand.New(rand.NewPCG(20, 0))
	nodes := []string{"1/2", "1/3", "2/5", "3/8", "3/4", "4/7", "1/5", "2/7", "5/8"}
	looks := []string{"", "offset=true", "color=arms-cw t=2", "variant=p", "color=wedge", "edge=wave", "rows=2",
		"flex=0.4 t=4", "color=parent", "edge=jigsaw offset=true"}
	for _, words := range looks {
		from := sceneOf(t, nodes[r.IntN(len(nodes))]+" morph=0.3 "+words)
		to := sceneOf(t, nodes[r.IntN(len(nodes))]+" "+words)
		child, _ := to.Fraction().Children()
		var pictures plane.Cache
		for _, way := range []travel.Way{
			travel.Between(from, to), travel.Link(to, to.Select(child)),
			travel.Link(to.Select(child), to),
		} {
			at := func(progress float64) []float32 { return pixelsOf(t, &pictures, way.At(progress)) }
			const frames = 12
			next := at(0)
			for frame := range frames {
				low, high := float64(frame)/frames, float64(frame+1)/frames
				first, last := next, at(high)
				next = last
				for change(first, last) > 3 && high-low > 1e-5 {
					middle := at((low + high) / 2)
					if change(first, middle) > change(middle, last) {
						high, last = (low+high)/2, middle
					} else {
						low, first = (low+high)/2, middle
					}
				}
				if jump := change(first, last); jump > 3 {
					t.Errorf("%q along %v jumps by %.1f at %.4f", words, way.Stops, jump, low)
				}
			}
		}
	}
}

func TestATimelineBlendsInOneColouringAndNeverFades(t *testing.T) {
	from, to := sceneOf(t, "1/2"), sceneOf(t, "13/34")
	way, morphs := travel.Between(from, to), map[engine.Fraction]bool{}
	if plane.Nearest(way.At(0).Scene) != from || way.At(1).Scene != to {
		t.Error("the timeline does not begin and end in its two scenes")
	}
	last := 0.0
	for i := range 200 {
		s := way.At(float64(i) / 200)
		place := float64(s.Stop) + s.Along
		if s.Scene.Color != from.Color || !s.Scene.Blend || s.Opacity != 0 || place < last {
			t.Fatalf("frame %d is %+v", i, s)
		}
		morphs[s.Scene.Fraction()], last = true, place
	}
	if len(morphs) != 6 {
		t.Errorf("it morphs %v", morphs)
	}
}

func TestFromTheMiddleOfALinkATimelineLeavesByTheNearerEnd(t *testing.T) {
	for _, c := range [][3]string{
		{"3/8 morph=-0.5", "1/4", "[3/8 1/3 1/4]"},
		{"3/8 morph=-0.5", "5/13", "[1/3 3/8 5/13]"},
		{"3/8 morph=0.5", "2/5", "[3/8 2/5]"},
		{"3/8 morph=0.5", "3/8", "[2/5 3/8]"},
	} {
		from := sceneOf(t, c[0]+" blend=true")
		way := travel.Between(from, sceneOf(t, c[1]))
		if first := way.At(0); fmt.Sprint(way.Stops) != c[2] || first.Scene != from || first.Along != 0.5 {
			t.Errorf("from %s to %s: %v, beginning at %+v", c[0], c[1], way.Stops, first)
		}
	}
}

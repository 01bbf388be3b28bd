package window

import (
	"bytes"
	"image"
	"math/rand/v2"
	"testing"

	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func TestMotionIsADraftAndRestIsSharp(t *testing.T) {
	size := image.Pt(200, 160)
	shade := func(to *cpuRenderer, x, span float64, moving bool) *image.RGBA {
		s := scene.Default()
		s.Center, s.Span = [2]float64{x, -x / 2}, span
		picture, err := new(plane.Cache).Picture(s, 0)
		if err != nil {
			t.Fatal(err)
		}
		to.resolution = dynamicResolution{nearCost: 4e-7} // so that a third of the picture is all that a frame allows
		return to.shade(widget.Layer{Subject: uint64(span)}, picture, size, 0.004, moving)
	}
	var shown cpuRenderer
	shade(&shown, 0, 10, false)
	for step := 1.0; step < 20; step++ {
		shade(&shown, 0.3*step, 10, true) // 6 pixels one way and 3 the other
	}
	wrong := 0
	for i, want := range shade(new(cpuRenderer), 5.7, 10, false).Pix {
		if d := int(shown.pixels.Pix[i]) - int(want); max(d, -d) > 24 {
			wrong++
		}
	}
	if !shown.draft || wrong > 100 {
		t.Errorf("after a pan, %d channels are wrong", wrong)
	}
	if coarse := shade(&shown, 5.7, 11, true); coarse.Rect.Dx() != 100 || !shown.draft || shown.coarseFrames != 1 {
		t.Errorf("a late frame is shaded at %v", coarse.Rect)
	}
	if !bytes.Equal(shade(&shown, 5.7, 11, false).Pix, shade(new(cpuRenderer), 5.7, 11, false).Pix) || shown.draft {
		t.Error("the picture at rest is not sharp")
	}
}

func TestAMovingShapedMorphIsThePictureAtRest(t *testing.T) {
	s := scene.Default().WithEdge("jigsaw")
	size := image.Pt(300, 240)
	var shown cpuRenderer
	for frame := range uint64(5) {
		s.Morph = float64(frame+1) / 6
		moving := shown.shade(widget.Layer{Subject: frame}, pictureOf(t, s), size, 60, true)
		atRest := new(cpuRenderer).shade(widget.Layer{}, pictureOf(t, s), size, 60, false)
		if !bytes.Equal(moving.Pix, atRest.Pix) || shown.draft || shown.coarseFrames > 0 {
			t.Errorf("frame %d is not sharp", frame)
		}
	}
}

func TestAPanInAnyDirectionShowsThePictureAtRest(t *testing.T) {
	size, random := image.Pt(200, 160), rand.New(rand.NewPCG(3, 9))
	for _, words := range []string{"3/8 span=25", "3/8 span=25 n=25", "3/8 span=25 rows=2", "13/34 span=50 edge=jigsaw"} {
		s, err := scene.Default().WithWords(words)
		if err != nil {
			t.Fatal(err)
		}
		var shown cpuRenderer
		shown.shade(widget.Layer{}, pictureOf(t, s), size, 60, false)
		for step := range 40 {
			for axis := range s.Center {
				s.Center[axis] += float64(random.IntN(61)-30) * s.Span / float64(size.X) // whole pixels
			}
			moving := shown.shade(widget.Layer{}, pictureOf(t, s), size, 60, true)
			wrong := 0
			for i, want := range new(cpuRenderer).shade(widget.Layer{}, pictureOf(t, s), size, 60, false).Pix {
				if d := int(moving.Pix[i]) - int(want); max(d, -d) > 24 {
					wrong++
				}
			}
			// Rounding can give a corner's ink to the next pixel.
			if wrong > 30 || !shown.draft {
				t.Fatalf("%s, step %d: %d channels are wrong; scrolled: %t", words, step, wrong, shown.draft)
			}
		}
	}
}

package window

import (
	"image"
	"testing"
	"time"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func pictureOf(t *testing.T, s scene.Scene) *plane.Picture {
	t.Helper()
	picture, err := new(plane.Cache).Picture(s, 0)
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func TestTilesThatShowStaySharpUnlessTheDeviceIsFarTooSlow(t *testing.T) {
	s := scene.Default().WithEdge("jigsaw")
	s.Morph = 0.5
	window, size := image.Pt(Width, Height), image.Pt(730, 720)
	for _, c := range []struct {
		span, took float64
		sharp      bool
	}{{0, 0.09, true}, {0, 0.3, false}, {9000, 0.02, false}, {9000, 0.001, true}} {
		s.Span = c.span
		picture := pictureOf(t, s)
		var d dynamicResolution
		d.record(picture, size, c.took)
		seconds := shadingTime(frameBudget(window, false), size, time.Second, picture)
		if got := d.next(picture, size, seconds, true); (got == 1) != c.sharp {
			t.Errorf("at span %g, after a frame of %g s, pixels are %g wide", c.span, c.took, got)
		}
	}
}

// On a made-up machine, filtering costs a fifth of drawing tiles one by one. The spans
// cross the scale at which a coarse picture passes from one to the other.
func TestTheCoarsenessSettlesAndNoFrameIsLate(t *testing.T) {
	size, filtered := image.Pt(720, 720), map[bool]bool{}
	for span := 60.0; span < 600; span *= 1.1 {
		s := scene.Default()
		s.Span = span
		picture := pictureOf(t, s)
		var d dynamicResolution
		var settled float64
		for frame := range 40 {
			seconds := 0.010 + 0.001*float64(frame%2) // other work varies
			coarseness := d.next(picture, size, seconds, true)
			small := shrunk(size, coarseness)
			took := 2e-7 * float64(small.X*small.Y)
			near := picture.Sampling(canvas.Rect{W: float64(small.X), H: float64(small.Y)}).Near
			if !near {
				took /= 5
			}
			d.record(picture, small, took)
			if frame < 10 {
				settled = coarseness
				continue
			}
			filtered[!near] = true
			if coarseness != settled || took > 1.25*seconds || coarseness > 3.5 {
				t.Fatalf("span %.0f, frame %d: coarseness %g after %g takes %.4f s", span, frame, coarseness, settled, took)
			}
		}
	}
	if len(filtered) != 2 {
		t.Error("the spans do not reach both ways of drawing")
	}
}

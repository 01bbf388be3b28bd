package window

import (
	"bytes"
	"image"
	"testing"

	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func TestMotionIsRoughAndRestIsSharp(t *testing.T) {
	size := image.Pt(200, 160)
	shade := func(to *tiles, x, span float64, moving bool) *image.RGBA {
		s := scene.Default()
		s.Center, s.Span = [2]float64{x, -x / 2}, span
		picture, err := new(plane.Cache).Picture(s, 0)
		if err != nil {
			t.Fatal(err)
		}
		to.pace = pace{near: 4e-7} // so that a third of the picture is all that a frame allows
		return to.shade(widget.Layer{Subject: uint64(span)}, picture, size, 0.004, moving)
	}
	var shown tiles
	shade(&shown, 0, 10, false)
	for step := 1.0; step < 20; step++ {
		shade(&shown, 0.3*step, 10, true) // 6 pixels one way and 3 the other
	}
	wrong := 0
	for i, want := range shade(new(tiles), 5.7, 10, false).Pix {
		if d := int(shown.pixels.Pix[i]) - int(want); max(d, -d) > 24 {
			wrong++
		}
	}
	if !shown.rough || wrong > 100 {
		t.Errorf("after a pan, %d channels are wrong", wrong)
	}
	if coarse := shade(&shown, 5.7, 11, true); coarse.Rect.Dx() != 100 || !shown.rough {
		t.Errorf("a late frame is shaded at %v", coarse.Rect)
	}
	if !bytes.Equal(shade(&shown, 5.7, 11, false).Pix, shade(new(tiles), 5.7, 11, false).Pix) || shown.rough {
		t.Error("the picture at rest is not sharp")
	}
}

func TestADraftOfShapedEdgesIsCloseAndIsShadedAgainAtRest(t *testing.T) {
	s := scene.Default().WithEdge("jigsaw")
	s.Span = 30
	size, picture := image.Pt(300, 240), pictureOf(t, s)
	sharp := new(tiles).shade(widget.Layer{}, pictureOf(t, s), size, 1, false)

	var shown tiles
	draft := shown.shade(widget.Layer{}, picture, size, 1, true)
	if draft.Rect != sharp.Rect || !shown.rough {
		t.Fatalf("with time to spare the draft is %v, and rough is %v", draft.Rect, shown.rough)
	}
	var off int
	for i, want := range sharp.Pix {
		d := int(draft.Pix[i]) - int(want)
		off += max(d, -d)
	}
	if mean := float64(off) / float64(len(sharp.Pix)); mean == 0 || mean > 3 {
		t.Errorf("the draft's channels are off by %.2f of 255", mean)
	}
	if !bytes.Equal(shown.shade(widget.Layer{}, picture, size, 1, false).Pix, sharp.Pix) || shown.rough {
		t.Error("the draft stays at rest")
	}
}

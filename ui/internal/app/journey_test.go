package app

import (
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/raster"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func TestANumberOffersItsJourney(t *testing.T) {
	u := start(t, "3/8")
	u.keys("1/phi", widget.Enter)
	u.click("journey")
	if s := u.Scene(); s.View != scene.Journey || s.K != 6765 || !u.session.Playing() {
		t.Errorf("it shows the %s of %s", s.View, s.Title())
	}
	u.wantText("panel", "6765")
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

package plane_test

import (
	"image"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// Moiré is a pattern coarser than the true one, so it survives averaging, where
// a correct picture agrees with a much larger one.
func TestFarOutHasNoMoire(t *testing.T) {
	t.Parallel()
	for _, words := range []string{
		"3/8 span=200", "3/8 span=700", "3/8 span=1100", "3/8 span=1600", "3/8 span=900 color=arms-cw variant=p",
		"21/55 span=900", "21/55 span=4000 color=row",
		"377/987 span=3000", "1/200 span=2000", "1/200 span=900 color=arms-cw", "3/8 span=400 color=column",
		"55/144 span=900 color=wedge", "3/8 span=300 variant=m color=part",
		"3/8 span=900 morph=-0.6", "3/8 span=300 color=neighbours", "21/55 span=900 color=parent",
		"21/55 span=900 color=parent morph=0.7",
		"3/8 span=400 color=wedge morph=0.9", "3/8 span=700 n=25 sectors=5",
		"3/8 span=400 color=distance", "21/55 span=900 color=distance offset=true", "3/8 span=1100 color=distance",
		"377/987 span=9000 color=distance deal=gradient palette=navy,gold",
		"3/8 span=400 vary=0.5 palette=silver,gray,white",
		"13/34 span=900 deal=gradient palette=red,gold,navy", "3/8 span=900 deal=order palette=red,gold paint=2:navy",
		"3/8 span=400 color=column deal=gradient", "3/8 span=900 flex=0.8", "13/21 t=4 span=900 flex=-0.7 color=arms-cw",
		"3/8 span=400 flex=0.9 color=wedge", "3/8 span=500 n=15 sectors=3",
	} {
		words += " outline=0 rotate=7"
		if mean, most := difference(shrink(shade(t, words, 128), 8), shrink(shade(t, words, 1024), 64)); mean > 1.5 ||
			most > 14 {
			t.Errorf("%s: blocks differ from the detailed picture by %.2f on average and %.0f at most", words, mean, most)
		}
	}
}

// Without sparkle, a pan by a tenth of a pixel changes no pixel by much.
func TestPanningIsSmooth(t *testing.T) {
	t.Parallel()
	const side = 160
	for _, words := range []string{"3/8 span=500", "3/8 span=1500", "377/987 span=20000 center=2e4,0", "1/200 span=9000",
		"3/8 span=16 center=7e8,7e8", "3/8 span=0.1 center=0,1e9"} {
		p := picture(t, words)
		s, _ := scene.Default().WithWords(words)
		s.Center[0] += s.Span / side / 10
		moved, _ := new(plane.Cache).Picture(s, 0)
		a, b := image.NewRGBA(image.Rect(0, 0, side, side)), image.NewRGBA(image.Rect(0, 0, side, side))
		p.Shade(a, a.Rect)
		moved.Shade(b, b.Rect)
		if _, most := difference(a, b); most > 40 {
			t.Errorf("%s: a pixel jumps by %.0f", words, most)
		}
	}
}

func TestFarthestOutIsTheMeanColour(t *testing.T) {
	t.Parallel()
	img := shade(t, "3/8 span=1e5 palette=#ff0000,#00ff00,#0000ff", 64)
	for i := 0; i < len(img.Pix); i += 4 {
		if [4]uint8(img.Pix[i:]) != [4]uint8{85, 85, 85, 255} {
			t.Fatalf("pixel %d is %v", i/4, img.Pix[i:i+4])
		}
	}
}

// The larger picture has tiles thick enough to be drawn one by one, and so checks the filter.
func TestAHighlightedArmLiesInOnePlaceNearAndFar(t *testing.T) {
	t.Parallel()
	for _, words := range []string{"3/8 span=100", "3/8 span=100 color=arms-cw", "2/5 span=100 color=wedge offset=true"} {
		words += " outline=0 pin=9,9"
		if !picture(t, words).Sampling(canvas.Rect{W: 600, H: 600}).Near {
			t.Fatalf("%s has no reference", words)
		}
		if mean, most := difference(shrink(shade(t, words, 100), 4), shrink(shade(t, words, 600), 24)); most > 30 {
			t.Errorf("%s differs from afar by %.2f on average and %.0f at most", words, mean, most)
		}
	}
}

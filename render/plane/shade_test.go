package plane_test

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/raster"
	"krinkle/render/scene"
)

func TestNoBackgroundShowsWithoutOutlines(t *testing.T) {
	t.Parallel()
	for _, tiling := range []string{"3/8", "3/7 t=2 offset=true", "1/2 t=2", "1/200 t=2", "377/987", "0/1",
		"2/5 t=2 variant=p", "2/5 variant=q", "3/8 t=100 variant=m", "3/8 morph=-0.5", "2/7 offset=true morph=1",
		"2/5 morph=0.999 variant=p", "3/8 n=22 sectors=2", "3/8 middle=ZKZK", "3/8 lower=ZZC upper=CZZ",
		"3/8 edge=jigsaw offset=true", "0/1 t=4 edge=arc color=neighbours"} {
		for _, camera := range []string{"span=0.1", "span=9", "span=90", "span=4000", "span=1e9", "span=40 center=7e8,0",
			"span=9 center=0,-1e9"} {
			img := shade(t, tiling+" outline=0 "+camera, 101) // odd, so that pixels lie on the axes
			for i := 3; i < len(img.Pix); i += 4 {
				if img.Pix[i] != 255 {
					t.Fatalf("%s %s: pixel %d has alpha %d", tiling, camera, i/4, img.Pix[i])
				}
			}
		}
	}
}

// The reference is the engine's polygons, filled and stroked at four times the size.
func TestShadingMatchesThePolygons(t *testing.T) {
	t.Parallel()
	const side = 200
	for _, words := range []string{
		"3/8 span=1.2 center=0.4,0", "3/8 span=20 outline=0.2", "3/7 t=2 offset=true span=16 rotate=20 color=arms-cw",
		"2/5 variant=p span=12 color=part",
		"2/5 t=2 variant=q span=9 color=wedge", "3/8 variant=m span=10 color=column", "1/40 t=2 span=20 center=20,20",
		"3/8 periodic=true span=20",
		"2/5 rows=2 outline=0.25", "3/8 span=20 center=6e8,-7.9e8", "3/8 span=1 center=1e9,0",
		"3/8 span=20 pin=1,1 color=row", "1/1 span=8 color=fan",
		"3/8 morph=-0.4 span=14 color=parent", "2/5 morph=0.3 offset=true variant=q span=9",
		"3/8 middle=KZZKKZ span=12 color=part",
		"3/8 lower=ZZC upper=CZZ span=12",
		"3/8 edge=jigsaw span=6 offset=true", "2/5 edge=wave variant=p span=8 color=neighbours",
		"1/3 edge=jigsaw span=15 offset=true outline=0.1",
		"3/8 edge=arc morph=0.4 span=9", "1/3 edge=jigsaw disc=6 outline=0.1", "3/8 edge=jigsaw span=8 center=6e8,7e8",
		"1/2 periodic=true disc=7 color=neighbours", "3/8 n=22 sectors=2 span=14", "3/8 n=25 sectors=5 span=14 outline=0",
	} {
		p, box := picture(t, words), canvas.Rect{W: side, H: side}
		paint := func(factor int, draw func(canvas.Canvas)) *image.RGBA {
			return shrink(raster.Paint(side*factor, side*factor, float64(factor), func(c canvas.Canvas) {
				canvas.Fill(c, box, canvas.Color{R: 255, G: 255, B: 255, A: 255})
				draw(c)
			}), factor)
		}
		mean, most := difference(paint(1, func(c canvas.Canvas) { p.Draw(c, box) }),
			paint(4, func(c canvas.Canvas) { p.Trace(c, box) }))
		if mean > 3.5 || most > 110 {
			t.Errorf("%s: differs from the polygons by %.2f on average and %.0f at most", words, mean, most)
		}
	}
}

// An even outline lays the same ink across an edge wherever that falls between
// pixels, and as much as its width says.
func TestOutlinesAreEven(t *testing.T) {
	t.Parallel()
	const side, width = 240, 0.07
	for _, span := range []float64{1, 3, 10, 24, 45} {
		for _, degrees := range []float64{3, 17, 40} {
			s := scene.Default()
			s.M = 0
			s.K = 1
			s.T = 4
			s.Periodic = true
			s.Color = scene.Plain
			s.Palette = "#ffffff,#ffffff,#ffffff"
			s.Span, s.Rotate, s.Outline = span, degrees, width
			least, most := math.Inf(1), 0.0
			for shift := range 12 { // the middle of one edge of the square tiling
				s.Center = [2]float64{0.5, float64(shift) / 12 * span / side}
				p, err := new(plane.Cache).Picture(s, 0)
				if err != nil {
					t.Fatal(err)
				}
				img, reach := image.NewRGBA(image.Rect(side/2, 0, side/2+1, side)), int(math.Ceil(0.3*side/span))
				p.Shade(img, image.Rect(0, 0, side, side))
				ink := 0.0
				for y := side/2 - reach - 1; y <= side/2+reach; y++ {
					ink += (255 - float64(img.RGBAAt(side/2, y).R)) / (255 - 0x1f) * math.Cos(degrees*math.Pi/180)
				}
				least, most = min(least, ink), max(most, ink)
			}
			if want := width * side / span; span < 45 && (least < 0.9*want || most > 1.1*want) || most > 1.25*least {
				t.Errorf("span %g at %g°: the ink runs from %.3f to %.3f pixels, want %.3f", span, degrees, least, most, want)
			}
		}
	}
}

// The pointer searches, and the picture walks outlines, so each checks the other.
func TestAPixelHasTheColourOfTheTileFoundThere(t *testing.T) {
	t.Parallel()
	all := 0
	eachTiling(t, 150, func(r *rand.Rand) string { return anyView(r) + " outline=0" },
		func(words string, _ scene.Scene, p *plane.Picture) {
			img := image.NewRGBA(image.Rect(0, 0, 131, 90))
			p.Shade(img, img.Rect)
			wrong, tried := wrongPixels(p, img)
			if all += tried; wrong > 1 {
				t.Errorf("%s: %d of %d pixels are wrong", words, wrong, tried)
			}
		})
	if all < 10_000 {
		t.Errorf("only %d pixels were tried", all)
	}
}

func TestInASeamTheEarlierWedgeLiesOnTop(t *testing.T) {
	t.Parallel()
	for _, words := range []string{"3/8 color=wedge", "3/8 offset=true color=wedge", "2/5 variant=p color=column"} {
		for _, ease := range []float64{-0.47, 0.02, 0.3} {
			s, _ := scene.Default().WithWords(words + " outline=0 span=30")
			p, err := new(plane.Cache).Picture(s, ease)
			if err != nil || p.Tiling.Closed() {
				t.Fatalf("%s has no seam: %v", words, err)
			}
			img := image.NewRGBA(image.Rect(0, 0, 400, 400))
			p.Shade(img, img.Rect)
			if wrong, tried := wrongPixels(p, img); wrong > 1 || tried < 1000 {
				t.Errorf("%s eased by %g: %d of %d pixels are wrong", words, ease, wrong, tried)
			}
		}
	}
}

// The window shades strips as it pans, and an export shades bands.
func TestPiecesOfAPictureJoinUp(t *testing.T) {
	t.Parallel()
	eachTiling(t, 120, anyView, func(words string, _ scene.Scene, p *plane.Picture) {
		frame := image.Rect(-20, 7, 111, 97)
		whole, joined := image.NewRGBA(frame), image.NewRGBA(frame)
		p.Shade(whole, frame)
		for _, piece := range []image.Rectangle{
			image.Rect(-20, 7, 111, 8), image.Rect(-20, 8, 33, 97), image.Rect(33, 8, 36, 97), image.Rect(36, 8, 111, 97),
		} {
			p.Shade(joined.SubImage(piece).(*image.RGBA), frame)
		}
		if mean, most := difference(whole, joined); mean > 0.1 || most > 24 {
			t.Errorf("%s: the pieces differ by %.2f on average and %.0f at most", words, mean, most)
		}
	})
}

func TestASqueezedWedgeFarOutIsFilteredBesideSharpTiles(t *testing.T) {
	t.Parallel()
	s, _ := scene.Default().WithWords("3/8 morph=0.9998 color=parent span=40 outline=0.1")
	p, _ := new(plane.Cache).Picture(s, 0)
	border := p.Tiling.FrontVertex(0, 800_000) // between a right wedge and a left one, which is squeezed
	img := shade(t, fmt.Sprintf("3/8 morph=0.9998 color=parent span=8 outline=0.1 center=%f,%f", border.X, border.Y), 200)
	var blue, orange, ink int
	for i := 0; i < len(img.Pix); i += 4 {
		switch red, b := int(img.Pix[i]), int(img.Pix[i+2]); {
		case img.Pix[i+3] != 255:
			t.Fatalf("pixel %d is not opaque", i/4)
		case red < 60:
			ink++
		case red > b:
			orange++
		default:
			blue++
		}
	}
	if min(blue, orange) < 10_000 || ink < 500 {
		t.Errorf("%d pixels are blue, %d orange and %d ink", blue, orange, ink)
	}
}

func TestBlankPicturesSayWhy(t *testing.T) {
	t.Parallel()
	for words, want := range map[string]plane.Blank{
		"3/8":                                 plane.NotBlank,
		"3/8 span=1500":                       plane.NotBlank,
		"3/8 span=0.1":                        plane.NotBlank,
		"377/987 spiral=true":                 plane.NotBlank,
		"3/8 span=0.2 center=0.5,0.6":         plane.TooNear,
		"3/8 span=1e5":                        plane.TooFar,
		"3/8 span=5000 color=plain":           plane.TooFar,
		"3/8 rows=2 span=20 center=500,0":     plane.Outside,
		"3/8 rows=2 span=5000 center=90000,0": plane.Outside,
	} {
		if got := picture(t, words).Blank(canvas.Rect{W: 729, H: 752}); got != want {
			t.Errorf("%s: %v, want %v", words, got, want)
		}
	}
}

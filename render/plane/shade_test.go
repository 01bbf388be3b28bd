package plane_test

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// anyView returns the words of a random look and camera, close enough to see tiles.
func anyView(r *rand.Rand) string {
	words := fmt.Sprintf("span=%.3g rotate=%d color=%s edge=%s", 0.1*math.Pow(300, r.Float64()), r.IntN(2)*r.IntN(360),
		scene.Colorings()[r.IntN(len(scene.Colorings()))], scene.Edges()[r.IntN(2)*r.IntN(4)])
	switch r.IntN(4) {
	case 0:
		at := engine.Unit(7 * r.Float64()).Scale(math.Pow(10, 8.9*r.Float64()))
		return words + fmt.Sprintf(" center=%g,%g", at.X, at.Y)
	case 1:
		return words + []string{" rows=2", " disc=14"}[r.IntN(2)]
	}
	return words
}

func colorAt(p *plane.Picture, at engine.Point) [4]uint8 {
	tile, ok := p.TileAt(at)
	if !ok {
		return [4]uint8{}
	}
	c := p.Coloring.Colors[p.Class(tile)]
	return [4]uint8{c.R, c.G, c.B, 255}
}

// wrongPixels counts, of some pixels well inside one colour, those that differ from the tile found there.
func wrongPixels(p *plane.Picture, img *image.RGBA) (wrong, tried int) {
	box := canvas.Rect{W: float64(img.Rect.Dx()), H: float64(img.Rect.Dy())}
	camera := p.Camera(box)
	for i := 0; i < len(img.Pix)/4; i += 61 {
		middle := canvas.Point{X: float64(i%img.Rect.Dx()) + 0.5, Y: float64(i/img.Rect.Dx()) + 0.5}
		tile, _ := p.TileAt(camera.ToPlane(box, middle))
		want, inside := colorAt(p, camera.ToPlane(box, middle)), true
		for _, corner := range canvas.Around(middle, 1.5, 1.5).Corners() {
			other, _ := p.TileAt(camera.ToPlane(box, corner))
			inside = inside && other == tile && colorAt(p, camera.ToPlane(box, corner)) == want
		}
		if !inside {
			continue
		}
		tried++
		for channel, got := range img.Pix[4*i:][:4] {
			if math.Abs(float64(got)-float64(want[channel])) > 12 {
				wrong++
				break
			}
		}
	}
	return wrong, tried
}

// The pointer searches, and the picture walks outlines, so each checks the other.
func TestAPixelHasTheColourOfTheTileFoundThere(t *testing.T) {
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

func TestShapedEdgesStaySimpleWhileTEases(t *testing.T) {
	for _, words := range []string{"3/8 edge=jigsaw t=3", "3/8 edge=jigsaw t=3 edge-height=0.3", "2/5 edge=arc t=2"} {
		s, _ := scene.Default().WithWords(words)
		for _, ease := range []float64{0.3, 2.5, 9.7} {
			p, err := new(plane.Cache).Picture(s, ease)
			if err != nil || p.Tiling.Closed() || !p.Shaped() || crosses(p.Outline(engine.Tile{})) {
				t.Errorf("%s eased by %g jumps, loses its curve or crosses itself: %v", words, ease, err)
			}
		}
	}
}

package plane_test

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// anyPoints returns those of a random curve, which may have corners and lean past its edge's ends.
func anyPoints(r *rand.Rand) scene.Points {
	var list []engine.Point
	count, height := 1+r.IntN(5), 0.04+0.5*r.Float64()*r.Float64()
	for i := range count {
		p := engine.Point{X: (float64(i)+0.5)/float64(count) + 0.5*(r.Float64()-0.5), Y: height * (2*r.Float64() - 1)}
		if list = append(list, p); r.IntN(4) == 0 {
			list = append(list, p)
		}
	}
	return scene.PointsOf(list)
}

func anyDrawing(r *rand.Rand) string {
	flex := fmt.Sprint("flex=", []float64{0, -0.7, 0.3, 0.8}[r.IntN(4)])
	if r.IntN(4) == 0 {
		return flex
	}
	return flex + " edge-points=" + strings.ReplaceAll(string(anyPoints(r)), " ", ";")
}

func TestDrawnAndFlexedPiecesAreSimpleAndPair(t *testing.T) {
	r, flexed, leaning := rand.New(rand.NewPCG(21, 0)), 0, 0
	eachTiling(t, 160, anyDrawing, func(words string, s scene.Scene, p *plane.Picture) {
		checkPieces(t, r, words, p)
		if s.Flex != 0 {
			flexed++
		}
		if p.Edges().Curve.Beyond > 0 {
			leaning++
		}
	})
	if flexed < 30 || leaning < 10 {
		t.Errorf("only %d were flexed, and %d left their disc", flexed, leaning)
	}
}

func TestACurveIsRefusedJustWhenItCrosses(t *testing.T) {
	r, refused := rand.New(rand.NewPCG(22, 0)), 0
	const tries = 150
	for range tries {
		straight := picture(t, []string{"3/8", "1/4 offset=true", "2/5 variant=m", "1/3 t=4 flex=0.6"}[r.IntN(4)])
		points := anyPoints(r)
		kind := edges.Of(edges.Drawn, points.List())
		shaped := edges.Lay(straight.Tiling, kind.Curve(kind.Most))
		crossing := slices.ContainsFunc(slices.Collect(shaped.Tiles(shaped.Patch(1))), func(tile engine.Tile) bool {
			return (tile.Wedge < 2 || shaped.IsCentral(tile)) && crosses(shaped.Polyline(tile))
		})
		l := straight.Tiling.Layout()
		s := scene.Default().Select(l.Fraction).WithN(int(l.N)).WithVariant(l.Variant).WithPoints(points)
		s.Flex = l.Flex
		if err := s.Validate(); crossing != (err != nil) {
			t.Errorf("%s through %s crosses: %v, but: %v", s.Title(), points, crossing, err)
		} else if crossing {
			refused++
		}
	}
	if refused < 15 || refused > tries-15 {
		t.Errorf("%d of %d were refused", refused, tries)
	}
}

func TestADrawnPixelHasTheColourOfTheTileFoundThere(t *testing.T) {
	look := func(r *rand.Rand) string { return anyView(r) + " outline=0 " + anyDrawing(r) }
	eachTiling(t, 80, look, func(words string, _ scene.Scene, p *plane.Picture) {
		img := image.NewRGBA(image.Rect(0, 0, 131, 90))
		p.Shade(img, img.Rect)
		if wrong, tried := wrongPixels(p, img); wrong > 1 {
			t.Errorf("%s: %d of %d pixels are wrong", words, wrong, tried)
		}
	})
}

func TestWhichFlexedTilingsKeepOneShape(t *testing.T) {
	for words, want := range map[string][2]int{
		"3/8": {2, 1}, "3/7 offset=true": {2, 1}, "3/8 edge=jigsaw": {2, 1}, "2/5 t=4 edge=arc": {2, 1},
		"3/8 edge=wave": {2, 2}, "3/8 edge-points=0.3,0.1": {2, 2}, "3/8 edge-points=0.3,0.1;0.7,0.1": {2, 1},
		"3/8 variant=p": {4, 2}, "3/8 t=2 variant=m": {2, 1}, "3/8 periodic=true": {1, 1},
	} {
		if kinds, shapes := picture(t, words+" flex=0.4").Shapes(); [2]int{kinds, shapes} != want {
			t.Errorf("%s has %d kinds and %d shapes, want %v", words, kinds, shapes, want)
		}
	}
}

func hexesOf(colors []canvas.Color) (text string) {
	for _, c := range colors {
		text += fmt.Sprintf("%02x%02x%02x ", c.R, c.G, c.B)
	}
	return strings.TrimSpace(text)
}

func TestColoursAreDealtAsAsked(t *testing.T) {
	for words, want := range map[string]string{
		"3/8 palette=red,gold,navy deal=order":                     strings.Repeat("ff0000 ffd700 000080 ", 3),
		"1/2 palette=red,navy deal=order":                          "ff0000 000080 ff0000",
		"1/2 palette=red deal=order paint=1:navy,7:white":          "ff0000 000080 ff0000",
		"1/2 palette=black,white deal=gradient":                    "000000 636363 ffffff", // half way in OKLab
		"3/8 palette=red,gold,navy deal=gradient color=fan":        "ff0000 ffd700 000080",
		"3/8 palette=red,gold,navy deal=gradient color=row rows=3": "ff0000 ffd700 000080 ffd700",
	} {
		if got := hexesOf(picture(t, words).Coloring.Colors); got != strings.TrimSpace(want) {
			t.Errorf("%s: %s, want %s", words, got, want)
		}
	}
	nine := "3/7 deal=order palette=red,orange,gold,green,teal,navy,purple,pink,black"
	if p := picture(t, nine); p.UnusedColors() != "" {
		t.Errorf("of nine colours, %s", p.UnusedColors())
	}
}

func TestRingsGoByTheDistanceOfATilesMiddle(t *testing.T) {
	p := picture(t, "3/8 offset=true color=distance palette=jewel")
	row := math.Sin(math.Pi*8/42) / math.Sin(math.Pi/42)
	for tile, outline := range p.Tiling.Outlines(p.Tiling.Patch(8)) {
		var sum engine.Point
		for _, v := range outline {
			sum = sum.Add(v)
		}
		distance := sum.Scale(1 / float64(len(outline))).Sub(engine.Point{X: 0.5}).Len()
		if want := int(distance/row) % 6; p.Class(tile) != want {
			t.Fatalf("%+v, %.2f out, is in ring %d and not %d", tile, distance, p.Class(tile), want)
		}
	}
}

func TestVariedTilesDifferByTheirAddressAlone(t *testing.T) {
	const look = "3/8 color=plain palette=gray,red outline=0 vary=1 span=20 "
	here, there := shade(t, look, 200), shade(t, look+"center=5,0", 200)
	greys := map[uint8]bool{}
	for y := range 200 {
		for x := range 150 {
			a, b := here.RGBAAt(x+50, y), there.RGBAAt(x, y)
			if greys[a.R] = true; math.Abs(float64(a.R)-float64(b.R)) > 2 {
				t.Fatalf("at %d, %d a pan turns %v into %v", x, y, a, b)
			}
		}
	}
	// From afar, white tiles are darker on average, as none can be lighter.
	if far := shade(t, "3/8 color=plain palette=white,red vary=1 span=1e5", 8).RGBAAt(1, 1); far.R != 243 {
		t.Errorf("from afar, varied white is %v", far)
	}
	if !greys[128-44] || !greys[128+44] {
		t.Error("the tiles do not reach the lightest and the darkest shade")
	}
}

package plane_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/internal/edges"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// anyPoints returns the points of a random curve, which may have corners and lean past its edge's ends.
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
	t.Parallel()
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
	t.Parallel()
	r, refused := rand.New(rand.NewPCG(22, 0)), 0
	const tries = 150
	for range tries {
		straight := picture(t, []string{"3/8", "1/4 offset=true", "2/5 variant=m", "1/3 t=4 flex=0.6"}[r.IntN(4)])
		points := anyPoints(r)
		kind := edges.Of(edges.Drawn, points.List())
		shaped := edges.NewTiling(straight.Tiling, kind.Curve(kind.Most))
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
	t.Parallel()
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
	t.Parallel()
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

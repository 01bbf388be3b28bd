package measure_test

import (
	"math"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/export/internal/measure"
)

func TestNarrowestOfKnownShapes(t *testing.T) {
	tile := func(m, k int, n float64) []engine.Point {
		return engine.Original.Parts(engine.Fraction{M: m, K: k}, n)[0].Outline()
	}
	// Two squares' worth of bow tie, pinched to 0.2 between two corners.
	bowTie := []engine.Point{{}, {X: 0.5, Y: 0.4}, {X: 1}, {X: 1, Y: 1}, {X: 0.5, Y: 0.6}, {Y: 1}}
	for name, c := range map[string]struct {
		outline []engine.Point
		want    float64
	}{
		"square":   {tile(0, 1, 4), 1},
		"rhombus":  {tile(0, 1, 12), 0.5},
		"hexagon":  {tile(1, 2, 6), math.Sqrt(3)},
		"triangle": {engine.Walk([]float64{0, 2 * math.Pi / 3}), math.Sqrt(3) / 2},
		"bow tie":  {bowTie, 0.2},
	} {
		if got := measure.Narrowest(c.outline); math.Abs(got-c.want) > 1e-9 {
			t.Errorf("%s: %g, want %g", name, got, c.want)
		}
	}
	if got := 12 * measure.Narrowest(tile(3, 8, 800)); math.Abs(got-0.75) > 0.005 {
		t.Errorf("3/8 with t = 100 and edges of 12 mm: %g mm, want 0.75", got)
	}
}

func inside(outline []engine.Point, p engine.Point) (in bool) {
	for i, a := range outline {
		b := outline[(i+1)%len(outline)]
		if (a.Y > p.Y) != (b.Y > p.Y) && p.X < a.X+(p.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
			in = !in
		}
	}
	return in
}

// sampledOverlaps looks for points just inside each edge in the other pieces.
func sampledOverlaps(outlines [][]engine.Point) int {
	spoiled := map[int]bool{}
	for f, outline := range outlines {
		for i, a := range outline {
			edge := outline[(i+1)%len(outline)].Sub(a)
			for _, along := range []float64{0.03, 0.5, 0.97} {
				p := a.Add(edge.Rotate(engine.Point{X: along, Y: 1e-3}))
				for g, other := range outlines {
					if g != f && inside(other, p) {
						spoiled[f], spoiled[g] = true, true
					}
				}
			}
		}
	}
	return len(spoiled)
}

func TestOverlapsAgreeWithSampledPoints(t *testing.T) {
	for _, f := range []engine.Fraction{{M: 3, K: 8}, {M: 2, K: 5}, {M: 1, K: 4}} {
		for n := 2 * f.K; n <= 3*f.K+2; n++ {
			tiling, err := engine.NewTiling(engine.Layout{Fraction: f, N: float64(n)})
			if err != nil {
				t.Fatal(err)
			}
			var outlines [][]engine.Point
			for _, outline := range tiling.Outlines(tiling.Patch(2)) {
				outlines = append(outlines, slices.Clone(outline))
			}
			got, ok := measure.Overlapping(slices.Values(outlines), func(engine.Point) bool { return true })
			if want := sampledOverlaps(outlines); !ok || got != want {
				t.Errorf("%v with n = %d: %d pieces overlap, want %d", f, n, got, want)
			}
		}
	}
}

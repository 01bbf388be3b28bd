package engine_test

import (
	"slices"
	"testing"

	"krinkle/engine"
)

// narrowLayouts returns the layouts with n < 2k whose tile is simple, in every way that they can be laid.
func narrowLayouts(t *testing.T, bound int) (all []engine.Layout) {
	for _, f := range fractions(bound) {
		for n := f.K + 1; n < 2*f.K; n++ {
			l := engine.Layout{Fraction: f, N: float64(n)}
			simple := engine.Original.Parts(f, l.N)[0].Simple()
			if build(t, l).Locatable() != simple || !simple && f.Sectors(n) != nil {
				t.Fatalf("%+v: its tile is simple: %v, but it is not treated so", l, simple)
			}
			if !simple {
				continue
			}
			all = append(all, l)
			for _, l.Sectors = range f.Sectors(n) {
				for _, l.Variant = range []engine.Variant{engine.Original, engine.VariantM} {
					if build(t, l).Locatable() {
						all = append(all, l)
					}
				}
			}
		}
	}
	return all
}

func TestNarrowTilesAreFoundWhereTheirPolygonsLie(t *testing.T) {
	const rows = 9
	closed := 0
	for _, l := range narrowLayouts(t, 11) {
		tiling := build(t, l)
		patch := polygonsOf(tiling, rows)
		if tiling.Closed() {
			closed++
		}
		reach := 4 * tiling.FrontVertex(0, l.Fraction.K).Len()
		for i := range 120 {
			p := scatter(i, []float64{2, reach}[i%2])
			holders := patch.holding(p)
			tile, found := tiling.TileAt(p)
			if found != (holders != nil) || found && !slices.Contains(holders, tile) {
				t.Fatalf("%+v: %v lies in %+v, and is found in %+v (%v)", l, p, holders, tile, found)
			}
			if tiling.Closed() && len(holders) != 1 && !inside(p, tiling.Hub()) {
				t.Fatalf("%+v: %v lies in %+v", l, p, holders)
			}
		}
	}
	if closed < 40 {
		t.Errorf("only %d narrow tilings close", closed)
	}
}

func TestThreeEighthsWindsRoundATriangle(t *testing.T) {
	tiling := build(t, engine.Layout{Fraction: frac(3, 8), N: 15, Sectors: 3})
	ccw, cw := tiling.Arms()
	if !tiling.Closed() || len(tiling.Hub()) != 3 || ccw != 6 || cw != 9 {
		t.Errorf("closed %v, hub %v, arms %d and %d", tiling.Closed(), tiling.Hub(), ccw, cw)
	}
	deep := build(t, engine.Layout{Fraction: frac(377, 987), N: 1830, Sectors: 3})
	for i := range 200 {
		p := scatter(i, []float64{40, 3e3, 1e8}[i%3])
		tile, ok := deep.TileAt(p)
		if !inside(p, deep.Hub()) && (!ok || !inside(p, deep.AppendOutline(nil, tile))) {
			t.Fatalf("%v is not in %+v (%v)", p, tile, ok)
		}
	}
}

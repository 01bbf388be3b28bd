package engine_test

import (
	"math"
	"slices"
	"testing"

	"krinkle/engine"
)

// narrowLayouts returns those with n < 2k whose tile is simple, in every way that they can be laid.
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
		var tiles []engine.Tile
		var outlines [][]engine.Point
		for tile, outline := range tiling.Outlines(tiling.Patch(rows)) {
			tiles, outlines = append(tiles, tile), append(outlines, slices.Clone(outline))
		}
		if tiling.Closed() {
			closed++
		}
		reach := 4 * tiling.FrontVertex(0, l.Fraction.K).Len()
		for i := range 120 {
			p := scatter(i, []float64{2, reach}[i%2])
			var holders []engine.Tile
			for j, outline := range outlines {
				if inside(p, outline) {
					holders = append(holders, tiles[j])
				}
			}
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

func TestConvergents(t *testing.T) {
	for f, want := range map[engine.Fraction][]engine.Fraction{
		frac(16, 113): {frac(0, 1), frac(1, 7)},
		frac(5, 13):   {frac(0, 1), frac(1, 2), frac(1, 3), frac(2, 5)},
		frac(3, 4):    {frac(0, 1), frac(1, 1)},
		frac(1, 1):    nil,
	} {
		if got := f.Convergents(); !slices.Equal(got, want) {
			t.Errorf("%v: %v, want %v", f, got, want)
		}
	}
}

func TestTipsFollowOneAnotherOutward(t *testing.T) {
	ancestor := frac(3, 8)
	for _, offset := range []bool{false, true} {
		tiling := build(t, layout(frac(89, 233), 3, offset, engine.VariantP))
		for wedge := range tiling.Wedges() {
			next, ok := tiling.NextTip(wedge, ancestor)
			from, _ := tiling.Tip(wedge)
			to, _ := tiling.Tip(next)
			// Eight edges, spread over a third of a turn or less, reach about 6.6 to 7.7.
			if gain := to.Len() - from.Len(); ok && from.Len() > 20 && math.Abs(gain-7) > 2 {
				t.Fatalf("offset %v: from wedge %d to %d the spiral moves out by %g", offset, wedge, next, gain)
			}
		}
	}
}

package engine_test

import (
	"math"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/engine/mesh"
)

// Every arm of every variant is joined along edges, but for the two families
// whose rows meet at corners only; and it winds the way that its name says.
func TestArmsAreConnectedAndWind(t *testing.T) {
	for _, f := range fractions(7) {
		for i := range 16 {
			l := layout(f, 2+i%2, i/2%2 == 1, engine.Variants()[i/4])
			tiling := build(t, l)
			tiles := slices.Collect(tiling.Tiles(tiling.Patch(5)))
			var m mesh.Mesh
			for _, tile := range tiles {
				m.Add(tiling.AppendOutline(nil, tile))
			}
			ccw, cw := tiling.Arms()
			spiked := l.N == float64(2*f.K) // with the spikes dropped, those corners are edges
			if got := pieces(t, &m, tiles, func(t engine.Tile) int { return t.ArmCCW }, 1,
				tiling.Wedges()); (got == ccw) == (l.Variant == engine.VariantQ && f.M == f.K-1 && !spiked) {
				t.Errorf("%+v: %d counter-clockwise pieces, %d arms", l, got, ccw)
			}
			if got := pieces(t, &m, tiles, func(t engine.Tile) int { return t.ArmCW }, -1,
				tiling.Wedges()); (got == cw) == (l.Variant == engine.VariantP && f.M == 1 && !spiked) {
				t.Errorf("%+v: %d clockwise pieces, %d arms", l, got, cw)
			}
		}
	}
}

// pieces counts the edge-connected pieces of equal arm that reach rows 0 to 2.
func pieces(t *testing.T, m *mesh.Mesh, tiles []engine.Tile, arm func(engine.Tile) int, winding, wedges int) int {
	next := make([][]int, len(tiles))
	for _, e := range m.Edges {
		if !e.Paired() || arm(tiles[e.Left[0]]) != arm(tiles[e.Right[0]]) {
			continue
		}
		a, b := e.Left[0], e.Right[0]
		next[a], next[b] = append(next[a], b), append(next[b], a)
		if step := (tiles[b].Wedge - tiles[a].Wedge + wedges) % wedges; step == 1 &&
			(tiles[b].Row-tiles[a].Row)*winding < 0 {
			t.Errorf("%+v and %+v wind the wrong way", tiles[a], tiles[b])
		}
	}
	seen, count := make([]bool, len(tiles)), 0
	for i, tile := range tiles {
		if seen[i] || tile.Row > 2 {
			continue
		}
		count++
		for stack := []int{i}; len(stack) > 0; stack = stack[1:] {
			if j := stack[0]; !seen[j] {
				seen[j], stack = true, append(stack, next[j]...)
			}
		}
	}
	return count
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

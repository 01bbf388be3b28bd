package verify

import (
	"math"
	"slices"

	"krinkle/engine"
)

// checkContacts checks the rule that staggers the rows of a plain tiling. Along the upper path of a row's last tile,
// the first k₁ edges touch one tile of the next wedge, which is on its clockwise arm. The next k₂ touch the tile one
// row further out, which is on its counter-clockwise arm.
func checkContacts(c *Claim, bound int) {
	c.expect(cases(derivedBound(bound)+5, plain(2, 3, 4)), func(tc testCase) bool {
		return newPatch(tc.Layout, 4).staggered(tc.splice().Left.K, tc.Fraction.K, int(tc.N))
	})
}

// staggered reports whether each row of a wedge borders two rows of the next wedge: one along the first cut edges of
// its side, and the other along the remaining k − cut. Which tiles touch is found from their coordinates alone.
func (p patch) staggered(cut, k, wedges int) bool {
	across := p.tilesAcross()
	checked := 0
	for i, tile := range p.tiles {
		// The first row may also touch later wedges, where the next has not yet begun.
		if tile.Column != tile.Row || tile.Row == 0 || tile.Row == p.rows-1 {
			continue
		}
		upper := slices.Clone(across[i][len(across[i])-k:])
		slices.Reverse(upper) // An outline runs back along the upper path.
		if slices.Contains(upper, -1) {
			return false
		}
		inner, outer := p.tiles[upper[0]], p.tiles[upper[k-1]]
		want := slices.Concat(slices.Repeat(upper[:1], cut), slices.Repeat(upper[k-1:], k-cut))
		next := (tile.Wedge + 1) % wedges
		if !slices.Equal(upper, want) || inner.Wedge != next || outer.Wedge != next || outer.Row != inner.Row+1 ||
			inner.ArmCW != tile.ArmCW || outer.ArmCCW != tile.ArmCCW {
			return false
		}
		checked++
	}
	return checked > 0
}

// tilesAcross returns, for each edge of each tile, the index of the tile on its other side, or −1.
func (p patch) tilesAcross() [][]int {
	type midpoint struct{ x, y int64 }
	key := func(outline []engine.Point, edge int) midpoint {
		// The shift keeps the midpoints of these tilings off the lines at which they would round either way.
		const grid, shift = 1e4, 0.3183
		at := outline[edge].Lerp(outline[(edge+1)%len(outline)], 0.5).Scale(grid)
		return midpoint{int64(math.Floor(at.X + shift)), int64(math.Floor(at.Y + shift))}
	}
	sharing := map[midpoint][]int{}
	for i, outline := range p.outlines {
		for edge := range outline {
			sharing[key(outline, edge)] = append(sharing[key(outline, edge)], i)
		}
	}
	across := make([][]int, len(p.outlines))
	for i, outline := range p.outlines {
		for edge := range outline {
			other := -1
			if both := sharing[key(outline, edge)]; len(both) == 2 {
				other = both[0] + both[1] - i
			}
			across[i] = append(across[i], other)
		}
	}
	return across
}

package verify

import (
	"math"
	"math/bits"
	"slices"

	"krinkle/engine"
)

// This file checks the derived results on inherited arms, tips, narrow tilings, rows and colourings.

// morphEnd returns a child's case at the end of its morph towards a parent.
func morphEnd(parent, child engine.Fraction, conv engine.Convention) testCase {
	tc := newCase(child, conv, engine.Original)
	tc.Morph = float64(child.Determinant(parent))
	return tc
}

// sharesArms reports whether each tile that a morph's end has in common with a parent
// has the same arm in both. At least half of the parent's tiles must be in common.
func sharesArms(parent, end engine.Layout, arm func(engine.Tile) int) bool {
	own, ended, common := newPatch(parent, 3), newPatch(end, 3), 0
	for i, tile := range own.tiles {
		twin := ended.index(own.outlines[i])
		if twin < 0 {
			continue
		}
		if arm(ended.tiles[twin]) != arm(tile) {
			return false
		}
		common++
	}
	return common > 0 && 2*common >= len(own.tiles)
}

func checkInheritance(c *Claim, bound int) {
	for _, tc := range cases(derivedBound(bound)+3, smallConventions) {
		parent, arm := tc.Fraction.Up(), ccwArm
		if parent == tc.splice().Left {
			arm = cwArm
		}
		if end := morphEnd(parent, tc.Fraction, tc.conv); !parent.IsSeed() {
			c.record(end, sharesArms(newCase(parent, tc.conv, engine.Original).Layout, end.Layout, arm), true)
		}
	}
}

// checkNodes expects the morphs from a node's first three children on each side to end in that node's tiling.
func checkNodes(c *Claim, bound int) {
	for _, tc := range cases(derivedBound(bound), plain(3)) {
		for _, child := range []engine.Fraction{tc.splice().Left, tc.splice().Right} {
			for range 3 {
				child = child.Mediant(tc.Fraction)
				end := morphEnd(tc.Fraction, child, tc.conv)
				c.record(end, equalExcept(tc.Layout, end.Layout, 0), true)
			}
		}
	}
}

// tipsOf returns the corner P of each wedge's first tile.
func tipsOf(t *engine.Tiling) (tips []engine.Point) {
	for _, outline := range t.Outlines(t.Patch(1)) {
		tips = append(tips, outline[0])
	}
	return tips
}

// nearestAreAlong reports whether each tip and its nearest neighbour lie on the same spiral of one of the ancestors. It
// skips the innermost tips, whose spacing depends on where the sectors begin.
func nearestAreAlong(t *engine.Tiling, ancestors []engine.Fraction) bool {
	const inner = 6
	tips := tipsOf(t)
	for i, tip := range tips {
		nearest := math.Inf(1)
		for j, other := range tips {
			if j != i {
				nearest = min(nearest, other.Sub(tip).Len())
			}
		}
		along := func(a engine.Fraction) bool {
			step := a.Determinant(t.Layout().Fraction)
			return slices.ContainsFunc([]int{step, -step}, func(by int) bool {
				return near(tips[(i+by+len(tips))%len(tips)].Sub(tip).Len(), nearest)
			})
		}
		if tip.Len() > inner && !slices.ContainsFunc(ancestors, along) {
			return false
		}
	}
	return true
}

// spirals counts an ancestor's spirals of tips, by their outer ends.
func spirals(t *engine.Tiling, ancestor engine.Fraction) (count int) {
	for wedge := range t.Wedges() {
		if _, ok := t.NextTip(wedge, ancestor); !ok {
			count++
		}
	}
	return count
}

// sunflowerError returns how far the tips of a plain tiling stray from the sunflower's formula.
func sunflowerError(t *engine.Tiling) (worst float64) {
	f := t.Layout().Fraction
	fans := t.Layout().N / float64(f.K)
	for d, tip := range tipsOf(t) {
		j := d * f.Cut() % f.K
		turns := (float64(d/f.K) + float64(j*f.M%f.K)/float64(f.K) + 0.5) / fans
		seed := engine.Unit(2 * math.Pi * turns).Scale(float64(j) * fans / math.Pi * math.Sin(math.Pi/fans))
		worst = max(worst, seed.Sub(tip).Len())
	}
	return worst
}

func checkTips(c *Claim, _ int) {
	golden := engine.Fraction{M: 89, K: 233}
	for _, f := range []engine.Fraction{golden, {M: 70, K: 169}, {M: 16, K: 113}, {M: 71, K: 97}} {
		for _, conv := range imuraConventions {
			tc := newCase(f, conv, engine.Original)
			t, err := engine.NewTiling(tc.Layout)
			holds := err == nil && nearestAreAlong(t, f.Convergents())
			for _, a := range f.Convergents() {
				holds = holds && spirals(t, a) == conv.Count(a)
			}
			if f == golden && conv.Beta == 0 {
				holds = holds && sunflowerError(t) < 2
			}
			c.record(tc, holds, true)
		}
	}
}

// checkNarrow tries every n < 2k that is a multiple of k − m or of m. If the tile is simple, |β| sectors should
// leave only their hub, with arms that count the parents' directions.
func checkNarrow(c *Claim, bound int) {
	for _, f := range fractions(derivedBound(bound) + 5) {
		for n := f.K + 1; n < 2*f.K; n++ {
			g := n / (f.K - f.M)
			for _, conv := range []engine.Convention{{Alpha: g, Beta: -g}, {Beta: n / f.M}} {
				if conv.Count(f) != n {
					continue
				}
				tc := testCase{engine.Layout{Fraction: f, N: float64(n), Sectors: max(conv.Beta, -conv.Beta)}, conv}
				closes := newPatch(tc.Layout, 4).leavesOnlyHub(tc.Sectors) && (tc.inRings() || armsCount(tc))
				c.record(tc, closes, engine.Original.Parts(f, tc.N)[0].Simple())
			}
		}
	}
}

// checkRows finds each row's corners on a regular n-gon of circumradius rL about its wedge's tip.
func checkRows(c *Claim, bound int) {
	for _, tc := range cases(bound/4, imuraConventions) {
		p := newPatch(tc.Layout, 4)
		step := math.Sin(math.Pi*float64(tc.Fraction.K)/tc.N) / math.Sin(math.Pi/tc.N)
		holds, tip := len(p.tiles) > 0, engine.Point{}
		for i, tile := range p.tiles {
			if tile.Row == 0 {
				tip = p.outlines[i][0]
			}
			if tile.Column == 0 || tile.Column == tile.Row {
				holds = holds && near(p.outlines[i][0].Sub(tip).Len(), float64(tile.Row)*step)
			}
		}
		c.record(tc, holds, true)
	}
}

// threeColors reports whether the tiles past row 0 can be coloured with three colours, by backtracking.
func (p patch) threeColors() bool {
	touching := make([][]int, len(p.tiles))
	for _, e := range p.mesh().Edges {
		if e.Paired() && p.tiles[e.Left[0]].Row > 0 && p.tiles[e.Right[0]].Row > 0 {
			a, b := e.Left[0], e.Right[0]
			touching[a], touching[b] = append(touching[a], b), append(touching[b], a)
		}
	}
	colors := make([]uint8, len(p.tiles)) // Each colour is one bit, and 0 means not yet coloured.
	var fill func() bool
	fill = func() bool {
		// The tile with the fewest choices goes next.
		next, barred, most := -1, uint8(0), -1
		for i, around := range touching {
			var used uint8
			for _, j := range around {
				used |= colors[j]
			}
			if count := bits.OnesCount8(used); colors[i] == 0 && around != nil && count > most {
				next, barred, most = i, used, count
			}
		}
		for color := uint8(1); next >= 0 && color <= 4; color *= 2 {
			colors[next] = color
			if barred&color == 0 && fill() {
				return true
			}
			colors[next] = 0
		}
		return next < 0
	}
	return fill()
}

func checkThreeColors(c *Claim, bound int) {
	for _, tc := range cases(derivedBound(bound)-2, append(plain(4), smallConventions...)) {
		k, t := tc.Fraction.K, tc.conv.Alpha
		expected := k%2 == 1 && t%2 == 0 || k%2 == 0 && t%3 == 0
		if tc.Offset {
			expected = int(tc.N)/2%2 == 1
		}
		c.record(tc, newPatch(tc.Layout, 5).threeColors(), expected)
	}
}

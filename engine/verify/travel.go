package verify

import (
	"fmt"
	"math"
	"slices"

	"krinkle/engine"
)

// This file checks what joins the tilings of the tree to one another. It is derived here.

// endAt returns a child's layout at the end of its morph towards a parent.
func endAt(parent, child engine.Fraction, conv engine.Convention) engine.Layout {
	l := layoutOf(child, conv, engine.Original)
	l.Morph = float64(child.Determinant(parent))
	return l
}

// sharesArms reports whether each tile that a morph's end has in common with a parent
// has the same arm in both. At least half of them must be in common.
func sharesArms(parent, end engine.Layout, arm func(engine.Tile) int) bool {
	own, ended, common := newPatch(parent, 3), newPatch(end, 3), 0
	for i, tile := range own.tiles {
		twin := slices.IndexFunc(ended.outlines, func(o []engine.Point) bool { return sameOutline(own.outlines[i], o) })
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
	for f := range fractions(derivedBound(bound) + 3) {
		left, _, _ := f.Parents()
		near, arm := f.Up(), ccwArm
		if near == left {
			arm = cwArm
		}
		for _, conv := range []engine.Convention{engine.Plain(2), engine.Plain(3), engine.Offset(2), engine.Offset(3)} {
			if end := endAt(near, f, conv); !near.IsSeed() {
				c.record(sharesArms(layoutOf(near, conv, engine.Original), end, arm), true, morphNamed(end))
			}
		}
	}
}

// meet reports whether two layouts have the same tiles in the same places.
func meet(a, b engine.Layout) bool { return equalBut(a, b, 0) }

func checkNodes(c *Claim, bound int) {
	const farChildren = 3
	conv := engine.Plain(3)
	for f := range fractions(derivedBound(bound)) {
		left, right, _ := f.Parents()
		for _, child := range []engine.Fraction{left, right} {
			for range farChildren {
				child = child.Mediant(f)
				end := endAt(f, child, conv)
				c.record(meet(layoutOf(f, conv, engine.Original), end), true, morphNamed(end))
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

// nearestAreAlong reports whether each tip's nearest neighbour lies on a spiral of some ancestors with it.
// The innermost tips, where the sectors' origins count, are left out.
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

// spirals counts the chains of tips that are an ancestor's denominator apart, if they are chains.
func spirals(t *engine.Tiling, ancestor engine.Fraction) (count int) {
	for wedge := range t.Wedges() {
		if _, ok := t.NextTip(wedge, ancestor); !ok {
			count++
		}
	}
	return count
}

// flowerError returns how far the tips of a plain tiling stray from the sunflower's formula.
func flowerError(t *engine.Tiling) (worst float64) {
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
		for _, conv := range imura() {
			t, err := engine.NewTiling(layoutOf(f, conv, engine.Original))
			holds := err == nil && nearestAreAlong(t, f.Convergents())
			for _, a := range f.Convergents() {
				holds = holds && spirals(t, a) == conv.Count(a)
			}
			if f == golden && conv.Beta == 0 {
				holds = holds && flowerError(t) < 2
			}
			c.record(holds, true, named(f, conv.Count(f)))
		}
	}
}

// closesNarrowly reports whether |β| sectors leave only their hub, with arms that count the parents.
func closesNarrowly(f engine.Fraction, conv engine.Convention) bool {
	l := engine.Layout{Fraction: f, N: conv.N(f), Sectors: max(conv.Beta, -conv.Beta)}
	left, right, _ := f.Parents()
	inRings := conv.Count(left) == 0 || conv.Count(right) == 0
	return newPatch(l, 4).leavesOnlyHub(l.Sectors) && (inRings || armsCount(l, conv))
}

// checkNarrow tries every n < 2k that is a multiple of k − m or of m.
func checkNarrow(c *Claim, bound int) {
	for f := range fractions(derivedBound(bound) + 5) {
		for n := f.K + 1; n < 2*f.K; n++ {
			part := engine.Original.Parts(f, float64(n))[0]
			g, mirrored := n/(f.K-f.M), n/f.M
			for _, conv := range []engine.Convention{{Alpha: g, Beta: -g}, {Beta: mirrored}} {
				if conv.Count(f) == n {
					c.record(closesNarrowly(f, conv), part.Simple(), named(f, n))
				}
			}
		}
	}
}

// checkRows finds each row's corners on a regular n-gon of circumradius rL about its wedge's tip.
func checkRows(c *Claim, bound int) {
	for f := range fractions(bound / 4) {
		for _, conv := range imura() {
			p, n := newPatch(layoutOf(f, conv, engine.Original), 4), conv.N(f)
			step := math.Sin(math.Pi*float64(f.K)/n) / math.Sin(math.Pi/n)
			holds, tip := len(p.tiles) > 0, engine.Point{}
			for i, tile := range p.tiles {
				if tile.Row == 0 {
					tip = p.outlines[i][0]
				}
				if tile.Column == 0 || tile.Column == tile.Row {
					holds = holds && near(p.outlines[i][0].Sub(tip).Len(), float64(tile.Row)*step)
				}
			}
			c.record(holds, true, named(f, int(n)))
		}
	}
}

// threeColors reports whether the tiles past row 0 can be coloured with three, by search.
func (p patch) threeColors() bool {
	touching := make([][]int, len(p.tiles))
	for _, e := range p.mesh().Edges {
		if e.Paired() && p.tiles[e.Left[0]].Row > 0 && p.tiles[e.Right[0]].Row > 0 {
			a, b := e.Left[0], e.Right[0]
			touching[a], touching[b] = append(touching[a], b), append(touching[b], a)
		}
	}
	colors := make([]uint8, len(p.tiles)) // each a bit, or 0
	var fill func() bool
	fill = func() bool {
		// The tile with the fewest choices goes next.
		next, barred, most := -1, uint8(0), -1
		for i, around := range touching {
			var used uint8
			for _, j := range around {
				used |= colors[j]
			}
			if count := int(used&1 + used>>1&1 + used>>2); colors[i] == 0 && around != nil && count > most {
				next, barred, most = i, used, count
			}
		}
		for color := uint8(1); next >= 0 && color <= 4; color *= 2 {
			if colors[next] = color; barred&color == 0 && fill() {
				return true
			}
			colors[next] = 0
		}
		return next < 0
	}
	return fill()
}

func checkThreeColors(c *Claim, bound int) {
	for f := range fractions(derivedBound(bound) - 2) {
		for _, conv := range []engine.Convention{
			engine.Plain(2), engine.Plain(3), engine.Plain(4), engine.Offset(2), engine.Offset(3),
		} {
			n := conv.Count(f)
			expected := f.K%2 == 1 && conv.Alpha%2 == 0 || f.K%2 == 0 && conv.Alpha%3 == 0
			if conv.Beta != 0 {
				expected = n/2%2 == 1
			}
			name := func() string { return fmt.Sprintf("%v with n = %d, β = %d", f, n, conv.Beta) }
			c.record(newPatch(layoutOf(f, conv, engine.Original), 5).threeColors(), expected, name)
		}
	}
}

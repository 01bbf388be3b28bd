package verify

import (
	"fmt"
	"iter"
	"math"
	"slices"

	"krinkle/engine"
)

// This file checks the results that are derived here, and are not in the paper.

// derivedBound returns the largest denominator for them: 8 at the paper's bound. It grows
// slowly, as each fraction has many tilings.
func derivedBound(bound int) int { return 7 + bound/PaperBound }

// morphing yields the plain and offset layouts of every variant, for t = 2 and 3.
func morphing(bound int) iter.Seq2[engine.Layout, engine.Convention] {
	conventions := []engine.Convention{engine.Plain(2), engine.Plain(3), engine.Offset(2), engine.Offset(3)}
	return func(yield func(engine.Layout, engine.Convention) bool) {
		for f := range fractions(derivedBound(bound)) {
			for _, conv := range conventions {
				for _, v := range engine.Variants() {
					if !yield(layoutOf(f, conv, v), conv) {
						return
					}
				}
			}
		}
	}
}

func morphNamed(l engine.Layout) func() string {
	return func() string { return fmt.Sprintf("%v with n = %g, %s, morph %g", l.Fraction, l.N, l.Variant, l.Morph) }
}

// sameOutline reports whether two outlines have the same corners, from any start.
func sameOutline(a, b []engine.Point) bool {
	start := slices.IndexFunc(b, func(p engine.Point) bool { return p.Sub(a[0]).Len() < 1e-9 })
	return start >= 0 && samePath(a, slices.Concat(b[start:], b[:start]))
}

// unmatched returns the wedges of a patch that hold a tile which another patch lacks.
func (p patch) unmatched(other patch) map[int]bool {
	wedges := map[int]bool{}
	for i, tile := range p.tiles {
		same := func(outline []engine.Point) bool { return sameOutline(p.outlines[i], outline) }
		if !slices.ContainsFunc(other.outlines, same) {
			wedges[tile.Wedge] = true
		}
	}
	return wedges
}

// equalBut reports whether a parent's tiling is a morph's, but for so many of its
// wedges, each of which the morph may have in two.
func equalBut(parent, morph engine.Layout, wedges int) bool {
	own := newPatch(parent, 2)
	// Where p and q end in a seed's rhombi, these lie in rows twice as far out.
	missing, extra := own.unmatched(newPatch(morph, 3)), newPatch(morph, 2).unmatched(newPatch(parent, 5))
	return len(own.tiles) > 0 && len(missing) <= wedges && len(extra) <= 2*wedges
}

func checkMorphEnds(c *Claim, bound int) {
	for l, conv := range morphing(bound) {
		left, right, _ := l.Fraction.Parents()
		for side, parent := range []engine.Fraction{left, right} {
			l.Morph = float64(2*side - 1)
			if l.FlatEnd() {
				continue
			}
			own, spared := layoutOf(parent, conv, l.Variant), 0
			if parent.IsSeed() {
				own.Variant = engine.Original
			}
			if l.Offset {
				spared = 2 // one in each half arrives in two parts
			}
			c.record(equalBut(own, l, spared), true, morphNamed(l))
		}
	}
}

// counterClockwise reports whether every outline has an area, and runs round it that way.
func (p patch) counterClockwise() bool {
	return !slices.ContainsFunc(p.outlines, func(outline []engine.Point) bool {
		return engine.Part{Lower: outline}.Area() <= 0
	})
}

func checkMorphTiles(c *Claim, bound int) {
	for l := range morphing(bound) {
		for _, l.Morph = range []float64{-0.7, 0.4} {
			p := newPatch(l, 4)
			c.record(p.seamless() && p.counterClockwise(), true, morphNamed(l))
		}
	}
}

// leavesOnlyHub reports whether the inner edges with no tile beyond them are the
// sides of one regular polygon. One of two sides is a segment, and leaves none.
func (p patch) leavesOnlyHub(sides int) bool {
	m := p.mesh()
	inner := func(face int) bool { return p.tiles[face].Row < p.rows-2 }
	var ends []engine.Point
	var center engine.Point
	for _, e := range m.Edges {
		if e.Paired() || !slices.ContainsFunc(slices.Concat(e.Left, e.Right), inner) {
			continue
		}
		if len(e.Left)+len(e.Right) > 1 {
			return false
		}
		ends = append(ends, m.Vertices[e.A], m.Vertices[e.B])
		center = center.Add(m.Vertices[e.A].Add(m.Vertices[e.B]).Scale(0.5 / float64(sides)))
	}
	if sides == 2 {
		return len(p.tiles) > 0 && ends == nil
	}
	radius := 0.5 / math.Sin(math.Pi/float64(sides))
	return len(ends) == 2*sides && !slices.ContainsFunc(ends, func(v engine.Point) bool {
		return !near(v.Sub(center).Len(), radius)
	})
}

// sectored yields every layout with n ≤ bound that closes in sectors of tk ± m wedges,
// with its convention.
func sectored(bound int) iter.Seq2[engine.Layout, engine.Convention] {
	return func(yield func(engine.Layout, engine.Convention) bool) {
		for f := range fractions(derivedBound(bound)) {
			for n := 2 * f.K; n <= bound; n++ {
				for _, g := range f.Sectors(n) {
					conv := engine.Convention{Alpha: (n + g*f.M) / f.K, Beta: -g}
					if (n/g+f.M)%f.K != 0 {
						conv = engine.Convention{Alpha: (n - g*f.M) / f.K, Beta: g}
					}
					if !yield(engine.Layout{Fraction: f, N: float64(n), Sectors: g}, conv) {
						return
					}
				}
			}
		}
	}
}

func checkSectors(c *Claim, bound int) {
	for l := range sectored(bound) {
		c.record(newPatch(l, 4).leavesOnlyHub(l.Sectors), true, named(l.Fraction, int(l.N)))
	}
}

// middled yields the layouts of the symmetric middle words of up to four letters that
// are said to fill their wedges, plain and offset.
func middled(bound int) iter.Seq2[engine.Layout, engine.Convention] {
	return func(yield func(engine.Layout, engine.Convention) bool) {
		for f := range fractions(derivedBound(bound)) {
			for _, conv := range []engine.Convention{engine.Plain(3), engine.Offset(2)} {
				for word := range engine.SymmetricMiddles(4) {
					l := layoutOf(f, conv, engine.VariantM)
					l.Middle = word
					if word.Fills(f, l.N) && !yield(l, conv) {
						return
					}
				}
			}
		}
	}
}

func middleNamed(l engine.Layout) func() string {
	return func() string { return fmt.Sprintf("%v with n = %g, middle %q", l.Fraction, l.N, l.Middle) }
}

func checkMiddles(c *Claim, bound int) {
	for l := range middled(bound) {
		c.record(tiles(l.Middle.Parts(l.Fraction, l.N), newPatch(l, 4)), true, middleNamed(l))
	}
}

func checkSectorArms(c *Claim, bound int) {
	for l, conv := range sectored(bound) {
		// A parent with no directions has no arms, and the other family closes into rings.
		if left, right, _ := l.Fraction.Parents(); conv.Count(left) > 0 && conv.Count(right) > 0 {
			c.record(armsCount(l, conv), true, named(l.Fraction, int(l.N)))
		}
	}
}

func checkMiddleArms(c *Claim, bound int) {
	for l, conv := range middled(bound) {
		// In two cases, the rows of one family meet at corners only.
		f := l.Fraction
		pinched := l.Middle == "KZ" && f.M == 1 || l.Middle == "ZK" && f.M == f.K-1
		c.record(armsCount(l, conv), !pinched, middleNamed(l))
	}
}

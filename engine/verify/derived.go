package verify

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/engine/mesh"
)

// This file checks the results that are derived here, and are not in the paper.

// derivedBound returns the largest denominator for the derived claims: 8 at the paper's bound. It grows slowly, as
// each fraction has many tilings.
func derivedBound(bound int) int { return 7 + bound/PaperBound }

// index returns the number of the patch's tile with the same corners as an outline, from any start, or −1.
func (p patch) index(outline []engine.Point) int {
	return slices.IndexFunc(p.outlines, func(other []engine.Point) bool {
		start := slices.IndexFunc(other, func(v engine.Point) bool { return samePoint(v, outline[0]) })
		return start >= 0 && samePath(outline, slices.Concat(other[start:], other[:start]))
	})
}

// unmatched returns the wedges of a patch that hold a tile which another patch lacks.
func (p patch) unmatched(other patch) map[int]bool {
	wedges := map[int]bool{}
	for i, tile := range p.tiles {
		if other.index(p.outlines[i]) < 0 {
			wedges[tile.Wedge] = true
		}
	}
	return wedges
}

// equalExcept reports whether a parent's tiling and a morph have the same tiles, except in a number of the parent's
// wedges, each of which the morph may split in two.
func equalExcept(parent, morph engine.Layout, wedges int) bool {
	own := newPatch(parent, 2)
	// When variant p or q morphs into a seed's rhombi, the matching rhombi lie in rows twice as far out.
	missing, extra := own.unmatched(newPatch(morph, 3)), newPatch(morph, 2).unmatched(newPatch(parent, 5))
	return len(own.tiles) > 0 && len(missing) <= wedges && len(extra) <= 2*wedges
}

func checkMorphEnds(c *Claim, bound int) {
	for _, tc := range cases(derivedBound(bound), smallConventions, engine.Variants()...) {
		for side, parent := range []engine.Fraction{tc.splice().Left, tc.splice().Right} {
			tc.Morph = float64(2*side - 1)
			if tc.FlatEnd() {
				continue
			}
			own, split := newCase(parent, tc.conv, tc.Variant), 0
			if parent.IsSeed() {
				own.Variant = engine.Original
			}
			if tc.Offset {
				split = 2 // one wedge in each half arrives in two parts
			}
			c.record(tc, equalExcept(own.Layout, tc.Layout, split), true)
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
	for _, tc := range cases(derivedBound(bound), smallConventions, engine.Variants()...) {
		for _, tc.Morph = range []float64{-0.7, 0.4} {
			p := newPatch(tc.Layout, 4)
			c.record(tc, p.seamless() && p.counterClockwise(), true)
		}
	}
}

// leavesOnlyHub reports whether the inner edges with no tile beyond them are the
// sides of one regular polygon. A hub with two sides is a segment, and leaves no such edge.
func (p patch) leavesOnlyHub(sides int) bool {
	m := p.mesh()
	var ends []engine.Point
	var center engine.Point
	for _, e := range m.Edges {
		if !p.unpaired(e) {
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

// sectorCases returns every layout with n ≤ bound that closes in sectors of tk ± m wedges.
func sectorCases(bound int) (all []testCase) {
	for _, f := range fractions(derivedBound(bound)) {
		for n := 2 * f.K; n <= bound; n++ {
			for _, g := range f.Sectors(n) {
				conv := engine.Convention{Alpha: (n + g*f.M) / f.K, Beta: -g}
				if (n/g+f.M)%f.K != 0 {
					conv = engine.Convention{Alpha: (n - g*f.M) / f.K, Beta: g}
				}
				all = append(all, testCase{engine.Layout{Fraction: f, N: float64(n), Sectors: g}, conv})
			}
		}
	}
	return all
}

func checkSectors(c *Claim, bound int) {
	c.expect(sectorCases(bound), func(tc testCase) bool { return newPatch(tc.Layout, 4).leavesOnlyHub(tc.Sectors) })
}

// middleCases returns the layouts, plain and offset, of the symmetric middle words of up to four letters that
// the engine says fill their wedges.
func middleCases(bound int) (all []testCase) {
	for _, tc := range cases(derivedBound(bound), append(plain(3), engine.Offset(2)), engine.VariantM) {
		for tc.Middle = range engine.SymmetricMiddles(4) {
			if tc.Middle.Fills(tc.Fraction, tc.N) {
				all = append(all, tc)
			}
		}
	}
	return all
}

func checkMiddles(c *Claim, bound int) {
	c.expect(middleCases(bound), func(tc testCase) bool {
		return tiles(tc.Middle.Parts(tc.Fraction, tc.N), newPatch(tc.Layout, 4))
	})
}

// inRings reports whether a parent has no directions, and so no arms. The other family then closes into rings.
func (tc testCase) inRings() bool {
	return min(tc.conv.Count(tc.splice().Left), tc.conv.Count(tc.splice().Right)) <= 0
}

func checkSectorArms(c *Claim, bound int) {
	c.expect(slices.DeleteFunc(sectorCases(bound), testCase.inRings), armsCount)
}

func checkMiddleArms(c *Claim, bound int) {
	for _, tc := range middleCases(bound) {
		// In two cases, the rows of one family meet at corners only.
		f := tc.Fraction
		pinched := tc.Middle == "KZ" && f.M == 1 || tc.Middle == "ZK" && f.M == f.K-1
		c.record(tc, armsCount(tc), !pinched)
	}
}

// shapes counts the different shapes in row 0 of a patch. A mirror image is the same shape.
func (p patch) shapes() int {
	var found [][]engine.Point
	for i, outline := range p.outlines {
		same := func(other []engine.Point) bool {
			return mesh.Congruent(outline, other) || mesh.Congruent(mesh.Mirrored(outline), other)
		}
		if p.tiles[i].Row == 0 && !slices.ContainsFunc(found, same) {
			found = append(found, outline)
		}
	}
	return len(found)
}

// flexChecker returns the check that the variants, when flexed, tile with the expected number of shapes.
func flexChecker(variants ...engine.Variant) func(*Claim, int) {
	return func(c *Claim, bound int) {
		for _, tc := range cases(derivedBound(bound), smallConventions, variants...) {
			if tc.Fraction.K < 3 {
				continue
			}
			for _, tc.Flex = range []float64{-0.8, 0.35} {
				p := newPatch(tc.Layout, 4)
				shapes, tiles := flexedShapes(tc.Layout)
				c.record(tc, p.seamless() && p.counterClockwise() && p.shapes() == shapes, tiles)
			}
		}
	}
}

// flexedShapes returns how many shapes a flexed layout should have, and whether it should tile.
func flexedShapes(l engine.Layout) (shapes int, tiles bool) {
	wedges, k := int(l.N), l.Fraction.K
	if l.Offset {
		wedges /= 2
	}
	tiles = wedges%2 == 0
	opposed := l.N == float64(2*k) // K points against Z
	switch {
	case l.Variant == engine.Original, opposed && k%2 == 0:
		return 1, tiles
	case opposed && l.Variant != engine.VariantM:
		return 2, false // as K and Z differ in length, the spike of p and q no longer cancels
	}
	return 2, tiles
}

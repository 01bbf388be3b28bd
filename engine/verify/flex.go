package verify

import (
	"fmt"
	"slices"

	"krinkle/engine"
	"krinkle/engine/mesh"
)

// shapes counts those of a patch's first row. A mirror image is the same shape.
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

// flexChecker returns the check that some variants, flexed, tile with the shapes that are expected.
func flexChecker(variants ...engine.Variant) func(*Claim, int) {
	return func(c *Claim, bound int) {
		for l := range morphing(bound) {
			if l.Fraction.K < 3 || !slices.Contains(variants, l.Variant) {
				continue
			}
			for _, l.Flex = range []float64{-0.8, 0.35} {
				p := newPatch(l, 4)
				shapes, tiles := flexedShapes(l)
				holds := p.seamless() && p.counterClockwise() && p.shapes() == shapes
				c.record(holds, tiles, func() string {
					return fmt.Sprintf("%v with n = %g, %s, flex %g", l.Fraction, l.N, l.Variant, l.Flex)
				})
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
		return 2, false // as they differ in length, the spike of p and q no longer cancels
	}
	return 2, tiles
}

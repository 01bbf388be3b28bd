package coloring

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// ringCone is one of the cones round the centre, with the patterns that colour its lattice without a clash.
type ringCone struct {
	cone     int
	patterns []pattern
	// before lists the tiles of the previous cone that touch this cone's border tile in sampleRow.
	before []address
}

// sampleRow is clear of the centre, and a multiple of 3.
const sampleRow = 3

// clashRows returns a bit for each row, mod 3, in which a cone's pattern clashes with the previous cone's pattern. A
// clash is two tiles of one colour that share an edge.
func (m *Map) clashRows(l *ringCone, own, before pattern, beforeMirrored bool) (rows uint8) {
	for shift := range PatternColors {
		row := sampleRow + shift
		for _, other := range l.before {
			if !beforeMirrored {
				other.column += shift
			}
			if own.at(row, m.cones[l.cone].border(row)) == before.at(other.row+shift, other.column) {
				rows |= 1 << shift
			}
		}
	}
	return rows
}

// fitCones gives each cone the pattern that leaves the fewest clashes round the whole ring.
func (m *Map) fitCones(c *contacts, ring []ringCone) {
	previous := func(i int) *ringCone { return &ring[(i+len(ring)-1)%len(ring)] }
	for i := range ring {
		l := &ring[i]
		l.before = slices.DeleteFunc(
			c.around(address{cone: l.cone, row: sampleRow, column: m.cones[l.cone].border(sampleRow)}),
			func(other address) bool { return other.cone != previous(i).cone })
	}
	clashRows := func(i int, own, before pattern) uint8 {
		return m.clashRows(&ring[i], own, before, m.cones[previous(i).cone].mirrored)
	}
	var best []pattern
	least := math.MaxInt
	for _, start := range ring[0].patterns {
		// Permuting the colours turns a pattern that is skipped here into a pattern that is tried.
		if start.base != 0 || cmp.Or(start.perRow, start.perColumn) < 0 {
			continue
		}
		if chosen, clashes := cheapest(ring, start, clashRows); clashes < least {
			best, least = chosen, clashes
		}
	}
	for i, l := range ring {
		m.cones[l.cone].pattern = best[i]
		m.cones[l.cone].clashRows = clashRows(i, best[i], best[(i+len(ring)-1)%len(ring)])
	}
}

// cheapest chooses a pattern for each cone, given the first cone's, by dynamic programming. It returns the choice
// with the fewest clashes round the ring, and their number.
func cheapest(ring []ringCone, start pattern, clashRows func(i int, own, before pattern) uint8) ([]pattern, int) {
	choices := func(i int) []pattern {
		if i%len(ring) == 0 {
			return []pattern{start}
		}
		return ring[i].patterns
	}
	// For each cone and each of its patterns: the fewest clashes so far, and the previous cone's pattern.
	type step struct {
		clashes int32
		from    uint8
	}
	steps := [][]step{{{}}}
	for i := 1; i <= len(ring); i++ {
		next := make([]step, len(choices(i)))
		for j, own := range choices(i) {
			next[j].clashes = math.MaxInt32
			for from, before := range choices(i - 1) {
				clashes := steps[i-1][from].clashes
				if clashes < next[j].clashes {
					clashes += int32(bits.OnesCount8(clashRows(i%len(ring), own, before)))
				}
				if clashes < next[j].clashes {
					next[j] = step{clashes: clashes, from: uint8(from)}
				}
			}
		}
		steps = append(steps, next)
	}
	chosen := make([]pattern, len(ring))
	at := uint8(0)
	for i := len(ring); i > 0; i-- {
		at = steps[i][at].from
		chosen[i-1] = choices(i - 1)[at]
	}
	return chosen, int(steps[len(ring)][0].clashes)
}

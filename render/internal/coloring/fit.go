package coloring

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// link is a cone in the ring round the centre, with the patterns that suit its lattice.
type link struct {
	cone     int
	patterns []pattern
	// before lists the tiles of the cone before that touch this one's in sampleRow.
	before []address
}

// sampleRow is clear of the centre, and a multiple of 3.
const sampleRow = 3

// seam returns the rows, mod 3, in which a pattern of the cone clashes with one of the cone before.
func (m *Map) seam(l *link, own, before pattern, beforeMirrored bool) (rows uint8) {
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
func (m *Map) fitCones(c *contacts, ring []link) {
	previous := func(i int) *link { return &ring[(i+len(ring)-1)%len(ring)] }
	for i := range ring {
		l := &ring[i]
		l.before = slices.DeleteFunc(
			c.around(address{cone: l.cone, row: sampleRow, column: m.cones[l.cone].border(sampleRow)}),
			func(other address) bool { return other.cone != previous(i).cone })
	}
	seam := func(i int, own, before pattern) uint8 {
		return m.seam(&ring[i], own, before, m.cones[previous(i).cone].mirrored)
	}
	var best []pattern
	least := math.MaxInt
	for _, start := range ring[0].patterns {
		// Renaming the colours turns any other start into one of these.
		if start.base != 0 || cmp.Or(start.perRow, start.perColumn) < 0 {
			continue
		}
		if chosen, clashes := cheapest(ring, start, seam); clashes < least {
			best, least = chosen, clashes
		}
	}
	for i, l := range ring {
		m.cones[l.cone].pattern = best[i]
		m.cones[l.cone].seam = seam(i, best[i], best[(i+len(ring)-1)%len(ring)])
	}
}

// cheapest returns the patterns, from a first one round to it again, with the fewest clashes.
func cheapest(ring []link, start pattern, seam func(i int, own, before pattern) uint8) ([]pattern, int) {
	choices := func(i int) []pattern {
		if i%len(ring) == 0 {
			return []pattern{start}
		}
		return ring[i].patterns
	}
	// For each link and each of its patterns: the fewest clashes so far, and the pattern before.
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
					clashes += int32(bits.OnesCount8(seam(i%len(ring), own, before)))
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

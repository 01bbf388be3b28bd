package scan

import (
	"encoding/binary"
	"slices"
)

// span is the columns of a row from from up to to. It is empty if from ≥ to.
type span struct{ from, to int }

// Beneath makes all later drawing go under what has been drawn so far. The later drawing must lie in the box between
// two corners; calling Beneath again adds another box. Within a layer, regions must not overlap. Where the two layers
// only touch, they leave no seam. The background must be clear.
func (b *Band) Beneath(topLeft, bottomRight Point) {
	lower := &b.layers[1]
	if b.current != lower {
		b.use(lower)
		b.lowerSpans = slices.Grow(b.lowerSpans[:0], lower.height)[:lower.height]
		for y := range b.lowerSpans {
			b.lowerSpans[y] = span{from: lower.width}
		}
	}
	within := func(v float64, first, size int) int { return int(max(0, min(v-float64(first), float64(size)))) }
	from := within(topLeft.X-margin, b.area.Min.X, lower.width)
	to := max(within(bottomRight.X+margin+1, b.area.Min.X, lower.width), 1) // What lies left of the band is in column 0.
	end := within(bottomRight.Y+margin+1, b.area.Min.Y, lower.height)
	for y := within(topLeft.Y-margin, b.area.Min.Y, lower.height); y < end; y++ {
		b.lowerSpans[y] = span{from: min(b.lowerSpans[y].from, from), to: max(b.lowerSpans[y].to, to)}
	}
}

// cover merges some columns of a lower layer's row into r.
// The lower row gets as much of each pixel as r leaves uncovered.
func (r row) cover(lower row, columns span) {
	if columns.from >= columns.to {
		return
	}
	m, x := merger{above: Pixel(0).sum(), below: Pixel(0).sum()}, 0
	for ; x+group <= columns.from; x += group {
		m.above += total((*[group]wide)(r.steps[x:]))
	}
	for ; x < columns.to; x += group {
		if x+group > len(r.steps) || !m.mergeGroup(&r, &lower, x) {
			m.mergePixels(&r, &lower, x, min(x+group, len(r.steps)))
		}
	}
}

// merger holds the running sums of two rows. shown is how much of the lower sum has been added to the upper row.
type merger struct{ above, below, shown wide }

// mergeGroup merges the group of pixels at x, if the upper row is empty there, or opaque throughout. That holds for
// nearly all groups. For any other it changes nothing, and reports false.
func (m *merger) mergeGroup(r, lower *row, x int) bool {
	upper, under := (*[group]wide)(r.steps[x:]), (*[group]wide)(lower.steps[x:])
	if m.above == Pixel(0).sum() {
		if !even(upper) || binary.LittleEndian.Uint64(r.ink[x:]) != 0 {
			return false
		}
		*upper = *under
		binary.LittleEndian.PutUint64(r.ink[x:], binary.LittleEndian.Uint64(lower.ink[x:]))
		upper[0] += m.below - m.above - m.shown // This undoes the rounding of what was shown before.
		m.below += total(under)
		m.shown = m.below - m.above
		return true
	}
	sum, all, some := m.above, m.above, m.above
	if !even(upper) {
		for _, step := range upper {
			sum += step
			all, some = all&sum, some|sum
		}
	}
	if all < opaque<<areaBits || some&outOfRange != 0 || m.shown != 0 {
		return false
	}
	m.above, m.below = sum, m.below+total(under)
	return true
}

func total(s *[group]wide) wide { return s[0] + s[1] + s[2] + s[3] + s[4] + s[5] + s[6] + s[7] }

// mergePixels merges the pixels from first up to end, one by one.
func (m *merger) mergePixels(r, lower *row, first, end int) {
	for x := first; x < end; x++ {
		m.above += r.steps[x]
		m.below += lower.steps[x]
		uncovered, shown := 255-int(m.above.mean()>>48), m.below.mean()
		if alpha := int(shown >> 48); alpha > uncovered {
			shown = (shown*wide(256*uncovered/alpha) + half) >> 8 & bytes
		}
		r.steps[x] += shown<<areaBits - m.shown
		m.shown = shown << areaBits
		if uncovered > 0 {
			darken(&r.ink[x], int(lower.ink[x]))
		}
	}
}

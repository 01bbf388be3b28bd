package edges

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"runtime"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/cores"
	"krinkle/render/internal/polygon"
)

// Clearance finds how high a curve can be before an outline crosses itself. It collects the pairs of edges,
// each within one outline, that are near enough for their curves to meet.
type Clearance struct {
	ClearanceKey
	hasCentral bool // an outline has the central edge

	// Most pairs are congruent, so pairs holds only indices into distinct.
	pairs    []int32
	distinct []pair
	indices  map[pairKey]int32
	// recent is a direct-mapped cache of indices, each plus one. The map alone is too slow for a morph's frames.
	recent [1024]struct {
		key   pairKey
		index int32
	}

	// edges and buckets are Add's spatial hash, kept to reuse their memory.
	edges   []directedEdge
	buckets [][]disc
}

// disc holds the curves of the edge with an index.
type disc struct {
	middle point
	radius float64
	edge   int
}

// ClearanceKey is all that a [Clearance] depends on in a [Kind]. Kinds with equal keys can share a Clearance.
type ClearanceKey struct {
	beyond float64
	uneven bool
}

// Clearance returns an empty Clearance for curves of the kind.
func (k Kind) Clearance() *Clearance {
	return ClearanceKey{beyond: k.beyond, uneven: !k.symmetric}.empty()
}

func (key ClearanceKey) empty() *Clearance {
	return &Clearance{ClearanceKey: key, indices: map[pairKey]int32{}}
}

// pair is two edges, in the frame where the first is the unit edge. The second runs from start to start + step.
type pair struct {
	start, step point
	ways        [2]Way // each is Forward or Central
}

// pairKey is the same for pairs that differ only by rounding.
type pairKey [5]int64

func (p *pair) key() pairKey {
	round := func(x float64) int64 { return int64(x*1e9 + 0.37) }
	return pairKey{round(p.start.X), round(p.start.Y), round(p.step.X), round(p.step.Y), int64(3*p.ways[0] + p.ways[1])}
}

// directedEdge is an edge of an outline, in the edge's own direction.
type directedEdge struct {
	start, step point
	// inverse undoes the turn and the length of step.
	inverse point
	way     Way
}

// Add collects the pairs of nearby edges in a simple outline.
func (c *Clearance) Add(corners []point, ways []Way) {
	// Each curve stays in a disc about its edge. In a grid of squares as wide as those discs, two curves
	// can meet only if their edges are in neighbouring squares. Distant squares may share a bucket.
	const perRow = 67
	spread, side := 1+2*c.beyond, 1.0
	for i := range ways {
		if step := corners[(i+1)%len(corners)].Sub(corners[i]); step.Dot(step) > side*side+1e-9 {
			side = step.Len()
		}
	}
	side *= spread
	count := 1 << bits.Len(uint(max(len(ways), 2*perRow)))
	c.buckets = slices.Grow(c.buckets[:0], count)[:count]
	for i := range c.buckets {
		c.buckets[i] = c.buckets[i][:0]
	}
	c.edges = c.edges[:0]
	for i, way := range ways {
		a, b, way := way.Orient(corners[i], corners[(i+1)%len(corners)])
		step := b.Sub(a)
		inverse := point{X: step.X, Y: -step.Y}.Scale(1 / step.Dot(step))
		c.edges = append(c.edges, directedEdge{start: a, step: step, inverse: inverse, way: way})
		c.hasCentral = c.hasCentral || way == Central
		own := disc{middle: a.Lerp(b, 0.5), radius: step.Len() / 2, edge: i}
		square := int(math.Floor(own.middle.X/side)) + perRow*int(math.Floor(own.middle.Y/side))
		for _, around := range [...]int{-perRow - 1, -perRow, 1 - perRow, -1, 0, 1, perRow - 1, perRow, perRow + 1} {
			for _, other := range c.buckets[(square+around)&(count-1)] {
				if v, reach := other.middle.Sub(own.middle), spread*(own.radius+other.radius); v.Dot(v) < reach*reach {
					c.addPair(&c.edges[i], &c.edges[other.edge])
				}
			}
		}
		c.buckets[square&(count-1)] = append(c.buckets[square&(count-1)], own)
	}
}

func (c *Clearance) addPair(e, other *directedEdge) {
	p := pair{start: other.start.Sub(e.start).Rotate(e.inverse), step: other.step.Rotate(e.inverse)}
	p.ways = [2]Way{e.way, other.way}
	c.pairs = append(c.pairs, c.indexOf(&p))
}

// indexOf returns the index of a pair in c.distinct. It adds the pair if it is not there yet.
func (c *Clearance) indexOf(p *pair) int32 {
	key := p.key()
	slot := &c.recent[uint(key[0]^key[1]>>1^key[2]>>2^key[3]>>3)%uint(len(c.recent))]
	if slot.index == 0 || slot.key != key {
		index, known := c.indices[key]
		if !known {
			index = int32(len(c.distinct))
			c.indices[key] = index
			c.distinct = append(c.distinct, *p)
		}
		slot.key, slot.index = key, index+1
	}
	return slot.index - 1
}

// AddTiling adds the outline of every shape of tile in a tiling, and the outline of its hub.
func (c *Clearance) AddTiling(tiling *engine.Tiling) {
	c.addWedges(tiling, func(int) bool { return true })
}

// AddSample is like [Clearance.AddTiling], but adds only a few of a morph's k shapes. Curves come closest at a tile's
// ends. If the wedges w are sorted by w·k₁ mod k, the ends change their shape at 0, k₁ and k − k₁, and the tightest
// shapes lie on either side of those places. This was found by trial: in 10,000 random morphs, the sample's limit
// differed in 3 %, and never by enough to let curves cross at the height that [Kind.Within] takes from it.
func (c *Clearance) AddSample(tiling *engine.Tiling) {
	l := tiling.Layout()
	k, cut, reach := l.Fraction.K, l.Fraction.Cut(), 1
	switch {
	case l.Offset || l.Sectors > 1:
		reach = k // The wedges at the end of a sector follow no such order.
	case l.Flex != 0:
		reach = 2 // Flexed wedges alternate between two shapes.
	}
	c.addWedges(tiling, func(wedge int) bool {
		beside := func(change int) bool { return (wedge*cut+k-change+reach)%k < 2*reach }
		return beside(0) || beside(cut) || beside(k-cut)
	})
}

// addWedges adds the shapes of some wedges, and the hub. The work is shared among the processor's cores.
func (c *Clearance) addWedges(tiling *engine.Tiling, wanted func(wedge int) bool) {
	const leastShapes = 8 // the fewest shapes that are worth giving to another core
	t := NewTiling(tiling, Curve{Uneven: c.uneven})
	var cones []int
	seen := map[*engine.Cell]bool{}
	for i, cone := range t.Cones() {
		cell, central := cone.Cell, t.centralOf(i, 0) >= 0
		if !wanted(cone.Wedge) {
			continue
		}
		if cell.HasTiles() && (central || !seen[cell]) {
			cones = append(cones, i)
		}
		seen[cell] = seen[cell] || !central
	}
	parts := []*Clearance{c}
	for range min(runtime.GOMAXPROCS(0), len(cones)/leastShapes) - 1 {
		parts = append(parts, c.empty())
	}
	cores.Share(len(parts), func() func(int) {
		var corners []point
		return func(part int) {
			for _, cone := range cones[part*len(cones)/len(parts) : (part+1)*len(cones)/len(parts)] {
				corners = t.AppendOutline(corners[:0], t.Tile(cone, 0, 0))
				parts[part].Add(corners, t.findWays(cone, 0))
			}
		}
	})
	for _, part := range parts[1:] {
		c.join(part)
	}
	c.Add(t.Hub(), t.HubWays())
}

// join adds the pairs of another Clearance, in their order. So a limit does not depend on the number of cores.
func (c *Clearance) join(other *Clearance) {
	indices := make([]int32, len(other.distinct))
	for i := range indices {
		indices[i] = c.indexOf(&other.distinct[i])
	}
	c.pairs = slices.Grow(c.pairs, len(other.pairs))
	for _, index := range other.pairs {
		c.pairs = append(c.pairs, indices[index])
	}
	c.hasCentral = c.hasCentral || other.hasCentral
}

// Crossing returns a point where the kind's curve, at the given height, meets itself or another curve of the same
// outline. The point is in the frame of the unit edge.
func (c *Clearance) Crossing(kind Kind, height float64) (at point, crosses bool) {
	if kind.Curve(height).Straight() {
		return at, false
	}
	// Also try slightly higher and lower curves, to catch curves that touch without crossing.
	for _, factor := range []float64{1, 1.0007, 0.9993} {
		curve := c.flatCurve(kind, height*factor)
		if at, crosses = selfCrossing(curve[Forward].line); crosses {
			return at, true
		}
		if at, crosses = selfCrossing(curve[Central].line); crosses {
			return onForward(at, Central), true
		}
		for _, p := range c.distinct {
			if at, crosses = curve.collision(p); crosses {
				return onForward(at, p.ways[0]), true
			}
		}
	}
	return at, false
}

// onForward maps a point of the central curve to the point of the forward curve that it is a copy of.
// It returns a point of the forward curve unchanged.
func onForward(p point, way Way) point {
	if way != Central {
		return p
	}
	if p.X > 0.5 {
		p = point{X: 1}.Sub(p)
	}
	return p.Scale(2)
}

// Limit returns the greatest height on one side of the edge, 1 or −1, up to which no curves cross.
// It is rounded down to two figures, with a margin for the error of flattening near the curves' ends.
func (c *Clearance) Limit(kind Kind, side float64) float64 {
	if kind.Name != Drawn {
		return c.bisect(kind, side)
	}
	// A drawn curve that leans past its edge's end can collide when low, and not when high.
	if _, crosses := c.Crossing(kind, side*kind.Most); !crosses {
		return side * kind.Most
	}
	limit := c.bisect(kind, side)
	if _, crosses := c.Crossing(kind, limit); crosses {
		return 0
	}
	return limit
}

// bisect finds the limit for curves that, once they cross, cross at every greater height.
func (c *Clearance) bisect(kind Kind, side float64) float64 {
	const margin, tiny = 0.93, 1e-4
	// Start just above the greatest height. At exactly that height, symmetric curves can cross right at their vertices.
	best := 1.0007 * kind.Most
	// In random order, the pairs lower the height only a few times. After each time, all pairs are tried again.
	// The order can change the last digit, and with it a saved puzzle's knobs, so it must stay as it is.
	order := rand.New(rand.NewPCG(1, 1)).Perm(len(c.pairs))
	t := c.flatCurve(kind, side*best)
	passed := make([]bool, len(c.distinct))
	for i, left := 0, len(c.distinct); left > 0; i++ {
		index := c.pairs[order[i%len(order)]]
		if passed[index] {
			continue
		}
		p := c.distinct[index]
		if _, crosses := t.collision(p); !crosses {
			passed[index] = true
			left--
			continue
		}
		low := 0.0
		for best-low > best/200 && best > tiny {
			middle := (low + best) / 2
			if _, crosses := c.flatCurve(kind, side*middle).collision(p); crosses {
				best = middle
			} else {
				low = middle
			}
		}
		if best <= tiny {
			return 0
		}
		best, left = low, len(c.distinct)
		clear(passed)
		t = c.flatCurve(kind, side*best)
	}
	if best >= kind.Most {
		return side * kind.Most
	}
	scale := math.Pow(10, 1-math.Floor(math.Log10(margin*best)))
	return side * math.Floor(margin*best*scale) / scale
}

// flatCurve is a curve as a polyline with its bounds, for the ways Forward and Central.
type flatCurve [3]struct {
	line   []point
	bounds canvas.Rect
}

// flatCurve returns the kind's curve at a height, for the ways that the outlines have.
func (c *Clearance) flatCurve(kind Kind, height float64) *flatCurve {
	curve, flat := kind.Curve(height), new(flatCurve)
	for _, way := range []Way{Forward, Central} {
		if way == Forward || c.hasCentral {
			flat[way].line = curve.flatten(way, Fine)
			flat[way].bounds = canvas.Bounds(flat[way].line)
		}
	}
	return flat
}

// collision returns a point where the curves on a pair of edges cross.
func (f *flatCurve) collision(p pair) (at point, crosses bool) {
	line, box := f[p.ways[0]].line, f[p.ways[0]].bounds
	var a point
	for i, own := range f[p.ways[1]].line {
		b := p.start.Add(own.Rotate(p.step))
		left, right := min(a.X, b.X), max(a.X, b.X)
		if i > 0 && right > box.X && left < box.X+box.W && max(a.Y, b.Y) >= box.Y && min(a.Y, b.Y) <= box.Y+box.H {
			for j, to := range line[1:] {
				if from := line[j]; (from.X > left || to.X > left) && (from.X < right || to.X < right) {
					if at, crosses := intersection(a, b, from, to); crosses {
						return at, true
					}
				}
			}
		}
		a = b
	}
	return at, false
}

// selfCrossing returns a point where a polyline crosses or touches itself.
func selfCrossing(line []point) (at point, crosses bool) {
	for i := 1; i < len(line); i++ {
		a, b := line[i-1], line[i]
		for j := 1; j < len(line); j++ {
			from, to := line[j-1], line[j]
			if j > i+1 {
				if at, crosses := intersection(a, b, from, to); crosses {
					return at, true
				}
			}
			if j != i && j != i+1 && b.Nearest(from, to).Sub(b).Len() < touching {
				return b, true
			}
		}
	}
	return at, false
}

// touching is the distance under which two points count as one.
const touching = 1e-7

// intersection returns where the segments ab and cd cross, unless that is at an end of the unit edge.
func intersection(a, b, c, d point) (at point, crosses bool) {
	along, _, crosses := polygon.Crossing(a, b, c, d)
	if !crosses {
		return at, false
	}
	atEnd := func(end point) bool { return a.Sub(end).Len() < touching || b.Sub(end).Len() < touching }
	return a.Lerp(b, along), (c != point{} || !atEnd(c)) && (d != point{X: 1} || !atEnd(d))
}

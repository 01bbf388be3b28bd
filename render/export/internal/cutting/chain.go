package cutting

import (
	"cmp"
	"math"
	"slices"

	"krinkle/engine"
)

// side is a run of edges between the same two pieces: the deeper piece's half-edges from first to last.
type side struct{ first, last int32 }

// chainer cuts the sides between pieces.
type chainer struct {
	*graph
	plan  *Plan
	depth []int32
	sides []side
	// ends lists, for each vertex, the ends of sides there: 2s where side s begins
	// and 2s + 1 where it stops.
	ends groups
	done []bool // for each side
	// open counts each piece's uncut sides, and holds counts the uncut sides that it shares with shallower pieces.
	open, holds []int32
}

// lookAhead is how many layers nearer the rim a chain may run. More makes longer
// chains, but leaves thinner bridges to carry the unfinished pieces.
const lookAhead = 1

func newChainer(g *graph, depth []int32, plan *Plan) *chainer {
	c := &chainer{graph: g, plan: plan, depth: depth, open: make([]int32, g.pieces()), holds: make([]int32, g.pieces())}
	for h := range int32(len(g.tail)) {
		if !c.owns(h) {
			continue
		}
		if c.continues(h) {
			c.sides[len(c.sides)-1].last = h
			continue
		}
		c.sides = append(c.sides, side{first: h, last: h})
		c.count(h, 1)
	}
	c.done = make([]bool, len(c.sides))
	c.ends = group(len(g.vertices), 2*len(c.sides), c.vertexOf)
	return c
}

// owns reports whether h, and not its twin, stands for an edge between pieces.
func (c *chainer) owns(h int32) bool {
	if c.twin[h] < 0 {
		return false
	}
	own, other := c.piece[h], c.across(h)
	return cmp.Or(c.depth[own]-c.depth[other], own-other) > 0
}

// continues reports whether h goes on along the same side as the half-edge before.
func (c *chainer) continues(h int32) bool {
	return h > c.first[c.piece[h]] && c.next(c.twin[h]) == c.twin[h-1]
}

func (c *chainer) isHold(h int32) bool { return c.depth[c.piece[h]] > c.depth[c.across(h)] }

// count adds a side to its pieces' counts, or takes it off.
func (c *chainer) count(h, change int32) {
	c.open[c.piece[h]] += change
	c.open[c.across(h)] += change
	if c.isHold(h) {
		c.holds[c.piece[h]] += change
	}
}

func (c *chainer) vertexOf(end int32) int32 {
	s := c.sides[end/2]
	if end%2 == 0 {
		return c.tail[s.first]
	}
	return c.head(s.last)
}

// outward returns the pieces, deepest first. Pieces of equal depth are ordered by their angle about the middle.
func (c *chainer) outward() []int32 {
	var middle engine.Point
	for _, v := range c.vertices {
		middle = middle.Add(v.Scale(1 / float64(len(c.vertices))))
	}
	order := make([]int32, c.pieces())
	angles := make([]float32, c.pieces())
	for f := range c.pieces() {
		at := c.vertices[c.tail[(c.first[f]+c.first[f+1])/2]].Sub(middle)
		order[f] = f
		angles[f] = float32(math.Atan2(at.Y, at.X))
	}
	slices.SortFunc(order, func(a, b int32) int {
		return cmp.Or(cmp.Compare(c.depth[b], c.depth[a]), cmp.Compare(angles[a], angles[b]), cmp.Compare(a, b))
	})
	return order
}

// safe reports whether a side is uncut, and may be cut now.
func (c *chainer) safe(s int32) bool {
	h := c.sides[s].first
	f := c.piece[h]
	return !c.done[s] && (!c.isHold(h) || c.holds[f] > 1 || c.open[f] == 1)
}

func (c *chainer) depthOf(s int32) int32 { return c.depth[c.piece[c.sides[s].first]] }

// finish cuts all that is left of a piece. Every deeper piece must be finished.
func (c *chainer) finish(f int32) {
	for c.open[f] > 0 {
		end, ok := c.start(f), true
		for ok {
			at := c.cutFrom(end)
			end, ok = c.onward(at, c.depth[f]-lookAhead)
		}
	}
}

// start returns an end of a safe side of a piece. It prefers a vertex with an odd
// number of uncut sides, since some chain must begin or stop there anyway.
func (c *chainer) start(f int32) (best int32) {
	for h := c.first[f]; h < c.first[f+1]; h++ {
		ends := c.ends.of(c.tail[h])
		uncut := 0
		for _, end := range ends {
			if !c.done[end/2] {
				uncut++
			}
		}
		for _, end := range ends {
			edge := c.sides[end/2].first
			if !c.safe(end/2) || c.piece[edge] != f && c.across(edge) != f {
				continue
			}
			if uncut%2 == 1 {
				return end
			}
			best = end
		}
	}
	return best
}

// onward finds the deepest safe side at a vertex, and returns the end of that side which lies at the vertex. It ignores
// sides that are shallower than minDepth.
func (c *chainer) onward(v, minDepth int32) (best int32, ok bool) {
	for _, end := range c.ends.of(v) {
		if c.safe(end/2) && c.depthOf(end/2) >= minDepth {
			best, ok = end, true
			minDepth = c.depthOf(end/2) + 1
		}
	}
	return best, ok
}

// cutFrom cuts a side from one of its ends, and returns the vertex at the other.
func (c *chainer) cutFrom(end int32) int32 {
	s := c.sides[end/2]
	for i := range s.last - s.first + 1 {
		if end%2 == 0 {
			c.plan.cut(c.tail[s.first+i], c.head(s.first+i), Step(s.first+i))
		} else {
			c.plan.cut(c.head(s.last-i), c.tail[s.last-i], ^Step(s.last-i))
		}
	}
	c.done[end/2] = true
	c.count(s.first, -1)
	return c.vertexOf(end ^ 1)
}

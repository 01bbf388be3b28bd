package engine

import (
	"math"
	"math/bits"
	"slices"
)

// tolerance is the distance below which a difference counts as a rounding error. Within [MaxK] and [MaxN], distinct
// vertices of a prototile are more than 10⁻⁵ apart, and rounding errors stay below 10⁻¹⁰.
const tolerance = 1e-8

// Part is the shape between two paths that start at P = (0, 0).
type Part struct {
	Template     Template
	Lower, Upper []Point
	// dropSpikes is set for p and q at n = 2k, where K = −Z and a path doubles back.
	dropSpikes bool
	// axisSign is then 1 or −1: the sense along the x axis in which both Z and K are taken to run.
	axisSign float64
}

// Closed reports whether both paths end at one point Q.
func (p Part) Closed() bool { return last(p.Lower).Sub(last(p.Upper)).Len() < tolerance }

// Area returns the signed area, positive when the lower path runs
// counter-clockwise. If the part is not closed, a chord joins the two ends.
func (p Part) Area() float64 { return area(p.ring()) }

func area(ring []Point) float64 {
	if len(ring) == 0 {
		return 0
	}
	twice := 0.0
	for i, b := range ring[1:] {
		twice += ring[i].Cross(b)
	}
	return (twice + last(ring).Cross(ring[0])) / 2
}

// Outline returns the boundary counter-clockwise from P, each vertex once.
func (p Part) Outline() []Point {
	outline, _ := p.outline()
	return outline
}

// outline returns the counter-clockwise boundary, and the path with which it begins.
func (p Part) outline() (ring, first []Point) {
	ring = p.ring()
	if area(ring) < -tolerance {
		slices.Reverse(ring[1:])
		return ring, p.Upper
	}
	return ring, p.Lower
}

// Forward reports, for each edge of the outline, whether the outline follows it in its
// own direction. Tiles that share an edge agree on that direction, except at the centre of
// two sectors, so one curve can be laid along every edge.
func (p Part) Forward() []bool {
	outline, first := p.outline()
	if p.dropSpikes {
		first = withoutSpikes(first)
	}
	forward := make([]bool, len(outline))
	for i, a := range outline {
		forward[i] = i < len(first)-1
		// Where a spike was dropped, a Z meets a K.
		if p.axisSign == 0 {
			continue
		}
		if step := outline[(i+1)%len(outline)].Sub(a); math.Abs(step.Y) < tolerance*step.Len() {
			forward[i] = step.X*p.axisSign > 0
		}
	}
	return forward
}

// Simple reports whether the part is closed and its boundary neither crosses
// nor touches itself.
func (p Part) Simple() bool {
	return p.Closed() && len(p.ring()) >= 3 && len(p.Crossings(1)) == 0
}

// ring follows the lower path out and the upper path back.
func (p Part) ring() []Point {
	lower, upper := p.Lower, p.Upper
	if p.dropSpikes {
		lower, upper = withoutSpikes(lower), withoutSpikes(upper)
	}
	ring := append(make([]Point, 0, len(lower)+len(upper)), lower...)
	if p.Closed() && len(upper) > 0 {
		upper = upper[:len(upper)-1]
	}
	for i := len(upper) - 1; i > 0; i-- {
		ring = append(ring, upper[i])
	}
	return ring
}

// withoutSpikes drops each pair of edges in which the second runs straight back along the first.
func withoutSpikes(path []Point) []Point {
	first := 2
	for first < len(path) && !coincide(path[first-2], path[first]) {
		first++
	}
	if first >= len(path) {
		return path
	}
	kept := slices.Clone(path[:first])
	for _, v := range path[first:] {
		if n := len(kept); n >= 2 && coincide(kept[n-2], v) {
			kept = kept[:n-1]
		} else {
			kept = append(kept, v)
		}
	}
	return kept
}

func coincide(a, b Point) bool { return a.Sub(b).Dot(a.Sub(b)) < tolerance*tolerance }

func last(path []Point) Point {
	if len(path) == 0 {
		return Point{}
	}
	return path[len(path)-1]
}

// Crossings returns up to limit distinct points where the boundary crosses or
// touches itself.
func (p Part) Crossings(limit int) []Point {
	ring := p.ring()
	n, chord := len(ring), -1
	if !p.Closed() {
		chord = len(p.Lower) - 1
	}
	var found []Point
	// A spatial hash: edges can meet only if their midpoints lie in neighbouring squares as wide as the longest
	// edge. Each bucket is a linked list: latest holds its head, and before holds each edge's link to the next. Both
	// store an edge's number plus 1.
	const perRow = 67
	side := 1.01
	for i, a := range ring {
		if step := ring[(i+1)%n].Sub(a); i != chord && step.Dot(step) > side*side {
			side = 1.01 * step.Len()
		}
	}
	latest := make([]int32, 1<<bits.Len(uint(max(n, 2*perRow))))
	before, middles := make([]int32, n), make([]Point, n)
	for i, a := range ring {
		if i == chord {
			continue
		}
		middles[i] = a.Lerp(ring[(i+1)%n], 0.5)
		square := floor(middles[i].X/side) + perRow*floor(middles[i].Y/side)
		for around := range 9 {
			list := (square + around%3 - 1 + perRow*(around/3-1)) & (len(latest) - 1)
			for j := int(latest[list]) - 1; j >= 0; j = int(before[j]) - 1 {
				if v := middles[j].Sub(middles[i]); v.Dot(v) > side*side {
					continue
				}
				at, ok := edgeIntersection(ring, j, i)
				if !ok || slices.ContainsFunc(found, func(q Point) bool { return q.Sub(at).Len() < 100*tolerance }) {
					continue
				}
				found = append(found, at)
				if len(found) >= limit {
					return found
				}
			}
		}
		list := square & (len(latest) - 1)
		before[i], latest[list] = latest[list], int32(i+1)
	}
	return found
}

// edgeIntersection finds a point shared by edges i < j of a ring. Neighbouring edges
// meet only if the second doubles back on the first.
func edgeIntersection(ring []Point, i, j int) (Point, bool) {
	a, b := ring[i], ring[i+1]
	c, d := ring[j], ring[(j+1)%len(ring)]
	switch {
	case j == i+1:
		return b, coincide(a, d)
	case i == 0 && j == len(ring)-1:
		return a, b.Sub(c).Len() < tolerance
	}
	// Most pairs lie wholly to one side of each other.
	const margin = 100 * tolerance
	ab, cd := b.Sub(a), d.Sub(c)
	sideC, sideD := ab.Cross(c.Sub(a)), ab.Cross(d.Sub(a))
	if sideC*sideD > 0 && math.Abs(sideC) > margin && math.Abs(sideD) > margin {
		return Point{}, false
	}
	for _, t := range [4][3]Point{{a, c, d}, {b, c, d}, {c, a, b}, {d, a, b}} {
		if t[0].Nearest(t[1], t[2]).Sub(t[0]).Len() < tolerance {
			return t[0], true
		}
	}
	sine := ab.Cross(cd)
	if math.Abs(sine) < tolerance {
		return Point{}, false
	}
	s, u := c.Sub(a).Cross(cd)/sine, c.Sub(a).Cross(ab)/sine
	return a.Lerp(b, s), s > 0 && s < 1 && u > 0 && u < 1
}

package polygon

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// Offset grows an outline by a distance, or shrinks it if the distance is negative. Its round joins are within a
// tolerance of true arcs. It fails if the result is not exactly one outline.
//
// Every edge is moved, which leaves a path that crosses itself. The result is the region where that path's winding
// number is positive (Chen and McMains, 2005).
func Offset(outline []point, by, tolerance float64) (moved []point, ok bool) {
	if by == 0 {
		return outline, true
	}
	found := Wound(movedEdges(outline, by, tolerance), tolerance)
	if len(found) != 1 || Area(found[0]) <= 0 {
		return nil, false
	}
	return withoutRepeats(found[0], tolerance/10), true
}

// Wound returns the outlines of the regions where a closed path, which may cross itself, has a positive winding
// number. It leaves out specks about as wide as the tolerance.
func Wound(path []point, tolerance float64) [][]point {
	if len(path) < 3 {
		return nil
	}
	speck := func(loop []point) bool { return math.Abs(Area(loop)) < 10*tolerance*tolerance }
	return slices.DeleteFunc(positiveLoops(jittered(path, tolerance/1e4)), speck)
}

// movedEdges returns the raw offset path: each edge moved sideways, with joins between the edges.
func movedEdges(outline []point, by, tolerance float64) (path []point) {
	step := 2 * math.Acos(1-min(1, tolerance/math.Abs(by))/2)
	for i, p := range outline {
		in, out := p.Sub(outline[(i+len(outline)-1)%len(outline)]), outline[(i+1)%len(outline)].Sub(p)
		turn := math.Atan2(in.Cross(out), in.Dot(out))
		first := in.Rotate(point{Y: -by / in.Len()})
		opens, lost := turn*by > 0, math.Abs(by*math.Tan(turn/2))
		switch {
		case math.Abs(turn) < step && (opens || 2*lost < min(in.Len(), out.Len())):
			path = append(path, p.Add(first.Rotate(point{X: 1, Y: math.Tan(turn / 2)})))
		case opens:
			steps := math.Ceil(math.Abs(turn) / step)
			for j := 0.0; j <= steps; j++ {
				path = append(path, p.Add(first.Rotate(engine.Unit(turn*j/steps))))
			}
		default:
			path = append(path, p.Add(first), p, p.Add(first.Rotate(engine.Unit(turn))))
		}
	}
	return path
}

// jittered returns a path with each point moved very slightly, so that no edge passes exactly through a vertex.
func jittered(path []point, amount float64) []point {
	r, moved := rand.New(rand.NewPCG(1, 1)), make([]point, len(path))
	for i, p := range path {
		moved[i] = p.Add(point{X: r.Float64() - 0.5, Y: r.Float64() - 0.5}.Scale(amount))
	}
	return moved
}

// node is a point of a closed path: a corner, or one of its two passes through a crossing.
type node struct {
	at    point
	edge  int
	along float64 // how far along the edge, from 0 to 1
	// crossing identifies the crossing, and is 0 for a corner. Past it, the winding number on the left changes by gain.
	crossing, gain int
}

// nodesOf returns a closed path's corners and crossings, in order.
func nodesOf(path []point) (nodes []node) {
	type span struct {
		low, high float64
		edge      int
	}
	axis := point{X: 1}
	if b := canvas.Bounds(path); b.H > b.W {
		axis = point{Y: 1}
	}
	n, spans := len(path), make([]span, len(path))
	for i, p := range path {
		a, b := p.Dot(axis), path[(i+1)%n].Dot(axis)
		spans[i], nodes = span{min(a, b), max(a, b), i}, append(nodes, node{at: p, edge: i})
	}
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.low, b.low) })
	for first, s := range spans {
		i := s.edge
		a, b := path[i], path[(i+1)%n]
		for _, other := range spans[first+1:] {
			if other.low > s.high {
				break
			}
			j := other.edge
			c, d := path[j], path[(j+1)%n]
			along, alongOther, crosses := Crossing(a, b, c, d)
			if j == (i+1)%n || i == (j+1)%n || !crosses {
				continue
			}
			gain := int(math.Copysign(1, d.Sub(c).Cross(b.Sub(a))))
			at, number := a.Lerp(b, along), len(nodes)
			nodes = append(nodes, node{at, i, along, number, gain}, node{at, j, alongOther, number, -gain})
		}
	}
	slices.SortStableFunc(nodes, func(a, b node) int { return cmp.Or(a.edge-b.edge, cmp.Compare(a.along, b.along)) })
	return nodes
}

// positiveLoops returns the outlines of the regions where a closed path's winding number is positive.
func positiveLoops(path []point) (loops [][]point) {
	// Start at the leftmost corner, where the winding number on the outer side is known to be 0.
	n, leftmost := len(path), slices.MinFunc(path, func(a, b point) int { return cmp.Compare(a.X, b.X) })
	first := slices.Index(path, leftmost)
	path = slices.Concat(path[first:], path[:first])
	winding := 0
	if path[0].Sub(path[n-1]).Cross(path[1].Sub(path[0])) > 0 {
		winding = 1
	}
	nodes := nodesOf(path)
	borders, otherPass, firstPass := make([]bool, len(nodes)), make([]int, len(nodes)), map[int]int{}
	for i, here := range nodes {
		winding += here.gain
		borders[i], otherPass[i] = winding == 1, i
		if j, passed := firstPass[here.crossing]; passed {
			otherPass[i], otherPass[j] = j, i
		} else if here.crossing != 0 {
			firstPass[here.crossing] = i
		}
	}
	for start := range nodes {
		var loop []point
		for i := start; borders[i]; i = otherPass[(i+1)%len(nodes)] {
			loop, borders[i] = append(loop, nodes[i].at), false
		}
		if len(loop) >= 3 {
			loops = append(loops, loop)
		}
	}
	return loops
}

package polygon

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// Offset returns the outline of all that lies within a distance of another, or with a negative
// distance of all that lies so deep inside it. Its arcs stray from true by no more than within.
// It is not ok if that is no single outline.
//
// Every edge is moved, which leaves a path that crosses itself. What it winds round at least
// once is the result (Chen and McMains, 2005).
func Offset(outline []point, by, within float64) (moved []point, ok bool) {
	if by == 0 {
		return outline, true
	}
	found := Wound(movedEdges(outline, by, within), within)
	if len(found) != 1 || Area(found[0]) <= 0 {
		return nil, false
	}
	return withoutRepeats(found[0], within/10), true
}

// Wound returns the borders of what a closed path, which may cross itself, winds round
// counter-clockwise. It leaves out specks of about the size within.
func Wound(path []point, within float64) [][]point {
	if len(path) < 3 {
		return nil
	}
	speck := func(loop []point) bool { return math.Abs(Area(loop)) < 10*within*within }
	return slices.DeleteFunc(positiveLoops(jittered(slices.Clone(path), within/1e4)), speck)
}

func movedEdges(outline []point, by, within float64) (path []point) {
	step := 2 * math.Acos(1-min(1, within/math.Abs(by))/2)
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

// jittered moves each point a hair, so that no edge passes exactly through another's end.
func jittered(path []point, hair float64) []point {
	r := rand.New(rand.NewPCG(1, 1))
	for i := range path {
		path[i] = path[i].Add(point{X: r.Float64() - 0.5, Y: r.Float64() - 0.5}.Scale(hair))
	}
	return path
}

// node is a point of a closed path: a corner, or one of its two passes through a crossing.
type node struct {
	at    point
	edge  int
	share float64
	// crossing numbers it from 1, and is 0 for a corner. Past it, the winding on the left changes by gain.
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
	slices.SortStableFunc(nodes, func(a, b node) int { return cmp.Or(a.edge-b.edge, cmp.Compare(a.share, b.share)) })
	return nodes
}

// positiveLoops returns the borders of what a closed path winds round at least once.
func positiveLoops(path []point) (loops [][]point) {
	// The path's leftmost corner has nothing on its outer side.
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

package measure

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// epsilon is the cosine under which a chord counts as perpendicular to an edge, and the length that counts as 0.
const epsilon = 1e-7

// Neck is a place where an outline is narrow: a chord across its inside that no small slide of its ends would
// shorten.
type Neck struct {
	Width  float64
	Middle engine.Point
}

// Narrowest returns the width of the narrowest neck of a simple outline. A pointed tip is no neck. Where there is no
// neck, as in a triangle, it returns the least height over an edge.
func Narrowest(outline []engine.Point) float64 {
	bounds := canvas.Bounds(outline)
	longest := 0.0
	for i, p := range outline {
		longest = max(longest, outline[(i+1)%len(outline)].Sub(p).Len())
	}
	for reach := 2.01 * longest; ; reach *= 2 {
		if neck := shortestNeck(outline, reach, longest); neck.Width < reach {
			return neck.Width
		}
		if reach > bounds.W+bounds.H {
			return leastHeight(outline)
		}
	}
}

// NeckUnder returns the narrowest neck of a simple outline. If none is under limit, only the width is set, to limit.
func NeckUnder(outline []engine.Point, limit float64) Neck {
	// Long edges are cut up, so that each point has few others near it.
	longest := max(limit/2, Perimeter(outline)/float64(len(outline)))
	var even []engine.Point
	for i, p := range outline {
		next := outline[(i+1)%len(outline)]
		steps := math.Ceil(next.Sub(p).Len() / longest)
		for step := 0.0; step < steps; step++ {
			even = append(even, p.Lerp(next, step/steps))
		}
	}
	return shortestNeck(even, limit, longest)
}

// shortestNeck returns the shortest neck, or a neck as wide as reach if none is shorter.
// No edge is longer than longest.
func shortestNeck(outline []engine.Point, reach, longest float64) Neck {
	corners := make([]corner, len(outline))
	starts := newGrid(reach + longest)
	for i, p := range outline {
		corners[i] = cornerOf(outline, i)
		starts.add(p, i)
	}
	best := Neck{Width: reach}
	// The list of nearby edges is reused for consecutive corners that lie in the same square.
	var nearby []int
	var square [2]int64
	for i, from := range corners {
		if now := starts.square(from.at); i == 0 || now != square {
			square, nearby = now, nearby[:0]
			starts.near(from.at, func(j int) { nearby = append(nearby, j) })
		}
		for _, j := range nearby {
			v := outline[j].Sub(from.at)
			if v.Dot(v) > (best.Width+longest)*(best.Width+longest) {
				continue
			}
			next := j + 1
			if next == len(outline) {
				next = 0
			}
			if !mayHoldNeck(&from, v, outline[next].Sub(from.at), reach+longest) {
				continue
			}
			if width := neckTo(from, corners[j], corners[next]); width < best.Width {
				foot := from.at.Nearest(outline[j], outline[next])
				best = Neck{Width: width, Middle: from.at.Lerp(foot, 0.5)}
			}
		}
	}
	return best
}

// mayHoldNeck reports whether an edge, given by its ends as seen from a corner, may hold the other end of a neck.
// Most nearby edges lie wholly ahead of the corner, or wholly behind it. No end is further off than reach.
func mayHoldNeck(from *corner, a, b engine.Point, reach float64) bool {
	slack := 2 * epsilon * reach
	inA, inB, outA, outB := from.in.Dot(a), from.in.Dot(b), from.out.Dot(a), from.out.Dot(b)
	ahead := inA > slack && inB > slack && outA > slack && outB > slack
	behind := inA < -slack && inB < -slack && outA < -slack && outB < -slack
	return !ahead && !behind
}

// neckTo returns the width of the neck from a corner to the edge from a to b, or infinity if there is no neck.
func neckTo(from, a, b corner) float64 {
	foot := from.at.Nearest(a.at, b.at)
	width := foot.Sub(from.at).Len()
	// Inside an edge, the outline is a corner that does not turn.
	to := corner{at: foot, in: a.out, out: a.out}
	for _, end := range [2]corner{a, b} {
		if end.at.Sub(foot).Len() < epsilon {
			to = end
		}
	}
	if width < epsilon || !isNeck(from, to, foot.Sub(from.at).Scale(1/width)) {
		return math.Inf(1)
	}
	return width
}

// isNeck reports whether the chord between two corners, along a unit vector, runs
// between parallel edges that face each other, or between corners that do.
func isNeck(from, to corner, chord engine.Point) bool {
	back := chord.Scale(-1)
	leaves := func(c corner, d engine.Point) bool { return facing(c.in, d) || facing(c.out, d) }
	return (leaves(from, chord) || juts(from, chord)) && (leaves(to, back) || juts(to, back))
}

// facing reports whether d points squarely inward from an edge.
func facing(edge, d engine.Point) bool { return math.Abs(edge.Dot(d)) < epsilon && edge.Cross(d) > 0 }

// juts reports whether a corner sticks into the piece, and reaches furthest in direction d.
func juts(c corner, d engine.Point) bool {
	return c.in.Cross(c.out) < -epsilon && c.in.Dot(d) >= 0 && c.out.Dot(d) <= 0
}

func leastHeight(outline []engine.Point) float64 {
	least := math.Inf(1)
	for i := range outline {
		c := cornerOf(outline, i)
		height := 0.0
		for _, p := range outline {
			height = max(height, c.out.Cross(p.Sub(c.at)))
		}
		least = min(least, height)
	}
	return least
}

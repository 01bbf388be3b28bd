// Package polygon clips, offsets and triangulates simple polygons. An outline is a polygon's vertices: it runs
// counter-clockwise, with y up, and does not repeat its first point.
//
// A general library would do the clipping, but adds a quarter of a megabyte to the browser's download, and has no
// offsets. The tests compare this package with such a library.
package polygon

import (
	"cmp"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

type point = engine.Point

// Area returns the signed area of an outline.
func Area(outline []point) (area float64) {
	for i, p := range outline {
		area += p.Sub(outline[0]).Cross(outline[(i+1)%len(outline)].Sub(outline[0])) / 2
	}
	return area
}

// Crossing reports whether the segments ab and cd cross, and how far along each, from 0 to 1. A point that
// lies on the other segment's line counts as to its right, so a path through that point crosses just once.
func Crossing(a, b, c, d point) (alongAB, alongCD float64, crosses bool) {
	ab, cd := b.Sub(a), d.Sub(c)
	sideC, sideD := ab.Cross(c.Sub(a)), ab.Cross(d.Sub(a))
	if (sideC > 0) == (sideD > 0) {
		return 0, 0, false
	}
	sideA, sideB := cd.Cross(a.Sub(c)), cd.Cross(b.Sub(c))
	return sideA / (sideA - sideB), sideC / (sideC - sideD), (sideA > 0) != (sideB > 0)
}

// snap is the distance from a side of the box within which a point counts as lying on it. It is greater than the
// distance at which a mesh welds points, so that clipping leaves no edge too short for a mesh.
const snap = 2e-5

// Clip returns the parts of an outline that lie in a box, and whether the box cuts it.
func Clip(outline []point, box canvas.Rect) (parts [][]point, cut bool) {
	parts = [][]point{outline}
	for _, s := range []halfPlane{
		{point{X: 1}, box.X}, {point{X: -1}, -box.X - box.W}, {point{Y: 1}, box.Y}, {point{Y: -1}, -box.Y - box.H},
	} {
		var kept [][]point
		for _, part := range parts {
			kept = append(kept, s.clip(part)...)
			cut = cut || slices.ContainsFunc(part, func(p point) bool { return s.depth(p) < 0 })
		}
		parts = kept
	}
	return parts, cut
}

// halfPlane is the points p with p·inward > least.
type halfPlane struct {
	inward point
	least  float64
}

func (s halfPlane) depth(p point) float64 {
	d := p.Dot(s.inward) - s.least
	if math.Abs(d) < snap {
		return 0
	}
	return d
}

// crossing is where an outline enters or leaves a half-plane.
type crossing struct {
	at point
	// along orders the crossings on the border. It is measured slightly inside, where no two coincide.
	along   float64
	stretch int
	enters  bool
}

func (s halfPlane) crossing(in, out point) crossing {
	const epsilon = snap / 10
	high, low := s.depth(in), s.depth(out)
	at := out.Lerp(in, low/(low-high))
	at = at.Sub(s.inward.Scale(at.Dot(s.inward) - s.least))
	return crossing{at: at, along: out.Lerp(in, (low-epsilon)/(low-high)).Cross(s.inward)}
}

// clip splits an outline into the stretches that lie inside, and joins each to the next along the border.
func (s halfPlane) clip(outline []point) (parts [][]point) {
	start := slices.IndexFunc(outline, func(p point) bool { return s.depth(p) <= 0 })
	if start < 0 {
		return [][]point{outline}
	}
	var stretches [][]point
	var crossings []crossing
	for i := range outline {
		a, b := outline[(start+i)%len(outline)], outline[(start+i+1)%len(outline)]
		last := len(stretches) - 1
		switch wasIn, isIn := s.depth(a) > 0, s.depth(b) > 0; {
		case wasIn && isIn:
			stretches[last] = append(stretches[last], b)
		case isIn:
			c := s.crossing(b, a)
			c.stretch, c.enters = last+1, true
			crossings, stretches = append(crossings, c), append(stretches, []point{c.at, b})
		case wasIn:
			c := s.crossing(a, b)
			c.stretch = last
			crossings, stretches[last] = append(crossings, c), append(stretches[last], c.at)
		}
	}
	slices.SortFunc(crossings, func(a, b crossing) int { return cmp.Compare(a.along, b.along) })
	next := make([]int, len(stretches))
	for i, c := range crossings {
		if !c.enters {
			next[c.stretch] = crossings[min(i+1, len(crossings)-1)].stretch
		}
	}
	for first := range stretches {
		var part []point
		for i := first; stretches[i] != nil; i = next[i] {
			part, stretches[i] = append(part, stretches[i]...), nil
		}
		if part = withoutRepeats(part, snap/10); len(part) >= 3 {
			parts = append(parts, part)
		}
	}
	return parts
}

// withoutRepeats deletes, in place, each point that is within a distance of the point before it.
func withoutRepeats(outline []point, distance float64) []point {
	kept := outline[:0]
	for _, p := range outline {
		if len(kept) == 0 || p.Sub(kept[len(kept)-1]).Len() > distance {
			kept = append(kept, p)
		}
	}
	for len(kept) > 1 && kept[0].Sub(kept[len(kept)-1]).Len() <= distance {
		kept = kept[:len(kept)-1]
	}
	return kept
}

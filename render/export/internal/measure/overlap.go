package measure

import (
	"iter"
	"math"

	"krinkle/engine"
	"krinkle/render/internal/polygon"
)

// maxEdges is how many edges Overlapping compares before it gives up.
const maxEdges = 1 << 20

// shrinkage is how far outlines are moved inward. Pieces that only touch then stand
// apart, and the edges of overlapping pieces cross.
const shrinkage = 2e-6

type segment struct {
	a, b  engine.Point
	piece int
}

// crosses reports whether two segments cross between their ends, and are not parallel but for rounding.
func (s segment) crosses(t segment) bool {
	along, alongOther, crosses := polygon.Crossing(s.a, s.b, t.a, t.b)
	atAnEnd := min(along, alongOther) == 0 || max(along, alongOther) == 1
	return crosses && !atAnEnd && math.Abs(s.b.Sub(s.a).Cross(t.b.Sub(t.a))) > shrinkage/4
}

// Overlapping counts the pieces that overlap another piece or themselves. The pieces must all be of about one size. It
// looks only at edges that begin at a suspect point. If there are too many such edges, ok is false.
func Overlapping(outlines iter.Seq[[]engine.Point], suspect func(engine.Point) bool) (count int, ok bool) {
	var segments []segment
	middles := newGrid(1.05)
	overlapping := map[int]bool{}
	piece := 0
	for outline := range outlines {
		for i, p := range outline {
			if !suspect(p) {
				continue
			}
			if len(segments) == maxEdges {
				return 0, false
			}
			s := segment{a: inset(outline, i, piece), b: inset(outline, i+1, piece), piece: piece}
			middle := s.a.Lerp(s.b, 0.5)
			middles.near(middle, func(j int) {
				if other := segments[j]; s.crosses(other) {
					overlapping[piece] = true
					overlapping[other.piece] = true
				}
			})
			middles.add(middle, len(segments))
			segments = append(segments, s)
		}
		piece++
	}
	return len(overlapping), true
}

// inset returns vertex i of an outline whose edges are all moved inward. Each piece is also shifted by half as much, in
// a direction of its own, so that no two pieces coincide exactly.
func inset(outline []engine.Point, i, piece int) engine.Point {
	c := cornerOf(outline, i)
	inward := c.in.Add(c.out).Rotate(engine.Point{Y: 1})
	mitre := inward.Scale(1 / max(1+c.in.Dot(c.out), 1e-9))
	return c.at.Add(mitre.Scale(shrinkage)).Add(engine.Unit(float64(piece)).Scale(shrinkage / 2))
}

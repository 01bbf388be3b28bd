package plane

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
)

// A tile lies wholly in a convex shape if the corners of its convex hull do. Along a row
// each corner moves on a straight line, so the tiles that fit are one run of columns.

// hulls keeps the convex hull of each cone's tile, in the cone's frame.
type hulls struct {
	t     *edges.Tiling
	known map[*engine.Cell][]engine.Point
}

func newHulls(t *edges.Tiling) hulls { return hulls{t: t, known: map[*engine.Cell][]engine.Point{}} }

func (h hulls) of(index, row int) []engine.Point {
	cone := &h.t.Cones()[index]
	central := h.t.IsCentral(h.t.Tile(index, row, 0))
	if hull, ok := h.known[cone.Cell]; ok && !central {
		return hull
	}
	sample := 1
	if central {
		sample = 0
	}
	outline := h.t.Polyline(h.t.Tile(index, sample, 0))
	for i, p := range outline {
		outline[i] = cone.Local(p).Sub(cone.Cell.Row.Scale(float64(sample)))
	}
	hull := convexHull(outline)
	if !central {
		h.known[cone.Cell] = hull
	}
	return hull
}

func convexHull(points []engine.Point) (hull []engine.Point) {
	slices.SortFunc(points, func(a, b engine.Point) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) })
	for range 2 {
		start := len(hull)
		for _, p := range points {
			for n := len(hull); n >= start+2 && hull[n-1].Sub(hull[n-2]).Cross(p.Sub(hull[n-1])) <= 0; n-- {
				hull = hull[:n-1]
			}
			hull = append(hull, p)
		}
		slices.Reverse(points)
	}
	return hull
}

// touching is how far a tile may seem to cross a border that it only touches.
const touching = 1e-9

// Within yields the tiles of the picture that lie wholly in a box, under a camera.
func (p *Picture) Within(box canvas.Rect, camera Camera) iter.Seq[engine.Run] {
	region := camera.Region(box, 0)
	return func(yield func(engine.Run) bool) {
		hulls := newHulls(p.shaped)
		for run := range p.cutToPatch(p.Tiling.Region(region)) {
			cone := &p.Tiling.Cones()[run.Cone]
			first, last := float64(run.First), float64(run.Last)
			for i, a := range region {
				inward := region[(i+1)%len(region)].Sub(a).Rotate(engine.Point{Y: -1})
				inward = engine.Point{X: inward.Dot(cone.X), Y: inward.Dot(cone.Y)}.Scale(1 / inward.Len())
				room := math.Inf(1)
				for _, corner := range hulls.of(run.Cone, run.Row) {
					room = min(room, corner.Dot(inward))
				}
				room += cone.Cell.Row.Scale(float64(run.Row)).Sub(cone.Local(a)).Dot(inward) + touching
				// Each column adds gain to the room.
				if gain := inward.Y * cone.Cell.Height; gain >= 0 {
					first = max(first, math.Ceil(-room/max(gain, 1e-300)))
				} else {
					last = min(last, math.Floor(-room/gain))
				}
			}
			if first <= last && !yield(engine.Run{Cone: run.Cone, Row: run.Row, First: int(first), Last: int(last)}) {
				return
			}
		}
	}
}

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

// hullCache holds the convex hull of each cell's tile, in the frame of its cone.
type hullCache map[*engine.Cell][]engine.Point

// of returns the convex hull of the tiles in a row of a cone.
func (h hullCache) of(t *edges.Tiling, index, row int) []engine.Point {
	cone := &t.Cones()[index]
	hullIn := func(row int) []engine.Point {
		outline := t.Polyline(t.Tile(index, row, 0))
		for i, p := range outline {
			outline[i] = cone.Local(p).Sub(cone.Cell.Row.Scale(float64(row)))
		}
		return convexHull(outline)
	}
	if t.IsCentral(t.Tile(index, row, 0)) {
		return hullIn(0)
	}
	if h[cone.Cell] == nil {
		h[cone.Cell] = hullIn(1)
	}
	return h[cone.Cell]
}

// convexHull returns the convex hull of points, by Andrew's monotone chain. It reorders the points.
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
		hulls := hullCache{}
		for run := range p.cutToPatch(p.Tiling.Region(region)) {
			cone := &p.Tiling.Cones()[run.Cone]
			first, last := float64(run.First), float64(run.Last)
			for i, a := range region {
				inward := region[(i+1)%len(region)].Sub(a).Rotate(engine.Point{Y: -1})
				inward = engine.Point{X: inward.Dot(cone.X), Y: inward.Dot(cone.Y)}.Scale(1 / inward.Len())
				depth := math.Inf(1)
				for _, corner := range hulls.of(p.shaped, run.Cone, run.Row) {
					depth = min(depth, corner.Dot(inward))
				}
				depth += cone.Cell.Row.Scale(float64(run.Row)).Sub(cone.Local(a)).Dot(inward) + touching
				// The tile fits where its depth inside this side of the box is positive. Each column adds gain to the depth.
				if gain := inward.Y * cone.Cell.Height; gain >= 0 {
					first = max(first, math.Ceil(-depth/max(gain, 1e-300)))
				} else {
					last = min(last, math.Floor(-depth/gain))
				}
			}
			if first <= last && !yield(engine.Run{Cone: run.Cone, Row: run.Row, First: int(first), Last: int(last)}) {
				return
			}
		}
	}
}

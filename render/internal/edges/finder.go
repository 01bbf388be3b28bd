package edges

import (
	"math"

	"krinkle/engine"
)

// finder looks for the shaped tile under a point. It finds the straight tile, and then crosses each edge whose curve
// puts the point in the neighbouring tile.
type finder struct {
	*engine.Locator
	t  *Tiling
	at point
}

// maxCrossings bounds a search where tiles overlap in a seam.
const maxCrossings = 8

// epsilon is a distance from an edge that is tiny, but greater than any rounding error.
const epsilon = 1e-6

// TileAt returns the shaped tile under a point.
func (t *Tiling) TileAt(p point) (engine.Tile, bool) {
	if t.Curve.Straight() {
		return t.Tiling.TileAt(p)
	}
	if t.Curve.Beyond > 0 || t.LongestEdge() > 1 {
		return t.searchNearby(p)
	}
	f := finder{Locator: t.Locator(), t: t, at: p}
	if !f.find() {
		return engine.Tile{}, false
	}
	return t.Tile(f.Spot.Cone, f.Spot.Row, f.Spot.Column), true
}

// find moves the locator to the shaped tile under the point, and reports whether there is such a tile.
func (f *finder) find() bool {
	if f.Find(f.at) {
		return f.follow(true)
	}
	// A tile may reach into a hub or a gap.
	const around = 12
	for i := range around {
		if f.visit(engine.Unit(2*math.Pi*float64(i)/around).Scale(0.52)) && f.follow(false) {
			return true
		}
	}
	return false
}

// searchNearby finds the tile under a point by trying each tile nearby. A curve that leaves its
// edge's disc can reach past the next tile, where a finder would not follow it.
func (t *Tiling) searchNearby(p point) (engine.Tile, bool) {
	var around []point
	for corner := range 4 {
		around = append(around, p.Add(engine.Unit(float64(corner)*math.Pi/2).Scale(1.5*t.Bulge())))
	}
	for tile := range t.Tiles(t.Region(around)) {
		if outline := t.Polyline(tile); under(append(outline, outline[0]), p) {
			return tile, true
		}
	}
	return engine.Tile{}, false
}

// visit goes to the straight tile that lies a step from the point, and measures the point from it.
func (f *finder) visit(step point) bool {
	if !f.Find(f.at.Add(step)) {
		return false
	}
	f.Shift(step.Scale(-1))
	return true
}

// follow goes from tile to tile until one contains the point. inStraight says whether the first tile would contain it
// without its curves.
func (f *finder) follow(inStraight bool) bool {
	first, visits := f.Spot, 0
	for range maxCrossings {
		// Where the areas of two curves overlap, the search can come back to its start.
		atFirst, tried := f.Spot.Cone == first.Cone && f.Spot.Row == first.Row && f.Spot.Column == first.Column, 0
		if atFirst {
			tried = visits
			visits++
		}
		inside, exits := f.contains(inStraight && atFirst)
		if inside || exits == nil {
			return inside
		}
		cone, step := &f.t.Cones()[f.Spot.Cone], exits[min(tried, len(exits)-1)].Sub(f.Spot.Local)
		if !f.visit(cone.X.Scale(step.X).Add(cone.Y.Scale(step.Y))) {
			return false
		}
	}
	return true
}

// contains reports whether the current shaped tile contains the point, given whether the straight tile does. Each
// curve adds the area between it and its edge to the tile, or takes that area away. The exits are points just beyond
// the edges whose curves took the point away.
func (f *finder) contains(inStraight bool) (inside bool, exits []point) {
	count := 0
	if inStraight {
		count = 1
	}
	cone, outline := &f.t.Cones()[f.Spot.Cone], f.t.OutlineOf(f.Spot.Cone, f.Spot.Row).Whole
	toLeft := point{Y: cone.X.Cross(cone.Y)} // the frame may be mirrored
	for i, way := range outline.Ways {
		start, end, oriented := way.Orient(outline.Corners[i], outline.Corners[i+1])
		step := end.Sub(start)
		left, v := step.Rotate(toLeft), f.Spot.Local.Sub(start)
		if v.Dot(v.Sub(step)) >= 0 {
			continue // outside the edge's disc
		}
		own := point{X: v.Dot(step), Y: v.Dot(left)}.Scale(1 / step.Dot(step))
		forward := way != Backward
		within := (own.Y > 0) == forward
		if math.Abs(own.Y)*step.Len() < epsilon/2 {
			within = inStraight
		}
		switch shaped := under(f.t.Curve.flatten(oriented, Fine), own) != forward; {
		case shaped && !within:
			count++
		case within && !shaped:
			count--
			outward := left.Scale(epsilon / step.Len())
			if forward {
				outward = outward.Scale(-1)
			}
			exits = append(exits, start.Add(step.Scale(0.5)).Add(outward))
		}
	}
	return count > 0, exits
}

// under reports whether a ray upward from p crosses a polyline an odd number of times.
func under(line []point, p point) (odd bool) {
	for i, b := range line[1:] {
		a := line[i]
		if (a.X > p.X) != (b.X > p.X) && a.Y+(b.Y-a.Y)*(p.X-a.X)/(b.X-a.X) > p.Y {
			odd = !odd
		}
	}
	return odd
}

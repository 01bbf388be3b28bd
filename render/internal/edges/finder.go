package edges

import (
	"math"

	"krinkle/engine"
)

// finder looks for the shaped tile under a point. It finds the straight tile, and then
// crosses each edge whose curve has given the point away.
type finder struct {
	*engine.Locator
	t  *Tiling
	at point
}

// mostCrossings bounds a search where tiles overlap in a seam.
const mostCrossings = 8

// aside is a step off an edge that rounding cannot undo.
const aside = 1e-6

// TileAt returns the shaped tile under a point.
func (t *Tiling) TileAt(p point) (engine.Tile, bool) {
	if t.Curve.Straight() {
		return t.Tiling.TileAt(p)
	}
	if t.Curve.Beyond > 0 || t.LongestEdge() > 1 {
		return t.among(p)
	}
	f := finder{Locator: t.Locator(), t: t, at: p}
	if !f.find() {
		return engine.Tile{}, false
	}
	return t.Tile(f.Spot.Cone, f.Spot.Row, f.Spot.Column), true
}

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

// among finds the tile under a point by trying each that lies near. A curve that leaves the
// disc on its edge can reach past the next tile, where the finder would not follow it.
func (t *Tiling) among(p point) (engine.Tile, bool) {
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

// follow goes from tile to tile until one holds the point. Straight says whether the
// first would, without its curves.
func (f *finder) follow(straight bool) bool {
	first, visits := f.Spot, 0
	for range mostCrossings {
		// Where curves lie in one another's way, the search can come back to its start.
		atFirst, tried := f.Spot.Cone == first.Cone && f.Spot.Row == first.Row && f.Spot.Column == first.Column, 0
		if atFirst {
			tried = visits
			visits++
		}
		inside, exits := f.holds(straight && atFirst)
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

// holds reports whether the shaped tile holds the point, given whether the straight one
// does. Each curve gives the tile what lies between it and its edge, or takes that away.
// The exits lie just beyond the edges that took the point.
func (f *finder) holds(straight bool) (inside bool, exits []point) {
	count := 0
	if straight {
		count = 1
	}
	cone, outline := &f.t.Cones()[f.Spot.Cone], f.t.OutlineOf(f.Spot.Cone, f.Spot.Row).Whole
	toLeft := point{Y: cone.X.Cross(cone.Y)} // the frame may be mirrored
	for i, way := range outline.Ways {
		start, step := outline.edge(i)
		left, v := step.Rotate(toLeft), f.Spot.Local.Sub(start)
		if v.Dot(v.Sub(step)) >= 0 {
			continue // outside the disc on the edge
		}
		own := point{X: v.Dot(step), Y: v.Dot(left)}.Scale(1 / step.Dot(step))
		forward := way != Backward
		within := (own.Y > 0) == forward
		if math.Abs(own.Y)*step.Len() < aside/2 {
			within = straight
		}
		switch shaped := under(f.t.Curve.line(way == Central), own) != forward; {
		case shaped && !within:
			count++
		case within && !shaped:
			count--
			outward := left.Scale(aside / step.Len())
			if forward {
				outward = outward.Scale(-1)
			}
			exits = append(exits, start.Add(step.Scale(0.5)).Add(outward))
		}
	}
	return count > 0, exits
}

// under reports whether a ray upward from p crosses a line an odd number of times.
func under(line []point, p point) (odd bool) {
	for i, b := range line[1:] {
		a := line[i]
		if (a.X > p.X) != (b.X > p.X) && a.Y+(b.Y-a.Y)*(p.X-a.X)/(b.X-a.X) > p.Y {
			odd = !odd
		}
	}
	return odd
}

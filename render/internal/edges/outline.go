package edges

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// Side is consecutive edges of an outline, in the frame of its cone, with the tile on their left.
type Side struct {
	Corners []point
	// Ways holds the way of each edge, or is nil if the curve is straight.
	Ways []Way
}

// Outline is the outline of a cone's tiles, split into sides. It must not be changed.
//
//	      roof
//	   ╱‾‾╲__╱‾‾╲     The tiles of a row are stacked: a tile's floor, moved up by one
//	end          end  column, is its roof. If the tiles are not stacked so, the floor
//	   ╲‾‾╲__╱‾‾╱     has no edges, and the first end is the whole outline.
//	      floor
type Outline struct {
	// Whole ends at its first corner again.
	Whole Side
	Floor Side
	Ends  [2]Side
	// Joint is the corner of the second end at which two tiles of the row before meet. Up to that corner, the end lies on
	// the first end of the tile in the same column, and after it on that of the tile one column lower. Joint is 0 if the
	// rows do not meet so.
	Joint int
	// Bounds holds every corner.
	Bounds canvas.Rect
	// Sag is how far a corner of the floor can lie from where it would be if the floor were straight, and evenly divided.
	Sag float64
}

// OutlineOf returns the outline of the tiles in a row of a cone. It is safe for concurrent use.
func (t *Tiling) OutlineOf(cone, row int) *Outline {
	shared := t.cellOutline(cone)
	if t.centralOf(cone, row) < 0 {
		return shared
	}
	whole := Side{Corners: shared.Whole.Corners, Ways: t.findWays(cone, row)}
	return &Outline{Whole: whole, Ends: [2]Side{whole}, Bounds: shared.Bounds}
}

func (t *Tiling) findWays(cone, row int) []Way {
	ways := WaysIn(t.Layout(), t.Cones()[cone].Cell.Part())
	if edge := t.centralOf(cone, row); edge >= 0 {
		ways[edge] = Central
	}
	return ways
}

// cellOutline returns the outline that the tiles of a cone's cell share, apart from a central tile.
func (t *Tiling) cellOutline(index int) *Outline {
	cone := &t.Cones()[index]
	t.mu.Lock()
	defer t.mu.Unlock()
	if known := t.outlines[cone.Cell]; known != nil {
		return known
	}
	// It is measured in the cell's first cone, so that its rounding does not depend on which core asks first.
	index = slices.IndexFunc(t.Cones(), func(c engine.Cone) bool { return c.Cell == cone.Cell })
	cone = &t.Cones()[index]
	corners := t.AppendOutline(nil, t.Tile(index, 0, 0))
	for i, p := range corners {
		corners[i] = cone.Local(p)
	}
	whole := Side{Corners: append(corners, corners[0])}
	if !t.Curve.Straight() {
		whole.Ways = WaysIn(t.Layout(), cone.Cell.Part())
	}
	n := len(corners)
	o := &Outline{Whole: whole, Ends: [2]Side{whole}, Bounds: canvas.Bounds(corners)}
	if floor, roof, count := findFloor(corners, cone.Cell.Height); count > 0 {
		o.Floor = whole.around(floor, count)
		o.Sag = sag(o.Floor.Corners)
		o.Ends[0] = whole.around((floor+count)%n, (2*n+roof-floor-count)%n)
		o.Ends[1] = whole.around((roof+count)%n, (2*n+floor-roof-count)%n)
		o.Joint = findJoint(o.Ends, cone.Cell)
	}
	t.outlines[cone.Cell] = o
	return o
}

func sag(corners []point) float64 {
	last := len(corners) - 1
	step, squared := corners[last].Sub(corners[0]).Scale(1/float64(last)), 0.0
	for i, p := range corners {
		if off := p.Sub(corners[0]).Sub(step.Scale(float64(i))); off.Dot(off) > squared {
			squared = off.Dot(off)
		}
	}
	return math.Sqrt(squared)
}

// Slice returns count edges of the side, from its edge first on.
func (s Side) Slice(first, count int) Side {
	s.Corners = s.Corners[first : first+count+1]
	if s.Ways != nil {
		s.Ways = s.Ways[first : first+count]
	}
	return s
}

// around is like [Side.Slice] for a whole outline, and may go on past its first corner.
func (s Side) around(first, count int) Side {
	beyond := first + count - (len(s.Corners) - 1)
	if beyond <= 0 {
		return s.Slice(first, count)
	}
	wrapped := Side{Corners: slices.Concat(s.Corners[first:], s.Corners[1:beyond+1])}
	if s.Ways != nil {
		wrapped.Ways = slices.Concat(s.Ways[first:], s.Ways[:beyond])
	}
	return wrapped
}

// findFloor returns the indices of the first edges of an outline's floor and roof, and how many edges each has.
func findFloor(corners []point, height float64) (floor, roof, count int) {
	const tries = 16
	n := len(corners)
	under := func(low, high point) bool { return same(low.Add(point{Y: height}), high) }
	matches := func(low, high int) bool { return under(corners[(low+n)%n], corners[(high+n)%n]) }
	for try := 0; try < n; try += 1 + n/tries {
		low := (try + n/4) % n
		high := slices.IndexFunc(corners, func(p point) bool { return under(corners[low], p) })
		if high < 0 {
			continue
		}
		back, ahead := 0, 0
		for 2*back+2 <= n && matches(low-back-1, high+back+1) {
			back++
		}
		for 2*(back+ahead)+2 <= n && matches(low+ahead+1, high-ahead-1) {
			ahead++
		}
		if back+ahead > 0 {
			return (low - back + n) % n, (high - ahead + n) % n, back + ahead
		}
	}
	return 0, 0, 0
}

// findJoint returns the Joint of an outline with these ends.
func findJoint(ends [2]Side, cell *engine.Cell) int {
	outer, inner := ends[0].Corners, ends[1].Corners
	joint := slices.IndexFunc(inner, func(p point) bool { return same(p.Add(cell.Row), outer[0]) })
	if joint < 1 || len(outer) != len(inner) {
		return 0
	}
	for i, p := range outer {
		across, by := joint-i, cell.Row
		if across < 0 {
			across, by = across+len(inner)-1, by.Add(point{Y: cell.Height})
		}
		if !same(inner[across].Add(by), p) {
			return 0
		}
	}
	return joint
}

// same reports whether two corners differ only by rounding.
func same(a, b point) bool {
	const rounding = 1e-9
	return math.Abs(a.X-b.X) < rounding && math.Abs(a.Y-b.Y) < rounding
}

// Thickness returns the thickness of a cell's tile, measured across its length.
func Thickness(cell *engine.Cell) float64 {
	return min(cell.Height*cell.Row.X/cell.Row.Len(), cell.Row.X)
}

package edges

import (
	"math"
	"slices"
	"sync"

	"krinkle/engine"
)

// Side is a stretch of an outline, in the frame of its cone, with the tile on its left.
type Side struct {
	Corners []point
	// Ways has one for each edge, or is nil if the curve is straight.
	Ways []Way
}

// Outline is that of a cone's tile. It must not be changed.
//
//	   ╱‾‾╲__╱‾‾╲     The tiles of a row stand on one another: the floor of each,
//	end          end  one column up, is its roof. If they do not, the floor has no
//	   ╲‾‾╲__╱‾‾╱     edges, and the first end is all of the outline.
//	      floor
type Outline struct {
	// Whole ends at its first corner again.
	Whole Side
	Floor Side
	Ends  [2]Side
}

// outlines keeps the outline of each cell that has been asked for.
type outlines struct {
	sync.Mutex
	known map[*engine.Cell]*Outline
}

// OutlineOf returns that of the tiles in a row of a cone. It is safe for concurrent use.
func (t *Tiling) OutlineOf(cone, row int) *Outline {
	usual := t.usualOutline(cone)
	if t.centralOf(cone, row) < 0 {
		return usual
	}
	whole := Side{Corners: usual.Whole.Corners, Ways: t.findWays(cone, row)}
	return &Outline{Whole: whole, Ends: [2]Side{whole}}
}

func (t *Tiling) findWays(cone, row int) []Way {
	ways := WaysIn(t.Layout(), t.Cones()[cone].Cell.Part())
	if edge := t.centralOf(cone, row); edge >= 0 {
		ways[edge] = Central
	}
	return ways
}

func (t *Tiling) usualOutline(index int) *Outline {
	cone := &t.Cones()[index]
	t.outlines.Lock()
	defer t.outlines.Unlock()
	if known := t.outlines.known[cone.Cell]; known != nil {
		return known
	}
	// It is measured in the cell's first cone, so that its rounding does not depend on which core asks first.
	index = slices.IndexFunc(t.Cones(), func(c engine.Cone) bool { return c.Cell == cone.Cell })
	cone = &t.Cones()[index]
	corners := t.AppendOutline(nil, t.Tile(index, 0, 0))
	for i, p := range corners {
		corners[i] = cone.Local(p)
	}
	// Twice round, so that any stretch is a slice.
	twice := Side{Corners: slices.Concat(corners, corners, corners[:1])}
	if !t.Curve.Straight() {
		twice.Ways = slices.Repeat(WaysIn(t.Layout(), cone.Cell.Part()), 2)
	}
	n := len(corners)
	o := &Outline{Whole: twice.stretch(0, n)}
	o.Ends[0] = o.Whole
	if floor, roof, count := findFloor(corners, cone.Cell.Height); count > 0 {
		o.Floor = twice.stretch(floor, count)
		o.Ends[0] = twice.stretch((floor+count)%n, (2*n+roof-floor-count)%n)
		o.Ends[1] = twice.stretch((roof+count)%n, (2*n+floor-roof-count)%n)
	}
	t.outlines.known[cone.Cell] = o
	return o
}

func (s Side) stretch(first, count int) Side {
	s.Corners = s.Corners[first : first+count+1]
	if s.Ways != nil {
		s.Ways = s.Ways[first : first+count]
	}
	return s
}

// findFloor returns the first edges of a floor and of a roof, and how many each has.
func findFloor(corners []point, height float64) (floor, roof, count int) {
	const tries, rounding = 16, 1e-9
	n := len(corners)
	under := func(low, high point) bool {
		return math.Abs(low.X-high.X) < rounding && math.Abs(low.Y+height-high.Y) < rounding
	}
	matches := func(low, high int) bool { return under(corners[(low+n)%n], corners[(high+n)%n]) }
	for try := 0; try < n; try += 1 + n/tries {
		low := (try + n/4) % n
		high := slices.IndexFunc(corners, func(p point) bool { return under(corners[low], p) })
		if high < 0 {
			continue
		}
		back, on := 0, 0
		for 2*back+2 <= n && matches(low-back-1, high+back+1) {
			back++
		}
		for 2*(back+on)+2 <= n && matches(low+on+1, high-on-1) {
			on++
		}
		if back+on > 0 {
			return (low - back + n) % n, (high - on + n) % n, back + on
		}
	}
	return 0, 0, 0
}

// edge returns the start of one of a side's edges, and the step along it, in the edge's own direction.
func (s Side) edge(i int) (start, step point) {
	a, b := s.Corners[i], s.Corners[i+1]
	if s.Ways[i] == Backward {
		return b, a.Sub(b)
	}
	return a, b.Sub(a)
}

// Thickness returns that of a cell's tile, across its length.
func Thickness(cell *engine.Cell) float64 {
	return min(cell.Height*cell.Row.X/cell.Row.Len(), cell.Row.X)
}

// Between returns the side from one of its corners to a later one.
func (s Side) Between(from, to int) Side { return s.stretch(from, to-from) }

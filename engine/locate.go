package engine

import (
	"math"
	"sort"
)

// Spot is the result of point location: the tile under a point, and the point's place in that tile.
type Spot struct {
	Cone, Row, Column int
	// Local is the point relative to the tile's P, in the frame of the cone.
	Local Point
	// Across is the column as a real number: Column plus a fraction of a column.
	Across float64
	// Overlap is set where, in the seam of a tiling that is not closed, a later
	// wedge covers the point too.
	Overlap bool

	span int
}

// Locator finds tiles, fastest when each point is near the previous point. It is
// not safe for concurrent use.
type Locator struct {
	// Spot is the result of the last Find. Its Cone is where the next Find starts,
	// and may be set to any guess.
	Spot Spot
	t    *Tiling
	// next caches the cone that lay beyond each side of a cone. In row 0 that neighbour
	// can be far off in number, since the wedges between have not yet begun.
	next *[512]int32
}

// Locator returns a new locator.
func (t *Tiling) Locator() *Locator { return &Locator{t: t, next: new([512]int32)} }

// TileAt returns the tile under p, in time logarithmic in k. On an edge it is
// one of the tiles that meet there. There is none in a gap.
func (t *Tiling) TileAt(p Point) (Tile, bool) {
	l := Locator{t: t}
	if !l.Find(p) {
		return Tile{}, false
	}
	return t.Tile(l.Spot.Cone, l.Spot.Row, l.Spot.Column), true
}

// Find sets l.Spot to the place of p, and reports whether a tile is there.
func (l *Locator) Find(p Point) bool {
	t := l.t
	if !t.locatable || !(p.Dot(p) < 1e28) {
		return false
	}
	l.Spot.Overlap = false
	found, exit := l.walk(p)
	if found && (t.closed || !l.inSeam(p)) || l.search(p) {
		if exit != nil {
			*exit = int32(l.Spot.Cone)
		}
		return true
	}
	if t.Hub() != nil && t.inHub(p.Sub(t.center)) {
		return false
	}
	// Rounding can put a point of a boundary outside both cones: step off it.
	for step := 1e-10 + 1e-15*p.Len(); t.closed && step < 1; step *= 4 {
		if l.search(p.Add(Point{0.8 * step, 0.61 * step})) {
			return true
		}
	}
	return false
}

// try looks p up in the lattice of one cone, and reports whether the tile found
// belongs to the cone.
func (l *Locator) try(cone int, p Point) bool {
	c, s := &l.t.cones[cone], &l.Spot
	if c.Cell.flat {
		s.Cone, s.Row, s.Across = cone, 0, 1
		return false
	}
	q := c.Local(p)
	s.Cone, s.Across = cone, c.Cell.find(q.X, q.Y, s)
	return s.Column >= 0 && s.Column <= s.Row || l.t.layout.Periodic
}

// walk looks for p by stepping from the cone that was found last. Each miss shows how many columns lie between p and
// the cone, and so about how many cones to step. If the first miss is at row 0 or before, exit is the entry of l.next
// in which the caller should store the cone that is found in the end.
func (l *Locator) walk(p Point) (found bool, exit *int32) {
	s, cones := &l.Spot, l.t.cones
	cone := s.Cone
	for try := range 4 {
		if cone < 0 || cone >= len(cones) {
			cone = mod(cone, len(cones))
		}
		if l.try(cone, p) {
			return true, exit
		}
		step := floor(s.Across / float64(max(s.Row, 0)+1))
		if step == 0 {
			step = 1
		}
		if c := &cones[cone]; c.X.Cross(c.Y) < 0 {
			step = -step
		}
		if l.t.deformation != nil {
			step = l.t.stepToTiles(cone, step)
		}
		if try == 0 && s.Row <= 0 && l.next != nil {
			exit = &l.next[(2*cone+max(0, min(step, 1)))%len(l.next)]
			if l.try(int(*exit), p) {
				return true, nil
			}
		}
		cone += step
	}
	return false, exit
}

// stepToTiles returns the step from a cone to the nearest cone on the given side that has tiles. In a morph the cones
// differ so much in width that a miss tells only on which side the point lies, and not how far.
func (t *Tiling) stepToTiles(cone, side int) int {
	side = max(-1, min(1, side))
	step := side
	for t.cones[mod(cone+step, len(t.cones))].Cell.flat {
		step += side
	}
	return step
}

// pastFront reports whether p lies counter-clockwise of the front that the cone marks.
func (c *Cone) pastFront(p Point) bool {
	var s Spot
	q := c.Local(p)
	return c.Cell.find(q.X, q.Y, &s) >= 0
}

// inSeam reports whether another wedge may cover p besides the wedge that was found.
func (l *Locator) inSeam(p Point) bool {
	t := l.t
	size, halves := len(t.fronts[0])-1, len(t.fronts)
	wedge, k := t.cones[l.Spot.Cone].Wedge, t.layout.Fraction.K
	other := t.fronts[(wedge/size+1)%halves]
	i, ahead := wedge%size, func(c *Cone) bool { return p.Dot(c.X) >= -1 }
	return i >= size-k-1 && ahead(&other[0]) && other[0].pastFront(p) ||
		i <= k+1 && ahead(&other[size]) && !other[size].pastFront(p)
}

// ToEdge returns the vector from the point last found to the nearest point of
// its tile's outline, if that is within reach. A reach of more than an edge
// length may miss a nearer edge.
func (l *Locator) ToEdge(reach float64) (Point, bool) {
	c := &l.t.cones[l.Spot.Cone]
	v, square := c.Cell.toEdge(l.Spot.Local, l.Spot.span, reach)
	return c.X.Scale(v.X).Add(c.Y.Scale(v.Y)), square < reach*reach
}

// Shift moves the point last found by v. The point keeps its tile even if it moves out of that tile, and ToEdge then
// measures to the tile's outline from outside.
func (l *Locator) Shift(v Point) {
	s, c := &l.Spot, &l.t.cones[l.Spot.Cone]
	s.Local = s.Local.Add(Point{v.Dot(c.X), v.Dot(c.Y)})
	if c.Cell.slabs == nil {
		s.span = c.Cell.spanAt(s.Local.X)
	}
}

// Along returns how far along its row the point last found lies, by edge
// count: 0 where the row begins and 1 where the next does.
func (l *Locator) Along() float64 {
	cell := l.t.cones[l.Spot.Cone].Cell
	if cell.slabs != nil {
		return l.Spot.Local.X * cell.perRow
	}
	s, along := &cell.spans[l.Spot.span], float64(l.Spot.span)
	if s.low.X > minSpanWidth {
		along += (l.Spot.Local.X - s.X) / s.low.X
	}
	if l.t.parts > 1 {
		return (along - 1) / float64(len(cell.spans)-2)
	}
	return along / float64(len(cell.spans)-1)
}

// tryWedge looks p up in each cone of a wedge.
func (l *Locator) tryWedge(wedge int, p Point) bool {
	first := wedge * l.t.parts
	return l.try(first, p) || l.try(first+l.t.parts-1, p)
}

// search finds p with no guess to start from. It tries each sector, and both turns of a
// spiral that overlaps itself, and keeps the earliest wedge that holds p.
func (l *Locator) search(p Point) bool {
	t := l.t
	if t.Hub() != nil {
		return l.searchRoundHub(p)
	}
	if t.layout.narrow() && p.Len() < narrowReach {
		return l.searchAll(p)
	}
	var first Spot
	found := false
	for sector, fronts := range t.fronts {
		q := p
		if sector == 1 {
			q = t.origins[1].Sub(p)
		}
		for winding := range 2 {
			wedge, ok := t.bisect(fronts, p, t.directionOf(q, winding))
			if !ok || !l.tryWedge(wedge, p) {
				continue
			}
			if t.closed {
				return true
			}
			if found {
				first.Overlap = true
			} else {
				first, found = l.Spot, true
			}
		}
	}
	if found {
		l.Spot = first
	}
	return found
}

// narrowReach is the distance from the centre within which a wedge of a narrow layout (n < 2k) can reach round to the
// far side of the centre. Within that distance, a search tries every wedge.
const narrowReach = 3

// searchAll tries every wedge, and keeps the earliest that holds p.
func (l *Locator) searchAll(p Point) bool {
	var held []Spot
	for wedge := range l.t.Wedges() {
		if l.tryWedge(wedge, p) {
			held = append(held, l.Spot)
		}
	}
	if held != nil {
		l.Spot = held[0]
		l.Spot.Overlap = len(held) > 1 && !l.t.closed
	}
	return held != nil
}

// directionOf returns the last direction at or before the angle of v, counted on by a number of whole turns.
func (t *Tiling) directionOf(v Point, winding int) int {
	turns := math.Atan2(v.Y, v.X) / fullTurn
	if t.deformation == nil {
		return floor((turns - math.Floor(turns) + float64(winding)) * t.layout.N)
	}
	turns -= math.Floor(turns - t.angle(0)/fullTurn)
	n := t.deformation.n
	return winding*n + sort.Search(n, func(d int) bool { return t.angle(d) > turns*fullTurn }) - 1
}

// bisect finds the wedge between whose fronts p lies, given the direction of p
// from the sector's origin. Front i takes only directions i to i + k − 1, which leaves
// k + 1 candidates.
func (t *Tiling) bisect(fronts []Cone, p Point, direction int) (wedge int, ok bool) {
	size := len(fronts) - 1
	low, high := direction-t.layout.Fraction.K, direction+1
	if low >= size || low < 0 && !fronts[0].pastFront(p) || high > size && fronts[size].pastFront(p) {
		return 0, false
	}
	for low, high = max(low, 0), min(high, size); high-low > 1; {
		if mid := (low + high) / 2; fronts[mid].pastFront(p) {
			low = mid
		} else {
			high = mid
		}
	}
	return fronts[low].Wedge, true
}

// searchRoundHub bisects among all wedges. Their fronts begin at the hub's corners, so
// the direction of p is known only to within the angle that the hub subtends at p.
func (l *Locator) searchRoundHub(p Point) bool {
	t := l.t
	v := p.Sub(t.center)
	if t.inHub(v) {
		return false
	}
	n, w := t.Wedges(), t.closure.wedges
	direction := t.directionOf(v, 0)
	uncertainty := ceil(math.Asin(min(1, t.center.Len()/v.Len())) / fullTurn * t.layout.N)
	low, high := direction-t.layout.Fraction.K-uncertainty, direction+uncertainty+1
	passed := sort.Search(high-low, func(i int) bool {
		wedge := mod(low+i+1, n)
		return !t.fronts[wedge/w][wedge%w].pastFront(p)
	})
	if l.tryWedge(mod(low+passed, n), p) {
		return true
	}
	// Close to the hub the candidates span over half a turn, and bisection can mislead.
	for wedge := low; wedge < high; wedge++ {
		if l.tryWedge(mod(wedge, n), p) {
			return true
		}
	}
	return t.layout.narrow() && l.searchAll(p)
}

package engine

import (
	"math"
	"sort"
)

// tryWedge looks p up in each cone of a wedge.
func (l *Locator) tryWedge(wedge int, p Point) bool {
	first := wedge * l.t.parts
	return l.try(first, p) || l.try(first+l.t.parts-1, p)
}

// search finds p with no guess to start from. It tries each sector, and both sheets of a
// spiral that overlaps itself, and keeps the earliest wedge that holds p.
func (l *Locator) search(p Point) bool {
	t := l.t
	if t.Hub() != nil {
		return l.searchRoundHub(p)
	}
	if t.layout.narrow() && p.Len() < tangled {
		return l.searchAll(p)
	}
	var first Spot
	found := false
	for sector, fronts := range t.fronts {
		q := p
		if sector == 1 {
			q = t.origins[1].Sub(p)
		}
		for sheet := range 2 {
			wedge, ok := t.bisect(fronts, p, t.directionOf(q, sheet))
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

// tangled is the distance from the centre within which narrow wedges reach round behind it.
const tangled = 3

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

// directionOf returns the last direction that a vector has passed, some whole turns on.
func (t *Tiling) directionOf(v Point, sheet int) int {
	turns := math.Atan2(v.Y, v.X) / fullTurn
	if t.morph == nil {
		return floor((turns - math.Floor(turns) + float64(sheet)) * t.layout.N)
	}
	turns -= math.Floor(turns - t.angle(0)/fullTurn)
	n := t.morph.n
	return sheet*n + sort.Search(n, func(d int) bool { return t.angle(d) > turns*fullTurn }) - 1
}

// bisect finds the wedge between whose fronts p lies, given the direction of p
// from the sector's origin. Front i takes only directions i to i + k − 1, which leaves
// k + 1 candidates.
func (t *Tiling) bisect(fronts []Cone, p Point, direction int) (wedge int, ok bool) {
	size := len(fronts) - 1
	low, high := direction-t.layout.Fraction.K, direction+1
	if low >= size || low < 0 && !fronts[0].beyond(p) || high > size && fronts[size].beyond(p) {
		return 0, false
	}
	for low, high = max(low, 0), min(high, size); high-low > 1; {
		if mid := (low + high) / 2; fronts[mid].beyond(p) {
			low = mid
		} else {
			high = mid
		}
	}
	return fronts[low].Wedge, true
}

// searchRoundHub bisects among all wedges. Their fronts begin at the hub's corners, so
// the direction of p is known only as well as the angle that the hub takes from p.
func (l *Locator) searchRoundHub(p Point) bool {
	t := l.t
	v := p.Sub(t.center)
	if t.inHub(v) {
		return false
	}
	n, w := t.Wedges(), t.closure.wedges
	direction := t.directionOf(v, 0)
	doubt := ceil(math.Asin(min(1, t.center.Len()/v.Len())) / fullTurn * t.layout.N)
	low, high := direction-t.layout.Fraction.K-doubt, direction+doubt+1
	passed := sort.Search(high-low, func(i int) bool {
		wedge := mod(low+i+1, n)
		return !t.fronts[wedge/w][wedge%w].beyond(p)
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

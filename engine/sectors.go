package engine

import (
	"fmt"
	"math"
	"strings"
)

// closure says how the wedges close up: as equal sectors, each a rotated copy of the first. If a sector has w wedges,
// front w is a rotated copy of front 0 that begins w·k₁ mod k edges earlier. So the sectors fit if each is moved along
// those edges. The moves form the sides of the hub.
//
// Imura's plain tiling has no shift, and his offset tiling is two sectors with shift −1. The other closures are
// derived here.
type closure struct {
	sectors, wedges int
	shift           int // −1, 0 or 1
}

// shift returns the number of edges by which a sector with the given number of wedges is moved. It is ok only if
// that is −1, 0 or 1.
func (f Fraction) shift(wedges int) (shift int, ok bool) {
	switch edges := wedges * f.Cut() % f.K; edges {
	case 0:
		return 0, true
	case f.K - 1:
		return -1, true
	default:
		return 1, edges == 1
	}
}

// Sectors lists every g ≥ 2 for which n directions close as g sectors round a hub: a
// segment for g = 2, and else a regular g-gon that no tile covers. Each sector has
// tk − m or tk + m wedges. There is none for a tile that crosses itself.
func (f Fraction) Sectors(n int) (counts []int) {
	if f.folds(float64(n)) {
		return nil
	}
	for g := 2; g <= n; g++ {
		if n%g != 0 {
			continue
		}
		if shift, ok := f.shift(n / g); ok && shift != 0 {
			counts = append(counts, g)
		}
	}
	return counts
}

// CheckSectors returns nil if n directions close as g sectors, with a hub or without, or
// else an error that lists the counts that do close.
func (f Fraction) CheckSectors(n, g int) error {
	if f.folds(float64(n)) {
		return fmt.Errorf("%v with n = %d does not close as %d sectors, as its tile folds over: use a larger n", f, n, g)
	}
	if g >= 1 && n%g == 0 {
		if _, ok := f.shift(n / g); ok {
			return nil
		}
	}
	var counts []string
	if n%f.K == 0 {
		counts = append(counts, "1")
	}
	for _, count := range f.Sectors(n) {
		counts = append(counts, fmt.Sprint(count))
	}
	remedy := "no count of sectors does, so use another n"
	if counts != nil {
		remedy = "use " + strings.Join(counts, " or ")
	}
	return fmt.Errorf("%v with n = %d does not close as %d sectors: %s", f, n, g, remedy)
}

// closure returns how the wedges of a resolved layout close up.
func (l Layout) closure() closure {
	switch {
	case l.Offset:
		return closure{sectors: 2, wedges: ceil(l.N / 2), shift: -1}
	case l.Sectors == 0:
		return closure{sectors: 1, wedges: ceil(l.N)}
	}
	c := closure{sectors: l.Sectors, wedges: int(l.N) / l.Sectors}
	c.shift, _ = l.Fraction.shift(c.wedges)
	return c
}

// turn returns the unit vector that turns the first sector onto another.
func (c closure) turn(sector int) Point {
	if 2*sector == c.sectors {
		return Point{X: -1} // exactly
	}
	return Unit(fullTurn * float64(sector) / float64(c.sectors))
}

// sectorOrigins returns where each sector begins.
func (t *Tiling) sectorOrigins() []Point {
	step := func(d int) Point {
		angle, length := t.edge(d)
		return Unit(angle).Scale(length)
	}
	// Each sector's origin lies one edge from the previous sector's origin. move is that edge, which belongs to the front
	// between the two sectors, in the frame of the later sector.
	move := Point{X: -step(0).Len()}
	if f := t.layout.Fraction; t.closure.shift > 0 {
		move = step(f.K - f.M)
	}
	origins := make([]Point, t.closure.sectors)
	for q := 1; q < len(origins); q++ {
		origins[q] = origins[q-1].Add(move.Rotate(t.closure.turn(q)))
	}
	return origins
}

// Hub returns the corners of the regular polygon that three sectors or more leave
// uncovered, or nil. It must not be changed.
func (t *Tiling) Hub() []Point {
	if len(t.origins) < 3 {
		return nil
	}
	return t.origins
}

// Center returns the point about which the tiling has its symmetry.
func (t *Tiling) Center() Point {
	if len(t.origins) < 2 {
		return Point{}
	}
	// The second origin is the first, turned about the centre.
	turn := t.closure.turn(1)
	away := Point{X: 1 - turn.X, Y: turn.Y}
	return t.origins[1].Rotate(away).Scale(1 / away.Dot(away))
}

// inHub reports whether a vector from the centre ends in the hub.
func (t *Tiling) inHub(v Point) bool {
	step := fullTurn / float64(len(t.origins))
	corner := t.center.Scale(-1)
	angle := math.Atan2(corner.Cross(v), corner.Dot(v))
	fromSide := angle - step*(math.Floor(angle/step)+0.5)
	return v.Len()*math.Cos(fromSide) < corner.Len()*math.Cos(step/2)
}

package engine

import (
	"fmt"
	"math"
)

// Layout says which tiling to build.
type Layout struct {
	Fraction Fraction
	// N is the direction count. It need be neither whole nor closing: then
	// neighbouring wedges still fit, and the last meets the first in a seam.
	N float64
	// Offset builds half of the wedges and reflects them in the point (1/2, 0).
	Offset  bool
	Variant Variant
	// Periodic fills the plane with the lattice of the first part instead.
	Periodic bool
}

// Tiling is an endless arrangement of a prototile in lattice cones.
type Tiling struct {
	layout Layout
	cones  []Cone
	// fronts holds the cones of the original tile, whose lower boundaries are
	// the fronts: for each half, one for each wedge and one more to end it.
	fronts    [][]Cone
	core      []Point
	parts     int
	closed    bool
	fan       int
	ccw, cw   int
	locatable bool
}

// Cone holds the copies of one part in one wedge: those at row r ≥ 0 and
// column 0 ≤ c ≤ r of a lattice.
type Cone struct {
	Wedge, Part int
	Cell        *Cell
	// Origin, X and Y place the frame of the cell in the plane. X and Y are
	// perpendicular unit vectors, and may be a mirrored pair.
	Origin, X, Y Point
	// ArmCCW and ArmCW number the arms of row 0. Each further row adds 1,
	// modulo the counts that [Tiling.Arms] gives.
	ArmCCW, ArmCW int
}

// Local returns p in the frame of the cone.
func (c *Cone) Local(p Point) Point {
	p = p.Sub(c.Origin)
	return Point{p.Dot(c.X), p.Dot(c.Y)}
}

// NewTiling builds a tiling in time proportional to N, or says why there is none.
func NewTiling(l Layout) (*Tiling, error) {
	if err := l.check(); err != nil {
		return nil, err
	}
	f := l.Fraction
	t := &Tiling{layout: l, core: Word{Z, C}.Path(f, l.N), locatable: l.N >= float64(2*f.K)}
	wedges, halves := ceil(l.N), 1
	t.fan = f.K
	if l.Offset {
		wedges, halves = ceil(l.N/2), 2
		t.fan = wedges
	}
	t.closed = l.Periodic || l.closes()
	t.countArms()

	var cells []*Cell
	for i, part := range l.Variant.Parts(f, l.N) {
		cells = append(cells, newCell(f, l.N, l.Variant.placements()[i], part))
	}
	whole := cells[0]
	t.parts = len(cells)
	if t.parts > 1 {
		whole = newCell(f, l.N, Original.placements()[0], Original.Parts(f, l.N)[0])
	}
	if l.Periodic {
		t.parts = 1
		t.cones = []Cone{{Cell: cells[0], X: cells[0].x, Y: cells[0].y}}
		return t, nil
	}
	t.cones = make([]Cone, 0, halves*wedges*len(cells))
	for half := range halves {
		t.addHalf(half, wedges, whole, cells)
	}
	return t, nil
}

func (l Layout) check() error {
	f := l.Fraction
	if err := f.Check(); err != nil {
		return err
	}
	switch parts := len(l.Variant.placements()); {
	case parts == 0:
		return fmt.Errorf("%q is not a variant: use original, m, p or q", l.Variant)
	case parts > 1 && f.IsSeed():
		return fmt.Errorf("the seed %v has no variant %s: use the original tile, or k ≥ 2", f, l.Variant)
	case !(l.N > float64(f.K)):
		return fmt.Errorf("n = %g leaves no direction for the terminal edge of %v: use n > %d", l.N, f, f.K)
	case l.N > MaxN:
		return fmt.Errorf("n = %.0f is past the limit: use at most 100,000 directions", l.N)
	case f.IsSeed() && l.N <= 2:
		return fmt.Errorf("the seed %v has no tiling at n = 2, where its rhombus is flat: use t ≥ 3", f)
	case l.Periodic && l.N < float64(2*f.K):
		return fmt.Errorf("n = %g is too small for a periodic tiling of %v: use n ≥ %d", l.N, f, 2*f.K)
	}
	return nil
}

func (l Layout) closes() bool {
	f, n := l.Fraction, int(l.N)
	if l.N != math.Trunc(l.N) || n < 2*f.K {
		return false
	}
	if l.Offset {
		return n%2 == 0 && (n/2+f.M)%f.K == 0
	}
	return n%f.K == 0
}

// addHalf places wedges by the front rule. Front i is the core turned by i
// steps and begun j = i·k₁ mod k edges before its end, so the apex of wedge i
// is the sum of the core's last j edges, turned.
func (t *Tiling) addHalf(half, wedges int, whole *Cell, cells []*Cell) {
	f, k1 := t.layout.Fraction, t.layout.Fraction.Cut()
	fronts := make([]Cone, wedges+1)
	for i := range fronts {
		turn := Unit(Direction(i).Angle(t.layout.N))
		apex := t.core[f.K].Sub(t.core[f.K-i*k1%f.K]).Rotate(turn)
		if half == 1 {
			turn, apex = turn.Scale(-1), Point{1, 0}.Sub(apex)
		}
		wedge := half*wedges + i
		ccw, cw := t.armsOfApex(wedge, k1)
		place := func(part int, c *Cell) Cone {
			return Cone{
				Wedge:  wedge,
				Part:   part,
				Cell:   c,
				Origin: apex.Add(c.origin.Rotate(turn)),
				X:      c.x.Rotate(turn),
				Y:      c.y.Rotate(turn),
				ArmCCW: ccw,
				ArmCW:  cw,
			}
		}
		fronts[i] = place(0, whole)
		for part := 0; part < len(cells) && i < wedges; part++ {
			t.cones = append(t.cones, place(part, cells[part]))
		}
	}
	t.fronts = append(t.fronts, fronts)
}

// Layout returns what the tiling was built from.
func (t *Tiling) Layout() Layout { return t.layout }

// Cones returns the cones in counter-clockwise order. It must not be changed.
func (t *Tiling) Cones() []Cone { return t.cones }

// Wedges returns the number of wedges.
func (t *Tiling) Wedges() int { return len(t.cones) / t.parts }

// FanSize returns the number of wedges in a fan, the unit that symmetry repeats.
func (t *Tiling) FanSize() int { return t.fan }

// Closed reports whether the tiles cover the plane with no gap or overlap.
func (t *Tiling) Closed() bool { return t.closed }

// Locatable reports whether n ≥ 2k. Below that the tile folds over, no point
// can be located, and only [Tiling.Patch] lists tiles.
func (t *Tiling) Locatable() bool { return t.locatable }

// FrontVertex returns vertex e ≥ 0, counted from the centre, of the endless
// path on the clockwise side of a wedge. Wedge [Tiling.Wedges] gives the path
// that ends the last wedge.
func (t *Tiling) FrontVertex(wedge, e int) Point {
	if len(t.fronts) == 0 {
		return Point{}
	}
	f, size := t.layout.Fraction, len(t.fronts[0])-1
	wedge = max(0, min(wedge, t.Wedges()))
	half := min(wedge/size, len(t.fronts)-1)
	i := wedge - half*size
	e -= i * f.Cut() % f.K
	j := mod(e, f.K)
	front := &t.fronts[half][i]
	return front.place(t.core[f.K].Scale(float64((e - j) / f.K)).Add(t.core[j]))
}

// turn returns the unit vector that turns wedge 0 onto the cone's wedge.
func (c *Cone) turn() Point { return c.Y.Rotate(Point{c.Cell.y.X, -c.Cell.y.Y}) }

// place moves a point from the part's own coordinates to row 0 of the cone.
func (c *Cone) place(p Point) Point { return c.Origin.Add(p.Rotate(c.turn())) }

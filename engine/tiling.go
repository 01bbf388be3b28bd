package engine

import "slices"

// Tiling is an endless arrangement of a prototile in lattice cones.
type Tiling struct {
	layout Layout
	cones  []Cone
	// fronts holds, for each sector, a cone whose lower boundary is the front of each
	// wedge, and one more to end it.
	fronts    [][]Cone
	closure   closure
	origins   []Point // of the sectors
	center    Point
	morph     *morph // nil if every wedge has the same shape
	cut       int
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

// NewTiling builds a tiling, or says why there is none. That takes time in proportion to
// N, and for a morph to k² as well.
func NewTiling(l Layout) (*Tiling, error) {
	l, err := l.Resolved()
	if err != nil {
		return nil, err
	}
	f := l.Fraction
	t := &Tiling{layout: l, closure: l.closure(), cut: f.Cut(), fan: f.K}
	t.locatable = l.Lower != "" || !l.folds()
	t.closed = l.Periodic || l.closes()
	if t.closure.sectors > 1 {
		t.fan = t.closure.wedges
	}
	if l.Morph != 0 || l.Flex != 0 {
		t.morph = newMorph(l)
	}
	if l.Periodic {
		return t.layLattice()
	}
	t.origins = t.closure.origins(f, t.step)
	t.center = t.Center()
	t.countArms()
	shapes, err := t.shapes()
	if err != nil {
		return nil, err
	}
	t.parts = len(shapes[0].cells)
	t.cones = make([]Cone, 0, t.closure.sectors*t.closure.wedges*t.parts)
	for sector := range t.closure.sectors {
		t.laySector(sector, shapes)
	}
	return t, nil
}

// wedgeShape is the cells of a wedge: one for each part, and one that marks its front.
type wedgeShape struct {
	cells []*Cell
	front *Cell
}

// uniformShape returns the shape of every wedge of a layout that does not morph.
func (l Layout) uniformShape() wedgeShape {
	f := l.Fraction
	graphs := !l.narrow() || l.folds() // a tile that folds is never searched
	stations := graphs && l.Middle == "" && (l.Variant != VariantH || l.N >= float64(3*f.K))
	var s wedgeShape
	for i, part := range l.parts() {
		s.cells = append(s.cells, newCell(f, l.N, l.placements()[i], part, stations))
	}
	s.front = s.cells[0]
	if len(s.cells) > 1 {
		s.front = newCell(f, l.N, Original.placements()[0], Original.Parts(f, l.N)[0], graphs)
	}
	s.front.core = Word{Z, C}.Path(f, l.N)
	return s
}

// shapes returns the shape of each wedge of a sector, and of the one after.
func (t *Tiling) shapes() ([]wedgeShape, error) {
	l, count := t.layout, t.closure.wedges+1
	if t.morph == nil {
		return slices.Repeat([]wedgeShape{l.uniformShape()}, count), nil
	}
	// Imura's parts are known to stay simple, unless a flex keeps a spike from cancelling.
	spiked := l.Flex != 0 && l.N == float64(2*l.Fraction.K) && len(l.placements()) > 1
	return t.morph.shapes(count, l.placements(), l.Middle != "" || l.Variant == VariantH || spiked)
}

func (t *Tiling) layLattice() (*Tiling, error) {
	var cell *Cell
	switch l := t.layout; {
	case l.Lower != "":
		cell = l.latticeCell()
	case l.Flex != 0:
		shape, err := t.morph.shape(0, l.placements(), true)
		if err != nil {
			return nil, err
		}
		cell, t.morph = shape.cells[0], nil
	default:
		cell = l.uniformShape().cells[0]
	}
	t.parts = 1
	t.cones = []Cone{{Cell: cell, X: cell.x, Y: cell.y}}
	return t, nil
}

// step returns the vector of a direction.
func (t *Tiling) step(d int) Point {
	if t.morph == nil {
		return Unit(Direction(d).Angle(t.layout.N))
	}
	angle, length := t.morph.edge(d)
	return Unit(angle).Scale(length)
}

// angle returns that of a direction.
func (t *Tiling) angle(d int) float64 {
	if t.morph == nil {
		return Direction(d).Angle(t.layout.N)
	}
	angle, _ := t.morph.edge(d)
	return angle
}

// laySector places wedges by the front rule. Front i is the core turned by i
// steps and begun j = i·k₁ mod k edges before its end, so the apex of wedge i
// is the sum of the core's last j edges, turned.
func (t *Tiling) laySector(sector int, shapes []wedgeShape) {
	k, wedges := t.layout.Fraction.K, t.closure.wedges
	fronts := make([]Cone, wedges+1)
	for i, shape := range shapes {
		core := shape.front.core
		turn := Unit(t.angle(i))
		apex := core[k].Sub(core[k-i*t.cut%k]).Rotate(turn)
		if sector > 0 {
			turn = turn.Rotate(t.closure.turn(sector))
			apex = t.origins[sector].Add(apex.Rotate(t.closure.turn(sector)))
		}
		wedge := sector*wedges + i
		ccw, cw := t.armsOfApex(wedge)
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
		fronts[i] = place(0, shape.front)
		for part := 0; part < len(shape.cells) && i < wedges; part++ {
			t.cones = append(t.cones, place(part, shape.cells[part]))
		}
	}
	t.fronts = append(t.fronts, fronts)
}

// Layout returns what the tiling was built from, [Layout.Resolved].
func (t *Tiling) Layout() Layout { return t.layout }

// Cones returns the cones in counter-clockwise order. It must not be changed.
func (t *Tiling) Cones() []Cone { return t.cones }

// Wedges returns the number of wedges.
func (t *Tiling) Wedges() int { return len(t.cones) / t.parts }

// FanSize returns the number of wedges in a fan, the unit that symmetry repeats.
func (t *Tiling) FanSize() int { return t.fan }

// Closed reports whether the tiles cover the plane, but for any [Tiling.Hub], with no gap or overlap.
func (t *Tiling) Closed() bool { return t.closed }

// Locatable reports whether the tile is simple, as it always is for n ≥ 2k. If it folds over, no point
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
	sector := min(wedge/size, len(t.fronts)-1)
	i := wedge - sector*size
	e -= i * t.cut % f.K
	j := mod(e, f.K)
	front := &t.fronts[sector][i]
	core := front.Cell.core
	return front.place(core[f.K].Scale(float64((e - j) / f.K)).Add(core[j]))
}

// turn returns the unit vector that turns wedge 0 onto the cone's wedge.
func (c *Cone) turn() Point { return c.Y.Rotate(Point{c.Cell.y.X, -c.Cell.y.Y}) }

// place moves a point from the part's own coordinates to row 0 of the cone.
func (c *Cone) place(p Point) Point { return c.Origin.Add(p.Rotate(c.turn())) }

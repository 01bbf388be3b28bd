package engine

import "slices"

// Tiling is an endless arrangement of a prototile in lattice cones.
type Tiling struct {
	layout Layout
	cones  []Cone
	// fronts has a list of cones for each sector. The lower boundary of cone i is the front of the sector's wedge i. The
	// list ends with one extra cone, whose lower boundary is the end of the sector.
	fronts      [][]Cone
	closure     closure
	origins     []Point // where each sector begins
	center      Point
	deformation *deformation // nil if every wedge has the same shape
	cut         int          // k₁
	parts       int          // cones in each wedge
	closed      bool
	fan         int // wedges in a fan
	ccw, cw     int // the numbers of arms
	locatable   bool
}

// Cone is the copies of one part in one wedge. They fill an endless triangle of a lattice: rows r ≥ 0, and in each
// row the columns 0 ≤ c ≤ r. A wedge is one cone, or two if the prototile has two parts.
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
		t.deformation = newDeformation(l)
	}
	if l.Periodic {
		return t.placePeriodic()
	}
	t.origins = t.sectorOrigins()
	t.center = t.Center()
	t.countArms()
	shapes, err := t.shapes()
	if err != nil {
		return nil, err
	}
	t.parts = len(shapes[0].cells)
	t.cones = make([]Cone, 0, t.closure.sectors*t.closure.wedges*t.parts)
	for sector := range t.closure.sectors {
		t.placeSector(sector, shapes)
	}
	return t, nil
}

// wedgeShape is the cells of a wedge: a cell for each part, and a cell that marks its front.
type wedgeShape struct {
	cells []*Cell
	front *Cell
}

// uniformShape returns the shape of every wedge of a layout that does not morph.
func (l Layout) uniformShape() wedgeShape {
	f := l.Fraction
	graphs := !l.narrow() || l.folds() // a tile that folds is never searched
	stations := graphs && l.Middle == "" && (l.Variant != VariantH || l.N >= float64(3*f.K))
	path := func(w Word) []Point { return w.Path(f, l.N) }
	cell := func(p placement, part Part, stations bool) *Cell {
		if stations {
			return newCell(p, part, path).withStations(p, path(p.row))
		}
		return newCell(p, part, path).withSlabs()
	}
	var s wedgeShape
	for i, part := range l.parts() {
		s.cells = append(s.cells, cell(l.placements()[i], part, stations))
	}
	s.front = s.cells[0]
	if len(s.cells) > 1 {
		s.front = cell(Original.placements()[0], Original.Parts(f, l.N)[0], graphs)
	}
	s.front.core = path(Word{Z, C})
	return s
}

// shapes returns the shape of each wedge of a sector, and of the first wedge after it.
func (t *Tiling) shapes() ([]wedgeShape, error) {
	l, count := t.layout, t.closure.wedges+1
	if t.deformation == nil {
		return slices.Repeat([]wedgeShape{l.uniformShape()}, count), nil
	}
	// Imura's parts are known to stay simple, and need no check. The exception is a flexed variant at n = 2k, where a
	// path may double back and the two edges of that spike no longer cancel.
	spiked := l.Flex != 0 && l.N == float64(2*l.Fraction.K) && len(l.placements()) > 1
	return t.deformation.shapes(count, l.placements(), l.Middle != "" || l.Variant == VariantH || spiked)
}

func (t *Tiling) placePeriodic() (*Tiling, error) {
	var cell *Cell
	switch l := t.layout; {
	case l.Lower != "":
		cell = l.latticeCell()
	case l.Flex != 0:
		shape, err := t.deformation.shape(0, l.placements(), true)
		if err != nil {
			return nil, err
		}
		cell, t.deformation = shape.cells[0], nil
	default:
		cell = l.uniformShape().cells[0]
	}
	t.parts = 1
	t.cones = []Cone{{Cell: cell, X: cell.x, Y: cell.y}}
	return t, nil
}

// edge returns the angle and the length of direction d.
func (t *Tiling) edge(d int) (angle, length float64) {
	if t.deformation == nil {
		return Direction(d).Angle(t.layout.N), 1
	}
	return t.deformation.edge(d)
}

// angle returns the angle of direction d.
func (t *Tiling) angle(d int) float64 {
	angle, _ := t.edge(d)
	return angle
}

// placeSector places wedges by the front rule. Front i is the core turned by i
// steps and begun j = i·k₁ mod k edges before its end, so the apex of wedge i
// is the sum of the core's last j edges, turned.
func (t *Tiling) placeSector(sector int, shapes []wedgeShape) {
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
			origin, x, y := apex.Add(c.origin.Rotate(turn)), c.x.Rotate(turn), c.y.Rotate(turn)
			return Cone{Wedge: wedge, Part: part, Cell: c, Origin: origin, X: x, Y: y, ArmCCW: ccw, ArmCW: cw}
		}
		fronts[i] = place(0, shape.front)
		for part := 0; part < len(shape.cells) && i < wedges; part++ {
			t.cones = append(t.cones, place(part, shape.cells[part]))
		}
	}
	t.fronts = append(t.fronts, fronts)
}

// Layout returns the layout that the tiling was built from, after [Layout.Resolved].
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
	vertex := core[f.K].Scale(float64((e - j) / f.K)).Add(core[j])
	return front.Origin.Add(vertex.Rotate(front.turn()))
}

// turn returns the unit vector that turns wedge 0 onto the cone's wedge.
func (c *Cone) turn() Point { return c.Y.Rotate(Point{c.Cell.y.X, -c.Cell.y.Y}) }

package engine

import "math"

// Station is a vertical cross-section of a [Cell] through a vertex: at X, the part reaches from Low to High.
type Station struct{ X, Low, High float64 }

// Cell is the unit cell of a cone's lattice: one part, in a frame where the column step points straight up. In that
// frame both paths of Imura's parts are graphs over x, so such a part is a row of trapezoids between stations.
// Other parts have no stations. The slices must not be changed.
type Cell struct {
	Stations []Station
	Row      Point   // the row step; Row.X > 0
	Height   float64 // the length of the column step

	x, y    Point // the frame's axes in wedge 0
	origin  Point // where row 0, column 0 stands in wedge 0
	outline []Point
	part    func() Part
	core    []Point // the core's vertices, if the cell marks a wedge's front
	flat    bool    // the part has no area, and its cone no tiles
	// slabs is set if there are no stations. It builds the slabs on first use, since most frames of a
	// morph are never searched.
	slabs func() *slabs

	spans   []span
	buckets []int32 // for each interval of x, the first span that reaches it
	// The reciprocals of Row.X, of Height and of a bucket's width.
	perRow, perColumn, perBucket float64
	// The least u, w and u − w of any vertex, in lattice coordinates (u, w).
	minU, minW, minDiagonal float64
	maxX                    float64
}

// span is the trapezoid from a station to the next, ready for look-ups. Its
// sides are unit edges or have no length.
type span struct {
	Station
	end                 float64
	low, high           Point
	lowSlope, highSlope float64
}

const (
	bucketsPerSpan = 8     // trades table size against steps in a look-up
	minSpanWidth   = 1e-10 // a narrower span is a vertical edge, widened only by rounding
)

// newLattice returns a cell that has its row and column steps, but no part yet.
func newLattice(row, column Point) *Cell {
	c := &Cell{Height: column.Len()}
	c.y = column.Scale(1 / c.Height)
	c.x = Point{c.y.Y, -c.y.X}
	if c.x.Dot(row) < 0 {
		c.x = c.x.Scale(-1)
	}
	c.Row = c.inFrame(row)
	c.perRow, c.perColumn = 1/c.Row.X, 1/c.Height
	return c
}

// newCell returns the cell of a placed part, with neither stations nor slabs yet. Path spells a word in the wedge.
func newCell(p placement, part Part, path func(Word) []Point) *Cell {
	c := newLattice(last(path(p.row)), last(path(p.column)).Sub(last(path(p.back))))
	c.origin = last(path(p.origin))
	return c.withPart(part)
}

func (c *Cell) withPart(part Part) *Cell {
	c.outline = part.Outline()
	c.part = func() Part { return part }
	return c
}

// Part returns the cell's part, as it lies in a wedge whose Z points along the x axis.
// It must not be changed.
func (c *Cell) Part() Part {
	if c.part == nil {
		return Part{}
	}
	return c.part()
}

// HasTiles reports whether the part has an area. At the end of a morph it may not.
func (c *Cell) HasTiles() bool { return !c.flat }

// widen makes the cell's bounds hold a station. Min and max would take care of NaN, at twice the cost.
func (c *Cell) widen(s Station) {
	u := s.X * c.perRow
	if u < c.minU {
		c.minU = u
	}
	if w := (s.Low - u*c.Row.Y) * c.perColumn; w < c.minW {
		c.minW = w
	}
	if diagonal := u - (s.High-u*c.Row.Y)*c.perColumn; diagonal < c.minDiagonal {
		c.minDiagonal = diagonal
	}
	if s.X > c.maxX {
		c.maxX = s.X
	}
}

// withStations makes a cell searchable by stations. That suits only Imura's parts, and variant h with n ≥ 3k.
func (c *Cell) withStations(p placement, rowPath []Point) *Cell {
	// The part's lower boundary is the row path, and its upper boundary is the same path moved up by one column. At each
	// end the two are joined: by the column edge itself in a variant, and by a K and a Z in the original.
	c.Stations = []Station{{}}
	if p.back != nil {
		rowPath = rowPath[1:]
	}
	add := func(v Point, height float64) {
		x := max(v.Dot(c.x), c.Stations[len(c.Stations)-1].X)
		c.Stations = append(c.Stations, Station{X: x, Low: v.Dot(c.y), High: v.Dot(c.y) + height})
		c.widen(c.Stations[len(c.Stations)-1])
	}
	for _, v := range rowPath {
		add(v, c.Height)
	}
	add(last(c.Part().Lower), 0)
	c.index()
	return c
}

// index builds the spans and the buckets from the stations.
func (c *Cell) index() {
	c.spans = make([]span, len(c.Stations)-1)
	for j := range c.spans {
		a, b := c.Stations[j], c.Stations[j+1]
		s := span{Station: a, end: b.X, low: Point{b.X - a.X, b.Low - a.Low}, high: Point{b.X - a.X, b.High - a.High}}
		if s.low.X > minSpanWidth {
			s.lowSlope, s.highSlope = s.low.Y/s.low.X, s.high.Y/s.low.X
		}
		c.spans[j] = s
	}
	c.buckets = make([]int32, bucketsPerSpan*len(c.spans)+1)
	c.perBucket = float64(len(c.buckets)-1) * c.perRow
	j := 0
	for b := range c.buckets {
		for j < len(c.spans)-2 && c.spans[j].end*c.perBucket <= float64(b) {
			j++
		}
		c.buckets[b] = int32(j)
	}
}

// spanAt returns the number of the span over x. It never returns the last span, which overhangs the row.
func (c *Cell) spanAt(x float64) int {
	j := int(c.buckets[max(0, min(int(x*c.perBucket), len(c.buckets)-1))])
	for j < len(c.spans)-2 && x >= c.spans[j].end {
		j++
	}
	return j
}

// find sets s to the tile of the unbounded lattice that lies under a point. It returns how many columns the point lies
// above the row path of column 0.
func (c *Cell) find(x, y float64, s *Spot) (columns float64) {
	if c.slabs != nil {
		return c.findInSlabs(x, y, s)
	}
	r := math.Floor(x * c.perRow)
	x, y = x-r*c.Row.X, y-r*c.Row.Y
	j := c.spanAt(x)
	sp := &c.spans[j]
	columns = (y - sp.Low - (x-sp.X)*sp.lowSlope) * c.perColumn
	column := math.Floor(columns)
	y -= column * c.Height
	if j == 0 && y > x*sp.highSlope && sp.highSlope != 0 {
		// Above the first edge of the upper path lies the tip of the row before.
		r--
		x, y = x+c.Row.X, y+c.Row.Y
		j = len(c.spans) - 1
	}
	s.Row, s.Column = int(r), int(column)
	s.Local = Point{x, y}
	s.span = j
	return columns
}

// Probe returns the tile of the unbounded lattice under p, a point in the cell's frame. It also returns a vector from p
// to the tile's outline. If the outline is within reach, that is the shortest such vector.
func (c *Cell) Probe(p Point, reach float64) (row, column int, toEdge Point) {
	var s Spot
	c.find(p.X, p.Y, &s)
	toEdge, _ = c.toEdge(s.Local, s.span, reach)
	return s.Row, s.Column, toEdge
}

// toEdge returns the vector from p to the nearest point of the outline, and its
// squared length, looking no further than reach to either side of span j.
func (c *Cell) toEdge(p Point, j int, reach float64) (best Point, square float64) {
	if c.slabs != nil {
		return c.toEdgeInSlabs(p, reach)
	}
	// Beyond two spans an edge cannot be nearer than the edges of span j.
	first, final := j, j
	for first > 0 && first > j-2 && p.X-c.spans[first].X < reach {
		first--
	}
	for final < len(c.spans)-1 && final < j+2 && c.spans[final].end-p.X < reach {
		final++
	}
	// Squared lengths are never negative, so their bits sort in the same order as their values. With each edge's number
	// stored in the lowest four bits, an integer minimum finds the nearest edge without a branch.
	var found [16]Point
	least := uint64(math.MaxUint64)
	for i := range uint64(final - first + 1) {
		s := &c.spans[first+int(i)]
		low := toUnitEdge(Point{s.X - p.X, s.Low - p.Y}, s.low)
		high := toUnitEdge(Point{s.X - p.X, s.High - p.Y}, s.high)
		found[2*i&15], found[(2*i+1)&15] = low, high
		least = min(least, math.Float64bits(low.Dot(low))&^15|(2*i), math.Float64bits(high.Dot(high))&^15|(2*i+1))
	}
	return found[least&15], math.Float64frombits(least)
}

// toUnitEdge returns the point nearest to the origin of the edge from a along d.
func toUnitEdge(a, d Point) Point {
	s := -a.Dot(d)
	s = (math.Abs(s) - math.Abs(s-1) + 1) / 2 // clamped to [0, 1], with no branch
	return Point{a.X + s*d.X, a.Y + s*d.Y}
}

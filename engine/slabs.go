package engine

import (
	"math"
	"slices"
	"sort"
	"sync"
)

// slabs finds tiles in the lattice of any outline, by slab decomposition.
//
// Vertical lines through every vertex of every tile cut one row of the lattice into strips, the slabs. A floor is
// an edge that has its tile above it. Within a slab the floors are straight, do not cross, and repeat from column
// to column, so a point lies in the tile whose floor is nearest below it.
type slabs struct {
	// Slab i begins at xs[i], and holds floors[starts[i]:starts[i+1]].
	xs      []float64
	starts  []int32
	floors  []floorLine
	buckets []int32 // for each interval of x, the slab in which it begins
}

// floorLine is a floor's height where it enters a slab, its slope, and how many rows back its tile stands.
type floorLine struct {
	y, slope float64
	rowsBack int
}

// minSlabWidth is the width under which a slab is only a rounding error.
const minSlabWidth = 1e-9

func newSlabs(floors [][2]Point, row Point) *slabs {
	s := &slabs{xs: []float64{0}}
	for _, edge := range floors {
		for _, p := range edge {
			if x := p.X - row.X*math.Floor(p.X/row.X); x < row.X-minSlabWidth {
				s.xs = append(s.xs, x)
			}
		}
	}
	slices.Sort(s.xs)
	s.xs = slices.Clone(slices.CompactFunc(s.xs, func(a, b float64) bool { return math.Abs(a-b) < minSlabWidth }))

	// The floors are visited twice: to count them for each slab, and then to store them.
	s.starts = make([]int32, len(s.xs)+2)
	s.eachCrossing(floors, row, func(slab int, _ floorLine) { s.starts[slab+2]++ })
	for i := range s.xs {
		s.starts[i+2] += s.starts[i+1]
	}
	s.floors = make([]floorLine, s.starts[len(s.xs)+1])
	s.eachCrossing(floors, row, func(slab int, f floorLine) {
		s.floors[s.starts[slab+1]] = f
		s.starts[slab+1]++
	})

	s.buckets = make([]int32, 2*len(s.xs))
	slab := 0
	for b := range s.buckets {
		for slab+1 < len(s.xs) && s.xs[slab+1] <= row.X*float64(b)/float64(len(s.buckets)) {
			slab++
		}
		s.buckets[b] = int32(slab)
	}
	return s
}

func (s *slabs) end(slab int, row Point) float64 {
	if slab+1 < len(s.xs) {
		return s.xs[slab+1]
	}
	return row.X
}

// eachCrossing visits every slab that each floor crosses.
func (s *slabs) eachCrossing(floors [][2]Point, row Point, visit func(slab int, f floorLine)) {
	for _, edge := range floors {
		a, b := edge[0], edge[1]
		slope := (b.Y - a.Y) / (b.X - a.X)
		for back := floor(a.X / row.X); float64(back)*row.X < b.X; back++ {
			shift := row.Scale(float64(back))
			slab := max(0, sort.SearchFloat64s(s.xs, a.X-shift.X)-1)
			for ; slab < len(s.xs) && s.xs[slab]+shift.X < b.X; slab++ {
				if middle := (s.xs[slab]+s.end(slab, row))/2 + shift.X; middle > a.X && middle < b.X {
					y := a.Y + slope*(s.xs[slab]+shift.X-a.X) - shift.Y
					visit(slab, floorLine{y: y, slope: slope, rowsBack: back})
				}
			}
		}
	}
}

// newFrontCell returns a cell that only tells on which side of a front a point lies.
func newFrontCell(core []Point, column Point) *Cell {
	c := newLattice(last(core), column.Scale(1/column.Len()))
	c.core = slices.Clip(core)
	c.slabs = sync.OnceValue(func() *slabs { return newSlabs(c.floorsOf(core, 1), c.Row) })
	return c
}

// withSlabs makes a cell searchable by slabs, which suits any part.
func (c *Cell) withSlabs() *Cell {
	c.flat = math.Abs(area(c.outline)) < tolerance
	if c.flat {
		c.Row.X = max(c.Row.X, tolerance)
		return c
	}
	c.slabs = sync.OnceValue(func() *slabs {
		return newSlabs(c.floorsOf(append(slices.Clip(c.outline), c.outline[0]), c.x.Cross(c.y)), c.Row)
	})
	for _, p := range c.outline {
		q := c.inFrame(p)
		c.widen(Station{X: q.X, Low: q.Y, High: q.Y})
	}
	return c
}

func (c *Cell) inFrame(p Point) Point { return Point{p.Dot(c.x), p.Dot(c.y)} }

// floorsOf returns, in the cell's frame and from left to right, the edges of a path that
// run rightward; or leftward, if the frame mirrors the path.
func (c *Cell) floorsOf(path []Point, handedness float64) [][2]Point {
	floors := make([][2]Point, 0, len(path))
	for i := range path[1:] {
		a, b := c.inFrame(path[i]), c.inFrame(path[i+1])
		if handedness < 0 {
			a, b = b, a
		}
		if b.X-a.X > minSlabWidth {
			floors = append(floors, [2]Point{a, b})
		}
	}
	return floors
}

// findInSlabs is find for a cell that has slabs.
func (c *Cell) findInSlabs(x, y float64, spot *Spot) (columns float64) {
	s := c.slabs()
	row := math.Floor(x * c.perRow)
	x -= row * c.Row.X
	y -= row * c.Row.Y
	slab := int(s.buckets[max(0, min(int(x*c.perRow*float64(len(s.buckets))), len(s.buckets)-1))])
	for slab+1 < len(s.xs) && x >= s.xs[slab+1] {
		slab++
	}
	// Floors can meet at a slab's ends, so they are compared a little inside it, and
	// near column 0, where rounding is least.
	into := max(minSlabWidth/2, min(x, s.end(slab, c.Row)-minSlabWidth/2)-s.xs[slab])
	whole := math.Floor(y * c.perColumn)
	low := y - whole*c.Height
	nearest, back := 2.0, 0.0
	for _, f := range s.floors[s.starts[slab]:s.starts[slab+1]] {
		above := (low - f.y - into*f.slope) * c.perColumn
		if part := above - math.Floor(above); part < nearest {
			nearest, columns, back = part, above, float64(f.rowsBack)
		}
	}
	column := whole + math.Floor(columns)
	columns += whole
	spot.Row, spot.Column = int(row-back), int(column)
	spot.Local = Point{x + back*c.Row.X, y + back*c.Row.Y - column*c.Height}
	return columns
}

// toEdgeInSlabs is toEdge for a cell that has slabs.
func (c *Cell) toEdgeInSlabs(local Point, reach float64) (best Point, square float64) {
	p := c.x.Scale(local.X).Add(c.y.Scale(local.Y))
	best, square = Point{X: 2 * reach}, 4*reach*reach
	for i := range c.outline {
		a, b := c.edge(i)
		a, b = a.Sub(p), b.Sub(p)
		if a.X > reach && b.X > reach || a.X < -reach && b.X < -reach ||
			a.Y > reach && b.Y > reach || a.Y < -reach && b.Y < -reach {
			continue
		}
		if v := (Point{}).Nearest(a, b); v.Dot(v) < square {
			best, square = v, v.Dot(v)
			reach = min(reach, math.Sqrt(square))
		}
	}
	return c.inFrame(best), square
}

func (c *Cell) edge(i int) (a, b Point) {
	if i+1 == len(c.outline) {
		return c.outline[i], c.outline[0]
	}
	return c.outline[i], c.outline[i+1]
}

// intersectRowInSlabs is intersectRow for a cell that has slabs. Where the outline doubles back
// round a small polygon, a tile between the first and the last may not meet it.
func (c *Cell) intersectRowInSlabs(e *liftRange, poly []Point, row int, left, right float64) {
	at := c.Row.Scale(float64(row))
	b := c.inFrame(c.outline[0]).Add(at)
	for i := 0; i < len(c.outline) && !e.coversRow(); i++ {
		_, end := c.edge(i)
		a := b
		b = c.inFrame(end).Add(at)
		if a.X < left && b.X < left || a.X > right && b.X > right {
			continue
		}
		bottom, top := crossSection(poly, a.X)
		e.widen(bottom-a.Y, top-a.Y)
		for _, p := range poly {
			if (p.X-a.X)*(p.X-b.X) < 0 {
				rise := p.Y - a.Y - (b.Y-a.Y)*(p.X-a.X)/(b.X-a.X)
				e.widen(rise, rise)
			}
		}
	}
}

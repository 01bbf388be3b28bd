package edges

import (
	"cmp"
	"math"
	"slices"

	"krinkle/engine"
)

// cell is the edges of a part in the frame of its lattice, filed by their place along its row.
type cell struct {
	ways  []Way
	edges []edge
	// from says where in edges each step of position begins.
	from  []int32
	along point
	least float64
}

const stepsPerUnit = 4

// edge is one in its own direction, with the vector to its left. Both are as long as it.
type edge struct {
	start, middle, step, left point
	length, perSquare         float64
	number                    int
	forward                   bool // the tile lies to its left
}

func newCell(t *engine.Tiling, index int) *cell {
	cone := &t.Cones()[index]
	c := &cell{along: cone.Cell.Row.Scale(1 / cone.Cell.Row.Len()), from: []int32{0}}
	if !cone.Cell.HasTiles() {
		return c
	}
	c.ways = WaysIn(t.Layout(), cone.Cell.Part())
	outline := t.AppendOutline(nil, t.Tile(index, 0, 0))
	for i, way := range c.ways {
		a, b := cone.Local(outline[i]), cone.Local(outline[(i+1)%len(outline)])
		if way == Backward {
			a, b = b, a
		}
		e := edge{start: a, middle: a.Lerp(b, 0.5), step: b.Sub(a), number: i, forward: way == Forward}
		e.left = e.step.Rotate(point{Y: cone.X.Cross(cone.Y)}) // the frame may be mirrored
		e.length = e.step.Len()
		e.perSquare = 1 / (e.length * e.length)
		c.edges = append(c.edges, e)
	}
	slices.SortFunc(c.edges, func(a, b edge) int { return cmp.Compare(a.middle.Dot(c.along), b.middle.Dot(c.along)) })
	c.least = c.edges[0].middle.Dot(c.along)
	for i, e := range c.edges {
		for len(c.from) <= int(stepsPerUnit*(e.middle.Dot(c.along)-c.least)) {
			c.from = append(c.from, int32(i))
		}
	}
	c.from = append(c.from, int32(len(c.edges)))
	return c
}

// near returns the edges whose curves may come within reach of a point.
func (c *cell) near(p point, reach float64) []edge {
	at, last := p.Dot(c.along)-c.least, len(c.from)-1
	first := max(0, min(int(stepsPerUnit*(at-reach-0.5)), last))
	final := max(first, min(int(stepsPerUnit*(at+reach+0.5))+1, last))
	return c.edges[c.from[first]:c.from[final]]
}

// own returns a point in the edge's own frame.
func (e *edge) own(p point) point {
	p = p.Sub(e.start)
	return point{X: p.Dot(e.step) * e.perSquare, Y: p.Dot(e.left) * e.perSquare}
}

// aside is a step off an edge that rounding cannot undo.
const aside = 1e-6

// beyond returns a point just outside the straight tile, at the edge's middle.
func (e *edge) beyond() point {
	if e.forward {
		return e.middle.Sub(e.left.Scale(aside / e.length))
	}
	return e.middle.Add(e.left.Scale(aside / e.length))
}

// probing is a tile's cell, with the tables of its edges.
type probing struct {
	*cell
	tables  [2]*table
	central int
}

func (c probing) tableOf(e *edge) *table {
	if e.number == c.central {
		return c.tables[1]
	}
	return c.tables[0]
}

// holds reports whether the shaped tile holds a point, given whether the straight one
// does. Each curve gives the tile what lies between it and its edge, or takes that away.
// If it does not, exit is an edge that took the point, or nil: the first, but for so
// many that have led nowhere.
func (c probing) holds(p point, straight bool, tried int) (inside bool, exit *edge) {
	count := 0
	if straight {
		count = 1
	}
	near := c.near(p, 0)
	for i := range near {
		e := &near[i]
		q := e.own(p)
		if q.X*(q.X-1)+q.Y*q.Y >= 0 {
			continue
		}
		within := (q.Y > 0) == e.forward
		if math.Abs(q.Y)*e.length < aside/2 {
			within = straight
		}
		switch shaped := c.tableOf(e).under(q) != e.forward; {
		case shaped && !within:
			count++
		case within && !shaped:
			count--
			if tried >= 0 {
				exit = e
			}
			tried--
		}
	}
	return count > 0, exit
}

// toOutline returns the vector from a point to the shaped outline, if that is within reach.
func (c probing) toOutline(p point, reach float64) (best point, found bool) {
	near := c.near(p, reach)
	for i := range near {
		e := &near[i]
		if v, ok := c.tableOf(e).toCurve(e.own(p), reach/e.length); ok {
			best, found = e.step.Scale(v.X).Add(e.left.Scale(v.Y)), true
			reach = math.Sqrt(best.Dot(best))
		}
	}
	return best, found
}

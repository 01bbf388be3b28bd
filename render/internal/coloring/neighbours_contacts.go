package coloring

import "krinkle/engine"

// contacts finds which tiles share an edge, from coordinates.
type contacts struct {
	t       *engine.Tiling
	locator *engine.Locator
	// outside holds, for each cell and in its frame, a point just outside each edge.
	outside map[*engine.Cell][]engine.Point
}

// address identifies a tile by its cone's index, its row and its column. A cone of −1 means no tile.
type address struct{ cone, row, column int }

func newContacts(t *engine.Tiling) *contacts {
	return &contacts{t: t, locator: t.Locator(), outside: map[*engine.Cell][]engine.Point{}}
}

func (c *contacts) outsideOf(index int) []engine.Point {
	cone := &c.t.Cones()[index]
	if points, ok := c.outside[cone.Cell]; ok {
		return points
	}
	outline := c.t.AppendOutline(nil, c.t.Tile(index, 0, 0))
	points := make([]engine.Point, len(outline))
	for i, a := range outline {
		step := outline[(i+1)%len(outline)].Sub(a)
		points[i] = cone.Local(a.Add(step.Rotate(engine.Point{X: 0.5, Y: -1e-7 / step.Len()})))
	}
	c.outside[cone.Cell] = points
	return points
}

// around returns the tiles that share an edge with a tile. A tile may be listed twice.
func (c *contacts) around(tile address) []address {
	cone := &c.t.Cones()[tile.cone]
	points, origin := c.outsideOf(tile.cone), cone.At(tile.row, tile.column)
	return distinct(len(points), func(edge int) address {
		p := points[edge]
		if !c.locator.Find(origin.Add(cone.X.Scale(p.X)).Add(cone.Y.Scale(p.Y))) {
			return address{cone: -1}
		}
		return address{cone: c.locator.Spot.Cone, row: c.locator.Spot.Row, column: c.locator.Spot.Column}
	})
}

// steps returns the steps in rows and columns from a tile to its neighbours, in the
// unbounded lattice of a cone.
func (c *contacts) steps(cone int) []address {
	points, cell := c.outsideOf(cone), c.t.Cones()[cone].Cell
	return distinct(len(points), func(edge int) address {
		row, column, _ := cell.Probe(points[edge], 0)
		return address{row: row, column: column}
	})
}

// distinct returns the tiles that lie beyond the edges of an outline. Each such tile lies beyond consecutive edges,
// so bisection finds them all. Long ranges are always split, since one tile may lie beyond both ends of a range.
func distinct(edges int, beyond func(edge int) address) (found []address) {
	note := func(a address) {
		if a.cone >= 0 && (len(found) == 0 || found[len(found)-1] != a) {
			found = append(found, a)
		}
	}
	var search func(low, high int, first, last address)
	search = func(low, high int, first, last address) {
		if high-low <= 1 || first == last && high-low < edges/3 {
			note(last)
			return
		}
		middle := (low + high) / 2
		between := beyond(middle)
		search(low, middle, first, between)
		search(middle, high, between, last)
	}
	first := beyond(0)
	note(first)
	search(0, edges-1, first, beyond(edges-1))
	return found
}

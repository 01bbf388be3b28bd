package edges

import (
	"math"

	"krinkle/engine"
)

// Finder is an [engine.Locator] that heeds the curve. It finds the straight tile, and
// then crosses each edge whose curve has given the point away.
type Finder struct {
	*engine.Locator
	t      *Tiling
	tables [2]*table
}

// mostCrossings bounds a search where tiles overlap in a seam.
const mostCrossings = 8

// Finder returns a new finder, which is not safe for concurrent use.
func (t *Tiling) Finder() *Finder {
	f := &Finder{Locator: t.Locator(), t: t}
	if !t.Curve.Straight() {
		f.tables = t.tables()
	}
	return f
}

// TileAt returns the shaped tile under a point.
func (t *Tiling) TileAt(p point) (engine.Tile, bool) {
	if t.Curve.Straight() {
		return t.Tiling.TileAt(p)
	}
	f := t.Finder()
	if !f.Find(p) {
		return engine.Tile{}, false
	}
	return t.Tile(f.Spot.Cone, f.Spot.Row, f.Spot.Column), true
}

func (f *Finder) probing() probing {
	return probing{cell: f.t.cells[f.Spot.Cone], tables: f.tables, central: f.t.centralOf(f.Spot.Cone, f.Spot.Row)}
}

// Find sets the locator's spot to the shaped tile under p, and reports whether there is one.
func (f *Finder) Find(p point) bool {
	found := f.Locator.Find(p)
	switch {
	case f.tables[0] == nil:
		return found
	case found:
		return f.follow(p, true)
	case f.t.Hub() != nil && p.Sub(f.t.Center()).Len() < f.t.Center().Len()-1.5:
		return false
	}
	// A tile may reach into a hub or a gap.
	const probes = 12
	for i := range probes {
		if f.visit(p.Add(engine.Unit(2*math.Pi*float64(i)/probes).Scale(0.52)), p) && f.follow(p, false) {
			return true
		}
	}
	return false
}

// visit goes to the straight tile under one point, and measures another from it.
func (f *Finder) visit(under, p point) bool {
	if !f.Locator.Find(under) {
		return false
	}
	f.Shift(p.Sub(under))
	return true
}

func (f *Finder) follow(p point, straight bool) bool {
	first, visits := f.Spot, 0
	for range mostCrossings {
		// Where curves lie in one another's way, the search can come back to its start.
		atFirst, tried := f.Spot.Cone == first.Cone && f.Spot.Row == first.Row && f.Spot.Column == first.Column, 0
		if atFirst {
			tried = visits
			visits++
		}
		inside, exit := f.probing().holds(f.Spot.Local, straight && atFirst, tried)
		if inside || exit == nil {
			return inside
		}
		cone, step := &f.t.Cones()[f.Spot.Cone], exit.beyond().Sub(f.Spot.Local)
		if !f.visit(p.Add(cone.X.Scale(step.X).Add(cone.Y.Scale(step.Y))), p) {
			return false
		}
	}
	return true
}

// ToEdge returns the vector from the point last found to its tile's outline, if that is within reach.
func (f *Finder) ToEdge(reach float64) (point, bool) {
	if f.tables[0] == nil {
		return f.Locator.ToEdge(reach)
	}
	cone := &f.t.Cones()[f.Spot.Cone]
	v, found := f.probing().toOutline(f.Spot.Local, reach)
	if !found {
		v = point{X: 2 * reach}
	}
	return cone.X.Scale(v.X).Add(cone.Y.Scale(v.Y)), found
}

// Probe is [engine.Cell.Probe] for the cell of a cone, with the curve on its edges.
func (t *Tiling) Probe(cone int, p point, reach float64) (row, column int, toEdge point) {
	lattice := t.Cones()[cone].Cell
	row, column, toEdge = lattice.Probe(p, reach)
	if t.Curve.Straight() {
		return row, column, toEdge
	}
	c := probing{cell: t.cells[cone], tables: t.tables(), central: -1}
	origin := func() point { return lattice.Row.Scale(float64(row)).Add(point{Y: float64(column) * lattice.Height}) }
	first, visits := [2]int{row, column}, 0
	for range mostCrossings {
		atFirst, tried := [2]int{row, column} == first, 0
		if atFirst {
			tried = visits
			visits++
		}
		inside, exit := c.holds(p.Sub(origin()), atFirst, tried)
		if inside || exit == nil {
			break
		}
		row, column, _ = lattice.Probe(origin().Add(exit.beyond()), 0)
	}
	toEdge, found := c.toOutline(p.Sub(origin()), reach)
	if !found {
		toEdge = point{X: 2 * reach}
	}
	return row, column, toEdge
}

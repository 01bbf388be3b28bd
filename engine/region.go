package engine

import (
	"iter"
	"math"
)

// Cover returns the piece of a convex region where the tiles of one cone can
// lie, as a convex polygon in the cone's frame. It is empty if they lie
// elsewhere. The result reuses the memory of buffer.
func (t *Tiling) Cover(buffer []Point, cone int, region []Point) []Point {
	c := &t.cones[cone]
	poly := buffer[:0]
	if c.Cell.flat {
		return poly
	}
	for _, p := range region {
		poly = append(poly, c.Local(p))
	}
	if t.layout.Periodic {
		return poly
	}
	cell := c.Cell
	u := Point{cell.perRow, 0}
	w := Point{-cell.Row.Y * cell.perRow * cell.perColumn, cell.perColumn}
	const margin = 1e-4 // keeps rounding from trimming a tile
	// Most cones lie wholly to one side of a region, and that is quicker to see than to clip.
	if allBelow(poly, w, cell.minW-margin) || allBelow(poly, u.Sub(w), cell.minDiagonal-margin) {
		return poly[:0]
	}
	poly = ClipConvex(poly, w, cell.minW-margin)
	poly = ClipConvex(poly, u.Sub(w), cell.minDiagonal-margin)
	return ClipConvex(poly, u, cell.minU-margin)
}

// allBelow reports whether p·normal < least for every point.
func allBelow(points []Point, normal Point, least float64) bool {
	for _, p := range points {
		if p.Dot(normal) >= least {
			return false
		}
	}
	return true
}

// ClipConvex returns the piece of a polygon where p·normal ≥ least, reusing its
// memory. A concave polygon may keep bridges of no area along the line.
func ClipConvex(poly []Point, normal Point, least float64) []Point {
	n := len(poly)
	for i := range n {
		a, b := poly[i], poly[(i+1)%n]
		da, db := a.Dot(normal)-least, b.Dot(normal)-least
		if da >= 0 {
			poly = append(poly, a)
		}
		if (da < 0) != (db < 0) {
			poly = append(poly, a.Lerp(b, da/(da-db)))
		}
	}
	return poly[:copy(poly, poly[n:])]
}

// Region yields exactly the tiles that meet a convex polygon. It looks at each
// cone once and at no tile outside the polygon, however far out that lies.
// Rounding decides on a tile that only touches it; shrink the polygon to leave such tiles out.
func (t *Tiling) Region(region []Point) iter.Seq[Run] {
	return func(yield func(Run) bool) {
		var poly []Point
		for cone := 0; cone < len(t.cones) && t.locatable; cone++ {
			poly = t.Cover(poly, cone, region)
			if len(poly) < 3 {
				continue
			}
			cell := t.cones[cone].Cell
			left, right := poly[0].X, poly[0].X
			for _, p := range poly {
				left, right = min(left, p.X), max(right, p.X)
			}
			for row := ceil((left - cell.maxX) * cell.perRow); row <= floor(right*cell.perRow-cell.minU); row++ {
				found := liftRange{least: math.Inf(1), most: math.Inf(-1), bottom: math.Inf(-1), top: math.Inf(1)}
				if !t.layout.Periodic {
					found.bottom, found.top = 0, float64(row)*cell.Height
				}
				cell.intersectRow(&found, poly, row, left, right)
				if found.least > found.most {
					continue
				}
				first, final := ceil(found.least*cell.perColumn), floor(found.most*cell.perColumn)
				if !t.layout.Periodic {
					first, final = max(first, 0), min(final, row)
				}
				if first <= final && !yield(Run{Cone: cone, Row: row, First: first, Last: final}) {
					return
				}
			}
		}
	}
}

// liftRange says which tiles of a row meet a polygon. Each tile is the tile of column 0, moved up by some distance. The
// tile meets the polygon for distances from least to most, and the row has tiles at distances from bottom to top.
type liftRange struct{ least, most, bottom, top float64 }

func (e *liftRange) widen(least, most float64) {
	if least < e.least {
		e.least = least
	}
	if most > e.most {
		e.most = most
	}
}

// coversRow reports whether all of the row meets the polygon, so that no more need be sought.
func (e *liftRange) coversRow() bool { return e.least < e.bottom-tolerance && e.most > e.top+tolerance }

// intersectRow widens e to the range in which a row meets a convex polygon that lies between x = left and x =
// right. Tile and polygon are piecewise linear, so the range ends at a station or at a corner of the polygon.
func (c *Cell) intersectRow(e *liftRange, poly []Point, row int, left, right float64) {
	if c.slabs != nil {
		c.intersectRowInSlabs(e, poly, row, left, right)
		return
	}
	at := c.Row.Scale(float64(row))
	touch := func(bottom, top, low, high float64) { e.widen(bottom-at.Y-high, top-at.Y-low) }
	wide := func(j int) bool { return j >= 0 && j < len(c.spans) && c.spans[j].low.X > minSpanWidth }
	for j := max(0, c.spanAt(left-at.X)-2); j < len(c.Stations) && c.Stations[j].X+at.X <= right && !e.coversRow(); j++ {
		if !wide(j-1) && !wide(j) {
			continue // on a vertical edge, or on a spike
		}
		s := c.Stations[j]
		bottom, top := crossSection(poly, s.X+at.X)
		touch(bottom, top, s.Low, s.High)
	}
	for _, p := range poly {
		x := p.X - at.X
		s := &c.spans[c.spanAt(x)]
		if x > s.end {
			s = &c.spans[len(c.spans)-1]
		}
		if x >= s.X && x <= s.end {
			touch(p.Y, p.Y, s.Low+(x-s.X)*s.lowSlope, s.High+(x-s.X)*s.highSlope)
		}
	}
}

// crossSection returns where a vertical line meets a convex polygon, or the
// empty interval from +∞ to −∞.
func crossSection(poly []Point, x float64) (bottom, top float64) {
	bottom, top = math.Inf(1), math.Inf(-1)
	a := poly[len(poly)-1]
	for _, b := range poly {
		if a.X != b.X && (x-a.X)*(x-b.X) <= 0 {
			y := a.Y + (b.Y-a.Y)*(x-a.X)/(b.X-a.X)
			if y < bottom {
				bottom = y
			}
			if y > top {
				top = y
			}
		}
		a = b
	}
	return bottom, top
}

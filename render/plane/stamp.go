package plane

import (
	"math"
	"sync"
	"sync/atomic"

	"krinkle/engine"
)

// stamp is one lattice cell as a fine grid, which answers in one read what the
// engine answers by a search: the tile over a point, and the nearest edge. It
// serves where a tile covers few pixels, so that each entry is read many times.
// Entries are filled on demand, and any goroutine fills one with the same value.
type stamp struct {
	cell          *engine.Cell
	entries       []atomic.Uint32
	along, across int     // entries in the directions of the row and the column
	unit          float64 // of an entry's distance, in edge lengths
	// u = x·perRow and w = y·perColumn − u·skew are lattice coordinates.
	perRow, perColumn, skew float64
}

// An entry's bits, from the lowest: filled (1), in the row before (1), direction
// of the nearest edge (6), its distance (10), and the column (14, signed).
type entry uint32

const (
	directions = 64
	maxGap     = 1<<10 - 1
)

func (e entry) rowsBack() int  { return int(e >> 1 & 1) }
func (e entry) direction() int { return int(e >> 2 & (directions - 1)) }
func (e entry) gap() int       { return int(e >> 8 & maxGap) }
func (e entry) column() int    { return int(int32(e) >> 18) }

const (
	// samplesPerPixel is the least density of the grid. An edge is placed to half
	// a sample, so fewer would make outlines uneven.
	samplesPerPixel = 8
	unitsPerSample  = 8
	maxEntries      = 1 << 20
)

// stamps keeps those of one tiling at the density last used, one for each part.
type stamps struct {
	sync.Mutex
	density float64
	parts   []*stamp
}

// get returns the stamps for a picture of so many pixels, or nil where they would
// be too large to pay off, or the outline too thick for them.
func (s *stamps) get(t *engine.Tiling, sampling Sampling, pixels float64) []*stamp {
	// Densities go in steps, so that a zoom keeps its stamps for several frames.
	density := math.Exp2(math.Ceil(2*math.Log2(samplesPerPixel/sampling.Pixel)) / 2)
	cones := t.Cones()[:len(t.Cones())/t.Wedges()]
	size := cones[0].Cell.Row.Len() * cones[0].Cell.Height * density * density
	if size > min(maxEntries, 2*pixels) || sampling.Reach*sampling.Pixel*density*unitsPerSample > maxGap {
		return nil
	}
	s.Lock()
	defer s.Unlock()
	if s.density != density {
		s.density, s.parts = density, nil
		for _, cone := range cones {
			s.parts = append(s.parts, newStamp(cone.Cell, density))
		}
	}
	return s.parts
}

func newStamp(cell *engine.Cell, density float64) *stamp {
	s := &stamp{cell: cell, along: int(cell.Row.Len()*density) + 1, across: int(cell.Height*density) + 1}
	s.entries, s.unit = make([]atomic.Uint32, s.along*s.across), 1/(density*unitsPerSample)
	s.perRow, s.perColumn, s.skew = 1/cell.Row.X, 1/cell.Height, cell.Row.Y/cell.Height
	return s
}

// find looks a point of the plane up in a cone's lattice.
func (s *stamp) find(cone *engine.Cone, p engine.Point) (row, column int, e entry) {
	const bits = 24 // of a fraction of a cell, in fixed point
	p = cone.Local(p)
	u := p.X * s.perRow
	fixedU, fixedW := int64(u*(1<<bits)), int64((p.Y*s.perColumn-u*s.skew)*(1<<bits))
	i, j := int(fixedU&(1<<bits-1)*int64(s.along)>>bits), int(fixedW&(1<<bits-1)*int64(s.across)>>bits)
	if e = entry(s.entries[i*s.across+j].Load()); e == 0 {
		e = s.fill(i, j)
	}
	return int(fixedU>>bits) - e.rowsBack(), int(fixedW>>bits) + e.column(), e
}

func (s *stamp) fill(i, j int) entry {
	p := s.cell.Row.Scale((float64(i) + 0.5) / float64(s.along))
	p.Y += s.cell.Height * (float64(j) + 0.5) / float64(s.across)
	row, column, toEdge := s.cell.Probe(p, maxGap*s.unit)
	direction := int(math.Atan2(toEdge.Y, toEdge.X)/(2*math.Pi)*directions+directions+0.5) % directions
	e := entry(1 | -row<<1 | direction<<2 | min(int(toEdge.Len()/s.unit+0.5), maxGap)<<8 | column<<18)
	s.entries[i*s.across+j].Store(uint32(e))
	return e
}

// compass holds the unit vector of each direction of an entry.
var compass = func() (units [directions]engine.Point) {
	for i := range units {
		units[i] = engine.Unit(2 * math.Pi * float64(i) / directions)
	}
	return units
}()

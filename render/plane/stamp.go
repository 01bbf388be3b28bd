package plane

import (
	"math"
	"sync"
	"sync/atomic"

	"krinkle/engine"
	"krinkle/render/internal/edges"
)

// This file makes the first pass of near.go cheap where a tile covers few pixels.
//
// All tiles of a cone are one tile, moved by whole rows and columns. Write a point as
// u rows plus w columns. The whole parts of u and w name a parallelogram of that
// lattice, and their fractions a place within it, which looks the same in all of them:
//
//	w + 1 ┌────────┐   A crooked tile does not fill its parallelogram, so a place
//	      │ ╲  +1  │   may belong to the tile some columns up or down, or a row
//	      │ 0 ╲__╱ │   back. A stamp is a fine grid of such places. Each entry holds
//	    w └────────┘   that correction, and the distance and direction of the
//	      u      u + 1   nearest edge.
//
// So a pixel costs one read where the engine would search.

// stamp is the grid of one cell. Entries are filled on demand, and any goroutine
// fills one with the same value.
type stamp struct {
	shaped        *edges.Tiling
	part          int
	cell          *engine.Cell
	entries       []atomic.Uint32
	along, across int     // entries in the directions of the row and the column
	reach         float64 // the distance that maxGap stands for, in edge lengths
}

// An entry's bits, from the lowest: filled (2), the direction of the nearest edge
// (3 and 3, signed), its distance (8), the row (3, signed), and the column (13, signed).
type entry uint32

const maxGap = 255

func (e entry) row() int    { return int(int32(e) << 13 >> 29) }
func (e entry) gap() uint8  { return uint8(e >> 8) }
func (e entry) column() int { return int(int32(e) >> 19) }

func (e entry) toward() (x, y int) { return int(int8(e<<3) >> 5), int(int8(e) >> 5) }

const (
	// samplesPerPixel is the least density of the grid. An edge is placed to half
	// a sample, so fewer would make outlines uneven.
	samplesPerPixel = 8
	maxEntries      = 1 << 20
	finestPixel     = 0.07 // edge lengths; closer up, striding from edge to edge is faster
	maxReach        = 8    // pixels; beyond that, an entry's distance is too coarse
)

// stamps keeps those of one tiling as last used, one for each part.
type stamps struct {
	sync.Mutex
	density, outline float64
	edge             string
	height           float64
	parts            []*stamp
}

// get returns the stamps for a picture of so many pixels, or nil where they would
// be too large to pay off, or the outline too thick for them.
func (s *stamps) get(p *Picture, sampling Sampling, pixels float64) []*stamp {
	if !p.tabled() {
		return nil
	}
	// Densities go in steps, so that a zoom keeps its stamps for several frames.
	samples := float64(samplesPerPixel)
	if n := p.Tiling.Layout().N; p.Draft || n != math.Trunc(n) {
		samples /= 2 // these stamps may last only one frame, as they do while t eases
	}
	density := math.Exp2(math.Ceil(2*math.Log2(samples/sampling.Pixel)) / 2)
	cones := p.Tiling.Cones()[:len(p.Tiling.Cones())/p.Tiling.Wedges()]
	size := cones[0].Cell.Row.Len() * cones[0].Cell.Height * density * density
	if size > min(maxEntries, 2*pixels) || sampling.Reach > maxReach || sampling.Pixel < finestPixel {
		return nil
	}
	s.Lock()
	defer s.Unlock()
	if s.density != density || s.outline != p.outline || s.edge != p.edge || s.height != p.height {
		s.edge, s.height = p.edge, p.height
		s.density = density
		s.outline = p.outline
		s.parts = nil
		widestPixel := math.Sqrt2 * samples / density
		for _, cone := range cones {
			part := &stamp{shaped: p.shaped, part: cone.Part, cell: cone.Cell}
			part.along = int(cone.Cell.Row.Len()*density) + 1
			part.across = int(cone.Cell.Height*density) + 1
			part.entries = make([]atomic.Uint32, part.along*part.across)
			part.reach = (max(p.outline, widestPixel) + widestPixel) / 2
			s.parts = append(s.parts, part)
		}
	}
	return s.parts
}

// lattice returns a vector of the cell's frame in rows and columns.
func (s *stamp) lattice(v engine.Point) (u, w float64) {
	u = v.X / s.cell.Row.X
	return u, (v.Y - u*s.cell.Row.Y) / s.cell.Height
}

func (s *stamp) fill(i, j int) entry {
	p := s.cell.Row.Scale((float64(i) + 0.5) / float64(s.along))
	p.Y += s.cell.Height * (float64(j) + 0.5) / float64(s.across)
	row, column, toEdge := s.shaped.Probe(s.part, p, s.reach)
	gap := toEdge.Len()
	toward := toEdge.Scale(3.99 / (gap + 1e-300))
	e := entry(1)
	e |= entry(row & 7 << 16)
	e |= entry(int(toward.X)&7<<2 | int(toward.Y)&7<<5)
	e |= entry(min(int(gap/s.reach*maxGap+0.5), maxGap) << 8)
	e |= entry(column << 19)
	s.entries[i*s.across+j].Store(uint32(e))
	return e
}

// stamped fills samples from x on for as long as they show opaque tiles of one
// cone, and returns where it stopped. The point at lies under sample x.
func (n *nearShader) stamped(row []sample, x, index int, at engine.Point) int {
	const bits = 24 // of a fraction of a cell, in fixed point
	cone := &n.Tiling.Cones()[index]
	firstRow := n.clearOfSeam(cone.Wedge)
	if firstRow == math.MaxInt || n.opacity(cone.Wedge) < 1 {
		return x
	}
	if n.Uneven() {
		firstRow = max(firstRow, 1)
	}
	s, periodic := n.stamps[cone.Part], n.periodic()
	right := engine.Point{X: n.right.Dot(cone.X), Y: n.right.Dot(cone.Y)}
	u, w := s.lattice(cone.Local(at).Scale(1 << bits))
	du, dw := s.lattice(right.Scale(1 << bits))
	// The two diagonals of the screen, in the cell's frame.
	down := engine.Point{X: n.down.Dot(cone.X), Y: n.down.Dot(cone.Y)}
	unit := 1024 / n.Pixel
	fallingX := int((right.X + down.X) * unit)
	fallingY := int((right.Y + down.Y) * unit)
	risingX := int((right.X - down.X) * unit)
	risingY := int((right.Y - down.Y) * unit)

	var color packed
	lastRow := math.MinInt
	lastColumn := 0
	byColumn := n.Coloring.byColumn() || periodic || n.disc != nil
	for step := 0.0; x < len(row); x, step = x+1, step+1 {
		fixedU, fixedW := int64(u+step*du), int64(w+step*dw)
		i := int(fixedU & (1<<bits - 1) * int64(s.along) >> bits)
		j := int(fixedW & (1<<bits - 1) * int64(s.across) >> bits)
		e := entry(s.entries[i*s.across+j].Load())
		if e == 0 {
			e = s.fill(i, j)
		}
		r, c := int(fixedU>>bits)+e.row(), int(fixedW>>bits)+e.column()
		if (c < 0 || c > r) && !periodic {
			break
		}
		if r != lastRow || byColumn && c != lastColumn {
			if r < firstRow || !n.inPatch(index, r, c) {
				break
			}
			lastRow = r
			lastColumn = c
			color = pack(n.color(cone, r, c))
		}
		vx, vy := e.toward()
		marks, to := &n.marks[e.gap()], &row[x]
		to.color = color
		to.blend = marks.blend
		to.ink = marks.ink
		to.dx, to.dy = neighbour(vx*fallingX+vy*fallingY < 0, vx*risingX+vy*risingY < 0)
		n.cone.note(x, index)
	}
	return x
}

// Package near draws a tiling whose tiles can be made out, by walking their outlines.
//
// The tiles of a run are one outline, moved by whole columns. So each run's outline is put
// into pixels once, and package scan draws it in each place. The roof of one tile is the
// floor of the next, and is drawn once: as an edge of colour only where the two differ.
// Far out, a run is closed in itself, so one that rounding has moved spoils no other pixel.
package near

import (
	"image"
	"math"
	"slices"
	"sync"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/scan"
)

// Picture is some tiles, and how they look.
type Picture struct {
	Tiling *edges.Tiling
	Grid   scan.Grid
	// Runs holds, cone by cone, at least the tiles whose outlines reach into the pixels.
	Runs []engine.Run
	// Color returns that of a tile. Unless ByColumn is set, it is asked once for a run.
	Color    func(cone *engine.Cone, row, column int) canvas.Color
	ByColumn bool
	// Ground shows where there is no tile. If the tiles cover all, that is only where
	// rounding parts them by a hair, and any opaque colour keeps the picture opaque.
	Ground canvas.Color
	// Pen draws the outlines of a cone in the colour Ink, and no further from them than Reach pixels.
	Pen   func(*engine.Cone) scan.Pen
	Ink   canvas.Color
	Reach float64
	// Shared is set if every edge has a tile on each side, with the same pen.
	Shared bool
}

// row is a run in pixels.
type row struct {
	engine.Run
	// at is the place of its first tile, and step leads to the next.
	at, step scan.Point
	// x and y are the axes of its cone, and sideAt the places of its first floor and last roof.
	x, y    scan.Point
	sideAt  [2]scan.Point
	outline *edges.Outline
	// seams lists, in order, those of the first floor and of the last roof.
	seams       [2][]seam
	floor, ends scan.Path
	// base is the first floor, stretch by stretch. Roof is what no other run draws of the last roof.
	base []stretch
	roof scan.Path
	// The first tile and its outline lie between top and bottom.
	top, bottom float64
	color       scan.Pixel
	pen         scan.Pen
	// One tile in inked is outlined, as lines much closer than a pixel add nothing to one another.
	inked int
	// beneath is set in the later half of a tiling that does not close.
	beneath bool
}

// stretch is part of a run's first floor, with the colour below it and the pen that draws it.
type stretch struct {
	path  scan.Path
	below scan.Pixel
	pen   scan.Pen
}

// sheet is a picture that is ready for the bands. Its memory serves one picture after another.
type sheet struct {
	*Picture
	rows   []row
	tracer tracer
	starts starts
}

var spareSheets = sync.Pool{New: func() any { return new(sheet) }}

// Draw paints the picture over dst.
func (p *Picture) Draw(dst *image.RGBA) {
	s := spareSheets.Get().(*sheet)
	s.Picture, s.rows = p, s.rows[:0]
	s.tracer.reset(p, dst.Rect)
	for _, run := range p.Runs {
		s.add(run)
	}
	s.findSeams()
	for i := range s.rows {
		s.trace(&s.rows[i])
	}
	scan.Draw(dst, scan.PixelOf(p.Ground), p.Ink, s.draw)
	s.Picture = nil
	spareSheets.Put(s)
}

func (s *sheet) add(run engine.Run) {
	cone := &s.Tiling.Cones()[run.Cone]
	r := row{Run: run, x: s.Grid.Vector(cone.X), y: s.Grid.Vector(cone.Y), outline: s.Tiling.OutlineOf(run.Cone, run.Row)}
	r.at, r.step = s.Grid.Place(cone.At(run.Row, run.First)), r.y.Scale(cone.Cell.Height)
	r.sideAt = [2]scan.Point{r.at, r.place(run.Last + 1 - run.First)}
	r.color = scan.PixelOf(s.Color(cone, run.Row, run.First))
	r.beneath = !s.Tiling.Closed() && cone.Wedge >= s.Tiling.Wedges()/2
	r.pen, r.inked = s.Pen(cone), 1+int(0.3/r.step.Len())
	if len(s.rows) < cap(s.rows) {
		old := &s.rows[:len(s.rows)+1][len(s.rows)]
		r.seams, r.base = [2][]seam{old.seams[bottom][:0], old.seams[top][:0]}, old.base[:0]
	}
	s.rows = append(s.rows, r)
}

// colorOf returns that of a tile, counted from its run's first.
func (s *sheet) colorOf(r *row, tile int) scan.Pixel {
	if !s.ByColumn {
		return r.color
	}
	return scan.PixelOf(s.Color(&s.Tiling.Cones()[r.Cone], r.Row, r.First+tile))
}

// borderPen returns the pen for a side that another run draws too. The way is as for [scan.Pen.Half].
func (s *sheet) borderPen(r *row, way float64) scan.Pen {
	if s.Shared {
		return r.pen.Half(way)
	}
	return r.pen
}

// trace puts a run's outline into pixels.
func (s *sheet) trace(r *row) {
	s.tracer.aim(r.x, r.y, r.sideAt[bottom], r.sideAt[top])
	pieces := 0
	r.stretches(bottom, func(part seam) {
		base := stretch{path: s.tracer.path(r.outline.Floor.Between(part.from, part.to))}
		base.below, base.pen = scan.PixelOf(s.Ground), r.pen
		if part.other >= 0 {
			under := &s.rows[part.other]
			base.below, base.pen = s.colorOf(under, under.Last-under.First), r.pen.Stronger(under.pen)
		}
		r.base = append(r.base, base)
		pieces += len(base.path)
	})
	r.floor = s.tracer.paths.Last(pieces)
	r.roof = r.floor
	if len(r.seams[top]) > 0 {
		r.stretches(top, func(part seam) {
			if part.other < 0 {
				s.tracer.trace(r.outline.Floor.Between(part.from, part.to))
			}
		})
		r.roof = s.tracer.paths.End()
	}
	r.ends = s.tracer.path(r.outline.Ends[0], r.outline.Ends[1])
	r.top, r.bottom = r.ends.Rows(r.floor.Rows(math.Inf(1), math.Inf(-1)))
	r.top += r.at.Y + min(r.step.Y, 0) - s.Reach
	r.bottom += r.at.Y + max(r.step.Y, 0) + s.Reach
}

// draw gives a band its tiles. Where the tiling does not close, its later wedges may
// overlap the first, and go beneath them.
func (s *sheet) draw(band *scan.Band) {
	top, bottom := band.Rows()
	above := false // the last row drawn lies above the later wedges
	for i := range s.rows {
		r := &s.rows[i]
		first, last := r.between(top, bottom)
		if first > last {
			continue
		}
		if r.beneath && above {
			band.Beneath()
		}
		above = !r.beneath
		s.fill(band, r, first, last)
		s.stroke(band, r, first, last)
	}
}

// between returns the tiles, counted from the run's first, that lie level with some rows.
func (r *row) between(top, bottom float64) (first, last int) {
	count := float64(r.Last - r.First)
	rise := count * r.step.Y
	switch {
	case r.top > bottom && r.top+rise > bottom, r.bottom < top && r.bottom+rise < top:
		return 0, -1
	case math.Abs(rise) < 1:
		return 0, r.Last - r.First
	}
	from, to := (top-r.bottom)/r.step.Y, (bottom-r.top)/r.step.Y
	if rise < 0 {
		from, to = to, from
	}
	return int(math.Ceil(max(from, 0))), int(math.Floor(min(to, count)))
}

// place returns that of a tile, counted from the run's first.
func (r *row) place(tile int) scan.Point { return r.at.Add(r.step.Scale(float64(tile))) }

// fill draws the edges of colour of some tiles. Floors and roofs beyond them miss the band.
func (s *sheet) fill(band *scan.Band, r *row, first, last int) {
	ground := scan.PixelOf(s.Ground)
	before := ground
	for i := first; i <= last; i++ {
		color := s.colorOf(r, i)
		if i == 0 {
			for _, base := range r.base {
				band.Fill(base.path, r.at, color, base.below)
			}
		} else if color != before {
			band.Fill(r.floor, r.place(i), color, before)
		}
		if color != ground {
			band.Fill(r.ends, r.place(i), color, ground)
		}
		before = color
	}
	band.Fill(r.roof, r.place(last+1), ground, before)
}

func (s *sheet) stroke(band *scan.Band, r *row, first, last int) {
	floors := r.places(first, last, r.inked)
	if first == 0 && (r.inked > 1 || slices.ContainsFunc(r.base, func(base stretch) bool { return base.pen != r.pen })) {
		for _, base := range r.base {
			band.Stroke(base.path, r.places(0, 0, 1), base.pen)
		}
		floors = r.places(1, last, r.inked)
	}
	band.Stroke(r.floor, floors, r.pen)
	band.Stroke(r.roof, r.places(last+1, last+1, 1), s.borderPen(r, -1))
	band.Stroke(r.ends, r.places(first, last, r.inked), s.borderPen(r, 1))
}

// places returns those of the tiles between two, in the columns that a stride divides.
func (r *row) places(first, last, stride int) scan.Places {
	if stride == 1 {
		return scan.Places{First: r.place(first), Step: r.step, Count: last + 1 - first}
	}
	first += (stride - (r.First+first)%stride) % stride
	count := (last + stride - first) / stride
	return scan.Places{First: r.place(first), Step: r.step.Scale(float64(stride)), Count: count}
}

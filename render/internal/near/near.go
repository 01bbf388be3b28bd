// Package near draws a tiling whose tiles can be made out, by walking their outlines.
//
// The tiles of a run are one outline, moved by whole columns. So each run's outline is put
// into pixels once, and package scan draws it in each place. The roof of one tile is the
// floor of the next, and is drawn once: as an edge of colour only where the two differ.
// A run is closed in itself, so one that rounding has moved, far out, spoils no other pixel.
package near

import (
	"image"
	"math"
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
	at, step    scan.Point
	floor, ends scan.Path
	// The first tile and its outline lie between top and bottom.
	top, bottom float64
	color       scan.Pixel
	pen         scan.Pen
	// One tile in inked is outlined, as lines much closer than a pixel add nothing to one another.
	inked int
}

// sheet is a picture that is ready for the bands. Its memory serves one picture after another.
type sheet struct {
	*Picture
	rows   []row
	tracer tracer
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
	scan.Draw(dst, scan.PixelOf(p.Ground), p.Ink, s.draw)
	s.Picture = nil
	spareSheets.Put(s)
}

func (s *sheet) add(run engine.Run) {
	cone := &s.Tiling.Cones()[run.Cone]
	x, y := s.Grid.Vector(cone.X), s.Grid.Vector(cone.Y)
	r := row{Run: run, at: s.Grid.Place(cone.At(run.Row, run.First)), step: y.Scale(cone.Cell.Height)}
	r.color = scan.PixelOf(s.Color(cone, run.Row, run.First))
	r.pen, r.inked = s.Pen(cone), 1+int(0.3/r.step.Len())

	outline := s.Tiling.OutlineOf(run.Cone, run.Row)
	s.tracer.aim(x, y, r.at, r.at.Add(r.step.Scale(float64(run.Last+1-run.First))))
	r.floor = s.tracer.path(outline.Floor)
	r.ends = s.tracer.path(outline.Ends[0], outline.Ends[1])
	r.top, r.bottom = r.ends.Rows(r.floor.Rows(math.Inf(1), math.Inf(-1)))
	r.top += r.at.Y + min(r.step.Y, 0) - s.Reach
	r.bottom += r.at.Y + max(r.step.Y, 0) + s.Reach
	s.rows = append(s.rows, r)
}

// draw gives a band its tiles. Where the tiling does not close, its later wedges may
// overlap the first, and go beneath them.
func (s *sheet) draw(band *scan.Band) {
	beneath := len(s.Tiling.Cones())
	if !s.Tiling.Closed() {
		beneath = s.Tiling.ConeOf(engine.Tile{Wedge: s.Tiling.Wedges() / 2})
	}
	top, bottom := band.Rows()
	above := false // the last row drawn lies above the later wedges
	for i := range s.rows {
		r := &s.rows[i]
		first, last := r.between(top, bottom)
		if first > last {
			continue
		}
		if r.Cone >= beneath && above {
			band.Beneath()
		}
		above = r.Cone < beneath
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

func (s *sheet) fill(band *scan.Band, r *row, first, last int) {
	cone, ground := &s.Tiling.Cones()[r.Cone], scan.PixelOf(s.Ground)
	color, before := r.color, ground
	for i := first; i <= last; i++ {
		if s.ByColumn {
			color = scan.PixelOf(s.Color(cone, r.Row, r.First+i))
		}
		if color != before {
			band.Fill(r.floor, r.place(i), color, before)
		}
		if color != ground {
			band.Fill(r.ends, r.place(i), color, ground)
		}
		before = color
	}
	band.Fill(r.floor, r.place(last+1), ground, before)
}

func (s *sheet) stroke(band *scan.Band, r *row, first, last int) {
	forward, backward := r.pen, r.pen
	if s.Shared {
		forward, backward = r.pen.Half(1), r.pen.Half(-1)
	}
	band.Stroke(r.floor, r.places(first, first, 1), forward)
	band.Stroke(r.floor, r.places(first+1, last, r.inked), r.pen)
	band.Stroke(r.floor, r.places(last+1, last+1, 1), backward)
	band.Stroke(r.ends, r.places(first, last, r.inked), forward)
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

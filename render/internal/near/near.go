// Package near draws a tiling whose tiles are large enough to see, by rasterizing their outlines.
//
// A run is consecutive tiles of one row of a cone, which are one outline moved by whole columns. So each run's
// outline is converted to pixels once, and package scan draws it at each offset. The roof of one tile is the floor of
// the next (see [edges.Outline]), and is drawn once: as an edge of colour only where the two tiles differ. The ends
// where two rows meet, and the sides where two wedges meet, are drawn once too. Far from the origin each run draws its
// whole border itself, so a run that rounding has moved spoils no other pixel.
package near

import (
	"image"
	"math"
	"slices"
	"sync"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/cores"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/scan"
)

// Picture is the tiles to draw, and their colours and pens.
type Picture struct {
	Tiling *edges.Tiling
	Grid   scan.Grid
	// Runs holds, cone by cone, at least the tiles whose outlines reach into the pixels.
	Runs []engine.Run
	// Color returns the colour of a tile. Unless ByColumn is set, it is called once for each run.
	Color    func(cone *engine.Cone, row, column int) canvas.Color
	ByColumn bool
	// Background shows where there is no tile. If the tiles cover the plane, that is only in the hairline cracks that
	// rounding leaves, and any opaque colour keeps the picture opaque.
	Background canvas.Color
	// Pen returns the pen for a cone's outlines. They have the colour Ink, and end within Reach pixels of their edges.
	Pen   func(*engine.Cone) scan.Pen
	Ink   canvas.Color
	Reach float64
	// Shared is set if every edge has a tile on each side, with the same pen.
	Shared bool
}

// pixelRun is a run of tiles, converted to pixels.
type pixelRun struct {
	engine.Run
	outline *edges.Outline
	// x and y are the axes of the run's cone, and step leads from one tile to the next.
	x, y, step scan.Point
	// sideAt holds the offsets of the first floor and of the last roof, and contacts lists their contacts, in order.
	sideAt   [2]scan.Point
	contacts [2][]contact
	// inView holds the corners of the floor that may show.
	inView stretch
	// floor and the two ends, outer and inner, are the paths of every tile. base is the first floor, split at its
	// contacts, and roof is the part of the last roof that no other run draws.
	floor, outer, inner, roof scan.Path
	base                      []floorPart
	// handedOn holds the columns whose outer ends the next run draws. joined is set in that next run, and innerParts is
	// then its inner end, split at the joint.
	handedOn   columns
	joined     bool
	innerParts [2]scan.Path
	// The first tile and its outline lie between top and bottom.
	top, bottom float64
	color       scan.Pixel
	pen         scan.Pen
	// One tile in every inkStride is outlined, as lines much closer than a pixel add nothing to one another.
	inkStride int
	// beneath is set if the tiling does not close, and the run may overlap the first wedges.
	beneath bool
}

// floorPart is part of a run's first floor, with the colour below it and the pen that draws it.
type floorPart struct {
	path  scan.Path
	below scan.Pixel
	pen   scan.Pen
}

// displayList is a picture converted to paths in pixels, which every band then draws from.
// Its memory is reused from picture to picture.
type displayList struct {
	*Picture
	background scan.Pixel
	runs       []pixelRun
	tracing    *tracing
	seam       seam
	// tracers holds the memory of the paths, with one tracer for each batch of runs.
	tracers []tracer
	starts  startTable
}

var listPool = sync.Pool{New: func() any { return new(displayList) }}

// Draw paints the picture over dst.
func (p *Picture) Draw(dst *image.RGBA) {
	d := listPool.Get().(*displayList)
	d.Picture, d.background, d.runs = p, scan.PixelOf(p.Background), d.runs[:0]
	d.tracing, d.seam = newTracing(p, dst.Rect), seamOf(p)
	for _, run := range p.Runs {
		d.add(run)
	}
	d.findContacts()
	d.traceAll()
	scan.Draw(dst, d.background, p.Ink, d.draw)
	d.Picture, d.tracing = nil, nil
	listPool.Put(d)
}

func (d *displayList) add(run engine.Run) {
	cone := &d.Tiling.Cones()[run.Cone]
	r := pixelRun{Run: run, outline: d.Tiling.OutlineOf(run.Cone, run.Row)}
	r.x, r.y = d.Grid.Vector(cone.X), d.Grid.Vector(cone.Y)
	r.step = r.y.Scale(cone.Cell.Height)
	r.sideAt[floorSide] = d.Grid.ToPixels(cone.At(run.Row, run.First))
	r.sideAt[roofSide] = r.offset(run.Last + 1 - run.First)
	r.color = scan.PixelOf(d.Color(cone, run.Row, run.First))
	r.beneath = !d.Tiling.Closed() && cone.Wedge >= d.Tiling.Wedges()/2 && d.seam.mayMeet(&r)
	r.inView = d.tracing.inView(&r)
	r.pen, r.inkStride = d.Pen(cone), 1+int(0.3/r.step.Len())
	if len(d.runs) < cap(d.runs) {
		old := &d.runs[:len(d.runs)+1][len(d.runs)] // an earlier picture's run, whose slices are reused
		r.contacts, r.base = [2][]contact{old.contacts[floorSide][:0], old.contacts[roofSide][:0]}, old.base[:0]
	}
	if len(d.runs) > 0 {
		joinRows(&d.runs[len(d.runs)-1], &r)
	}
	d.runs = append(d.runs, r)
}

// colorOf returns the colour of a tile, counted from its run's first tile.
func (d *displayList) colorOf(r *pixelRun, tile int) scan.Pixel {
	if !d.ByColumn {
		return r.color
	}
	return scan.PixelOf(d.Color(&d.Tiling.Cones()[r.Cone], r.Row, r.First+tile))
}

// borderPen returns the pen for a side that another run draws too. The direction is as for [scan.Pen.Half].
func (d *displayList) borderPen(r *pixelRun, direction float64) scan.Pen {
	if d.Shared {
		return r.pen.Half(direction)
	}
	return r.pen
}

// traceAll converts the outlines of all runs to paths in pixels, on all cores.
func (d *displayList) traceAll() {
	const leastRuns, mostBatches = 48, 16
	batches := min(1+len(d.runs)/leastRuns, mostBatches)
	d.tracers = slices.Grow(d.tracers[:0], mostBatches)[:batches]
	cores.Share(batches, func() func(int) {
		return func(batch int) {
			t := d.tracers[batch] // a copy, so that no two cores write to one line of the cache
			t.tracing = d.tracing
			t.paths.Reset()
			for i := batch * len(d.runs) / batches; i < (batch+1)*len(d.runs)/batches; i++ {
				d.trace(&t, &d.runs[i])
			}
			d.tracers[batch].paths = t.paths
		}
	})
}

// trace converts a run's outline to paths in pixels.
func (d *displayList) trace(t *tracer, r *pixelRun) {
	t.setRun(r)
	chunks := 0
	r.eachPart(floorSide, func(part contact) {
		t.traceFloor(r, part)
		base := floorPart{path: t.paths.End()}
		base.below, base.pen = d.background, r.pen
		if part.other >= 0 {
			under := &d.runs[part.other]
			base.below, base.pen = d.colorOf(under, under.Last-under.First), r.pen.Stronger(under.pen)
		}
		r.base = append(r.base, base)
		chunks += len(base.path)
	})
	r.floor = t.paths.Last(chunks)
	r.roof = r.floor
	if len(r.contacts[roofSide]) > 0 {
		r.eachPart(roofSide, func(part contact) {
			if part.other < 0 {
				t.traceFloor(r, part)
			}
		})
		r.roof = t.paths.End()
	}
	t.traceEnds(r)
	r.top, r.bottom = r.inner.Rows(r.outer.Rows(r.floor.Rows(math.Inf(1), math.Inf(-1))))
	r.top += r.sideAt[floorSide].Y + min(r.step.Y, 0) - d.Reach
	r.bottom += r.sideAt[floorSide].Y + max(r.step.Y, 0) + d.Reach
}

// draw draws the tiles that reach into a band. Those that may overlap the first wedges go beneath them.
func (d *displayList) draw(band *scan.Band) {
	d.drawLayer(band, false)
	if !d.Tiling.Closed() {
		d.drawLayer(band, true)
	}
}

func (d *displayList) drawLayer(band *scan.Band, beneath bool) {
	top, bottom := band.Rows()
	for i := range d.runs {
		r := &d.runs[i]
		if r.beneath != beneath {
			continue
		}
		if first, last := r.between(top, bottom); first <= last {
			if beneath {
				band.Beneath(d.boxOf(r, first, last))
			}
			d.fill(band, i, first, last)
			d.stroke(band, r, first, last)
		}
	}
}

// between returns the tiles, counted from the run's first tile, that reach into a range of y.
func (r *pixelRun) between(top, bottom float64) (first, last int) {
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

// offset returns the position of a tile, counted from the run's first tile.
func (r *pixelRun) offset(tile int) scan.Point {
	return r.sideAt[floorSide].Add(r.step.Scale(float64(tile)))
}

// fill draws the edges of colour of the tiles from first to last, in the run with an index. Its other floors and roofs
// miss the band.
func (d *displayList) fill(band *scan.Band, index, first, last int) {
	r, before := &d.runs[index], d.background
	for i := first; i <= last; i++ {
		color := d.colorOf(r, i)
		if i == 0 {
			for _, base := range r.base {
				band.Fill(base.path, r.sideAt[floorSide], color, base.below)
			}
		} else if color != before {
			band.Fill(r.floor, r.offset(i), color, before)
		}
		d.fillEnds(band, index, i, color)
		before = color
	}
	band.Fill(r.roof, r.offset(last+1), d.background, before)
}

// stroke draws the outlines of the tiles from first to last.
func (d *displayList) stroke(band *scan.Band, r *pixelRun, first, last int) {
	floors := r.offsets(first, last, r.inkStride)
	otherPen := func(base floorPart) bool { return base.pen != r.pen }
	if first == 0 && (r.inkStride > 1 || slices.ContainsFunc(r.base, otherPen)) {
		for _, base := range r.base {
			band.Stroke(base.path, r.offsets(0, 0, 1), base.pen)
		}
		floors = r.offsets(1, last, r.inkStride)
	}
	band.Stroke(r.floor, floors, r.pen)
	band.Stroke(r.roof, r.offsets(last+1, last+1, 1), d.borderPen(r, -1))
	d.strokeEnds(band, r, first, last)
}

// offsets returns the positions of the tiles from first to last whose columns are multiples of stride.
func (r *pixelRun) offsets(first, last, stride int) scan.Offsets {
	if stride == 1 {
		return scan.Offsets{First: r.offset(first), Step: r.step, Count: last + 1 - first}
	}
	first += (stride - (r.First+first)%stride) % stride
	count := (last + stride - first) / stride
	return scan.Offsets{First: r.offset(first), Step: r.step.Scale(float64(stride)), Count: count}
}

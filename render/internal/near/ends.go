package near

import "krinkle/render/internal/scan"

// A tile's outer end faces the next row, and lies on the inner ends of two tiles there. Where both of those are drawn,
// they draw that stretch for the two rows, and the outer end is left out.

// columns is the columns from first up to end.
type columns struct{ first, end int }

func (c columns) has(column int) bool { return column >= c.first && column < c.end }

// joinRows lets a run draw the outer ends of the run before it, if that is the row before in the same cone.
func joinRows(before, r *pixelRun) {
	joint := r.outline.Joint
	follows := before.Cone == r.Cone && before.Row+1 == r.Row && before.outline == r.outline
	if !follows || joint == 0 || before.beneath != r.beneath || r.inkStride > 1 {
		return
	}
	shared := columns{first: max(before.First, r.First), end: min(before.Last+1, r.Last)}
	outer := before.at(shared.first-before.First, r.outline.Ends[0].Corners[0])
	inner := r.at(shared.first-r.First, r.outline.Ends[1].Corners[joint])
	if shared.first < shared.end && coincide(outer, inner) {
		before.handedOn, r.joined = shared, true
	}
}

// at returns the position in pixels of a point of a tile's outline. The tile is counted from the run's first.
func (r *pixelRun) at(tile int, p scan.Point) scan.Point {
	return r.offset(tile).Add(r.x.Scale(p.X)).Add(r.y.Scale(p.Y))
}

// traceEnds converts the ends of a run's tiles to paths in pixels.
func (t *tracer) traceEnds(r *pixelRun) {
	outer, inner, joint := r.outline.Ends[0], r.outline.Ends[1], r.outline.Joint
	r.outer = t.path(outer)
	if r.joined {
		r.innerParts = [2]scan.Path{t.path(inner.Slice(0, joint)), t.path(inner.Slice(joint, len(inner.Corners)-1-joint))}
	} else {
		r.innerParts = [2]scan.Path{t.path(inner)}
	}
	r.inner = t.paths.Last(len(r.innerParts[0]) + len(r.innerParts[1]))
}

// fillEnds draws the edges of colour at the ends of one tile of the run with an index.
func (d *displayList) fillEnds(band *scan.Band, index, tile int, color scan.Pixel) {
	r := &d.runs[index]
	column, offset := r.First+tile, r.offset(tile)
	if !r.handedOn.has(column) {
		band.Fill(r.outer, offset, color, d.background)
	}
	if !r.joined {
		band.Fill(r.inner, offset, color, d.background)
		return
	}
	before := &d.runs[index-1]
	for lower, part := range r.innerParts {
		across := d.background
		if before.handedOn.has(column - lower) {
			across = d.colorOf(before, column-lower-before.First)
		}
		band.Fill(part, offset, color, across)
	}
}

// strokeEnds draws the outlines at the ends of the tiles from first to last.
func (d *displayList) strokeEnds(band *scan.Band, r *pixelRun, first, last int) {
	border, inner := d.borderPen(r, 1), r.pen
	if !r.joined {
		inner = border
	}
	band.Stroke(r.inner, r.offsets(first, last, r.inkStride), inner)
	if h := r.handedOn; h.first < h.end {
		band.Stroke(r.outer, r.offsets(first, min(last, h.first-1-r.First), 1), border)
		first = max(first, h.end-r.First)
	}
	band.Stroke(r.outer, r.offsets(first, last, r.inkStride), border)
}

package export

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/dxffile"
	"krinkle/render/export/internal/measure"
	"krinkle/render/export/internal/puzzle"
	"krinkle/render/internal/edges"
)

// held is pieces that are held in memory as polylines, in mm, on their sheets. Pieces that are trimmed,
// offset, numbered, laid apart or made solid no longer follow the tiling, and so cannot be streamed from it.
type held struct {
	resolved
	report
	sheets []puzzle.Sheet
	// assembled holds the pieces as they belong together, in the order of their numbers.
	assembled []puzzle.Piece
	// pen is the style of the outlines in a colour print.
	pen canvas.Style
	// sheetOf gives each numbered piece's sheet, from 1. It is nil except while the map is drawn.
	sheetOf map[int]int
}

// polylines is pieces with their curves flattened, in edge lengths from the middle of the sheet.
type polylines struct {
	pieces []puzzle.Piece
	// stranded counts the scraps at the border that could join no neighbour.
	stranded int
}

// flatten returns pieces as polylines, rotated as the camera has them, and trimmed if the request says so.
func (r resolved) flatten(p pieces) (flat polylines, err error) {
	if r.trimmed.pieces != nil {
		return r.trimmed, nil
	}
	tolerance := min(edges.Fine, dxffile.ToleranceMM/r.EdgeMM)
	if err := r.checkVertices(float64(p.corners*p.curve.PointsWithin(tolerance)), maxHeldVertices); err != nil {
		return flat, err
	}
	rotation := engine.Unit(r.Scene.Rotate * math.Pi / 180)
	shapes := make([]*puzzle.Shape, len(p.kinds))
	for t := range p.tiles {
		transform(t.corners, func(v engine.Point) engine.Point { return v.Sub(p.center).Rotate(rotation) })
		outline := p.curve.Chain(nil, t.corners, t.ways)
		if !p.curve.Straight() {
			outline = canvas.Flatten(nil, outline, true, tolerance)
		}
		if shapes[t.kind] == nil {
			shapes[t.kind] = puzzle.NewShape(p.kinds[t.kind].name, outline)
		}
		flat.pieces = append(flat.pieces, puzzle.Piece{
			Outline: outline, Fill: t.fill, ClassColor: t.classColor, Group: t.group, Shape: shapes[t.kind],
		})
	}
	if r.Trim {
		usable := r.usableArea()
		box := canvas.Around(engine.Point{}, usable.W/r.EdgeMM, usable.H/r.EdgeMM)
		flat.pieces, flat.stranded = puzzle.Trim(flat.pieces, box)
	}
	return flat, nil
}

// hold scales flattened pieces to mm, offsets and numbers them, and lays them on their sheets.
func (r resolved) hold(all []puzzle.Piece, pen canvas.Style) (h held, err error) {
	h = held{resolved: r, pen: pen}
	h.pen.Width *= r.EdgeMM
	for i := range all {
		transform(all[i].Outline, func(v engine.Point) engine.Point { return v.Scale(r.EdgeMM) })
		all[i].Number = i + 1
	}
	h.bounds = puzzle.Bounds(all)
	h.narrowest = max(narrowestOf(all, r.EdgeMM)-r.Gap, dxffile.ToleranceMM)
	if h.assembled, err = r.offset(all); err != nil {
		return h, err
	}
	size := engine.Point{X: r.Sheet[0], Y: r.Sheet[1]}
	switch {
	case r.Apart:
		h.sheets = puzzle.LayApart(h.assembled, size)
	case r.hasSheet():
		h.sheets = []puzzle.Sheet{{Size: size, Pieces: puzzle.Translated(h.assembled, size.Scale(0.5))}}
	default:
		h.sheets = []puzzle.Sheet{sheetAround(h.assembled, h.bounds)}
	}
	if h.sheets == nil {
		const cause = "laid apart, a piece is too large for the sheet"
		return h, advice.New(cause, advice.Raise("sheet"), advice.Lower("edge-mm"))
	}
	if r.Bleed > 0 {
		h.sheets[0] = r.withBleed(h.sheets[0])
	}
	h.tally()
	return h, nil
}

// sheetAround returns a copy of some pieces, on a sheet that holds their bounds with a margin.
func sheetAround(all []puzzle.Piece, bounds canvas.Rect) puzzle.Sheet {
	box := bounds.Inset(-marginMM, -marginMM)
	return puzzle.Sheet{Size: engine.Point{X: box.W, Y: box.H}, Pieces: puzzle.Translated(all, box.At(0, 0).Scale(-1))}
}

// narrowestOf returns the least width of any piece. The outlines and the result are in mm.
func narrowestOf(all []puzzle.Piece, edgeMM float64) float64 {
	width := math.Inf(1)
	for _, p := range all {
		width = min(width, p.Shape.Neck*edgeMM)
	}
	for _, p := range all {
		if p.Trimmed {
			width = measure.NeckUnder(p.Outline, width).Width
		}
	}
	return width
}

// offset shrinks pieces by half the gap, and grows them by half the kerf.
func (r resolved) offset(all []puzzle.Piece) ([]puzzle.Piece, error) {
	if r.Kerf == r.Gap {
		return all, nil
	}
	moved, widest, ok := puzzle.Offset(all, (r.Kerf-r.Gap)/2, dxffile.ToleranceMM/2)
	switch {
	case ok:
		return moved, nil
	case r.Gap > r.Kerf:
		return nil, fmt.Errorf("a gap of %g mm would break a piece: use at most %.4g", r.Gap, widest+r.Kerf)
	}
	return nil, fmt.Errorf("a kerf of %g mm would close a hollow of a piece: use at most %.4g", r.Kerf, widest+r.Gap)
}

// tally completes the report, from the pieces on the sheets.
func (h *held) tally() {
	colors := map[canvas.Color]bool{}
	index := map[*puzzle.Shape]int{} // each shape's index in h.kinds; trimmed pieces have the key nil
	for _, sheet := range h.sheets {
		for _, p := range sheet.Pieces {
			shape, name := p.Shape, p.Shape.Name
			if p.Trimmed {
				shape, name = nil, cutToBorder
			} else if h.Trim && name == theTile {
				name = "whole"
			}
			if _, known := index[shape]; !known {
				index[shape] = len(h.kinds)
				h.kinds = append(h.kinds, kind{name: name})
			}
			h.kinds[index[shape]].count++
			h.outlines += measure.Perimeter(p.Outline)
			colors[p.ClassColor] = true
		}
	}
	h.colorCount, h.sheetCount = len(colors), len(h.sheets)
}

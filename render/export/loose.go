package export

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/dxffile"
	"krinkle/render/export/internal/measure"
	"krinkle/render/export/internal/puzzle"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/polygon"
)

// Pieces that are trimmed, shrunk, grown, laid apart or made solid no longer follow the tiling,
// and cannot stream. They are held loose, as polylines.

// maxLooseVertices is the most that are held so.
const maxLooseVertices = 1_500_000

// tile is one piece as the tiling has it.
type tile struct {
	corners []engine.Point
	ways    []edges.Way
	// kind is its index among the pieces' kinds.
	kind        int
	fill, stock canvas.Color
	group       string
}

// loose is pieces on their sheets, in mm.
type loose struct {
	sheets []puzzle.Sheet
	// whole is their bounds before they were laid apart.
	whole canvas.Rect
	// narrowest is the least width of any, as it will be made.
	narrowest float64
	warnings  []*advice.Problem
	// inPlace holds numbered pieces as they belong. SheetOf gives the sheet for each number, in a map of several.
	inPlace []puzzle.Piece
	sheetOf map[int]int
}

func (l loose) pieces() iter.Seq[puzzle.Piece] {
	return func(yield func(puzzle.Piece) bool) {
		for _, s := range l.sheets {
			for _, p := range s.Pieces {
				if !yield(p) {
					return
				}
			}
		}
	}
}

// polylines is pieces in edge lengths about their centre.
type polylines struct {
	pieces []puzzle.Piece
	// stranded counts the scraps at the border that could join no neighbour.
	stranded int
}

// loosen returns pieces as polylines, in edge lengths about their centre, turned as the camera
// has them, and trimmed if that is asked.
func (r resolved) loosen(p pieces) (polylines, error) {
	if r.trimmed.pieces != nil {
		return r.trimmed, nil
	}
	var all []puzzle.Piece
	stranded := 0
	within := min(edges.Fine, dxffile.WithinMM/r.EdgeMM)
	if err := r.checkVertices(float64(p.corners*p.curve.PointsWithin(within)), maxLooseVertices); err != nil {
		return polylines{}, err
	}
	turn := engine.Unit(r.Scene.Rotate * math.Pi / 180)
	shapes := make([]*puzzle.Shape, len(p.kinds))
	for t := range p.tiles {
		for i, v := range t.corners {
			t.corners[i] = v.Sub(p.center).Rotate(turn)
		}
		outline := p.curve.Chain(nil, t.corners, t.ways)
		if !p.curve.Straight() {
			outline = canvas.Flatten(nil, outline, true, within)
		}
		if shapes[t.kind] == nil {
			shapes[t.kind] = &puzzle.Shape{Name: p.kinds[t.kind].name, Area: polygon.Area(outline)}
			shapes[t.kind].Neck = measure.Narrowest(outline)
		}
		all = append(
			all,
			puzzle.Piece{Outline: outline, Fill: t.fill, Stock: t.stock, Group: t.group, Tile: shapes[t.kind]},
		)
	}
	if r.Trim {
		room := r.room()
		all, stranded = puzzle.Trim(all, canvas.Around(engine.Point{}, room.W/r.EdgeMM, room.H/r.EdgeMM))
	}
	return polylines{pieces: all, stranded: stranded}, nil
}

// room returns what of the sheet the pieces may have, in mm.
func (r resolved) room() canvas.Rect {
	box := canvas.Rect{W: r.Sheet[0], H: r.Sheet[1]}
	if r.Tray {
		return box.Inset(trayMM, trayMM)
	}
	return box
}

func newLoose(r resolved, p pieces) (l loose, err error) {
	made, err := r.loosen(p)
	if err != nil {
		return l, err
	}
	all, stranded := made.pieces, made.stranded
	if stranded > 0 && len(all) > 1 {
		cause := count(stranded, "scrap") + " at the border could join no neighbour"
		l.warnings = append(l.warnings, advice.New(cause, advice.Say("move the picture a little")))
	}
	for _, piece := range all {
		for i, v := range piece.Outline {
			piece.Outline[i] = v.Scale(r.EdgeMM)
		}
	}
	l.whole = boundsOf(all)
	l.narrowest = max(narrowestOf(all, r.EdgeMM)-r.Gap, dxffile.WithinMM)
	if all, err = r.fit(all); err != nil {
		return l, err
	}
	if r.Numbers {
		l.inPlace = number(all)
	}
	size := engine.Point{X: r.Sheet[0], Y: r.Sheet[1]}
	if r.Apart {
		var fits bool
		if l.sheets, fits = puzzle.Apart(all, size); !fits {
			const cause = "laid apart, a piece is too large for the sheet"
			return l, advice.New(cause, advice.Raise("sheet"), advice.Lower("edge-mm"))
		}
		return l, nil
	}
	shift := size.Scale(0.5)
	if size == (engine.Point{}) {
		page := l.whole.Inset(-marginMM, -marginMM)
		size, shift = engine.Point{X: page.W, Y: page.H}, page.At(0, 0).Scale(-1)
	}
	for _, piece := range all {
		for i, v := range piece.Outline {
			piece.Outline[i] = v.Add(shift)
		}
	}
	l.sheets = []puzzle.Sheet{{Size: size, Pieces: all}}
	return l, nil
}

func narrowestOf(all []puzzle.Piece, edgeMM float64) float64 {
	width := math.Inf(1)
	for _, p := range all {
		width = min(width, p.Tile.Neck*edgeMM)
	}
	for _, p := range all {
		if p.Border {
			width = measure.NeckUnder(p.Outline, width).Width
		}
	}
	return width
}

func boundsOf(all []puzzle.Piece) canvas.Rect {
	var outlines [][]engine.Point
	for _, p := range all {
		outlines = append(outlines, p.Outline)
	}
	return canvas.Bounds(outlines...)
}

// fit shrinks pieces by half the gap, and grows them by half the kerf.
func (r resolved) fit(all []puzzle.Piece) ([]puzzle.Piece, error) {
	const within = dxffile.WithinMM / 2
	if r.Kerf == r.Gap {
		return all, nil
	}
	fitted, widest, ok := puzzle.Fit(all, (r.Kerf-r.Gap)/2, within)
	switch {
	case ok:
		return fitted, nil
	case r.Gap > r.Kerf:
		return nil, fmt.Errorf("a gap of %g mm would break a piece: use at most %.4g", r.Gap, widest+r.Kerf)
	}
	return nil, fmt.Errorf("a kerf of %g mm would close a hollow of a piece: use at most %.4g", r.Kerf, widest+r.Gap)
}

// report describes the pieces for a maker. Cuts is the length of a plan, or 0 for that of every outline.
func (l loose) report(r resolved, cuts float64) string {
	var tally pieces
	outlines, stocks := 0.0, map[canvas.Color]bool{}
	kinds := map[*puzzle.Shape]int{} // a piece of the border is under nil
	for p := range l.pieces() {
		shape, name := p.Tile, p.Tile.Name
		if p.Border {
			shape, name = nil, "cut to the border"
		} else if r.Trim && name == theTile {
			name = "whole"
		}
		if _, known := kinds[shape]; !known {
			kinds[shape] = len(tally.kinds)
			tally.kinds = append(tally.kinds, kind{name: name})
		}
		tally.count++
		tally.kinds[kinds[shape]].count++
		outlines += lengthOf(append(slices.Clip(p.Outline), p.Outline[0]))
		stocks[p.Stock] = true
	}
	text := fmt.Sprintf(
		"%s, %.1f × %.1f mm overall, with edges of %g mm",
		count(tally.count, "piece"),
		l.whole.W,
		l.whole.H,
		r.EdgeMM,
	)
	text += fmt.Sprintf("; a piece is %s mm wide at its narrowest", twoFigures(l.narrowest))
	if _, trimmed := kinds[nil]; trimmed {
		text += "; " + tally.eachKind()
	} else {
		text += "; " + tally.byKind()
	}
	if r.Apart {
		text += fmt.Sprintf("; %s on %s", count(len(stocks), "colour"), count(len(l.sheets), "sheet"))
	}
	switch {
	case r.format.solid():
		return text + fmt.Sprintf("; %g mm thick", r.Thickness)
	case r.sharesCuts() && cuts == 0:
		return text
	case r.isPrint() && r.Trim:
		// Two pieces share every edge but those of the border.
		cuts = outlines/2 + r.room().W + r.room().H
	case r.isPrint():
		return text + fmt.Sprintf("; %.0f mm of outlines", outlines)
	}
	return text + fmt.Sprintf("; %.0f mm of cuts", cmp.Or(cuts, outlines)+r.trayCuts())
}

package export

import (
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/measure"
	"krinkle/render/export/internal/puzzle"
	"krinkle/render/palette"
)

// withNeckRinged returns a preview's page with a ring round the narrowest neck of some outlines, if one is under
// a limit. Place takes the outlines' points to the page.
func withNeckRinged(
	page canvas.Page, outlines [][]engine.Point, limit float64, place func(engine.Point) canvas.Point,
) canvas.Page {
	narrowest := measure.Neck{Width: limit}
	for _, outline := range outlines {
		if neck := measure.NeckUnder(outline, narrowest.Width); neck.Width < narrowest.Width {
			narrowest = neck
		}
	}
	if narrowest.Width == limit {
		return page
	}
	drawPieces, unit := page.Draw, max(page.W, page.H)/300
	page.Draw = func(c canvas.Canvas) {
		drawPieces(c)
		theme := palette.Light()
		canvas.Circle(c, place(narrowest.Middle), 9*unit, canvas.Pen(theme.Paper, 4*unit))
		canvas.Circle(c, place(narrowest.Middle), 9*unit, canvas.Pen(theme.Ink, 1.8*unit))
	}
	return page
}

// neckSlack lets a neck be found again, though it is measured on another polyline.
const neckSlack = 1.2

// ringNeck marks the narrowest neck on the preview of whole tiles.
func (p pieces) ringNeck(page canvas.Page, s sheet) canvas.Page {
	if p.narrowest == 0 {
		return page
	}
	var outlines [][]engine.Point
	seen := map[int]bool{}
	for t := range p.tiles {
		if !seen[t.kind] {
			outlines = append(outlines, p.curve.Polyline(nil, t.corners, t.ways))
		}
		seen[t.kind] = true
	}
	return withNeckRinged(page, outlines, neckSlack*p.narrowest, s.place)
}

// ringNeck marks the narrowest neck on the preview of a sheet.
func (l loose) ringNeck(page canvas.Page, r resolved, s puzzle.Sheet) canvas.Page {
	var outlines [][]engine.Point
	seen := map[*puzzle.Shape]bool{nil: true} // the ground of a sheet has no shape
	for _, p := range s.Pieces {
		if p.Border || !seen[p.Tile] {
			outlines = append(outlines, p.Outline)
		}
		seen[p.Tile] = seen[p.Tile] || !p.Border
	}
	_, place := l.blank(r, s)
	return withNeckRinged(page, outlines, neckSlack*(l.narrowest+r.Kerf), place)
}

package export

import (
	"fmt"
	"slices"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/puzzle"
)

// numberMM is the greatest height of a piece's number.
const numberMM = 5

// number counts pieces that still lie in place, and returns a copy of them.
func number(all []puzzle.Piece) []puzzle.Piece {
	for i := range all {
		all[i].Number = i + 1
	}
	inPlace := slices.Clone(all)
	for i := range inPlace {
		inPlace[i].Outline = slices.Clone(all[i].Outline)
	}
	return inPlace
}

// drawNumbers draws the number of each piece of a sheet. A number turns with its piece, so that it
// stands upright when the piece is back in place. A pixel format needs lines of at least a pixel.
func (l loose) drawNumbers(c canvas.Canvas, r resolved, s puzzle.Sheet) {
	if !r.Numbers {
		return
	}
	page, place := l.blank(r, s)
	pen := canvas.Pen(canvas.Color{B: 255, A: 255}, hairlineMM)
	if !r.Cut {
		pen.Width = max(0.2, inPixels(page.Page, r.Scene).UnitMM())
	}
	c.Begin(canvas.Group{Name: "numbers", Style: pen})
	defer c.End()
	for _, p := range s.Pieces {
		if p.Number == 0 {
			continue // the ground of a sheet, in a preview
		}
		home, text := l.inPlace[p.Number-1].Outline, strconv.Itoa(p.Number)
		if sheet := l.sheetOf[p.Number]; sheet != 0 {
			text = fmt.Sprintf("%d/%d", p.Number, sheet)
		}
		move := puzzle.Motion(home, p.Outline)
		for _, stroke := range puzzle.Label(home, text, numberMM) {
			c.Path(placed(placed(stroke, move), place), pen)
		}
	}
}

// mapPage shows pieces that lie apart as they belong, each with its number. If there are several sheets,
// the piece's sheet follows a slash.
func (l loose) mapPage(r resolved, pen canvas.Style) canvas.Page {
	l.sheetOf = map[int]int{}
	for i := 0; i < len(l.sheets) && len(l.sheets) > 1; i++ {
		for _, p := range l.sheets[i].Pieces {
			l.sheetOf[p.Number] = i + 1
		}
	}
	box := boundsOf(l.inPlace).Inset(-marginMM, -marginMM)
	whole := puzzle.Sheet{Size: engine.Point{X: box.W, Y: box.H}}
	for _, p := range l.inPlace {
		p.Outline = placed(slices.Clone(p.Outline), box.At(0, 0).Scale(-1).Add)
		p.Fill = canvas.Mix(p.Fill, canvas.Color{R: 255, G: 255, B: 255, A: 255}, 0.5) // so that the blue shows
		whole.Pieces = append(whole.Pieces, p)
	}
	r.Cut = false
	return l.page(r, whole, pen)
}

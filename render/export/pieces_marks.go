package export

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/puzzle"
)

// This file draws what helps to put pieces together: their numbers, each sheet's label, and the map.

// markPen returns the blue line of a mark, which a cutter engraves.
func (h held) markPen(page canvas.Page) canvas.Style {
	pen := canvas.Pen(canvas.Color{B: 255, A: 255}, hairlineMM)
	if !h.Cut {
		pen.Width = max(0.2, inPixels(page, h.Scene).UnitMM()) // at least a pixel
	}
	return pen
}

// drawNumbers draws the number of each piece of a sheet, if the request asks for numbers.
// A number turns with its piece, so that it stands upright when the piece is back in place.
// It is underlined, or a 6 could not be told from a 9.
func (h held) drawNumbers(c canvas.Canvas, page piecePage, s puzzle.Sheet) {
	const maxHeightMM = 5
	if !h.Numbers {
		return
	}
	pen := h.markPen(page.Page)
	c.Begin(canvas.Group{Name: "numbers", Style: pen})
	defer c.End()
	for _, p := range s.Pieces {
		if p.Number == 0 {
			continue // the backdrop of a sheet, in a preview
		}
		home, text := h.assembled[p.Number-1].Outline, strconv.Itoa(p.Number)
		if sheet := h.sheetOf[p.Number]; sheet != 0 {
			text = fmt.Sprintf("%d/%d", p.Number, sheet)
		}
		move := puzzle.RigidMotion(home, p.Outline)
		onMap := h.sheetOf != nil
		for _, stroke := range puzzle.Label(home, text, maxHeightMM, !onMap) {
			c.Path(transform(transform(stroke, move), page.flip), pen)
		}
	}
}

func hexOf(c canvas.Color) string { return fmt.Sprintf("#%02X%02X%02X", c.R, c.G, c.B) }

// sheetsByColor reports whether there are several colours, each on sheets of its own.
func (h held) sheetsByColor() bool { return h.Apart && h.hasSheet() && h.colorCount > 1 }

// sheetLabel returns the label of the sheet with an index: its number, counted from 1, and its colour.
func (h held) sheetLabel(sheet int) string {
	return fmt.Sprintf("SHEET %d %s", sheet+1, hexOf(h.sheets[sheet].Pieces[0].ClassColor))
}

// sheetTitle returns the title of a sheet's file.
func (h held) sheetTitle(sheet int) string {
	if !h.sheetsByColor() {
		return h.Scene.Title()
	}
	return h.sheetLabel(sheet) + ", " + h.Scene.Title()
}

// labelledPage draws a sheet, with its label in the waste at the top.
func (h held) labelledPage(sheet int) canvas.Page {
	const usualHeightMM, characters = 5, 18
	s := h.sheets[sheet]
	page := h.page(s)
	if !h.sheetsByColor() {
		return page
	}
	used := puzzle.Bounds(s.Pieces)
	band := min(2*usualHeightMM, s.Size.Y-used.Y-used.H, 2*s.Size.X/characters)
	corner := engine.Point{X: band / 4, Y: s.Size.Y - band*3/4}
	drawPieces, pen := page.Draw, h.markPen(page)
	page.Title = h.sheetTitle(sheet)
	page.Draw = func(c canvas.Canvas) {
		drawPieces(c)
		c.Begin(canvas.Group{Name: "label", Style: pen})
		defer c.End()
		for _, stroke := range puzzle.Text(h.sheetLabel(sheet), corner, band/2) {
			c.Path(transform(stroke, h.sheetPage(s).flip), pen)
		}
	}
	return page
}

// legendEntry is a colour, and the words beside it in the map's legend.
type legendEntry struct {
	color canvas.Color
	text  string
}

// The room of a legend's entry, in mm.
const legendWidthMM, legendRowMM = 58, 7

// legend lists each sheet, or each colour if they share one sheet.
func (h held) legend() (entries []legendEntry) {
	for i, s := range h.sheets {
		if h.sheetsByColor() {
			entries = append(entries, legendEntry{s.Pieces[0].ClassColor, h.sheetLabel(i)})
			continue
		}
		for _, p := range s.Pieces {
			if entry := (legendEntry{p.ClassColor, hexOf(p.ClassColor)}); !slices.Contains(entries, entry) {
				entries = append(entries, entry)
			}
		}
	}
	return entries
}

// mapSize returns the size of the map in mm, with the legend under the pieces.
func (h held) mapSize() (width, height float64) {
	bounds := puzzle.Bounds(h.assembled)
	width = max(bounds.W+2*marginMM, legendWidthMM)
	rows := math.Ceil(float64(len(h.legend())) / math.Floor(width/legendWidthMM))
	return width, bounds.H + 2*marginMM + (rows+0.5)*legendRowMM
}

// paled returns the colour of a piece on the map, which is pale so that the blue numbers show.
func paled(c canvas.Color) canvas.Color {
	return canvas.Mix(c, canvas.Color{R: 255, G: 255, B: 255, A: 255}, 0.5)
}

// mapPage draws the pieces put together, each with its number, over a legend. If there are several sheets,
// the piece's sheet follows a slash.
func (h held) mapPage() canvas.Page {
	h.Cut, h.sheetOf = false, map[int]int{}
	for i := 0; i < len(h.sheets) && len(h.sheets) > 1; i++ {
		for _, p := range h.sheets[i].Pieces {
			h.sheetOf[p.Number] = i + 1
		}
	}
	whole := sheetAround(h.assembled, puzzle.Bounds(h.assembled))
	for i, p := range whole.Pieces {
		whole.Pieces[i].Fill = paled(p.Fill)
	}
	width, height := h.mapSize()
	legendTop := height - whole.Size.Y
	whole = puzzle.Sheet{
		Size: engine.Point{X: width, Y: height}, Pieces: puzzle.Translated(whole.Pieces, engine.Point{Y: legendTop}),
	}
	page := h.page(whole)
	drawPieces := page.Draw
	page.Draw = func(c canvas.Canvas) {
		drawPieces(c)
		h.drawLegend(c, h.sheetPage(whole), legendTop)
	}
	return page
}

// drawLegend draws the legend below a height on the map. A swatch is filled as its pieces are on the map, within a
// rim of the true colour.
func (h held) drawLegend(c canvas.Canvas, page piecePage, top float64) {
	const swatchMM, textMM = 4.5, 3
	pen, columns := h.markPen(page.Page), int(page.W/legendWidthMM)
	c.Begin(canvas.Group{Name: "legend", Style: pen})
	defer c.End()
	for i, entry := range h.legend() {
		corner := engine.Point{X: 2*marginMM + float64(i%columns)*legendWidthMM, Y: top - float64(i/columns+1)*legendRowMM}
		swatch := canvas.Rect{X: corner.X, Y: corner.Y, W: swatchMM, H: swatchMM}
		style := canvas.Style{Fill: paled(entry.color), Stroke: entry.color, Width: 1}
		c.Path(transform(swatch.Corners(), page.flip), style)
		for _, stroke := range puzzle.Text(entry.text, swatch.At(1.5, 0.15), textMM) {
			c.Path(transform(stroke, page.flip), pen)
		}
	}
}

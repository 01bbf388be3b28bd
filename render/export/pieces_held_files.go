package export

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/cutting"
	"krinkle/render/export/internal/puzzle"
	"krinkle/render/export/internal/solid"
	"krinkle/render/export/internal/writer"
	"krinkle/render/internal/polygon"
	"krinkle/render/scene"
)

// piecesTouch reports whether neighbouring pieces share their edges.
func (r resolved) piecesTouch() bool { return r.Gap == 0 && !r.Apart }

// sharesCuts reports whether the pieces touch, and are cut with each edge once.
func (r resolved) sharesCuts() bool { return r.Cut && r.piecesTouch() }

// hasMap reports whether a last file shows where each numbered piece belongs.
func (r resolved) hasMap() bool { return r.Numbers && r.Apart }

// planHeld plans the files of pieces that are held in memory, one file for each sheet.
func (j *Job) planHeld(r resolved, p pieces) error {
	flat, err := r.flatten(p)
	if err != nil {
		return err
	}
	h, err := r.hold(flat.pieces, p.pen)
	if err != nil {
		return err
	}
	if flat.stranded > 0 && len(h.assembled) > 1 {
		cause := count(flat.stranded, "scrap") + " at the border could join no neighbour"
		j.warn(advice.New(cause, advice.Say("move the picture a little")))
	}
	if r.format.solid() && r.piecesTouch() && r.Scene.View != scene.Tile && len(h.assembled) > 1 {
		j.warn(advice.New("the pieces touch, and would print as one slab", advice.Set("gap", "0.3"), advice.Set("apart")))
	}
	j.noteNeck(h.narrowest)
	j.pixels = float64(len(h.sheets)) * r.pixelsOf(h.sheetPage(h.sheets[0]).Page)
	j.Summary = r.summary(h.report, 0) + r.bleedSummary()
	j.warnOfBlankBleed(r)
	if len(h.sheets) > 1 {
		j.numbered = len(h.sheets)
	}

	vertices := 0.0
	for _, piece := range h.assembled {
		vertices += float64(len(piece.Outline))
	}
	j.preview = func(writer.Task) (canvas.Page, error) { return h.overview(), nil }
	j.cost = func() cost { return h.cost(vertices) }
	j.write = func(t writer.Task, file int, w io.Writer) error {
		switch {
		case r.format.solid():
			model := h.model(t, h.sheets[file])
			model.Title = h.sheetTitle(file)
			return r.format.writeSolid(w, model)
		case file == len(h.sheets):
			return r.writePage(t, w, h.mapPage(), vertices)
		case !r.sharesCuts():
			return r.writePage(t, w, h.labelledPage(file), vertices/float64(len(h.sheets)))
		}
		page, cutMM, err := h.cutPage(t.Phase(0, 0.5), int(vertices))
		if err != nil {
			return err
		}
		j.Summary = r.summary(h.report, cutMM)
		return r.writePage(t.Phase(0.5, 1), w, page, vertices)
	}
	return h.checkFiles()
}

func (h held) cost(vertices float64) cost {
	switch {
	case h.format.solid():
		return cost{seconds: h.format.pointSeconds * vertices}
	case h.format.pixels:
		page := inPixels(h.page(h.sheets[0]), h.Scene)
		return pixelCost(len(h.sheets), page, func() canvas.Page { return page })
	}
	return cost{seconds: (writeSeconds + orderSeconds) * vertices}
}

// checkFiles refuses sheets that are too large for the format, or too many.
func (h held) checkFiles() error {
	err := h.checkPage(h.sheets[0].Size.X, h.sheets[0].Size.Y)
	if err == nil && h.hasMap() {
		err = h.checkPage(h.mapSize())
	}
	switch sheets := len(h.sheets); {
	case err != nil:
		return err
	case h.hasMap() && h.To != nil:
		return errors.New("numbered pieces that lie apart have a map too, which cannot go to the same stream: name a file")
	case sheets > maxFrames:
		return fmt.Errorf("the pieces would take %d sheets, past the limit of %d: use fewer colours", sheets, maxFrames)
	case sheets > 1 && h.To != nil:
		return fmt.Errorf("the pieces take %d sheets, which cannot go to one stream: name a file", sheets)
	case h.format.solid() && h.Tray && 2*h.Sheet[1]+trayDistanceMM > solid.MaxMM:
		return advice.New("the tray lies beside the pieces, and both are too large for a solid", advice.Lower("sheet"))
	}
	return nil
}

// sheetPage returns a blank page of a sheet's size.
func (h held) sheetPage(s puzzle.Sheet) piecePage {
	page := piecePage{Page: newPage(h.Scene), rotation: engine.Point{X: 1}, scale: h.EdgeMM, cutWidth: hairlineMM}
	page.W, page.H, page.Millimetres = s.Size.X, s.Size.Y, true
	page.Bleed = h.Bleed
	page.center = s.Size.Scale(0.5 / h.EdgeMM)
	if h.Scene.Outline > 0 {
		page.cutWidth = float64(h.Scene.Outline) * h.EdgeMM
	}
	return page
}

// flip maps a point of a sheet, in mm with y up, to its page, where y is down.
func (page piecePage) flip(p engine.Point) canvas.Point { return canvas.Point{X: p.X, Y: page.H - p.Y} }

// page draws a sheet's pieces as closed outlines: in their colours, or as cuts.
func (h held) page(s puzzle.Sheet) canvas.Page {
	page := h.sheetPage(s)
	pixel := inPixels(page.Page, h.Scene).UnitMM()
	var order []string
	groups := map[string][]puzzle.Piece{}
	for _, p := range s.Pieces {
		if h.Cut && !h.Apart {
			p.Group = "cut"
		}
		if groups[p.Group] == nil {
			order = append(order, p.Group)
		}
		groups[p.Group] = append(groups[p.Group], p)
	}
	styleOf := func(p puzzle.Piece) canvas.Style {
		if h.Cut {
			return page.cutPen(true)
		}
		style := h.pen
		style.Fill = p.Fill
		if h.format.pixels && !style.Stroked() && h.piecesTouch() {
			style.Stroke, style.Width = p.Fill, pixel // or the background would show between the pieces
		}
		return style
	}
	return page.with(h.resolved, func(c canvas.Canvas) {
		if h.Bleed > 0 {
			h.drawBleed(c, page, s)
		}
		// A cutter marks a piece before it comes free, and a print has the numbers on top.
		if h.Cut {
			h.drawNumbers(c, page, s)
		} else {
			defer h.drawNumbers(c, page, s)
		}
		for _, name := range order {
			c.Begin(canvas.Group{Name: name, Style: styleOf(groups[name][0])})
			for _, p := range groups[name] {
				c.Path(transform(slices.Clone(p.Outline), page.flip), styleOf(p))
			}
			c.End()
		}
	})
}

// cutPage draws the cutting paths of pieces that touch, and returns their length in mm.
func (h held) cutPage(t writer.Task, vertices int) (canvas.Page, float64, error) {
	// Package cutting merges vertices by their distance in edge lengths.
	inEdges := func(v engine.Point) engine.Point { return v.Scale(1 / h.EdgeMM) }
	sheet := h.sheets[0]
	var outlines [][]engine.Point
	for _, p := range sheet.Pieces {
		outlines = append(outlines, transform(slices.Clone(p.Outline), inEdges))
	}
	plan, err := cutting.New(t, slices.Values(outlines), vertices, t.Progress)
	if err != nil {
		return canvas.Page{}, 0, err
	}
	page := h.sheetPage(sheet)
	draw := func(c canvas.Canvas) {
		h.drawNumbers(c, page, sheet)
		page.drawCuts(c, cutPaths{Plan: plan})
	}
	return page.with(h.resolved, draw), plan.Length() * h.EdgeMM, nil
}

// overview draws a preview: the first sheets side by side, with a ring round the narrowest neck.
func (h held) overview() canvas.Page {
	const maxSheets = 9
	all := h.sheets[0]
	if len(h.sheets) > 1 {
		all, h.Cut = sideBySide(h.sheets[:min(maxSheets, len(h.sheets))]), false
	}
	return withNeckRinged(h.page(all), puzzle.DistinctOutlines(all.Pieces), h.narrowest+h.Kerf, h.sheetPage(all).flip)
}

// sideBySide lays some sheets out in a grid, each on a backdrop of its colour, and returns them as one.
func sideBySide(sheets []puzzle.Sheet) (all puzzle.Sheet) {
	columns := 2
	if len(sheets) > 4 {
		columns = 3
	}
	cell, rows := sheets[0].Size.Scale(1.06), (len(sheets)+columns-1)/columns
	all.Size = engine.Point{X: float64(columns) * cell.X, Y: float64(rows) * cell.Y}
	for i, s := range sheets {
		corner := engine.Point{X: float64(i%columns) * cell.X, Y: all.Size.Y - float64(i/columns+1)*cell.Y}
		outline := canvas.Rect{W: s.Size.X, H: s.Size.Y}.Corners()
		backdrop := puzzle.Piece{Outline: outline, Fill: canvas.Fade(s.Pieces[0].ClassColor, 0.25), Group: "sheet"}
		all.Pieces = append(all.Pieces, puzzle.Translated(append([]puzzle.Piece{backdrop}, s.Pieces...), corner)...)
	}
	return all
}

// The thickness of a 3D-printed tray's floor, and the tray's distance from the pieces.
const trayFloorMM, trayDistanceMM = 1.6, 5

// model returns a sheet's pieces, and their tray, as solids.
func (h held) model(t writer.Task, s puzzle.Sheet) solid.Model {
	var m solid.Model
	var outlines [][]engine.Point
	for _, p := range s.Pieces {
		outline := polygon.Tidied(p.Outline, solid.Grid)
		outlines = append(outlines, outline)
		m.Triangles += solid.PrismTriangles(outline)
		if !slices.Contains(m.Colors, p.Fill) {
			m.Colors = append(m.Colors, p.Fill)
		}
	}
	var tray solid.Solid
	if h.Tray {
		outer := canvas.Rect{Y: h.Sheet[1] + trayDistanceMM, W: h.Sheet[0], H: h.Sheet[1]}
		tray = solid.Tray(outer, outer.Inset(trayMM, trayMM), trayFloorMM, h.Thickness)
		tray.Name, tray.Color = "tray", h.Scene.Ink()
		m.Triangles, m.Colors = m.Triangles+len(tray.Triangles), append(m.Colors, tray.Color)
	}
	m.Solids = func(yield func(solid.Solid, error) bool) {
		for i, p := range s.Pieces {
			prism, err := solid.Prism(outlines[i], h.Thickness)
			prism.Name, prism.Color = fmt.Sprintf("piece %d, %s", i+1, p.Group), p.Fill
			if !yield(prism, errors.Join(err, t.Err())) {
				return
			}
			t.Progress(float64(i+1) / float64(len(s.Pieces)+1))
		}
		if h.Tray {
			yield(tray, nil)
		}
	}
	return m
}

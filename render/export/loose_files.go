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
	"krinkle/render/internal/polygon"
	"krinkle/render/scene"
)

// sharesCuts reports whether the pieces still touch, and are cut with each edge once.
func (r resolved) sharesCuts() bool { return r.Cut && r.Gap == 0 && !r.Apart }

// isPrint reports whether the file is a colour picture of pieces that touch. Its outlines pass twice along most cuts.
func (r resolved) isPrint() bool {
	return !r.Cut && r.Gap == 0 && !r.Apart && !r.format.colorless && r.Scene.View != scene.Tile
}

func (r resolved) trayCuts() float64 {
	if !r.Tray {
		return 0
	}
	return 2 * (r.Sheet[0] + r.Sheet[1])
}

// planLoose plans the files of loose pieces, one for each sheet.
func (j *Job) planLoose(r resolved) error {
	p, err := piecesOf(r, &j.painter.Planes)
	if err != nil {
		return err
	}
	l, err := newLoose(r, p)
	if err != nil {
		return err
	}
	if err := j.numberSheets(r, l); err != nil {
		return err
	}
	j.Summary = l.report(r, 0)
	j.warn(slices.Concat(p.warnings, p.seamWarning(), l.warnings, l.thinness(r))...)
	j.preview = func(*task) (canvas.Page, error) { return l.overview(r, p.pen), nil }
	vertices := 0.0
	for piece := range l.pieces() {
		vertices += float64(len(piece.Outline))
	}
	if r.format.solid() {
		j.cost = func() cost { return cost{seconds: r.format.pointSeconds * vertices} }
		return j.planSolids(r, l)
	}
	j.cost = func() cost {
		if !r.format.pixels {
			return cost{seconds: (writeSeconds + orderSeconds) * vertices}
		}
		page := inPixels(l.page(r, l.sheets[0], p.pen), r.Scene)
		return pixelCost(len(l.sheets), page, func() canvas.Page { return page })
	}
	j.write = func(t *task, file int, w io.Writer) error {
		if file == len(l.sheets) {
			return r.format.writePage(t, w, r, l.mapPage(r, p.pen), vertices)
		}
		page := l.page(r, l.sheets[file], p.pen)
		if r.sharesCuts() {
			cut, length, err := l.cutPage(t.phase(0, 0.5), r, int(vertices))
			if err != nil {
				return err
			}
			j.Summary = l.report(r, length)
			page, t = cut, t.phase(0.5, 1)
		}
		return r.format.writePage(t, w, r, page, vertices/float64(len(l.sheets)))
	}
	return nil
}

// numberSheets gives the job a file for each sheet, and refuses what the format cannot hold.
func (j *Job) numberSheets(r resolved, l loose) error {
	size := l.sheets[0].Size
	if err := r.checkPage(size.X, size.Y); err != nil {
		return err
	}
	j.mapped = r.Numbers && r.Apart
	if j.mapped {
		if err := r.checkPage(l.whole.W+2*marginMM, l.whole.H+2*marginMM); err != nil {
			return err
		}
	}
	switch sheets := len(l.sheets); {
	case j.mapped && r.To != nil:
		return errors.New("numbered pieces that lie apart have a map too, which cannot go to the same stream: name a file")
	case sheets > maxFrames:
		return fmt.Errorf("the pieces would take %d sheets, past the limit of %d: use fewer colours", sheets, maxFrames)
	case sheets > 1 && r.To != nil:
		return fmt.Errorf("the pieces take %d sheets, which cannot go to one stream: name a file", sheets)
	case sheets > 1:
		j.files, j.numbered = sheets, "sheet"
	}
	return nil
}

// thinness warns of pieces that are too thin to cut, or that would print as one.
func (l loose) thinness(r resolved) (warnings []*advice.Problem) {
	if r.format.solid() && r.Gap == 0 && !r.Apart && r.Scene.View != scene.Tile && len(l.sheets[0].Pieces) > 1 {
		warnings = append(warnings, advice.New("the pieces touch, and would print as one slab",
			advice.Set("gap", "0.3"), advice.Set("apart")))
	}
	if l.narrowest < leastNeckMM {
		warnings = append(warnings, tooThin(l.narrowest))
	}
	return warnings
}

// blank returns a sheet's page, and the function that puts its points there.
func (l loose) blank(r resolved, s puzzle.Sheet) (sheet, func(engine.Point) canvas.Point) {
	page := sheet{Page: newPage(r.Scene), line: hairlineMM}
	page.W, page.H, page.Millimetres = s.Size.X, s.Size.Y, true
	if r.Scene.Outline > 0 {
		page.line = float64(r.Scene.Outline) * r.EdgeMM
	}
	return page, func(p engine.Point) canvas.Point { return canvas.Point{X: p.X, Y: s.Size.Y - p.Y} }
}

// page draws a sheet's pieces as closed outlines: in their colours with a pen, or as cuts.
func (l loose) page(r resolved, s puzzle.Sheet, pen canvas.Style) canvas.Page {
	page, place := l.blank(r, s)
	pen.Width *= r.EdgeMM
	pixel := inPixels(page.Page, r.Scene).UnitMM()
	var order []string
	groups := map[string][]puzzle.Piece{}
	for _, p := range s.Pieces {
		if r.Cut && !r.Apart {
			p.Group = "cut"
		}
		if groups[p.Group] == nil {
			order = append(order, p.Group)
		}
		groups[p.Group] = append(groups[p.Group], p)
	}
	styleOf := func(p puzzle.Piece) canvas.Style {
		style := pen
		style.Fill = p.Fill
		if r.format.pixels && !pen.Stroked() && r.Gap == 0 && !r.Apart {
			style.Stroke, style.Width = p.Fill, pixel // or the ground would show between them
		}
		if r.Cut {
			style = page.pen()
			style.Closed = true
		}
		return style
	}
	return page.page(r, func(c canvas.Canvas) {
		// A cutter marks a piece before it comes loose, and a print has the numbers on top.
		if r.Cut {
			l.drawNumbers(c, r, s)
		} else {
			defer l.drawNumbers(c, r, s)
		}
		for _, name := range order {
			c.Begin(canvas.Group{Name: name, Style: styleOf(groups[name][0])})
			for _, p := range groups[name] {
				c.Path(placed(slices.Clone(p.Outline), place), styleOf(p))
			}
			c.End()
		}
	})
}

// cutPage draws each edge of the one sheet once, in a safe order, and returns their length.
func (l loose) cutPage(t *task, r resolved, vertices int) (_ canvas.Page, length float64, err error) {
	// The plan tells points apart in edge lengths.
	outlines := func(yield func([]engine.Point) bool) {
		for p := range l.pieces() {
			if !yield(placed(slices.Clone(p.Outline), func(v engine.Point) engine.Point { return v.Scale(1 / r.EdgeMM) })) {
				return
			}
		}
	}
	plan, err := cutting.New(t, outlines, vertices, t.progress)
	if err != nil {
		return canvas.Page{}, 0, err
	}
	for chain := range plan.Chains() {
		length += lengthOf(chain) * r.EdgeMM
	}
	page, _ := l.blank(r, l.sheets[0])
	page.turn, page.scale = engine.Point{X: 1}, r.EdgeMM
	page.middle = l.sheets[0].Size.Scale(0.5 / r.EdgeMM)
	return page.page(r, func(c canvas.Canvas) {
		l.drawNumbers(c, r, l.sheets[0])
		page.drawCuts(c, cuts{Plan: plan})
	}), length, nil
}

// overview draws the first sheets side by side, as seen from above.
func (l loose) overview(r resolved, pen canvas.Style) canvas.Page {
	const most = 9
	shown := l.sheets[:min(most, len(l.sheets))]
	if len(shown) == 1 {
		return l.ringNeck(l.page(r, shown[0], pen), r, shown[0])
	}
	columns := 2
	if len(shown) > 4 {
		columns = 3
	}
	cell := shown[0].Size.Scale(1.06)
	all := puzzle.Sheet{Size: engine.Point{X: float64(columns) * cell.X}}
	all.Size.Y = float64((len(shown)+columns-1)/columns) * cell.Y
	for i, s := range shown {
		corner := engine.Point{X: float64(i%columns) * cell.X, Y: all.Size.Y - float64(i/columns+1)*cell.Y}
		edge := canvas.Rect{W: s.Size.X, H: s.Size.Y}.Corners()
		ground := puzzle.Piece{Outline: edge, Fill: canvas.Fade(s.Pieces[0].Stock, 0.25), Group: "sheet"}
		for _, p := range append([]puzzle.Piece{ground}, s.Pieces...) {
			p.Outline = placed(slices.Clone(p.Outline), corner.Add)
			all.Pieces = append(all.Pieces, p)
		}
	}
	r.Cut = false
	return l.ringNeck(l.page(r, all, pen), r, all)
}

// The floor of a printed tray, and its distance from the pieces.
const trayFloorMM, trayAsideMM = 1.6, 5

func (j *Job) planSolids(r resolved, l loose) error {
	if r.Tray && 2*r.Sheet[1]+trayAsideMM > solid.MaxMM {
		return advice.New("the tray lies beside the pieces, and both are too large for a solid", advice.Lower("sheet"))
	}
	j.write = func(t *task, file int, w io.Writer) error {
		return r.format.writeSolid(w, t.model(r, l.sheets[file]))
	}
	return nil
}

func (t *task) model(r resolved, s puzzle.Sheet) solid.Model {
	m := solid.Model{Title: r.Scene.Title()}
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
	if r.Tray {
		outer := canvas.Rect{Y: r.Sheet[1] + trayAsideMM, W: r.Sheet[0], H: r.Sheet[1]}
		tray = solid.Tray(outer, outer.Inset(trayMM, trayMM), trayFloorMM, r.Thickness)
		tray.Name, tray.Color = "tray", r.Scene.Ink()
		m.Triangles, m.Colors = m.Triangles+len(tray.Triangles), append(m.Colors, tray.Color)
	}
	m.Solids = func(yield func(solid.Solid, error) bool) {
		for i, p := range s.Pieces {
			prism, err := solid.Prism(outlines[i], r.Thickness)
			prism.Name, prism.Color = fmt.Sprintf("piece %d, %s", i+1, p.Group), p.Fill
			if !yield(prism, errors.Join(err, t.Err())) {
				return
			}
			t.progress(float64(i+1) / float64(len(s.Pieces)+1))
		}
		if r.Tray {
			yield(tray, nil)
		}
	}
	return m
}

package export

import (
	"cmp"
	"fmt"
	"io"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/cutting"
)

const (
	defaultEdgeMM = 10 // of a DXF, which always has a size
	marginMM      = 1
	hairlineMM    = 0.05 // thin enough to cut and not engrave; an outline width overrides it
)

// sheet is a page that just holds some pieces.
type sheet struct {
	canvas.Page
	turn engine.Point
	// bounds is that of the pieces once turned, in edge lengths.
	bounds canvas.Rect
	// scale is the length of an edge, and line the width of a cut, in the page's units.
	scale, line float64
}

func newSheet(r Request, p pieces) sheet {
	s := sheet{Page: newPage(r.Scene), turn: engine.Unit(r.Scene.Rotate * math.Pi / 180)}
	var corners []engine.Point
	for outline := range p.rim {
		for _, v := range outline {
			corners = append(corners, v.Rotate(s.turn))
		}
		b := canvas.Bounds(corners)
		corners = append(corners[:0], b.At(0, 0), b.At(1, 1))
	}
	s.bounds = canvas.Bounds(corners)
	if r.EdgeMM == 0 {
		s.scale = 0.96 * min(s.W/s.bounds.W, s.H/s.bounds.H)
		s.line = 1
	} else {
		s.scale = r.EdgeMM
		s.line = hairlineMM
		margin := marginMM + max(float64(r.Scene.Outline), 0.07)*s.scale/2
		s.W = s.bounds.W*s.scale + 2*margin
		s.H = s.bounds.H*s.scale + 2*margin
		s.Millimetres = true
	}
	if r.Scene.Outline > 0 {
		s.line = float64(r.Scene.Outline) * s.scale
	}
	return s
}

func (s sheet) place(p engine.Point) canvas.Point {
	p = p.Rotate(s.turn).Sub(s.bounds.Center()).Scale(s.scale)
	return canvas.Point{X: s.W/2 + p.X, Y: s.H/2 - p.Y}
}

// planPieces plans a drawing of whole tiles, on a page that just holds them.
func (j *Job) planPieces(r Request) error {
	if r.Format == "dxf" {
		r.EdgeMM = cmp.Or(r.EdgeMM, defaultEdgeMM)
	}
	if r.EdgeMM != 0 && !(r.EdgeMM >= 0.01 && r.EdgeMM <= 10_000) {
		return fmt.Errorf("an edge of %g mm is out of range: use 0.01 to 10000", r.EdgeMM)
	}
	p, err := piecesOf(r)
	if err != nil {
		return err
	}
	s := newSheet(r, p)
	j.Summary = count(p.count, "piece")
	if s.Millimetres {
		width, height := s.bounds.W*s.scale, s.bounds.H*s.scale
		j.Summary += fmt.Sprintf(", %.1f × %.1f mm overall, with edges of %g mm", width, height, s.scale)
		if most := maxMM(r.Format); most > 0 && max(s.W, s.H) > most {
			return fmt.Errorf("%s is past the %g mm that .%s can hold: use a smaller --edge-mm, or .svg or .dxf",
				j.Summary, most, r.Format)
		}
		if width, ok := p.narrowest(); ok {
			j.Summary += fmt.Sprintf("; a piece is %s mm wide at its narrowest", twoFigures(width*s.scale))
		}
	}
	if p.warning != "" {
		j.Warnings = append(j.Warnings, p.warning)
	}
	j.write = func(t *task, _ int, w io.Writer) error { return t.writePieces(w, r, p, s) }
	j.cost = func() cost {
		each := writeSeconds
		if r.Cut {
			each += orderSeconds
		}
		if r.Format == "png" {
			each += rowSeconds * s.H
		}
		return cost{seconds: each * float64(p.vertices)}
	}
	return nil
}

// twoFigures writes a positive length to at least two figures, and one decimal place.
func twoFigures(x float64) string {
	return fmt.Sprintf("%.*f", max(1, 1-int(math.Floor(math.Log10(x)))), x)
}

func (t *task) writePieces(w io.Writer, r Request, p pieces, s sheet) error {
	draw := func(c canvas.Canvas) { p.draw(c, s.place, s.scale) }
	vertices := p.vertices
	if r.Cut {
		const ordering = orderSeconds / (orderSeconds + writeSeconds)
		plan, err := cutting.New(t, p.all, p.vertices, t.phase(0, ordering).progress)
		if err != nil {
			return err
		}
		t = t.phase(ordering, 1)
		draw = func(c canvas.Canvas) { s.drawCuts(c, plan) }
		vertices = plan.Vertices()
	}
	page := s.Page
	page.Draw = func(c canvas.Canvas) {
		// A cutter would take a background for one more piece.
		if r.Format == "png" || r.Scene.Background != "" && !r.Cut && r.Format != "dxf" {
			_, background := r.Scene.Colors()
			canvas.Fill(c, page.Box(), background)
		}
		draw(c)
	}
	return t.writePage(w, r, page, float64(vertices))
}

// drawCuts draws the chains, in their order, as red hairlines.
func (s sheet) drawCuts(c canvas.Canvas, plan *cutting.Plan) {
	pen := canvas.Pen(canvas.Color{R: 255, A: 255}, s.line)
	c.Begin(canvas.Group{Name: "cut", Style: pen})
	defer c.End()
	for chain := range plan.Chains() {
		for i, p := range chain {
			chain[i] = s.place(p)
		}
		c.Path(chain, pen)
	}
}

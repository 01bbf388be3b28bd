package export

import (
	"io"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/cutting"
	"krinkle/render/export/internal/dxffile"
	"krinkle/render/internal/edges"
)

const (
	marginMM   = 1
	hairlineMM = 0.05 // thin enough to cut and not engrave; an outline width overrides it
	trayMM     = 3    // the least width of a tray's frame
	maxSheetMM = 100_000
)

// sheet is a page that just holds some pieces, or that they were fitted to.
type sheet struct {
	canvas.Page
	turn engine.Point
	// bounds is that of the pieces once turned, in edge lengths.
	bounds canvas.Rect
	// middle is the point, once turned, in the middle of the page.
	middle engine.Point
	// scale is the length of an edge, and line the width of a cut, in the page's units.
	scale, line float64
}

func newSheet(r resolved, p pieces) sheet {
	s := sheet{Page: r.page(r.Scene), turn: engine.Unit(r.Scene.Rotate * math.Pi / 180)}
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
	s.middle = s.bounds.Center()
	if r.Sheet != [2]float64{} {
		s.W, s.H = r.Sheet[0], r.Sheet[1]
		s.middle = p.center.Rotate(s.turn)
	}
	if r.Scene.Outline > 0 {
		s.line = float64(r.Scene.Outline) * s.scale
	}
	return s
}

func (s sheet) place(p engine.Point) canvas.Point {
	p = p.Rotate(s.turn).Sub(s.middle).Scale(s.scale)
	return canvas.Point{X: s.W/2 + p.X, Y: s.H/2 - p.Y}
}

// planStreamedPieces plans a drawing of whole tiles.
func (j *Job) planStreamedPieces(r resolved) error {
	p, err := piecesOf(r, &j.painter.Planes)
	if err != nil {
		return err
	}
	p.warnings = append(p.warnings, p.seamWarning()...)
	s := newSheet(r, p)
	if s.Millimetres {
		if err := r.checkPage(s.W, s.H); err != nil {
			return err
		}
		p.measure(s.scale)
	}
	j.Summary = p.report(r, s, nil)
	j.warn(p.warnings...)
	compose := func(t *task) (canvas.Page, error) {
		if !r.Cut {
			return s.page(r, func(c canvas.Canvas) { p.draw(c, s.place, s.scale) }), nil
		}
		cuts, err := p.order(t)
		if err == nil {
			j.Summary = p.report(r, s, cuts.Plan)
		}
		return s.page(r, func(c canvas.Canvas) { s.drawCuts(c, cuts) }), err
	}
	j.write = func(t *task, _ int, w io.Writer) error {
		ordering, vertices := 0.0, float64(p.corners*p.curve.ChainPoints())
		if r.Cut {
			ordering = orderSeconds / (orderSeconds + writeSeconds)
			vertices /= 2 // most edges have two pieces
		}
		page, err := compose(t.phase(0, ordering))
		if err != nil {
			return err
		}
		return r.format.writePage(t.phase(ordering, 1), w, r, page, vertices)
	}
	if p.vertices() <= previewVertices {
		j.preview = func(t *task) (canvas.Page, error) {
			page, err := compose(t)
			return p.ringNeck(page, s), err
		}
	}
	j.cost = func() cost {
		c := cost{seconds: writeSeconds * float64(p.vertices())}
		if r.format.polylines {
			// Its curves are polylines, with the more points the larger they are.
			vertices := float64(p.corners * p.curve.PointsWithin(dxffile.WithinMM/s.scale))
			c = cost{seconds: writeSeconds * vertices, bytes: dxffile.VertexBytes * vertices}
		}
		if r.Cut {
			c.seconds += orderSeconds * float64(p.corners)
		}
		if r.format.pixels {
			page := inPixels(s.Page, r.Scene)
			c.seconds += pixelSeconds*page.W*page.H + rowSeconds*page.H*float64(p.vertices())
		}
		return c
	}
	return nil
}

// page returns the sheet with a drawing of its pieces, and with its tray.
func (s sheet) page(r resolved, draw func(canvas.Canvas)) canvas.Page {
	page := s.Page
	page.Draw = func(c canvas.Canvas) {
		if r.hasGround() {
			_, background := r.Scene.Colors()
			canvas.Fill(c, page.Box(), background)
		}
		draw(c)
		if r.Tray {
			pen := s.pen()
			pen.Closed = true
			c.Begin(canvas.Group{Name: "tray", Style: pen})
			c.Path(page.Box().Corners(), pen)
			c.End()
		}
	}
	return page
}

// hasGround reports whether pieces are drawn on a background. A cutter would take one for one more piece.
func (r resolved) hasGround() bool {
	return r.format.pixels || r.Scene.Background != "" && !r.Cut && !r.format.colorless
}

// pen is a red hairline.
func (s sheet) pen() canvas.Style { return canvas.Pen(canvas.Color{R: 255, A: 255}, s.line) }

// cuts is a plan for straight edges, and the curve to lay on them.
type cuts struct {
	*cutting.Plan
	curve edges.Curve
	ways  []edges.Way // for each edge of each piece, unless the curve is straight
}

func (p pieces) order(t *task) (c cuts, err error) {
	c.curve = p.curve
	outlines := func(yield func([]engine.Point) bool) {
		for piece := range p.tiles {
			c.ways = append(c.ways, piece.ways...)
			if !yield(piece.corners) {
				return
			}
		}
	}
	c.Plan, err = cutting.New(t, outlines, p.corners, t.progress)
	return c, err
}

// drawCuts draws the chains, in their order.
func (s sheet) drawCuts(c canvas.Canvas, plan cuts) {
	pen := s.pen()
	pen.Cubic = !plan.curve.Straight()
	c.Begin(canvas.Group{Name: "cut", Style: pen})
	defer c.End()
	for chain, steps := range plan.Chains() {
		if pen.Cubic {
			chain = plan.curve.Chain(nil, chain, plan.waysOf(steps))
		}
		c.Path(placed(chain, s.place), pen)
	}
}

func (c cuts) waysOf(steps []cutting.Step) []edges.Way {
	ways := make([]edges.Way, len(steps))
	for i, step := range steps {
		edge, against := step.Edge()
		ways[i] = c.ways[edge]
		if against {
			ways[i] = ways[i].Reversed()
		}
	}
	return ways
}

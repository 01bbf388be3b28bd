package export

import (
	"io"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/cutting"
	"krinkle/render/export/internal/dxffile"
	"krinkle/render/export/internal/measure"
	"krinkle/render/export/internal/writer"
	"krinkle/render/internal/edges"
)

const (
	marginMM   = 1    // round pieces that have no sheet
	hairlineMM = 0.05 // thin enough to cut and not engrave; an outline width overrides it
)

// piecePage is a blank page for pieces, and how they are placed on it.
type piecePage struct {
	canvas.Page
	// rotation turns the pieces as the camera does. It is a unit vector.
	rotation engine.Point
	// bounds is the box round the rotated pieces, and center is the point that goes in the middle of the page.
	// Both are in edge lengths.
	bounds canvas.Rect
	center engine.Point
	// scale is the length of an edge, and cutWidth is the width of a cut's line, in the page's units.
	scale, cutWidth float64
}

// streamedPage returns the page for whole tiles: their sheet, or a page that just holds them at true size,
// or else the scene's page, which they are scaled to fit.
func (r resolved) streamedPage(p pieces) piecePage {
	page := piecePage{Page: r.blankPage(), rotation: engine.Unit(r.Scene.Rotate * math.Pi / 180)}
	var corners []engine.Point
	for outline := range p.outermost {
		for _, v := range outline {
			corners = append(corners, v.Rotate(page.rotation))
		}
		b := canvas.Bounds(corners)
		corners = append(corners[:0], b.At(0, 0), b.At(1, 1))
	}
	page.bounds = canvas.Bounds(corners)
	page.center = page.bounds.Center()
	if r.EdgeMM == 0 {
		page.scale, page.cutWidth = 0.96*min(page.W/page.bounds.W, page.H/page.bounds.H), 1
	} else {
		page.scale, page.cutWidth, page.Millimetres = r.EdgeMM, hairlineMM, true
		margin := marginMM + max(float64(r.Scene.Outline), 0.07)*page.scale/2
		page.W = page.bounds.W*page.scale + 2*margin
		page.H = page.bounds.H*page.scale + 2*margin
	}
	if r.hasSheet() {
		page.W, page.H = r.Sheet[0], r.Sheet[1]
		page.center = p.center.Rotate(page.rotation)
	}
	if r.Scene.Outline > 0 {
		page.cutWidth = float64(r.Scene.Outline) * page.scale
	}
	return page
}

// place maps a point in edge lengths to the page.
func (page piecePage) place(p engine.Point) canvas.Point {
	p = p.Rotate(page.rotation).Sub(page.center).Scale(page.scale)
	return canvas.Point{X: page.W/2 + p.X, Y: page.H/2 - p.Y}
}

// planStreamed plans a drawing of whole tiles.
func (j *Job) planStreamed(r resolved, p pieces) error {
	page, narrowest := r.streamedPage(p), 0.0
	if page.Millimetres {
		if err := r.checkPage(page.W, page.H); err != nil {
			return err
		}
		narrowest = p.narrowest()
	}
	facts := report{kinds: p.kinds, bounds: page.bounds.Scale(page.scale), narrowest: narrowest * page.scale}
	inMM := func(straight float64) float64 { return straight * p.curve.Length() * page.scale } // along the curves
	for _, k := range p.kinds {
		facts.outlines += float64(k.count) * measure.Perimeter(k.outline())
	}
	facts.outlines = inMM(facts.outlines)
	j.Summary = r.summary(facts, 0)
	j.noteNeck(facts.narrowest)
	j.pixels = r.pixelsOf(page.Page)

	compose := func(t writer.Task) (canvas.Page, error) {
		if !r.Cut {
			return page.with(r, func(c canvas.Canvas) { p.draw(c, page.place, page.scale) }), nil
		}
		paths, err := p.planCuts(t)
		if err == nil {
			j.Summary = r.summary(facts, inMM(paths.Length()))
		}
		return page.with(r, func(c canvas.Canvas) { page.drawCuts(c, paths) }), err
	}
	j.write = func(t writer.Task, _ int, w io.Writer) error {
		ordering, vertices := 0.0, float64(p.corners*p.curve.ChainPoints())
		if r.Cut {
			ordering = orderSeconds / (orderSeconds + writeSeconds)
			vertices /= 2 // most edges have two pieces
		}
		drawn, err := compose(t.Phase(0, ordering))
		if err != nil {
			return err
		}
		return r.writePage(t.Phase(ordering, 1), w, drawn, vertices)
	}
	if p.vertices() <= maxPreviewVertices {
		j.preview = func(t writer.Task) (canvas.Page, error) {
			drawn, err := compose(t)
			if narrowest > 0 {
				drawn = withNeckRinged(drawn, p.oneOfEachKind(), narrowest, page.place)
			}
			return drawn, err
		}
	}
	j.cost = func() cost { return r.streamedCost(p, page) }
	return nil
}

func (r resolved) streamedCost(p pieces, page piecePage) cost {
	c := cost{seconds: writeSeconds * float64(p.vertices())}
	if r.format.polylines {
		// The larger a curve is, the more points its polyline has.
		vertices := float64(p.corners * p.curve.PointsWithin(dxffile.ToleranceMM/page.scale))
		c = cost{seconds: writeSeconds * vertices, bytes: dxffile.VertexBytes * vertices}
	}
	if r.Cut {
		c.seconds += orderSeconds * float64(p.corners)
	}
	if r.format.pixels {
		size := inPixels(page.Page, r.Scene)
		c.seconds += pixelSeconds*size.W*size.H + rowSeconds*size.H*float64(p.vertices())
	}
	return c
}

// with returns the page with its background, a drawing of its pieces, and its tray.
func (page piecePage) with(r resolved, drawPieces func(canvas.Canvas)) canvas.Page {
	page.Draw = func(c canvas.Canvas) {
		if r.hasBackground() {
			_, background := r.Scene.Colors()
			canvas.Fill(c, page.Box(), background)
		}
		drawPieces(c)
		if r.Tray {
			pen := page.cutPen(true)
			c.Begin(canvas.Group{Name: "tray", Style: pen})
			c.Path(trimBox(page.Page).Corners(), pen)
			c.End()
		}
	}
	return page.Page
}

// hasBackground reports whether pieces are drawn on a background. A vector file has none by default, since a cutter
// would take the background for one more piece.
func (r resolved) hasBackground() bool {
	return r.format.pixels || r.Scene.Background != "" && r.showsColors()
}

// cutPen returns the red line of a cut, for closed outlines or for open paths.
func (page piecePage) cutPen(closed bool) canvas.Style {
	return canvas.Style{Stroke: canvas.Color{R: 255, A: 255}, Width: page.cutWidth, Closed: closed}
}

// cutPaths is a plan for cutting straight edges, and the curve to lay on them.
type cutPaths struct {
	*cutting.Plan
	curve edges.Curve
	ways  []edges.Way // for each edge of each piece, unless the curve is straight
}

func (p pieces) planCuts(t writer.Task) (paths cutPaths, err error) {
	paths.curve = p.curve
	outlines := func(yield func([]engine.Point) bool) {
		for piece := range p.tiles {
			paths.ways = append(paths.ways, piece.ways...)
			if !yield(piece.corners) {
				return
			}
		}
	}
	paths.Plan, err = cutting.New(t, outlines, p.corners, t.Progress)
	return paths, err
}

// drawCuts draws the cutting paths, in the order in which they are to be cut.
func (page piecePage) drawCuts(c canvas.Canvas, paths cutPaths) {
	pen := page.cutPen(false)
	pen.Cubic = !paths.curve.Straight()
	c.Begin(canvas.Group{Name: "cut", Style: pen})
	defer c.End()
	for chain, steps := range paths.Chains() {
		if pen.Cubic {
			chain = paths.curve.Chain(nil, chain, paths.waysOf(steps))
		}
		c.Path(transform(chain, page.place), pen)
	}
}

func (c cutPaths) waysOf(steps []cutting.Step) []edges.Way {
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

package export

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/measure"
	"krinkle/render/figure"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// pieces is whole tiles to be made, with nothing else around them.
type pieces struct {
	count, vertices int
	// parts holds one piece of each shape.
	parts []engine.Part
	// rim yields enough outlines to bound them all. Both reuse their slice.
	rim, all iter.Seq[[]engine.Point]
	draw     func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64)
	// warning says why they cannot all be made, if they cannot.
	warning string
}

func piecesOf(r Request) (pieces, error) {
	switch kind := figure.TraitsOf(r.Scene.View).Pieces; {
	case kind == figure.EachPart:
		return tilePieces(r.Scene)
	case kind == figure.NoPieces:
		return pieces{}, fmt.Errorf("the %s view has no pieces to make: use --view tiling or --view tile", r.Scene.View)
	case r.Cut:
		return tilingPieces(r.Scene, maxCutVertices)
	}
	return tilingPieces(r.Scene, maxVertices)
}

// narrowest returns the least width of any piece, unless a piece crosses itself.
func (p pieces) narrowest() (width float64, ok bool) {
	width = math.Inf(1)
	for _, part := range p.parts {
		if !part.Simple() {
			return 0, false
		}
		width = min(width, measure.Narrowest(part.Outline()))
	}
	return width, len(p.parts) > 0
}

// wholeVertices estimates the vertices of the whole patch, or else of the tiles in view.
func wholeVertices(picture *plane.Picture, box canvas.Rect) float64 {
	return picture.Count(box) * float64(picture.TileVertices())
}

func countTiles(runs iter.Seq[engine.Run]) (total int) {
	for run := range runs {
		total += run.Last - run.First + 1
	}
	return total
}

func tilingPieces(s scene.Scene, limit float64) (pieces, error) {
	picture, err := new(plane.Cache).Picture(s, 0)
	if err != nil {
		return pieces{}, err
	}
	box := newPage(s).Box()
	if err := checkVertices(wholeVertices(picture, box), limit); err != nil {
		return pieces{}, err
	}
	t, runs := picture.Tiling, picture.Runs(box)
	p := pieces{
		count: countTiles(runs),
		rim:   outlines(t, endsOf(runs)),
		all:   outlines(t, runs),
		draw: func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64) {
			picture.Polygons(c, runs, place, scale)
		},
	}
	p.parts, p.vertices = shapesOf(t, runs)
	if !t.Closed() {
		p.warning = seamWarning(t, p.all)
	}
	return p, nil
}

// shapesOf returns one tile of each shape in the runs, and the vertices of all their tiles.
func shapesOf(t *engine.Tiling, runs iter.Seq[engine.Run]) (parts []engine.Part, vertices int) {
	corners := map[*engine.Cell]int{}
	for run := range runs {
		cell := t.Cones()[run.Cone].Cell
		if corners[cell] == 0 {
			outline := t.AppendOutline(nil, t.Tile(run.Cone, 0, 0))
			corners[cell] = len(outline)
			parts = append(parts, engine.Part{Lower: outline, Upper: []engine.Point{outline[0], outline[len(outline)-1]}})
		}
		vertices += corners[cell] * (run.Last - run.First + 1)
	}
	return parts, vertices
}

func outlines(t *engine.Tiling, runs iter.Seq[engine.Run]) iter.Seq[[]engine.Point] {
	return func(yield func([]engine.Point) bool) {
		var outline []engine.Point
		for tile := range t.Tiles(runs) {
			outline = t.AppendOutline(outline[:0], tile)
			if !yield(outline) {
				return
			}
		}
	}
}

// endsOf yields the first and the last tile of each run.
func endsOf(runs iter.Seq[engine.Run]) iter.Seq[engine.Run] {
	return func(yield func(engine.Run) bool) {
		for run := range runs {
			first, last := run, run
			first.Last = run.First
			last.First = run.Last
			if !yield(first) || !yield(last) {
				return
			}
		}
	}
}

// seamWarning counts the pieces that overlap in a tiling that does not close.
func seamWarning(t *engine.Tiling, all iter.Seq[[]engine.Point]) string {
	const mend = "use an n that closes"
	cause := fmt.Sprintf("n = %g does not close", t.Layout().N)
	spoiled, counted := measure.Overlapping(all, nearSeam(t))
	switch {
	case !counted:
		return fmt.Sprintf("%s, so pieces along its seam may overlap, and would be spoiled: %s", cause, mend)
	case spoiled == 0:
		return ""
	}
	return fmt.Sprintf("%d of the pieces overlap and would be spoiled, as %s: %s", spoiled, cause, mend)
}

// nearSeam returns a test for points within an edge of the strip that holds the
// first front and the last. Only there can a tile that does not fold meet another.
func nearSeam(t *engine.Tiling) func(engine.Point) bool {
	if !t.Locatable() {
		return func(engine.Point) bool { return true }
	}
	k := t.Layout().Fraction.K
	axis := t.FrontVertex(0, k)
	axis = axis.Scale(1 / axis.Len())
	low, high := 0.0, 0.0
	for e := range k {
		first := axis.Cross(t.FrontVertex(0, e))
		last := axis.Cross(t.FrontVertex(t.Wedges(), e))
		low, high = min(low, first, last), max(high, first, last)
	}
	return func(p engine.Point) bool {
		aside := axis.Cross(p)
		return axis.Dot(p) > -2 && aside > low-2 && aside < high+2
	}
}

// tilePieces gives one of each part of the prototile.
func tilePieces(s scene.Scene) (pieces, error) {
	parts := s.Parts(s.Fraction(), float64(s.Directions()))
	if slices.ContainsFunc(parts, func(p engine.Part) bool { return !p.Simple() }) {
		return pieces{}, errors.New("this outline is not closed and simple, so it is no piece: " +
			"use another template, t or n")
	}
	colors, err := palette.Parse(s.Palette)
	if err != nil {
		return pieces{}, err
	}
	outlines := figure.SideBySide(parts)
	width := float64(s.Outline)
	if s.Outline == scene.Auto {
		width = 0.03
	}
	draw := func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64) {
		for i, outline := range outlines {
			c.Begin(canvas.Group{Name: fmt.Sprintf("part-%d", i)})
			style := canvas.Style{Fill: colors.Other[i], Stroke: palette.TileInk(), Width: width * scale}
			c.Path(placed(outline, place), style)
			c.End()
		}
	}
	return pieces{
		count:    len(parts),
		vertices: len(slices.Concat(outlines...)),
		parts:    parts,
		rim:      slices.Values(outlines),
		all:      slices.Values(outlines),
		draw:     draw,
	}, nil
}

func placed(path []engine.Point, place func(engine.Point) canvas.Point) []canvas.Point {
	points := make([]canvas.Point, len(path))
	for i, p := range path {
		points[i] = place(p)
	}
	return points
}

package export

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/engine/mesh"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/texfile"
	"krinkle/render/figure"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

const (
	defaultEdgeMM = 10 // of a DXF, which always has a size
	marginMM      = 1
	hairlineMM    = 0.05 // thin enough to cut and not engrave; an outline width overrides it
	maxPDFMM      = 5080 // the largest page that PDF readers must open
)

// pieces is whole tiles to be made, with nothing else around them.
type pieces struct {
	count    int
	vertices float64
	// rim yields enough outlines to bound them all. Both reuse their slice.
	rim, all iter.Seq[[]engine.Point]
	draw     func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64)
}

func countTiles(runs iter.Seq[engine.Run]) (total int) {
	for run := range runs {
		total += run.Last - run.First + 1
	}
	return total
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func tilingPieces(s scene.Scene, limit float64) (pieces, error) {
	picture, err := new(plane.Cache).Picture(s, 0)
	if err != nil {
		return pieces{}, err
	}
	box := newPage(s).Box()
	if err := checkVertices(picture.Vertices(box), limit); err != nil {
		return pieces{}, err
	}
	t, runs := picture.Tiling, picture.Runs(box)
	outlines := func(endsOnly bool) iter.Seq[[]engine.Point] {
		return func(yield func([]engine.Point) bool) {
			var outline []engine.Point
			for run := range runs {
				step := 1
				if endsOnly {
					step = max(1, run.Last-run.First)
				}
				for column := run.First; column <= run.Last; column += step {
					if outline = t.AppendOutline(outline[:0], t.Tile(run.Cone, run.Row, column)); !yield(outline) {
						return
					}
				}
			}
		}
	}
	return pieces{countTiles(runs), picture.Vertices(box), outlines(true), outlines(false),
		func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64) {
			picture.Polygons(c, runs, place, scale)
		}}, nil
}

// tilePieces gives one of each part of the prototile.
func tilePieces(s scene.Scene) (pieces, error) {
	parts := s.Parts(s.Fraction(), float64(s.Directions()))
	if slices.ContainsFunc(parts, func(p engine.Part) bool { return !p.Simple() }) {
		return pieces{}, errors.New("this outline is not closed and simple, so it is no piece: use another template, t or n")
	}
	colors, err := palette.Parse(s.Palette)
	outlines := figure.SideBySide(parts)
	width := float64(s.Outline)
	if s.Outline == scene.Auto {
		width = 0.03
	}
	return pieces{len(parts), 1, slices.Values(outlines), slices.Values(outlines),
		func(c canvas.Canvas, place func(engine.Point) canvas.Point, scale float64) {
			for i, outline := range outlines {
				c.Begin(canvas.Group{Name: fmt.Sprintf("part-%d", i)})
				c.Path(placed(outline, place), canvas.Style{Fill: colors.Other[i], Stroke: palette.TileInk(), Width: width * scale})
				c.End()
			}
		}}, err
}

func placed(path []engine.Point, place func(engine.Point) canvas.Point) []canvas.Point {
	points := make([]canvas.Point, len(path))
	for i, p := range path {
		points[i] = place(p)
	}
	return points
}

// planPieces plans a drawing of whole tiles, on a page that just holds them.
func (j *Job) planPieces(r Request, format string) (err error) {
	s := r.Scene
	if format == "dxf" {
		r.EdgeMM = cmp.Or(r.EdgeMM, defaultEdgeMM)
	}
	var p pieces
	switch {
	case r.EdgeMM != 0 && !(r.EdgeMM >= 0.01 && r.EdgeMM <= 10_000):
		err = fmt.Errorf("an edge of %g mm is out of range: use 0.01 to 10000", r.EdgeMM)
	case s.View == scene.Tile:
		p, err = tilePieces(s)
	case s.View != scene.Tiling:
		err = fmt.Errorf("the %s view has no pieces to make: use --view tiling or --view tile", s.View)
	case r.Cut:
		p, err = tilingPieces(s, maxCutVertices)
	default:
		p, err = tilingPieces(s, maxVertices)
	}
	if err != nil {
		return err
	}

	turn := engine.Unit(s.Rotate * math.Pi / 180)
	var corners []engine.Point
	for outline := range p.rim {
		b := canvas.Bounds(corners, placed(outline, func(p engine.Point) canvas.Point { return p.Rotate(turn) }))
		corners = append(corners[:0], b.At(0, 0), b.At(1, 1))
	}
	bounds, page, scale, line := canvas.Bounds(corners), newPage(s), r.EdgeMM, hairlineMM
	j.Summary = count(p.count, "piece")
	if r.EdgeMM != 0 {
		margin := marginMM + max(float64(s.Outline), 0.07)*scale/2
		page.W, page.H, page.Millimetres = bounds.W*scale+2*margin, bounds.H*scale+2*margin, true
		j.Summary += fmt.Sprintf(", %.1f × %.1f mm overall, with edges of %g mm", bounds.W*scale, bounds.H*scale, scale)
		if most := map[string]float64{"pdf": maxPDFMM, "tex": texfile.MaxMM}[format]; most > 0 && max(page.W, page.H) > most {
			return fmt.Errorf("%s is past the %g mm that .%s can hold: use a smaller --edge-mm, or .svg or .dxf", j.Summary, most, format)
		}
	} else {
		scale, line = 0.96*min(page.W/bounds.W, page.H/bounds.H), 1
	}
	if s.Outline > 0 {
		line = float64(s.Outline) * scale
	}
	place := func(p engine.Point) canvas.Point {
		p = p.Rotate(turn).Sub(bounds.Center()).Scale(scale)
		return canvas.Point{X: page.W/2 + p.X, Y: page.H/2 - p.Y}
	}
	j.write = func(t *task, _ int, w io.Writer) error {
		draw := func(c canvas.Canvas) { p.draw(c, place, scale) }
		if r.Cut {
			draw = t.cuttingPaths(p, place, line)
		}
		page.Draw = func(c canvas.Canvas) {
			// A cutter would take a background for one more piece.
			if _, background := s.Colors(); format == "png" || s.Background != "" && !r.Cut && format != "dxf" {
				canvas.Fill(c, page.Box(), background)
			}
			draw(c)
		}
		return t.writePage(w, format, page, s, p.vertices)
	}
	return nil
}

// cuttingPaths chains the edges of the pieces, each once, into red hairlines.
func (t *task) cuttingPaths(p pieces, place func(engine.Point) canvas.Point, width float64) func(canvas.Canvas) {
	var m mesh.Mesh
	for outline := range p.all {
		if m.Add(outline); t.Err() != nil {
			return func(canvas.Canvas) {}
		}
	}
	trails := m.Trails()
	return func(c canvas.Canvas) {
		pen := canvas.Pen(canvas.Color{R: 255, A: 255}, width)
		c.Begin(canvas.Group{Name: "cut", Style: pen})
		for _, trail := range trails {
			c.Path(placed(trail, place), pen)
		}
		c.End()
	}
}

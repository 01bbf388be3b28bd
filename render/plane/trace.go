package plane

import (
	"iter"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// Trace draws the tiles in view as polygons, clipped to the box.
func (p *Picture) Trace(c canvas.Canvas, box canvas.Rect) {
	camera := p.Camera(box)
	c.Begin(canvas.Group{Name: "tiling", Clip: box})
	p.Polygons(c, p.visible(box), camera.ToBox(box), box.W/camera.Span)
	c.End()
}

// Polygons draws runs of tiles, in one group for each colour class. The function place maps the plane to the canvas,
// at scale points per edge length. It holds the runs in memory but never the tiles, so memory grows with the square
// root of their number.
func (p *Picture) Polygons(
	c canvas.Canvas, runs iter.Seq[engine.Run], place func(engine.Point) canvas.Point, scale float64,
) {
	var corners, outline []engine.Point
	cones, open := p.Tiling.Cones(), -1
	for class, run := range p.byClass(runs) {
		fill := p.color(&cones[run.Cone], run.Row, run.First)
		ink := canvas.Fade(p.ink, float64(fill.A)/255)
		if !p.Tiling.Locatable() {
			fill = canvas.Fade(fill, 0.55) // so that overlaps show
		}
		style := canvas.Style{Fill: fill, Stroke: ink, Width: p.outline * scale * p.outlineScale(&cones[run.Cone])}
		style.Cubic = p.Shaped()
		if class != open {
			if open >= 0 {
				c.End()
			}
			c.Begin(canvas.Group{Name: p.Coloring.name(class), Style: style})
			open = class
		}
		for column := run.First; column <= run.Last; column += p.Coloring.stride() {
			tile := p.Tiling.Tile(run.Cone, run.Row, column)
			corners = p.Tiling.AppendOutline(corners[:0], tile)
			outline = p.shaped.Curve.Chain(outline[:0], corners, p.shaped.Ways(tile))
			for v := range outline {
				outline[v] = place(outline[v])
			}
			if (p.Coloring.vary > 0 || p.blend != nil) && p.Tiling.Locatable() {
				style.Fill = p.color(&cones[run.Cone], run.Row, column)
			}
			c.Path(outline, style)
		}
	}
	if open >= 0 {
		c.End()
	}
}

// stride returns how many columns apart a row's tiles of one class are.
func (c *Coloring) stride() int {
	if c.PerColumn > 0 {
		return len(c.Colors)
	}
	return 1
}

// byClass yields the runs class by class. Within a run that it yields, the class holds the first tile, and then one
// tile in every [Coloring.stride] columns.
func (p *Picture) byClass(runs iter.Seq[engine.Run]) iter.Seq2[int, engine.Run] {
	if p.Coloring.classes.Map != nil {
		return p.tilesByClass(runs)
	}
	if p.Coloring.classes.Rings != nil {
		runs = p.splitByClass(runs)
	}
	return func(yield func(int, engine.Run) bool) {
		cones, stride := p.Tiling.Cones(), p.Coloring.stride()
		// If the class changes along a row, all classes share one list, which holds every run.
		lists := make([][]engine.Run, len(p.Coloring.Colors)/stride)
		for run := range runs {
			if cone := &cones[run.Cone]; p.opacity(cone.Wedge) > 0 {
				list := p.Coloring.classes.Of(cone, run.Row, run.First) / stride
				lists[list] = append(lists[list], run)
			}
		}
		for class := range p.Coloring.Colors {
			for _, run := range lists[class/stride] {
				run.First += (class - p.Coloring.classes.Of(&cones[run.Cone], run.Row, run.First) + stride) % stride
				if run.First <= run.Last && !yield(class, run) {
					return
				}
			}
		}
	}
}

// splitByClass splits runs wherever their class changes, which for rings is seldom.
func (p *Picture) splitByClass(runs iter.Seq[engine.Run]) iter.Seq[engine.Run] {
	return func(yield func(engine.Run) bool) {
		for run := range runs {
			class := func(column int) int { return p.Coloring.classes.Of(&p.Tiling.Cones()[run.Cone], run.Row, column) }
			for piece := run; piece.First <= run.Last; piece.First = piece.Last + 1 {
				own := class(piece.First)
				for piece.Last = piece.First; piece.Last < run.Last && class(piece.Last+1) == own; {
					piece.Last++
				}
				if !yield(piece) {
					return
				}
			}
		}
	}
}

// tilesByClass does the work of byClass for classes that keep no stride. Each run that it yields is one tile.
func (p *Picture) tilesByClass(runs iter.Seq[engine.Run]) iter.Seq2[int, engine.Run] {
	return func(yield func(int, engine.Run) bool) {
		cones, all := p.Tiling.Cones(), slices.Collect(runs)
		for class := range p.Coloring.Colors {
			for _, run := range all {
				cone := &cones[run.Cone]
				for column := run.First; column <= run.Last && p.opacity(cone.Wedge) > 0; column++ {
					one := engine.Run{Cone: run.Cone, Row: run.Row, First: column, Last: column}
					if p.Coloring.classes.Of(cone, run.Row, column) == class && !yield(class, one) {
						return
					}
				}
			}
		}
	}
}

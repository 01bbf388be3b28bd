package plane

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/scene"
)

// Runs yields every tile of the patch, or else every tile that meets the box.
func (p *Picture) Runs(box canvas.Rect) iter.Seq[engine.Run] {
	if p.rows > 0 {
		return p.Tiling.Patch(p.rows)
	}
	return p.Tiling.Region(p.Camera(box).Region(box, 0))
}

// Count estimates, in constant time, how many tiles Runs yields. It is exact
// for a patch; for a view it is the area, widened by the tiles on its border.
func (p *Picture) Count(box canvas.Rect) float64 {
	rows := float64(p.rows)
	if p.rows > 0 && p.scene.Periodic {
		return rows * rows
	} else if p.rows > 0 {
		return float64(len(p.Tiling.Cones())) * rows * (rows + 1) / 2
	}
	cell, w := p.Tiling.Cones()[0].Cell, p.Camera(box).Span
	h := w * box.H / box.W
	return w*h/(cell.Row.X*cell.Height) + (w+h)*2/math.Pi*(1/p.thickness+1/cell.Row.X) + 1
}

// Vertices estimates how many vertices the tiles of Runs have.
func (p *Picture) Vertices(box canvas.Rect) float64 {
	return p.Count(box) * float64(2*p.scene.K+2)
}

// Trace draws the tiles as polygons, clipped to the box.
func (p *Picture) Trace(c canvas.Canvas, box canvas.Rect) {
	camera := p.Camera(box)
	c.Begin(canvas.Group{Name: "tiling", Clip: box})
	p.Polygons(c, p.Runs(box), camera.ToBox(box), box.W/camera.Span)
	c.End()
}

// Polygons draws some tiles, one group for each colour class, at so many points
// per edge length. It holds the runs in memory but never the tiles, so memory
// grows with the square root of their number.
func (p *Picture) Polygons(c canvas.Canvas, runs iter.Seq[engine.Run], place func(engine.Point) canvas.Point, scale float64) {
	type piece struct {
		engine.Run
		class int
		fill  canvas.Color
	}
	var pieces []piece
	cones, stride := p.Tiling.Cones(), 1
	if p.Coloring.PerColumn > 0 {
		stride = len(p.Coloring.Colors)
	}
	for run := range runs {
		cone := &cones[run.Cone]
		for end := min(run.Last+1, run.First+stride); run.First < end && p.opacity(cone.Wedge) > 0; run.First++ {
			pieces = append(pieces, piece{run, p.Coloring.class(cone, run.Row, run.First), p.color(cone, run.Row, run.First)})
		}
	}
	slices.SortStableFunc(pieces, func(a, b piece) int { return cmp.Compare(a.class, b.class) })

	var outline []engine.Point
	for i, piece := range pieces {
		style := canvas.Style{Fill: piece.fill, Stroke: canvas.Fade(palette.TileInk(), float64(piece.fill.A)/255), Width: p.outline * scale}
		if !p.Tiling.Locatable() {
			style.Fill = canvas.Fade(style.Fill, 0.55) // so that overlaps show
		}
		if i == 0 || pieces[i-1].class != piece.class {
			c.Begin(canvas.Group{Name: p.Coloring.name(piece.class), Style: style})
		}
		for column := piece.First; column <= piece.Last; column += stride {
			outline = p.Tiling.AppendOutline(outline[:0], p.Tiling.Tile(piece.Cone, piece.Row, column))
			for v := range outline {
				outline[v] = place(outline[v])
			}
			c.Path(outline, style)
		}
		if i == len(pieces)-1 || pieces[i+1].class != piece.class {
			c.End()
		}
	}
}

func (c *Coloring) name(class int) string {
	switch c.by {
	case scene.ArmsCCW:
		return fmt.Sprintf("arm-ccw-%d", class)
	case scene.ArmsCW:
		return fmt.Sprintf("arm-cw-%d", class)
	}
	return fmt.Sprintf("%s-%d", c.by, class)
}

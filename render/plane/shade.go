package plane

import (
	"image"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/far"
	"krinkle/render/internal/near"
	"krinkle/render/internal/scan"
)

func boxOf(r image.Rectangle) canvas.Rect {
	return canvas.Rect{X: float64(r.Min.X), Y: float64(r.Min.Y), W: float64(r.Dx()), H: float64(r.Dy())}
}

func gridOf(camera Camera, box canvas.Rect) scan.Grid {
	g := scan.Grid{Center: camera.Center, Middle: box.Center()}
	g.Right, g.Down = camera.Axes(box)
	return g
}

// Shade paints the picture on pixels, on all cores.
func (p *Picture) Shade(dst *image.RGBA, frame image.Rectangle) {
	if dst.Rect.Empty() || frame.Empty() {
		return
	}
	box := boxOf(frame)
	camera, sampling := p.Camera(box), p.Sampling(box)
	grid := gridOf(camera, box)
	if !sampling.Near {
		p.fromAfar(grid, sampling.Pixel).Draw(dst)
		return
	}

	tiles := p.fromNear(grid, sampling)
	tiles.Runs = p.runsOver(boxOf(dst.Rect).Inset(-sampling.Reach, -sampling.Reach), box, camera)
	crowded := func(r engine.Run) bool { return p.crowded(r.Cone, r.Row, sampling.Pixel) }
	if slices.ContainsFunc(tiles.Runs, crowded) {
		p.crowds(grid, sampling.Pixel).Draw(dst)
		tiles.Runs = slices.DeleteFunc(tiles.Runs, crowded)
	} else if p.covers() {
		tiles.Ground = p.Coloring.Colors[0]
		tiles.Shared = !p.morphs()
	}
	tiles.Draw(dst)
}

// runsOver lists the tiles that show in a piece of a box.
func (p *Picture) runsOver(piece, box canvas.Rect, camera Camera) (runs []engine.Run) {
	camera.Center = camera.ToPlane(box, piece.Center())
	camera.Span *= piece.W / box.W
	for run := range p.cutToPatch(p.Tiling.Region(p.region(camera, piece))) {
		if p.opacity(p.Tiling.Cones()[run.Cone].Wedge) > 0 {
			runs = append(runs, run)
		}
	}
	return runs
}

// fromNear returns the picture for drawing tile by tile, as yet with no tiles.
func (p *Picture) fromNear(grid scan.Grid, s Sampling) *near.Picture {
	opacity := float64(p.ink.A) / 255 * canvas.Ease(p.thickness/s.Pixel, faint, crisp)
	// The far filter has neither glow nor shades, so they fade before it takes over.
	dimmed := *p
	dimmed.Glow *= canvas.Ease(p.thickness/s.Pixel, faint, crisp)
	dimmed.varied = canvas.Ease(p.thickness/s.Pixel, faint, 1.5*faint)
	return &near.Picture{
		Tiling:   p.shaped,
		Grid:     grid,
		Color:    dimmed.color,
		ByColumn: p.variesAlongRows(),
		Ink:      p.ink,
		Reach:    s.Reach,
		Pen: func(c *engine.Cone) scan.Pen {
			return scan.NewPen(p.outline/s.Pixel*p.inkShare(c), opacity*p.opacity(c.Wedge))
		},
	}
}

// covers reports whether opaque tiles cover the plane.
func (p *Picture) covers() bool { return p.Whole() && p.Tiling.Closed() && p.Tiling.Hub() == nil }

// fromAfar returns the picture as the far filter needs it, for pixels of some width.
func (p *Picture) fromAfar(grid scan.Grid, pixel float64) *far.Picture {
	f := &far.Picture{
		Tiling:    p.Tiling,
		Grid:      grid,
		Pixel:     pixel,
		Thickness: p.thickness,
		Classes:   &p.Coloring.classes,
		Colors:    p.Coloring.means,
		Ramp:      p.Coloring.ramp,
		Lit:       far.Lit(p.Lit),
	}
	if b := p.blend; b != nil {
		f.Blend = &far.Blend{Parent: b.parent.fromAfar(grid, pixel), Twin: b.twin, Weight: b.weight, Lit: p.showsParent()}
	}
	if !p.Whole() {
		f.Presence = func(s far.Spot) float64 { return p.presence(s, pixel) }
	}
	return f
}

// crowded reports whether a row holds too many tiles that are too thin to see, as one in a
// wedge that a morph has squeezed may, among others that are thick.
func (p *Picture) crowded(cone, row int, pixel float64) bool {
	const thin, mostEdges = 0.25, 1000
	return p.morphs() && row*p.scene.K > mostEdges && edges.Thickness(p.Tiling.Cones()[cone].Cell) < thin*pixel
}

// crowds returns the crowded rows, for the far filter to lay under the others.
func (p *Picture) crowds(grid scan.Grid, pixel float64) *far.Picture {
	f := p.fromAfar(grid, pixel)
	if f.Presence != nil {
		f.Presence = func(s far.Spot) float64 {
			if !p.crowded(s.Cone, int(s.Row), pixel) {
				return 0
			}
			return p.presence(s, pixel)
		}
	}
	return f
}

// presence returns how much of a pixel a patch, or a growing tiling, covers, where tiles
// are too thin to see.
func (p *Picture) presence(s far.Spot, pixel float64) float64 {
	cone := &p.Tiling.Cones()[s.Cone]
	cover, rows := p.opacity(cone.Wedge), float64(p.rows)
	if p.rows == 0 {
		return cover
	}
	if p.disc != nil {
		return cover * p.discCover(s, pixel)
	}
	perRow, perColumn := cone.Cell.Row.X/pixel, p.thickness/pixel
	cover *= far.TentBelow((rows - s.Row) * perRow)
	if p.periodic() {
		cover *= far.TentBelow(s.Row*perRow) * far.TentBelow(s.Column*perColumn) * far.TentBelow((rows-s.Column)*perColumn)
	}
	return cover
}

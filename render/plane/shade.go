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

// Shade paints the picture on pixels, on all cores. The camera fills frame, of which dst may be any part.
func (p *Picture) Shade(dst *image.RGBA, frame image.Rectangle) {
	if dst.Rect.Empty() || frame.Empty() {
		return
	}
	box := boxOf(frame)
	camera, sampling := p.Camera(box), p.Sampling(box)
	grid := gridOf(camera, box)
	if !sampling.Near {
		p.farPicture(grid, sampling.Pixel).Draw(dst)
		return
	}

	tiles := p.nearPicture(grid, sampling)
	tiles.Runs = p.runsOver(boxOf(dst.Rect).Inset(-sampling.Reach, -sampling.Reach), box, camera)
	tooDense := func(r engine.Run) bool { return p.tooDense(r.Cone, r.Row, sampling.Pixel) }
	if slices.ContainsFunc(tiles.Runs, tooDense) {
		p.denseRows(grid, sampling.Pixel).Draw(dst)
		tiles.Runs = slices.DeleteFunc(tiles.Runs, tooDense)
	} else if p.Whole() && p.Tiling.Closed() && p.Tiling.Hub() == nil { // opaque tiles cover the plane
		tiles.Background = p.Coloring.Colors[0]
		tiles.Shared = !p.morphs()
	}
	tiles.Draw(dst)
}

// runsOver lists the runs of tiles that show in a piece of a box.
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

// nearPicture returns the picture for package near, as yet with no tiles.
func (p *Picture) nearPicture(grid scan.Grid, s Sampling) *near.Picture {
	fade := canvas.Ease(p.thickness/s.Pixel, nearPixels, fullInkPixels)
	opacity := float64(p.ink.A) / 255 * fade
	// Package far draws neither glow nor tones, so they fade before it takes over.
	dimmed := *p
	dimmed.Glow *= fade
	dimmed.variation = canvas.Ease(p.thickness/s.Pixel, nearPixels, 1.5*nearPixels)
	return &near.Picture{
		Tiling:   p.shaped,
		Grid:     grid,
		Color:    dimmed.color,
		ByColumn: p.variesAlongRows(),
		Ink:      p.ink,
		Reach:    s.Reach,
		Pen: func(c *engine.Cone) scan.Pen {
			return scan.NewPen(p.outline/s.Pixel*p.outlineScale(c), opacity*p.opacity(c.Wedge))
		},
	}
}

// farPicture returns the picture for package far, for pixels of a width.
func (p *Picture) farPicture(grid scan.Grid, pixel float64) *far.Picture {
	f := &far.Picture{
		Tiling:    p.Tiling,
		Grid:      grid,
		Pixel:     pixel,
		Thickness: p.thickness,
		Classes:   &p.Coloring.classes,
		Colors:    p.Coloring.means,
		Ramp:      p.Coloring.ramp(),
		Lit:       far.Lit(p.Lit),
	}
	if b := p.blend; b != nil {
		f.Blend = &far.Blend{Parent: b.parent.farPicture(grid, pixel), Twin: b.twin, Weight: b.weight, Lit: p.showsParent()}
	}
	if !p.Whole() {
		f.Coverage = func(s far.Spot) float64 { return p.coverage(s, pixel) }
	}
	return f
}

// tooDense reports whether a row holds too many tiles that are too thin to see. That happens in a wedge that a morph
// has squeezed, beside wedges whose tiles are thick.
func (p *Picture) tooDense(cone, row int, pixel float64) bool {
	const thin, maxEdges = 0.25, 1000
	return p.morphs() && row*p.scene.K > maxEdges && edges.Thickness(p.Tiling.Cones()[cone].Cell) < thin*pixel
}

// denseRows returns a picture of the rows that are too dense, for package far to paint under the other rows.
func (p *Picture) denseRows(grid scan.Grid, pixel float64) *far.Picture {
	f := p.farPicture(grid, pixel)
	if f.Coverage != nil {
		f.Coverage = func(s far.Spot) float64 {
			if !p.tooDense(s.Cone, int(s.Row), pixel) {
				return 0
			}
			return p.coverage(s, pixel)
		}
	}
	return f
}

// coverage returns how much of a pixel a patch, or a growing tiling, covers, where tiles are too thin to see.
func (p *Picture) coverage(s far.Spot, pixel float64) float64 {
	cone := &p.Tiling.Cones()[s.Cone]
	cover, rows := p.opacity(cone.Wedge), float64(p.rows)
	if p.rows == 0 {
		return cover
	}
	if p.disc != nil {
		return cover * p.discCoverage(s, pixel)
	}
	perRow, perColumn := cone.Cell.Row.X/pixel, p.thickness/pixel
	cover *= far.TentBelow((rows - s.Row) * perRow)
	if p.periodic() {
		cover *= far.TentBelow(s.Row*perRow) * far.TentBelow(s.Column*perColumn) * far.TentBelow((rows-s.Column)*perColumn)
	}
	return cover
}

// Blank says why a picture is one flat colour.
type Blank int

// The reasons for a picture to be one flat colour.
const (
	NotBlank Blank = iota
	TooNear        // the view lies inside one tile
	TooFar         // nothing in view is coarse enough to see
	Outside        // no tile is in view
)

// Blank reports whether the picture is one flat colour in a box measured in pixels.
func (p *Picture) Blank(box canvas.Rect) Blank {
	if !p.Tiling.Locatable() {
		return NotBlank
	}
	if s := p.Sampling(box); !s.Near {
		return p.blankFromAfar(box, s)
	}
	tiles := 0
	for run := range p.visible(box) {
		tiles += run.Last - run.First + 1
		if tiles > 1 {
			return NotBlank
		}
	}
	if tiles == 0 {
		return Outside
	}
	return TooNear
}

// blankFromAfar shades a small grid of pixels spread over the box, and compares their colours.
func (p *Picture) blankFromAfar(box canvas.Rect, s Sampling) Blank {
	const side, tolerance = 12, 5
	g := gridOf(p.Camera(box), box)
	g.Middle = canvas.Point{X: side / 2, Y: side / 2}
	g.Right, g.Down = g.Right.Scale(box.W/side), g.Down.Scale(box.H/side)
	img := image.NewRGBA(image.Rect(0, 0, side, side))
	p.farPicture(g, s.Pixel).Draw(img)
	for i, channel := range img.Pix {
		if d := int(channel) - int(img.Pix[i%4]); max(d, -d) > tolerance {
			return NotBlank
		}
	}
	if img.Pix[3] == 0 {
		return Outside
	}
	return TooFar
}

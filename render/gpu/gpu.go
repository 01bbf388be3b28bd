// Package gpu draws a tiling with shaders, in two passes. The first draws one polygon for each cone, and each pixel
// finds its tile in a table that describes the cone's cell. The second antialiases, and draws the outlines.
//
// It is exported for Krinkle's own use, and is not meant for other programs, though its released names keep working.
package gpu

import (
	"errors"
	"image"
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/assets"
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
)

// The limits of the shaders. The CPU draws any picture beyond them.
const (
	maxStations = 62   // a cell's stations are passed as an array of 64 uniforms
	maxCones    = 1200 // beyond this, slivers cost more than they draw
	maxOverdraw = 6    // how many times over the cones' polygons may cover the view
	tableWidth  = 256  // the width of the texture that holds the classes' colours
)

// border is the width in pixels of the first pass's margin, which the second pass reads as neighbours.
const border = 2

// Renderer keeps its shaders and images from frame to frame.
type Renderer struct {
	locate, resolve *ebiten.Shader
	buffer, colors  *ebiten.Image
	coloring        *plane.Coloring
	meshes          [2]mesh // one for each part
	poly            []engine.Point
	sampling        plane.Sampling
}

// mesh is the triangles of all cones of one part, with the cell that those cones share.
type mesh struct {
	cell     *engine.Cell
	vertices []ebiten.Vertex
	indices  []uint32
}

// New compiles the shaders.
func New() (*Renderer, error) {
	locate, errLocate := ebiten.NewShader([]byte(assets.LocateShader))
	resolve, errResolve := ebiten.NewShader([]byte(assets.ResolveShader))
	return &Renderer{locate: locate, resolve: resolve}, errors.Join(errLocate, errResolve)
}

// Draw fills dst with a picture, with gaps in the background colour. It reports
// false, and does nothing, where the CPU renderer serves better.
func (r *Renderer) Draw(dst *ebiten.Image, p *plane.Picture, background canvas.Color) bool {
	size := dst.Bounds().Size()
	box := canvas.Rect{X: border, Y: border, W: float64(size.X), H: float64(size.Y)}
	cones := p.Tiling.Cones()
	r.sampling = p.Sampling(box)
	fits := p.Tabled() && len(cones) <= maxCones && len(cones[0].Cell.Stations) <= maxStations
	if !fits || !r.sampling.Near || !p.Whole() || !p.Tiling.Locatable() {
		return false
	}
	if r.buildMeshes(p, box) > maxOverdraw*box.W*box.H {
		return false
	}
	r.buffer = resized(r.buffer, size.Add(image.Pt(2*border, 2*border)))
	if p.Tiling.Closed() {
		r.buffer.Clear()
	} else {
		r.buffer.Fill(color.RGBA{R: background.R, G: background.G, B: background.B, A: 255})
	}
	r.loadColors(p.Coloring)
	for _, m := range r.meshes {
		if len(m.indices) > 0 {
			r.buffer.DrawTrianglesShader32(m.vertices, m.indices, r.locate, r.options(p, m.cell))
		}
	}
	op := &ebiten.DrawRectShaderOptions{Blend: ebiten.BlendCopy}
	op.Images[0] = r.buffer.SubImage(box.Pixels(1)).(*ebiten.Image)
	op.Uniforms = map[string]any{"Ink": channels(r.sampling.Ink), "Reach": r.sampling.Reach - r.inset()}
	dst.DrawRectShader(size.X, size.Y, r.resolve, op)
	return true
}

// inset returns the solid part of a thick outline, in pixels. The shader subtracts it from the distance to an edge,
// which has only 6 bits.
func (r *Renderer) inset() float64 { return max(0, r.sampling.Reach-1.5) }

func channels(c canvas.Color) []float32 {
	return []float32{float32(c.R) / 255, float32(c.G) / 255, float32(c.B) / 255, float32(c.A) / 255}
}

// resized returns img if it has the size, and else frees it and returns a new image.
func resized(img *ebiten.Image, size image.Point) *ebiten.Image {
	if img != nil && img.Bounds().Size() == size {
		return img
	} else if img != nil {
		img.Deallocate()
	}
	return ebiten.NewImageWithOptions(image.Rectangle{Max: size}, &ebiten.NewImageOptions{Unmanaged: true})
}

func (r *Renderer) loadColors(c *plane.Coloring) {
	if r.coloring == c {
		return
	}
	size := image.Pt(tableWidth, len(c.Colors)/tableWidth+1)
	pixels := make([]byte, 4*size.X*size.Y)
	for i, fill := range c.Colors {
		copy(pixels[4*i:], []byte{fill.R, fill.G, fill.B, 255})
	}
	r.coloring, r.colors = c, resized(r.colors, size)
	r.colors.WritePixels(pixels)
}

func (r *Renderer) options(p *plane.Picture, cell *engine.Cell) *ebiten.DrawTrianglesShaderOptions {
	stations := make([]float32, 0, 4*64)
	for i := range 64 {
		s := cell.Stations[min(i, len(cell.Stations)-1)]
		stations = append(stations, float32(s.X), float32(s.Low), float32(s.High), 0)
	}
	uniforms := map[string]any{
		"Stations": stations,
		"Spans":    float64(len(cell.Stations) - 1),
		"Row":      []float64{cell.Row.X, cell.Row.Y},
		"Height":   cell.Height,
		"Classes":  []float32{float32(len(p.Coloring.Colors)), float32(p.Coloring.PerRow), float32(p.Coloring.PerColumn)},
		"Lit":      []float32{float32(p.Lit.Arms[0]), float32(p.Lit.Arms[1]), float32(p.Lit.Count)},
		"LitColor": channels(p.Lit.Color),
		"Pixels":   1 / r.sampling.Pixel,
		"Inset":    r.inset(),
	}
	images := [4]*ebiten.Image{r.colors}
	return &ebiten.DrawTrianglesShaderOptions{Blend: ebiten.BlendCopy, Images: images, Uniforms: uniforms}
}

package window

import (
	"cmp"
	_ "embed"
	"image"
	"slices"
	"sync"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/render/gpu"
	"krinkle/render/plane"
	"krinkle/render/raster"
	"krinkle/ui/internal/widget"
)

// compositor keeps each layer as an image, and paints again only those that
// change. It draws them straight on the final screen: Ebitengine fills all of
// that for every frame shown, and going by its offscreen would add a copy.
type compositor struct {
	sheets map[string]*sheet
	order  []*sheet
	size   image.Point
	scale  float64
	began  time.Time // the work on this frame
	canvas raster.Canvas
	pixels []uint8

	gpu *gpu.Renderer // nil while the CPU draws the tiling
	// hasGPU is set once the race has shown that graphics are not done in software.
	hasGPU bool
	tiles  tiles
	// dragging makes any change part of a motion, however long the hand has paused.
	dragging bool
}

// sheet is a layer as last painted.
type sheet struct {
	rect   image.Rectangle
	box    canvas.Rect
	key    uint64
	opaque bool
	faded  float64
	image  *ebiten.Image
	// used is the corner of the image that holds the picture: less than all, if it is coarse.
	used *ebiten.Image
}

// largeFill is the area over which a flat layer, such as a dialog's veil, is one pixel enlarged.
// Sending all its pixels would delay the frame in which it appears.
const largeFill = 1 << 18

// update brings the sheets up to date with the layers, for a screen of a size, in a
// frame whose work began at some time.
func (c *compositor) update(layers []widget.Layer, size image.Point, scale float64, began time.Time) {
	old, rescaled := c.sheets, scale != c.scale
	c.sheets = make(map[string]*sheet, len(layers))
	c.order = c.order[:0]
	c.size, c.scale = size, scale
	c.began = began
	tiled := false
	for _, l := range layers {
		s := cmp.Or(old[l.ID], new(sheet))
		delete(old, l.ID)
		c.sheets[l.ID] = s
		c.order = append(c.order, s)
		rect := l.Box.Pixels(scale).Intersect(image.Rectangle{Max: size})
		changed := rescaled || s.rect != rect || s.box != l.Box || s.key != l.Key
		s.rect, s.box = rect, l.Box
		s.key, s.opaque = l.Key, l.Opaque
		s.faded = l.Faded
		picture, isTiling := l.Field.(*plane.Picture)
		isTiling = isTiling && !rect.Empty()
		tiled = tiled || isTiling
		switch {
		case isTiling && changed:
			c.paintTiles(s, l, picture, c.dragging || c.began.Sub(c.tiles.shaded) < gesture)
			c.tiles.changed, c.tiles.shaded = c.began, time.Now()
		case isTiling && c.tiles.due(c.began):
			c.paintTiles(s, l, picture, false)
		case changed && l.Flat && rect.Dx()*rect.Dy() > largeFill:
			s.resize(image.Pt(1, 1))
			s.image.Fill(l.Background)
		case changed:
			c.paint(s, l)
		}
	}
	c.tiles.rough = c.tiles.rough && tiled
	for id, s := range old {
		// Fades come one after another, and a frame that makes a new image waits for the display.
		if s.faded > 0 && !rescaled {
			s.rect = image.Rectangle{} // so that it is painted when it returns
			c.sheets[id] = s
			continue
		}
		s.resize(image.Point{})
	}
}

// resize gives the sheet an image of a size, or none.
func (s *sheet) resize(size image.Point) {
	if s.image != nil && s.image.Bounds().Size() != size {
		s.image.Deallocate()
		s.image = nil
	}
	if s.image == nil && size.X > 0 && size.Y > 0 {
		// Panes stay off the shared atlas, which they would split as the window is resized.
		options := &ebiten.NewImageOptions{Unmanaged: s.rect.Dx()*s.rect.Dy() > 1<<16}
		s.image = ebiten.NewImageWithOptions(image.Rectangle{Max: size}, options)
	}
	s.used = s.image
}

func (c *compositor) paintTiles(s *sheet, l widget.Layer, picture *plane.Picture, moving bool) {
	s.resize(s.rect.Size())
	if c.gpu != nil && c.gpu.Draw(s.image, picture, l.Background) {
		c.tiles.rough, c.tiles.subject = false, 0
		return
	}
	seconds := shadingTime(budget(c.size, c.hasGPU), s.rect.Size(), time.Since(c.began), picture)
	pixels := c.tiles.shade(l, picture, s.rect.Size(), seconds, moving)
	s.used = s.image.SubImage(pixels.Rect).(*ebiten.Image)
	s.used.WritePixels(pixels.Pix)
}

func (c *compositor) paint(s *sheet, l widget.Layer) {
	size := s.rect.Size()
	s.resize(size)
	if s.image == nil {
		return
	}
	c.pixels = slices.Grow(c.pixels[:0], 4*size.X*size.Y)[:4*size.X*size.Y]
	if !l.Opaque {
		clear(c.pixels)
	}
	c.canvas.Reset(&image.RGBA{Pix: c.pixels, Stride: 4 * size.X, Rect: s.rect}, c.scale)
	l.Paint(&c.canvas)
	s.image.WritePixels(c.pixels)
}

//go:embed copy.kage
var copyShader string

// copier returns the shader that copies a sheet, or nil if it does not compile.
var copier = sync.OnceValue(func() *ebiten.Shader {
	shader, _ := ebiten.NewShader([]byte(copyShader))
	return shader
})

func (c *compositor) draw(screen ebiten.FinalScreen) {
	for _, s := range c.order {
		if s.image == nil {
			continue
		}
		blend, opacity := ebiten.BlendSourceOver, float32(1-s.faded)
		if s.opaque && s.faded == 0 {
			blend = ebiten.BlendCopy
		}
		if s.used.Bounds().Size() != s.rect.Size() {
			s.enlarge(screen, blend, opacity)
			continue
		}
		if s.faded == 0 && copier() != nil {
			op := &ebiten.DrawRectShaderOptions{Blend: blend, Images: [4]*ebiten.Image{s.used}}
			op.GeoM.Translate(float64(s.rect.Min.X), float64(s.rect.Min.Y))
			screen.DrawRectShader(s.rect.Dx(), s.rect.Dy(), copier(), op)
			continue
		}
		op := &ebiten.DrawImageOptions{Blend: blend}
		op.GeoM.Translate(float64(s.rect.Min.X), float64(s.rect.Min.Y))
		op.ColorScale.ScaleAlpha(opacity)
		screen.DrawImage(s.used, op)
	}
}

// enlarge draws a coarse picture. The sheet's corners take the middles of its corner
// pixels, or the filter would mix in what lies outside, as a dark line round the pane.
func (s *sheet) enlarge(screen ebiten.FinalScreen, blend ebiten.Blend, opacity float32) {
	coarse := s.used.Bounds().Size()
	corners := make([]ebiten.Vertex, 4)
	for i := range corners {
		x, y := i%2, i/2
		corners[i] = ebiten.Vertex{
			DstX: float32(s.rect.Min.X + x*s.rect.Dx()), SrcX: 0.5 + float32(x*(coarse.X-1)),
			DstY: float32(s.rect.Min.Y + y*s.rect.Dy()), SrcY: 0.5 + float32(y*(coarse.Y-1)),
			ColorR: 1, ColorG: 1, ColorB: 1, ColorA: opacity,
		}
	}
	options := &ebiten.DrawTrianglesOptions{Blend: blend}
	if coarse != image.Pt(1, 1) {
		options.Filter = ebiten.FilterLinear
	}
	screen.DrawTriangles(corners, []uint16{0, 1, 2, 1, 2, 3}, s.used, options)
}

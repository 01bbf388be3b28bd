package window

import (
	"cmp"
	"image"
	"slices"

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
	scale  float64
	canvas raster.Canvas
	pixels []uint8

	gpu *gpu.Renderer // nil while the CPU draws the tiling
}

// sheet is a layer as last painted.
type sheet struct {
	rect   image.Rectangle
	box    canvas.Rect
	key    uint64
	opaque bool
	image  *ebiten.Image
}

// update brings the sheets up to date with the layers, for a screen of a size.
func (c *compositor) update(layers []widget.Layer, size image.Point, scale float64) {
	old, rescaled := c.sheets, scale != c.scale
	c.sheets = make(map[string]*sheet, len(layers))
	c.order = c.order[:0]
	c.scale = scale
	for _, l := range layers {
		s := cmp.Or(old[l.ID], new(sheet))
		delete(old, l.ID)
		c.sheets[l.ID], c.order = s, append(c.order, s)
		rect := l.Box.Pixels(scale).Intersect(image.Rectangle{Max: size})
		if rescaled || s.rect != rect || s.box != l.Box || s.key != l.Key {
			s.rect = rect
			s.box = l.Box
			s.key = l.Key
			s.opaque = l.Opaque
			c.paint(s, l)
		}
	}
	for _, s := range old {
		s.free()
	}
}

func (s *sheet) free() {
	if s.image != nil {
		s.image.Deallocate()
		s.image = nil
	}
}

func (c *compositor) paint(s *sheet, l widget.Layer) {
	size := s.rect.Size()
	if s.image == nil || s.image.Bounds().Size() != size {
		s.free()
		if s.rect.Empty() {
			return
		}
		// Panes stay off the shared atlas, which they would split as the window is resized.
		options := &ebiten.NewImageOptions{Unmanaged: size.X*size.Y > 1<<16}
		s.image = ebiten.NewImageWithOptions(image.Rectangle{Max: size}, options)
	}
	if picture, ok := l.Field.(*plane.Picture); ok && c.gpu != nil && c.gpu.Draw(s.image, picture, l.Background) {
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

func (c *compositor) draw(screen ebiten.FinalScreen) {
	for _, s := range c.order {
		if s.image == nil {
			continue
		}
		op := new(ebiten.DrawImageOptions)
		op.GeoM.Translate(float64(s.rect.Min.X), float64(s.rect.Min.Y))
		if s.opaque {
			op.Blend = ebiten.BlendCopy
		}
		screen.DrawImage(s.image, op)
	}
}

package window

import (
	"image"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/render/gpu"
	"krinkle/render/plane"
	"krinkle/render/raster"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// compositor keeps each layer as an image, paints again those that changed, and
// draws on the screen only where something did.
type compositor struct {
	sheets map[string]*sheet
	screen *ebiten.Image
	scale  float64
	canvas raster.Canvas
	pixels []uint8

	gpu    *gpu.Renderer
	warmed bool
}

// sheet is a layer as last painted.
type sheet struct {
	rect  image.Rectangle
	box   canvas.Rect
	key   uint64
	image *ebiten.Image
	// shaded is set while the GPU renderer holds the picture, and image does not.
	shaded, used bool
}

func (c *compositor) stale(screen *ebiten.Image, scale float64) bool {
	return screen != c.screen || scale != c.scale
}

func (c *compositor) draw(screen *ebiten.Image, layers []widget.Layer, scale float64) {
	var damage []image.Rectangle
	if c.stale(screen, scale) {
		damage = append(damage, screen.Bounds())
	}
	if c.sheets == nil {
		c.sheets = map[string]*sheet{}
	}
	rescaled := scale != c.scale
	c.screen, c.scale = screen, scale
	for _, l := range layers {
		s := c.sheets[l.ID]
		if s == nil {
			s = new(sheet)
			c.sheets[l.ID] = s
		}
		rect := l.Box.Pixels(scale).Intersect(screen.Bounds())
		if s.used = true; rescaled || s.rect != rect || s.box != l.Box || s.key != l.Key {
			damage = addDamage(addDamage(damage, s.rect), rect)
			s.rect, s.box, s.key = rect, l.Box, l.Key
			c.paint(s, l)
		}
	}
	for id, s := range c.sheets {
		if !s.used {
			damage = addDamage(damage, s.rect)
			s.free()
			delete(c.sheets, id)
		}
		s.used = false
	}
	for _, area := range damage {
		c.compose(area, layers)
	}
}

// addDamage adds an area to a list, merging those that overlap so that none is
// drawn twice.
func addDamage(damage []image.Rectangle, area image.Rectangle) []image.Rectangle {
	if area.Empty() {
		return damage
	}
	if i := slices.IndexFunc(damage, area.Overlaps); i >= 0 {
		area = area.Union(damage[i])
		return addDamage(slices.Delete(damage, i, i+1), area)
	}
	return append(damage, area)
}

func (s *sheet) free() {
	if s.image != nil {
		s.image.Deallocate()
		s.image = nil
	}
}

func (c *compositor) paint(s *sheet, l widget.Layer) {
	size := s.rect.Size()
	picture, isTiling := l.Field.(*plane.Picture)
	s.shaded = isTiling && c.gpu != nil && !s.rect.Empty() && c.gpu.Locate(picture, size, l.Background)
	if s.shaded || s.rect.Empty() {
		return
	}
	if s.image == nil || s.image.Bounds().Size() != size {
		s.free()
		// Panes stay off the shared atlas, which they would split as the window is resized.
		s.image = ebiten.NewImageWithOptions(image.Rectangle{Max: size}, &ebiten.NewImageOptions{Unmanaged: size.X*size.Y > 1<<16})
	}
	c.pixels = slices.Grow(c.pixels[:0], 4*size.X*size.Y)[:4*size.X*size.Y]
	if !l.Opaque {
		clear(c.pixels)
	}
	c.canvas.Reset(&image.RGBA{Pix: c.pixels, Stride: 4 * size.X, Rect: s.rect}, c.scale)
	l.Paint(&c.canvas)
	s.image.WritePixels(c.pixels)
}

func (c *compositor) compose(area image.Rectangle, layers []widget.Layer) {
	dst := c.screen.SubImage(area).(*ebiten.Image)
	for _, l := range layers {
		switch s := c.sheets[l.ID]; {
		case !s.rect.Overlaps(area):
		case s.shaded:
			c.gpu.Resolve(dst, s.rect.Min)
		default:
			op := new(ebiten.DrawImageOptions)
			if op.GeoM.Translate(float64(s.rect.Min.X), float64(s.rect.Min.Y)); l.Opaque {
				op.Blend = ebiten.BlendCopy
			}
			dst.DrawImage(s.image, op)
		}
	}
}

// warmUp compiles the shaders in the first idle frame, so that they delay
// neither the first picture nor the first drag. If they do not compile, the CPU
// goes on drawing the same pictures.
func (c *compositor) warmUp() {
	if c.warmed {
		return
	}
	c.warmed = true
	renderer, errShaders := gpu.New()
	picture, errPicture := new(plane.Cache).Picture(scene.Default(), 0)
	if errShaders != nil || errPicture != nil {
		return
	}
	const side = 256
	if c.gpu = renderer; renderer.Locate(picture, image.Pt(side, side), canvas.Color{}) {
		scratch := ebiten.NewImageWithOptions(image.Rect(0, 0, 1, 1), &ebiten.NewImageOptions{Unmanaged: true})
		renderer.Resolve(scratch, image.Point{})
		scratch.Deallocate()
	}
}

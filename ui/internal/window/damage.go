package window

import (
	"image"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
)

// damage lists the rectangles of the offscreen image that no longer show the layers. They may overlap, but none lies
// within another.
type damage []image.Rectangle

func (d *damage) add(rect image.Rectangle) {
	if rect.Empty() || slices.ContainsFunc(*d, rect.In) {
		return
	}
	within := func(other image.Rectangle) bool { return other.In(rect) }
	*d = append(slices.DeleteFunc(*d, within), rect)
}

// draw repairs the damage, by drawing the layers' images into those parts of the offscreen image.
func (c *compositor) draw(offscreen *ebiten.Image) {
	for _, rect := range c.damage {
		part := offscreen.RecyclableSubImage(rect)
		if !hides(c.visible, rect) {
			part.Clear()
		}
		for i, l := range c.visible {
			if seen := l.rect.Intersect(rect); !seen.Empty() && !hides(c.visible[i+1:], seen) {
				l.draw(part)
			}
		}
		part.Recycle()
	}
	c.damage = c.damage[:0]
}

// hides reports whether one of some layers hides all that lies under a rectangle.
func hides(layers []*cachedLayer, rect image.Rectangle) bool {
	return slices.ContainsFunc(layers, func(l *cachedLayer) bool { return l.solid() && rect.In(l.rect) })
}

// solid reports whether nothing shows through the layer.
func (l *cachedLayer) solid() bool { return l.Opaque && l.Faded == 0 }

func (l *cachedLayer) draw(dst *ebiten.Image) {
	blend, opacity := ebiten.BlendSourceOver, float32(1-l.Faded)
	if l.solid() {
		blend = ebiten.BlendCopy
	}
	if l.source.Bounds().Size() != l.rect.Size() {
		l.drawEnlarged(dst, blend, opacity)
		return
	}
	options := &ebiten.DrawImageOptions{Blend: blend}
	options.GeoM.Translate(float64(l.rect.Min.X), float64(l.rect.Min.Y))
	options.ColorScale.ScaleAlpha(opacity)
	dst.DrawImage(l.source, options)
}

// drawEnlarged stretches a coarse picture over the layer. The layer's corners sample the centres of the corner pixels.
// Otherwise the filter would mix in pixels from outside the picture, and leave a dark line round the pane.
func (l *cachedLayer) drawEnlarged(dst *ebiten.Image, blend ebiten.Blend, opacity float32) {
	coarse := l.source.Bounds().Size()
	corners := make([]ebiten.Vertex, 4)
	for i := range corners {
		x, y := i%2, i/2
		corners[i] = ebiten.Vertex{
			DstX: float32(l.rect.Min.X + x*l.rect.Dx()), SrcX: 0.5 + float32(x*(coarse.X-1)),
			DstY: float32(l.rect.Min.Y + y*l.rect.Dy()), SrcY: 0.5 + float32(y*(coarse.Y-1)),
			ColorR: 1, ColorG: 1, ColorB: 1, ColorA: opacity,
		}
	}
	options := &ebiten.DrawTrianglesOptions{Blend: blend}
	if coarse != image.Pt(1, 1) {
		options.Filter = ebiten.FilterLinear
	}
	dst.DrawTriangles(corners, []uint16{0, 1, 2, 1, 2, 3}, l.source, options)
}

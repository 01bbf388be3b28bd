package window

import (
	"cmp"
	_ "embed"
	"image"
	"slices"
	"sync"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/gpu"
	"krinkle/render/plane"
	"krinkle/render/raster"
	"krinkle/ui/internal/widget"
)

// compositor caches each layer as an image, and paints only the layers that change. It then draws the parts of the
// window that have changed into Ebitengine's offscreen image, which keeps the rest.
type compositor struct {
	cache   map[string]*cachedLayer // by the layer's id
	visible []*cachedLayer          // bottom first
	damage  damage                  // what has changed since the last draw
	size    image.Point             // of the screen, in pixels
	scale   float64
	// easel paints most layers, one after another. Each independent layer has its own.
	easel easel

	cpu cpuRenderer
	gpu *gpu.Renderer // nil while the CPU draws the tiling
	// hasGPU is set once the race of the renderers has shown that graphics are not done in software.
	hasGPU bool
	// dragging is set during a drag. Every change then counts as motion, however long the pointer has paused.
	dragging bool
}

// cachedLayer is a layer as it was last painted.
type cachedLayer struct {
	widget.Layer
	rect  image.Rectangle // on the screen
	image *ebiten.Image
	// source is the corner of the image that holds the picture. A coarse picture does not fill the image.
	source *ebiten.Image
	// order is the layer's index among the visible layers.
	order int
	// easel is set once the layer has been painted as an independent layer.
	easel *easel
}

// easel is what it takes to paint one layer at a time.
type easel struct {
	canvas raster.Canvas
	pixels image.RGBA
}

// largeFill is an area in pixels. A larger layer of one colour, such as a dialog's backdrop, is stored as a single
// pixel and stretched. Uploading all its pixels would delay the frame in which it appears.
const largeFill = 1 << 18

// update brings the cache up to date with the layers. The work on this frame began at frameStart.
func (c *compositor) update(layers []widget.Layer, size image.Point, scale float64, frameStart time.Time) {
	unused, before, rescaled := c.cache, c.visible, scale != c.scale
	c.cache = make(map[string]*cachedLayer, len(layers))
	c.visible = make([]*cachedLayer, 0, len(layers))
	c.size, c.scale = size, scale
	hasTiling, highest := false, 0
	var painters sync.WaitGroup
	var independent []*cachedLayer
	for _, layer := range layers {
		l := cmp.Or(unused[layer.ID], new(cachedLayer))
		delete(unused, layer.ID)
		rect := layer.Box.Pixels(scale).Intersect(image.Rectangle{Max: size})
		changed := rescaled || l.rect != rect || l.Box != layer.Box || l.Key != layer.Key
		raised := l.order < highest // it now lies over a layer that used to cover it
		if changed || raised || l.Faded != layer.Faded {
			c.damage.add(l.rect)
			c.damage.add(rect)
		}
		highest = max(highest, l.order)
		l.Layer, l.rect, l.order = layer, rect, len(c.visible)
		c.cache[layer.ID] = l
		c.visible = append(c.visible, l)
		picture, isTiling := l.Field.(*plane.Picture)
		isTiling = isTiling && !rect.Empty()
		hasTiling = hasTiling || isTiling
		switch {
		case isTiling && changed:
			c.paintTiling(l, picture, frameStart, c.dragging || frameStart.Sub(c.cpu.shadedAt) < motionGap)
			c.cpu.changedAt, c.cpu.shadedAt = frameStart, time.Now()
		case isTiling && c.cpu.needsRefining(frameStart):
			c.paintTiling(l, picture, frameStart, false)
			c.damage.add(rect)
		case changed && l.Flat && rect.Dx()*rect.Dy() > largeFill:
			l.resize(image.Pt(1, 1))
			l.image.Fill(l.Background)
		case changed && l.Independent:
			if l.easel == nil {
				l.easel = new(easel)
			}
			painters.Go(func() { l.easel.paint(l, scale) })
			independent = append(independent, l)
		case changed:
			c.easel.paint(l, scale)
			l.upload(&c.easel.pixels)
		}
	}
	painters.Wait()
	for _, l := range independent {
		l.upload(&l.easel.pixels)
	}
	c.cpu.draft = c.cpu.draft && hasTiling
	for _, l := range before {
		if !slices.Contains(c.visible, l) {
			c.damage.add(l.rect)
		}
	}
	c.release(unused, rescaled)
}

// release frees the images of layers that no longer show. A faded layer keeps its image for the next fade, unless the
// scale has changed, because a frame that allocates an image has to wait for the display.
func (c *compositor) release(unused map[string]*cachedLayer, rescaled bool) {
	for id, l := range unused {
		if l.Faded > 0 && !rescaled {
			*l = cachedLayer{Layer: widget.Layer{Faded: l.Faded}, image: l.image} // it is painted when it returns
			c.cache[id] = l
			continue
		}
		l.resize(image.Point{})
	}
}

// resize gives the layer an image of a size. An empty size frees the image.
func (l *cachedLayer) resize(size image.Point) {
	if l.image != nil && l.image.Bounds().Size() != size {
		l.image.Deallocate()
		l.image = nil
	}
	if l.image == nil && size.X > 0 && size.Y > 0 {
		// Large images stay off Ebitengine's shared atlas, which they would fragment as the window is resized.
		options := &ebiten.NewImageOptions{Unmanaged: l.rect.Dx()*l.rect.Dy() > 1<<16}
		l.image = ebiten.NewImageWithOptions(image.Rectangle{Max: size}, options)
	}
	l.source = l.image
}

func (c *compositor) paintTiling(l *cachedLayer, picture *plane.Picture, frameStart time.Time, moving bool) {
	size := l.rect.Size()
	l.resize(size)
	if c.gpu != nil && c.gpu.Draw(l.image, picture, l.Background) {
		c.cpu.draft, c.cpu.subject = false, 0
		return
	}
	seconds := shadingTime(frameBudget(c.size, c.hasGPU), size, time.Since(frameStart), picture)
	pixels := c.cpu.shade(l.Layer, picture, size, seconds, moving)
	l.source = l.image.SubImage(pixels.Rect).(*ebiten.Image)
	l.source.WritePixels(pixels.Pix)
}

// paint paints a layer on the easel's pixels.
func (e *easel) paint(l *cachedLayer, scale float64) {
	reshape(&e.pixels, l.rect)
	if l.rect.Empty() {
		return
	}
	if !l.Opaque {
		clear(e.pixels.Pix)
	}
	e.canvas.Reset(&e.pixels, scale)
	l.Paint(&e.canvas)
}

// upload makes some pixels the layer's image.
func (l *cachedLayer) upload(pixels *image.RGBA) {
	l.resize(l.rect.Size())
	if l.image != nil {
		l.image.WritePixels(pixels.Pix)
	}
}

// reshape gives an image new bounds, and reuses its memory without clearing it.
func reshape(img *image.RGBA, bounds image.Rectangle) {
	length := 4 * bounds.Dx() * bounds.Dy()
	*img = image.RGBA{Pix: slices.Grow(img.Pix[:0], length)[:length], Stride: 4 * bounds.Dx(), Rect: bounds}
}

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

// compositor caches each layer as an image, and repaints only the layers that change. It draws straight on the
// final screen: Ebitengine fills that screen for every frame shown, so its offscreen image would only add a copy.
type compositor struct {
	cache   map[string]*cachedLayer // by the layer's id
	visible []*cachedLayer          // bottom first
	size    image.Point             // of the screen, in pixels
	scale   float64
	canvas  raster.Canvas
	scratch image.RGBA // the pixels of the layer being painted

	cpu cpuRenderer
	gpu *gpu.Renderer // nil while the CPU draws the tiling
	// hasGPU is set once the race of the renderers has shown that graphics are not done in software.
	hasGPU bool
	// dragging makes any change part of a motion, however long the pointer has paused.
	dragging bool
}

// cachedLayer is a layer as it was last painted.
type cachedLayer struct {
	widget.Layer
	rect  image.Rectangle // on the screen
	image *ebiten.Image
	// source is the corner of the image that holds the picture. A coarse picture does not fill the image.
	source *ebiten.Image
}

// largeFill is the area in pixels over which a flat layer, such as a dialog's backdrop, is one pixel enlarged.
// Uploading all its pixels would delay the frame in which it appears.
const largeFill = 1 << 18

// update brings the cache up to date with the layers. The work on this frame began at frameStart.
func (c *compositor) update(layers []widget.Layer, size image.Point, scale float64, frameStart time.Time) {
	unused, rescaled := c.cache, scale != c.scale
	c.cache = make(map[string]*cachedLayer, len(layers))
	c.visible = c.visible[:0]
	c.size, c.scale = size, scale
	hasTiling := false
	for _, layer := range layers {
		l := cmp.Or(unused[layer.ID], new(cachedLayer))
		delete(unused, layer.ID)
		c.cache[layer.ID] = l
		c.visible = append(c.visible, l)
		rect := layer.Box.Pixels(scale).Intersect(image.Rectangle{Max: size})
		changed := rescaled || l.rect != rect || l.Box != layer.Box || l.Key != layer.Key
		l.Layer, l.rect = layer, rect
		picture, isTiling := l.Field.(*plane.Picture)
		isTiling = isTiling && !rect.Empty()
		hasTiling = hasTiling || isTiling
		switch {
		case isTiling && changed:
			c.paintTiling(l, picture, frameStart, c.dragging || frameStart.Sub(c.cpu.shadedAt) < motionGap)
			c.cpu.changedAt, c.cpu.shadedAt = frameStart, time.Now()
		case isTiling && c.cpu.needsRefining(frameStart):
			c.paintTiling(l, picture, frameStart, false)
		case changed && l.Flat && rect.Dx()*rect.Dy() > largeFill:
			l.resize(image.Pt(1, 1))
			l.image.Fill(l.Background)
		case changed:
			c.paint(l)
		}
	}
	c.cpu.draft = c.cpu.draft && hasTiling
	for id, l := range unused {
		// A fade keeps its image: fades come one after another, and a frame that makes an image waits for the display.
		if l.Faded > 0 && !rescaled {
			l.Layer, l.rect = widget.Layer{Faded: l.Faded}, image.Rectangle{} // so that it is painted when it returns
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
		// Panes stay off the shared atlas, which they would split as the window is resized.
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

func (c *compositor) paint(l *cachedLayer) {
	l.resize(l.rect.Size())
	if l.image == nil {
		return
	}
	reshape(&c.scratch, l.rect)
	if !l.Opaque {
		clear(c.scratch.Pix)
	}
	c.canvas.Reset(&c.scratch, c.scale)
	l.Paint(&c.canvas)
	l.image.WritePixels(c.scratch.Pix)
}

// reshape gives an image new bounds, and reuses its memory without clearing it.
func reshape(img *image.RGBA, bounds image.Rectangle) {
	length := 4 * bounds.Dx() * bounds.Dy()
	*img = image.RGBA{Pix: slices.Grow(img.Pix[:0], length)[:length], Stride: 4 * bounds.Dx(), Rect: bounds}
}

//go:embed copy.kage
var copySource []byte

// copyShader returns the shader that copies an image, or nil if it does not compile.
var copyShader = sync.OnceValue(func() *ebiten.Shader {
	shader, _ := ebiten.NewShader(copySource)
	return shader
})

func (c *compositor) draw(screen ebiten.FinalScreen) {
	for _, l := range c.visible {
		blend, opacity := ebiten.BlendSourceOver, float32(1-l.Faded)
		if l.Opaque && l.Faded == 0 {
			blend = ebiten.BlendCopy
		}
		var place ebiten.GeoM
		place.Translate(float64(l.rect.Min.X), float64(l.rect.Min.Y))
		switch {
		case l.image == nil:
		case l.source.Bounds().Size() != l.rect.Size():
			l.drawEnlarged(screen, blend, opacity)
		case l.Faded == 0 && copyShader() != nil:
			options := &ebiten.DrawRectShaderOptions{GeoM: place, Blend: blend, Images: [4]*ebiten.Image{l.source}}
			screen.DrawRectShader(l.rect.Dx(), l.rect.Dy(), copyShader(), options)
		default:
			options := &ebiten.DrawImageOptions{GeoM: place, Blend: blend}
			options.ColorScale.ScaleAlpha(opacity)
			screen.DrawImage(l.source, options)
		}
	}
}

// drawEnlarged draws a coarse picture. The layer's corners sample the middles of the corner
// pixels, or the filter would mix in what lies outside, as a dark line round the pane.
func (l *cachedLayer) drawEnlarged(screen ebiten.FinalScreen, blend ebiten.Blend, opacity float32) {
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
	screen.DrawTriangles(corners, []uint16{0, 1, 2, 1, 2, 3}, l.source, options)
}

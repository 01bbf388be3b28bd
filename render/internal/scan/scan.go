// Package scan is a scanline rasterizer that draws many coloured regions and their outlines at once, from their
// edges. It knows only outlines, colours and pixels.
//
// An edge separates two colours. In each pixel that it crosses, it adds their difference to an accumulation buffer,
// weighted by the area on its right. A running sum along a row then gives every pixel its area-weighted colour, so
// regions that share an edge leave no seam, however thin they are, and the pixels between edges cost no more than
// filling them. Outlines go in a second buffer of ink, which is the coverage of a pixel from 0 to 255. A pixel keeps
// the ink of the nearest line: that rounds the joins, and a line may be drawn twice. All sums are of integers, and a
// picture is cut into the same bands on any number of cores, so its bytes depend on neither order nor cores.
package scan

import (
	"image"
	"image/color"
	"sync"

	"krinkle/render/internal/cores"
)

// bandRows is the usual height of a band, the unit of work. Thinner bands fit a faster cache, but visit more
// outlines that miss them. In a narrow area, such as the strip that a pan uncovers, a band is made taller, so that
// it has about bandPixels pixels.
const bandRows, bandPixels = 96, 6000

// Bands cuts an area into horizontal strips, and shares them among all cores. It calls start once on each core, to
// get the function that handles that core's strips.
func Bands(area image.Rectangle, start func() func(band image.Rectangle)) {
	rows := max(bandRows, bandPixels/max(area.Dx(), 1))
	cores.Share((area.Dy()+rows-1)/rows, func() func(int) {
		do := start()
		return func(i int) {
			band := area
			band.Min.Y += i * rows
			band.Max.Y = min(band.Max.Y, band.Min.Y+rows)
			do(band)
		}
	})
}

// Band is a horizontal strip of a picture, which one goroutine draws.
type Band struct {
	area   image.Rectangle
	layers [2]layer
	// current is the layer that is drawn on.
	current *layer
	// lowerSpans holds, for each row, the columns outside which the lower layer is empty.
	lowerSpans []span
	shades     shadeTable
}

// layer is the buffers of a band, with stride entries for each row of pixels. Between bands they are all zero.
type layer struct {
	width, height, stride int
	// steps holds each pixel's colour minus the colour of the pixel to its left.
	steps []wide
	// leftSide holds the edges that lie left of the band. Its running sum down the rows is added to each row's first
	// step, so such an edge costs the same however many rows it passes.
	leftSide []wide
	// ink has a margin all round, so that a thin line need not be clipped pixel by pixel.
	ink []uint8
	// queue holds the walks of the last few edges, of which queued have yet to be run.
	queue  [64]edgeWalk
	queued int
}

const margin = 2

var bandPool = sync.Pool{New: func() any { return new(Band) }}

// Draw paints a picture over dst. It calls draw concurrently, once for each band, to draw all that may reach into
// that band. The background fills what lies outside all regions, and ink is the colour of the strokes.
func Draw(dst *image.RGBA, background Pixel, ink color.NRGBA, draw func(*Band)) {
	if dst.Rect.Empty() {
		return
	}
	inks := newInkTable(ink)
	Bands(dst.Rect, func() func(image.Rectangle) {
		return func(area image.Rectangle) {
			b := bandPool.Get().(*Band)
			b.area = area
			b.use(&b.layers[0])
			draw(b)
			b.paint(dst, background, inks)
			bandPool.Put(b)
		}
	})
}

// Rows returns the y at which the band begins, and the y at which it ends.
func (b *Band) Rows() (top, bottom float64) { return float64(b.area.Min.Y), float64(b.area.Max.Y) }

func (b *Band) use(l *layer) {
	l.width, l.height = b.area.Dx(), b.area.Dy()
	l.stride = l.width + 2*margin
	if size := l.stride * (l.height + 2*margin); len(l.steps) < size {
		l.steps = make([]wide, size)
		l.ink = make([]uint8, size)
	}
	if size := l.height + 2; len(l.leftSide) < size {
		l.leftSide = make([]wide, size)
	}
	b.current = l
}

// Grid maps between pixels and the plane. It subtracts Center first, or adds it last, so that a centre far from the
// origin causes only one rounding.
type Grid struct {
	// Center is the point of the plane under Middle.
	Center, Middle Point
	// Right and Down are the vectors of the plane from one pixel to the next. They are
	// perpendicular, and of one length.
	Right, Down Point
}

// At returns the point of the plane under the middle of a pixel.
func (g *Grid) At(x, y int) Point {
	return g.Center.Add(g.Right.Scale(float64(x) + 0.5 - g.Middle.X).Add(g.Down.Scale(float64(y) + 0.5 - g.Middle.Y)))
}

// Vector converts a vector of the plane to pixels.
func (g *Grid) Vector(v Point) Point {
	return Point{X: v.Dot(g.Right), Y: v.Dot(g.Down)}.Scale(1 / g.Right.Dot(g.Right))
}

// ToPixels converts a point of the plane to pixels.
func (g *Grid) ToPixels(p Point) Point { return g.Middle.Add(g.Vector(p.Sub(g.Center))) }

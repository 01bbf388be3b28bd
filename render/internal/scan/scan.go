// Package scan draws many coloured regions and their outlines at once, from their edges.
// It knows only outlines, colours and pixels.
//
// An edge parts two colours. In each pixel that it crosses, it notes their difference,
// weighted by the area on its right. A running sum along a row then gives every pixel its
// area-weighted colour, so regions that share an edge leave no seam, however thin they are,
// and the pixels between edges cost no more than filling them. Outlines go in a second
// buffer, where a pixel keeps the ink of the nearest line: that rounds the joins, and a
// line may be drawn twice. All sums are of integers, and a picture is cut into the same
// bands on any number of cores, so its bytes depend on neither order nor cores.
package scan

import (
	"image"
	"image/color"
	"runtime"
	"sync"
	"sync/atomic"
)

// bandRows is the height of one unit of work. Thinner bands stay in a faster cache, and
// visit more outlines for nothing.
const bandRows = 96

// Bands cuts an area into bands of rows, and shares them among all cores. It calls start
// once on each core, for the function that does that core's bands.
func Bands(area image.Rectangle, start func() func(band image.Rectangle)) {
	count := (area.Dy() + bandRows - 1) / bandRows
	var next atomic.Int64
	work := func() {
		do := start()
		for i := int(next.Add(1)) - 1; i < count; i = int(next.Add(1)) - 1 {
			band := area
			band.Min.Y += i * bandRows
			band.Max.Y = min(band.Max.Y, band.Min.Y+bandRows)
			do(band)
		}
	}
	var helpers sync.WaitGroup
	for range min(count, runtime.GOMAXPROCS(0)) - 1 {
		helpers.Go(work)
	}
	work()
	helpers.Wait()
}

// Band is some rows of a picture that is being drawn.
type Band struct {
	area   image.Rectangle
	layers [2]layer
	// current is the layer that is drawn on.
	current *layer
}

// layer holds a row of stride pixels for each of the band's. Between bands it is all zero.
type layer struct {
	width, height, stride int
	// steps is each pixel's colour less that of the pixel before.
	steps []wide
	// ink has a margin all round, so that a thin line need not be clipped pixel by pixel.
	ink []uint8
}

const margin = 2

var spareBands = sync.Pool{New: func() any { return new(Band) }}

// Draw paints a picture over dst. The function draw gives each band all that may reach
// into it, and is called concurrently. Ground lies outside all regions, and ink on the lines.
func Draw(dst *image.RGBA, ground Pixel, ink color.NRGBA, draw func(*Band)) {
	if dst.Rect.Empty() {
		return
	}
	inks := newInks(ink)
	Bands(dst.Rect, func() func(image.Rectangle) {
		return func(area image.Rectangle) {
			b := spareBands.Get().(*Band)
			b.area = area
			b.use(&b.layers[0])
			draw(b)
			b.paint(dst, ground, inks)
			spareBands.Put(b)
		}
	})
}

// Rows returns where the band begins and ends.
func (b *Band) Rows() (top, bottom float64) { return float64(b.area.Min.Y), float64(b.area.Max.Y) }

// Beneath puts all that follows under what has been drawn. Within a layer, regions must not
// overlap. Where the two layers only touch, they leave no seam. The ground must be clear.
func (b *Band) Beneath() { b.use(&b.layers[1]) }

func (b *Band) use(l *layer) {
	l.width, l.height = b.area.Dx(), b.area.Dy()
	l.stride = l.width + 2*margin
	if size := l.stride * (l.height + 2*margin); len(l.steps) < size {
		l.steps = make([]wide, size)
		l.ink = make([]uint8, size)
	}
	b.current = l
}

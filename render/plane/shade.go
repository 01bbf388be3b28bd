package plane

import (
	"encoding/binary"
	"image"
	"runtime"
	"sync"
	"sync/atomic"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// stripRows is the height of one unit of work. Each strip locates two rows that
// its neighbours locate too, so thinner strips balance better and waste more.
const stripRows = 64

// grid maps pixels to the plane.
type grid struct {
	center, right, down engine.Point
	middle              canvas.Point
}

// at returns the point under the middle of a pixel. It adds small terms first,
// so that the far centre is rounded in once.
func (g *grid) at(x, y int) engine.Point {
	return g.center.Add(g.right.Scale(float64(x) + 0.5 - g.middle.X).Add(g.down.Scale(float64(y) + 0.5 - g.middle.Y)))
}

// Shade paints the picture per pixel, on all cores.
func (p *Picture) Shade(dst *image.RGBA, frame image.Rectangle) {
	box := canvas.Rect{X: float64(frame.Min.X), Y: float64(frame.Min.Y), W: float64(frame.Dx()), H: float64(frame.Dy())}
	camera, sampling := p.Camera(box), p.Sampling(box)
	g := grid{center: camera.Center, middle: box.Center()}
	g.right, g.down = camera.Axes(box)

	strips := (dst.Rect.Dy() + stripRows - 1) / stripRows
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(strips, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			var paint func(*image.RGBA, image.Rectangle)
			if sampling.Near {
				paint = newNearShader(p, g, sampling, p.stamps.get(p, sampling, box.W*box.H), dst.Rect.Dx()).paint
			} else {
				paint = newFarShader(p, g, sampling).paint
			}
			for i := int(next.Add(1)) - 1; i < strips; i = int(next.Add(1)) - 1 {
				strip := dst.Rect
				strip.Min.Y += i * stripRows
				strip.Max.Y = min(strip.Max.Y, strip.Min.Y+stripRows)
				paint(dst, strip)
			}
		})
	}
	workers.Wait()
}

// packed is a premultiplied colour, with red in the low byte.
type packed uint32

func pack(c canvas.Color) packed {
	opaque := packed(c.R) | packed(c.G)<<8 | packed(c.B)<<16 | 255<<24
	if c.A == 255 {
		return opaque
	}
	return packed(0).mix(opaque, uint32(c.A))
}

// mix returns a at weight 0 and b at 256, two channels at a time.
func (a packed) mix(b packed, weight uint32) packed {
	const mask, half = 0x00ff00ff, 0x00800080
	x, y := uint32(a), uint32(b)
	even := (x&mask*(256-weight) + y&mask*weight + half) >> 8 & mask
	odd := (x>>8&mask*(256-weight) + y>>8&mask*weight + half) &^ mask
	return packed(even | odd)
}

// over paints the colour over the first pixel of pix.
func (a packed) over(pix []uint8) {
	if a < 255<<24 {
		a = a.onto(pix)
	}
	binary.LittleEndian.PutUint32(pix, uint32(a))
}

//go:noinline
func (a packed) onto(pix []uint8) (sum packed) {
	for i, under := range pix[:4] {
		sum |= min(255, a>>(8*i)&255+(packed(under)*(255-a>>24)+127)/255) << (8 * i)
	}
	return sum
}

// Package raster is the canvas that paints pixels, for the window and for PNG and GIF files alike.
//
// The package is exported for Krinkle's own use, and is not meant for other programs.
package raster

import (
	"encoding/binary"
	"image"
	"image/draw"
	"math"

	"golang.org/x/image/vector"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// Canvas paints on an image. The zero value is ready for [Canvas.Reset], and
// keeps its buffers and glyphs from one image to the next.
type Canvas struct {
	dst   *image.RGBA
	scale float64
	clips []image.Rectangle

	filler  vector.Rasterizer
	points  []canvas.Point
	flat    []canvas.Point
	clipped []canvas.Point
	mask    []uint8
	stroke  stroker
	glyphs  map[glyphKey]*image.Alpha
}

// Reset makes the canvas paint on dst, at scale pixels per point. The bounds of dst
// say which part of the whole picture it holds.
func (c *Canvas) Reset(dst *image.RGBA, scale float64) {
	c.dst = dst
	c.scale = scale
	c.clips = append(c.clips[:0], dst.Rect)
}

// Paint returns a new image of a size in pixels with a drawing on it.
func Paint(width, height int, scale float64, paint func(canvas.Canvas)) *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, width, height))
	var c Canvas
	c.Reset(img, scale)
	paint(&c)
	return img
}

func (c *Canvas) clip() image.Rectangle { return c.clips[len(c.clips)-1] }

func (c *Canvas) Begin(g canvas.Group) {
	clip := c.clip()
	if g.Clip != (canvas.Rect{}) {
		clip = clip.Intersect(g.Clip.Pixels(c.scale))
	}
	c.clips = append(c.clips, clip)
}

func (c *Canvas) End() { c.clips = c.clips[:len(c.clips)-1] }

func (c *Canvas) Field(box canvas.Rect, f canvas.Field) {
	frame := box.Pixels(c.scale)
	if piece := frame.Intersect(c.clip()); !piece.Empty() {
		f.Shade(c.dst.SubImage(piece).(*image.RGBA), frame)
	}
}

// minStep is the distance, in pixels, within which a path's point is merged with the point before it.
const minStep = 0.25

func (c *Canvas) Path(points []canvas.Point, s canvas.Style) {
	if s.Cubic {
		c.flat = canvas.Flatten(c.flat[:0], points, s.IsClosed(), 0.04/c.scale)
		points = c.flat
	}
	if isBox(points) && s.Filled() && !s.Stroked() {
		box := canvas.Bounds(points).Pixels(c.scale)
		box.Max = image.Pt(max(box.Max.X, box.Min.X+1), max(box.Max.Y, box.Min.Y+1))
		op := draw.Over
		if s.Fill.A == 255 {
			op = draw.Src
		}
		draw.Draw(c.dst, box.Intersect(c.clip()), image.NewUniform(s.Fill), image.Point{}, op)
		return
	}
	c.points = c.points[:0]
	for i, p := range points {
		p = p.Scale(c.scale)
		n := len(c.points)
		if n == 0 || i == len(points)-1 || math.Abs(p.X-c.points[n-1].X)+math.Abs(p.Y-c.points[n-1].Y) > minStep {
			c.points = append(c.points, p)
		}
	}
	bounds, margin := canvas.Bounds(c.points), s.Width*c.scale/2+2
	area := bounds.Inset(-margin, -margin).Pixels(1).Intersect(c.clip())
	if area.Empty() || len(c.points) < 2 || math.IsNaN(bounds.W+bounds.H) {
		return
	}
	if s.Filled() {
		c.fill(area, s.Fill)
	}
	if s.Stroked() {
		if s.IsClosed() {
			c.points = append(c.points, c.points[0])
		}
		c.stroke.draw(c.dst, area, c.points, s.Width*c.scale, s.Dash*c.scale, s.Stroke)
	}
}

// isBox reports whether points are the corners of a box, in the order of [canvas.Rect.Corners].
// A filled box is snapped to pixels, so that rules and panels stay crisp.
func isBox(p []canvas.Point) bool {
	return len(p) == 4 && p[0].Y == p[1].Y && p[1].X == p[2].X && p[2].Y == p[3].Y && p[3].X == p[0].X
}

func (c *Canvas) fill(area image.Rectangle, fill canvas.Color) {
	poly := append(c.clipped[:0], c.points...)
	poly = engine.ClipConvex(poly, canvas.Point{X: 1}, float64(area.Min.X))
	poly = engine.ClipConvex(poly, canvas.Point{Y: 1}, float64(area.Min.Y))
	poly = engine.ClipConvex(poly, canvas.Point{X: -1}, -float64(area.Max.X))
	poly = engine.ClipConvex(poly, canvas.Point{Y: -1}, -float64(area.Max.Y))
	c.clipped = poly
	if len(poly) < 3 {
		return
	}
	c.filler.Reset(area.Dx(), area.Dy())
	origin := canvas.Point{X: float64(area.Min.X), Y: float64(area.Min.Y)}
	c.filler.MoveTo(float32(poly[0].X-origin.X), float32(poly[0].Y-origin.Y))
	for _, p := range poly[1:] {
		c.filler.LineTo(float32(p.X-origin.X), float32(p.Y-origin.Y))
	}
	c.filler.ClosePath()
	if size := area.Dx() * area.Dy(); len(c.mask) < size {
		c.mask = make([]uint8, size)
	}
	mask := &image.Alpha{Pix: c.mask[:area.Dx()*area.Dy()], Stride: area.Dx(), Rect: area.Sub(area.Min)}
	c.filler.DrawOp = draw.Src
	c.filler.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	c.stamp(mask, area.Min, fill)
}

// stamp paints a colour through a mask that is moved by an offset.
func (c *Canvas) stamp(mask *image.Alpha, offset image.Point, ink canvas.Color) {
	area := mask.Rect.Add(offset).Intersect(c.clip())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		start := mask.PixOffset(area.Min.X-offset.X, y-offset.Y)
		blend(c.dst.Pix[c.dst.PixOffset(area.Min.X, y):], mask.Pix[start:start+area.Dx()], ink)
	}
}

// blend paints a colour over a row of pixels, through a row of coverage.
func blend(pixels, coverage []uint8, ink canvas.Color) {
	solid := uint32(ink.R) | uint32(ink.G)<<8 | uint32(ink.B)<<16 | 255<<24
	wideInk := widen(solid)
	for i := 0; i < len(coverage); i++ {
		if coverage[i] == 0 {
			for i+8 < len(coverage) && binary.LittleEndian.Uint64(coverage[i+1:]) == 0 {
				i += 8
			}
			continue
		}
		pixel := pixels[4*i : 4*i+4 : 4*i+4]
		if coverage[i]&ink.A == 255 {
			binary.LittleEndian.PutUint32(pixel, solid)
			continue
		}
		alpha := (uint64(coverage[i])*uint64(ink.A) + 127) / 255
		sum := wideInk*alpha + widen(binary.LittleEndian.Uint32(pixel))*(255-alpha) + 128*eachChannel
		sum = (sum + sum>>8&(255*eachChannel)) >> 8 & (255 * eachChannel) // divided by 255
		binary.LittleEndian.PutUint32(pixel, uint32(sum|sum>>24))
	}
}

// eachChannel has a 1 in each channel of a widened pixel.
const eachChannel = 0x0001_0001_0001_0001

// widen gives each channel of a pixel 16 bits, so that one product serves all four.
func widen(pixel uint32) uint64 { return (uint64(pixel) | uint64(pixel)<<24) & (255 * eachChannel) }

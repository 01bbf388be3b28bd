package raster

import (
	"image"
	"math"

	"krinkle/render/canvas"
)

// stroker paints lines by distance, which gives round joins and costs in
// proportion to a line's length. (x/image/vector has no strokes, and a long
// diagonal would cost it the area of its bounding box.)
type stroker struct {
	area     image.Rectangle
	reach    float64  // from the line's middle to where coverage ends
	coverage []uint8  // all zero between strokes
	touched  [][2]int // for each row, the span of columns that may have coverage
}

func (s *stroker) draw(
	dst *image.RGBA, area image.Rectangle, points []canvas.Point, width, dash float64, ink canvas.Color,
) {
	s.area, s.reach = area, max(width, 1)/2+0.5
	if size := area.Dx() * area.Dy(); len(s.coverage) < size {
		s.coverage = make([]uint8, size)
	}
	s.touched = s.touched[:0]
	for range area.Dy() {
		s.touched = append(s.touched, [2]int{area.Dx(), 0})
	}
	travelled := 0.0
	for i, b := range points[1:] {
		a := points[i]
		length := b.Sub(a).Len()
		if dash < 0.5 || length > 1e5 {
			s.segment(a, b)
			continue
		}
		for start := -math.Mod(travelled, 2*dash); start < length; start += 2 * dash {
			if start+dash > 0 {
				s.segment(a.Lerp(b, max(start, 0)/length), a.Lerp(b, min(start+dash, length)/length))
			}
		}
		travelled += length
	}
	ink = canvas.Fade(ink, width) // a line under a pixel wide is drawn paler
	for y, span := range s.touched {
		if span[0] < span[1] {
			row := s.coverage[y*area.Dx()+span[0] : y*area.Dx()+span[1]]
			blend(dst.Pix[dst.PixOffset(area.Min.X+span[0], area.Min.Y+y):], row, ink)
			clear(row)
		}
	}
}

// segment adds the coverage of one straight piece of a line.
func (s *stroker) segment(a, b canvas.Point) {
	corner := canvas.Point{X: float64(s.area.Min.X) + 0.5, Y: float64(s.area.Min.Y) + 0.5}
	a, b = a.Sub(corner), b.Sub(corner)
	d, width := b.Sub(a), s.area.Dx()
	perSquare := 1 / max(d.Dot(d), 1e-12)
	between := func(low, high float64, size int) (int, int) {
		return int(math.Ceil(max(low, 0))), int(math.Floor(min(high, float64(size-1)))) + 1
	}
	top, bottom := between(min(a.Y, b.Y)-s.reach, max(a.Y, b.Y)+s.reach, s.area.Dy())
	left, right := min(a.X, b.X)-s.reach, max(a.X, b.X)+s.reach
	slope, spread := 0.0, math.Inf(1)
	if math.Abs(d.Y) > 1e-6 {
		slope, spread = d.X/d.Y, s.reach*d.Len()/math.Abs(d.Y)
	}
	for y := top; y < bottom; y++ {
		py := float64(y) - a.Y
		from, to := between(max(left, a.X+py*slope-spread), min(right, a.X+py*slope+spread), width)
		if from >= to {
			continue
		}
		s.touched[y] = [2]int{min(s.touched[y][0], from), max(s.touched[y][1], to)}
		row := s.coverage[y*width : (y+1)*width]
		for x := from; x < to; x++ {
			px := float64(x) - a.X
			along := (px*d.X + py*d.Y) * perSquare
			if along < 0 {
				along = 0
			} else if along > 1 {
				along = 1
			}
			dx, dy := px-along*d.X, py-along*d.Y
			if cover := s.reach - math.Sqrt(dx*dx+dy*dy); cover >= 1 {
				row[x] = 255
			} else if cover > 0 {
				row[x] = max(row[x], uint8(cover*255))
			}
		}
	}
}

package canvas

import (
	"image"
	"math"
)

// Rect is a box with its top left corner at X, Y.
type Rect struct{ X, Y, W, H float64 }

// Bounds returns the smallest box around some paths.
func Bounds(paths ...[]Point) Rect {
	low := Point{X: math.Inf(1), Y: math.Inf(1)}
	high := Point{X: math.Inf(-1), Y: math.Inf(-1)}
	for _, path := range paths {
		for _, p := range path {
			low = Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
			high = Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
		}
	}
	if low.X > high.X {
		return Rect{}
	}
	return Rect{X: low.X, Y: low.Y, W: high.X - low.X, H: high.Y - low.Y}
}

// Around returns the box of a size with its centre at p.
func Around(p Point, w, h float64) Rect { return Rect{X: p.X - w/2, Y: p.Y - h/2, W: w, H: h} }

// At returns the point at fractions u and v of the width and height.
func (r Rect) At(u, v float64) Point { return Point{X: r.X + u*r.W, Y: r.Y + v*r.H} }

// Center returns the middle of the box.
func (r Rect) Center() Point { return r.At(0.5, 0.5) }

// Empty reports whether the box has no area.
func (r Rect) Empty() bool { return !(r.W > 0 && r.H > 0) }

// Contains reports whether p lies in the box.
func (r Rect) Contains(p Point) bool {
	return p.X >= r.X && p.X < r.X+r.W && p.Y >= r.Y && p.Y < r.Y+r.H
}

// Corners returns the box as a polygon.
func (r Rect) Corners() []Point { return []Point{r.At(0, 0), r.At(1, 0), r.At(1, 1), r.At(0, 1)} }

// Inset shrinks the box on both sides of each axis; a negative amount grows it.
func (r Rect) Inset(x, y float64) Rect {
	return Around(r.Center(), max(0, r.W-2*x), max(0, r.H-2*y))
}

// CutTop removes a strip from the top of the box and returns it.
func (r *Rect) CutTop(h float64) Rect {
	h = max(0, min(h, r.H))
	r.Y, r.H = r.Y+h, r.H-h
	return Rect{X: r.X, Y: r.Y - h, W: r.W, H: h}
}

// CutBottom removes a strip from the bottom of the box and returns it.
func (r *Rect) CutBottom(h float64) Rect {
	h = max(0, min(h, r.H))
	r.H -= h
	return Rect{X: r.X, Y: r.Y + r.H, W: r.W, H: h}
}

// CutLeft removes a strip from the left of the box and returns it.
func (r *Rect) CutLeft(w float64) Rect {
	w = max(0, min(w, r.W))
	r.X, r.W = r.X+w, r.W-w
	return Rect{X: r.X - w, Y: r.Y, W: w, H: r.H}
}

// CutRight removes a strip from the right of the box and returns it.
func (r *Rect) CutRight(w float64) Rect {
	w = max(0, min(w, r.W))
	r.W -= w
	return Rect{X: r.X + r.W, Y: r.Y, W: w, H: r.H}
}

// Cell returns cell i of an even grid over the box, counted row by row.
func (r Rect) Cell(i, columns, rows int) Rect {
	w, h := r.W/float64(columns), r.H/float64(rows)
	return Rect{X: r.X + float64(i%columns)*w, Y: r.Y + float64(i/columns)*h, W: w, H: h}
}

// Scale returns the box magnified about the origin.
func (r Rect) Scale(s float64) Rect { return Rect{X: r.X * s, Y: r.Y * s, W: r.W * s, H: r.H * s} }

// Pixels rounds the box to whole pixels, at scale pixels per point. Boxes
// that share a side share it in pixels too.
func (r Rect) Pixels(scale float64) image.Rectangle {
	round := func(x float64) int { return int(math.Floor(max(-1e9, min(1e9, x*scale)) + 0.500001)) }
	return image.Rect(round(r.X), round(r.Y), round(r.X+r.W), round(r.Y+r.H))
}

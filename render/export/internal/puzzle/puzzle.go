// Package puzzle works on pieces that are held in memory: it trims them to a rectangle, shrinks or grows them, lays
// them apart and labels them. Outlines run counter-clockwise, with y up.
package puzzle

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/measure"
	"krinkle/render/internal/polygon"
)

// Piece is one thing to cut or to print.
type Piece struct {
	Outline []engine.Point
	// Fill is the piece's own colour. ClassColor is the colour of its class, which chooses its sheet.
	Fill, ClassColor canvas.Color
	// Group names the class.
	Group string
	// Shape is the whole tile that the piece comes from. Trimmed is set if the piece no longer has that shape.
	Shape   *Shape
	Trimmed bool
	// Number counts the pieces from 1.
	Number int
}

// Shape describes a kind of whole tile, in edge lengths.
type Shape struct {
	Name string
	// Neck is the tile's narrowest width.
	Area, Neck float64
}

// NewShape measures a whole tile.
func NewShape(name string, outline []engine.Point) *Shape {
	return &Shape{Name: name, Area: polygon.Area(outline), Neck: measure.Narrowest(outline)}
}

// Bounds returns the box round some pieces.
func Bounds(pieces []Piece) canvas.Rect {
	var outlines [][]engine.Point
	for _, p := range pieces {
		outlines = append(outlines, p.Outline)
	}
	return canvas.Bounds(outlines...)
}

// Translated returns a copy of some pieces, moved by a vector.
func Translated(pieces []Piece, by engine.Point) (moved []Piece) {
	for _, p := range pieces {
		p.Outline = slices.Clone(p.Outline)
		translate(p.Outline, by)
		moved = append(moved, p)
	}
	return moved
}

// DistinctOutlines returns the outline of each trimmed piece, and of the first whole piece of each shape.
// It leaves out pieces that have no shape.
func DistinctOutlines(pieces []Piece) (outlines [][]engine.Point) {
	seen := map[*Shape]bool{nil: true}
	for _, p := range pieces {
		if p.Trimmed || !seen[p.Shape] {
			outlines = append(outlines, p.Outline)
		}
		seen[p.Shape] = seen[p.Shape] || !p.Trimmed
	}
	return outlines
}

// Offset moves every piece's outline outward by a distance, or inward by a negative distance, to within a tolerance. If
// that would break a neck or close a socket, ok is false, and widest is the largest gap or kerf that would work, to two
// figures. A gap or a kerf is twice the distance.
func Offset(pieces []Piece, by, tolerance float64) (moved []Piece, widest float64, ok bool) {
	widest = 2 * math.Abs(by)
	for _, outline := range DistinctOutlines(pieces) {
		if by > 0 {
			outline = slices.Clone(outline)
			slices.Reverse(outline) // so that the necks found lie outside the piece
		}
		if neck := measure.NeckUnder(outline, widest+2*tolerance).Width; neck < widest+2*tolerance {
			widest = twoFiguresUnder(neck - 2*tolerance)
		}
	}
	// A piece with no neck may still vanish.
	for ; widest > 0; widest = twoFiguresUnder(0.98 * widest) {
		if moved, ok = offsetEach(pieces, math.Copysign(widest/2, by), tolerance); ok {
			break
		}
	}
	return moved, max(0, widest), ok && widest == 2*math.Abs(by)
}

func twoFiguresUnder(x float64) float64 {
	if x < 1e-3 {
		return 0
	}
	scale := math.Pow(10, 1-math.Floor(math.Log10(x)))
	return math.Floor(0.9999*x*scale) / scale
}

func offsetEach(pieces []Piece, by, tolerance float64) (moved []Piece, ok bool) {
	for _, p := range pieces {
		if p.Outline, ok = polygon.Offset(p.Outline, by, tolerance); !ok {
			return nil, false
		}
		moved = append(moved, p)
	}
	return moved, true
}

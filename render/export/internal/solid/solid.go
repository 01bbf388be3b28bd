// Package solid writes flat pieces as closed solids for 3D printing, in millimetres.
package solid

import (
	"errors"
	"iter"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/polygon"
)

// Solid is one closed surface. Each triangle runs counter-clockwise as seen from outside.
type Solid struct {
	Name      string
	Color     canvas.Color
	Points    [][3]float64
	Triangles [][3]int
}

// Model is what a file holds. Its solids are made one at a time, and more than once.
type Model struct {
	Title string
	// Colors lists the colours of all the solids, and Triangles counts their triangles.
	Colors    []canvas.Color
	Triangles int
	Solids    iter.Seq2[Solid, error]
}

// Grid is the step, in mm, on which all points lie. Up to MaxMM, STL's numbers hold them exactly.
const (
	Grid  = 1.0 / 4096
	MaxMM = 4096
)

// PrismTriangles returns how many triangles [Prism] makes of an outline.
func PrismTriangles(outline []engine.Point) int { return 4*len(outline) - 4 }

// Prism extrudes an outline, which polygon.Tidied has snapped to the Grid, to a height.
func Prism(outline []engine.Point, height float64) (s Solid, err error) {
	face, ok := polygon.Triangles(outline)
	if !ok {
		return s, errors.New("a piece is too fine to be made solid: use longer edges")
	}
	bottom, top := s.ring(outline, 0), s.ring(outline, height)
	for _, t := range face {
		s.Triangles = append(s.Triangles, [3]int{top[t[0]], top[t[1]], top[t[2]]})
		s.Triangles = append(s.Triangles, [3]int{bottom[t[0]], bottom[t[2]], bottom[t[1]]})
	}
	s.wall(bottom, top)
	return s, nil
}

// Tray returns a box with a floor, and a pocket of some depth over it.
func Tray(outer, pocket canvas.Rect, floor, depth float64) (s Solid) {
	corners := func(r canvas.Rect) []engine.Point {
		return []engine.Point{r.At(0, 0), r.At(1, 0), r.At(1, 1), r.At(0, 1)}
	}
	bottom, rim := s.ring(corners(outer), 0), s.ring(corners(outer), floor+depth)
	lip, bed := s.ring(corners(pocket), floor+depth), s.ring(corners(pocket), floor)
	s.quad(bottom[3], bottom[2], bottom[1], bottom[0])
	s.wall(bottom, rim)
	s.wall(rim, lip)
	s.wall(lip, bed)
	s.quad(bed[0], bed[1], bed[2], bed[3])
	return s
}

// ring adds an outline at a height, and returns the numbers of its points.
func (s *Solid) ring(outline []engine.Point, z float64) (numbers []int) {
	for _, p := range outline {
		numbers = append(numbers, len(s.Points))
		s.Points = append(s.Points, [3]float64{p.X, p.Y, z})
	}
	return numbers
}

// wall joins two rings all round.
func (s *Solid) wall(from, to []int) {
	for i := range from {
		next := (i + 1) % len(from)
		s.quad(from[i], from[next], to[next], to[i])
	}
}

func (s *Solid) quad(a, b, c, d int) {
	s.Triangles = append(s.Triangles, [3]int{a, b, c}, [3]int{a, c, d})
}

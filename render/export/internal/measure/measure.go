// Package measure finds what spoils pieces that are to be made: overlaps, and
// narrow necks. Outlines run counter-clockwise, in edges at most one unit long.
package measure

import (
	"math"

	"krinkle/engine"
)

// grid is a spatial hash: it files numbered points in squares, to find the neighbours of a point.
type grid struct {
	side    float64
	squares map[[2]int64][]int32
}

func newGrid(side float64) grid { return grid{side: side, squares: map[[2]int64][]int32{}} }

func (g grid) square(p engine.Point) [2]int64 {
	return [2]int64{int64(math.Floor(p.X / g.side)), int64(math.Floor(p.Y / g.side))}
}

func (g grid) add(p engine.Point, number int) {
	key := g.square(p)
	g.squares[key] = append(g.squares[key], int32(number))
}

// near visits every point within a square's side of p, and some points further off.
func (g grid) near(p engine.Point, visit func(number int)) {
	key := g.square(p)
	for around := range int64(9) {
		for _, number := range g.squares[[2]int64{key[0] + around%3 - 1, key[1] + around/3 - 1}] {
			visit(int(number))
		}
	}
}

// corner is a vertex, with unit vectors along the edges that arrive and leave.
type corner struct{ at, in, out engine.Point }

func cornerOf(outline []engine.Point, i int) corner {
	n := len(outline)
	at := outline[i%n]
	in := at.Sub(outline[(i+n-1)%n])
	out := outline[(i+1)%n].Sub(at)
	return corner{at: at, in: in.Scale(1 / in.Len()), out: out.Scale(1 / out.Len())}
}

// Length returns the length of an open path.
func Length(path []engine.Point) (length float64) {
	for i, p := range path[1:] {
		length += p.Sub(path[i]).Len()
	}
	return length
}

// Perimeter returns the length of a closed outline.
func Perimeter(outline []engine.Point) float64 {
	return Length(outline) + outline[0].Sub(outline[len(outline)-1]).Len()
}

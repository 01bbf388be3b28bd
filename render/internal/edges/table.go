package edges

import (
	"math"
	"slices"
)

// table answers, for a point in an edge's own frame, on which side of the curve it lies
// and where the curve is nearest. It is exact for the polyline: a grid only tells which
// segments to look at.
type table struct {
	line    []point
	squares [across * across]square
}

// square is one of the grid, which spans two units about the edge's middle.
type square struct {
	// first and last bound the segments that can be nearest to a point of it.
	first, last uint16
	under       bool    // its middle lies under the curve
	clear       float32 // no point of it is nearer to the curve
}

const (
	across  = 64
	perUnit = across / 2
	// slack is how far a point of a square can lie from its middle.
	slack = 0.7072 / perUnit
)

func newTable(line []point) *table {
	t := &table{line: line}
	gaps := make([]float64, len(line)-1)
	for i := range t.squares {
		middle := point{X: (float64(i%across)+0.5)/perUnit - 0.5, Y: (float64(i/across)+0.5)/perUnit - 1}
		for j := range gaps {
			v := middle.Nearest(line[j], line[j+1]).Sub(middle)
			gaps[j] = math.Sqrt(v.Dot(v))
		}
		least := slices.Min(gaps)
		s := square{last: uint16(len(gaps) - 1), under: t.crosses(middle), clear: float32(least - slack)}
		for gaps[s.first] > least+2*slack {
			s.first++
		}
		for gaps[s.last] > least+2*slack {
			s.last--
		}
		t.squares[i] = s
	}
	return t
}

func (t *table) square(p point) square {
	x, y := (p.X+0.5)*perUnit, (p.Y+1)*perUnit
	if x < 0 || y < 0 || x >= across || y >= across {
		return square{last: uint16(len(t.line) - 2), clear: 0.5}
	}
	return t.squares[int(y)*across+int(x)]
}

// crosses reports whether a ray upward from p crosses the curve an odd number of times.
func (t *table) crosses(p point) (odd bool) {
	for i, b := range t.line[1:] {
		a := t.line[i]
		if (a.X > p.X) != (b.X > p.X) && a.Y+(b.Y-a.Y)*(p.X-a.X)/(b.X-a.X) > p.Y {
			odd = !odd
		}
	}
	return odd
}

// under reports whether a point with 0 < x < 1 lies on the curve's right-hand side.
func (t *table) under(p point) bool {
	if s := t.square(p); s.clear > 0 {
		return s.under
	}
	return t.crosses(p)
}

// toCurve returns the vector from p to the curve, if that is shorter than reach.
func (t *table) toCurve(p point, reach float64) (best point, ok bool) {
	s := t.square(p)
	if float64(s.clear) >= reach {
		return best, false
	}
	least := reach * reach
	for i := s.first; i <= s.last; i++ {
		if v := p.Nearest(t.line[i], t.line[i+1]).Sub(p); v.Dot(v) < least {
			best, least, ok = v, v.Dot(v), true
		}
	}
	return best, ok
}

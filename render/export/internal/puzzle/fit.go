package puzzle

import (
	"math"
	"slices"

	"krinkle/render/export/internal/measure"
	"krinkle/render/internal/polygon"
)

// Fit moves every piece's outline outward by a distance, or inward by a negative one, to
// within a tolerance. If that would break a neck or close a socket, it returns instead the
// largest distance of two figures, doubled, that would not.
func Fit(pieces []Piece, by, within float64) (fitted []Piece, widest float64, ok bool) {
	widest = 2 * math.Abs(by)
	measured := map[*Shape]bool{}
	for _, p := range pieces {
		if measured[p.Tile] && !p.Border {
			continue
		}
		measured[p.Tile] = measured[p.Tile] || !p.Border
		outline := slices.Clone(p.Outline)
		if by > 0 {
			slices.Reverse(outline) // so that its necks are those outside it
		}
		if neck := measure.NeckUnder(outline, widest+2*within).Width; neck < widest+2*within {
			widest = twoFiguresUnder(neck - 2*within)
		}
	}
	// A piece with no neck may still vanish.
	for ; widest > 0; widest = twoFiguresUnder(0.98 * widest) {
		if fitted, ok = offset(pieces, math.Copysign(widest/2, by), within); ok {
			break
		}
	}
	return fitted, max(0, widest), ok && widest == 2*math.Abs(by)
}

func twoFiguresUnder(x float64) float64 {
	if x < 1e-3 {
		return 0
	}
	scale := math.Pow(10, 1-math.Floor(math.Log10(x)))
	return math.Floor(0.9999*x*scale) / scale
}

func offset(pieces []Piece, by, within float64) (moved []Piece, ok bool) {
	for _, p := range pieces {
		if p.Outline, ok = polygon.Offset(p.Outline, by, within); !ok {
			return nil, false
		}
		moved = append(moved, p)
	}
	return moved, true
}

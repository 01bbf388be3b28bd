package engine

import (
	"fmt"
	"math"
	"slices"
)

// Half is one side of a cut core, with the fan-twist undone.
type Half struct {
	// Nearest is the fraction with as many core edges whose first step is nearest to the half's first step.
	Nearest Fraction
	// Indices are the untwisted direction indices. They need not be whole.
	Indices []float64
	// Misses marks, exactly, the edges that differ from the edges of Nearest.
	Misses []bool
}

// Lands reports whether the half is the core of a prototile of the family.
func (h Half) Lands() bool { return !slices.Contains(h.Misses, true) }

// Untwist cuts the core of f after cut edges and undoes the fan-twist on both
// sides. By the unique decomposition theorem, both land only at f.Cut().
func Untwist(f Fraction, cut int) (left, right Half, err error) {
	if err := f.Check(); err != nil {
		return Half{}, Half{}, err
	}
	if f.IsSeed() {
		return Half{}, Half{}, fmt.Errorf("the seed %v is a single edge and has no cut: use k ≥ 2", f)
	}
	if cut < 1 || cut >= f.K {
		return Half{}, Half{}, fmt.Errorf("cut %d is outside the core of %v: use 1 to %d", cut, f, f.K-1)
	}
	rest := f.K - cut
	left = untwistHalf(f, cut, 0, func(j int) int { return cut*int(f.Index(j)) - j })
	right = untwistHalf(f, rest, 1, func(i int) int { return rest*(int(f.Index(cut+i))-1) + i })
	return left, right, nil
}

// untwistHalf builds one half. The function scaled gives the right-hand side of the paper's equation (†), which is k
// times an untwisted index. A half of only one edge is compared with the fraction seed/1.
func untwistHalf(f Fraction, edges, seed int, scaled func(int) int) Half {
	h := Half{Nearest: Fraction{seed, edges}, Indices: make([]float64, edges), Misses: make([]bool, edges)}
	for j := range edges {
		h.Indices[j] = float64(scaled(j)) / float64(f.K)
	}
	best := math.Inf(1)
	for m := 1; m < edges; m++ {
		if d := math.Abs(float64(m) - (h.Indices[1] - h.Indices[0])); d < best && gcd(m, edges) == 1 {
			h.Nearest.M, best = m, d
		}
	}
	for j := range edges {
		h.Misses[j] = scaled(j) != f.K*int(h.Nearest.Index(j))
	}
	return h
}

package mesh

import (
	"slices"

	"krinkle/engine"
)

// Congruent reports whether a turn and a shift lay one closed path on another, point for
// point, from any start.
func Congruent(a, b []engine.Point) bool {
	const rounding = 1e-7
	n := len(a)
	// bend is the second of two edges as the first sees it.
	bend := func(path []engine.Point, i int) engine.Point {
		in, out := path[(i+1)%n].Sub(path[i%n]), path[(i+2)%n].Sub(path[(i+1)%n])
		return engine.Point{X: in.Dot(out), Y: in.Cross(out)}.Scale(1 / in.Len())
	}
	for shift := 0; shift < n && len(b) == n; shift++ {
		i := 0
		for i < n && bend(a, i).Sub(bend(b, i+shift)).Len() < rounding {
			i++
		}
		if i == n {
			return true
		}
	}
	return false
}

// Mirrored returns the mirror image of a closed path, running the same way round.
func Mirrored(path []engine.Point) []engine.Point {
	image := slices.Clone(path)
	slices.Reverse(image)
	for i := range image {
		image[i].Y = -image[i].Y
	}
	return image
}

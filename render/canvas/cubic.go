package canvas

import "math"

// Flatten appends to dst a polyline within some distance of a chain of Bézier curves,
// as [Style] describes one. The chain reversed gives the same points. If it is closed,
// the start is not repeated.
func Flatten(dst, chain []Point, closed bool, within float64) []Point {
	const mostSteps = 200
	for i := 0; i+3 < len(chain); i += 3 {
		a, b, c, d := chain[i], chain[i+1], chain[i+2], chain[i+3]
		bend := max(a.Sub(b).Sub(b.Sub(c)).Len(), b.Sub(c).Sub(c.Sub(d)).Len())
		steps := min(mostSteps, math.Floor(math.Sqrt(0.75*bend/within)+0.9371)) // rarely on the verge
		dst = append(dst, a)
		for step := 1.0; step < steps; step++ {
			s := step / steps
			ab, bc, cd := a.Lerp(b, s), b.Lerp(c, s), c.Lerp(d, s)
			dst = append(dst, ab.Lerp(bc, s).Lerp(bc.Lerp(cd, s), s))
		}
	}
	if !closed && len(chain) > 0 {
		dst = append(dst, chain[len(chain)-1])
	}
	return dst
}

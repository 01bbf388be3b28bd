package polygon

import (
	"math"
	"slices"

	"krinkle/render/canvas"
)

// Tidied returns an outline on a grid of some step, without the points that then repeat
// or lie in line. On a grid of a power of two, all that Triangles computes is exact.
func Tidied(outline []point, step float64) (tidy []point) {
	straight := func(a, b, c point) bool { return b.Sub(a).Cross(c.Sub(b)) == 0 }
	for _, p := range withoutRepeats(slices.Clone(outline), 8*step) {
		p = point{X: math.Round(p.X/step) * step, Y: math.Round(p.Y/step) * step}
		for n := len(tidy); n >= 2 && straight(tidy[n-2], tidy[n-1], p); n-- {
			tidy = tidy[:n-1]
		}
		tidy = append(tidy, p)
	}
	for n := len(tidy); n >= 3; n = len(tidy) {
		switch {
		case straight(tidy[n-2], tidy[n-1], tidy[0]):
			tidy = tidy[:n-1]
		case straight(tidy[n-1], tidy[0], tidy[1]):
			tidy = tidy[1:]
		default:
			return tidy
		}
	}
	return tidy
}

// ring is an outline whose ears are being cut off.
type ring struct {
	points         []point
	before, behind []int
	// squares files the corners that are hollow at first. Only those can lie in an ear.
	squares map[[2]int][]int
	side    float64
}

func (r *ring) square(p point) [2]int {
	return [2]int{int(math.Floor(p.X / r.side)), int(math.Floor(p.Y / r.side))}
}

func (r *ring) convex(i int) bool {
	return r.points[i].Sub(r.points[r.before[i]]).Cross(r.points[r.behind[i]].Sub(r.points[i])) > 0
}

func (r *ring) isEar(i int) bool {
	if !r.convex(i) {
		return false
	}
	a, b, c := r.points[r.before[i]], r.points[i], r.points[r.behind[i]]
	inside := func(j int) bool {
		p := r.points[j]
		return r.behind[j] >= 0 && j != i && j != r.before[i] && j != r.behind[i] &&
			b.Sub(a).Cross(p.Sub(a)) >= 0 && c.Sub(b).Cross(p.Sub(b)) >= 0 && a.Sub(c).Cross(p.Sub(c)) >= 0
	}
	low := r.square(point{X: min(a.X, b.X, c.X), Y: min(a.Y, b.Y, c.Y)})
	high := r.square(point{X: max(a.X, b.X, c.X), Y: max(a.Y, b.Y, c.Y)})
	for x := low[0]; x <= high[0]; x++ {
		for y := low[1]; y <= high[1]; y++ {
			if slices.ContainsFunc(r.squares[[2]int{x, y}], inside) {
				return false
			}
		}
	}
	return true
}

// Triangles cuts an outline into triangles of its own points, each counter-clockwise.
// It is not ok if the outline crosses itself so that this fails.
func Triangles(outline []point) (triangles [][3]int, ok bool) {
	n := len(outline)
	if n < 3 {
		return nil, false
	}
	bounds := canvas.Bounds(outline)
	r := &ring{points: outline, before: make([]int, n), behind: make([]int, n), squares: map[[2]int][]int{}}
	r.side = 2 * max(bounds.W, bounds.H) / math.Sqrt(float64(n))
	for i, p := range outline {
		r.before[i], r.behind[i] = (i+n-1)%n, (i+1)%n
		if !r.convex(i) {
			r.squares[r.square(p)] = append(r.squares[r.square(p)], i)
		}
	}
	for i, left, tried := 0, n, 0; left > 2; {
		before, behind := r.before[i], r.behind[i]
		if !r.isEar(i) {
			if tried++; tried > left {
				return nil, false
			}
			i = behind
			continue
		}
		triangles = append(triangles, [3]int{before, i, behind})
		r.behind[before], r.before[behind] = behind, before
		r.behind[i] = -1
		// Passing over the next corner keeps the triangles from fanning out of one.
		i, left, tried = r.behind[behind], left-1, 0
	}
	return triangles, true
}

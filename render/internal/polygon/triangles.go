package polygon

import (
	"math"
	"slices"

	"krinkle/render/canvas"
)

// Tidied returns an outline snapped to a grid, without the points that then repeat or are collinear. If the grid's
// step is a power of two, all that [Triangles] computes from the result is exact.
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

// ring is the state of ear clipping: a circular linked list of vertices. A clipped vertex has next −1.
type ring struct {
	points     []point
	prev, next []int
	// buckets is a spatial hash of the vertices that are reflex at the start. No other vertex can lie in an ear.
	buckets    map[[2]int][]int
	bucketSize float64
}

func (r *ring) bucket(p point) [2]int {
	return [2]int{int(math.Floor(p.X / r.bucketSize)), int(math.Floor(p.Y / r.bucketSize))}
}

func (r *ring) convex(i int) bool {
	return r.points[i].Sub(r.points[r.prev[i]]).Cross(r.points[r.next[i]].Sub(r.points[i])) > 0
}

func (r *ring) isEar(i int) bool {
	if !r.convex(i) {
		return false
	}
	a, b, c := r.points[r.prev[i]], r.points[i], r.points[r.next[i]]
	inside := func(j int) bool {
		p := r.points[j]
		return r.next[j] >= 0 && j != i && j != r.prev[i] && j != r.next[i] &&
			b.Sub(a).Cross(p.Sub(a)) >= 0 && c.Sub(b).Cross(p.Sub(b)) >= 0 && a.Sub(c).Cross(p.Sub(c)) >= 0
	}
	low := r.bucket(point{X: min(a.X, b.X, c.X), Y: min(a.Y, b.Y, c.Y)})
	high := r.bucket(point{X: max(a.X, b.X, c.X), Y: max(a.Y, b.Y, c.Y)})
	for x := low[0]; x <= high[0]; x++ {
		for y := low[1]; y <= high[1]; y++ {
			if slices.ContainsFunc(r.buckets[[2]int{x, y}], inside) {
				return false
			}
		}
	}
	return true
}

// Triangles triangulates an outline by ear clipping. It returns indices of the outline's points, counter-clockwise
// for each triangle. It may fail if the outline crosses itself.
func Triangles(outline []point) (triangles [][3]int, ok bool) {
	n := len(outline)
	if n < 3 {
		return nil, false
	}
	bounds := canvas.Bounds(outline)
	r := &ring{points: outline, prev: make([]int, n), next: make([]int, n), buckets: map[[2]int][]int{}}
	r.bucketSize = 2 * max(bounds.W, bounds.H) / math.Sqrt(float64(n))
	for i, p := range outline {
		r.prev[i], r.next[i] = (i+n-1)%n, (i+1)%n
		if !r.convex(i) {
			r.buckets[r.bucket(p)] = append(r.buckets[r.bucket(p)], i)
		}
	}
	for i, left, tried := 0, n, 0; left > 2; {
		prev, next := r.prev[i], r.next[i]
		if !r.isEar(i) {
			if tried++; tried > left {
				return nil, false
			}
			i = next
			continue
		}
		triangles = append(triangles, [3]int{prev, i, next})
		r.next[prev], r.prev[next] = next, prev
		r.next[i] = -1
		// Skipping the next vertex keeps the triangles from all fanning out of one vertex.
		i, left, tried = r.next[next], left-1, 0
	}
	return triangles, true
}

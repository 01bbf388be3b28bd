package edges

import (
	"math"
	"slices"

	"krinkle/render/canvas"
)

// Drawn is the name of the kind whose curve runs through points that the user gives.
const Drawn = "drawn"

// drawn returns the kind whose curve runs through the points. Its default height is the greatest distance of a point
// from the edge, and any other height scales the curve across the edge.
func drawn(points []point) Kind {
	k := Kind{Name: Drawn, symmetric: true}
	for i, p := range points {
		k.Usual = max(k.Usual, math.Abs(p.Y))
		k.symmetric = k.symmetric && p.Add(points[len(points)-1-i]).Sub(point{X: 1}).Len() < 1e-9
	}
	if k.Usual < 1e-6 {
		return Kind{}
	}
	whole := Through(points)
	k.Most = k.Usual
	k.chain = func(height float64) []point {
		chain := slices.Clone(whole)
		for i := range chain {
			chain[i].Y *= height / k.Most
		}
		return chain
	}
	for _, p := range canvas.Flatten(nil, whole, false, Fine) {
		k.beyond = max(k.beyond, p.Sub(point{X: 0.5}).Len()-0.5)
		k.bulge = max(k.bulge, p.Nearest(point{}, point{X: 1}).Sub(p).Len())
	}
	// Rounded up coarsely, so that dragging a point seldom needs a new Clearance.
	k.beyond = math.Ceil(4*(k.beyond-1e-9)) / 4
	return k
}

// Through returns the smooth chain from (0, 0) through the points to (1, 0), with a corner at each point that is
// given twice.
func Through(points []point) []point {
	chain, run := []point{{}}, []point{{}}
	for _, p := range slices.Concat(points, []point{{X: 1}}) {
		if p == run[len(run)-1] {
			chain, run = appendSpline(chain, run), nil
		}
		run = append(run, p)
	}
	return appendSpline(chain, run)
}

// appendSpline appends a centripetal Catmull–Rom spline, less its first point. That kind
// makes no loop or cusp between two points (Yuksel, Schaefer and Keyser, 2011).
func appendSpline(chain, run []point) []point {
	time := func(i int) float64 { return math.Sqrt(run[i+1].Sub(run[i]).Len()) }
	speed := func(i int) point { return run[i+1].Sub(run[i]).Scale(1 / time(i)) }
	through := func(i int) point { return speed(i-1).Lerp(speed(i), time(i-1)/(time(i-1)+time(i))) }
	last := len(run) - 1
	for i := range last {
		first, second := run[i].Lerp(run[i+1], 1.0/3), run[i].Lerp(run[i+1], 2.0/3)
		if i > 0 {
			first = run[i].Add(through(i).Scale(time(i) / 3))
		}
		if i+1 < last {
			second = run[i+1].Sub(through(i + 1).Scale(time(i) / 3))
		}
		// The ends do not bend.
		if i == 0 {
			first = run[i].Lerp(second, 0.5)
		}
		if i+1 == last {
			second = run[i+1].Lerp(first, 0.5)
		}
		chain = append(chain, first, second, run[i+1])
	}
	return chain
}

// Points returns points through which a drawn curve comes close to the kind's curve of a height.
func (k Kind) Points(height float64) (points []point) {
	if k.Straight() || height == 0 {
		return nil
	}
	chain := k.chain(height)
	for i := 3; i < len(chain)-1; i += 3 {
		points = append(points, chain[i])
	}
	if len(points) == 1 { // An arc needs three points, since a curve through only one would look pointed.
		line := canvas.Flatten(nil, chain, false, Fine/100)
		side := line[len(line)/5]
		return []point{side, points[0], {X: 1 - side.X, Y: side.Y}}
	}
	return points
}

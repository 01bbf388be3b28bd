package edges

import (
	"math"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/internal/polygon"
)

// Drawn names the kind whose curve runs through points of the user's own.
const Drawn = "drawn"

// drawn returns the kind of the curve through some points. Its usual height is that of the
// highest or lowest point, and any other scales it across the edge.
func drawn(points []point) Kind {
	k := Kind{Name: Drawn, turns: true}
	for i, p := range points {
		k.Usual = max(k.Usual, math.Abs(p.Y))
		k.turns = k.turns && p.Add(points[len(points)-1-i]).Sub(point{X: 1}).Len() < 1e-9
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
		k.over = max(k.over, p.Nearest(point{}, point{X: 1}).Sub(p).Len())
	}
	// In coarse steps, so that a drag seldom needs another room.
	k.beyond = math.Ceil(4*(k.beyond-1e-9)) / 4
	return k
}

// Through returns the smooth chain from (0, 0) through some points to (1, 0), with a corner
// at each point that is given twice.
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

// Points returns some through which a drawn curve comes close to the kind's, at a height.
func (k Kind) Points(height float64) (points []point) {
	if k.chain == nil || height == 0 {
		return nil
	}
	chain := k.chain(height)
	for i := 3; i < len(chain)-1; i += 3 {
		points = append(points, chain[i])
	}
	if len(points) == 1 { // an arc, which one point would make pointed
		line := canvas.Flatten(nil, chain, false, Fine/100)
		side := line[len(line)/5]
		return []point{side, points[0], {X: 1 - side.X, Y: side.Y}}
	}
	return points
}

// Crossing returns where, on the edge from (0, 0) to (1, 0), the curve of a height first
// meets itself or another in the room.
func (r *Clearance) Crossing(kind Kind, height float64) (at point, crosses bool) {
	if kind.Curve(height).Straight() {
		return at, false
	}
	// A little higher or lower, curves that only touch would cross.
	for _, nudge := range []float64{1, 1.0007, 0.9993} {
		t := newTrial(kind, height*nudge)
		if at, crosses = loop(t.lines[0]); crosses {
			return at, true
		}
		if at, crosses = loop(t.lines[1]); crosses && r.central {
			return fromCentral(at), true
		}
		for _, p := range r.differ {
			if at, crosses = t.collision(p); crosses && p.central[0] {
				return fromCentral(at), true
			} else if crosses {
				return at, true
			}
		}
	}
	return at, false
}

// fromCentral returns the point of the plain curve that a point of the central one copies.
func fromCentral(p point) point {
	if p.X > 0.5 {
		p = point{X: 1}.Sub(p)
	}
	return p.Scale(2)
}

// loop returns where a line crosses or touches itself.
func loop(line []point) (at point, loops bool) {
	const touch = 1e-7
	for i := 1; i < len(line); i++ {
		a, b := line[i-1], line[i]
		for j := 1; j < len(line); j++ {
			c, d := line[j-1], line[j]
			if j > i+1 && cross(a, b, c, d) {
				return meeting(a, b, c, d), true
			}
			if j != i && j != i+1 && b.Nearest(c, d).Sub(b).Len() < touch {
				return b, true
			}
		}
	}
	return at, false
}

// meeting returns the point that two crossing segments share.
func meeting(a, b, c, d point) point {
	along, _, _ := polygon.Crossing(a, b, c, d)
	return a.Lerp(b, along)
}

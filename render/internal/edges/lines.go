package edges

import "slices"

// Lines returns a polyline for each [Way], without its two end points. It has few points, and stays within a tolerance
// of the curve on the unit edge. Its points may lie outside a bend by up to overshoot, which is at most the tolerance.
// A chord can then cut twice as deep across the bend, and so there are fewer of them.
func (c Curve) Lines(tolerance, overshoot float64) [3][]point {
	if c.Straight() {
		return [3][]point{}
	}
	// The tiles on the two sides of a symmetric curve may run along it in opposite directions, and must get one line.
	fine := c.flatten(Central, tolerance/16)
	half := simplify(fine[:len(fine)/2+1], tolerance, overshoot)
	central := slices.Concat(half, []point{{X: 0.5}}, halfTurned(half))
	forward := central
	if c.Uneven {
		forward = simplify(c.flatten(Forward, tolerance/16), tolerance, overshoot)
	}
	return [3][]point{Forward: forward, Backward: halfTurned(forward), Central: central}
}

// simplify returns the inner points of a shorter polyline that stays within a tolerance of a line. Each chord goes as
// far as it can, which takes a third fewer points than halving does.
func simplify(line []point, tolerance, overshoot float64) (kept []point) {
	ends := outsideBends(line, 0.9*overshoot)
	strays := func(from, to int) bool {
		return slices.ContainsFunc(line[from+1:to], func(p point) bool {
			gap := p.Nearest(ends[from], ends[to]).Sub(p)
			return gap.Dot(gap) > tolerance*tolerance
		})
	}
	for from, to := 0, 2; to < len(line); to++ {
		if strays(from, to) {
			from = to - 1
			kept = append(kept, ends[from])
		}
	}
	return kept
}

// outsideBends returns the points of a line, each moved by a distance towards the outside of its bend. The ends stay
// where they are, and so do points at which the line runs straight on, or has a corner.
func outsideBends(line []point, distance float64) []point {
	const leastTurn, mostTurn = 1e-6, 0.5 // in radians, nearly
	moved := slices.Clone(line)
	for i := 1; i < len(line)-1; i++ {
		in, out := line[i].Sub(line[i-1]), line[i+1].Sub(line[i])
		outward := in.Scale(1 / in.Len()).Sub(out.Scale(1 / out.Len()))
		if turn := outward.Len(); turn > leastTurn && turn < mostTurn {
			moved[i] = line[i].Add(outward.Scale(distance / turn))
		}
	}
	return moved
}

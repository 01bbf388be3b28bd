package figure

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
)

// wall is a plain tiling, seen as wedges of staggered rows. This file has the geometry of the arms view.
type wall struct {
	*engine.Tiling
	k int
	// climb is how many edges a step climbs, on each side.
	climb [2]int
}

func newWall(t *engine.Tiling) wall {
	f := t.Layout().Fraction
	return wall{Tiling: t, k: f.K, climb: [2]int{f.Cut(), f.K - f.Cut()}}
}

// brick is one row of one wedge.
type brick struct{ wedge, row int }

// firstRow is the row of wedge 0 on which the film begins. It is far enough out to have rows all round it.
const firstRow = 2

// brickAt returns the row that is reached after a number of steps along an arm. The counter-clockwise arm starts on the
// first row. The clockwise arm starts on the row that the counter-clockwise arm reaches in one step.
func (w wall) brickAt(side, steps int) brick {
	wedge, edges := steps, firstRow*w.k+steps*w.climb[leftSide]
	if side == rightSide {
		wedge, edges = 1-steps, firstRow*w.k+w.climb[leftSide]+steps*w.climb[rightSide]
	}
	// Every tip lies less than k edges from the centre, so dividing by k drops the tip's share and leaves the row.
	return brick{wedge: (wedge%w.Wedges() + w.Wedges()) % w.Wedges(), row: edges / w.k}
}

// side returns the path along a row's clockwise side (0), or along its counter-clockwise side (1), outward.
func (w wall) side(b brick, which int) []engine.Point {
	_, tip := w.Tip(b.wedge)
	path := make([]engine.Point, w.k+1)
	for i := range path {
		path[i] = w.FrontVertex(b.wedge+which, tip+b.row*w.k+i)
	}
	return path
}

// outline returns the outline of a whole row, without the edges between its tiles.
func (w wall) outline(b brick) []engine.Point {
	right, left := w.side(b, 0), w.side(b, 1)
	cone, sideways := &w.Cones()[b.wedge], left[1].Sub(left[0])
	var inner, outer []engine.Point
	for column := range b.row + 1 {
		start := cone.At(b.row, column)
		end := start.Add(right[w.k].Sub(right[0]))
		inner = append(inner, start, start.Add(sideways))
		outer = append(outer, end, end.Add(sideways))
	}
	slices.Reverse(left)
	slices.Reverse(inner)
	return slices.Concat(right[:w.k], outer, left[:w.k-1], inner[:len(inner)-1])
}

// middle returns the middle of a row.
func (w wall) middle(b brick) engine.Point {
	_, tip := w.Tip(b.wedge)
	var sum engine.Point
	for i := range 4 {
		sum = sum.Add(w.FrontVertex(b.wedge+i%2, tip+(b.row+i/2)*w.k))
	}
	return sum.Scale(0.25)
}

// walker returns the place that a walk along an arm has reached after a number of steps, which need not be whole.
func (w wall) walker(side int, steps float64) engine.Point {
	whole, part := math.Modf(steps)
	from, to := w.middle(w.brickAt(side, int(whole))), w.middle(w.brickAt(side, int(whole)+1))
	turn := math.Atan2(from.Cross(to), from.Dot(to))
	return from.Rotate(engine.Unit(part * turn)).Scale(1 + part*(to.Len()/from.Len()-1))
}

// outward returns the direction that the film shows as up: outward along the first row's counter-clockwise side.
func (w wall) outward() engine.Point {
	row := w.FrontVertex(1, w.k)
	return row.Scale(1 / row.Len())
}

func (w wall) rowLength() float64 { return w.FrontVertex(0, w.k).Len() }

// shot is a camera that shows a square, whatever the shape of its box.
type shot struct {
	center engine.Point
	reach  float64 // from the middle to a side
}

// to returns the shot part of the way to another. It zooms at an even rate, about the point that the two share.
func (a shot) to(b shot, part float64) shot {
	reach := a.reach * math.Pow(b.reach/a.reach, part)
	if math.Abs(b.reach-a.reach) > 1e-6*reach {
		part = (reach - a.reach) / (b.reach - a.reach)
	}
	return shot{center: a.center.Lerp(b.center, part), reach: reach}
}

// wide shows the wedges, as far out as a little past the first row.
func (w wall) wide() shot { return shot{reach: (firstRow + 2.2) * w.rowLength()} }

// closeUp shows the border of the first row, with the rows beside it from which each arm steps.
func (w wall) closeUp(side int) shot {
	const margin = 2.0 // edges
	border := w.side(w.brickAt(leftSide, 0), 1)
	low, high := border[0], w.side(w.brickAt(leftSide, 1), 0)[w.k]
	if side == rightSide {
		low, high = border[w.climb[leftSide]], w.side(w.brickAt(rightSide, 1), 1)[w.k]
	}
	return shot{center: low.Lerp(high, 0.5), reach: 0.54*high.Sub(low).Len() + margin}
}

// lapShot shows an arm as far as part of its lap. At the end it is centred on the arm, which reaches further
// up than down.
func (w wall) lapShot(side int, part float64) shot {
	radius := func(part float64) float64 {
		rows := float64(w.Wedges()*w.climb[side]) / float64(w.k)
		return w.walker(side, 0).Len() + (part*rows+0.6)*w.rowLength()
	}
	lift := (radius(1) - radius(0.5)) / 2 * math.Pow(part, 4)
	return shot{center: w.outward().Scale(lift), reach: 1.07 * (radius(part) - lift)}
}

// shotAt returns the camera of a moment of the film.
func (w wall) shotAt(m moment) shot {
	flight := canvas.Ease(m.seconds, 0, 2)
	switch m.chapter {
	case showingWedges:
		return w.wide()
	case showingTile:
		return w.wide().to(w.closeUp(leftSide), flight)
	case turningCopy, fittingCopy:
		return w.closeUp(leftSide)
	case steppingBack:
		return w.lapShot(leftSide, 1).to(w.closeUp(rightSide), flight)
	case flyingOut:
		return w.closeUp(m.side).to(w.lapShot(m.side, 0), canvas.Ease(m.part, 0, 1))
	case lapping:
		return w.lapShot(m.side, m.part)
	}
	return w.lapShot(m.side, 1)
}

// camera returns the camera that shows a shot in a box, with the first row's border upright.
func (w wall) camera(s shot, box canvas.Rect) plane.Camera {
	up := w.outward()
	return plane.Camera{
		Center: s.center,
		Span:   2 * s.reach * max(1, box.W/box.H),
		Rotate: 90 - math.Atan2(up.Y, up.X)*180/math.Pi,
	}
}

package near

import (
	"math"
	"slices"

	"krinkle/render/internal/scan"
)

// Where two wedges meet, the first floor of a run in one lies on the last roofs of runs in the other.
// Long tiles have most of their edges there, so those stretches are found, and drawn only once.

// seam is a stretch of a run's first floor or last roof that another run shares.
type seam struct {
	// from and to number its first and last corners.
	from, to int
	// other is the index of the run across it.
	other int
}

// The two sides of a run that can have seams.
const (
	bottom = iota
	top
)

// starts is a hash table of where sides begin. It holds a run's index plus one, and forgets on a collision.
type starts [1 << 14]int32

func (s *starts) slot(p scan.Point) *int32 {
	const perPixel, offCentre = 4, 0.37 // symmetric pictures have corners on whole numbers
	x, y := int(p.X*perPixel+offCentre), int(p.Y*perPixel+offCentre)
	return &s[(x*40503+y*9973)&(len(s)-1)]
}

// corner returns the place in pixels of one of a side's corners.
func (r *row) corner(side, i int) scan.Point {
	p := r.outline.Floor.Corners[i]
	return r.sideAt[side].Add(r.x.Scale(p.X)).Add(r.y.Scale(p.Y))
}

// findSeams gives each run its seams. A seam begins where one of its two sides does.
func (s *sheet) findSeams() {
	for side := range 2 {
		clear(s.starts[:])
		for i := range s.rows {
			if r := &s.rows[i]; len(r.outline.Floor.Corners) > 1 {
				*s.starts.slot(r.corner(1-side, 0)) = int32(i + 1)
			}
		}
		for i := range s.rows {
			s.findSeamsAlong(i, side)
		}
	}
}

// findSeamsAlong looks, at each corner of a side that is in view, for an opposite side that begins there.
func (s *sheet) findSeamsAlong(index, side int) {
	r := &s.rows[index]
	s.tracer.aim(r.x, r.y, r.sideAt[side], r.sideAt[side])
	for i := 0; i < len(r.outline.Floor.Corners)-1; {
		at := r.corner(side, i)
		step := 0
		if other := int(*s.starts.slot(at)) - 1; other >= 0 {
			step = s.join(index, side, i, other)
		} else if i%4 == 0 {
			step = s.tracer.hidden(at.Sub(r.sideAt[side])) &^ 3
		}
		i += max(step, 1)
	}
}

// join notes the seam, if any, from a corner of one run's side along the start of another's
// opposite side. It returns how many edges the seam has.
func (s *sheet) join(index, side, from, other int) int {
	r, o := &s.rows[index], &s.rows[other]
	most := min(len(r.outline.Floor.Corners)-from, len(o.outline.Floor.Corners))
	corners := 0
	for corners < most && coincide(r.corner(side, from+corners), o.corner(1-side, corners)) {
		corners++
	}
	own, across := seam{from, from + corners - 1, other}, seam{0, corners - 1, index}
	if corners < 2 || r.beneath != o.beneath || slices.ContainsFunc(r.seams[side], own.overlaps) ||
		slices.ContainsFunc(o.seams[1-side], across.overlaps) {
		return 0
	}
	r.seams[side] = append(r.seams[side], own)
	o.seams[1-side] = slices.Insert(o.seams[1-side], 0, across)
	return corners - 1
}

func (s seam) overlaps(other seam) bool { return s.from < other.to && other.from < s.to }

// coincide allows so little that two runs round a corner alike. Far out they do not, and have no seams.
func coincide(a, b scan.Point) bool { return math.Abs(a.X-b.X)+math.Abs(a.Y-b.Y) < 1e-9 }

// stretches cuts a side into its seams and what lies between them, where other is -1.
func (r *row) stretches(side int, each func(seam)) {
	done := 0
	for _, shared := range r.seams[side] {
		if done < shared.from {
			each(seam{done, shared.from, -1})
		}
		each(shared)
		done = shared.to
	}
	if last := len(r.outline.Floor.Corners) - 1; done < last {
		each(seam{done, last, -1})
	}
}

package near

import (
	"math"
	"slices"

	"krinkle/render/internal/scan"
)

// Where two wedges meet, the first floor of a run in one lies on the last roofs of runs in the other.
// Long tiles have most of their edges there, so those stretches are found, and drawn only once.

// contact is consecutive edges of a run's first floor or last roof that another run shares.
type contact struct {
	// from and to are the indices of its first and last corners.
	from, to int
	// other is the index of the run across it.
	other int
}

// The two sides of a run that can have contacts: its first floor and its last roof.
const (
	floorSide = iota
	roofSide
)

// startTable maps the first corner of a side to its run's index plus one. A hash collision loses an entry.
type startTable [1 << 14]int32

func (s *startTable) slot(p scan.Point) *int32 {
	const perPixel, offCentre = 4, 0.37 // symmetric pictures have corners on whole numbers
	x, y := int(p.X*perPixel+offCentre), int(p.Y*perPixel+offCentre)
	return &s[(x*40503+y*9973)&(len(s)-1)]
}

// corner returns the position in pixels of one of a side's corners.
func (r *pixelRun) corner(side, i int) scan.Point {
	p := r.outline.Floor.Corners[i]
	return r.sideAt[side].Add(r.x.Scale(p.X)).Add(r.y.Scale(p.Y))
}

// findContacts gives each run its contacts. A contact begins where one of its two sides begins.
func (d *displayList) findContacts() {
	for side := range 2 {
		clear(d.starts[:])
		for i := range d.runs {
			if r := &d.runs[i]; len(r.outline.Floor.Corners) > 1 {
				*d.starts.slot(r.corner(1-side, 0)) = int32(i + 1)
			}
		}
		for i := range d.runs {
			d.findContactsAlong(i, side)
		}
	}
}

// findContactsAlong looks for an opposite side that begins at a corner of a side. It tries each corner that is in view,
// and that no contact found so far has passed.
func (d *displayList) findContactsAlong(index, side int) {
	r := &d.runs[index]
	for i := r.inView.first; i < r.inView.last; {
		step, holds := 0, func(c contact) bool { return c.from <= i && i < c.to }
		if known := slices.IndexFunc(r.contacts[side], holds); known >= 0 {
			step = r.contacts[side][known].to - i
		} else if other := int(*d.starts.slot(r.corner(side, i))) - 1; other >= 0 {
			step = d.join(index, side, i, other)
		}
		i += max(step, 1)
	}
}

// join records the contact, if any, between a side of run index and the opposite side of run other. The contact begins
// at corner from of the first side, and at corner 0 of the second. It is cut short where it leaves the view. join
// returns how many edges the contact has.
func (d *displayList) join(index, side, from, other int) int {
	r, o := &d.runs[index], &d.runs[other]
	most := min(r.inView.last+1-from, len(o.outline.Floor.Corners))
	corners := 0
	for corners < most && coincide(r.corner(side, from+corners), o.corner(1-side, corners)) {
		corners++
	}
	own, across := contact{from, from + corners - 1, other}, contact{0, corners - 1, index}
	if corners < 2 || r.beneath != o.beneath || slices.ContainsFunc(r.contacts[side], own.overlaps) ||
		slices.ContainsFunc(o.contacts[1-side], across.overlaps) {
		return 0
	}
	r.contacts[side] = append(r.contacts[side], own)
	o.contacts[1-side] = slices.Insert(o.contacts[1-side], 0, across)
	return corners - 1
}

func (c contact) overlaps(other contact) bool { return c.from < other.to && other.from < c.to }

// coincide reports whether two corners are the same. They must be so close that rounding puts both in the same place
// within a pixel. Far from the origin no corners are that close, and so runs get no contacts there.
func coincide(a, b scan.Point) bool { return math.Abs(a.X-b.X)+math.Abs(a.Y-b.Y) < 1e-9 }

// eachPart calls each for a side's contacts, in order, and for the edges between them, with other set to −1.
func (r *pixelRun) eachPart(side int, each func(contact)) {
	done := 0
	for _, shared := range r.contacts[side] {
		if done < shared.from {
			each(contact{done, shared.from, -1})
		}
		each(shared)
		done = shared.to
	}
	if last := len(r.outline.Floor.Corners) - 1; done < last {
		each(contact{done, last, -1})
	}
}

package engine

import "math"

// Arms returns the numbers of counter-clockwise and clockwise spiral arms, which are the direction counts of the
// left and right parent. Both are 0 for a seed, for a periodic tiling, and round a hub where one family closes into
// rings. If the tiling is not closed, neither are its arms, and the counts are for the nearest whole t.
//
// The counts without offset are published. The other counts, and which tile lies on which arm, are derived here.
func (t *Tiling) Arms() (ccw, cw int) { return t.ccw, t.cw }

func (t *Tiling) countArms() {
	l := t.layout
	left, right, ok := l.Fraction.Parents()
	if !ok || l.Periodic {
		return
	}
	if l.Sectors != 0 {
		ccw := l.Sectors * (t.closure.wedges*t.cut - t.closure.shift) / l.Fraction.K
		if cw := int(l.N) - ccw; ccw > 0 && cw > 0 {
			t.ccw, t.cw = ccw, cw
		}
		return
	}
	m, k := float64(l.Fraction.M), float64(l.Fraction.K)
	c := Plain(int(math.Round(l.N / k)))
	if l.Offset {
		c = Offset(max(2, int(math.Round((l.N/2+m)/k))))
	}
	t.ccw, t.cw = c.Count(left), c.Count(right)
}

// armsOfApex numbers the arms through row 0 of a wedge.
func (t *Tiling) armsOfApex(wedge int) (ccw, cw int) {
	k, g := t.layout.Fraction.K, t.closure.sectors
	j, sector := wedge, 0
	if g > 1 {
		j, sector = wedge%t.fan, wedge/t.fan
	}
	ccw = -j*t.cut/k - sector*t.ccw/g
	cw = (j*(k-t.cut)+k-1)/k + sector*t.cw/g
	return mod(ccw, t.ccw), mod(cw, t.cw)
}

// Convergents returns the ancestors that approach f most closely for their size, from a
// seed down. The last is a parent of f.
func (f Fraction) Convergents() (ancestors []Fraction) {
	before, now := Fraction{1, 0}, Fraction{0, 1}
	for a, b := f.K, f.M; b != 0 && !f.IsSeed(); a, b = b, a%b {
		ancestors = append(ancestors, now)
		before, now = now, Fraction{a/b*now.M + before.M, a/b*now.K + before.K}
	}
	return ancestors
}

// Tip returns the apex of a wedge, and the number of edges from the start of the wedge's front to that apex.
func (t *Tiling) Tip(wedge int) (tip Point, edges int) {
	edges = wedge % t.closure.wedges * t.cut % t.layout.Fraction.K
	return t.FrontVertex(wedge, edges), edges
}

// NextTip returns the next wedge outward along one of an ancestor's spirals, or false at the rim. The tiling must
// be closed. The tips of a deep tiling lie like the seeds of a sunflower: tips that are b edges apart along their
// fronts line up in as many spirals as the ancestor a/b has directions. This is derived here.
func (t *Tiling) NextTip(wedge int, ancestor Fraction) (next int, ok bool) {
	k, w := t.layout.Fraction.K, t.closure.wedges
	step := ancestor.Determinant(t.layout.Fraction)
	d := wedge % w
	crossed := (d + step - mod(d+step, w)) / w
	edges := d*t.cut%k + ancestor.K - crossed*t.closure.shift
	return mod(wedge+step, t.Wedges()), edges >= 0 && edges < k
}

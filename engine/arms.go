package engine

import "math"

// Arms returns the numbers of counter-clockwise and clockwise spiral arms,
// which are the direction counts of the left and right parent. Both are 0 for a
// seed, for a periodic tiling, and round a hub where one family closes into rings.
// If the tiling is not closed, neither are its
// arms, and the counts are those of the nearest whole t.
//
// The counts without offset are published; the rest, and which tile lies on
// which arm, is derived here and checked from coordinates.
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

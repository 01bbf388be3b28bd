package engine

import "math"

// Arms returns the numbers of counter-clockwise and clockwise spiral arms,
// which are the direction counts of the left and right parent. Both are 0 for a
// seed and for a periodic tiling. If the tiling is not closed, neither are its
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
	m, k := float64(l.Fraction.M), float64(l.Fraction.K)
	c := Plain(int(math.Round(l.N / k)))
	if l.Offset {
		c = Offset(max(2, int(math.Round((l.N/2+m)/k))))
	}
	t.ccw, t.cw = c.Count(left), c.Count(right)
}

// armsOfApex numbers the arms through row 0 of a wedge.
func (t *Tiling) armsOfApex(wedge, k1 int) (ccw, cw int) {
	k := t.layout.Fraction.K
	j := wedge
	half := 0
	if t.layout.Offset {
		j, half = wedge%t.fan, wedge/t.fan
	}
	return mod(-j*k1/k-half*t.ccw/2, t.ccw), mod((j*(k-k1)+k-1)/k+half*t.cw/2, t.cw)
}

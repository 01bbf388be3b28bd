package engine

import "math"

// Arms returns the numbers of counter-clockwise and clockwise spiral arms,
// which are the direction counts of the left and right parent. Both are 0 for a
// seed and for a periodic tiling. If the tiling is not closed, neither are its
// arms, and the counts are the nearest whole ones.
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
	beta := 0.0
	if l.Offset {
		beta = -2
	}
	alpha := (l.N - beta*float64(l.Fraction.M)) / float64(l.Fraction.K)
	count := func(f Fraction) int { return max(1, int(math.Round(alpha*float64(f.K)+beta*float64(f.M)))) }
	t.ccw, t.cw = count(left), count(right)
}

// armsOfApex numbers the arms through row 0 of a wedge.
func (t *Tiling) armsOfApex(wedge, k1 int) (ccw, cw int) {
	k, j, half := t.layout.Fraction.K, wedge, 0
	if t.layout.Offset {
		j, half = wedge%t.fan, wedge/t.fan
	}
	return mod(-j*k1/k-half*t.ccw/2, t.ccw), mod((j*(k-k1)+k-1)/k+half*t.cw/2, t.cw)
}

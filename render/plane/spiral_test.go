package plane_test

import (
	"math"
	"slices"
	"testing"
)

// A spiral changes colour along a ray from the centre, where a starburst does not, and
// round a circle, where rings do not.
func TestTheSpiralShowsForEveryFraction(t *testing.T) {
	t.Parallel()
	const side = 240
	for _, words := range []string{"13/34", "377/987", "377/987 color=arms-cw", "1/200 color=arms-cw", "3821/10000",
		"1/500"} {
		img := shade(t, words+" spiral=true", side)
		contrast := func(at func(share float64) (x, y float64)) int {
			var reds []int
			for i := range 100 {
				x, y := at(float64(i) / 100)
				reds = append(reds, int(img.RGBAAt(side/2+int(x), side/2+int(y)).R))
			}
			return slices.Max(reds) - slices.Min(reds)
		}
		ray := contrast(func(s float64) (float64, float64) { return 10 + 100*s, 0 })
		circle := contrast(func(s float64) (float64, float64) { return 60 * math.Cos(7*s), 60 * math.Sin(7*s) })
		if min(ray, circle) < 70 {
			t.Errorf("%s: the contrast is %d along a ray and %d round a circle", words, ray, circle)
		}
	}
}

func TestBandsLeaveFewArmsAndNearViewsAlone(t *testing.T) {
	t.Parallel()
	for _, words := range []string{"3/8", "3/8 span=900", "377/987 span=90", "13/34 color=wedge span=4000"} {
		if mean, _ := difference(shade(t, words, 64), shade(t, words+" spiral=true", 64)); mean != 0 {
			t.Errorf("%s changes", words)
		}
	}
}

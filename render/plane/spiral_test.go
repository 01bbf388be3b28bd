package plane_test

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/plane"
)

// A spiral changes colour along a ray from the centre, where a starburst does not, and
// round a circle, where rings do not.
func TestTheSpiralShowsForEveryFraction(t *testing.T) {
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
	for _, words := range []string{"3/8", "3/8 span=900", "377/987 span=90", "13/34 color=wedge span=4000"} {
		if mean, _ := difference(shade(t, words, 64), shade(t, words+" spiral=true", 64)); mean != 0 {
			t.Errorf("%s changes", words)
		}
	}
}

// numbers keeps each number that is written, with its place.
type numbers struct {
	canvas.Recording
	at map[int]canvas.Point
}

func (c *numbers) Text(at canvas.Point, text string, f canvas.Font) {
	n, _ := strconv.Atoi(text)
	c.at[n] = at.Add(canvas.Point{X: f.Width(text) / 2, Y: -canvas.Middle * f.Size})
}

func TestEachArmCarriesItsNumber(t *testing.T) {
	box := canvas.Rect{W: 729, H: 752}
	for words, arms := range map[string]int{"3/8": 9, "3/8 color=arms-cw": 15, "3/8 rows=3": 9, "13/34 spiral=true": 63} {
		p, c := picture(t, words+" labels=arm"), &numbers{at: map[int]canvas.Point{}}
		p.Annotate(c, box)
		for arm := range arms {
			if tile, _ := p.TileAt(p.Camera(box).ToPlane(box, c.at[arm+1])); len(c.at) != arms || p.Arm(tile) != arm {
				t.Fatalf("%s: of %d numbers, %d stands on arm %d", words, len(c.at), arm+1, p.Arm(tile)+1)
			}
		}
	}
}

func TestBlankPicturesSayWhy(t *testing.T) {
	for words, want := range map[string]plane.Blank{
		"3/8":                                 plane.NotBlank,
		"3/8 span=1500":                       plane.NotBlank,
		"3/8 span=0.1":                        plane.NotBlank,
		"377/987 spiral=true":                 plane.NotBlank,
		"3/8 span=0.2 center=0.5,0.6":         plane.TooNear,
		"3/8 span=1e5":                        plane.TooFar,
		"3/8 span=5000 color=plain":           plane.TooFar,
		"3/8 rows=2 span=20 center=500,0":     plane.Outside,
		"3/8 rows=2 span=5000 center=90000,0": plane.Outside,
	} {
		if got := picture(t, words).Blank(canvas.Rect{W: 729, H: 752}); got != want {
			t.Errorf("%s: %v, want %v", words, got, want)
		}
	}
}

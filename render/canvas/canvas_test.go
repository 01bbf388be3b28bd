package canvas_test

import (
	"math"
	"testing"

	"krinkle/render/canvas"
)

func TestEaseIsSmoothstep(t *testing.T) {
	for _, c := range [][2]float64{{1, 0}, {2, 0}, {3, 5.0 / 32}, {4, 0.5}, {6, 1}, {math.Inf(1), 1}, {math.NaN(), 0}} {
		if got := canvas.Ease(c[0], 2, 6); got != c[1] {
			t.Errorf("at %g it is %g, want %g", c[0], got, c[1])
		}
	}
}

func TestCutsShareOutABoxAndNeverOverdrawIt(t *testing.T) {
	box := canvas.Rect{X: 10, Y: 20, W: 100, H: 50}
	got := [...]canvas.Rect{box.CutTop(5), box.CutLeft(10), box.CutBottom(15), box.CutRight(200)}
	want := [...]canvas.Rect{
		{X: 10, Y: 20, W: 100, H: 5}, {X: 10, Y: 25, W: 10, H: 45},
		{X: 20, Y: 55, W: 90, H: 15}, {X: 20, Y: 25, W: 90, H: 30},
	}
	if got != want || !box.Empty() {
		t.Errorf("the strips are %v, and %v is left", got, box)
	}
}

func TestAFlattenedCurveStaysWithinItsTolerance(t *testing.T) {
	// This cubic is the parabola y = x², for x from 0 to 3.
	chain := []canvas.Point{{}, {X: 1}, {X: 2, Y: 3}, {X: 3, Y: 9}}
	for _, within := range []float64{0.5, 0.02, 0.001} {
		line := canvas.Flatten(nil, chain, false, within)
		if line[0] != chain[0] || line[len(line)-1] != chain[3] {
			t.Fatalf("the line runs from %v to %v", line[0], line[len(line)-1])
		}
		for i, end := range line[1:] {
			if p := line[i].Lerp(end, 0.5); math.Abs(p.Y-p.X*p.X) > 1.1*within {
				t.Errorf("%v is not within %g of the curve", p, within)
			}
		}
	}
}

package tree_test

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/tree"
)

func boxes() []canvas.Rect {
	return []canvas.Rect{{W: 550, H: 367}, {W: 420, H: 240}, {W: 800, H: 470}, {W: 300, H: 700}}
}

func TestOpensWithNodesOverTheirValues(t *testing.T) {
	box := boxes()[0]
	l, shown := tree.Root().Lay(box), 0
	for _, n := range l.Nodes {
		if x := box.Center().X + (float64(n.Fraction.M)/float64(n.Fraction.K)-0.5)*l.Width; math.Abs(n.At.X-x) > 1e-9 {
			t.Errorf("%v stands at %g, not %g", n.Fraction, n.At.X, x)
		}
		if n.Opacity > 0 {
			shown++
		}
	}
	if shown != 9 {
		t.Errorf("%d nodes; the paper has 9 above the selection", shown)
	}
}

func TestNodesStayOrderedJoinedAndApart(t *testing.T) {
	random, deepest := rand.New(rand.NewPCG(1, 2)), 0
	for _, box := range boxes() {
		c := tree.Root()
		for range 400 {
			at := random.Float64() - 0.5
			c = c.Move(at, at+0.3*random.NormFloat64(), 0.1+0.4*random.NormFloat64())
			if err := c.Store(scene.Default()).Validate(); err != nil {
				t.Fatal(err)
			}
			l := c.Lay(box)
			nodes := slices.DeleteFunc(l.Nodes, func(n tree.Node) bool { return n.Opacity == 0 })
			var bounds []image.Rectangle
			for _, n := range nodes {
				bounds = append(bounds, l.Box(n).Pixels(8))
			}
			for i, a := range nodes {
				deepest = max(deepest, a.Fraction.Depth())
				left, right, _ := a.Fraction.Parents()
				for j, b := range nodes {
					if i != j && a.Fraction.Determinant(b.Fraction) >= 0 && (a.At.X >= b.At.X || bounds[i].Overlaps(bounds[j])) {
						t.Fatalf("%+v: %v and %v are out of order or overlap", c, a.Fraction, b.Fraction)
					}
					if b.Fraction == left && a.Left.Sub(b.At).Len() > 1e-6 ||
						b.Fraction == right && a.Right.Sub(b.At).Len() > 1e-6 {
						t.Fatalf("%+v: %v is not joined to %v", c, a.Fraction, b.Fraction)
					}
				}
			}
		}
	}
	if deepest < 18 {
		t.Errorf("zooming reached only depth %d", deepest)
	}
}

func TestFlightsLandOnTheirFraction(t *testing.T) {
	from := tree.Root()
	for _, f := range []engine.Fraction{{M: 1, K: 500}, {M: 377, K: 987}, {M: 9999, K: 10000}, {M: 3, K: 8},
		{M: 1, K: 10000}, {M: 1, K: 1}, {M: 4999, K: 9999}} {
		flight := tree.Fly(from, tree.Frame(f))
		if start := flight.At(0); math.Abs(start.Level()-from.Level()) > 1e-5 {
			t.Errorf("the flight to %v starts at %+v, not %+v", f, start, from)
		}
		for step := range 50 {
			if err := flight.At(float64(step) / 50).Store(scene.Default()).Validate(); err != nil {
				t.Fatalf("flying to %v: %v", f, err)
			}
		}
		for _, box := range boxes()[:3] {
			from = flight.At(1)
			if !from.Shows(box, f) {
				t.Errorf("%v is not in view in %v", f, box)
			}
		}
	}
}

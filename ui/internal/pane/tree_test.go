package pane

import (
	"math"
	"math/rand/v2"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

func startTree(t *testing.T, words string) *user {
	u := newUser(t, words)
	p := NewTree(u.ui, u.session)
	u.advance, u.placePane, u.figure = p.Advance, p.Place, &p.cachedFigure
	u.step()
	return u
}

func node(m, k int) figure.Target {
	return figure.Target{Kind: figure.Node, Fraction: engine.Fraction{M: m, K: k}}
}

func (u *user) clickNode(f engine.Fraction) {
	u.t.Helper()
	u.over(node(f.M, f.K))
	u.tap()
	u.settle()
	if u.session.Scene().Fraction() != f {
		u.t.Fatalf("a click on %v selected %v", f, u.session.Scene().Fraction())
	}
}

func TestClicksAloneGoAnywhereAndBack(t *testing.T) {
	random := rand.New(rand.NewPCG(11, 3))
	// These are the tree's boxes in windows of 1280 × 800, 880 × 500 and 2560 × 1600.
	for _, box := range []canvas.Rect{{Y: 48, W: 640, H: 353}, {Y: 48, W: 440, H: 202}, {Y: 48, W: 1280, H: 729}} {
		u := startTree(t, "1/2")
		u.box = box
		u.step()
		for range 2 {
			for {
				next, right := u.session.Scene().Fraction().Children()
				if random.IntN(2) == 0 {
					next = right
				}
				if next.K > engine.MaxK {
					break
				}
				u.clickNode(next)
			}
			for u.session.Scene().K > 2 {
				u.clickNode(u.session.Scene().Fraction().Up())
			}
		}
	}
}

func TestANodeFollowsADragAndGrowsUnderTheWheel(t *testing.T) {
	for words, target := range map[string]figure.Target{"55/144": node(34, 89), "3/8": node(3, 4),
		"1/500": node(2, 997)} {
		u := startTree(t, words)
		from := u.place(target).Center()
		to := from.Add(canvas.Point{X: 40, Y: -70})
		u.drag(from, to)
		before := u.place(target)
		if before.Center().Sub(to).Len() > 1e-6 {
			t.Errorf("%s: the node went to %v, not %v", words, before.Center(), to)
		}
		for _, notch := range []float64{1, -1} {
			for range 10 {
				u.step(widget.Event{Wheel: notch})
				if at := u.place(target).Center(); at.Sub(to).Len() > 1e-6 {
					t.Fatalf("%s: the wheel moved the node to %v", words, at)
				}
			}
			if grown := u.place(target).H / before.H; notch > 0 && grown < 1.4 {
				t.Errorf("%s: ten notches grew the node by %.2f", words, grown)
			}
		}
		if got := u.session.Scene().Fraction().String(); got != words {
			t.Errorf("%s: the selection has become %s", words, got)
		}
	}
}

func TestTheTopIsOneClickOrThirtyNotchesAway(t *testing.T) {
	for _, words := range []string{"1/500", "1/10000", "4181/6765"} {
		for _, byWheel := range []bool{true, false} {
			u := startTree(t, words)
			u.pointer = u.box.At(0.4, 0.5)
			for i := 0; i < 30 && byWheel; i++ {
				u.step(widget.Event{Wheel: -1})
			}
			if !byWheel {
				u.click("tree reset")
			}
			u.settle()
			for _, seed := range []figure.Target{node(0, 1), node(1, 1)} {
				if !u.box.Contains(u.place(seed).Center()) {
					t.Errorf("%s: the camera is at %+v", words, u.session.Scene().Tree)
				}
			}
		}
	}
}

func TestATrackpadZoomsTheTreeNoFasterForGoingOn(t *testing.T) {
	widthAfter := func(notches ...float64) float64 {
		u := startTree(t, "3/8")
		u.over(node(3, 8))
		for _, notch := range notches {
			u.step(widget.Event{Wheel: notch, Smooth: true})
		}
		u.settle()
		return u.place(node(3, 8)).W
	}
	before, once := widthAfter(), widthAfter(2)
	flicked := widthAfter(0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25)
	if once < 1.1*before || flicked > 1.02*once {
		t.Errorf("a node of width %g has %g after one step, and %g after eight small ones", before, once, flicked)
	}
}

func TestANodeThatSlidesUnderThePointerIsNotPointedAt(t *testing.T) {
	u := startTree(t, "3/8")
	for range 4 {
		_, child := u.session.Scene().Fraction().Children()
		u.over(figure.Target{Kind: figure.Node, Fraction: child})
		u.tap()
		u.settle()
		hover := u.session.Frame(u.session.Scene(), figure.Node).Hover.Fraction
		if hover != child && hover != (engine.Fraction{}) {
			t.Errorf("after a click on %v, %v is pointed at", child, hover)
		}
	}
}

func TestADragTakesTheNearestLinkThatLeadsTowardsThePointer(t *testing.T) {
	half, third, twoThirds := engine.Fraction{M: 1, K: 2}, engine.Fraction{M: 1, K: 3}, engine.Fraction{M: 2, K: 3}
	places := nodePlaces{
		half:         {At: canvas.Point{X: 100}},
		third:        {At: canvas.Point{Y: 100}},
		twoThirds:    {At: canvas.Point{X: 200, Y: 100}},
		{M: 1, K: 4}: {At: canvas.Point{X: 80, Y: 30}}, // which has no link to 1/2
	}
	for pointer, want := range map[canvas.Point]engine.Fraction{
		{X: 80, Y: 30}: third, {X: 120, Y: 30}: twoThirds, {X: 100, Y: -30}: {},
	} {
		if got, _ := places.nearestLink(half, pointer); got != want {
			t.Errorf("towards %v it takes the link to %v, want %v", pointer, got, want)
		}
	}
	fraction, distance := places.along(half, third, canvas.Point{X: 85, Y: 35})
	if math.Abs(fraction-0.25) > 1e-9 || math.Abs(distance-10*math.Sqrt2) > 1e-9 {
		t.Errorf("the point is %g along the link, and %g from it", fraction, distance)
	}
}

func TestADragKeepsItsLinkUntilAnotherIsClearlyNearer(t *testing.T) {
	u := newUser(t, "1/2")
	half, third, twoThirds := engine.Fraction{M: 1, K: 2}, engine.Fraction{M: 1, K: 3}, engine.Fraction{M: 2, K: 3}
	places := nodePlaces{
		half: {}, third: {At: canvas.Point{X: -100, Y: 100}}, twoThirds: {At: canvas.Point{X: 100, Y: 100}},
	}
	for x, want := range map[float64]engine.Fraction{1: third, 10: twoThirds} { // past the middle between the links
		p, from := NewTree(u.ui, u.session), u.session.Scene()
		p.drag = selectionDrag{at: session.Drag{From: from, To: from.Select(third), Progress: 0.3}, reach: math.Inf(1)}
		p.slide(places, canvas.Point{X: x, Y: 60})
		if got := p.drag.at.To.Fraction(); got != want {
			t.Errorf("%g points past the middle it is on the link to %v, want %v", x, got, want)
		}
	}
}

package app

import (
	"math"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/ui/internal/widget"
)

// Package pane's tests click all the way down. This test sees that the rest of the window is not in the way.
func TestClicksGoDownTheTreeAndBack(t *testing.T) {
	for _, window := range []canvas.Rect{{W: 1280, H: 800}, {W: 880, H: 500}, {W: 2560, H: 1600}} {
		u := start(t, "1/2")
		u.window = window
		u.step()
		for _, target := range []figure.Target{node(1, 3), node(2, 5), node(3, 7), node(4, 9), node(7, 16)} {
			u.clickNode(target.Fraction)
		}
		for u.Scene().K > 2 {
			u.clickNode(u.Scene().Fraction().Up())
		}
	}
}

// depthOf places a tiling on the way down the tree, by the logarithm of its tile's length.
func depthOf(l engine.Layout) float64 {
	left, right, _ := l.Fraction.Parents()
	if l.Morph > 0 {
		left = right
	}
	fraction := math.Abs(l.Morph)
	return (1-fraction)*math.Log(float64(l.Fraction.K)) + fraction*math.Log(float64(max(1, left.K)))
}

func TestTheSelectionIsDraggedAlongLinksWithoutAJump(t *testing.T) {
	u := start(t, "1/2")
	var drawn []engine.Layout
	u.pointer = u.place(node(1, 2)).Center()
	u.step(widget.Event{Press: true})
	for _, next := range []figure.Target{node(1, 3), node(2, 5), node(3, 8), node(2, 5), node(1, 2), node(2, 3)} {
		drawn = append(drawn, u.dragTo(u.place(next).Center(), 30)...)
		u.wantTitle(next.Fraction.String() + ", t = 3")
	}
	u.step(widget.Event{Release: true})
	for i := range drawn[1:] {
		if step := math.Abs(depthOf(drawn[i+1]) - depthOf(drawn[i])); step > 0.2 {
			t.Errorf("the tiling jumps from %+v to %+v", drawn[i], drawn[i+1])
		}
	}
	across := func(l engine.Layout) bool { return l.Fraction.K == 5 && l.Morph > 0 }
	if !slices.ContainsFunc(drawn, across) {
		t.Error("the way from 2/5 to 1/2 did not take their own link")
	}
	u.ctrl('z')
	u.wantTitle("1/2, t = 3")
}

func TestLetGoBetweenTwoNodesItStays(t *testing.T) {
	u := start(t, "1/3")
	from, to := u.place(node(1, 3)).Center(), u.place(node(2, 5)).Center()
	u.pointer = from
	u.step(widget.Event{Press: true})
	u.dragTo(from.Lerp(to, 0.5), 10)
	u.step(widget.Event{Release: true})
	u.rest()
	s := u.Scene()
	if l, _ := u.tilingShown(); s.K != 5 || math.Abs(s.Morph+0.5) > 0.05 || l != s.Layout(0) || !s.Blend {
		t.Fatalf("it rests in %s, %s", s.Title(), s.Color)
	}
	handle := u.layer("marker").Box.Center()
	u.pointer = handle
	u.step(widget.Event{Press: true})
	if first := u.dragTo(handle.Add(to.Sub(from).Scale(0.5)), 10)[0]; math.Abs(first.Morph-s.Morph) > 0.2 {
		t.Errorf("taken up again, it jumps to %g", first.Morph)
	}
	u.step(widget.Event{Abandon: true}) // as by a second finger
	u.rest()
	u.wantTitle("2/5, t = 3")
}

func TestHeldAtThePanesFootTheSelectionSinks(t *testing.T) {
	u := start(t, "3/8")
	u.pointer = u.place(node(3, 8)).Center()
	u.step(widget.Event{Press: true})
	foot := u.box("tree").At(0, 1).Y + 10
	u.dragTo(canvas.Point{X: u.pointer.X + 6, Y: foot}, 200)
	u.step(widget.Event{Release: true})
	u.rest()
	if f := u.Scene().Fraction(); f.Depth() < 7 || u.Scene().Validate() != nil {
		t.Errorf("it has reached %v", f)
	}
}

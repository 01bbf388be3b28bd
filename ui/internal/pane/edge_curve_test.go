package pane

import (
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func TestAPointListedTwiceIsACorner(t *testing.T) {
	a, b := engine.Point{X: 0.3, Y: 0.2}, engine.Point{X: 0.7, Y: -0.1}
	listed := scene.PointsOf([]engine.Point{a, b, b})
	points := controlPointsOf(listed)
	if !slices.Equal(points, []controlPoint{{at: a}, {at: b, corner: true}}) || scenePoints(points) != listed {
		t.Errorf("%s is read as %v, and written as %s", listed, points, scenePoints(points))
	}
}

func TestAnEdgesCoordinatesGoToTheScreenAndBack(t *testing.T) {
	edge := screenEdge{Start: canvas.Point{X: 50, Y: 300}, Step: canvas.Point{Y: -200}} // up the screen
	at, onScreen := engine.Point{X: 0.25, Y: 0.1}, canvas.Point{X: 30, Y: 250}          // to its left
	if edge.toScreen(at).Sub(onScreen).Len() > 1e-9 || edge.toEdge(onScreen) != at {
		t.Errorf("%v goes to %v, and %v to %v", at, edge.toScreen(at), onScreen, edge.toEdge(onScreen))
	}
	if got := edge.toEdge(canvas.Point{X: 900, Y: -900}); got != (engine.Point{X: 1.5, Y: -1}) {
		t.Errorf("a far point snaps to %v", got)
	}
}

func TestThePadShowsEveryControlPoint(t *testing.T) {
	box := canvas.Rect{W: 260, H: 180}
	for _, at := range []engine.Point{{X: 0.5}, {X: -0.5, Y: 0.1}, {X: 1.5}, {X: 0.4, Y: -1}} {
		length := padLength(box, []controlPoint{{at: at}})
		if onScreen := box.Center().Add(at.Sub(engine.Point{X: 0.5}).Scale(length)); !box.Inset(8, 8).Contains(onScreen) {
			t.Errorf("%v lies at %v", at, onScreen)
		}
	}
}

package export

import (
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// strokes is a canvas that keeps the last path drawn.
type strokes struct {
	canvas.Recording
	last []canvas.Point
}

func (s *strokes) Path(points []canvas.Point, _ canvas.Style) { s.last = points }

func TestThePreviewRingsTheNarrowestOfSeveralNecks(t *testing.T) {
	// An hourglass, 20 wide, whose waist has a width and is centred on (x + 10, 10).
	hourglass := func(x, waist float64) []engine.Point {
		return []engine.Point{
			{X: x}, {X: x + 20}, {X: x + 10 + waist/2, Y: 10}, {X: x + 20, Y: 20}, {X: x, Y: 20},
			{X: x + 10 - waist/2, Y: 10},
		}
	}
	outlines := [][]engine.Point{hourglass(0, 3), hourglass(30, 1), hourglass(60, 2)}
	blank := canvas.Page{W: 80, H: 20, Draw: func(canvas.Canvas) {}}
	var drawn strokes
	withNeckRinged(blank, outlines, 4, func(p engine.Point) canvas.Point { return p }).Draw(&drawn)
	if at := canvas.Bounds(drawn.last).Center(); at.Sub(engine.Point{X: 40, Y: 10}).Len() > 0.1 {
		t.Errorf("the ring is at %v", at)
	}
}

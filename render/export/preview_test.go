package export

import (
	"context"
	"errors"
	"path/filepath"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func TestAnExportTakesOverThePlanOfItsPreview(t *testing.T) {
	previewed := Request{Scene: scene.Default(), Path: "preview.svg", EdgeMM: 10, Sheet: [2]float64{200, 150}, Trim: true}
	same := previewed
	same.Path = filepath.Join(t.TempDir(), "puzzle.svg")
	other := same
	other.EdgeMM = 12
	for request, reused := range map[Request]bool{same: true, other: false} {
		var planner Planner
		if _, err := planner.Preview(t.Context(), previewed, 100, 100); err != nil {
			t.Fatal(err)
		}
		planned := planner.last.Load()
		job, err := planner.Prepare(t.Context(), request)
		if err != nil {
			t.Fatal(err)
		}
		if (job == planned) != reused || job.Paths[0] != request.Path {
			t.Errorf("with edges of %g mm: reused %t, for %v", request.EdgeMM, job == planned, job.Paths)
		}
	}
}

func TestACancelledPreviewLeavesNoPlan(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	var planner Planner
	_, err := planner.Preview(ctx, Request{Scene: scene.Default(), Path: "a.png"}, 100, 100)
	if !errors.Is(err, context.Canceled) || planner.last.Load() != nil {
		t.Errorf("got %v, and the plan %v", err, planner.last.Load())
	}
}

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

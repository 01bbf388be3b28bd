package writer

import (
	"context"
	"slices"
	"testing"

	"krinkle/render/canvas"
)

func TestTraceReportsItsPhaseAndStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var reported []float64
	task := Task{Context: ctx, Progress: func(done float64) { reported = append(reported, done) }}
	page := Page{Task: task.Phase(0.5, 1), Vertices: 16}
	page.Draw = func(c canvas.Canvas) {
		for i := range 4 {
			if i == 2 {
				cancel()
			}
			canvas.Fill(c, canvas.Rect{W: 1, H: 1}, canvas.Color{A: 255})
		}
	}
	var drawn canvas.Recording
	page.Trace(&drawn)
	if !slices.Equal(reported, []float64{0.625, 0.75}) || drawn.Vertices != 8 {
		t.Errorf("it reports %v, and draws %g vertices", reported, drawn.Vertices)
	}
}

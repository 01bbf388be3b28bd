package export

import (
	"context"
	"errors"
	"path/filepath"
	"testing"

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
		planned := planner.last.Load().job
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

package files

import (
	"context"
	"testing"

	"krinkle/render/export"
	"krinkle/ui/internal/platform"
)

// heldPreviews is a platform whose previews end only when the test lets them, even if they are cancelled.
type heldPreviews struct {
	platform.Platform
	// begun gets, for each preview, the channel that ends it.
	begun chan chan struct{}
}

func (p heldPreviews) Preview(_ context.Context, r export.Request, _ int) (export.Preview, error) {
	end := make(chan struct{})
	p.begun <- end
	<-end
	return export.Preview{EdgeMM: r.EdgeMM}, nil
}

func TestAPreviewThatEndsLateDoesNotReplaceANewerOne(t *testing.T) {
	e := Exporter{Deps: newDeps(t, "3/8")}
	held := heldPreviews{Platform: e.Platform, begun: make(chan chan struct{})}
	e.Platform = held
	e.refreshPreview(export.Request{Path: "a.svg", EdgeMM: 1})
	older := <-held.begun
	e.refreshPreview(export.Request{Path: "a.svg", EdgeMM: 2})
	close(<-held.begun)
	for e.preview.pending != nil {
		e.Worker.Collect()
	}
	close(older)
	e.Worker.Wait()
	if e.preview.EdgeMM != 2 {
		t.Errorf("the preview has edges of %g mm", e.preview.EdgeMM)
	}
}

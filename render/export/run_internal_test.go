package export

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"

	"krinkle/render/export/internal/writer"
)

func TestWorkThatOutlivesItsJobReachesNeitherTheFileNorTheCaller(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	returned, lateError := make(chan struct{}), make(chan error)
	job := &Job{Paths: []string{"a"}, write: func(task writer.Task, _ int, w io.Writer) error {
		cancel()
		<-returned
		task.Progress(0.5)
		_, err := io.WriteString(w, "late")
		lateError <- err
		return err
	}}
	var file strings.Builder
	err := job.Stream(ctx, func(int) io.Writer { return &file }, func(float64) { file.WriteString("progress") })
	close(returned)
	if late := <-lateError; !errors.Is(err, context.Canceled) || !errors.Is(late, context.Canceled) || file.Len() > 0 {
		t.Errorf("the job returns %v, and the late write %v; the file holds %q", err, late, &file)
	}
}

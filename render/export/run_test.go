package export_test

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"

	"krinkle/render/export"
)

// failingWriter takes so many bytes, and then fails as a full disk does.
type failingWriter struct{ left int }

func (w *failingWriter) Write(p []byte) (int, error) {
	taken := min(len(p), w.left)
	if w.left -= taken; taken < len(p) {
		return taken, syscall.ENOSPC
	}
	return taken, nil
}

func TestEveryWriterReportsAFailureAtAnyByte(t *testing.T) {
	for _, name := range export.Formats() {
		words := "3/8 rows=9 size=160x100"
		if isFilm(name) {
			words += " view=splice"
		} else if name == "3mf" || name == "stl" {
			words += " rows=4" // which fills several buffers already
		}
		r := request(t, words, "a."+name)
		if isFilm(name) {
			r.Frames = 3
		}
		size := len(read(t, write(t, r).Paths[0]))
		offsets := []int{0, 9, size / 3, size / 2, size - 20, size - 1}
		if export.FormatNamed(name).Desktop {
			offsets = []int{size - 1} // a video is finished elsewhere, and written by one io.Copy
		}
		for _, taken := range offsets {
			r.To = &failingWriter{left: taken}
			job, err := export.Prepare(t.Context(), r)
			if err != nil {
				t.Fatal(err)
			}
			if err := job.Run(t.Context(), func(float64) {}); !errors.Is(err, syscall.ENOSPC) {
				t.Errorf("%s, failing after %d of %d bytes: %v", name, taken, size, err)
			}
		}
	}
}

func TestProgressRisesThroughEveryPhase(t *testing.T) {
	for name, words := range map[string]string{"cut.svg": "3/8 rows=30", "a.pdf": "3/8 rows=30",
		"a.gif": "3/8 view=splice size=80x50"} {
		r := request(t, words, name)
		r.Cut = name == "cut.svg"
		job, err := export.Prepare(t.Context(), r)
		if err != nil {
			t.Fatal(err)
		}
		last := 0.0
		err = job.Run(t.Context(), func(done float64) {
			if done < last || done > last+0.2 {
				t.Errorf("%s: progress goes from %.2f to %.2f", name, last, done)
			}
			last = done
		})
		if err != nil || last != 1 {
			t.Errorf("%s: progress ends at %g: %v", name, last, err)
		}
	}
}

func TestOnlyALongJobHasAnEstimate(t *testing.T) {
	r := request(t, "3/8 view=splice size=32768x32768", "a.png")
	r.Frames = 2000
	if job, err := export.Prepare(t.Context(), r); err != nil || !strings.HasPrefix(job.Estimate(), "about ") {
		t.Errorf("two thousand billion pixels have no estimate: %v", err)
	}
	if estimate := write(t, request(t, "3/8", "a.png")).Estimate(); estimate != "" {
		t.Errorf("one picture takes %s", estimate)
	}
}

// lateWriter counts what is written after its job has returned.
type lateWriter struct {
	cancel   context.CancelFunc
	returned atomic.Bool
	late     atomic.Int64
}

func (w *lateWriter) Write(p []byte) (int, error) {
	w.cancel()
	if w.returned.Load() {
		w.late.Add(1)
	}
	return len(p), nil
}

func TestACancelledJobTouchesNothingMore(t *testing.T) {
	r := request(t, "3/8 rows=40", "a.svg")
	ctx, cancel := context.WithCancel(t.Context())
	w := &lateWriter{cancel: cancel}
	job, err := export.Prepare(ctx, r)
	if err != nil {
		t.Fatal(err)
	}
	err = job.Stream(ctx, func(int) io.Writer { return w }, func(float64) { _, _ = w.Write(nil) })
	w.returned.Store(true)
	errRun := job.Run(ctx, func(float64) { w.late.Add(1) })
	files, _ := os.ReadDir(filepath.Dir(r.Path))
	if !errors.Is(err, context.Canceled) || !errors.Is(errRun, context.Canceled) || w.late.Load() > 0 || len(files) > 0 {
		t.Errorf("it ended with %v and %v, wrote %d times more, and left %v", err, errRun, w.late.Load(), files)
	}
}

func TestALargeDXFIsForeseenInTimeAndSize(t *testing.T) {
	r := request(t, "1/3 edge=jigsaw rows=30", "a.dxf")
	r.EdgeMM = 10000
	if job, err := export.Prepare(t.Context(), r); err != nil || !strings.HasSuffix(job.Estimate(), "and 2 GB") {
		t.Errorf("the estimate is %q: %v", job.Estimate(), err)
	}
}

func TestTheDeprecatedEntryPointsStillWork(t *testing.T) {
	r := request(t, "2/5 size=40x30", "a.png")
	job, err := export.Plan(r)
	preview, errPreview := export.NewPreview(r, 20, 20)
	if err != nil || errPreview != nil || job.Paths[0] != r.Path || !strings.HasPrefix(preview.Summary, job.Summary) {
		t.Errorf("%v, %v: %q", err, errPreview, preview.Summary)
	}
}

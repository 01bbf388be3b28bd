package export

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"krinkle/render/export/internal/writer"
	"krinkle/render/slow"
)

// Run writes every file under a temporary name, and renames them once all are
// whole. If it fails or is cancelled before that, old files stay as they were.
// It calls progress with the fraction done, one call at a time. When ctx ends it returns at once.
func (j *Job) Run(ctx context.Context, progress func(float64)) error {
	if j.request.To != nil {
		return j.Stream(ctx, func(int) io.Writer { return j.request.To }, progress)
	}
	err := j.writeFiles(j.newTask(ctx, progress))
	if err == nil {
		progress(1)
	}
	return err
}

// Stream is like [Job.Run], but writes each file in turn to the writer that open returns for its index in Paths.
func (j *Job) Stream(ctx context.Context, open func(file int) io.Writer, progress func(float64)) error {
	t := j.newTask(ctx, progress)
	for i := range j.Paths {
		if err := cmp.Or(j.writeFile(t, i, open(i)), ctx.Err()); err != nil {
			return err
		}
	}
	progress(1)
	return nil
}

// newTask returns the task of a run. Its progress only rises, and is reported at most 10,000 times.
func (j *Job) newTask(ctx context.Context, progress func(float64)) writer.Task {
	const step = 1e-4
	reported, start := 0.0, time.Now()
	return writer.Task{Context: ctx, Progress: func(done float64) {
		if done >= reported+step {
			reported = done
			if elapsed := time.Since(start); elapsed > time.Second {
				j.extrapolated.Store(int64(float64(elapsed) / done))
			}
			progress(done)
		}
	}}
}

// gate passes a file's bytes and progress on until its task is cancelled, so that
// work which has been left behind reaches neither the file nor the caller.
type gate struct {
	sync.Mutex
	task writer.Task
	w    io.Writer
}

func (g *gate) Write(p []byte) (int, error) {
	g.Lock()
	defer g.Unlock()
	if err := g.task.Err(); err != nil {
		return 0, err
	}
	return g.w.Write(p)
}

func (g *gate) progress(done float64) {
	g.Lock()
	defer g.Unlock()
	if g.task.Err() == nil {
		g.task.Progress(done)
	}
}

// awaitWrite waits for a write that is under way. It gives up after a moment, since a pipe may stall for ever.
func (g *gate) awaitWrite() {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	_ = slow.UnlessCancelled(ctx, func() error {
		g.Lock()
		defer g.Unlock()
		return nil
	})
}

// removeTempDir removes a folder. It waits a little, if it must, for a stopped program to let go of the files.
func removeTempDir(folder string) {
	for try := 0; os.RemoveAll(folder) != nil && try < 10; try++ {
		time.Sleep(50 * time.Millisecond)
	}
}

// writeFile writes one of the job's files, as one phase of a task.
func (j *Job) writeFile(t writer.Task, file int, w io.Writer) error {
	files := float64(len(j.Paths))
	g := &gate{task: t.Phase(float64(file)/files, float64(file+1)/files), w: w}
	t.Progress = g.progress
	if format := j.request.format; format != nil && format.video { // a screenshot has no request
		folder, err := os.MkdirTemp("", "krinkle-")
		if err != nil {
			return fmt.Errorf("there is no folder for temporary files: %s", err.Error())
		}
		t.TempDir = folder
		defer removeTempDir(folder)
	}
	err := slow.UnlessCancelled(t, func() error { return j.write(t, file, g) })
	g.awaitWrite()
	return err
}

package export

import (
	"context"
	"fmt"
	"io"
	"os"
	"sync"
	"time"
)

// Some steps of an export cannot be interrupted, such as building a long morph. So the work
// runs on a goroutine of its own, and is left behind when its context ends. It stops at its
// next check, and meanwhile reaches neither the file nor the caller.

// unlessCancelled returns the error of some work, or that of ctx as soon as it ends.
func unlessCancelled(ctx context.Context, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// Prepare is [Plan], but gives up as soon as ctx ends. It also makes the job's
// [Job.Estimate], which then takes no time.
func Prepare(ctx context.Context, r Request) (*Job, error) { return Command{Start: r}.Prepare(ctx) }

// gate passes a file's bytes and progress on, until its task has ended.
type gate struct {
	sync.Mutex
	to *task
	w  io.Writer
}

func (g *gate) Write(p []byte) (int, error) {
	g.Lock()
	defer g.Unlock()
	if err := g.to.Err(); err != nil {
		return 0, err
	}
	return g.w.Write(p)
}

func (g *gate) progress(done float64) {
	g.Lock()
	defer g.Unlock()
	if g.to.Err() == nil {
		g.to.progress(done)
	}
}

// removeScratch waits a little, if it must, for a program that has been stopped to let go of its files.
func removeScratch(folder string) {
	for try := 0; os.RemoveAll(folder) != nil && try < 10; try++ {
		time.Sleep(50 * time.Millisecond)
	}
}

// writeFile writes one of the job's files, as its share of a task.
func (j *Job) writeFile(t *task, file int, w io.Writer) error {
	files := float64(len(j.Paths))
	g := &gate{to: t.phase(float64(file)/files, float64(file+1)/files), w: w}
	own := &task{Context: t.Context, progress: g.progress}
	if j.needsScratch {
		folder, err := os.MkdirTemp("", "krinkle-")
		if err != nil {
			return fmt.Errorf("there is no folder for temporary files: %s", err.Error())
		}
		own.scratch = folder
		defer removeScratch(folder)
	}
	err := unlessCancelled(t, func() error { return j.write(own, file, g) })
	g.Lock() // which waits for what is passing
	defer g.Unlock()
	return err
}

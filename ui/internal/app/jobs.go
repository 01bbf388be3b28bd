package app

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"sync/atomic"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// jobs is the work that runs beside the window. A job returns a function, which
// the next step calls to show its result.
type jobs struct {
	running int
	done    chan func()
	// cancel stops the export under way, if there is one.
	cancel   context.CancelFunc
	progress atomic.Uint64 // a float64
	// shots is closed when the last screenshot has taken its name.
	shots chan struct{}
}

func (a *App) background(work func() (finish func())) {
	j := &a.jobs
	if j.done == nil {
		j.done = make(chan func())
	}
	j.running++
	go func() { j.done <- work() }()
}

func (a *App) collectJobs() {
	for j := &a.jobs; j.running > 0; j.running-- {
		select {
		case finish := <-j.done:
			finish()
		default:
			return
		}
	}
}

// Wait returns once all background work is done.
func (a *App) Wait() {
	for j := &a.jobs; j.running > 0; j.running-- {
		(<-j.done)()
	}
	a.settled = false
}

// Close cancels an export under way, and waits until it has cleaned up.
func (a *App) Close() {
	if a.jobs.cancel != nil {
		a.jobs.cancel()
	}
	a.Wait()
}

// report says where a job's files went, or why they did not.
func (a *App) report(job *export.Job, err error) {
	switch {
	case errors.Is(err, context.Canceled):
		a.tell("Cancelled: nothing was written")
	case err != nil:
		a.complain(dialogBox, err)
	default:
		path, err := filepath.Abs(job.Paths[0])
		if err != nil {
			path = job.Paths[0]
		}
		if len(job.Paths) > 1 {
			path += " and the rest"
		}
		a.tell(fmt.Sprintf("Saved %s (%s)", path, job.Summary))
		_, _ = fmt.Fprintln(a.Out, a.notice.text) // the window says so anyway
	}
}

// screenshot saves the picture that the user sees, less any tooltip or message.
func (a *App) screenshot() {
	var layers []widget.Layer
	for _, l := range a.layers {
		if !l.Passing() {
			layers = append(layers, l)
		}
	}
	for _, p := range []*pane{&a.tree, &a.panel, &a.legend} {
		p.record()
	}
	s, scale, size, folder := a.scene, a.last.Scale, a.last.Window.Pixels(a.last.Scale).Size(), a.Folder
	if size.X < 1 || size.Y < 1 {
		return
	}
	earlier, taken := a.jobs.shots, make(chan struct{})
	a.jobs.shots = taken
	a.background(func() func() {
		defer close(taken)
		if earlier != nil {
			<-earlier
		}
		job := export.Screenshot(s, folder, size.X, size.Y, func(c canvas.Canvas) {
			widget.Paint(&canvas.Scaled{Canvas: c, Factor: scale}, layers)
		})
		err := job.Run(context.Background(), func(float64) {})
		return func() { a.report(job, err) }
	})
}

// Open shows the scene of a file, or says why it cannot.
func (a *App) Open(name string, open func() (io.ReadCloser, error)) {
	a.background(func() func() {
		file, err := open()
		var s scene.Scene
		if err == nil {
			s, err = scene.Read(file)
			_ = file.Close() // it was only read
		}
		return func() {
			if err != nil {
				a.complain(dialogBox, fmt.Errorf("%s: %w", name, err))
				return
			}
			a.jump(s)
			a.dialog, a.tour = nil, tour{declined: true}
			a.tell("Opened " + name)
		}
	})
}

func (a *App) startExport(r export.Request) {
	ctx, cancel := context.WithCancel(context.Background())
	a.jobs.cancel = cancel
	a.jobs.progress.Store(0)
	a.background(func() func() {
		job, err := export.Plan(r)
		if err == nil {
			err = job.Run(ctx, func(done float64) { a.jobs.progress.Store(math.Float64bits(done)) })
		}
		return func() {
			cancel()
			if a.jobs.cancel = nil; errors.Is(err, export.ErrExists) && a.dialog != nil {
				a.form.replace = r
				return
			}
			if a.report(job, err); err == nil && a.form.shown {
				a.dialog = nil
			}
		}
	})
}

// progressRow shows the export under way, with its button to cancel.
func (a *App) progressRow(box canvas.Rect) {
	if a.ui.Button("cancel", box.CutRight(74), widget.Face{Text: "Cancel"}, "Stop, and leave no file") {
		a.jobs.cancel()
	}
	a.ui.ProgressBar("export progress", box.Inset(6, 0), math.Float64frombits(a.jobs.progress.Load()))
}

// exportProgress keeps an export in sight after its dialog is closed.
func (a *App) exportProgress(body canvas.Rect) {
	if a.jobs.cancel != nil && a.dialog == nil {
		box := canvas.Around(body.At(0.5, 0).Add(canvas.Point{Y: 72}), 320, 42)
		a.ui.Container("exporting", box)
		box = box.Inset(8, 6)
		a.ui.Label("exporting", box.CutLeft(66), 0, widget.TextSize, "Exporting")
		a.progressRow(box)
	}
}

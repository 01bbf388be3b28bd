package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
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
	estimate atomic.Pointer[string]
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

// Closed reports whether the window may close: the user asked, and no export is under way.
func (a *App) Closed() bool { return a.closing && a.jobs.cancel == nil }

// askToClose lets an export finish first, unless the user says otherwise.
func (a *App) askToClose() {
	a.closing = true
	if a.jobs.cancel == nil {
		return
	}
	place := func(box canvas.Rect) {
		a.ui.Label("closing", box.CutTop(24), 0, widget.TextSize, "The window will close when it is done."+a.estimate())
		a.ui.ProgressBar("export progress", box.CutTop(30), math.Float64frombits(a.jobs.progress.Load()))
		row := widget.RowLayout{Rect: box.CutBottom(32), Gap: 8}
		if a.ui.Button("stay", row.Last(110), widget.Face{Text: "Stay open", Primary: true}, "Go on exporting, and keep the window (Esc)") {
			a.closing, a.dialog = false, nil
		}
		if a.ui.Button("discard", row.Last(150), widget.Face{Text: "{a:Discard and close}"}, "Stop the export, and leave no file") && a.jobs.cancel != nil {
			a.jobs.cancel()
		}
	}
	a.dialog = func() {
		if a.ui.Modal("An export is under way", 500, 166, place) {
			a.closing, a.dialog = false, nil
		}
	}
}

func (a *App) estimate() string {
	if text := a.jobs.estimate.Load(); text != nil && *text != "" {
		return " It takes " + *text + "."
	}
	return ""
}

// saveFolder returns the first of the folders that can be written, or else Folder.
func (a *App) saveFolder() string {
	for _, folder := range append([]string{a.Folder}, a.SpareFolders...) {
		probe, err := os.CreateTemp(cmp.Or(folder, "."), ".krinkle-*.tmp")
		if err == nil {
			_ = probe.Close()
			_ = os.Remove(probe.Name())
			return folder
		}
	}
	return a.Folder
}

// report says where a job's files went, or why they did not.
func (a *App) report(job *export.Job, err error) {
	switch {
	case errors.Is(err, context.Canceled):
		a.tell("Cancelled: nothing was written")
	case err != nil:
		if a.closing { // the user must see this
			a.closing, a.dialog = false, nil
		}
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
		for _, warning := range job.Warnings {
			a.notice.text += ". Warning: " + warning
			a.notice.alert = true
		}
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
	s, scale, size, folder := a.scene, a.last.Scale, a.last.Window.Pixels(a.last.Scale).Size(), a.saveFolder()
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
		if absolute, err := filepath.Abs(folder); err == nil {
			folder = absolute // so that an error names it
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
			a.dialog, a.closing, a.tour = nil, false, tour{declined: true}
			a.tell("Opened " + name)
		}
	})
}

func (a *App) startExport(r export.Request) {
	ctx, cancel := context.WithCancel(context.Background())
	a.jobs.cancel = cancel
	a.jobs.progress.Store(0)
	a.jobs.estimate.Store(nil)
	a.background(func() func() {
		job, err := export.Plan(r)
		if err == nil {
			a.jobs.estimate.Store(new(job.Estimate()))
			err = job.Run(ctx, func(done float64) { a.jobs.progress.Store(math.Float64bits(done)) })
		}
		return func() {
			cancel()
			if a.jobs.cancel = nil; errors.Is(err, export.ErrExists) && a.form.shown {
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
	if estimate := a.estimate(); estimate != "" {
		a.ui.Label("estimate", box.CutTop(box.H/2).Inset(8, 0), 0, 11.5, "{m:"+estimate+"}")
	}
	a.ui.ProgressBar("export progress", box.Inset(6, 0), math.Float64frombits(a.jobs.progress.Load()))
}

// exportProgress keeps an export in sight after its dialog is closed.
func (a *App) exportProgress(body canvas.Rect) {
	if a.jobs.cancel != nil && a.dialog == nil {
		box := canvas.Around(body.At(0.5, 0).Add(canvas.Point{Y: 72}), 380, 42)
		a.ui.Container("exporting", box)
		box = box.Inset(8, 6)
		a.ui.Label("exporting", box.CutLeft(66), 0, widget.TextSize, "Exporting")
		a.progressRow(box)
	}
}

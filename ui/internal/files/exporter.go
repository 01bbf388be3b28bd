package files

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"sync/atomic"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

// Exporter is the export dialog, and the export under way.
type Exporter struct {
	Deps

	form    form
	preview preview
	// closingDialog shows while the window waits for an export before it closes.
	formDialog, closingDialog *widget.Dialog
	// jobs holds the export under way, and then any that wait for it.
	jobs []*exportJob
	// failed is set if an export has failed since the user asked to close the window.
	closed, failed bool
}

// exportJob is an export under way, as the window sees it.
type exportJob struct {
	cancel   context.CancelFunc
	ended    chan struct{}
	progress atomic.Pointer[platform.Progress]
}

// duration returns a sentence on how long the export takes, with a space before it, or nothing.
func (j *exportJob) duration() string {
	if estimate := j.progress.Load().Estimate; estimate != "" {
		return " It takes " + estimate + "."
	}
	return ""
}

func (e *Exporter) shows(d *widget.Dialog) bool { return d != nil && e.UI.Dialog() == d }

func (e *Exporter) Exporting() bool { return len(e.jobs) > 0 }

// Cancel stops the export under way, and any that wait for it.
func (e *Exporter) Cancel() {
	e.preview.stop()
	for _, job := range e.jobs {
		job.cancel()
	}
}

// start exports a request of a version of the document, once any earlier exports have ended.
func (e *Exporter) start(r export.Request, v work.Version) {
	ctx, cancel := context.WithCancel(context.Background())
	job := &exportJob{cancel: cancel, ended: make(chan struct{})}
	job.progress.Store(new(platform.Progress))
	earlier := slices.Clone(e.jobs)
	e.jobs = append(e.jobs, job)
	previewed := e.preview.yieldTo(r)
	e.Worker.Start(func() func() {
		defer close(job.ended)
		defer cancel()
		for _, other := range earlier {
			<-other.ended
		}
		previewed(ctx)
		saved, err := e.Platform.Export(ctx, r, func(p platform.Progress) { job.progress.Store(&p) })
		return func() {
			e.jobs = slices.DeleteFunc(e.jobs, func(other *exportJob) bool { return other == job })
			if err == nil {
				e.Session.Exported(v, filepath.Base(r.Path))
			}
			e.finish(r, saved, err)
		}
	})
}

func (e *Exporter) finish(r export.Request, saved platform.Saved, err error) {
	if errors.Is(err, export.ErrExists) && e.Editing() {
		e.form.replace = r
		return
	}
	// While the window waits to close, a later report must not hide a failure.
	if !e.failed || !e.shows(e.closingDialog) {
		e.report(saved, err)
	}
	e.failed = e.failed || err != nil && !errors.Is(err, context.Canceled)
	switch {
	case e.Exporting():
	case e.shows(e.closingDialog):
		e.closed = !e.failed // the user must see a failure
		e.UI.CloseDialog()
	case err == nil && e.Editing():
		e.UI.CloseDialog()
	}
}

// progressRow shows the export under way, with its button to cancel.
func (e *Exporter) progressRow(box canvas.Rect) {
	u := e.UI
	if u.Button("cancel", box.CutRight(74), widget.Face{Text: "Cancel"}, "Stop without saving a file") {
		e.Cancel()
	}
	if duration := e.jobs[0].duration(); duration != "" {
		u.Label("estimate", box.CutTop(box.H/2).Inset(8, 0), 0, 11.5, "{m:"+duration+"}")
	}
	u.ProgressBar("export progress", box.Inset(6, 0), e.jobs[0].progress.Load().Done)
}

// PlaceProgress keeps an export in sight after its dialog is closed.
func (e *Exporter) PlaceProgress(body canvas.Rect) {
	u := e.UI
	if !e.Exporting() && !e.shows(e.formDialog) {
		e.preview.stop()
	}
	if !e.Exporting() || u.Dialog() != nil {
		return
	}
	box := canvas.Around(body.At(0.5, 0).Add(canvas.Point{Y: 72}), 380, 42)
	u.Container("exporting", box)
	box = box.Inset(8, 6)
	u.Label("exporting", box.CutLeft(66), 0, widget.TextSize, "Exporting")
	e.progressRow(box)
}

// Closed reports whether the window may close, as the user asked.
func (e *Exporter) Closed() bool { return e.closed }

// AskToClose handles a request to close the window. An export under way finishes first, unless the user says
// otherwise.
func (e *Exporter) AskToClose() {
	if !e.Exporting() {
		e.closed = true
		return
	}
	e.failed = false
	e.closingDialog = &widget.Dialog{Title: "An export is under way", Width: 500, Height: 166, Place: e.placeClosing}
	e.UI.Open(e.closingDialog)
}

func (e *Exporter) placeClosing(box canvas.Rect) {
	u := e.UI
	u.Label("closing", box.CutTop(24), 0, widget.TextSize, "The window will close when it is done."+e.jobs[0].duration())
	u.ProgressBar("export progress", box.CutTop(30), e.jobs[0].progress.Load().Done)
	row := widget.RowLayout{Rect: box.CutBottom(32), Gap: 8}
	stay := widget.Face{Text: "Stay open", Primary: true}
	if u.Button("stay", row.Last(110), stay, "Keep exporting, and keep the window open (Esc)") {
		u.CloseDialog()
	}
	discard := widget.Face{Text: "{a:Discard and close}"}
	if u.Button("discard", row.Last(150), discard, "Close now, without saving the export") {
		e.Cancel()
	}
}

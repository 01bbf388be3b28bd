// Package files is the part of the window that opens and saves: the [Exporter] with its dialog, the
// [Opener], the [Saver], the [Keeper] of preferences and recent work, [Screenshots] and the [Clipboard].
// Their slow work runs in the background.
package files

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

// Deps holds the dependencies that the types of this package share.
type Deps struct {
	UI       *widget.UI
	Session  *session.Session
	Platform platform.Platform
	Worker   *Worker
}

// reopens reports whether a file of that name can hold a scene.
func reopens(name string) bool {
	format := export.FormatNamed(filepath.Ext(name))
	return format != nil && format.Reopens
}

// baseName returns a name for a file of a document, without an extension: that of its own file, if it has one.
func baseName(v work.Version) string {
	if name := v.File().Name; name != "" {
		return strings.TrimSuffix(filepath.Base(name), filepath.Ext(name))
	}
	return v.Document.Scene.FileName()
}

// folder returns the folder last used, if it is still there, or else the platform's default.
func (d Deps) folder() string {
	if _, err := d.Platform.List(d.Session.Preferences.Folder); err == nil {
		return d.Session.Preferences.Folder
	}
	return d.Platform.Folder()
}

// choose shows the system's file dialog, and calls chosen unless the user cancels, or
// fallback if the dialog fails.
func (d Deps) choose(save bool, start string, chosen func(name string), fallback func()) {
	if d.Worker.endDialog != nil {
		d.Session.Notify("A file dialog is open already")
		return
	}
	ctx, cancel := context.WithCancel(context.Background())
	d.Worker.endDialog = cancel
	d.Worker.Start(func() func() {
		defer cancel()
		name, err := d.Platform.Choose(ctx, save, start)
		return func() {
			d.Worker.endDialog = nil
			switch {
			case err == nil:
				chosen(name)
			case !errors.Is(err, context.Canceled):
				fallback()
				d.Complain(fmt.Errorf("the file dialog failed: %w", err))
			}
		}
	})
}

// Complain shows an error, if there is one, under the open dialog and clear of its buttons.
func (d Deps) Complain(err error) {
	if err != nil {
		d.Session.Complain(widget.DialogBox, err)
	}
}

// report says where a job's files went, or why they did not.
func (d Deps) report(saved platform.Saved, err error) {
	if errors.Is(err, context.Canceled) {
		d.Session.Notify("Cancelled: nothing was written")
		return
	}
	if err != nil {
		d.Complain(err)
		return
	}
	path := saved.Paths[0]
	d.Session.Preferences.NoteFile(path, reopens(path))
	if last := len(saved.Paths) - 1; last > 0 {
		path += fmt.Sprintf(" and %d more, ending with %s", last, filepath.Base(saved.Paths[last]))
	}
	text := fmt.Sprintf("Saved %s (%s)", path, saved.Summary)
	if d.Platform.Downloads() {
		text = fmt.Sprintf("Sent %s to the browser's downloads (%s)", path, saved.Summary)
	}
	for _, warning := range saved.Problems {
		text += ". Warning: " + session.ErrorText(warning)
	}
	d.Session.Notify(text)
	d.Platform.Print(text)
}

// Screenshots saves pictures of the whole window.
type Screenshots struct {
	Deps
	// taken is closed once the last screenshot has been saved. The next one waits for that, so that the two get different
	// names.
	taken chan struct{}
}

// Take saves the layers, without any tooltip or message, at scale pixels per point.
func (c *Screenshots) Take(layers []widget.Layer, scale float64) {
	size := c.UI.Window.Pixels(scale).Size()
	if size.X < 1 || size.Y < 1 {
		return
	}
	shown := scene.Document{Scene: c.Session.Scene(), Export: c.Session.Document().Export}
	layers = slices.DeleteFunc(slices.Clone(layers), widget.Layer.Passing)
	paint := func(to canvas.Canvas) { widget.Paint(&canvas.Scaled{Canvas: to, Factor: scale}, layers) }
	earlier, taken := c.taken, make(chan struct{})
	c.taken = taken
	c.Worker.Start(func() func() {
		defer close(taken)
		if earlier != nil {
			<-earlier
		}
		job := export.ScreenshotOf(shown, c.Platform.Folder(), size.X, size.Y, paint)
		saved, err := c.Platform.Save(context.Background(), job)
		return func() { c.report(saved, err) }
	})
}

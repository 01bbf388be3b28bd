package files

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"krinkle/render/export"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/preferences"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// Desk is what the types of this package work with.
type Desk struct {
	UI          *widget.UI
	Session     *session.Session
	Platform    platform.Platform
	Worker      *Worker
	Preferences *preferences.Preferences
}

// reopens reports whether a file of that name can hold a scene.
func reopens(name string) bool {
	format := export.FormatNamed(filepath.Ext(name))
	return format != nil && format.Reopens
}

// folder returns the one last used, if it is still there, or else the platform's.
func (d Desk) folder() string {
	if _, err := d.Platform.List(d.Preferences.Folder); err == nil {
		return d.Preferences.Folder
	}
	return d.Platform.Folder()
}

// choose shows the system's file dialog, and calls chosen unless the user cancels, or
// fallback if the dialog fails.
func (d Desk) choose(save bool, start string, chosen func(name string), fallback func()) {
	if d.Worker.endDialog != nil {
		d.Session.Tell("A file dialog is open already")
	}
	d.Worker.ask(func(ctx context.Context) func() {
		name, err := d.Platform.Choose(ctx, save, start)
		return func() {
			switch {
			case err == nil:
				chosen(name)
			case !errors.Is(err, context.Canceled):
				fallback()
				d.complain(fmt.Errorf("the file dialog failed: %w", err))
			}
		}
	})
}

// complain shows an error under the open dialog, clear of its buttons.
func (d Desk) complain(err error) { d.Session.Complain(widget.DialogBox, err) }

// report says where a job's files went, or why they did not.
func (d Desk) report(saved platform.Saved, err error) {
	if errors.Is(err, context.Canceled) {
		d.Session.Tell("Cancelled: nothing was written")
		return
	}
	if err != nil {
		d.complain(err)
		return
	}
	path := saved.Paths[0]
	d.Preferences.Used(path, reopens(path))
	if len(saved.Paths) > 1 {
		path += " and the rest"
	}
	text := fmt.Sprintf("Saved %s (%s)", path, saved.Summary)
	if d.Platform.Downloads() {
		text = fmt.Sprintf("Sent %s to the browser's downloads (%s)", path, saved.Summary)
	}
	for _, warning := range saved.Problems {
		text += ". Warning: " + session.Words(warning)
	}
	d.Session.Tell(text)
	d.Platform.Print(text)
}

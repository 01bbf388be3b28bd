package files

import (
	"context"
	"errors"
	"fmt"

	"krinkle/render/export"
	"krinkle/ui/internal/platform"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

// Desk is what the types of this package work with.
type Desk struct {
	UI       *widget.UI
	Session  *session.Session
	Platform platform.Platform
	Worker   *Worker
}

// complain shows an error under the open dialog, clear of its buttons.
func (d Desk) complain(err error) { d.Session.Complain(widget.DialogBox, err) }

// report says where a job's files went, or why they did not.
func (d Desk) report(job *export.Job, err error) {
	if errors.Is(err, context.Canceled) {
		d.Session.Tell("Cancelled: nothing was written")
		return
	}
	if err != nil {
		d.complain(err)
		return
	}
	path := job.Paths[0]
	if len(job.Paths) > 1 {
		path += " and the rest"
	}
	text := fmt.Sprintf("Saved %s (%s)", path, job.Summary)
	for _, warning := range job.Warnings {
		text += ". Warning: " + warning
	}
	d.Session.Post(session.Notice{Text: text, Alert: len(job.Warnings) > 0, Seconds: session.NoticeSeconds})
	d.Platform.Print(text)
}

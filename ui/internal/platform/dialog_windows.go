package platform

import (
	"context"
	"errors"
	"path/filepath"
	"runtime"

	"github.com/sqweek/dialog"
)

func hasDialog(context.Context) bool { return true }

func choose(ctx context.Context, q question) (string, error) {
	type answer struct {
		name string
		err  error
	}
	// The dialog cannot be closed from here, but need not be waited for.
	answers := make(chan answer, 1)
	go func() {
		runtime.LockOSThread()
		kind, extensions := q.filter()
		files := dialog.File().SetStartDir(filepath.Dir(q.start)).Filter(kind, extensions...).Filter("All files", "*")
		ask := files.Title("Open a scene").Load
		if q.save {
			ask = files.Title("Export").SetStartFile(filepath.Base(q.start)).Save
		}
		name, err := ask()
		answers <- answer{name, err}
	}()
	select {
	case a := <-answers:
		if errors.Is(a.err, dialog.ErrCancelled) {
			return "", context.Canceled
		}
		return a.name, a.err
	case <-ctx.Done():
		return "", ctx.Err()
	}
}

// Alert tells a user who has no terminal of an error, in a message box.
func Alert(message string) error {
	dialog.Message("%s", message).Title("Krinkle cannot start").Error()
	return nil
}

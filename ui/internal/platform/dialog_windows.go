package platform

import (
	"context"
	"errors"
	"path/filepath"
	"runtime"

	"github.com/sqweek/dialog"
)

func hasDialog(context.Context) bool { return true }

func choose(ctx context.Context, r dialogRequest) (string, error) {
	kind, extensions := r.filter()
	files := dialog.File().SetStartDir(filepath.Dir(r.start)).Filter(kind, extensions...).Filter("All files", "*")
	show := files.Title(r.title()).Load
	if r.save {
		show = files.SetStartFile(filepath.Base(r.start)).Save
	}
	name, err := callUntil(ctx, func() (string, error) {
		runtime.LockOSThread()
		return show()
	})
	if errors.Is(err, dialog.ErrCancelled) {
		return "", context.Canceled
	}
	return name, err
}

// Alert tells a user who has no terminal of an error, in a message box.
func Alert(message string) error {
	dialog.Message("%s", message).Title("Krinkle cannot start").Error()
	return nil
}

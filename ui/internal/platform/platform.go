// Package platform is all that the explorer asks of the system around it. The
// desktop is one implementation; no other package of the window touches files, the
// clipboard or the terminal.
package platform

import (
	"context"
	"io"

	"krinkle/render/export"
)

// Platform is a system that the explorer runs on. Any goroutine may call its methods.
type Platform interface {
	// Folder returns where a file goes that the user gave no folder for.
	Folder() string
	// Resolve returns the full name of a file that the user typed.
	Resolve(typed string) string
	// Open opens a file by its full name.
	Open(name string) (io.ReadCloser, error)
	// Save does an export, and hands the result to the user.
	Save(ctx context.Context, job *export.Job, progress func(float64)) error
	// Print shows a line where the user can copy it.
	Print(line string)
	// Copy puts text on the clipboard, and Paste returns what is there. Both may wait.
	Copy(text string) error
	Paste() (string, error)
	// Ended is done once the system has told the program to stop.
	Ended() context.Context
}

// Package platform is all that the explorer asks of the system around it. The
// desktop is one implementation; no other package of the window touches files, the
// clipboard or the terminal.
package platform

import (
	"context"
	"io"
	"io/fs"

	"krinkle/engine/advice"
	"krinkle/render/export"
	"krinkle/render/scene"
)

// Platform is a system that the explorer runs on. Any goroutine may call its methods.
type Platform interface {
	// Folder returns where a file goes that the user gave no folder for.
	Folder() string
	// Resolve returns the full name of a file that the user typed.
	Resolve(typed string) string
	// Open opens a file by its full name.
	Open(name string) (io.ReadCloser, error)
	// Preview returns a picture of what a request would write, at most so many pixels a side.
	Preview(ctx context.Context, r export.Request, side int) (export.Preview, error)
	// Export writes a request, and hands the result to the user. It makes use of the last preview.
	Export(ctx context.Context, r export.Request, progress func(Progress)) (Saved, error)
	// Save does the same for a job that the window has made itself.
	Save(ctx context.Context, job *export.Job) (Saved, error)
	// Print shows a line where the user can copy it.
	Print(line string)
	// Copy puts text on the clipboard, and Paste returns what is there. Both may wait.
	Copy(text string) error
	Paste() (string, error)
	// HasDialog reports whether the system has a file dialog.
	HasDialog() bool
	// Choose shows it, with a file to start from, and returns a full name. To save, it
	// has also asked leave to replace the file. If the user cancels, so does the error.
	Choose(ctx context.Context, save bool, start string) (string, error)
	// List returns what a folder holds.
	List(folder string) ([]fs.DirEntry, error)
	// Downloads reports whether the system, and not the user, says where a saved file goes.
	Downloads() bool

	// Preferences returns the text last kept, or nothing.
	Preferences() ([]byte, error)
	KeepPreferences(text []byte) error
	// SetPreferencesAside moves that text out of the way, and says where to.
	SetPreferencesAside() (string, error)

	// Show is told of the scene whenever a gesture has changed it. A step is more than a move of a camera.
	Show(s scene.Scene, step bool)
	// Ended is done once the system has told the program to stop.
	Ended() context.Context
}

// Progress is how far an export has come, from 0 to 1, and how long all of it takes if that is long.
type Progress struct {
	Done     float64
	Estimate string
}

// Saved describes the files of an export.
type Saved struct {
	Paths    []string
	Summary  string
	Problems []*advice.Problem
}

func savedBy(job *export.Job) Saved { return Saved{job.Paths, job.Summary, job.Problems} }

// reporter returns the function that passes a job's progress on, and calls it for the start.
func reporter(job *export.Job, progress func(Progress)) func(float64) {
	report := func(done float64) { progress(Progress{Done: done, Estimate: job.Estimate()}) }
	report(0)
	return report
}

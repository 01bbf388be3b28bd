// Package platform is all that the explorer asks of the system around it. Desktop and
// Browser implement it. The explorer's other packages touch no files, clipboard or terminal.
package platform

import (
	"cmp"
	"context"
	"io"
	"io/fs"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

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
	// Preview returns a picture of what a request would write, at most side pixels wide and high.
	Preview(ctx context.Context, r export.Request, side int) (export.Preview, error)
	// Export writes a request, and hands the result to the user. It makes use of the last preview.
	Export(ctx context.Context, r export.Request, progress func(Progress)) (Saved, error)
	// Save is like Export, for a job that the window has prepared itself, such as a screenshot.
	Save(ctx context.Context, job *export.Job) (Saved, error)
	// Print shows a line where the user can copy it.
	Print(line string)
	// Copy fills the clipboard, and Paste returns what is there. Both may wait.
	Copy(c Clip) error
	Paste() (Clip, error)
	// HasDialog reports whether the system has a file dialog.
	HasDialog() bool
	// Choose shows the file dialog at the file start, and returns a full name. A dialog for saving has
	// already asked whether to replace the file. If the user cancels, the error is context.Canceled.
	Choose(ctx context.Context, save bool, start string) (string, error)
	// List returns what a folder holds.
	List(folder string) ([]fs.DirEntry, error)
	// Downloads reports whether the system, and not the user, says where a saved file goes.
	Downloads() bool

	// Preferences returns the text of the preferences, or nothing.
	Preferences() ([]byte, error)
	// UpdatePreferences replaces that text by what a function makes of it. No other window writes in between.
	UpdatePreferences(update func(text []byte) ([]byte, error)) error
	// SetPreferencesAside moves damaged preferences out of the way, and returns where they now are.
	SetPreferencesAside() (string, error)

	// RecentWork returns the stored entries of recent work, the latest first.
	RecentWork() ([]Work, error)
	// KeepWork stores an entry as the latest, in place of any with its ID, and forgets all but the latest [MaxWork].
	KeepWork(id string, text []byte) error

	// Link returns the address of a page that shows a scene, or "" if the program is not on a page.
	Link(s scene.Scene) string
	// Show is told of the scene and the window's title whenever a gesture has changed them. If step is set, the change
	// belongs in the history; otherwise only a camera has moved.
	Show(s scene.Scene, title string, step bool)
}

// Clip is what the clipboard holds: a text, a PNG file, or both.
type Clip struct{ Text, PNG string }

// NewClip returns a clip, leaving out text that is not valid text and a picture that is not a PNG. The program that
// owns the clipboard may return the same bytes whichever format is asked for.
func NewClip(text, picture string) (c Clip) {
	if utf8.ValidString(text) && !strings.ContainsRune(text, 0) {
		c.Text = text
	}
	if strings.HasPrefix(picture, "\x89PNG") {
		c.PNG = picture
	}
	return c
}

// MaxWork is how many entries of recent work are kept.
const MaxWork = 20

// Work is an entry of recent work: its text, and when it was stored.
type Work struct {
	ID   string
	Time time.Time
	Text string
}

// latestFirst sorts entries of recent work, and splits them into those to keep and those to forget.
func latestFirst(all []Work) (kept, forgotten []Work) {
	slices.SortFunc(all, func(a, b Work) int { return cmp.Or(b.Time.Compare(a.Time), cmp.Compare(a.ID, b.ID)) })
	count := min(len(all), MaxWork)
	return all[:count], all[count:]
}

// Progress is how far an export has come. Done runs from 0 to 1. Estimate says in words how long a long export takes.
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

// reporter reports that a job has started, and returns the function that reports its further progress.
func reporter(job *export.Job, progress func(Progress)) func(float64) {
	report := func(done float64) { progress(Progress{Done: done, Estimate: job.Estimate()}) }
	report(0)
	return report
}

// Package writer defines what the writer of a file format receives: a [Page] or a [Film].
package writer

import (
	"context"

	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// Task is a job under way, or one phase of it. Its context ends when the job is cancelled.
type Task struct {
	context.Context
	// Progress reports the fraction of the task that is done, from 0 to 1.
	Progress func(float64)
	// TempDir is a folder for temporary files, which the job removes. Only a video has one.
	TempDir string
}

// Phase returns the part of a task that runs between two fractions of its time.
func (t Task) Phase(from, to float64) Task {
	whole := t.Progress
	t.Progress = func(done float64) { whole(from + (to-from)*done) }
	return t
}

// Page is one drawing to write. For a format of pixels, it is measured in whole pixels.
type Page struct {
	Task
	canvas.Page
	// Vertices is about how many vertices the drawing has.
	Vertices float64
	Theme    palette.Theme
	// Opaque is set if the background is opaque, so that the file needs no alpha channel.
	Opaque bool
	// TrueSize is set if the page must keep its size on paper.
	TrueSize bool
	// Crop allows a writer to leave out the page's empty margin. A writer may ignore it.
	Crop bool
	// Release is the version of the format to write, if it has several.
	Release int
}

// Vector is what a vector format implements: the methods of a [canvas.Canvas], except Field.
type Vector interface {
	Path(points []canvas.Point, s canvas.Style)
	Text(at canvas.Point, text string, f canvas.Font)
	Begin(g canvas.Group)
	End()
}

// Trace draws the page as paths and text, and reports its progress. It draws no more paths once cancelled.
func (p Page) Trace(v Vector) { p.Draw(&tracer{Vector: v, page: p}) }

// tracer is the canvas of [Page.Trace]. It counts the vertices that it has passed on.
type tracer struct {
	Vector
	page     Page
	vertices float64
}

func (t *tracer) Path(points []canvas.Point, s canvas.Style) {
	if t.page.Err() != nil {
		return
	}
	t.Vector.Path(points, s)
	t.vertices += float64(len(points))
	t.page.Progress(min(0.99, t.vertices/max(t.page.Vertices, 1)))
}

func (t *tracer) Field(box canvas.Rect, f canvas.Field) { f.Trace(t, box) }

// Delay is how long a frame lasts: Num/Den seconds.
type Delay struct{ Num, Den int }

// Film is an animation to write as one file.
type Film struct {
	Task
	// Format is the file's extension, without its dot.
	Format string
	// Delays has an entry for each frame. Only the last may differ from the first.
	Delays []Delay
	// Frame draws a frame, measured in whole pixels.
	Frame func(i int) canvas.Page
	// Opaque is set if the background is opaque, so that the file needs no alpha channel.
	Opaque bool
}

// Package export writes a scene to a file. [Plan] checks a request and refuses
// what is past a limit; [Job.Run] does the work, and leaves either the whole
// result or nothing.
package export

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/dxffile"
	"krinkle/render/export/internal/pdffile"
	"krinkle/render/export/internal/pngfile"
	"krinkle/render/export/internal/svgfile"
	"krinkle/render/export/internal/texfile"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

// Request is what to export. The format follows the extension of Path.
type Request struct {
	Scene scene.Scene
	Path  string
	Force bool // overwrite
	// EdgeMM gives the pieces alone, at true size. Cut gives each edge once.
	EdgeMM float64
	Cut    bool
	// Frames and Delay, in centiseconds, may be 0 for what suits the animation.
	// A PNG with Frames becomes numbered files.
	Frames, Delay int
	Reverse       bool
}

// Job is an export that has passed its checks.
type Job struct {
	// Paths lists the files that Run writes.
	Paths []string
	// Summary describes the result: its size, and its pieces or frames.
	Summary string

	force bool
	write func(t *task, file int, w io.Writer) error
}

// task is a job under way.
type task struct {
	context.Context
	progress func(float64)
}

// Formats lists the extensions that can be written.
func Formats() []string { return []string{"png", "svg", "pdf", "tex", "dxf", "gif", "json", "krinkle"} }

// DefaultSize returns the size in pixels of an export whose scene gives none.
func DefaultSize(animated bool) [2]int {
	if animated {
		return [2]int{800, 500}
	}
	return [2]int{1600, 1000}
}

// The most vertices in a file that streams, and in one that is built in memory
// as a graph.
const (
	maxVertices    = 50_000_000
	maxCutVertices = 10_000_000
)

// Plan checks a request. Every error that it returns is the request's fault, and
// names the cause and the mend.
func Plan(r Request) (*Job, error) {
	format := strings.ToLower(strings.TrimPrefix(filepath.Ext(r.Path), "."))
	if !slices.Contains(Formats(), format) {
		return nil, fmt.Errorf("%q does not end in a known format: use .%s", r.Path, strings.Join(Formats(), ", ."))
	}
	if err := r.Scene.Validate(); err != nil {
		return nil, err
	}
	animated, pieces := format == "gif" || r.Frames != 0, r.EdgeMM != 0 || r.Cut || format == "dxf"
	if r.Scene.Size == [2]int{} && format != "krinkle" {
		r.Scene.Size = DefaultSize(animated)
	}
	job := &Job{Paths: []string{r.Path}, force: r.Force}
	var err error
	switch {
	case !animated && (r.Delay != 0 || r.Reverse):
		err = errors.New("--delay and --reverse are for animations: write a .gif, or a .png with --frames")
	case pieces && (animated || format == "json" || format == "krinkle" || format == "png" && r.EdgeMM != 0):
		err = errors.New("true size and cutting paths need a drawing: write .svg, .pdf, .dxf or .tex")
	case animated:
		err = job.planAnimation(r, format)
	case format == "krinkle":
		job.Summary = "the scene"
		job.write = func(_ *task, _ int, w io.Writer) error {
			_, err := io.WriteString(w, r.Scene.File())
			return err
		}
	case format == "json":
		err = job.planJSON(r.Scene)
	case pieces:
		err = job.planPieces(r, format)
	default:
		err = job.planFigure(r.Scene, format)
	}
	if err != nil {
		return nil, err
	}
	return job, job.checkPaths()
}

// newPage returns a blank page of the scene's size.
func newPage(s scene.Scene) canvas.Page {
	return canvas.Page{W: float64(s.Size[0]), H: float64(s.Size[1]), Title: s.Title(), Scene: s.File()}
}

// record draws the scene's view. It is laid out as in a window of the same
// shape, whatever its size, so that a larger size only adds detail.
func record(painter *figure.Painter, s scene.Scene) (canvas.Page, *canvas.Recording) {
	page, recording := newPage(s), new(canvas.Recording)
	factor := min(page.W/1280, page.H/800)
	if s.View != scene.Overview {
		factor *= 1280.0 / 960
	}
	painter.Draw(&canvas.Scaled{Canvas: recording, Factor: factor}, page.Box().Scale(1/factor), s.View, figure.Frame{Scene: s})
	page.Draw = recording.Replay
	return page, recording
}

// needsTiling returns why a view that is all tiling cannot be drawn, if it cannot.
func needsTiling(painter *figure.Painter, s scene.Scene) error {
	if s.View != scene.Tiling && s.View != scene.Construction {
		return nil
	}
	_, err := painter.Planes.Picture(s, 0)
	return err
}

func (j *Job) planFigure(s scene.Scene, format string) error {
	var painter figure.Painter
	if err := needsTiling(&painter, s); err != nil {
		return err
	}
	page, recording := record(&painter, s)
	j.Summary = fmt.Sprintf("%d × %d pixels", s.Size[0], s.Size[1])
	if format == "tex" {
		j.Summary = fmt.Sprintf("%d mm on its longer side", texfile.WidthMM)
		if recording.Vertices > texfile.SafeVertices {
			j.Summary += "; so many tiles may be past pdflatex's memory, where a PDF is not"
		}
	}
	j.write = func(t *task, _ int, w io.Writer) error { return t.writePage(w, format, page, s, recording.Vertices) }
	if format == "png" {
		return nil
	}
	return checkVertices(recording.Vertices, maxVertices)
}

func checkVertices(count, limit float64) error {
	if count <= limit {
		return nil
	}
	estimate := fmt.Sprintf("%.1f million", count/1e6)
	if count > 1e10 {
		estimate = fmt.Sprintf("%.1e", count)
	}
	return fmt.Errorf("the export would hold about %s vertices, past the limit of %g million: use a smaller --span or --rows, or a PNG", estimate, limit/1e6)
}

func (t *task) writePage(w io.Writer, format string, page canvas.Page, s scene.Scene, vertices float64) error {
	if format == "png" {
		_, background := s.Colors()
		return pngfile.Write(w, page, background.A == 255, t.progress)
	}
	draw := page.Draw
	page.Draw = func(c canvas.Canvas) { draw(&meter{Canvas: c, task: t, total: vertices}) }
	return map[string]func(io.Writer, canvas.Page) error{
		"svg": svgfile.Write, "pdf": pdffile.Write, "tex": texfile.Write, "dxf": dxffile.Write,
	}[format](w, page)
}

// meter reports progress by vertices, and draws nothing more once cancelled.
type meter struct {
	canvas.Canvas
	*task
	done, reported, total float64
}

func (m *meter) Path(points []canvas.Point, s canvas.Style) {
	if m.Err() != nil {
		return
	}
	m.Canvas.Path(points, s)
	if m.done += float64(len(points)); m.done > m.reported+m.total/200 {
		m.reported = m.done
		m.progress(min(0.99, m.done/m.total))
	}
}

func (m *meter) Field(box canvas.Rect, f canvas.Field) { f.Trace(m, box) }

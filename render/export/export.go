// Package export writes a scene to a file. [Plan] checks a request and refuses
// what is past a limit; [Job.Run] does the work, and leaves either the whole
// result or nothing.
package export

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

// Request is what to export.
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
	// Format is one of [Formats], or empty for the extension of Path.
	Format string
	// DXF is the release of a DXF file: 12, 2000, or 0 for 12.
	DXF int
	// To, if set, receives the file, and Path only names it.
	To io.Writer
	// Sheet, if set, is a width and a height in mm: the pieces are those that fit it. Tray
	// cuts its rectangle too.
	Sheet [2]float64
	Tray  bool
	// Loop plays an animation there and back, in its frames.
	Loop bool
	// Trim makes the pieces fill the sheet. Pieces, in place of EdgeMM, is about how many it holds.
	Trim   bool
	Pieces int
	// Each piece shrinks by half of Gap, and grows by half of Kerf, in mm. Apart lays them
	// separately, colour by colour; a kerf implies it.
	Gap, Kerf float64
	Apart     bool
	// Thickness is that of solid pieces in mm, or 0 for 4.
	Thickness float64
}

// Job is an export that has passed its checks.
type Job struct {
	// Paths lists the files that Run writes.
	Paths []string
	// Summary describes the result: its size, and its pieces or frames.
	Summary string
	// Warnings says what the user may not expect of the result, a sentence each.
	Warnings []string

	force bool
	to    io.Writer
	write func(t *task, file int, w io.Writer) error
	cost  func() cost // nil for a job that is never long
	pace  pace
	// painter draws all of the job, so that a costly tiling is built once.
	painter figure.Painter
	// edgeMM is the true length of an edge, if the job has one.
	edgeMM float64
	// needsScratch is set if write uses its task's folder.
	needsScratch bool
	// preview returns a drawing of pieces. It is nil if the scene's own picture serves.
	preview func(t *task) (canvas.Page, error)
}

// task is a job under way.
type task struct {
	context.Context
	progress func(float64)
	// scratch is a folder for the file under way, if the job needs one.
	scratch string
}

// phase returns the part of a task that runs between two fractions of its time.
func (t *task) phase(from, to float64) *task {
	return &task{Context: t.Context, progress: func(done float64) { t.progress(from + (to-from)*done) }}
}

// DefaultSize returns the size in pixels of an export whose scene gives none.
func DefaultSize(animated bool) [2]int {
	if animated {
		return [2]int{800, 500}
	}
	return [2]int{1600, 1000}
}

func (r Request) defaultSize() [2]int {
	if isVideo(r.Format) {
		return [2]int{1280, 800}
	}
	return DefaultSize(r.animated())
}

func (r Request) animated() bool { return IsFilm(r.Format) || r.Frames != 0 }

func (r Request) inPixels() bool { return r.Format == "png" || IsFilm(r.Format) }

func (r Request) wantsPieces() bool {
	return r.EdgeMM != 0 || r.Cut || r.Format == "dxf" || r.Sheet != [2]float64{} || r.Tray ||
		r.wantsLoose() || r.Pieces != 0 || r.Thickness != 0
}

// Plan checks a request. Every error that it returns is the request's fault, and
// names the cause and the mend.
func Plan(r Request) (*Job, error) {
	job, err := plan(r)
	if err != nil {
		return nil, err
	}
	return job, job.checkPaths()
}

func plan(r Request) (*Job, error) {
	format, err := r.format()
	if err != nil {
		return nil, err
	}
	r.Format = format
	if err := r.check(); err != nil {
		return nil, err
	}
	if r.Scene.Size == [2]int{} && !r.Scene.OnPaper() && format != "krinkle" {
		r.Scene.Size = r.defaultSize()
	}
	job := &Job{Paths: []string{r.Path}, force: r.Force, to: r.To}
	if why := r.Scene.StopsShort(); why != "" {
		job.Warnings = append(job.Warnings, why)
	}
	switch {
	case r.animated():
		err = job.planAnimation(r)
	case format == "krinkle":
		job.planScene(r.Scene)
	case format == "json":
		err = job.planJSON(r)
	case r.wantsPieces():
		err = job.planPieces(r)
	default:
		err = job.planFigure(r)
	}
	if err == nil {
		job.warnOfUnusedColors(r)
	}
	return job, err
}

// warnOfUnusedColors speaks only of a file that shows the tiling in its colours.
func (j *Job) warnOfUnusedColors(r Request) {
	shows := r.Scene.View == scene.Tiling || r.Scene.View == scene.Overview
	if !shows || r.Cut || !slices.Contains([]string{"png", "svg", "pdf", "tex"}, r.Format) && !r.animated() {
		return
	}
	if picture, err := j.painter.Planes.Picture(r.Scene, 0); err == nil && picture.UnusedColors() != "" {
		j.Warnings = append(j.Warnings, picture.UnusedColors())
	}
}

// check refuses a scene that is not valid, and settings that do not go together.
func (r Request) check() error {
	if err := r.Scene.Validate(); err != nil {
		return err
	}
	noDrawing := r.animated() || r.Format == "json" || r.Format == "krinkle"
	switch {
	case !r.animated() && (r.Delay != 0 || r.Reverse || r.Loop):
		return errors.New("--delay, --loop and --reverse are for animations: write a film, or a .png with --frames")
	case r.wantsPieces() && noDrawing:
		return errors.New("true size and cutting paths need a drawing or a solid: write .svg, .pdf, .dxf, .png or .stl")
	case r.inPixels() && r.Scene.OnPaper() && checkPixels(r.page(r.Scene)) != nil:
		return checkPixels(r.page(r.Scene))
	case r.DXF != 0 && r.DXF != 12 && r.DXF != 2000:
		return fmt.Errorf("DXF release %d is not written: use 12 or 2000", r.DXF)
	case r.DXF != 0 && r.Format != "dxf":
		return errors.New("--dxf is the release of a DXF file: write a .dxf, or leave it out")
	}
	return nil
}

func (j *Job) planScene(s scene.Scene) {
	j.Summary = "the scene"
	j.write = func(_ *task, _ int, w io.Writer) error {
		_, err := io.WriteString(w, s.File())
		return err
	}
}

// The most vertices in a file that streams, and in one whose edges are first put
// in order in memory.
const (
	maxVertices    = 50_000_000
	maxCutVertices = 10_000_000
)

// checkVertices refuses too many, and names the flags that set their number.
func (r Request) checkVertices(count, limit float64) error {
	if count <= limit {
		return nil
	}
	estimate := fmt.Sprintf("%.1f million", count/1e6)
	if count > 1e10 {
		estimate = fmt.Sprintf("%.1e", count)
	}
	mend := "a smaller --span or --rows"
	switch {
	case r.Pieces != 0:
		mend = "fewer --pieces"
	case r.Sheet != [2]float64{}:
		mend = "a smaller --sheet, or a larger --edge-mm"
	case r.Scene.Disc != 0:
		mend = "a smaller --disc"
	}
	if !r.wantsPieces() {
		mend += ", or a PNG"
	}
	return fmt.Errorf("the export would hold about %s vertices, past the limit of %g million: use %s",
		estimate, limit/1e6, mend)
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

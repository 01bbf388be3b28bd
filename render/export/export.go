// Package export writes a scene to a file. [Plan] checks a request and refuses
// what is past a limit; [Job.Run] does the work, and leaves either the whole
// result or nothing.
package export

import (
	"context"
	"errors"
	"fmt"
	"io"

	"krinkle/engine/advice"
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
	// OutlineMM, if set, replaces the scene's outline. The export must have a true size.
	OutlineMM float64
	// FPS, in place of Delay, is the frames in a second, to three decimal places.
	FPS float64
	// Bleed is how far the picture runs on past each side of its paper, in mm.
	Bleed float64
	// Numbers marks each piece with its number. Pieces that lie apart get a map too.
	Numbers bool
}

// Job is an export that has passed its checks.
type Job struct {
	// Paths lists the files that Run writes.
	Paths []string
	// Summary describes the result: its size, and its pieces or frames.
	Summary string
	// Warnings says what the user may not expect of the result, a sentence each.
	Warnings []string
	// Problems holds the same warnings as values, for a window to word.
	Problems []*advice.Problem

	request resolved
	// files is how many it writes. If numbered is set, that is the noun for one of them.
	files    int
	numbered string
	// mapped is set if a map of the pieces follows those files.
	mapped bool
	force  bool
	to     io.Writer
	write  func(t *task, file int, w io.Writer) error
	cost   func() cost // nil for a job that is never long
	pace   pace
	// painter draws all of the job, so that a costly tiling is built once.
	painter figure.Painter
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

// Plan checks a request. Every error that it returns is the request's fault, and
// names the cause and the mend.
func Plan(r Request) (*Job, error) {
	job, err := plan(context.Background(), r, nil)
	if err != nil {
		return nil, err
	}
	return job, job.aim(r)
}

// plan is [Plan], but looks at no file. If planning itself proves long, it tells announce, unless that is nil.
func plan(ctx context.Context, request Request, announce func(estimate string)) (*Job, error) {
	job := &Job{files: 1, to: request.To}
	foresee := func(seconds float64) {
		if seconds >= long && announce != nil {
			announce("about " + roughly(seconds))
		}
	}
	r, err := resolve(request)
	if err == nil {
		err = r.resolveLengths(ctx, &job.painter, foresee)
	}
	if err != nil {
		return nil, err
	}
	job.request = r
	if why := r.Scene.StopsShort(); why != "" {
		job.warn(advice.New(why))
	}
	job.warn(r.notes...)
	switch r.route {
	case data:
		err = r.format.planData(job, r)
	case stillFigure:
		err = job.planFigure(r)
	case animation:
		err = job.planAnimation(r)
	case streamedPieces:
		err = job.planStreamedPieces(r)
	case heldPieces:
		err = job.planLoose(r)
	}
	if err == nil {
		job.warnOfTiling(r)
	}
	return job, err
}

func (j *Job) warn(problems ...*advice.Problem) {
	for _, p := range problems {
		j.Problems = append(j.Problems, p)
		j.Warnings = append(j.Warnings, p.Error())
	}
}

// warnOfTiling speaks of a scene whose tiling cannot be drawn, or leaves out some of the user's colours.
func (j *Job) warnOfTiling(r resolved) {
	if r.Scene.View != scene.Tiling && r.Scene.View != scene.Overview && !r.format.sceneOnly {
		return
	}
	picture, err := j.painter.Planes.Picture(r.Scene, 0)
	if err != nil {
		problem, ok := errors.AsType[*advice.Problem](err)
		if !ok {
			problem = advice.New(err.Error())
		}
		j.warn(advice.New("the scene's tiling cannot be drawn, as "+problem.Cause, problem.Remedies...))
		return
	}
	showsColors := !r.Cut && !r.format.colorless && !r.format.sceneOnly
	if unused := picture.UnusedColors(); showsColors && unused != "" {
		j.warn(advice.New(unused))
	}
}

func (j *Job) planScene(r resolved) error {
	j.Summary = "the scene"
	j.write = func(_ *task, _ int, w io.Writer) error {
		_, err := io.WriteString(w, r.Scene.File())
		return err
	}
	return nil
}

// The most vertices in a file that streams, and in one whose edges are first put
// in order in memory.
const (
	maxVertices    = 50_000_000
	maxCutVertices = 10_000_000
)

// checkVertices refuses too many, and names the flags that set their number.
func (r resolved) checkVertices(count, limit float64) error {
	if count <= limit {
		return nil
	}
	estimate := fmt.Sprintf("%.1f million", count/1e6)
	if count > 1e10 {
		estimate = fmt.Sprintf("%.1e", count)
	}
	remedies := []advice.Remedy{advice.Lower("span"), advice.Lower("rows")}
	switch {
	case r.Pieces == 1:
		remedies = []advice.Remedy{advice.Say("choose a fraction with a shorter tile")}
	case r.Pieces != 0:
		remedies = []advice.Remedy{advice.Lower("pieces"), advice.Say("choose a fraction with a shorter tile")}
	case r.Sheet != [2]float64{}:
		remedies = []advice.Remedy{advice.Lower("sheet"), advice.Raise("edge-mm")}
	case r.Scene.Disc != 0:
		remedies = []advice.Remedy{advice.Lower("disc")}
	}
	if !r.makesPieces() {
		remedies = append(remedies, advice.Set("format", "png"))
	}
	cause := fmt.Sprintf("the export would hold about %s vertices, past the limit of %g million", estimate, limit/1e6)
	return advice.New(cause, remedies...)
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

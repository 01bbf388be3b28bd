// Package export writes a scene to a file. [Prepare] checks a request, and refuses what is past a limit; [Job.Run]
// does the work, and leaves either the whole result or nothing.
//
// It is exported for Krinkle's own use, and is not meant for other programs, though its released names keep working.
package export

import (
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"sync/atomic"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/writer"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

// Request is what to export.
type Request struct {
	Scene scene.Scene
	Path  string
	Force bool // replace a file that exists
	// EdgeMM, if set, draws the pieces alone at true size, with edges so many mm long.
	EdgeMM float64
	// Cut draws cutting paths, with each edge once, in place of filled outlines.
	Cut bool
	// Frames, and Delay in centiseconds a frame, may be 0 for what suits the animation.
	// A PNG with Frames becomes numbered files. Reverse plays the animation backward.
	Frames, Delay int
	Reverse       bool
	// Format is one of [Formats], or empty for the extension of Path.
	Format string
	// DXF is the release of a DXF file: 12, 2000, or 0 for 12.
	DXF int
	// To, if set, receives the file, and Path only names it.
	To io.Writer
	// Sheet, if set, is the width and height in mm of the material that the pieces must fit. Tray adds a frame round
	// the pieces, as large as the sheet.
	Sheet [2]float64
	Tray  bool
	// Loop plays an animation forward and then backward, within the same number of frames.
	Loop bool
	// Trim fills the sheet, and cuts the outer pieces to its sides. Pieces, in place of EdgeMM, is about how many
	// pieces the sheet should hold.
	Trim   bool
	Pieces int
	// Each piece shrinks by half of Gap, and grows by half of Kerf, the width of a cut, in mm. Apart lays the pieces
	// out separately, colour by colour; a kerf implies Apart.
	Gap, Kerf float64
	Apart     bool
	// Thickness is how thick solid pieces are in mm, or 0 for 4.
	Thickness float64
	// OutlineMM, if set, replaces the scene's outline. The export must have a true size.
	OutlineMM float64
	// FPS, in place of Delay, is the frames in a second, to three decimal places.
	FPS float64
	// Bleed is how far the picture runs on past each side of its paper, in mm.
	Bleed float64
	// Numbers marks each piece with its number. Pieces that lie apart get a map too.
	Numbers bool
	// Settings is what a .krinkle file carries beside its scene. Any other format carries the request's own options.
	Settings scene.Settings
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

	neckMM float64 // the least width of any piece, if that is known
	pixels float64 // how many are painted, in a format of pixels

	request resolved
	// key is the planKey of the request, if a Planner keeps the job.
	key Request
	// numbered is how many numbered files the job writes, of frames or of sheets, or 0 for one file with no number.
	numbered int
	// write writes the file with an index in Paths.
	write func(t writer.Task, file int, w io.Writer) error
	// preview draws the pieces for a preview. It is nil if the scene's own picture serves.
	preview func(t writer.Task) (canvas.Page, error)
	// cost predicts what the job will take. It is nil for a job that is never long.
	cost func() cost
	// extrapolated is the time.Duration of the whole run, going by its progress so far.
	extrapolated atomic.Int64
}

// Prepare checks a request, and returns its job, whose [Job.Estimate] is ready. It gives up as soon as ctx ends.
// Every other error is the request's fault, and names the cause and a remedy.
func Prepare(ctx context.Context, r Request) (*Job, error) { return Command{Start: r}.Prepare(ctx) }

// Plan checks a request, and returns its job.
//
// Deprecated: Use [Prepare], which can be cancelled.
func Plan(r Request) (*Job, error) {
	job, err := plan(context.Background(), r, nil)
	if err != nil {
		return nil, err
	}
	return job, job.setPaths(r)
}

// plan checks a request and decides how to write it, but looks at no file. If planning itself proves long,
// it passes an estimate to announce, unless that is nil.
func plan(ctx context.Context, request Request, announce func(estimate string)) (*Job, error) {
	r, err := resolve(request, new(figure.Painter))
	if err != nil {
		return nil, err
	}
	return r.plan(ctx, announce)
}

func (r resolved) plan(ctx context.Context, announce func(estimate string)) (_ *Job, err error) {
	if r.Pieces != 0 {
		err = r.chooseEdge(ctx, announce)
	}
	if err == nil && r.OutlineMM != 0 {
		err = r.resolveOutline()
	}
	if err != nil {
		return nil, err
	}
	job := &Job{request: r}
	if why := r.Scene.StopsShort(); why != "" {
		job.warn(advice.New(why))
	}
	job.warn(r.adjustments...)
	switch r.route {
	case data:
		err = r.format.planData(job, r)
	case stillFigure:
		err = job.planFigure(r)
	case animation:
		err = job.planAnimation(r)
	case streamedPieces, heldPieces:
		err = job.planPieces(r)
	}
	if err != nil {
		return nil, err
	}
	job.warnOfTiling(r)
	if job.cost != nil {
		job.cost = sync.OnceValue(job.cost)
	}
	return job, nil
}

func (j *Job) warn(problems ...*advice.Problem) {
	for _, p := range problems {
		j.Problems = append(j.Problems, p)
		j.Warnings = append(j.Warnings, p.Error())
	}
}

// warnOfTiling warns if the scene's tiling cannot be drawn, or leaves out some of the user's colours.
func (j *Job) warnOfTiling(r resolved) {
	if r.Scene.View != scene.Tiling && r.Scene.View != scene.Overview && !r.format.sceneOnly {
		return
	}
	picture, err := r.picture()
	if err != nil {
		problem, ok := errors.AsType[*advice.Problem](err)
		if !ok {
			problem = advice.New(err.Error())
		}
		j.warn(advice.New("the scene's tiling cannot be drawn, as "+problem.Cause, problem.Remedies...))
		return
	}
	showsColors := r.showsColors() && !r.format.sceneOnly
	if unused := picture.UnusedColors(); showsColors && unused != "" {
		j.warn(advice.New(unused))
	}
	if merged := picture.MergedArms(); showsColors && merged != nil {
		j.warn(merged)
	}
}

// The limits on the vertices of an export.
const (
	maxVertices     = 50_000_000 // in a file that streams
	maxCutVertices  = 10_000_000 // in cutting paths, which are first put in order in memory
	maxHeldVertices = 1_500_000  // in pieces that are held in memory
)

// checkVertices refuses a count of vertices past a limit, and names the options that would lower it.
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
	case r.hasSheet():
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

// count returns a number with its noun, as in "1 piece" or "2 pieces".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

package export

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"krinkle/engine/advice"
	"krinkle/render/scene"
	"krinkle/render/slow"
)

// Command is an export as it was typed: on a command line, or in the dialog.
type Command struct {
	// Start gives the file, and the scene before any flags.
	Start Request
	// Preset is the preset that the scene came from, if any. It may supply a sheet and a length of edge.
	Preset scene.Preset
	// Flags holds the text of each option that was given, the scene's and the export's alike.
	Flags map[string]string
	// Announce, if set, is told an estimate as soon as the planning itself proves long.
	Announce func(estimate string)
}

// Request applies the flags to the starting request. The result is not yet checked.
func (c Command) Request() (r Request, err error) {
	r = c.Start
	flags := maps.Clone(c.Flags)
	if mm, ok := scene.OutlineMillimetres(flags["outline"]); ok {
		r.OutlineMM = mm
		delete(flags, "outline")
		if mm == 0 {
			r.Scene.Outline = 0
		}
	}
	if r.Scene, err = r.Scene.Apply(flags); err != nil {
		return r, err
	}
	for _, o := range options {
		if text, given := flags[o.Name]; given {
			if err := o.read(&r, text); err != nil {
				return r, fmt.Errorf("%s: %w", o.Name, err)
			}
		}
	}
	// A preset's sheet and edge length apply to formats that hold pieces at true size. In a format of pixels the export
	// stays an ordinary picture, unless --trim or --pieces asks for a puzzle.
	format, _ := r.findFormat()
	if format != nil && (holdsPieces(format) && !format.pixels || r.Trim || r.Pieces != 0) &&
		r.Scene.View == scene.Tiling {
		r.Sheet = cmp.Or(r.Sheet, c.Preset.Sheet)
		if r.Pieces == 0 {
			r.EdgeMM = cmp.Or(r.EdgeMM, c.Preset.EdgeMM)
		}
	}
	if r.OutlineMM != 0 && r.EdgeMM == 0 && r.Pieces == 0 && c.Preset.EdgeMM != 0 && !r.Scene.OnPaper() {
		r.Scene, err = r.Scene.WithOutline(r.OutlineMM, c.Preset.EdgeMM)
		r.OutlineMM = 0
	}
	return r, err
}

// Prepare is [Prepare] for the command's request. The job also warns of each flag that changes nothing.
func (c Command) Prepare(ctx context.Context) (*Job, error) {
	r, err := c.Request()
	if err != nil {
		return nil, err
	}
	var job *Job
	err = slow.UnlessCancelled(ctx, func() (err error) {
		if job, err = plan(ctx, r, c.Announce); err != nil {
			return err
		}
		if err := job.setPaths(r); err != nil {
			return err
		}
		job.warnOfIneffectiveFlags(ctx, c)
		job.Estimate()
		return nil
	})
	if err != nil {
		return nil, err
	}
	return job, nil
}

// without returns the command with some flags left out.
func (c Command) without(names ...string) Command {
	c.Flags = maps.Clone(c.Flags)
	for _, name := range names {
		delete(c.Flags, name)
	}
	return c
}

// warnOfIneffectiveFlags warns of each flag of a command that makes no difference to the job. An export's option has
// its own test for that. A scene's option is tested by writing the export without it, and comparing the results.
func (j *Job) warnOfIneffectiveFlags(ctx context.Context, c Command) {
	r := j.request
	warn := func(name string, remedies ...advice.Remedy) {
		flag := strings.TrimPrefix(advice.Set(name).AsFlag(), "use ")
		what := fmt.Sprintf("this %s of the %s view", r.format.Label, r.Scene.View)
		if r.makesPieces() {
			what = "these pieces"
		}
		j.warn(advice.New(flag+" changes nothing in "+what, append(remedies, advice.Say("leave it out"))...))
	}
	for _, o := range options {
		if _, given := c.Flags[o.Name]; given && o.ineffective != nil && o.ineffective(r) {
			warn(o.Name)
		}
	}
	own := sync.OnceValue(func() *trial { return newTrial(ctx, r.withChosenEdge(r)) })
	for _, o := range scene.Options() {
		_, given := c.Flags[o.Name]
		needsMet := o.Needs.Option == "" || slices.Contains(o.Needs.Values, r.Scene.Value(o.Needs.Option))
		switch {
		case !given || ctx.Err() != nil:
		case o.Name == "size" && r.EdgeMM != 0 && r.Scene.OnPaper():
			warn(o.Name, advice.Set("sheet", c.Flags[o.Name]))
		case o.Name == "size" && r.mayMeanMillimetres():
			cause := fmt.Sprintf("--size %.30s is in pixels, which makes a small page", c.Flags[o.Name])
			j.warn(advice.New(cause, advice.Say("if you meant millimetres, write "+r.Scene.Value("size")+"mm")))
		case o.Name == "paint" && j.warnOfPaint(r):
		case j.matters(ctx, c, o, own):
		case needsMet:
			warn(o.Name)
		default:
			warn(o.Name, o.Needs)
		}
	}
}

// mayMeanMillimetres reports whether a page is given in pixels, and is so small, or so like a sheet of ISO paper, that
// mm may have been meant.
func (r resolved) mayMeanMillimetres() bool {
	const small, longestPaper = 600, 1189
	shorter, longer := float64(slices.Min(r.Scene.Size[:])), float64(slices.Max(r.Scene.Size[:]))
	likePaper := longer <= longestPaper && math.Abs(longer/shorter-math.Sqrt2) < 0.01
	return r.format.paged && r.route == stillFigure && !r.trueSize() && (longer <= small || likePaper)
}

// withChosenEdge returns r with the edge length of chosen, and with no count of pieces to aim for.
func (r resolved) withChosenEdge(chosen resolved) resolved {
	r.EdgeMM, r.Pieces, r.trimmed = chosen.EdgeMM, 0, polylines{}
	return r
}

// matters reports whether a scene's flag needs no warning: either it may change the job, or it only repeats a value
// that the scene would have anyway.
func (j *Job) matters(ctx context.Context, c Command, o scene.Option, own func() *trial) bool {
	const longMorph = 100 // Past this k, a second morph would take seconds and hundreds of megabytes.
	r, rest := j.request, c.without(o.Name)
	if o.Name == "lower" || o.Name == "upper" {
		rest = c.without("lower", "upper") // A template needs both words.
	}
	request, err := rest.Request()
	if err != nil {
		return true
	}
	other, err := resolve(request, r.painter)
	if err != nil {
		return true
	}
	if other.OutlineMM != 0 {
		other.Scene.Outline = r.Scene.Outline
	}
	switch {
	case other.Scene == r.Scene && other.OutlineMM == r.OutlineMM:
		// Either it repeats the default, or another flag has overruled it.
		alone, _ := Command{Start: c.Start, Flags: map[string]string{o.Name: c.Flags[o.Name]}}.Request()
		return alone.Scene == c.Start.Scene || o.Get(alone.Scene) == o.Get(r.Scene) || o.Name == "size"
	case o.Name == "dpi" && other.Scene.Resolution() == r.Scene.Resolution():
		return true
	case r.format.sceneOnly || !j.quick() || r.Scene.Morph != 0 && r.Scene.K > longMorph:
		return true // It cannot be tested, and a false warning would be worse than none.
	}
	return !own().same(newTrial(ctx, other.withChosenEdge(r)))
}

// warnOfPaint names painted classes that the colouring does not have, and reports whether there are any.
func (j *Job) warnOfPaint(r resolved) bool {
	picture, err := r.picture()
	if err != nil {
		return false
	}
	classes := len(picture.Coloring.Colors)
	var missing []string
	for _, class := range slices.Sorted(maps.Keys(r.Scene.Paint.Colors())) {
		if class >= classes {
			missing = append(missing, strconv.Itoa(class))
		}
	}
	if missing != nil {
		cause := fmt.Sprintf("--paint names %s, which this colouring lacks", advice.Either(missing))
		j.warn(advice.New(cause, advice.Say(fmt.Sprintf("use classes from 0 to %d", classes-1))))
	}
	return missing != nil
}

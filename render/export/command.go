package export

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"krinkle/engine/advice"
	"krinkle/render/scene"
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
	// A preset's lengths serve a drawing or a solid. In pixels it stays a picture, unless a puzzle is asked for.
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
	err = unlessCancelled(ctx, func() (err error) {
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

// warnOfIneffectiveFlags warns of each flag of a command that makes no difference to the job. An export's option says
// itself when it has no effect. A scene's option is tested, by drawing without it.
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
	own := comparer{resolved: r}
	for _, o := range scene.Options() {
		_, given := c.Flags[o.Name]
		needsMet := o.Needs.Option == "" || slices.Contains(o.Needs.Values, r.Scene.Value(o.Needs.Option))
		switch {
		case !given || ctx.Err() != nil:
		case o.Name == "size" && r.EdgeMM != 0 && r.Scene.OnPaper():
			warn(o.Name, advice.Set("sheet", c.Flags[o.Name]))
		case o.Name == "paint" && j.warnOfPaint(r):
		case c.matters(o, &own):
		case needsMet:
			warn(o.Name)
		default:
			warn(o.Name, o.Needs)
		}
	}
}

// matters reports whether a scene's flag changes the export, or else harmlessly repeats a value that holds anyway.
func (c Command) matters(o scene.Option, own *comparer) bool {
	rest := c.without(o.Name)
	if o.Name == "lower" || o.Name == "upper" {
		rest = c.without("lower", "upper") // a template needs both words
	}
	request, err := rest.Request()
	if err != nil {
		return true
	}
	other, err := resolve(request, own.painter)
	if err != nil {
		return true
	}
	other.EdgeMM = own.EdgeMM
	if other.OutlineMM != 0 {
		other.Scene.Outline = own.Scene.Outline
	}
	if other.Scene == own.Scene && other.OutlineMM == own.OutlineMM {
		// Either it repeats the default, or another flag has overruled it.
		alone, _ := Command{Start: c.Start, Flags: map[string]string{o.Name: c.Flags[o.Name]}}.Request()
		return alone.Scene == c.Start.Scene || o.Get(alone.Scene) == o.Get(own.Scene) || o.Name == "size"
	}
	if o.Name == "dpi" && other.Scene.Resolution() == own.Scene.Resolution() {
		return true
	}
	return !own.looksLike(other)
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

package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"krinkle/render/export"
	"krinkle/render/scene"
)

func newExport() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export [FILE] [FRACTION] -o OUT",
		Short: "Write a picture, a cutting file, an animation or a scene",
		Long:  "Export needs no display. The format follows OUT's extension: " + strings.Join(export.Formats(), ", ") + ".",
		Example: "  krinkle export 3/8 --size A2 --span 300 -o poster.png\n" +
			"  krinkle export --preset fig-tree -o tree.tex\n" +
			"  krinkle export 1/3 --edge jigsaw --sheet 300x200 --trim --pieces 100 --cut -o puzzle.dxf\n" +
			"  krinkle export 13/34 --view journey --loop -o journey.mp4",
	}
	var start export.Request
	flags := cmd.Flags()
	flags.StringVarP(&start.Path, "output", "o", "", "the file `OUT` to write, or - for standard output")
	flags.StringVar(&start.Format, "format", "", "the format `EXT`, where OUT has no extension to tell it")
	flags.BoolVar(&start.Force, "force", false, "replace OUT if it exists")
	complete(cmd, "format", export.Formats())
	var own []scene.Option
	for _, o := range export.Options() {
		own = append(own, o.Option)
	}
	given := addSceneFlags(cmd, own...)
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		if start.Scene, err = given.start(scene.Default(), args); err != nil {
			return err
		}
		if err := chooseOutput(cmd, &start); err != nil {
			return err
		}
		preset, _ := scene.PresetNamed(given.preset.text)
		return runExport(cmd, export.Command{Start: start, Preset: preset, Flags: given.values()})
	}
	return cmd
}

func chooseOutput(cmd *cobra.Command, r *export.Request) error {
	format := export.FormatNamed(r.Format)
	switch {
	case r.Path == "":
		return errors.New("no file to write: add -o and a name, such as -o tiling.png")
	case r.Path != "-":
		r.Path = expandHome(r.Path)
	case r.Format == "":
		return errors.New("standard output has no extension to tell the format: add one, as in --format svg")
	case format != nil && format.Binary && isTerminal(cmd.OutOrStdout()):
		return fmt.Errorf("a %s file would garble the terminal: send it to a file or a pipe", r.Format)
	default:
		r.Path, r.To = "standard output", cmd.OutOrStdout()
	}
	return nil
}

func runExport(cmd *cobra.Command, typed export.Command) error {
	r := typed.Start
	var planned atomic.Pointer[export.Job]
	var foreseen atomic.Pointer[string]
	foreseen.Store(new(""))
	typed.Announce = func(estimate string) { foreseen.Store(&estimate) }
	stop := announce(cmd, func() string {
		if job := planned.Load(); job != nil {
			return job.Estimate()
		}
		return *foreseen.Load()
	})
	job, err := typed.Prepare(cmd.Context())
	if err != nil && !errors.Is(err, context.Canceled) {
		stop()
		return err
	}
	if err == nil {
		planned.Store(job)
		progress, finish := newProgress(cmd.ErrOrStderr())
		err = job.Run(cmd.Context(), progress)
		finish()
	}
	stop()
	if errors.Is(err, context.Canceled) && r.To != nil {
		err = errors.New("interrupted: the output is not whole")
	} else if errors.Is(err, context.Canceled) {
		err = errors.New("interrupted: nothing was written")
	}
	if err != nil {
		return failed(err)
	}
	for _, warning := range job.Warnings {
		warn(cmd, warning)
	}
	written, last := job.Paths[0], len(job.Paths)-1
	mapped := r.Numbers && last > 0 // the map follows the sheets
	if mapped {
		last--
	}
	if last > 0 {
		written += " to " + job.Paths[last]
	}
	if mapped {
		written += " and " + job.Paths[last+1]
	}
	report := fmt.Sprintf("Wrote %s: %s", written, job.Summary)
	if r.To != nil {
		remark(cmd, report)
		return nil
	}
	return write(cmd, report+"\n")
}

// remark writes a line on standard error. A failure there is no reason to stop.
func remark(cmd *cobra.Command, line string) { _, _ = fmt.Fprintln(cmd.ErrOrStderr(), line) }

func warn(cmd *cobra.Command, text string) { remark(cmd, "krinkle: warning: "+text) }

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// newProgress shows a bar on a terminal, once the work has taken a moment.
func newProgress(w io.Writer) (progress func(float64), finish func()) {
	if !isTerminal(w) {
		return func(float64) {}, func() {}
	}
	const steps = 1000
	start := time.Now()
	bar := progressbar.NewOptions(steps, progressbar.OptionSetWriter(w), progressbar.OptionSetDescription("Exporting"),
		progressbar.OptionThrottle(80*time.Millisecond), progressbar.OptionClearOnFinish())
	// A bar that cannot be drawn is no reason to stop.
	return func(done float64) {
		if time.Since(start) > 300*time.Millisecond {
			_ = bar.Set(int(done * steps))
		}
	}, func() { _ = bar.Clear() }
}

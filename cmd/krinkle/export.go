package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"krinkle/render/export"
	"krinkle/render/scene"
)

func newExport() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export [FRACTION | FILE] -o OUT",
		Short: "Write a picture, a cutting file, an animation or a scene",
		Long:  "Export needs no display. The format follows OUT's extension: " + strings.Join(export.Formats(), ", ") + ".",
		Example: "  krinkle export 3/8 --size 4096x4096 --span 300 -o poster.png\n" +
			"  krinkle export --preset fig-tree -o tree.tex\n" +
			"  krinkle export 2/5 --rows 3 --edge-mm 12 --cut -o puzzle.dxf\n" +
			"  krinkle export 3/8 --view splice -o splice.gif",
	}
	var r export.Request
	edge, frames, delay := &textFlag{argument: "L"}, &textFlag{argument: "N"}, &textFlag{argument: "CS"}
	flags := cmd.Flags()
	flags.StringVarP(&r.Path, "output", "o", "", "the file `OUT` to write")
	flags.BoolVar(&r.Force, "force", false, "replace OUT if it exists")
	flags.Var(edge, "edge-mm", "whole pieces at true size, with edges this many mm long")
	flags.BoolVar(&r.Cut, "cut", false, "each edge once, as red hairlines with no fills")
	flags.Var(frames, "frames", "frames of an animation; with .png, numbered files")
	flags.Var(delay, "delay", "centiseconds a frame, at least 2 (default 5)")
	flags.BoolVar(&r.Reverse, "reverse", false, "play the animation backward")
	read := sceneFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		if r.Scene, err = read(scene.Default(), args); err != nil {
			return err
		}
		if r.Path == "" {
			return errors.New("no file to write: add -o and a name, such as -o tiling.png")
		}
		if err := cmp.Or(positive(cmd, "edge-mm", &r.EdgeMM), positive(cmd, "frames", &r.Frames), positive(cmd, "delay", &r.Delay)); err != nil {
			return err
		}
		job, err := export.Plan(r)
		if err != nil {
			return err
		}
		progress, finish := newProgress(cmd.ErrOrStderr())
		err = job.Run(cmd.Context(), progress)
		if finish(); errors.Is(err, context.Canceled) {
			return failed(errors.New("interrupted: nothing was written"))
		} else if err != nil {
			return failed(err)
		}
		written := job.Paths[0]
		if n := len(job.Paths); n > 1 {
			written += " to " + job.Paths[n-1]
		}
		return write(cmd, fmt.Sprintf("Wrote %s: %s\n", written, job.Summary))
	}
	return cmd
}

// positive reads a flag, if it was set, that must be greater than 0.
func positive[T int | float64](cmd *cobra.Command, name string, to *T) (err error) {
	flag := cmd.Flags().Lookup(name)
	if !flag.Changed {
		return nil
	}
	if *to, err = scene.ParseNumber[T](flag.Value.String()); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	} else if *to <= 0 {
		return fmt.Errorf("%s = %v is out of range: use a number greater than 0", name, *to)
	}
	return nil
}

// newProgress shows a bar on a terminal, once the work has taken a moment.
func newProgress(w io.Writer) (progress func(float64), finish func()) {
	file, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) {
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

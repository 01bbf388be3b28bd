package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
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
	var r export.Request
	flags := cmd.Flags()
	flags.StringVarP(&r.Path, "output", "o", "", "the file `OUT` to write, or - for standard output")
	flags.StringVar(&r.Format, "format", "", "the format `EXT`, where OUT has no extension to tell it")
	flags.BoolVar(&r.Force, "force", false, "replace OUT if it exists")
	flags.Var(&textFlag{argument: "L"}, "edge-mm", "whole pieces at true size, with edges this many mm long")
	flags.BoolVar(&r.Cut, "cut", false, "each edge once, in a safe order, as red hairlines with no fills")
	flags.Var(&textFlag{argument: "WxH"}, "sheet", "with --edge-mm, the whole pieces that fit a sheet of W × H mm")
	flags.BoolVar(&r.Tray, "tray", false, "cut the sheet's rectangle too, as a tray round the pieces")
	flags.BoolVar(&r.Trim, "trim", false, "with --sheet, fill its whole rectangle, with straight borders")
	flags.Var(&textFlag{argument: "N"}, "pieces", "with --sheet, choose the edges' length for about N pieces")
	flags.Var(&textFlag{argument: "MM"}, "gap", "shrink each piece by half of this all round")
	flags.BoolVar(&r.Apart, "apart", false, "lay the pieces separately, colour by colour, on numbered sheets")
	flags.Var(&textFlag{argument: "MM"}, "kerf", "grow each piece by half of the cut's width; implies --apart")
	flags.Var(&textFlag{argument: "MM"}, "thickness", "that of solid pieces (default 4)")
	flags.Var(&textFlag{argument: "RELEASE"}, "dxf", "the DXF release: 12 (default), or 2000 for OpenSCAD and for units")
	flags.Var(&textFlag{argument: "N"}, "frames", "frames of an animation; with .png, numbered files")
	flags.Var(&textFlag{argument: "CS"}, "delay", "centiseconds a frame, at least 2 (default 5, or 4 in a video)")
	flags.BoolVar(&r.Reverse, "reverse", false, "play the animation backward")
	flags.BoolVar(&r.Loop, "loop", false, "play the animation there and back")
	complete(cmd, "format", export.Formats())
	complete(cmd, "dxf", []string{"12", "2000"})
	read := sceneFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		r.Scene, err = read(scene.Default(), args)
		if err != nil {
			return err
		}
		err = cmp.Or(
			chooseOutput(cmd, &r),
			positive(cmd, "edge-mm", scene.ParseMillimetres, &r.EdgeMM),
			positive(cmd, "pieces", scene.ParseNumber[int], &r.Pieces),
			chooseSheet(cmd, &r),
			length(cmd, "gap", &r.Gap),
			length(cmd, "kerf", &r.Kerf),
			positive(cmd, "thickness", scene.ParseMillimetres, &r.Thickness),
			positive(cmd, "dxf", parseRelease, &r.DXF),
			positive(cmd, "frames", scene.ParseNumber[int], &r.Frames),
			positive(cmd, "delay", scene.ParseNumber[int], &r.Delay),
		)
		if err != nil {
			return err
		}
		return runExport(cmd, r)
	}
	return cmd
}

// parseRelease reads 12 or R12.
func parseRelease(text string) (int, error) {
	return scene.ParseNumber[int](strings.TrimLeft(text, "Rr"))
}

// chooseSheet reads the sheet. A preset's own serves for a drawing, where the flags give none.
func chooseSheet(cmd *cobra.Command, r *export.Request) (err error) {
	if flag := cmd.Flags().Lookup("sheet"); flag.Changed {
		if r.Sheet, err = scene.ParseSheet(flag.Value.String()); err != nil {
			return fmt.Errorf("sheet: %w", err)
		}
	}
	preset, _ := scene.PresetNamed(cmd.Flags().Lookup("preset").Value.String())
	format := strings.TrimPrefix(strings.ToLower(cmp.Or(r.Format, filepath.Ext(r.Path))), ".")
	made := slices.Contains([]string{"svg", "pdf", "tex", "dxf", "stl", "3mf"}, format) || r.Trim || r.Pieces != 0
	if !made || r.Scene.View != scene.Tiling {
		return nil
	}
	r.Sheet = cmp.Or(r.Sheet, preset.Sheet)
	if r.Pieces == 0 {
		r.EdgeMM = cmp.Or(r.EdgeMM, preset.EdgeMM)
	}
	return nil
}

func chooseOutput(cmd *cobra.Command, r *export.Request) error {
	format := strings.ToLower(strings.TrimPrefix(r.Format, "."))
	binary := slices.Contains([]string{"png", "pdf", "stl", "3mf"}, format) || export.IsFilm(format)
	switch {
	case r.Path == "":
		return errors.New("no file to write: add -o and a name, such as -o tiling.png")
	case r.Path != "-":
		r.Path = expandHome(r.Path)
	case r.Format == "":
		return errors.New("standard output has no extension to tell the format: add one, as in --format svg")
	case binary && isTerminal(cmd.OutOrStdout()):
		return fmt.Errorf("a %s file would garble the terminal: send it to a file or a pipe", r.Format)
	default:
		r.Path, r.To = "standard output", cmd.OutOrStdout()
	}
	return nil
}

func runExport(cmd *cobra.Command, r export.Request) error {
	var planned atomic.Pointer[export.Job]
	stop := announce(cmd, func() string {
		if job := planned.Load(); job != nil {
			return job.Estimate()
		}
		return ""
	})
	job, err := export.Prepare(cmd.Context(), r)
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
		remark(cmd, "krinkle: warning: "+warning)
	}
	written := job.Paths[0]
	if n := len(job.Paths); n > 1 {
		written += " to " + job.Paths[n-1]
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

// positive reads a flag, if it was set, that must be greater than 0.
func positive[T int | float64](cmd *cobra.Command, name string, parse func(string) (T, error), to *T) error {
	flag := cmd.Flags().Lookup(name)
	if !flag.Changed {
		return nil
	}
	value, err := parse(flag.Value.String())
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	if value <= 0 {
		return fmt.Errorf("%s = %v is out of range: use a number greater than 0", name, value)
	}
	*to = value
	return nil
}

// length reads a flag in mm, if it was set, that may be 0.
func length(cmd *cobra.Command, name string, to *float64) (err error) {
	if flag := cmd.Flags().Lookup(name); flag.Changed {
		if *to, err = scene.ParseMillimetres(flag.Value.String()); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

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

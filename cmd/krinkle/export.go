package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"

	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui"
	"krinkle/ui/flags"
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
	given := addSceneFlags(cmd, flags.Export()...)
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		start := export.Request{Path: given.values["output"], Format: given.values["format"], Force: given.on("force")}
		given.readsSettings = given.on("saved-settings")
		if start.Scene, err = given.start(scene.Default(), args); err != nil {
			return err
		}
		preset, _ := scene.PresetNamed(given.values["preset"])
		typed := export.Command{Start: start, Preset: preset, Flags: given.values}
		if given.readsSettings {
			if typed, err = withSavedSettings(cmd, typed, given.file); err != nil {
				return err
			}
		}
		if err := chooseOutput(cmd, &typed.Start); err != nil {
			return err
		}
		return runExport(cmd, typed)
	}
	return cmd
}

func withSavedSettings(cmd *cobra.Command, typed export.Command, file ui.File) (export.Command, error) {
	if file.Format == "" {
		return typed, errors.New("--saved-settings needs a file to take them from: name one, such as poster.pdf")
	}
	if file.Document.Export == "" {
		warn(cmd, "--saved-settings changes nothing, as the file holds no export settings")
	}
	return typed.WithSettings(file.Document.Export)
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
	toStdout := typed.Start.To != nil
	var planned atomic.Pointer[export.Job]
	var earlyEstimate atomic.Pointer[string]
	earlyEstimate.Store(new(""))
	typed.Announce = func(estimate string) { earlyEstimate.Store(&estimate) }
	stop := announce(cmd, func() string {
		if job := planned.Load(); job != nil {
			return job.Estimate()
		}
		return *earlyEstimate.Load()
	})
	job, err := typed.Prepare(cmd.Context())
	if err == nil {
		planned.Store(job)
		progress, finish := newProgress(cmd.ErrOrStderr())
		err = job.Run(cmd.Context(), progress)
		finish()
	}
	stop()
	switch {
	case errors.Is(err, context.Canceled) && toStdout:
		return failed(errors.New("interrupted: the output is not whole"))
	case errors.Is(err, context.Canceled):
		return failed(errors.New("interrupted: nothing was written"))
	case job == nil:
		return err // the input was refused
	case err != nil:
		return failed(err)
	}
	for _, warning := range job.Warnings {
		warn(cmd, warning)
	}
	report := fmt.Sprintf("Wrote %s: %s", describePaths(job.Paths), job.Summary)
	if toStdout {
		printStderr(cmd, report)
		return nil
	}
	return write(cmd, report+"\n")
}

// describePaths names the files that were written: a single file, or a numbered range and perhaps the pieces' map.
func describePaths(paths []string) string {
	switch last := len(paths) - 1; {
	case last == 0:
		return paths[0]
	case strings.HasSuffix(paths[last], "-map"+filepath.Ext(paths[last])):
		return describePaths(paths[:last]) + " and " + paths[last]
	default:
		return paths[0] + " to " + paths[last]
	}
}

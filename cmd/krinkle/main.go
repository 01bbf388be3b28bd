// Krinkle explores Modulo Krinkle tilings and their Farey structure, in a window
// or from the command line.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"krinkle/render/scene"
	"krinkle/ui"
	"krinkle/ui/flags"
)

// version is set by the Makefile.
var version string

// memoryLimit makes the collector work harder before the program's size nears the 1 GB that it promises.
const memoryLimit = 750 << 20

func main() {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(memoryLimit)
	}
	ctx := catchSignals()
	exit(ctx, run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

// failure marks an error that is not the input's fault, and so gives exit status 1.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

func failed(err error) error {
	if err == nil {
		return nil
	}
	return failure{err}
}

// run returns the exit status: 0, 2 for bad input, [brokenPipe], or 1 for other failures.
func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	root := newRoot()
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	cmd, _, _ := root.Find(args) // Execute reports any error
	err := flags.CheckDashes(cmd.Flags(), args)
	if err == nil {
		err = root.ExecuteContext(ctx)
	}
	if err == nil {
		return 0
	}
	if errors.Is(err, syscall.EPIPE) {
		return brokenPipe
	}
	_, _ = fmt.Fprintln(stderr, "krinkle:", strings.Join(strings.Fields(err.Error()), " "))
	if errors.As(err, new(failure)) {
		return 1
	}
	return 2
}

var negativeFraction = regexp.MustCompile(`in (-\d+/\d+)$`)

func newRoot() *cobra.Command {
	cobra.MousetrapHelpText = "" // Otherwise a double click on Windows would only print help.
	root := &cobra.Command{
		Use:   "krinkle [FILE] [FRACTION]",
		Short: "Explore Modulo Krinkle tilings and their Farey structure",
		Long: "Krinkle opens a window on the Stern–Brocot tree of prototiles, the splice of two\n" +
			"parents into their child, and the child's endless tiling. Press ? there for the keys.",
		Example: "  krinkle\n" +
			"  krinkle 5/13 -t 4 --offset\n" +
			"  krinkle --preset imura-3-7-22\n" +
			"  krinkle export 3/8 --rows 6 -o patch.svg",
		Version: buildVersion(), SilenceErrors: true, SilenceUsage: true,
		Args: cobra.ArbitraryArgs, SuggestionsMinimumDistance: 2,
	}
	given := addSceneFlags(root, flags.Window()...)
	given.readsSettings = true
	root.RunE = func(cmd *cobra.Command, args []string) error {
		s, err := given.read(ui.Start(), args)
		noTerminal := given.on("from-icon") || fromIcon()
		if err != nil && !noTerminal {
			return err
		}
		options := ui.Options{NoMotion: given.on("no-motion"), Present: given.on("present")}
		options.File, options.Preset = given.file, given.values["preset"]
		if err != nil {
			s, options.Complaint = ui.Start(), err
			options.File, options.Preset = ui.File{}, ""
		}
		wholeScene := options.File.Format != "" || options.Preset != "" || slices.ContainsFunc(args, scene.IsLink)
		options.KeepTheme, options.KeepDeal = wholeScene || given.has("theme"), wholeScene || given.has("deal")
		options.Out = cmd.OutOrStdout()
		err = ui.Run(cmd.Context(), s, options)
		if errors.Is(err, ui.ErrShaders) {
			warn(cmd, err.Error()+": drawing with the CPU instead")
			err = startAgainOnCPU(cmd)
		}
		if err != nil && noTerminal {
			_ = ui.Alert(err) // If the dialog fails, the error still goes to standard error.
		}
		return failed(err)
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		if match := negativeFraction.FindStringSubmatch(err.Error()); match != nil {
			_, _, err = scene.ParseFraction(match[1])
			return err
		}
		if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
			return fmt.Errorf("%s: %w", invalid.GetFlag().Name, invalid.Unwrap())
		}
		return fmt.Errorf("%w: see `%s --help`", err, cmd.CommandPath())
	})
	root.AddCommand(newExport(), newInfo(), newSplice(), newSearch(), newVerify(), newPresets(), newLicenses())
	root.SetUsageTemplate(strings.Replace(root.UsageTemplate(), ".LocalFlags.FlagUsages", "groupedFlags .", 1))
	return root
}

// fromIcon reports whether Windows's Explorer or macOS's launcher started the program.
// On Linux the desktop entry says so with a flag.
func fromIcon() bool {
	return mousetrap.StartedByExplorer() || runtime.GOOS == "darwin" && os.Getppid() == 1
}

// startAgainOnCPU runs this command line in a new process, since Ebitengine opens
// a window only once.
func startAgainOnCPU(cmd *cobra.Command) error {
	program, err := os.Executable()
	if err != nil {
		return err
	}
	again := exec.Command(program, os.Args[1:]...)
	again.Env = append(os.Environ(), "KRINKLE_RENDERER=cpu")
	again.Stdout, again.Stderr = cmd.OutOrStdout(), cmd.ErrOrStderr()
	if err := again.Start(); err != nil {
		return err
	}
	context.AfterFunc(cmd.Context(), func() { _ = again.Process.Signal(syscall.SIGTERM) })
	return again.Wait()
}

func buildVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		return strings.Trim(info.Main.Version, "()")
	}
	return version
}

func newPresets() *cobra.Command {
	return &cobra.Command{
		Use: "presets", Short: "List the named scenes", Args: noArguments,
		Example: "  krinkle presets\n  krinkle export --preset fig-splice -o splice.pdf",
		RunE: func(cmd *cobra.Command, _ []string) error {
			var b strings.Builder
			for _, p := range scene.Presets() {
				fmt.Fprintf(&b, "%-16s %s\n", p.Name, p.Title)
			}
			return write(cmd, b.String())
		},
	}
}

package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/flags"
)

// read makes a valid scene. It starts from a file, a link, a preset or s, and then applies a fraction and the
// flags.
func (f *optionFlags) read(s scene.Scene, args []string) (scene.Scene, error) {
	s, err := f.start(s, args)
	if err != nil {
		return s, err
	}
	if s, err = s.Apply(f.values); err != nil {
		return s, err
	}
	if f.has("edge-height") && !s.Shaped() {
		warn(f.cmd, "--edge-height changes nothing, as the edges are straight: use --edge jigsaw")
	}
	return s, s.Validate()
}

// readPrototile reads the scene for a command that needs a fraction or a preset.
func (f *optionFlags) readPrototile(args []string) (scene.Scene, error) {
	if len(args) == 0 && !f.has("preset") {
		return scene.Scene{}, fmt.Errorf("no fraction given: add one, as in `%s 3/8`", f.cmd.CommandPath())
	}
	return f.read(scene.Default(), args)
}

// start returns the scene to which the flags are then applied. It comes from a file, a link or a preset, or else is s.
// If the arguments give a fraction, that fraction is selected.
func (f *optionFlags) start(s scene.Scene, args []string) (_ scene.Scene, err error) {
	if f.has("preset") {
		if s, err = s.WithPreset(f.values["preset"]); err != nil {
			return s, err
		}
	}
	if len(args) == 0 {
		return s, nil
	}
	if s, err = f.fromArguments(s, args); err != nil {
		return s, cmp.Or(f.unquoted(args), err)
	}
	return s, nil
}

// unquoted returns the advice to quote a flag's value, if the shell has split the value at its spaces.
func (f *optionFlags) unquoted(args []string) error {
	start := export.Request{Scene: scene.Default()}
	for _, o := range append(flags.Export(), scene.Options()...) {
		isSetting := o.Group != "" // The other flags, such as --output, take any text.
		for first := 0; first < len(args) && f.has(o.Name) && isSetting; first++ {
			for last := len(args); last > first; last-- {
				whole := f.values[o.Name] + " " + strings.Join(args[first:last], " ")
				r, err := export.Command{Start: start, Flags: map[string]string{o.Name: whole}}.Request()
				if err == nil && r.Scene.Validate() == nil {
					return fmt.Errorf("a value with spaces needs quotes: write --%s %q", o.Name, whole)
				}
			}
		}
	}
	return nil
}

// fromArguments reads the arguments as a file, a fraction, or both in either order. A single argument may also be a
// link, unless a file has that name. The shell may have split the fraction at its spaces.
func (f *optionFlags) fromArguments(s scene.Scene, args []string) (scene.Scene, error) {
	if _, err := os.Stat(args[0]); err != nil && len(args) == 1 && scene.IsLink(args[0]) {
		return scene.FromLink(args[0])
	}
	selected, err := f.selectText(s, strings.Join(args, " "))
	if !errors.Is(err, scene.ErrNotFraction) {
		return selected, err
	}
	if near := f.cmd.SuggestionsFor(args[0]); len(near) > 0 && len(args[0]) > 2 && filepath.Ext(args[0]) == "" {
		return s, fmt.Errorf("%q is no command, fraction or file: did you mean %q?", args[0], near[0])
	}
	if len(args) == 1 {
		return f.fromFile(args[0])
	}
	last := len(args) - 1
	name, fraction := args[0], strings.Join(args[1:], " ")
	if !hasFractionForm(fraction) {
		name, fraction = args[last], strings.Join(args[:last], " ")
	}
	if !hasFractionForm(fraction) || hasFractionForm(name) || !isFile(name) {
		return s, fmt.Errorf("%q is more than one fraction and one scene file: an output needs -o, "+
			"and a switch is turned off as in --offset=false", strings.Join(args, " "))
	}
	s, err = f.fromFile(name)
	if err != nil {
		return s, err
	}
	return f.selectText(s, fraction)
}

// selectText selects a typed fraction, and warns if a decimal number may have been meant.
func (f *optionFlags) selectText(s scene.Scene, text string) (scene.Scene, error) {
	s, err := s.SelectText(text)
	if doubt := scene.FractionDoubt(text); err == nil && doubt != "" {
		warn(f.cmd, doubt)
	}
	return s, err
}

func hasFractionForm(text string) bool {
	_, _, err := scene.ParseFraction(text)
	return !errors.Is(err, scene.ErrNotFraction)
}

// isFile reports whether a word is meant as a file: it exists, has an extension, or stands for standard input.
func isFile(name string) bool {
	if name == standardInput {
		return true
	}
	_, err := os.Stat(expandHome(name))
	return err == nil || errors.Is(err, fs.ErrPermission) || strings.ContainsFunc(filepath.Ext(name), unicode.IsLetter)
}

// fromFile returns the scene of a file, and keeps what else the file says in f.file.
func (f *optionFlags) fromFile(name string) (none scene.Scene, err error) {
	if !isFile(name) {
		_, _, err := scene.ParseFraction(name)
		return none, err
	}
	file, err := f.open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return none, fmt.Errorf("the file %q does not exist: check its name, or give a fraction such as 3/8; "+
			"an output needs -o", name)
	}
	if err != nil {
		return none, err
	}
	defer func() { _ = file.Close() }()
	if f.has("preset") {
		return none, errors.New("a file and --preset are both whole scenes: give one of them")
	}
	if name == standardInput {
		name = "standard input"
	} else {
		f.file.Name = expandHome(name)
	}
	if f.readsSettings {
		f.file.Document, f.file.Format, err = scene.ReadDocument(file)
	} else {
		f.file.Document.Scene, err = scene.Read(file)
	}
	if err != nil {
		return none, fmt.Errorf("%s: %w", name, err)
	}
	return f.file.Document.Scene, nil
}

// standardInput is the name of the file that is piped to the program.
const standardInput = "-"

// open opens a file to read. A pipe may stall, so reading stops when the command is interrupted.
func (f *optionFlags) open(name string) (io.ReadCloser, error) {
	if name != standardInput {
		return os.Open(expandHome(name))
	}
	in := f.cmd.InOrStdin()
	if file, isFile := in.(*os.File); isFile && isTerminal(file) {
		return nil, errors.New("- stands for standard input, which is the terminal: pipe a file in, or give its name")
	}
	reader, writer := io.Pipe()
	context.AfterFunc(f.cmd.Context(), func() { writer.CloseWithError(errors.New("interrupted")) })
	go func() {
		_, err := io.Copy(writer, in)
		writer.CloseWithError(err)
	}()
	return reader, nil
}

// expandHome replaces a leading "~/" with the home folder, which a shell does not do after "=", in quotes, or on
// Windows. If a folder named ~ really exists, the path is left as it is.
func expandHome(path string) string {
	if len(path) < 2 || path[0] != '~' || !os.IsPathSeparator(path[1]) {
		return path
	}
	home, errHome := os.UserHomeDir()
	_, errLiteral := os.Stat("~")
	if errHome != nil || errLiteral == nil {
		return path
	}
	return filepath.Join(home, path[2:])
}

func noArguments(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		return fmt.Errorf("%s takes no arguments: leave out %q", cmd.Name(), args[0])
	}
	return nil
}

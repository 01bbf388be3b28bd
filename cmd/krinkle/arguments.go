package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"krinkle/render/export"
	"krinkle/render/scene"
)

// read makes a valid scene. It starts from a file, a link, a preset or s, and then applies a fraction and the
// flags.
func (f *optionFlags) read(s scene.Scene, args []string) (scene.Scene, error) {
	s, err := f.start(s, args)
	if err != nil {
		return s, err
	}
	values := f.values()
	if s, err = s.Apply(values); err != nil {
		return s, err
	}
	if _, given := values["edge-height"]; given && !s.Shaped() {
		warn(f.cmd, "--edge-height changes nothing, as the edges are straight: use --edge jigsaw")
	}
	return s, s.Validate()
}

// readPrototile reads the scene for a command that needs a fraction or a preset.
func (f *optionFlags) readPrototile(args []string) (scene.Scene, error) {
	if len(args) == 0 && !f.cmd.Flags().Changed("preset") {
		return scene.Scene{}, fmt.Errorf("no fraction given: add one, as in `%s 3/8`", f.cmd.CommandPath())
	}
	return f.read(scene.Default(), args)
}

// start returns the scene before the flags: a file's, a link's, a preset's or s, with any fraction selected.
func (f *optionFlags) start(s scene.Scene, args []string) (_ scene.Scene, err error) {
	if f.cmd.Flags().Changed("preset") {
		if s, err = s.WithPreset(f.preset.text); err != nil {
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
	for _, flag := range f.flags {
		for first := 0; first < len(args) && flag.Changed; first++ {
			for last := len(args); last > first; last-- {
				whole := flag.Value.String() + " " + strings.Join(args[first:last], " ")
				r, err := export.Command{Start: start, Flags: map[string]string{flag.Name: whole}}.Request()
				if err == nil && r.Scene.Validate() == nil {
					return fmt.Errorf("a value with spaces needs quotes: write --%s %q", flag.Name, whole)
				}
			}
		}
	}
	return nil
}

// fromArguments reads a file, a fraction, or both in either order; or a link, unless a
// file has that name. The shell may have split the fraction at its spaces.
func (f *optionFlags) fromArguments(s scene.Scene, args []string) (scene.Scene, error) {
	if _, err := os.Stat(args[0]); err != nil && len(args) == 1 && scene.IsLink(args[0]) {
		return scene.FromLink(args[0])
	}
	selected, err := s.SelectText(strings.Join(args, " "))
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
	return s.SelectText(fraction)
}

func hasFractionForm(text string) bool {
	_, _, err := scene.ParseFraction(text)
	return !errors.Is(err, scene.ErrNotFraction)
}

// isFile reports whether a word is meant as a file: it exists, or has an extension.
func isFile(name string) bool {
	_, err := os.Stat(expandHome(name))
	return err == nil || errors.Is(err, fs.ErrPermission) || strings.ContainsFunc(filepath.Ext(name), unicode.IsLetter)
}

// fromFile returns the scene of a file, and keeps what else the file says in f.file.
func (f *optionFlags) fromFile(name string) (none scene.Scene, err error) {
	if !isFile(name) {
		_, _, err := scene.ParseFraction(name)
		return none, err
	}
	file, err := os.Open(expandHome(name))
	if errors.Is(err, fs.ErrNotExist) {
		return none, fmt.Errorf("the file %q does not exist: check its name, or give a fraction such as 3/8; "+
			"an output needs -o", name)
	}
	if err != nil {
		return none, err
	}
	defer func() { _ = file.Close() }()
	if f.cmd.Flags().Changed("preset") {
		return none, errors.New("a file and --preset are both whole scenes: give one of them")
	}
	f.file.Name = expandHome(name)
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

// expandHome replaces a leading "~/" with the home folder, which a shell does not do after "=", in quotes, or on
// Windows. A folder that is really named ~ comes first.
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

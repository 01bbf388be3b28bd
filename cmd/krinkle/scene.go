package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"krinkle/render/scene"
)

// textFlag keeps a flag as typed, for the scene's own readers.
type textFlag struct{ text, argument string }

func (f *textFlag) String() string        { return f.text }
func (f *textFlag) Type() string          { return f.argument }
func (f *textFlag) Set(text string) error { f.text = text; return nil }

// optionFlags adds the scene's options that keep accepts as flags, and returns
// the function that gives those which were set.
func optionFlags(cmd *cobra.Command, keep func(name string) bool) func() map[string]string {
	cmd.Flags().SortFlags = false
	var flags []*pflag.Flag
	for _, o := range scene.Options() {
		if !keep(o.Name) {
			continue
		}
		if o.Argument == "" {
			cmd.Flags().Bool(o.Name, false, o.Help)
		} else {
			cmd.Flags().VarP(&textFlag{argument: o.Argument}, o.Name, o.Short, o.Help)
			complete(cmd, o.Name, o.Choices)
		}
		flags = append(flags, cmd.Flags().Lookup(o.Name))
	}
	return func() map[string]string {
		values := map[string]string{}
		for _, f := range flags {
			if f.Changed {
				values[f.Name] = f.Value.String()
			}
		}
		return values
	}
}

func complete(cmd *cobra.Command, flag string, choices []string) {
	// This fails only for a flag that is missing or registered twice.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

// sceneFlags adds every scene flag, and returns the function that makes a valid
// scene: from a file, a preset or the start, then a fraction, then the flags.
func sceneFlags(cmd *cobra.Command) func(start scene.Scene, args []string) (scene.Scene, error) {
	values := optionFlags(cmd, func(string) bool { return true })
	preset := &textFlag{argument: "NAME"}
	cmd.Flags().Var(preset, "preset", "start from a named scene; see \"krinkle presets\"")
	var names []string
	for _, p := range scene.Presets() {
		names = append(names, p.Name)
	}
	complete(cmd, "preset", names)

	return func(s scene.Scene, args []string) (_ scene.Scene, err error) {
		if cmd.Flags().Changed("preset") {
			if s, err = s.WithPreset(preset.text); err != nil {
				return s, err
			}
		}
		if len(args) > 0 {
			if s, err = fromArguments(cmd, s, args); err != nil {
				return s, err
			}
		}
		if s, err = s.Apply(values()); err != nil {
			return s, err
		}
		return s, s.Validate()
	}
}

// fromArguments reads a fraction, which the shell may have split at its spaces,
// or else a file.
func fromArguments(cmd *cobra.Command, s scene.Scene, args []string) (scene.Scene, error) {
	s, err := s.SelectText(strings.Join(args, " "))
	if !errors.Is(err, scene.ErrNotFraction) {
		return s, err
	}
	name := args[0]
	if near := cmd.SuggestionsFor(name); len(near) > 0 && len(name) > 2 && filepath.Ext(name) == "" {
		return s, fmt.Errorf("%q is no command, fraction or file: did you mean %q?", name, near[0])
	}
	if len(args) > 1 {
		return s, fmt.Errorf("%q is more than one fraction or file: give one; an output needs -o, and a switch is turned off as in --offset=false", strings.Join(args, " "))
	}
	file, errOpen := os.Open(name)
	switch {
	case errors.Is(errOpen, fs.ErrNotExist) && strings.ContainsFunc(filepath.Ext(name), unicode.IsLetter):
		return s, fmt.Errorf("the file %q does not exist: check its name, or give a fraction such as 3/8", name)
	case errors.Is(errOpen, fs.ErrPermission):
		return s, errOpen
	case errOpen != nil:
		return s, err
	}
	defer func() { _ = file.Close() }()
	if cmd.Flags().Changed("preset") {
		return s, errors.New("a file and --preset are both whole scenes: give one of them")
	}
	if s, err = scene.Read(file); err != nil {
		return s, fmt.Errorf("%s: %w", name, err)
	}
	return s, nil
}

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
			s, err = s.WithPreset(preset.text)
			if err != nil {
				return s, err
			}
		}
		if len(args) > 0 {
			s, err = fromArguments(cmd, s, args)
			if err != nil {
				return s, err
			}
		}
		given := values()
		if edge := cmd.Flags().Lookup("edge-mm"); edge != nil && edge.Changed {
			given[edge.Name] = edge.Value.String()
		} else if named, _ := scene.PresetNamed(preset.text); edge != nil && named.EdgeMM != 0 {
			given[edge.Name] = fmt.Sprint(named.EdgeMM)
		}
		s, err = s.Apply(given)
		if err != nil {
			return s, err
		}
		if !s.Shaped() && s.EdgeHeight != scene.AutoHeight {
			remark(cmd, "krinkle: warning: the edges are straight, so edge-height does nothing: "+
				"add a shape, as in --edge jigsaw")
		}
		return s, s.Validate()
	}
}

// fromArguments reads a file, a fraction, or both in either order; or a link, unless a
// file has that name. The shell may have split the fraction at its spaces.
func fromArguments(cmd *cobra.Command, s scene.Scene, args []string) (scene.Scene, error) {
	if _, err := os.Stat(args[0]); err != nil && len(args) == 1 && scene.IsLink(args[0]) {
		return scene.FromLink(args[0])
	}
	selected, err := s.SelectText(strings.Join(args, " "))
	if !errors.Is(err, scene.ErrNotFraction) {
		return selected, err
	}
	if near := cmd.SuggestionsFor(args[0]); len(near) > 0 && len(args[0]) > 2 && filepath.Ext(args[0]) == "" {
		return s, fmt.Errorf("%q is no command, fraction or file: did you mean %q?", args[0], near[0])
	}
	if len(args) == 1 {
		return fromFile(cmd, args[0])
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
	s, err = fromFile(cmd, name)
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

func fromFile(cmd *cobra.Command, name string) (scene.Scene, error) {
	var none scene.Scene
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
	if cmd.Flags().Changed("preset") {
		return none, errors.New("a file and --preset are both whole scenes: give one of them")
	}
	s, err := scene.Read(file)
	if err != nil {
		return none, fmt.Errorf("%s: %w", name, err)
	}
	return s, nil
}

// expandHome does what a shell does not after "=", in quotes, or on Windows. A
// folder that is really named ~ comes first.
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

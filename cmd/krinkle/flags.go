package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"krinkle/render/scene"
	"krinkle/ui"
)

// textFlag keeps a flag as typed, for the readers in the tables of options.
type textFlag struct {
	text, argument string
	replaced       string // the earlier value, if the flag was given twice
	given          bool
}

func (f *textFlag) String() string { return f.text }
func (f *textFlag) Type() string   { return f.argument }

func (f *textFlag) Set(text string) error {
	switch {
	case f.given && f.argument == "LIST": // each use adds to the list
		text = f.text + "," + text
	case f.given && text != f.text:
		f.replaced = f.text
	}
	f.text, f.given = text, true
	return nil
}

// intBetween reads the flag as a whole number within a range.
func (f *textFlag) intBetween(name string, least, most int) (int, error) {
	n, err := scene.ParseNumber[int](f.text)
	if err != nil {
		return 0, fmt.Errorf("%s: %w", name, err)
	}
	if n < least || n > most {
		return 0, fmt.Errorf("%s = %d is out of range: use %d to %d", name, n, least, most)
	}
	return n, nil
}

// optionFlags is the flags that a command has from a table of options.
type optionFlags struct {
	cmd    *cobra.Command
	flags  []*pflag.Flag
	preset textFlag
	// file is the file that the scene came from, if any. Unless readsSettings is set, only its scene is read.
	file          ui.File
	readsSettings bool
}

// groupKey is the annotation that holds a flag's heading in the help.
const groupKey = "group"

// addOptions gives a command a flag for each option.
func addOptions(cmd *cobra.Command, options []scene.Option) *optionFlags {
	f := &optionFlags{cmd: cmd}
	cmd.Flags().SortFlags = false
	for _, o := range options {
		if o.Argument == "" {
			cmd.Flags().Bool(o.Name, false, o.Help)
		} else {
			cmd.Flags().VarP(&textFlag{argument: o.Argument}, o.Name, o.Short, o.Help)
			complete(cmd, o.Name, o.Choices)
		}
		flag := cmd.Flags().Lookup(o.Name)
		flag.Annotations = map[string][]string{groupKey: {o.Group}}
		f.flags = append(f.flags, flag)
	}
	return f
}

// addSceneFlags gives a command --preset, and a flag for each of its own options and each of the scene's.
func addSceneFlags(cmd *cobra.Command, own ...scene.Option) *optionFlags {
	f := addOptions(cmd, append(own, scene.Options()...))
	f.preset.argument = "NAME"
	cmd.Flags().Var(&f.preset, "preset", `start from a built-in scene, which "krinkle presets" lists`)
	var names []string
	for _, p := range scene.Presets() {
		names = append(names, p.Name)
	}
	complete(cmd, "preset", names)
	return f
}

// values returns the text of each flag that was given, and warns of any flag that was given twice.
func (f *optionFlags) values() map[string]string {
	values := map[string]string{}
	for _, flag := range f.flags {
		if !flag.Changed {
			continue
		}
		values[flag.Name] = flag.Value.String()
		if text, ok := flag.Value.(*textFlag); ok && text.replaced != "" {
			warn(f.cmd, fmt.Sprintf("--%s is given twice, and %.30q is dropped: give it once", flag.Name, text.replaced))
		}
	}
	return values
}

// warnOfOthers warns of each flag that was given but that the command does not use.
func (f *optionFlags) warnOfOthers(used func(*pflag.Flag) bool) {
	for _, flag := range f.flags {
		if flag.Changed && !used(flag) {
			warn(f.cmd, fmt.Sprintf("--%s changes nothing in `%s`: leave it out", flag.Name, f.cmd.CommandPath()))
		}
	}
}

func complete(cmd *cobra.Command, flag string, choices []string) {
	// This fails only for a flag that is missing or registered twice.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

// helpWidth is the number of columns at which the help on flags wraps.
const helpWidth = 110

func init() { cobra.AddTemplateFunc("groupedFlags", groupedFlags) }

// groupedFlags returns the help on a command's flags: first the flags with no group, and then each group under its
// heading. Long lines are wrapped.
func groupedFlags(cmd *cobra.Command) string {
	headings, groups := []string{""}, map[string]*pflag.FlagSet{"": {}}
	cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) {
		heading := strings.Join(flag.Annotations[groupKey], "")
		if groups[heading] == nil {
			headings, groups[heading] = append(headings, heading), new(pflag.FlagSet)
		}
		groups[heading].AddFlag(flag)
	})
	help := groups[""].FlagUsagesWrapped(helpWidth)
	for _, heading := range headings[1:] {
		help += "\n" + heading + ":\n" + groups[heading].FlagUsagesWrapped(helpWidth)
	}
	return help
}

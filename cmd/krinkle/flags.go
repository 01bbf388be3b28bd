package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"krinkle/render/scene"
	"krinkle/ui"
	"krinkle/ui/flags"
)

// optionFlags holds the flags of a command that were made from [scene.Option] values.
type optionFlags struct {
	cmd *cobra.Command
	// values holds the text of each flag that was given, by name. It is filled just before the command runs.
	values map[string]string
	// file is the file that the scene came from, if any. Unless readsSettings is set, only its scene is read.
	file          ui.File
	readsSettings bool
}

// groupKey is the annotation that holds a flag's heading in the help.
const groupKey = "group"

var jsonOption = scene.Option{Name: "json", Help: "print the result as JSON"}

// addOptions gives a command a flag for each option.
func addOptions(cmd *cobra.Command, options ...scene.Option) *optionFlags {
	f := &optionFlags{cmd: cmd}
	cmd.Flags().SortFlags = false
	flags.Add(cmd.Flags(), options...)
	for _, o := range options {
		cmd.Flags().Lookup(o.Name).Annotations = map[string][]string{groupKey: {o.Group}}
		if o.Argument != "" && o.Name != "output" { // The shell completes --output as a file name.
			complete(cmd, o.Name, o.Choices)
		}
	}
	cmd.PreRun = func(*cobra.Command, []string) {
		var warnings []string
		f.values, warnings = flags.Given(cmd.Flags())
		for _, warning := range warnings {
			warn(cmd, warning)
		}
	}
	return f
}

// addSceneFlags gives a command a flag for each of its own options, and for each of a scene's.
func addSceneFlags(cmd *cobra.Command, own ...scene.Option) *optionFlags {
	return addOptions(cmd, append(own, flags.Scene()...)...)
}

func (f *optionFlags) has(name string) bool { return f.cmd.Flags().Changed(name) }

// on reports whether a switch is on.
func (f *optionFlags) on(name string) bool { return f.values[name] == "true" }

// intBetween reads a flag as a whole number within a range, or returns a default if the flag was not given.
func (f *optionFlags) intBetween(name string, least, most, usual int) (int, error) {
	if !f.has(name) {
		return usual, nil
	}
	n, err := scene.ParseNumber[int](f.values[name])
	if err != nil {
		return 0, fmt.Errorf("%s: %w", name, err)
	}
	if n < least || n > most {
		return 0, fmt.Errorf("%s = %d is out of range: use %d to %d", name, n, least, most)
	}
	return n, nil
}

// warnOfOthers warns of each of the scene's flags that was given but that the command does not use.
func (f *optionFlags) warnOfOthers(used func(scene.Option) bool) {
	for _, o := range scene.Options() {
		if f.has(o.Name) && !used(o) {
			warn(f.cmd, fmt.Sprintf("--%s changes nothing in `%s`: leave it out", o.Name, f.cmd.CommandPath()))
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

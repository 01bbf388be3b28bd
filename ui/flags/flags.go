// Package flags makes command-line flags of options. The program's commands read their flags with it, and so does the
// window when a command is pasted.
//
// It is exported for Krinkle's own use, and is not meant for other programs.
package flags

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"krinkle/render/export"
	"krinkle/render/scene"
)

// Scene returns the options of every command that takes a scene.
func Scene() []scene.Option {
	preset := scene.Option{
		Name: "preset", Argument: "NAME", Help: `start from a built-in scene, which "krinkle presets" lists`,
	}
	for _, p := range scene.Presets() {
		preset.Choices = append(preset.Choices, p.Name)
	}
	return append(scene.Options(), preset)
}

// Window returns the options of the command that opens the window, besides those of its scene.
func Window() []scene.Option {
	return []scene.Option{
		{Name: "no-motion", Help: "turn off transitions, and play animations only when asked"},
		{Name: "present", Help: "start as a presentation: one pane, full screen, large labels"},
		{Name: "from-icon", Help: "show errors in a window, for a start with no terminal"},
	}
}

// Export returns the options of the command export, besides those of its scene.
func Export() []scene.Option {
	all := []scene.Option{
		{Name: "output", Short: "o", Argument: "OUT", Help: "write to the file OUT, or to standard output if OUT is -"},
		{Name: "format", Argument: "EXT", Choices: export.Formats(),
			Help: "write the format EXT, such as svg, if OUT has no extension"},
		{Name: "force", Help: "replace the output file if it exists"},
		{Name: "saved-settings", Help: "start from the export settings that FILE holds; flags override them"},
	}
	for _, o := range export.Options() {
		all = append(all, o.Option)
	}
	return all
}

// value keeps the text of a flag as it was typed, for its option to read.
type value struct {
	option scene.Option
	text   string
	given  bool
	// replaced is the earlier text, if the flag was given twice.
	replaced string
}

func (v *value) String() string { return v.text }

func (v *value) Type() string {
	if v.option.Argument == "" {
		return "bool"
	}
	return v.option.Argument
}

func (v *value) Set(text string) error {
	switch {
	case v.option.Argument == "":
		on, err := scene.ParseSwitch(text)
		if err != nil {
			return err
		}
		text = fmt.Sprint(on)
	case v.given && v.option.Argument == "LIST": // Each use adds to the list.
		text = v.text + "," + text
	case v.given && text != v.text:
		v.replaced = v.text
	}
	v.text, v.given = text, true
	return nil
}

// Add gives a set a flag for each option. British spellings of their names serve too.
func Add(set *pflag.FlagSet, options ...scene.Option) {
	set.SetNormalizeFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		return pflag.NormalizedName(strings.NewReplacer("colour", "color", "centre", "center").Replace(name))
	})
	for _, o := range options {
		flag := set.VarPF(&value{option: o}, o.Name, o.Short, o.Help)
		if o.Argument == "" {
			flag.NoOptDefVal = "true"
		}
	}
}

// Given returns the text of each option that a parsed set was given, by name. It also returns a warning for each
// that was given twice, or that may have been meant in another way.
func Given(set *pflag.FlagSet) (values map[string]string, warnings []string) {
	values = map[string]string{}
	set.Visit(func(flag *pflag.Flag) {
		v, isOption := flag.Value.(*value)
		if !isOption {
			return
		}
		values[flag.Name] = v.text
		if v.replaced != "" {
			warnings = append(warnings,
				fmt.Sprintf("--%s is given twice, and %.30q is dropped: give it once", flag.Name, v.replaced))
		}
		if doubt := v.option.Doubt; doubt != nil && doubt(v.text) != "" {
			warnings = append(warnings, "in --"+flag.Name+", "+doubt(v.text))
		}
	})
	return values, warnings
}

// CheckDashes refuses a long flag that has only one dash. The set would read -offset as -o ffset.
func CheckDashes(set *pflag.FlagSet, args []string) error {
	if end := slices.Index(args, "--"); end >= 0 {
		args = args[:end]
	}
	for i := 0; i < len(args); i++ {
		word, _, hasValue := strings.Cut(args[i], "=")
		name := strings.TrimLeft(word, "-")
		flag := set.Lookup(name)
		if len(name) == 1 {
			flag = set.ShorthandLookup(name)
		}
		switch {
		case name == word || flag == nil:
		case len(name) > 1 && word == "-"+name:
			return fmt.Errorf("%s needs two dashes: write -%[1]s", word)
		case !hasValue && flag.NoOptDefVal == "":
			i++ // The next word is the flag's value.
		}
	}
	return nil
}

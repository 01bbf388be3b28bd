// Package advice defines an error that lists its remedies. Each remedy names an option, so the
// command line can word it as a flag, and the window as a control or as a button that applies it.
// It is meant for other programs too, which may read these errors with [errors.As].
package advice

import (
	"errors"
	"slices"
	"strings"
)

// Problem is what went wrong, or may not be expected, and what would mend it.
type Problem struct {
	// Cause says what went wrong, without naming a flag or a control.
	Cause string
	// Remedies are alternatives, the likeliest first.
	Remedies []Remedy
}

// New returns a problem with a cause and its remedies.
func New(cause string, remedies ...Remedy) *Problem {
	return &Problem{Cause: cause, Remedies: remedies}
}

// Error words the problem for the command line.
func (p *Problem) Error() string { return p.words(Remedy.AsFlag) }

// words returns the cause and then the remedies, each worded by a function.
func (p *Problem) words(word func(Remedy) string) string {
	if len(p.Remedies) == 0 {
		return p.Cause
	}
	var remedies []string
	for i, r := range p.Remedies {
		words := word(r)
		if i > 0 && strings.HasPrefix(word(p.Remedies[i-1]), "use ") {
			words = strings.TrimPrefix(words, "use ") // The previous remedy has already said "use".
		}
		remedies = append(remedies, words)
	}
	return p.Cause + ": " + strings.Join(remedies, ", or ")
}

// Action is what a remedy does to its option.
type Action int

const (
	// Free is a remedy that names no option. Its only value is the advice itself.
	Free Action = iota
	// Setting gives the option one of the remedy's values, or turns a switch on.
	Setting
	// Dropping leaves the option out.
	Dropping
	// Lowering and Raising ask for a smaller and a larger value.
	Lowering
	Raising
)

// Remedy is one change that would mend a problem.
type Remedy struct {
	Action Action
	// Option is the name of a flag, without its dashes.
	Option string
	Values []string
}

// Set advises setting an option to any of the values. With no values, the option is a switch to turn on.
func Set(option string, values ...string) Remedy { return Remedy{Setting, option, values} }

// Drop advises leaving an option out.
func Drop(option string) Remedy { return Remedy{Action: Dropping, Option: option} }

// Lower advises a smaller value.
func Lower(option string) Remedy { return Remedy{Action: Lowering, Option: option} }

// Raise advises a larger value.
func Raise(option string) Remedy { return Remedy{Action: Raising, Option: option} }

// Say gives advice that names no option, in words that suit the command line and the window alike.
func Say(words string) Remedy { return Remedy{Action: Free, Values: []string{words}} }

// AsFlag words the remedy for the command line.
func (r Remedy) AsFlag() string {
	flag := "--" + r.Option
	if len(r.Option) == 1 {
		flag = "-" + r.Option
	}
	counts := slices.Contains([]string{"rows", "frames", "pieces"}, r.Option)
	switch {
	case r.Action == Free:
		return Either(r.Values)
	case r.Action == Dropping:
		return "leave out " + flag
	case r.Action == Lowering && counts:
		return "use fewer " + flag
	case r.Action == Lowering:
		return "use a smaller " + flag
	case r.Action == Raising:
		return "use a larger " + flag
	case r.Option == "format": // The user chooses a format by the file's extension.
		extensions := slices.Clone(r.Values)
		for i := range extensions {
			extensions[i] = "." + extensions[i]
		}
		return "write a " + Either(extensions)
	}
	return strings.TrimSpace("use " + flag + " " + Either(r.Values))
}

// AsControl words the remedy for a window, where its option is a control with a name.
func (r Remedy) AsControl(name string) string {
	switch {
	case r.Action == Free:
		return Either(r.Values)
	case r.Action == Dropping:
		return "do without " + name
	case r.Action == Lowering:
		return "lower " + name
	case r.Action == Raising:
		return "raise " + name
	case len(r.Values) == 0:
		return "turn on " + name
	}
	return "set " + name + " to " + Either(r.Values)
}

// Reword returns the text of an error, with the remedies of any problem in it worded by a function.
func Reword(err error, word func(Remedy) string) string {
	if p, ok := errors.AsType[*Problem](err); ok {
		return strings.Replace(err.Error(), p.Error(), p.words(word), 1)
	}
	return err.Error()
}

// Either joins alternatives, as in "a, b or c".
func Either(words []string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

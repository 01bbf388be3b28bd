package session

import (
	"cmp"
	"errors"
	"slices"
	"unicode"
	"unicode/utf8"

	"krinkle/engine/advice"
	"krinkle/render/export"
)

// controls names the window's control for each option of a scene that advice may speak of.
// An export's options name their own.
var controls = map[string]string{
	"t": "t", "morph": "Morph", "flex": "Flex", "periodic": "Periodic", "edge": "the edge", "edge-height": "Height",
	"variant": "the variant", "view": "View", "format": "Format", "size": "Size", "dpi": "Detail",
	"rows": "the rows", "disc": "the radius",
}

// RemedyWords words a remedy by the window's own controls.
func RemedyWords(r advice.Remedy) string {
	switch r.Option {
	case "span":
		return "zoom in"
	case "force":
		return "replace it"
	case "morph":
		return "put the Morph slider in the middle"
	case "format":
		r.Values = slices.Clone(r.Values)
		for i, name := range r.Values {
			r.Values[i] = export.FormatNamed(name).Label
		}
	}
	for _, o := range export.Options() {
		if o.Name == r.Option && o.Label != "" {
			return r.AsControl("“" + o.Label + "”")
		}
	}
	return r.AsControl(cmp.Or(controls[r.Option], r.Option))
}

// Words returns the text of an error, with its remedies worded by the window's own controls.
func Words(err error) string { return advice.Reword(err, RemedyWords) }

// Fix returns the first of an error's remedies that one click can apply, if it has one.
func Fix(err error) (fix advice.Remedy, ok bool) {
	problem, ok := errors.AsType[*advice.Problem](err)
	if !ok {
		return fix, false
	}
	for _, r := range problem.Remedies {
		if r.Action == advice.Setting || r.Action == advice.Dropping {
			r.Values = r.Values[:min(1, len(r.Values))]
			return r, true
		}
	}
	return fix, false
}

// Sentence returns some words with a capital first letter.
func Sentence(words string) string {
	first, size := utf8.DecodeRuneInString(words)
	return string(unicode.ToUpper(first)) + words[size:]
}

// FirstRemedy returns an error with only the likeliest of its remedies.
func FirstRemedy(err error) error {
	if problem, ok := errors.AsType[*advice.Problem](err); ok && len(problem.Remedies) > 1 {
		return advice.New(problem.Cause, problem.Remedies[0])
	}
	return err
}

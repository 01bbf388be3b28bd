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

// Notice is a message that stands beside a control, or over the panes.
type Notice struct {
	// Text is plain, and not markup.
	Text string
	// Beside is the id of the control that the message stands beside, or empty.
	Beside string
	Alert  bool
	// Seconds is how much longer it shows.
	Seconds float64
}

// noticeSeconds is long enough to read any message.
const noticeSeconds = 8

// Notify shows a message that is no error.
func (s *Session) Notify(text string) { s.Notice = Notice{Text: text, Seconds: noticeSeconds} }

// Complain shows an error beside a control.
func (s *Session) Complain(beside string, err error) {
	s.Notice = Notice{Text: ErrorText(err), Beside: beside, Alert: true, Seconds: noticeSeconds}
}

// DismissAlert takes an error away, and reports whether there was one.
func (s *Session) DismissAlert() bool {
	was := s.Notice.Alert
	if was {
		s.Notice = Notice{}
	}
	return was
}

// controlNames names the window's control for each option of a scene that a remedy may speak of. An export's options
// have labels of their own.
var controlNames = map[string]string{
	"t": "t", "morph": "Morph", "flex": "Flex", "periodic": "Periodic", "edge": "the edge", "edge-height": "Height",
	"variant": "the variant", "view": "View", "format": "Format", "size": "Size", "dpi": "Detail",
	"rows": "the rows", "disc": "the radius",
}

// RemedyText returns the text of a remedy, in terms of the window's controls and not of flags.
func RemedyText(r advice.Remedy) string {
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
	return r.AsControl(cmp.Or(controlNames[r.Option], r.Option))
}

// ErrorText returns the text of an error, with its remedies in terms of the window's controls.
func ErrorText(err error) string { return advice.Reword(err, RemedyText) }

// QuickFix returns the first of an error's remedies that one click can apply, if there is one.
func QuickFix(err error) (fix advice.Remedy, ok bool) {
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

// Capitalize returns text with a capital first letter.
func Capitalize(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

// FirstRemedy returns an error with only the likeliest of its remedies.
func FirstRemedy(err error) error {
	if problem, ok := errors.AsType[*advice.Problem](err); ok && len(problem.Remedies) > 1 {
		return advice.New(problem.Cause, problem.Remedies[0])
	}
	return err
}

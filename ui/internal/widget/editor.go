package widget

import (
	"slices"
	"strings"
	"unicode"

	"krinkle/render/canvas"
)

const (
	maxText = 1024 // characters
	maxUndo = 100
)

// editor is the text being typed in the focused input.
type editor struct {
	id   string
	text []rune
	// The selection lies between the anchor and the caret.
	anchor, caret int
	dragStart     int
	first         int // the first character in sight
	changed       bool
	// undo and redo hold earlier and later texts. A run of typed characters is one step.
	undo, redo [][]rune
	typing     bool // such a run is under way
}

func (e *editor) selection() (from, to int) { return min(e.anchor, e.caret), max(e.anchor, e.caret) }

func (e *editor) selectAll() {
	e.moveTo(0, false)
	e.moveTo(len(e.text), true)
}

func (e *editor) selectWord(at int) {
	inWord := func(i int) bool {
		return i >= 0 && i < len(e.text) && unicode.In(e.text[i], unicode.Letter, unicode.Digit)
	}
	from, to := at, at
	for inWord(from - 1) {
		from--
	}
	for inWord(to) {
		to++
	}
	e.moveTo(from, false)
	e.moveTo(max(to, from+1), true)
}

func (e *editor) moveTo(at int, extend bool) {
	e.caret = max(0, min(at, len(e.text)))
	e.typing = false
	if !extend {
		e.anchor = e.caret
	}
}

// insert puts as much of a text as fits in place of the selection, on one line.
func (e *editor) insert(text string) {
	from, to := e.selection()
	added := []rune(strings.Map(func(r rune) rune {
		if unicode.IsGraphic(r) {
			return r
		}
		return ' '
	}, text))
	added = added[:min(len(added), max(0, maxText-len(e.text)+to-from))]
	if from == to && len(added) == 0 {
		return
	}
	if !e.typing || len(added) != 1 {
		e.undo = append(e.undo[max(0, len(e.undo)-maxUndo):], e.text)
	}
	e.redo = nil
	e.text = slices.Concat(e.text[:from], added, e.text[to:])
	e.moveTo(from+len(added), false)
	e.typing = len(added) == 1
}

// withComposition returns the editor as it shows while an input method composes a text in place of the selection.
func (e *editor) withComposition(text string) editor {
	shown := editor{text: e.text, anchor: e.anchor, caret: e.caret, first: e.first}
	if text != "" {
		shown.insert(text)
	}
	return shown
}

// restore pops a text from one stack, pushes the present text on the other, and reports whether it could.
func (e *editor) restore(from, to *[][]rune) bool {
	if len(*from) == 0 {
		return false
	}
	last := len(*from) - 1
	*to = append(*to, e.text)
	e.text, *from = (*from)[last], (*from)[:last]
	e.moveTo(len(e.text), false)
	return true
}

// apply edits the text, and reports whether the editor used the stroke.
func (e *editor) apply(s Stroke, extend bool) bool {
	from, to := e.selection()
	collapses := from != to && !extend
	switch {
	case s == Stroke{Key: 'a', Ctrl: true}:
		e.selectAll()
	case s == Stroke{Key: 'z', Ctrl: true}:
		return e.restore(&e.undo, &e.redo)
	case s.Ctrl:
		return (s.Key == 'y' || s.Key == 'z') && e.restore(&e.redo, &e.undo)
	case s.Key > 0 && unicode.IsGraphic(rune(s.Key)):
		e.insert(string(rune(s.Key)))
	case s.Key == Backspace || s.Key == Delete:
		if from == to && s.Key == Backspace {
			e.moveTo(e.caret-1, true)
		} else if from == to {
			e.moveTo(e.caret+1, true)
		}
		e.insert("")
	case s.Key == Home || s.Key == Up:
		e.moveTo(0, extend)
	case s.Key == End || s.Key == Down:
		e.moveTo(len(e.text), extend)
	case s.Key == Left && collapses:
		e.moveTo(from, false)
	case s.Key == Right && collapses:
		e.moveTo(to, false)
	case s.Key == Left:
		e.moveTo(e.caret-1, extend)
	case s.Key == Right:
		e.moveTo(e.caret+1, extend)
	default:
		return false
	}
	return true
}

// scroll moves the text just enough to show the caret, and to leave no space unused.
func (e *editor) scroll(font canvas.Font, width float64) {
	// fitting returns the first character from which the text up to an end fits.
	fitting := func(end int) int {
		for left := width; end > 0 && font.Advance(e.text[end-1]) <= left; end-- {
			left -= font.Advance(e.text[end-1])
		}
		return end
	}
	e.first = max(fitting(e.caret), min(e.first, e.caret, fitting(len(e.text))))
}

// indexAt returns the place between characters that is nearest to x, in points from the left of the text.
func (e *editor) indexAt(font canvas.Font, x float64) int {
	if x < 0 {
		return max(0, e.first-1)
	}
	at := e.first
	for ; at < len(e.text) && x > font.Advance(e.text[at])/2; at++ {
		x -= font.Advance(e.text[at])
	}
	return at
}

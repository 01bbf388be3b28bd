package widget

import (
	"slices"
	"unicode"

	"krinkle/render/canvas"
)

const maxText = 1024 // characters

// editor is the text being typed in the focused input.
type editor struct {
	id      string
	text    []rune
	caret   int
	all     bool // everything is selected
	changed bool
}

// Edit is what the user did to a text input in this pass.
type Edit struct {
	Text string
	// Submitted is set by Enter, and by leaving the input after a change.
	Changed, Submitted bool
	Focused            bool
}

// Type gives the focus to a text input, as if the user had typed text over it.
func (u *UI) Type(id, text string) {
	u.Focus(id)
	u.editor = editor{id: id, text: []rune(text), caret: len([]rune(text)), changed: true}
}

// Accept leaves the focused input, whose text has been taken.
func (u *UI) Accept() {
	u.editor.changed = false
	if !u.focusVisible {
		u.Focus("")
	}
	u.editor = editor{}
}

// Field is a text input whose text is handed to take when it is submitted. If take
// accepts it, the input gives up the focus.
func (u *UI) Field(id string, box canvas.Rect, value, placeholder, tooltip string, take func(text string) bool) {
	edit := u.TextInput(id, box, value, placeholder, tooltip)
	if edit.Submitted && take(edit.Text) && edit.Focused {
		u.Accept()
	}
}

// TextInput shows a value, or the user's text while it has the focus. On gaining
// that, all is selected, so that typing replaces it.
func (u *UI) TextInput(id string, box canvas.Rect, value, placeholder, tooltip string) Edit {
	r := u.Interact(id, box, tooltip)
	font := canvas.Font{Size: TextSize, Color: u.Theme.Ink}
	inner := box.Inset(7, 3)
	edit := Edit{Text: value}
	if u.blurred.id == id {
		edit.Text = string(u.blurred.text)
		edit.Submitted = true
		u.blurred = editor{}
	}
	e := &u.editor
	if r.Pressed && r.Focused {
		for e.all, e.caret = false, e.firstShown(font, inner.W); e.caret < len(e.text); e.caret++ {
			inner.X += font.Advance(e.text[e.caret])
			if inner.X-font.Size/4 > u.Event.Pointer.X {
				break
			}
		}
	} else if r.Pressed {
		u.Focus(id)
	}
	if u.focus == id && u.Take(Stroke{Key: Escape}) {
		e.changed = false
		u.Focus("")
	}
	shown := editor{text: []rune(value)} // from its start
	edit.Focused = u.focus == id
	if edit.Focused {
		if e.id != id {
			*e = editor{id: id, text: shown.text, caret: len(shown.text), all: true}
		}
		before := string(e.text)
		edit.Submitted = u.Take(Stroke{Key: Enter})
		if edit.Submitted {
			e.all, e.changed = true, false
		} else if e.apply(u.Event.Stroke) {
			u.Event.Stroke = Stroke{}
		}
		edit.Text, edit.Changed = string(e.text), string(e.text) != before
		e.changed = e.changed || edit.Changed
		shown = *e
	}
	u.paintInput(id, box, shown, placeholder, edit.Focused)
	u.FocusRing(r, box)
	return edit
}

// apply edits the text, and reports whether the stroke was one for an editor.
func (e *editor) apply(s Stroke) bool {
	typed := !s.Ctrl && s.Key > 0 && unicode.IsPrint(rune(s.Key))
	if e.all && (typed || s.Key == Backspace || s.Key == Delete) {
		e.text, e.caret = nil, 0
	}
	switch {
	case s == Stroke{Key: 'a', Ctrl: true}:
		e.all = true
		return true
	case typed:
		if len(e.text) < maxText {
			e.text = slices.Insert(slices.Clone(e.text), e.caret, rune(s.Key))
			e.caret = e.caret + 1
		}
	case s.Key == Backspace:
		start := max(0, e.caret-1)
		e.text, e.caret = slices.Concat(e.text[:start], e.text[e.caret:]), start
	case s.Key == Delete:
		e.text = slices.Concat(e.text[:e.caret], e.text[min(e.caret+1, len(e.text)):])
	case s.Key == Home || s.Key == Up || s.Key == Left && e.all:
		e.caret = 0
	case s.Key == End || s.Key == Down || s.Key == Right && e.all:
		e.caret = len(e.text)
	case s.Key == Left:
		e.caret = max(0, e.caret-1)
	case s.Key == Right:
		e.caret = min(len(e.text), e.caret+1)
	default:
		return false
	}
	e.all = false
	return true
}

// firstShown scrolls just enough to show the caret.
func (e *editor) firstShown(font canvas.Font, width float64) int {
	first := e.caret
	for first > 0 && font.Advance(e.text[first-1]) <= width {
		first--
		width -= font.Advance(e.text[first])
	}
	return first
}

func (u *UI) paintInput(id string, box canvas.Rect, e editor, placeholder string, focused bool) {
	t, inner := u.Theme, box.Inset(7, 3)
	font := canvas.Font{Size: TextSize, Color: t.Ink}
	style := plate(t, Face{}, false)
	first := e.firstShown(font, inner.W)
	text := string(e.text[first:])
	caret := font.Width(string(e.text[first:e.caret]))
	if focused {
		style.Stroke, style.Width = t.Left, 1.6
	}
	Add(u, Layer{ID: id, Box: box.Inset(-1, -1), Paint: func(c canvas.Canvas) {
		canvas.RoundRect(c, box.Inset(0.5, 0.5), radius, style)
		c.Begin(canvas.Group{Clip: inner.Inset(-2, 0)})
		defer c.End()
		mark := canvas.Rect{X: inner.X + caret, Y: inner.Center().Y - 8, W: 1, H: 16}
		if focused && e.all && text != "" {
			mark.X, mark.W = inner.X, font.Width(text)
			canvas.Fill(c, mark, canvas.Fade(t.Left, 0.25))
		} else if focused {
			canvas.Fill(c, mark, t.Ink)
		}
		canvas.Label(c, inner.At(0, 0.5), 0, text, font)
		if len(e.text) == 0 {
			canvas.Label(c, inner.At(0, 0.5), 0, placeholder, canvas.Font{Size: TextSize, Color: canvas.Fade(t.Muted, 0.75)})
		}
	}}, struct {
		text, placeholder string
		caret             float64
		all, focused      bool
	}{
		text:        text,
		placeholder: placeholder,
		caret:       caret,
		all:         e.all,
		focused:     focused,
	})
}

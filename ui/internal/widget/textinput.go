package widget

import (
	"strings"

	"krinkle/render/canvas"
)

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
	u.editor = editor{id: id, changed: true}
	u.editor.insert(text)
}

// Typing returns the text of the focused input, and whether an input has the focus.
func (u *UI) Typing() (string, bool) { return string(u.editor.text), u.editor.id != "" }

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
// the focus, all the text is selected, so that typing replaces it.
func (u *UI) TextInput(id string, box canvas.Rect, value, placeholder, tooltip string) Edit {
	r := u.Interact(id, box, tooltip)
	u.SetCursor(r, IBeam)
	if u.RightClicked() == id {
		u.OpenMenu(u.textCommands())
	}
	edit := Edit{Text: value}
	if u.blurred.id == id {
		edit.Text = string(u.blurred.text)
		edit.Submitted = true
		u.blurred = editor{}
	}
	e := &u.editor
	if r.Pressed {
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
			*e = editor{id: id, text: shown.text}
			e.selectAll()
		}
		u.pointInText(r, box.Inset(textPad, 0))
		before := string(e.text)
		edit.Submitted = u.Take(Stroke{Key: Enter})
		if edit.Submitted {
			e.selectAll()
			e.changed = false
		} else {
			u.editText()
		}
		edit.Text, edit.Changed = string(e.text), string(e.text) != before
		e.changed = e.changed || edit.Changed
		e.scroll(canvas.Font{Size: TextSize}, box.W-2*textPad)
		shown = e.withComposition(u.Composing)
		shown.scroll(canvas.Font{Size: TextSize}, box.W-2*textPad)
	}
	u.paintInput(id, box, shown, placeholder, edit.Focused)
	u.FocusRing(r, box)
	return edit
}

// TakesAnyScript lets the system's input method, as for Japanese, write in the text input with an id. Do not call it
// for inputs that take numbers.
func (u *UI) TakesAnyScript(id string) { u.anyScript = u.anyScript || u.focus == id }

// Caret returns the box of the caret, and whether an input method may write there.
func (u *UI) Caret() (canvas.Rect, bool) { return u.caret, u.anyScript && u.focus != "" }

// textPad is the padding at each side of an input's text.
const textPad = 7

// pointInText places the caret by a click, and selects by a drag, or a word by a double
// click. The click that brings the focus leaves all selected.
func (u *UI) pointInText(r Response, inner canvas.Rect) {
	e := &u.editor
	at := e.indexAt(canvas.Font{Size: TextSize}, u.Event.Pointer.X-inner.X)
	switch {
	case u.rightButton: // A right click keeps the selection, for the menu to act on.
	case r.Pressed && u.doubleClicked:
		e.selectWord(at)
	case r.Pressed && r.Focused:
		e.moveTo(at, u.Event.Secondary)
		e.dragStart = e.anchor
	case r.Pressed:
		e.dragStart = at
	case r.Dragging && !u.doubleClicked:
		e.anchor = min(e.dragStart, len(e.text))
		e.moveTo(at, true)
	}
}

// editText gives the pass's stroke, or its pasted text, to the editor, if the editor can use it.
func (u *UI) editText() {
	e, event := &u.editor, &u.Event
	from, to := e.selection()
	cut := Stroke{Key: 'x', Ctrl: true}
	switch {
	case event.Pasted != "":
		e.insert(strings.TrimSpace(event.Pasted))
		event.Pasted = ""
	case event.Stroke == cut || event.Stroke == Stroke{Key: 'c', Ctrl: true}:
		u.Copied = string(e.text[from:to])
		if event.Stroke == cut && from != to {
			e.insert("")
		}
		event.Stroke = Stroke{}
	case e.apply(event.Stroke, event.Extend):
		event.Stroke = Stroke{}
	}
}

func (u *UI) paintInput(id string, box canvas.Rect, e editor, placeholder string, focused bool) {
	t, inner := u.Theme, box.Inset(textPad, 3)
	font := canvas.Font{Size: TextSize, Color: t.Ink}
	style := faceStyle(t, Face{}, false)
	text := string(e.text[e.first:])
	offset := func(i int) float64 { return font.Width(string(e.text[e.first:max(i, e.first)])) }
	from, to := e.selection()
	caret, end := offset(from), offset(to)
	composed := 0.0 // the width of what an input method has yet to commit
	if focused {
		style.Stroke, style.Width = t.Left, 1.6
		composed = font.Width(u.Composing)
		u.caret = canvas.Rect{X: inner.X + caret, Y: box.Y, W: 1, H: box.H}
	}
	Add(u, Layer{ID: id, Box: box.Inset(-1, -1), Paint: func(c canvas.Canvas) {
		canvas.RoundRect(c, box.Inset(0.5, 0.5), radius, style)
		c.Begin(canvas.Group{Clip: inner.Inset(-2, 0)})
		defer c.End()
		mark := canvas.Rect{X: inner.X + caret, Y: inner.Center().Y - 8, W: 1, H: 16}
		if focused && from != to {
			mark.W = end - caret
			canvas.Fill(c, mark, canvas.Fade(t.Left, 0.25))
		} else if focused {
			canvas.Fill(c, mark, t.Ink)
		}
		if composed > 0 {
			canvas.Fill(c, canvas.Rect{X: mark.X - composed, Y: mark.Y + mark.H, W: composed, H: 1}, t.Ink)
		}
		canvas.Label(c, inner.At(0, 0.5), 0, text, font)
		if len(e.text) == 0 {
			canvas.Label(c, inner.At(0, 0.5), 0, placeholder, canvas.Font{Size: TextSize, Color: canvas.Fade(t.Muted, 0.75)})
		}
	}}, struct {
		text, placeholder    string
		caret, end, composed float64
		focused              bool
	}{text, placeholder, caret, end, composed, focused})
}

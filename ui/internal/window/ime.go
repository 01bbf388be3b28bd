//go:build !js

package window

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2/exp/textinput"

	"krinkle/ui/internal/app"
	"krinkle/ui/internal/widget"
)

// inputMethod takes text from the system's input method, as for Japanese, while an input for names has the focus.
type inputMethod struct {
	composer    textinput.Composer
	composition string
}

// read returns the frame's strokes, given those of the keyboard, and the text that is being composed.
// While the input method is in use, every character comes from it, and the keys that it uses do nothing else.
func (m *inputMethod) read(a *app.App, scale float64, keys []widget.Event) (_ []widget.Event, composition string) {
	caret, wanted := a.Caret()
	if !wanted {
		m.composer.Cancel()
		m.composition = ""
		return keys, ""
	}
	var typed []widget.Event
	keysAreUsed := m.composition != ""
	m.composer.OnNewSession = func() *textinput.SessionOptions {
		return &textinput.SessionOptions{CaretBounds: caret.Pixels(scale)}
	}
	m.composer.OnComposition = func(c *textinput.Composition) { m.composition = c.Text() }
	m.composer.OnCommit = func(c *textinput.Commit) {
		keysAreUsed = keysAreUsed && !c.HasPassthroughKey()
		for _, char := range c.Text() {
			typed = append(typed, widget.Event{Stroke: widget.Stroke{Key: widget.Key(char)}})
		}
	}
	if _, err := m.composer.Update(); err != nil {
		return keys, "" // The keyboard alone still types.
	}
	if keysAreUsed || m.composition != "" {
		return typed, m.composition
	}
	return withCharacters(keys, typed), ""
}

// withCharacters returns keys with its characters replaced by typed, in the order that [keyboard.events] uses.
func withCharacters(keys, typed []widget.Event) []widget.Event {
	keys = slices.DeleteFunc(keys, func(e widget.Event) bool { return e.Stroke.Key > 0 && !e.Stroke.Ctrl })
	at := 0
	for at < len(keys) && (keys[at].Stroke.Ctrl || erases(keys[at].Stroke.Key)) {
		at++
	}
	return slices.Insert(keys, at, typed...)
}

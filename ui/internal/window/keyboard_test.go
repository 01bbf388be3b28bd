package window

import (
	"slices"
	"testing"
	"time"

	"krinkle/ui/internal/widget"

	"github.com/hajimehoshi/ebiten/v2"
)

func TestShortcutsInAnyLayout(t *testing.T) {
	for _, c := range []struct {
		typed, want rune
		key         ebiten.Key
		shift, caps bool
	}{
		{typed: 'щ', key: ebiten.KeyO, want: 'o'},
		{typed: 'К', key: ebiten.KeyR, shift: true, want: 'R'},
		{typed: 'К', key: ebiten.KeyR, caps: true, want: 'r'},
		{typed: 'ъ', key: ebiten.KeyBracketRight, want: ']'},
		{typed: 'ภ', key: ebiten.KeyDigit4, want: '4'},
		{typed: 'O', key: ebiten.KeyO, caps: true, want: 'o'},
		{typed: 'r', key: ebiten.KeyR, caps: true, shift: true, want: 'R'},
		{typed: 'a', key: ebiten.KeyQ, want: 'a'},           // French
		{typed: 'ü', key: ebiten.KeyBracketLeft, want: 'ü'}, // German
	} {
		if got := shortcutOf(c.typed, c.key, c.shift, c.caps); got != c.want {
			t.Errorf("%c is taken for %c, want %c", c.typed, got, c.want)
		}
	}
}

func TestAKeyRepeatsUnlessItWasPressedWithMeta(t *testing.T) {
	const left, meta = ebiten.KeyArrowLeft, ebiten.KeyMetaLeft
	for _, c := range []struct {
		name string
		// frames holds the keys that go down in each frame, during which Meta is held if it is among them.
		frames  [][]ebiten.Key
		repeats bool
	}{
		{"alone", [][]ebiten.Key{{left}}, true},
		{"after Meta", [][]ebiten.Key{{meta}, {left}}, false},
		{"in the same frame as Meta", [][]ebiten.Key{{left, meta}}, false},
		{"before Meta", [][]ebiten.Key{{left}, {meta}}, false},
	} {
		var k keyboard
		var now time.Time
		metaDown := false
		down := func(key ebiten.Key) bool { return key == left || key == ebiten.KeyMeta && metaDown }
		for _, pressed := range c.frames {
			metaDown = metaDown || slices.Contains(pressed, meta)
			k.withRepeats(pressed, down, now)
		}
		metaDown = false // the arrow is never seen to come up
		if got := k.withRepeats(nil, down, now.Add(time.Second)); (got != nil) != c.repeats {
			t.Errorf("a second after the arrow is pressed %s, the keys are %v", c.name, got)
		}
	}
}

func TestTheInputMethodsCharactersReplaceTheKeyboardsAndKeepEnterLast(t *testing.T) {
	strokes := func(keys ...widget.Key) (events []widget.Event) {
		for _, key := range keys {
			events = append(events, widget.Event{Stroke: widget.Stroke{Key: key}})
		}
		return events
	}
	got := withCharacters(strokes(widget.Backspace, 'a', widget.Enter), strokes('あ'))
	if !slices.Equal(got, strokes(widget.Backspace, 'あ', widget.Enter)) {
		t.Errorf("the strokes are %v", got)
	}
}

package window

import (
	"testing"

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

package window

import (
	"image"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

func TestTheFirstWindowLeavesRoomForItsFrame(t *testing.T) {
	for screen, want := range map[image.Point]image.Point{
		{1280, 800}:  {1216, 672},
		{1366, 768}:  {1280, 640},
		{1920, 1080}: {1280, 800},
		{800, 600}:   {736, 480},
		{}:           {1280, 800},
	} {
		if got := firstSize(image.Point{}, screen, true); got != want {
			t.Errorf("on %v: %v, want %v", screen, got, want)
		}
	}
	if got := firstSize(image.Pt(900, 2000), image.Pt(1920, 1080), true); got != image.Pt(900, 952) {
		t.Errorf("a remembered size became %v", got)
	}
}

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

func TestTheRaceWorksWithACoarseClock(t *testing.T) {
	const tick = 15600 * time.Microsecond
	timed := func(each time.Duration) time.Duration {
		var now time.Time
		return systemOf("windows").meanTime(func() time.Time { return now.Truncate(tick) }, func() { now = now.Add(each) },
			func() {})
	}
	fast, slow := timed(time.Millisecond), timed(3*time.Millisecond)
	if !gpuWins(fast, slow) || gpuWins(slow, fast) || !gpuWins(fast, fast) {
		t.Errorf("1 ms is timed as %v, and 3 ms as %v", fast, slow)
	}
}

package session

import (
	"math"
	"testing"

	"krinkle/render/figure"
)

func TestAnAnimationTakesItsTimeInEitherDirectionAndAtAnySpeed(t *testing.T) {
	for _, c := range []struct {
		backward    bool
		speed       int
		factor, end float64
	}{{false, 0, 1, 1}, {false, 1, 0.5, 1}, {true, -1, 2, 0}} {
		s := start(t, "3/8 panel=construction")
		s.Backward, s.Speed = c.backward, c.speed
		s.PlayFromStart()
		seconds := 0.0
		for ; s.Playing(); seconds += frame {
			s.step()
		}
		if want := c.factor * figure.Seconds(s.Scene()); math.Abs(seconds-want) > 2*frame || s.Scene().Progress != c.end {
			t.Errorf("%+v ends at %g after %.2f s, want %.2f s", c, s.Scene().Progress, seconds, want)
		}
	}
}

func TestWithMotionOffOnlyTheUserPlaysAnAnimation(t *testing.T) {
	s := start(t, "3/8")
	s.ToggleMotion()
	s.choose(t, "5/13")
	if s.Moving() || s.Scene().Progress != 1 || !s.Preferences.NoMotion {
		t.Errorf("a selection moves, or the preferences are %s", s.Preferences.Text())
	}
	s.TogglePlay()
	if !s.Playing() || s.Scene().Progress != 0 {
		t.Errorf("Play leaves the progress at %g", s.Scene().Progress)
	}
}

func TestASpliceIsQuickOnceTwoHaveBeenSeen(t *testing.T) {
	s := start(t, "3/8")
	play := func(fraction string) (seconds float64) {
		for s.choose(t, fraction); s.Playing(); seconds += frame {
			s.step()
		}
		return seconds
	}
	s.choose(t, "2/5")
	s.Scrub(1) // which is not seen through
	for i, fraction := range []string{"3/8", "2/5", "3/8"} {
		if seconds := play(fraction); i < 2 && seconds < 6 || i == 2 && (seconds < 2.5 || seconds > 3.3) {
			t.Errorf("splice %d takes %.1f seconds", i+1, seconds)
		}
	}
}

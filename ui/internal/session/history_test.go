package session

import (
	"fmt"
	"math"
	"testing"

	"krinkle/render/scene"
)

func TestANewEditEndsRedo(t *testing.T) {
	s := start(t, "3/8")
	s.choose(t, "5/13")
	s.Undo()
	s.step()
	if !s.CanRedo() {
		t.Fatal("there is nothing to redo")
	}
	s.SetColor(scene.ByRow)
	s.step()
	if s.Redo(); s.CanRedo() || s.Scene().K != 8 || s.Scene().Color != scene.ByRow {
		t.Errorf("redo gave %+v", s.Scene())
	}
}

func (s *Session) undoSteps() (count int) {
	for ; s.CanUndo(); count++ {
		s.Undo()
	}
	return count
}

func TestAGestureOrAScrollIsOneStepAndPlayingIsNone(t *testing.T) {
	for name, c := range map[string]struct {
		frame func(s *Session, i int)
		steps int
	}{
		"clicks":    {func(s *Session, i int) { s.SetOption("", "rotate", fmt.Sprint(i)); s.EndPass(false) }, 5},
		"a drag":    {func(s *Session, i int) { s.SetOption("", "rotate", fmt.Sprint(i)); s.EndPass(true) }, 1},
		"a scroll":  {func(s *Session, i int) { s.SetOption("", "rotate", fmt.Sprint(s.Scroll(1)*float64(i))); s.step() }, 1},
		"scrubbing": {func(s *Session, i int) { s.Scrub(float64(i) / 10); s.step() }, 0},
	} {
		s := start(t, "3/8")
		for i := range 5 {
			c.frame(s, i+1)
		}
		s.Advance(1)
		s.EndPass(false)
		if got := s.undoSteps(); got != c.steps || s.Scene().Rotate != 0 {
			t.Errorf("%s: %d steps lead back to a rotation of %g, want %d", name, got, s.Scene().Rotate, c.steps)
		}
	}
}

func TestTheHistoryForgetsItsOldestSteps(t *testing.T) {
	s := start(t, "3/8")
	for i := range 300 {
		s.SetOption("", "span", fmt.Sprint(i+1))
		s.EndPass(false)
	}
	if steps := s.undoSteps(); steps < maxUndo || steps > maxUndo+1 || s.Scene().Span != float64(300-steps) {
		t.Errorf("%d steps lead back to the span %g", steps, s.Scene().Span)
	}
}

func TestAWildTurnOfTheWheelIsClamped(t *testing.T) {
	s := start(t, "3/8")
	if s.Scroll(math.NaN()) != 0 || s.Scrolling() || s.Scroll(120) != 3 || s.Scroll(-120) != -3 {
		t.Error("NaN counts as a turn, or 120 notches as more than 3")
	}
}

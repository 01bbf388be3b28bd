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
	for action, want := range map[string]int{"click": 5, "drag": 1, "scroll": 1, "scrub": 0} {
		s := start(t, "3/8")
		for i := range 5 {
			if action == "scroll" {
				s.Scroll(1)
			}
			if action == "scrub" {
				s.Scrub(float64(i) / 10)
			} else {
				s.SetOption("", "rotate", fmt.Sprint(i+1))
			}
			s.Advance(frame)
			s.EndPass(action == "drag")
		}
		s.Advance(1)
		s.EndPass(false)
		if got := s.undoSteps(); got != want || s.Scene().Rotate != 0 {
			t.Errorf("%s: %d steps lead back to a rotation of %g, want %d", action, got, s.Scene().Rotate, want)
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

package session

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"krinkle/render/scene"
	"krinkle/ui/internal/work"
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

func TestAGestureIsOneStepAndALookIsNone(t *testing.T) {
	for action, want := range map[string]int{"click": 5, "drag": 1, "scroll": 0, "scrub": 0} {
		s := start(t, "3/8")
		for i := range 5 {
			switch action {
			case "scroll":
				s.Scroll(1)
				s.SetOption("", "span", fmt.Sprint(i+1))
			case "scrub":
				s.Scrub(float64(i) / 10)
			default:
				s.SetOption("", "t", fmt.Sprint(i+4))
			}
			s.Advance(frame)
			s.EndPass(during(action == "drag"))
		}
		s.Advance(1)
		s.EndPass(Idle)
		if got := s.undoSteps(); got != want || s.Scene().T != 3 {
			t.Errorf("%s: %d steps lead back to t = %d, want %d", action, got, s.Scene().T, want)
		}
	}
}

func TestTheHistoryForgetsItsOldestSteps(t *testing.T) {
	s := start(t, "3/8")
	for i := range 300 {
		s.SetOption("", "rows", fmt.Sprint(i+1))
		s.EndPass(Idle)
	}
	if steps := s.undoSteps(); steps != work.MaxUndo || s.Scene().Rows != 300-steps {
		t.Errorf("%d steps lead back to %d rows", steps, s.Scene().Rows)
	}
}

func TestAWildTurnOfTheWheelIsClamped(t *testing.T) {
	s := start(t, "3/8")
	if s.Scroll(math.NaN()) != 0 || s.Scrolling() || s.Scroll(120) != 3 || s.Scroll(-120) != -3 {
		t.Error("NaN counts as a turn, or 120 notches as more than 3")
	}
}

func TestAFlippedCurveSurvivesUndoAMorphAndATileThatItDoesNotFit(t *testing.T) {
	s := start(t, "3/8 edge-points=0.3,0.1;0.7,-0.05 edge-height=-0.04")
	first := s.Document()
	s.choose(t, "4/11")
	chosen := s.Document()
	if s.Undo(); s.Document() != first {
		t.Errorf("undo gives %s", s.Document().File())
	}
	s.step()
	if s.Redo(); s.Document() != chosen || chosen.Scene.EdgeHeight != -0.04 {
		t.Errorf("redo gives %s", s.Document().File())
	}
	for _, morph := range []float64{0.125, 0} {
		s.SetMorph(morph)
		s.step()
	}
	if h := s.Scene().EdgeHeight; h != -0.04 {
		t.Errorf("after a morph and back the height is %g", h)
	}

	s = start(t, "1/3 edge-points=0.15,0.45;0.7,0.1 edge-height=-0.25")
	s.SetOption("", "t", "2")
	if h := s.Scene().EdgeHeight; h <= -0.25 || h > 1e-9 || !strings.Contains(s.Notice.Text, "lower") {
		t.Errorf("in a thin tile the height is %g: %s", h, s.Notice.Text)
	}
	s.step()
	if s.SetOption("", "t", "3"); s.Scene().EdgeHeight != -0.25 {
		t.Errorf("back in the first tile the height is %g", s.Scene().EdgeHeight)
	}
}

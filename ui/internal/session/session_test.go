package session

import (
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/work"
)

const frame = 1.0 / 60

// start returns a session whose window has shown its first scene.
func start(t *testing.T, words string) *Session {
	t.Helper()
	s := New(work.Of(sceneOf(t, words)), false)
	s.TreeBox = canvas.Rect{W: 640, H: 350}
	s.EndPass(Idle)
	return s
}

func sceneOf(t *testing.T, words string) scene.Scene {
	t.Helper()
	s, err := scene.Window().WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func (s *Session) step() {
	s.Advance(frame)
	s.EndPass(during(s.State() == Dragging))
}

func (s *Session) choose(t *testing.T, fraction string) {
	t.Helper()
	s.Select(sceneOf(t, fraction).Fraction())
	s.EndPass(Idle)
}

// settle steps until the tiling rests, and returns the seconds that took.
func (s *Session) settle() (seconds float64) {
	for ; s.State() != Resting && seconds < 10; seconds += frame {
		s.step()
	}
	return seconds
}

func TestAnInvalidSceneIsRefusedBesideItsControl(t *testing.T) {
	s := start(t, "3/8")
	before := s.Scene()
	if s.Change("here", func(next *scene.Scene) { next.M = 4 }) || s.Scene() != before {
		t.Errorf("4/8 gives %+v", s.Scene())
	}
	if n := s.Notice; !n.Alert || n.Beside != "here" {
		t.Errorf("the notice is %+v", n)
	}
	if !s.SetOption("here", "t", "4") || s.Notice != (Notice{}) {
		t.Errorf("after a valid change the notice is %+v", s.Notice)
	}
}

func TestADroppedFlexComesBackWithinOneGestureOnly(t *testing.T) {
	for gesture, want := range map[bool]float64{true: 0.3, false: 0} {
		s := start(t, "2/5 t=2 flex=0.3")
		s.SetOption("", "t", "3")
		if now := s.Scene(); now.T != 3 || now.Flex != 0 || !strings.Contains(s.Notice.Text, "no longer flexed") {
			t.Errorf("t = 3 gives %s, and says %q", now.Title(), s.Notice.Text)
		}
		s.EndPass(during(gesture))
		s.SetOption("", "t", "4")
		if got := s.Scene().Flex; got != want {
			t.Errorf("in one gesture %t: the flex is %g, want %g", gesture, got, want)
		}
	}
}

func TestTheSpiralStaysOffForLaterSelections(t *testing.T) {
	s := start(t, "3/8 spiral=false") // as from a file, which is no choice of the user's
	s.choose(t, "2/5")
	if !s.Scene().Spiral {
		t.Error("a selection is not framed on its spiral")
	}
	s.SetSpiral(false)
	s.choose(t, "3/7")
	if s.Scene().Spiral {
		t.Error("a selection turns the spiral on again")
	}
}

func TestAThemeIsRememberedButNotAScenesOwnPalette(t *testing.T) {
	s := start(t, "3/8 palette=wood")
	s.SetTheme("dark")
	if p := s.Preferences; s.Scene().Palette != "wood" || p.Theme != "dark" || p.Palette != "night" {
		t.Errorf("the palette is %s, and the preferences are %s", s.Scene().Palette, p.Text())
	}
}

func TestAnotherSceneKeepsTheThemeAndAPaletteThatIsNeeded(t *testing.T) {
	for _, c := range []struct{ now, next, want string }{
		{"theme=dark palette=wood", "palette=paper", "dark night"},
		{"palette=wood", "theme=dark palette=night", "light paper"},
		{"palette=wood", "palette=jewel", "light jewel"},
		{"palette=colorblind", "palette=jewel", "light colorblind"},
		{"theme=dark palette=grey", "palette=jewel", "dark grey"},
	} {
		if got := KeepTheme(sceneOf(t, "3/8 "+c.now), sceneOf(t, "2/5 "+c.next)); got.Theme+" "+got.Palette != c.want {
			t.Errorf("%+v gives %s %s", c, got.Theme, got.Palette)
		}
	}
}

func TestAFrameHoldsOnlyTheHoverThatItsPaneShows(t *testing.T) {
	s, edge := start(t, "3/8"), figure.Target{Kind: figure.Edge, Index: 2}
	s.SetHover(edge)
	s.step()
	if s.Frame(s.Scene(), figure.Edge).Hover != edge || s.Frame(s.Scene(), figure.Node).Hover != (figure.Target{}) {
		t.Error("an edge is not hovered where edges show, or is hovered where only nodes do")
	}
}

func during(gesture bool) Activity {
	if gesture {
		return Gesturing
	}
	return Idle
}

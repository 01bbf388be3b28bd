package session

import (
	"testing"

	"krinkle/render/scene"
	"krinkle/render/travel"
)

func TestAMorphIsADragAlongALinkFromEitherEnd(t *testing.T) {
	for morph, parent := range map[string]string{"-0.4": "1/3", "0.75": "2/5"} {
		s := sceneOf(t, "3/8 morph="+morph)
		d := DragOf(s)
		if d.From.Morph != 0 || d.To.Fraction().String() != parent {
			t.Errorf("a morph of %s leads from %s to %s", morph, d.From.Title(), d.To.Title())
		}
		for _, d := range []Drag{d, {From: d.To, To: d.From, Progress: 1 - d.Progress}} {
			if got := d.scene(); got.Title() != s.Title() {
				t.Errorf("a drag from %s shows %s, want %s", d.From.Title(), got.Title(), s.Title())
			}
		}
	}
}

func TestADragSnapsToANodeThatIsNear(t *testing.T) {
	from, to := sceneOf(t, "3/8"), sceneOf(t, "2/5")
	for progress, want := range map[float64]scene.Scene{travel.Plateau / 2: from, 1 - travel.Plateau/2: to} {
		if got := (Drag{From: from, To: to, Progress: progress}).scene(); got != want {
			t.Errorf("at %g it shows %s", progress, got.Title())
		}
	}
}

func TestWithMotionOffTheTilingStillFollowsADrag(t *testing.T) {
	s := start(t, "3/8")
	s.ToggleMotion()
	m, _ := s.Tree()
	s.DragTo(Drag{From: s.Scene(), To: sceneOf(t, "2/5"), Progress: 0.3}, m.Camera)
	if _, to, progress, _ := s.Marker(); s.State() != Dragging || to.K != 5 || progress != 0.3 {
		t.Errorf("in state %d the marker is %g of the way to %v", s.State(), progress, to)
	}
	s.Drop()
	if s.State() != Resting || s.Scene().Morph <= 0 {
		t.Errorf("a drop leaves %s in state %d", s.Scene().Title(), s.State())
	}
}

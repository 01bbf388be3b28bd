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

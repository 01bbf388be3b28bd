package tour

import (
	"testing"

	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/work"
)

func TestEachStopShowsItsSceneWithItsTaskStillToDo(t *testing.T) {
	own, _ := scene.Window().WithWords("5/13 t=4 palette=colorblind")
	s := session.New(work.Of(own), false)
	tour := New(new(widget.UI), s, func(string) {})
	tour.Start()
	for i, at := range stops(own.T) {
		want, err := scene.Window().WithWords(at.scene)
		tour.visit(i)
		if now := s.Scene(); err != nil || now.Title() != want.Title() || now.Palette != own.Palette || at.isDone(s) {
			t.Errorf("%q shows %s in %s, with its task done: %t (%v)", at.title, now.Title(), now.Palette, at.isDone(s), err)
		}
	}
	tour.Start() // again, while it runs
	tour.Leave()
	if s.Scene() != own || tour.Running() || !s.Preferences.TourSeen {
		t.Errorf("it leaves %+v, and the preferences %s", s.Scene(), s.Preferences.Text())
	}
}

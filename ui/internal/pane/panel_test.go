package pane

import (
	"slices"
	"testing"

	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func startPanel(t *testing.T, words string) *user {
	u := newUser(t, words)
	panel := NewPanel(u.ui, u.session)
	u.placePane, u.figure = panel.Place, &panel.cachedFigure
	u.step()
	return u
}

func TestAPanelZoomsAboutThePointer(t *testing.T) {
	u := startPanel(t, "3/8 panel=cut")
	vertex := figure.Target{Kind: figure.Vertex, Index: 3}
	u.over(vertex)
	for range 12 {
		u.step(widget.Event{Wheel: 1})
	}
	if at := u.place(vertex).Center(); at.Sub(u.pointer).Len() > 1e-6 || u.session.Scene().Detail.Zoom < 3 {
		t.Errorf("the cut went from %v to %v", u.pointer, at)
	}
	u.click("panel reset")
	if u.session.Scene().Detail != (scene.Detail{}) {
		t.Errorf("the figure stays at %+v", u.session.Scene().Detail)
	}
}

func TestEveryViewAnswersOneQuestionOfThePicker(t *testing.T) {
	var listed []scene.View
	for _, q := range questions {
		listed = append(listed, q.views...)
	}
	slices.Sort(listed)
	if want := slices.Sorted(slices.Values(scene.Panels())); !slices.Equal(listed, want) {
		t.Errorf("the picker lists %v, want %v", listed, want)
	}
}

func TestTheTrueCutFollowsTheSelection(t *testing.T) {
	u := startPanel(t, "3/8 panel=cut")
	for vertex, want := range map[int]int{5: 5, 3: 0} { // 3 × 3 leaves 1 when divided by 8
		u.over(figure.Target{Kind: figure.Vertex, Index: vertex})
		u.tap()
		if got := u.session.Scene().CutAt; got != want {
			t.Errorf("a cut at %d is stored as %d, want %d", vertex, got, want)
		}
	}
}

func TestPlayBackwardTurnsAnAnimationRound(t *testing.T) {
	u := startPanel(t, "3/8 progress=0.5")
	u.click("play")
	u.click("backward")
	before := u.session.Scene().Progress
	u.step()
	if after := u.session.Scene().Progress; after >= before {
		t.Errorf("the progress goes from %g to %g", before, after)
	}
}

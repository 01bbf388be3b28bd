package scene_test

import (
	"testing"

	"krinkle/render/scene"
)

func TestSelectingDropsWhatBelongedToTheOldFraction(t *testing.T) {
	const kept = " t=4 color=row span=30"
	s, errOld := scene.Default().WithWords("3/8 morph=0.5 blend=true cut-at=2 pin=1,1 tree=1/3 detail=0,0,2" + kept)
	want, errNew := scene.Default().WithWords("2/5" + kept)
	if errOld != nil || errNew != nil {
		t.Fatal(errOld, errNew)
	}
	if got := s.Select(want.Fraction()); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got := s.Select(s.Fraction()); got != s {
		t.Errorf("selecting the same fraction gives %+v", got)
	}
}

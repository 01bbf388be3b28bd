package scene_test

import (
	"errors"
	"testing"

	"krinkle/engine/advice"
	"krinkle/render/scene"
)

func TestAConflictsFirstRemedyMendsIt(t *testing.T) {
	for words, valid := range map[string]bool{
		"3/8 morph=0.5 periodic=true": true, "3/8 morph=0.5 n=25": true, "3/8 morph=0.5 lower=ZC upper=CZ": true,
		"2/5 flex=0.3": false, "3/8 flex=0.3 n=25": false, "3/7 offset=true flex=0.3 t=2": false,
		"1/101 morph=0.5 edge=arc": false,
	} {
		s, err := scene.Default().WithWords(words)
		problem, ok := errors.AsType[*advice.Problem](s.Conflict())
		if !ok || valid != (err == nil) {
			t.Fatalf("%s: the conflict is %v, and validation gives %v", words, s.Conflict(), err)
		}
		fix := problem.Remedies[0]
		mended, err := s.Apply(map[string]string{fix.Option: append(fix.Values, "false")[0]})
		if err := errors.Join(err, mended.Validate(), mended.Conflict()); err != nil {
			t.Errorf("%s, after %q: %v", words, fix.AsFlag(), err)
		}
	}
	if s, err := scene.Default().WithWords("1/100 morph=0.5 edge=arc"); err != nil || s.Conflict() != nil {
		t.Errorf("a shaped morph at its limit: %v, %v", err, s.Conflict())
	}
}

package scene_test

import (
	"errors"
	"strings"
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

func TestAFlexSaysWhichTAllowsIt(t *testing.T) {
	for words, want := range map[string]string{
		"2/5": "-t 2, 4 or 6", "3/7 offset=true t=2": "-t 3, 5 or 7", "3/8 offset=true": "leave out --offset",
		"3/8 n=25": "closes", "3/8 n=25 sectors=5": "even number of wedges", "3/8 lower=ZZC upper=CZZ": "template",
	} {
		if _, err := scene.Default().WithWords(words + " flex=0.3"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", words, err, want)
		}
	}
}

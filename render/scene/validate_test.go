package scene_test

import (
	"strings"
	"testing"

	"krinkle/render/scene"
)

func TestBadInputNamesCauseAndMend(t *testing.T) {
	for words, want := range map[string]string{
		"2/4":                    "2/4 is not reduced: use 1/2",
		"5/3":                    "greater than 1",
		"1/0":                    "denominator 0",
		"three":                  "write m/k",
		"0.375":                  "write m/k",
		"1/1,000":                "write m/k",
		"1/99999999999999999999": "past the limit",
		"3,8,0":                  "too few",
		"3/8 t=1":                "use 2 to 100",
		"3/8 t=101":              "use 2 to 100",
		"3/8 t=2.5":              "whole number",
		"1/10000 t=11":           "100,000",
		"3/8 n=8":                "use n > 8",
		"3/8 n=0":                "out of range",
		"3/8 n=100001":           "100,000",
		"3/8 convention=2,-6":    "n = -2",
		"3/8 convention=4,-10":   "too few", "3/8 convention=20,-50": "gives 2/5 a direction count of 0",
		"3/8 lower=ZCK":           "both words",
		"3/8 lower=ZQK upper=KCZ": "'Q' at position 2",
		"3/8 lower=ZCX upper=XCZ": "only 3, Z to W",
		"3/8 variant=r":           "original, m, p, q",
		"3/8 color=red":           "arms-ccw",
		"3/8 palette=nope":        "paper, jewel",
		"3/8 palette=#12,#345678": "#rrggbb",
		"3/8 background=reddish":  "or none",
		"3/8 outline=-1":          "0 to 1",
		"3/8 span=0":              "0.1 to 1e9",
		"3/8 span=NaN":            "not a number",
		"3/8 span=2e9":            "0.1 to 1e9",
		"3/8 center=1e9,1e9":      "within 1e9",
		"3/8 center=4":            "two numbers",
		"3/8 size=40000x1":        "32,768",
		"3/8 rows=-1":             "out of range",
		"3/8 cut-at=8":            "0 to 7",
	} {
		if _, err := scene.Default().WithWords(words); err == nil || !strings.Contains(err.Error(), want) ||
			strings.Contains(err.Error(), "\n") {
			t.Errorf("%s: %v, want %q", words, err, want)
		}
	}
}

func TestEveryPresetLoads(t *testing.T) {
	for _, p := range scene.Presets() {
		if _, err := scene.Default().WithPreset(p.Name); err != nil {
			t.Errorf("%s: %v", p.Name, err)
		}
	}
}

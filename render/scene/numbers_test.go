package scene_test

import (
	"math"
	"strings"
	"testing"

	"krinkle/render/scene"
)

func TestValuesAreReadAsPeopleWriteThem(t *testing.T) {
	const points = "0.3,0.2 0.7,-0.1"
	for option, cases := range map[string]map[string]string{
		"size": {
			`8.5"x11"`: "215.9x279.4mm", "11x17 inch": "279.4x431.8mm", "8.5 x 11 inches": "215.9x279.4mm",
			"8½ × 11 in": "215.9x279.4mm", "US Letter": "215.9x279.4mm", "DIN A4": "210x297mm", "landscape A4": "297x210mm",
			"A4 landscape": "297x210mm", "21x29,7cm": "210x297mm", "640 x 400 px": "640x400",
		},
		"dpi":    {"300dpi": "300", "72 ppi": "72"},
		"span":   {"0,3": "0.3", "12,5": "12.5", "0,125": "0.125", "1.000": "1"},
		"center": {"1,5;-2,5": "1.5,-2.5", "[1, 2]": "1,2"},
		"paint": {
			"0:rgb(1, 2, 3)": "0:#010203", "0:red 1:blue": "0:#ff0000,1:#0000ff",
			"0=red, 1 = light blue":                           "0:#ff0000,1:#add8e6",
			"2:hsl(120 100% 25%);3:oklch(0.628 0.2577 29.23)": "2:#008000,3:#ff0000",
		},
		"palette":    {"hsl(0, 100%, 50%) oklch(100% 0 0)": "#ff0000,#ffffff"},
		"background": {"hsla(240deg, 100%, 50%, 1)": "#0000ff", "rgb(100% 0% 0%)": "#ff0000"},
		"edge-points": {
			"[[0.3, 0.2], [0.7, -0.1]]": points, "0.3,0.2,0.7,-0.1": points, "0.3 0.2 0.7 -0.1": points,
			"x\ty\r\n0.3\t0.2\r\n0.7\t-0.1\r\n": points, "0,3\t0,2\n0,7\t-0,1": points, "0,3 0,2 0,7 -0,1": points,
			"0,0 0.3,0.2 0.7,-0.1 1,0": points, "(0.3, 0.2), (0.7, -0.1)": points, "0,1\t0,1": "0.1,0.1",
		},
	} {
		for text, want := range cases {
			s, err := scene.Default().Apply(map[string]string{option: text})
			if got := s.Value(option); err != nil || got != want {
				t.Errorf("%s %q is %q, want %q: %v", option, text, got, want, err)
			}
		}
	}
	for text, want := range map[string]float64{"0,3": 0.3, "1/8in": 3.175, "1 1/2 inch": 38.1, "⅛″": 3.175} {
		if got, err := scene.ParseMillimetres(text); err != nil || math.Abs(got-want) > 1e-12 {
			t.Errorf("%q is %g mm: %v", text, got, err)
		}
	}
}

func TestWhatCouldMeanTwoThingsIsRefused(t *testing.T) {
	for _, c := range [][3]string{
		{"rows", "1.000", "ambiguous"}, {"rows", "1,000", "write 1000, or 1"}, {"span", "1,500", "write 1500, or 1.5"},
		{"edge-points", "0.3 0.2 0.1\n0.7 0.1 0.2", "two numbers"}, {"paint", "0:hsl(0 100% 50% / 0.5)", "not a class"},
		{"pair", "phi", "55/89 for phi − 1"},
	} {
		if _, err := scene.Default().Apply(map[string]string{c[0]: c[1]}); err == nil ||
			!strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s %q: %v", c[0], c[1], err)
		}
	}
}

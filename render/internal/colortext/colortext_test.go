package colortext_test

import (
	"errors"
	"strings"
	"testing"

	"krinkle/render/internal/colortext"
)

// The expected values are from the CSS specification.
func TestOneReadsEachNotation(t *testing.T) {
	for text, want := range map[string]string{
		"#285AC8": "#285ac8", "285ac8": "#285ac8", "0x285ac8": "#285ac8", "'#abc'": "#abc", "#abcf": "#abc",
		"#285ac8ff": "#285ac8", "Light Blue": "#add8e6", "rebeccapurple": "#663399",
		"rgb(40, 90, 200)": "#285ac8", "rgba(100% 0% 20% / 1)": "#ff0033", "hsl(120deg 100% 50%)": "#00ff00",
		"hsl(-120, 100%, 50%)": "#0000ff", "oklch(0 0 0)": "#000000",
	} {
		if got, err := colortext.One(text); got != want || err != nil {
			t.Errorf("%s gives %q and %v, want %s", text, got, err, want)
		}
	}
}

func TestOneRefusesWhatIsNoOpaqueColour(t *testing.T) {
	for text, transparent := range map[string]bool{
		"none": true, "transparent": true, "#abc0": true, "#285ac800": true,
		"": false, "#12345": false, "#285ac880": false, "rgb(256,0,0)": false, "rgb(1,2)": false,
		"rgba(1,2,3,0.5)": false, "hsl(nan,1%,1%)": false, "bleu": false,
	} {
		if got, err := colortext.One(text); err == nil || errors.Is(err, colortext.ErrTransparent) != transparent {
			t.Errorf("%q gives %q and %v", text, got, err)
		}
	}
}

func TestListSplitsOnlyBetweenColours(t *testing.T) {
	for text, want := range map[string]string{
		"red, light blue;navy":   "#ff0000 #add8e6 #000080",
		`["#264653", "#2a9d8f"]`: "#264653 #2a9d8f",
		"rgb(1, 2, 3) #abc":      "#010203 #abc",
		"#26 46 53":              "#264653",
		"https://coolors.co/palette/264653-2a9d8f?ref=abc": "#264653 #2a9d8f",
		" , ":       "",
		"red, bleu": "",
	} {
		if got, err := colortext.List(text); strings.Join(got, " ") != want || (err != nil) != (want == "") {
			t.Errorf("%q gives %q and %v, want %s", text, got, err, want)
		}
	}
}

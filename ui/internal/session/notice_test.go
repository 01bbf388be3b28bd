package session

import (
	"fmt"
	"testing"

	"krinkle/engine/advice"
)

func TestRemediesAreWordedByTheWindowsControls(t *testing.T) {
	for want, remedy := range map[string]advice.Remedy{
		"zoom in":                            advice.Lower("span"),
		"replace it":                         advice.Set("force"),
		"put the Morph slider in the middle": advice.Drop("morph"),
		"set Format to PNG or TikZ":          advice.Set("format", "png", "tex"),
		"set “Sheet in mm” to 300x200":       advice.Set("sheet", "300x200"),
		"turn on “Lay apart”":                advice.Set("apart"),
		"do without “Fill the sheet”":        advice.Drop("trim"),
		"lower Height":                       advice.Lower("edge-height"),
		"raise t":                            advice.Raise("t"),
		"move it":                            advice.Say("move it"),
	} {
		if got := ErrorText(fmt.Errorf("a.svg: %w", advice.New("it failed", remedy))); got != "a.svg: it failed: "+want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

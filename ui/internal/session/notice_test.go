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
		"turn on “A sheet for each colour”":  advice.Set("apart"),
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

func TestAQuickFixIsTheFirstRemedyThatNamesAValue(t *testing.T) {
	fix, ok := QuickFix(advice.New("it failed", advice.Lower("span"), advice.Set("t", "2", "4"), advice.Drop("flex")))
	if !ok || RemedyText(fix) != "set t to 2" {
		t.Errorf("the fix is %q", RemedyText(fix))
	}
	if fix, ok := QuickFix(advice.New("it failed", advice.Lower("span"))); ok {
		t.Errorf("one click is said to %s", RemedyText(fix))
	}
}

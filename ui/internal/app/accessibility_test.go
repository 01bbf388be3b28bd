package app

import (
	"strings"
	"testing"

	"krinkle/ui/internal/widget"
)

func TestThePromptNamesItsField(t *testing.T) {
	u := start(t, "3/8")
	u.click("export", "size")
	if prompt := u.Prompt(); !strings.Contains(prompt, "Pixels") {
		t.Errorf("the prompt for the size is %q", prompt)
	}
}

func TestTabVisitsEveryControlAndThenLeaves(t *testing.T) {
	u := start(t, "3/8")
	seen := map[string]bool{}
	for !u.Leave(false) && len(seen) < 200 {
		u.keys("", widget.Tab)
		if seen[u.ui.Focused()] || u.Spoken().Control == "" || strings.ContainsAny(u.Spoken().Control, "{$") {
			t.Fatalf("Tab reaches %q again, or speaks it as %q", u.ui.Focused(), u.Spoken().Control)
		}
		seen[u.ui.Focused()] = true
	}
	if len(seen) < 30 || u.ui.Focused() != "" || !u.Leave(true) {
		t.Errorf("it left after %d controls, with the focus on %q", len(seen), u.ui.Focused())
	}
}

func TestTheSceneInWords(t *testing.T) {
	for words, want := range map[string]string{
		"3/8":      "Its parents are 1/3 and 2/5. It has 9 counter-clockwise arms and 15 clockwise.",
		"3/8 n=25": "It does not close.",
		"0/1 t=2":  "It cannot be drawn",
	} {
		if got := start(t, words).Spoken().Scene; !strings.Contains(got, want) {
			t.Errorf("%s: %s", words, got)
		}
	}
}

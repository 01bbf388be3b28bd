package app

import (
	"slices"
	"strings"
	"testing"

	"krinkle/render/figure"
	"krinkle/ui/internal/widget"
)

func TestTheNotationWaitsForItsSwitchWhichIsRemembered(t *testing.T) {
	u := newcomer(t)
	u.pointer = u.box("tiling").At(0.4, 0.4)
	for _, want := range []bool{false, true} {
		u.step()
		for _, words := range []string{"fan-twisted", "mod", "001·00101", "offset", "twin", "[0;2,1,2]"} {
			if strings.Contains(u.windowText(), words) != want {
				t.Errorf("with the notation %v, the window says: %s", want, u.windowText())
			}
		}
		u.keys("x")
		u.restart(u.desktop.Config)
	}
	u.keys("o")
	u.click("offset") // which shows while the scene uses it
	u.wantTitle("3/8, t = 3")
}

func TestTheFirstScreenHasAtMost26Controls(t *testing.T) {
	u := newcomer(t)
	u.rest()
	var controls []string
	for _, r := range u.ui.Regions() {
		if !isDivider(r) && !slices.Contains([]string{"tree", "panel", "tiling"}, r.ID) {
			controls = append(controls, r.ID)
		}
	}
	if len(controls) > 26 {
		t.Errorf("it has %d: %q", len(controls), controls)
	}
	u.click("notation")
	for _, id := range []string{"replay", "backward", "speed", "settings", "one tile", "parent colours", "morph left"} {
		u.box(id) // which fails if Maths has not brought it
	}
}

func TestThePapersViewsComeWithMaths(t *testing.T) {
	u := newcomer(t)
	for _, maths := range []bool{false, true} {
		u.click("more")
		u.box("view journey")
		if _, offered := u.Find("view closure"); offered != maths {
			t.Errorf("with Maths %t, the closure view is offered: %t", maths, offered)
		}
		u.keys("", widget.Escape)
		u.click("notation")
	}
}

// explains points at the mark in the panel whose meaning has some words, and wants the window to say them.
func (u *user) explains(words string) {
	u.t.Helper()
	for _, h := range u.panel.Hits {
		if !strings.Contains(h.Meaning(), words) {
			continue
		}
		u.pointer = h.Box.Center()
		u.step()
		if u.says("meaning", words) {
			return
		}
	}
	u.t.Errorf("nothing in the %s view says %q when it is pointed at", u.Scene().Panel, words)
}

func TestSymbolsExplainThemselves(t *testing.T) {
	u := start(t, "3/8")
	for i, want := range []string{"leaves 1 when", "carry word", "top numbers", "Each rib", "continued fraction"} {
		u.over(figure.Target{Kind: figure.Symbol, Index: i})
		u.wantText("meaning", want)
	}
	for view, want := range map[string]string{
		"generation": "carry word has", "cut": "leaves 1 when", "tile": "upper paths", "pair": "crosswise",
		"variants": "upper paths", "twist": "add up to", "closure": "top and bottom", "search": "upper paths",
	} {
		u := start(t, "3/8 panel="+view)
		u.explains(want)
	}
}

func TestMarksExplainThemselvesToANewcomer(t *testing.T) {
	u := newcomer(t)
	for _, words := range []string{"The shading shows", "A dashed edge", "Red marks the cut"} {
		u.explains(words)
	}
	start(t, "3/8 panel=tile lower=ZCKKZ upper=KZCZK").explains("crosses itself")
}

package app

import (
	"slices"
	"testing"

	"krinkle/ui/internal/widget"
)

func TestTheFirstScreenHasAtMost25Controls(t *testing.T) {
	u := newcomer(t)
	u.rest()
	var controls []string
	for _, r := range u.ui.Regions() {
		if !isDivider(r) && !slices.Contains([]string{"tree", "panel", "tiling"}, r.ID) {
			controls = append(controls, r.ID)
		}
	}
	if len(controls) > 25 {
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

func TestTheInvitationStaysUntilItIsAnswered(t *testing.T) {
	u := newcomer(t)
	u.over(node(2, 5))
	u.tap()
	u.rest()
	u.click("decline tour")
	if _, shown := u.Find("offer tour"); shown {
		t.Error("it stays after it was turned down")
	}
}

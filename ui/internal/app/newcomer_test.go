package app

import (
	"slices"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/scene"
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

// wantUniqueIDs fails if two controls share an id, as both would then answer one click.
func (u *user) wantUniqueIDs() {
	u.t.Helper()
	seen := map[string]bool{}
	for _, r := range u.ui.Regions() {
		if seen[r.ID] {
			u.t.Fatalf("two controls are named %q", r.ID)
		}
		seen[r.ID] = true
	}
}

func TestNoControlOfTheExportDialogSharesItsNameWithOneBehindIt(t *testing.T) {
	for _, view := range scene.Panels() {
		u := start(t, "3/8 panel="+string(view))
		u.window = canvas.Rect{W: 1000, H: 800} // too narrow to dock, so all three panes stay
		u.step()
		u.click("export")
		for _, purpose := range []string{"Picture or poster", "Paper figure", "Film", "Cut or 3D print", "Data"} {
			u.click("purpose " + purpose)
			u.wantUniqueIDs()
		}
	}
}

func TestEveryPresetIsInOneTabOfTheGallery(t *testing.T) {
	u := newcomer(t)
	u.click("gallery")
	tabs := map[string]int{}
	for _, group := range galleryGroups {
		u.click("group " + group.Label)
		for _, p := range scene.Presets() {
			if box, shown := u.Find("preset " + p.Name); shown && u.box(widget.DialogBox).Contains(box.At(1, 1)) {
				tabs[p.Name]++
			}
		}
	}
	for _, p := range scene.Presets() {
		if tabs[p.Name] != 1 {
			t.Errorf("%s is in %d tabs", p.Name, tabs[p.Name])
		}
	}
}

func TestSurpriseMeInStyleGivesANewPictureAndNoNewControl(t *testing.T) {
	u := newcomer(t)
	u.click("style")
	for range 30 {
		before := u.Scene()
		u.click("surprise")
		if _, shown := u.Find("offset"); shown || u.Scene() == before || u.side.open != styleSide {
			t.Fatalf("it gave %s", u.Scene().Title())
		}
	}
}

func TestAFlexOffersTheChangeThatItNeeds(t *testing.T) {
	for words, want := range map[string]string{"3/7": "3/7, t = 2", "3/8 offset=true": "3/8, t = 3"} {
		u := start(t, words)
		u.click("style", "style tab Shape", "allow flex")
		u.wantTitle(want)
		u.box("flex")
	}
}

func TestAShallowSunflowerOffersADeepOne(t *testing.T) {
	u := start(t, "3/8 panel=sunflower")
	u.click("deep flower")
	u.wantTitle("377/987, t = 3")
	if _, shown := u.Find("deep flower"); shown {
		t.Error("the offer stays")
	}
}

func TestOnAPhoneTheTourTurnsToThePaneThatItSpeaksOf(t *testing.T) {
	u := newcomer(t)
	u.window = canvas.Rect{W: 390, H: 844}
	u.keys("t")
	u.click("tour next")
	u.box("panel")
	if target := u.layer("tour target").Box; !target.Contains(u.box("pane Tree").Center()) {
		t.Errorf("the task points at %v, and not at the tree's tab", target)
	}
}

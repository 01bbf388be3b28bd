package app

import (
	"math/rand/v2"
	"testing"

	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func TestGallery(t *testing.T) {
	u := start(t, "3/8")
	u.click("gallery", "group Other tilings", "preset imura-5-16-54")
	u.wantTitle("5/16, t = 2, offset")
	u.click("gallery", "group The paper", "preset fig-cut")
	u.wantText("panel", "Cut 3 lands")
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

func TestTheColourBlindPaletteStays(t *testing.T) {
	u := start(t, "3/8 palette=colorblind")
	for _, clicks := range [][]string{{"gallery", "random"}, {"gallery", "group Spirals", "preset hybrid"},
		{"help", "help tour"}} {
		u.click(clicks...)
		if u.Scene().Palette != "colorblind" {
			t.Fatalf("%v gave the palette %s", clicks, u.Scene().Palette)
		}
	}
}

func TestASurpriseIsNewAndCanBeUndone(t *testing.T) {
	u := start(t, "3/8")
	before := u.Scene()
	u.click("gallery", "random")
	u.ctrl('z')
	if u.Scene() != before {
		t.Errorf("undo leaves %s", u.Scene().Title())
	}
	r, seen := rand.New(rand.NewPCG(1, 2)), map[scene.Scene]bool{}
	for range 50 {
		s := randomScene(r)
		if _, err := new(plane.Cache).Picture(s, 0); err != nil || s.Validate() != nil || seen[s] {
			t.Errorf("%s is not new, or has no picture: %v", s.Title(), err)
		}
		seen[s] = true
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

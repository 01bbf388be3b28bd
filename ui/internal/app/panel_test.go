package app

import (
	"testing"

	"krinkle/engine"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

func TestPlayingLeavesOtherPanesAlone(t *testing.T) {
	u := start(t, "3/8")
	u.keys(" ")
	before := u.layers
	u.step()
	for i, l := range u.layers {
		if changed := l.Key != before[i].Key; changed != (l.ID == "panel" || l.ID == "progress") {
			t.Errorf("layer %q: changed is %v", l.ID, changed)
		}
	}
}

func TestPlayingWithTheTheorems(t *testing.T) {
	u := start(t, "3/8")
	u.click("tab Cut")
	u.over(figure.Target{Kind: figure.Vertex, Index: 3})
	to, _ := u.FindTarget(figure.Target{Kind: figure.Vertex, Index: 5})
	u.drag(u.pointer, to.Center())
	u.wantText("panel", "Cut 5 misses")

	u.click("tab Tile", "constant area")
	u.wantText("panel", "not simple")
	u.click("erase", "erase", "erase")
	u.wantText("notice", "the word is empty")
	u.click("letter K", "letter C", "letter Z")
	u.wantTitle("3/8, t = 3, template KCZ KZC")
	u.click("upper")
	u.keys("ZQ")
	u.wantText("notice", "'Q' at position 2")

	u.click("variant original", "more", "view pair")
	for _, n := range []figure.Target{node(1, 4), node(3, 5)} {
		u.over(n)
		u.tap()
	}
	u.wantText("panel", "3×4 − 1×5 = 7")

	u.click("more", "view closure")
	u.over(figure.Target{Kind: figure.Count, Index: 14})
	u.tap()
	u.wantTitle("3/5, t = 2, offset")
	u.click("fewer")
	u.wantText("panel", "does not close")
}

func TestThePickerOffersEveryView(t *testing.T) {
	u := start(t, "3/8")
	for _, view := range scene.Panels() {
		u.click("more", "view "+string(view))
		if u.Scene().Panel != view || u.ui.Dialog() != nil {
			t.Errorf("%s shows %s", view, u.Scene().Panel)
		}
	}
}

func TestTheNextTabKeyGoesThroughEveryView(t *testing.T) {
	u, seen := start(t, "3/8"), map[scene.View]bool{}
	for range scene.Panels() {
		u.keys("n")
		seen[u.Scene().Panel] = true
	}
	if len(seen) != len(scene.Panels()) || u.Scene().Panel != scene.Splice {
		t.Errorf("it shows %v, and ends on the %s", seen, u.Scene().Panel)
	}
}

func TestSectorsAndMiddleWordsAreAClickAway(t *testing.T) {
	u := start(t, "3/8 panel=closure")
	for _, c := range []struct {
		target figure.Target
		title  string
	}{
		{figure.Target{Kind: figure.Count, Index: 22}, "3/8, n = 22, 2 sectors"},
		{figure.Target{Kind: figure.Sectors, Index: 2}, "3/8, n = 22"},
		{figure.Target{Kind: figure.Count, Index: 24}, "3/8, t = 3"},
	} {
		u.over(c.target)
		u.tap()
		u.wantTitle(c.title)
	}
	u = start(t, "3/8 panel=search")
	u.over(figure.Target{Kind: figure.Middle, Index: 4})
	u.tap()
	u.wantTitle("3/8, t = 3, middle HH")
}

func TestAShallowSunflowerOffersADeepOne(t *testing.T) {
	u := start(t, "3/8 panel=sunflower")
	u.click("deep flower")
	u.wantTitle("377/987, t = 3")
	if _, shown := u.Find("deep flower"); shown {
		t.Error("the offer stays")
	}
}

func TestPointingAtAnAncestorDrawsItsSpirals(t *testing.T) {
	u := start(t, "34/89 panel=sunflower")
	for _, target := range []figure.Target{{Kind: figure.Ancestor, Fraction: engine.Fraction{M: 3, K: 8}}, node(13, 34)} {
		before := u.key("panel")
		u.over(target)
		u.step()
		if u.key("panel") == before {
			t.Errorf("pointing at %v changes nothing", target)
		}
	}
	u.wantText("panel", "24 spirals: 3/8")
	u.wantText("panel", "102 spirals: 13/34")
}

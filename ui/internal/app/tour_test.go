package app

import (
	"slices"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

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

func TestTheTourHasTheUserDoEachThing(t *testing.T) {
	u := newcomer(t)
	choose := func(m, k int) func() { return func() { u.clickNode(node(m, k).Fraction) } }
	u.click("offer tour")
	for i, do := range []func(){
		func() { u.drag(u.box("tiling").Center(), u.box("tiling").At(0.4, 0.4)) },
		func() { choose(1, 4)(); choose(1, 5)() }, // a wrong click does not end it
		choose(2, 5),
		func() { u.click("t slider") },
		choose(3, 8),
		func() { u.drag(u.box("morph").Center(), u.box("morph").At(0.2, 0.5)) },
		func() { u.over(figure.Target{Kind: figure.Edge, Index: 3}) },
		func() { u.click("progress") },
		func() { u.click("walk back") },
		func() { u.over(figure.Target{Kind: figure.Parent, Fraction: node(2, 5).Fraction}); u.tap() },
	} {
		u.rest()
		u.wantText("tour task", "Your turn")
		isFrame := func(l widget.Layer) bool { return l.ID == "tour subject" || l.ID == "tour target" }
		if !slices.ContainsFunc(u.layers, isFrame) {
			t.Errorf("stop %d points at nothing", i+1)
		}
		do()
		if !u.says("tour task", "Well done") {
			t.Fatalf("stop %d: %s", i+1, u.textOf("tour task"))
		}
		u.click("tour next")
	}
	if s := u.Scene(); u.tour.Running() || s.Color != scene.ArmsCW || s.Labels != "none" {
		t.Errorf("the tour ends on %+v", s)
	}
}

func TestTheTourStaysPutAndInStep(t *testing.T) {
	for _, window := range []canvas.Rect{{W: 880, H: 500}, {W: 1280, H: 800}} {
		u := start(t, "5/13 t=4 palette=jewel rotate=10")
		u.window = window
		own := u.Scene()
		u.keys("t")
		next := u.box("tour next")
		for _, title := range []string{"1/3", "1/5", "2/5", "2/5", "3/8", "3/8", "3/8", "3/8", "3/8"} {
			u.keys("", widget.Right)
			u.wantTitle(title + ", t = 3")
			if u.box("tour next") != next || u.covers(next, "tiling", "tree", "panel") {
				t.Errorf("Next moves to %v, or covers a pane", u.box("tour next"))
			}
		}
		u.keys("]")
		u.wantText("tour", "4 × 5 = 20 arms")
		u.keys("", widget.Escape)
		if u.Scene() != own {
			t.Errorf("Esc left %+v", u.Scene())
		}
		u.keys("t2/7", widget.Enter)
		u.wantTitle("2/7, t = 3")
		if _, running := u.Find("tour next"); running {
			t.Error("the tour goes on about another fraction")
		}
	}
}

// covers reports whether a box overlaps any of the panes with some ids that show.
func (u *user) covers(box canvas.Rect, ids ...string) bool {
	return slices.ContainsFunc(ids, func(id string) bool {
		pane, _ := u.Find(id)
		return pane.Pixels(1).Overlaps(box.Pixels(1))
	})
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

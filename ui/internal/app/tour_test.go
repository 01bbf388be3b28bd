package app

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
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
	u.wantText("tour", "two minutes")
	for i, do := range []func(){
		func() { u.over(figure.Target{Kind: figure.Parent, Fraction: node(2, 5).Fraction}); u.tap() },
		func() { choose(1, 4)(); choose(2, 5)() }, // a wrong click does not end it
		choose(3, 8),
		func() { u.click("t slider") },
	} {
		u.rest()
		u.layer("tour target")
		if u.says("tour", "Well done") || strings.Contains(u.windowText(), "Derivedhere") {
			t.Fatalf("stop %d begins as %s", i+1, u.textOf("tour"))
		}
		do()
		if u.session.Playing() && u.says("tour", "Well done") {
			t.Errorf("stop %d is done before its tile is", i+1)
		}
		u.rest()
		u.wantText("tour", "Well done")
		u.click("tour next")
	}
	if u.Scene().View != scene.Arms || !u.session.Playing() || !strings.Contains(u.Spoken().Story, "24 wedges") {
		t.Fatalf("the fifth stop shows %s, and says %q", u.Scene().View, u.Spoken().Story)
	}
	u.click("tour next")
	if _, shown := u.Find("legend"); shown || strings.Contains(u.Spoken().Scene, "24") {
		t.Error("the answer shows before the prediction")
	}
	u.click("answer 15 and 39")
	u.wantText("tour", "Try again")
	u.click("answer 24 and 15")
	u.wantText("legend", "24 arms = 3 repeats × 8")
	u.click("tour next")
	if s := u.Scene(); u.tour.Running() || s.K != 13 || s.Labels != "none" || s.Bare {
		t.Errorf("the tour ends on %+v", s)
	}
}

func TestEachPhraseOfTheTourLightsWhatItNames(t *testing.T) {
	u := newcomer(t)
	u.keys("t")
	for stop, phrases := range []int{3, 2, 2, 2, 0, 3} {
		u.rest()
		var lit []canvas.Rect
		for i := range phrases {
			u.pointer = u.box(fmt.Sprint("tour phrase ", i, " 0")).Center()
			u.step()
			if box := u.layer("tour target").Box; slices.Contains(lit, box) {
				t.Errorf("at stop %d, two phrases light %v", stop+1, box)
			} else {
				lit = append(lit, box)
			}
		}
		if _, more := u.Find(fmt.Sprint("tour phrase ", phrases, " 0")); more {
			t.Errorf("stop %d has more than %d phrases", stop+1, phrases)
		}
		u.keys("", widget.Right)
	}
}

func TestWhyOpensTheFilmAndItsWalkerCanBeDragged(t *testing.T) {
	u := newcomer(t)
	u.click("why")
	for range 4 {
		u.click("next step")
	}
	u.wantText("panel", "24 steps × 3 = 72 edges")
	u.pointer = u.place(figure.Target{Kind: figure.Walker}).Center()
	u.step(widget.Event{Press: true})
	for range 6 { // back by a quarter of a lap, less a little
		pivot := u.place(figure.Target{Kind: figure.Pivot}).Center()
		u.pointer = pivot.Add(u.pointer.Sub(pivot).Rotate(engine.Unit(0.25)))
		u.step()
	}
	u.step(widget.Event{Release: true})
	u.wantText("panel", "18 steps × 3 = 54 edges")
	u.click("leave arms")
	if s := u.Scene(); s != scene.Window() || u.session.CanUndo() {
		t.Errorf("it leaves %+v", s)
	}

	u.keys("o")
	u.click("why", "plain arms")
	u.wantTitle("3/8, t = 3")
}

func TestTracedArmsPassUnderTheirNumbers(t *testing.T) {
	u := start(t, "3/8 labels=arm")
	u.over(node(1, 3))
	u.rest()
	order := func(id string) int {
		return slices.IndexFunc(u.layers, func(l widget.Layer) bool { return l.ID == id })
	}
	if lines := order("pointed arms"); lines < 0 || lines > order("annotations") {
		t.Error("the lines lie over the numbers")
	}
}

func TestTheTourStaysPutAndInStep(t *testing.T) {
	for _, window := range []canvas.Rect{{W: 880, H: 500}, {W: 1280, H: 800}} {
		u := start(t, "5/13 t=4 palette=jewel rotate=10")
		u.window = window
		own := u.Scene()
		u.keys("t")
		next := u.box("tour next")
		for _, title := range []string{"1/3", "2/5", "3/8", "3/8", "5/13"} {
			u.keys("", widget.Right)
			u.wantTitle(title + ", t = 3")
			if u.box("tour next") != next || u.covers(next, "tiling", "tree", "panel") {
				t.Errorf("Next moves to %v, or covers a pane", u.box("tour next"))
			}
		}
		u.keys("", widget.Left)
		u.keys("", widget.Left)
		u.keys("]")
		u.wantText("tour", "4 repeats × 5 = 20 arms")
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

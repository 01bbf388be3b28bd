package app

import (
	"testing"

	"krinkle/render/scene"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/widget"
)

func TestTypingAFractionWhilePresenting(t *testing.T) {
	u := start(t, "3/8")
	u.keys("p5/1")
	u.wantText("fraction", "5/1")
	u.keys("3", widget.Enter)
	u.wantTitle("5/13, t = 3")
	if _, shown := u.Find(session.FractionField); shown || !u.Presenting() {
		t.Error("the field stays, or the presentation has ended")
	}
}

func TestATapEndsAPresentation(t *testing.T) {
	u := start(t, "3/8")
	u.keys("p")
	u.click("stop presenting")
	if u.Presenting() || u.Scene().View != scene.Overview {
		t.Errorf("it still presents %s", u.Scene().View)
	}
}

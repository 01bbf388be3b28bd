package app

import (
	"sync/atomic"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/fallback"
	"krinkle/ui/internal/widget"
)

func TestASystemFontIsSoughtOnlyForAForeignNameAndNoFrameWaitsForIt(t *testing.T) {
	var sought atomic.Int32
	answer := make(chan struct{})
	fallback.Use(func(r rune) (canvas.Glyph, bool) {
		sought.Store(r)
		<-answer
		return canvas.Glyph{Advance: 3}, true
	})
	defer fallback.Use(nil)
	u := start(t, "3/8")
	for _, view := range scene.Views() {
		u.session.SetView(view)
		u.keys("?", widget.Escape)
		u.windowText()
	}
	u.click("export", "path")
	u.ui.Text().Width("cafe\u0301")
	if fallback.Busy() {
		t.Errorf("the program's own text, or an accent, needs a system font for %q", sought.Load())
	}
	u.keys("螺") // which would hang if the frame waited
	before := u.ui.Text().Width("螺")
	close(answer)
	for u.Moving() && fallback.Busy() {
		u.step()
	}
	if after := u.ui.Text().Width("螺"); after < 2*before {
		t.Errorf("the character's width goes from %g to %g", before, after)
	}
}

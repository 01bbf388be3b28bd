package app

import (
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/ui/internal/widget"
)

func TestOnAPhoneStyleLeavesTheCentreInView(t *testing.T) {
	u := start(t, "3/8")
	u.window = canvas.Rect{W: 390, H: 844}
	u.step()
	u.keys("y")
	u.rest()
	tiling, controls := u.box("tiling"), u.box("style tab Colours")
	if tiling.H < 250 || tiling.W < 380 || tiling.Y+tiling.H > controls.Y {
		t.Errorf("the tiling is at %v, and the controls begin at %v", tiling, controls)
	}
}

func TestThePromptNamesItsField(t *testing.T) {
	u := start(t, "3/8")
	u.click("export", "size")
	if prompt := u.Prompt(); !strings.Contains(prompt, "Pixels") {
		t.Errorf("the prompt for the size is %q", prompt)
	}
}

func TestATrackpadZoomsTheTreeNoFasterForGoingOn(t *testing.T) {
	widthAfter := func(notches ...float64) float64 {
		u := start(t, "3/8")
		u.over(node(3, 8))
		for _, notch := range notches {
			u.step(widget.Event{Wheel: notch, Smooth: true})
		}
		u.rest()
		return u.place(node(3, 8)).W
	}
	before, once := widthAfter(), widthAfter(2)
	flicked := widthAfter(0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25)
	if once < 1.1*before || flicked > 1.02*once {
		t.Errorf("a node of width %g has %g after one step, and %g after eight small ones", before, once, flicked)
	}
}

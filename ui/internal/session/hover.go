package session

import (
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/travel"
)

// hover is what the pointer is on, in any pane.
type hover struct {
	target figure.Target
	// seconds is how long it has been there.
	seconds float64
	// next gathers the target during a pass over the panes.
	next figure.Target
}

// A parent's arms start to fade in once the pointer has rested on it for armsStart seconds, and are fully shown at
// armsShown. A pointer that only passes over it draws none.
const armsStart, armsShown = 0.35, 0.55

// settling reports whether the pointer has only just come to rest on a fraction.
func (h hover) settling() bool {
	return h.target.Fraction != (engine.Fraction{}) && h.seconds < armsShown
}

func (h *hover) endPass() {
	if h.next != h.target {
		h.target, h.seconds = h.next, 0
	}
	h.next = figure.Target{}
}

// SetHover notes what the pointer is on in this pass, for every pane to show in the next.
func (s *Session) SetHover(target figure.Target) { s.hover.next = target }

// HoveredArms returns the family of arms that belongs to the parent under the pointer, and how far they have faded
// in. The opacity is 0 if there are no arms to draw.
func (s *Session) HoveredArms() (clockwise bool, opacity float64) {
	side := travel.Side(s.hover.target.Fraction, s.Scene().Fraction())
	if side == 0 || !s.AtRest() || plane.Nearest(s.Scene()).Fraction() != s.Scene().Fraction() {
		return false, 0
	}
	return side > 0, canvas.Ease(s.hover.seconds, armsStart, armsShown)
}

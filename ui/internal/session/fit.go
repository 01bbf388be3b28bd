package session

import (
	"krinkle/render/scene"
)

// Fitted returns a scene with those of the present one's flex and curve eased that do not
// suit its tile, since they are no reason to refuse it. The note says what has changed.
func (s *Session) Fitted(next scene.Scene) (fitted scene.Scene, note string) {
	bare := next.WithEdge("")
	bare.Flex, bare.EdgeHeight = 0, scene.AutoHeight
	if next == bare || bare.Validate() != nil {
		return next, ""
	}
	if why := next.CheckFlex(); next.Flex != 0 && why != nil {
		next.Flex = 0
		note = "The tile is no longer flexed, as " + Words(FirstRemedy(why))
	}
	sameCurve := next.Edge == s.scene.Edge && next.EdgePoints == s.scene.EdgePoints
	switch {
	case !sameCurve || next.EdgeHeight != s.scene.EdgeHeight && !next.Drawn():
	case next.Drawn() && next.Layout(0) != s.scene.Layout(0):
		next.EdgeHeight = scene.AutoHeight
		if _, crosses := next.EdgeCrossing(); crosses {
			rest := next
			rest.Morph = 0
			next.EdgeHeight = scene.HeightOf(rest.DrawnHeight())
			note = "Your curve is drawn lower, as it would cross here"
		}
	case !next.Drawn() && next.EdgeHeight != scene.AutoHeight && next.Validate() != nil:
		next.EdgeHeight = scene.AutoHeight
		note = "The edges' height is automatic again, as yours would collide here"
	}
	return next, note
}

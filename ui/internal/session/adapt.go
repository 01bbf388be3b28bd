package session

import "krinkle/render/scene"

// adaptation is an edited scene whose shape has been made to fit its tile, and what the user had asked for.
type adaptation struct {
	scene scene.Scene
	// note tells the user what has changed, if anything has.
	note        string
	askedHeight scene.Height
	droppedFlex float64
}

// adapt drops the flex of an edited scene, or lowers its curved edge, where what suited the current tile does
// not suit the new one: neither is a reason to refuse the scene.
func (s *Session) adapt(next scene.Scene, why cause) adaptation {
	now := s.Scene()
	a := adaptation{scene: next, askedHeight: s.askedHeight}
	bare := next.WithEdge("")
	bare.Flex, bare.EdgeHeight = 0, scene.AutoHeight
	if next.Flex == 0 && now.Flex == 0 {
		a.scene.Flex = s.droppedFlex
	}
	setsCurve := next.Edge != now.Edge || next.EdgePoints != now.EdgePoints || next.EdgeHeight != now.EdgeHeight
	if setsCurve && why == edit {
		a.askedHeight = next.EdgeHeight
	}
	if a.scene == bare || bare.Validate() != nil {
		return a
	}
	if problem := a.scene.CheckFlex(); a.scene.Flex != 0 && problem != nil {
		a.scene.Flex, a.droppedFlex = 0, a.scene.Flex
		a.note = "The tile is no longer flexed, as " + ErrorText(FirstRemedy(problem))
	}
	if !setsCurve || why != edit {
		a.fitHeight(now.EdgeHeight)
	}
	return a
}

// fitHeight gives the edges the height that was asked for, or another if that does not fit. It notes a height that
// differs both from that and from the height before.
func (a *adaptation) fitHeight(before scene.Height) {
	s := &a.scene
	s.EdgeHeight = a.askedHeight
	var note string
	if s.Drawn() {
		if _, crosses := s.EdgeCrossing(); crosses {
			rest := *s
			rest.Morph = 0
			s.EdgeHeight = scene.HeightOf(rest.DrawnHeight())
			note = "Your curve is drawn lower, as it would cross here"
		}
	} else if s.EdgeHeight != scene.AutoHeight && s.Validate() != nil {
		s.EdgeHeight = scene.AutoHeight
		note = "The edges' height is automatic here, as yours would make them collide"
	}
	if note != "" && s.EdgeHeight != before {
		a.note = note
	}
}

// Adapted returns a scene with another fraction as it would be if it were selected.
func (s *Session) Adapted(next scene.Scene) scene.Scene { return s.adapt(next, selection).scene }

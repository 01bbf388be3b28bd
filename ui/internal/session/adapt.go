package session

import (
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/work"
)

// adaptation is an edited scene whose shape has been made to fit its tile, and what the user had asked for.
type adaptation struct {
	scene scene.Scene
	// note tells the user what has changed, if anything has.
	note         string
	askedHeight  scene.Height
	droppedFlex  float64
	droppedOrder bool
}

// adapt makes an edited scene fit its tile. If the flex or the height of the curved edge does not suit the new tile, it
// drops the flex or lowers the edge, so that the scene need not be refused.
func (s *Session) adapt(next scene.Scene, why cause) adaptation {
	now := s.Scene()
	a := adaptation{scene: next, askedHeight: s.askedHeight}
	s.fitOrder(&a, now)
	bare := next.WithEdge("")
	bare.Flex, bare.EdgeHeight = 0, scene.AutoHeight
	if next.Flex == 0 && now.Flex == 0 {
		a.scene.Flex = s.droppedFlex
	}
	setsCurve := next.Edge != now.Edge || next.EdgePoints != now.EdgePoints || next.EdgeHeight != now.EdgeHeight
	if setsCurve && why == edit {
		a.askedHeight = next.EdgeHeight
	}
	bare.Deal = a.scene.Deal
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

// fitOrder switches from colours in order to the automatic arrangement, if a change of tiling would give two
// neighbouring arms one colour. It leaves an edit of the colours themselves alone.
func (s *Session) fitOrder(a *adaptation, now scene.Scene) {
	next := a.scene
	if next.Palette != now.Palette || next.Deal != now.Deal || next.Paint != now.Paint {
		return
	}
	a.droppedOrder = s.droppedOrder
	if next.Layout(0) == now.Layout(0) && next.Color == now.Color || next.Morph != 0 {
		return
	}
	if s.droppedOrder {
		next.Deal = scene.DealOrder
	}
	a.scene = Unmerged(next)
	a.droppedOrder = a.scene.Deal != next.Deal
}

// Unmerged returns a scene with its colours dealt automatically, if their order would merge two of its arms.
func Unmerged(s scene.Scene) scene.Scene {
	if s.Deal != scene.DealOrder || s.Validate() != nil {
		return s
	}
	if picture, err := new(plane.Cache).Picture(s, 0); err == nil && picture.MergedArms() != nil {
		s.Deal = ""
	}
	return s
}

// StartUnmerged makes the first scene of a session [Unmerged], with nothing to undo.
func (s *Session) StartUnmerged() {
	first := s.Version()
	first.Document.Scene = Unmerged(s.Scene())
	s.droppedOrder = first.Document.Scene != s.Scene()
	s.history = work.New(first)
}

// keepScale stops the picture from zooming when only the tile's shape is edited. If the automatic span would change, it
// returns next with the span that shows now.
func (s *Session) keepScale(now, next scene.Scene) scene.Scene {
	reshaped := now
	shapeFields(&reshaped, next)
	if next == now || next != reshaped || next.Span != 0 || next.Rows != 0 || next.Disc != 0 || next.Validate() != nil {
		return next
	}
	if before := cameraOf(now, &s.Painter.Planes); before.Span != cameraOf(next, &s.Painter.Planes).Span {
		next.Span = before.Span
	}
	return next
}

// fitHeight gives the edges the height that was asked for, or another if that does not fit. In that case it leaves a
// note for the user, unless the new height equals before.
func (a *adaptation) fitHeight(before scene.Height) {
	s := &a.scene
	s.EdgeHeight = a.askedHeight
	var note string
	if s.Drawn() {
		if _, crosses := s.EdgeCrossing(); crosses {
			rest := *s
			rest.Morph = 0
			s.EdgeHeight = scene.HeightOf(rest.DrawnHeight())
			note = "Your curve is now lower, because at full height the edges would cross on this tile"
		}
	} else if s.EdgeHeight != scene.AutoHeight && s.Validate() != nil {
		s.EdgeHeight = scene.AutoHeight
		note = "Height is now automatic, because your value would make edges cross on this tile"
	}
	if note != "" && s.EdgeHeight != before {
		a.note = note
	}
}

// Adapted returns next as selecting it would leave it, with its flex, edge height and colours fitted to its tile.
func (s *Session) Adapted(next scene.Scene) scene.Scene { return s.adapt(next, selection).scene }

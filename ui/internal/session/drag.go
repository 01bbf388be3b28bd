package session

import (
	"cmp"
	"math"

	"krinkle/render/scene"
	"krinkle/render/travel"
	"krinkle/render/tree"
)

// Drag is a selection that has been dragged part of the way from one node to a linked node.
type Drag struct {
	From, To scene.Scene
	// Progress runs from 0 at From to 1 at To.
	Progress float64
}

// DragOf returns where a scene lies: at its node, or on the link that its morph leads along.
func DragOf(s scene.Scene) Drag {
	d := Drag{From: s, To: s}
	if s.Morph != 0 && !s.Fraction().IsSeed() {
		d.From.Morph, d.From.Blend = 0, false
		d.To = s.Select(s.MorphParent())
		d.To.Tree = s.Tree
		d.Progress = travel.Plateau + (1-2*travel.Plateau)*math.Abs(s.Morph)
	}
	return d
}

// scene returns the scene that shows the drag as it stands, or the nearer node if it cannot morph.
func (d Drag) scene() scene.Scene {
	nearer := d.From
	if d.Progress > 0.5 {
		nearer = d.To
	}
	child, parent, progress := d.From, d.To, d.Progress
	if parent.K > child.K {
		child, parent, progress = parent, child, 1-progress
	}
	progress = math.Round(1000*(progress-travel.Plateau)/(1-2*travel.Plateau)) / 1000
	child.Morph, child.Blend = travel.Side(parent.Fraction(), child.Fraction())*progress, true
	child.Flex = child.Layout(0).Flex
	if progress <= 0 || progress >= 1 || child.Morph == 0 || child.Conflict() != nil {
		return nearer
	}
	return child
}

// DragTo shows a drag of the selection as it now stands, with the tree at a camera.
func (s *Session) DragTo(d Drag, camera tree.Camera) {
	s.Scrub(1)
	next := s.WithTree(d.scene(), camera)
	next.Progress = 1
	s.motion.hold(d)
	s.edit(next, drag, "")
}

// Drop ends a drag of the selection, and leaves the selection where it is.
func (s *Session) Drop() {
	if s.State() == Dragging {
		s.withMotion(drop, func() {})
	}
}

// SetMorph moves the Morph slider.
func (s *Session) SetMorph(value float64) {
	s.Change("morph", func(next *scene.Scene) {
		next.Morph = cmp.Or(value, 0) // never −0
		next.Blend = blends(*next)
	})
}

// blends reports whether a scene's colours blend through its morph. The parents' colours do not, since they show
// which wedges each parent keeps.
func blends(s scene.Scene) bool { return s.Morph != 0 && s.Color != scene.ByParent }

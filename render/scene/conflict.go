package scene

import (
	"fmt"

	"krinkle/engine/advice"
)

// maxShapedMorphK is the largest denominator of a morph with shaped edges, each of whose
// k tiles must be searched for collisions.
const maxShapedMorphK = 100

// Conflict returns nil if the morph, flex, edge, variant, sectors and arrangement of a scene
// combine into a tiling, and else the reason. To ask whether a feature could be added, add it and ask.
//
// [Scene.Validate] refuses only some conflicts. A scene with any other is valid: it can be saved
// and opened, and the views that need no tiling show it.
func (s Scene) Conflict() error {
	if err := s.fatalConflict(); err != nil {
		return err
	}
	l := s.Layout(0)
	if l.Morph != 0 {
		if err := l.CheckMorph(); err != nil {
			return err
		}
	}
	_, err := l.Resolved()
	return err
}

// fatalConflict returns a conflict under which not even the tile can be drawn.
func (s Scene) fatalConflict() error {
	if s.Shaped() && s.Morph != 0 && s.K > maxShapedMorphK {
		return advice.New(fmt.Sprintf("%v is too long to morph with shaped edges", s.Fraction()),
			advice.Set("edge", straight), advice.Say(fmt.Sprintf("choose a fraction with k ≤ %d", maxShapedMorphK)))
	}
	if s.Flex != 0 {
		return s.CheckFlex()
	}
	return nil
}

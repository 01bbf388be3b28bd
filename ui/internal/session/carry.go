package session

import "krinkle/render/scene"

// Carry is a selection that the hand has taken some share of the way from one node to a linked one.
type Carry struct {
	From, To scene.Scene
	Share    float64
}

// Carried returns where the hand has the selection, if it has it.
func (s *Session) Carried() (Carry, bool) { return s.carry, s.carry != Carry{} }

// SetCarry notes where the hand has the selection, or with the zero value that it has let go.
func (s *Session) SetCarry(c Carry) {
	s.carry = c
	s.selected = true
}

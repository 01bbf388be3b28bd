package session

import (
	"math"

	"krinkle/render/scene"
)

// history is the scenes that undo and redo lead to.
type history struct {
	past, future []scene.Scene
	current      scene.Scene
	// wait holds a commit back, so that one spin of the wheel is one step.
	wait float64
}

const (
	maxUndo   = 200
	wheelRest = 0.5 // seconds
)

// commit makes a scene a step, unless only its progress is new.
func (h *history) commit(s scene.Scene) {
	h.current.Progress = s.Progress
	if h.current == s {
		return
	}
	h.past = append(h.past[max(0, len(h.past)-maxUndo):], h.current)
	h.current = s
	h.future = nil
}

// travel moves one step from one list towards the other, and returns the scene there.
func (h *history) travel(from, to *[]scene.Scene) (scene.Scene, bool) {
	if len(*from) == 0 {
		return scene.Scene{}, false
	}
	last := len(*from) - 1
	*to = append(*to, h.current)
	h.current = (*from)[last]
	h.current.Progress = 1
	*from = (*from)[:last]
	return h.current, true
}

// CanUndo reports whether there is a step to go back.
func (s *Session) CanUndo() bool { return len(s.history.past) > 0 }

// CanRedo reports whether there is a step to go forward.
func (s *Session) CanRedo() bool { return len(s.history.future) > 0 }

// Undo goes back one step.
func (s *Session) Undo() { s.travel(&s.history.past, &s.history.future) }

// Redo goes forward one step.
func (s *Session) Redo() { s.travel(&s.history.future, &s.history.past) }

func (s *Session) travel(from, to *[]scene.Scene) {
	s.history.commit(s.scene)
	if next, ok := s.history.travel(from, to); ok {
		s.Replace(next)
	}
}

// Spin takes a turn of the wheel that changes the scene, and returns its notches,
// clamped since systems differ.
func (s *Session) Spin(notches float64) float64 {
	if notches == 0 || math.IsNaN(notches) {
		return 0
	}
	s.history.wait = wheelRest
	return max(-3, min(3, notches))
}

// Spinning reports whether the wheel has only just been turned.
func (s *Session) Spinning() bool { return s.history.wait > 0 }

package session

import (
	"math"

	"krinkle/render/scene"
)

// history holds the scenes that undo and redo lead to.
type history struct {
	past, future []scene.Scene
	current      scene.Scene
	// scrollLeft is the seconds for which a commit is held back, so that one scroll of the wheel is one step.
	scrollLeft float64
}

const (
	maxUndo    = 200
	scrollRest = 0.5 // seconds
)

// commit records a scene as a step, unless only its animation's progress has changed.
func (h *history) commit(s scene.Scene) {
	h.current.Progress = s.Progress
	if h.current == s {
		return
	}
	h.past = append(h.past[max(0, len(h.past)-maxUndo):], h.current)
	h.current = s
	h.future = nil
}

func (s *Session) CanUndo() bool { return len(s.history.past) > 0 }

func (s *Session) CanRedo() bool { return len(s.history.future) > 0 }

func (s *Session) Undo() { s.stepHistory(&s.history.past, &s.history.future) }

func (s *Session) Redo() { s.stepHistory(&s.history.future, &s.history.past) }

// stepHistory goes to the last scene of one stack, and pushes the current scene on the other.
func (s *Session) stepHistory(from, to *[]scene.Scene) {
	h := &s.history
	h.commit(s.scene)
	if len(*from) == 0 {
		return
	}
	last := len(*from) - 1
	*to = append(*to, h.current)
	h.current, *from = (*from)[last], (*from)[:last]
	h.current.Progress = 1
	s.Replace(h.current)
}

// Scroll notes a turn of the wheel that changes the scene, and returns its notches, clamped since systems differ.
func (s *Session) Scroll(notches float64) float64 {
	if notches == 0 || math.IsNaN(notches) {
		return 0
	}
	s.history.scrollLeft = scrollRest
	return max(-3, min(3, notches))
}

// Scrolling reports whether the wheel has only just been turned.
func (s *Session) Scrolling() bool { return s.history.scrollLeft > 0 }

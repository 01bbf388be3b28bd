package session

import (
	"math"

	"krinkle/render/figure"
)

// player is the clock of the scene's progress.
type player struct {
	playing, backward bool
	speed             int // doublings of the normal speed
	// announcing is set if a selection began the animation.
	announcing bool
}

// end returns the progress at which playing stops.
func (p player) end() float64 {
	if p.backward {
		return 0
	}
	return 1
}

// easeSeconds is the time in which the drawn t covers about two thirds of its way.
const easeSeconds = 0.13

// LongestStep is the most seconds that motion takes at once, so that after a stall
// it goes on from where the picture was.
const LongestStep = 0.1

// briskness is how much faster an animation plays for a selection, since the tiling waits for it.
const briskness = 1.7

// Advance moves every clock on. While another pane is in flight, a selection's animation does not begin.
func (s *Session) Advance(seconds float64, othersFly bool) {
	s.notice.Seconds -= seconds
	s.history.wait -= seconds
	seconds = min(seconds, LongestStep)

	left := (float64(s.scene.T) - s.drawnT) * math.Exp(-seconds/easeSeconds)
	if math.Abs(left) < 0.004 {
		left = 0
	}
	s.drawnT = float64(s.scene.T) - left

	if !s.player.playing || s.Announcing() && othersFly {
		return
	}
	step := seconds * math.Exp2(float64(s.player.speed)) / figure.Seconds(s.scene)
	if s.player.announcing {
		step *= briskness
	}
	if s.player.backward {
		step = -step
	}
	s.scene.Progress = max(0, min(1, s.scene.Progress+step))
	s.player.playing = s.scene.Progress != s.player.end()
}

// Moving reports whether any clock runs.
func (s *Session) Moving() bool {
	return s.player.playing || s.drawnT != float64(s.scene.T) || s.notice.Seconds > 0 || s.Spinning()
}

// Still reports whether motion is off.
func (s *Session) Still() bool { return s.still }

// ToggleMotion turns motion off, ending what is under way, or on.
func (s *Session) ToggleMotion() {
	s.still = !s.still
	if s.still {
		s.scene.Progress = 1
		s.Jump(s.scene)
	}
}

// Playing reports whether the progress is running.
func (s *Session) Playing() bool { return s.player.playing }

// Announcing reports whether a selection's splice is playing, which the tiling then answers.
func (s *Session) Announcing() bool { return s.player.playing && s.player.announcing }

// Pause stops the progress where it is.
func (s *Session) Pause() { s.player.playing, s.player.announcing = false, false }

// Scrub sets the progress, and holds it there.
func (s *Session) Scrub(progress float64) {
	s.scene.Progress = progress
	s.Pause()
}

// Replay plays the animation from its start, or with motion off shows its end.
func (s *Session) Replay() {
	s.Scrub(1)
	if !s.still {
		s.PlayFromStart()
	}
}

// PlayFromStart plays the animation, if there is one, even with motion off.
func (s *Session) PlayFromStart() {
	if figure.Plays(s.scene) {
		s.scene.Progress = 1 - s.player.end()
		s.player.playing, s.player.announcing = true, false
	}
}

// TogglePlay plays or pauses. At the end it starts again.
func (s *Session) TogglePlay() {
	switch {
	case s.player.playing:
		s.Pause()
	case s.scene.Progress == s.player.end():
		s.PlayFromStart()
	default:
		s.player.playing = figure.Plays(s.scene)
	}
}

// Backward reports whether animations play from their end.
func (s *Session) Backward() bool { return s.player.backward }

// SetBackward sets the direction, and pauses.
func (s *Session) SetBackward(backward bool) {
	s.player.backward = backward
	s.Pause()
}

// Speed returns how many times the normal speed is doubled.
func (s *Session) Speed() int { return s.player.speed }

// SetSpeed sets how many times the normal speed is doubled.
func (s *Session) SetSpeed(doublings int) { s.player.speed = doublings }

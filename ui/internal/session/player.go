package session

import (
	"math"

	"krinkle/render/figure"
	"krinkle/render/scene"
)

// player plays the panel's animation, by moving the scene's progress.
type player struct {
	playing, backward bool
	speed             int // doublings of the normal speed
}

// end returns the progress at which playing stops.
func (p player) end() float64 {
	if p.backward {
		return 0
	}
	return 1
}

// entranceSeconds is how long a splice's parents take to step forward.
const entranceSeconds = 0.8

// play moves the progress on. A splice turns no edge while the tiling beside it travels.
func (s *Session) play(seconds float64) {
	if !s.player.playing {
		return
	}
	seconds *= math.Exp2(float64(s.player.speed))
	progress := s.scene.Progress
	entering := s.scene.Shown() == scene.Splice && progress <= figure.SpliceEntrance
	waiting := s.State() == Travelling && s.scene.View == scene.Overview
	switch {
	case s.player.backward:
		progress -= seconds / figure.Seconds(s.scene)
	case entering && (waiting || progress < figure.SpliceEntrance):
		progress = min(figure.SpliceEntrance, progress+figure.SpliceEntrance*seconds/entranceSeconds)
	default:
		progress += seconds / figure.Seconds(s.scene)
	}
	s.scene.Progress = max(0, min(1, progress))
	s.player.playing = s.scene.Progress != s.player.end()
}

// Playing reports whether the progress is running.
func (s *Session) Playing() bool { return s.player.playing }

// Pause stops the progress where it is.
func (s *Session) Pause() { s.player.playing = false }

// Scrub sets the progress, and holds it there.
func (s *Session) Scrub(progress float64) {
	s.scene.Progress = progress
	s.Pause()
}

// Replay plays the animation from its start, or with motion off shows its end.
func (s *Session) Replay() {
	s.Scrub(1)
	if !s.Still() {
		s.PlayFromStart()
	}
}

// PlayFromStart plays the animation, if there is one, even with motion off.
func (s *Session) PlayFromStart() {
	if figure.Plays(s.scene) {
		s.scene.Progress = 1 - s.player.end()
		s.player.playing = true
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

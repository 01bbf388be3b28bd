package session

import (
	"math"

	"krinkle/render/figure"
	"krinkle/render/scene"
)

// endProgress returns the progress at which playing stops.
func (s *Session) endProgress() float64 {
	if s.Backward {
		return 0
	}
	return 1
}

// entranceSeconds is how long a splice's parents take to step forward.
const entranceSeconds = 0.8

// play advances the panel's animation. A splice turns no edge while the tiling beside it travels.
func (s *Session) play(seconds float64) {
	if !s.playing {
		return
	}
	seconds *= math.Exp2(float64(s.Speed))
	progress := s.scene.Progress
	entering := s.scene.Shown() == scene.Splice && progress <= figure.SpliceEntrance
	waiting := s.State() == Travelling && s.scene.View == scene.Overview
	switch {
	case s.Backward:
		progress -= seconds / figure.Seconds(s.scene)
	case entering && (waiting || progress < figure.SpliceEntrance):
		progress = min(figure.SpliceEntrance, progress+figure.SpliceEntrance*seconds/entranceSeconds)
	default:
		progress += seconds / figure.Seconds(s.scene)
	}
	s.scene.Progress = max(0, min(1, progress))
	s.playing = s.scene.Progress != s.endProgress()
}

// Playing reports whether the panel's animation is playing.
func (s *Session) Playing() bool { return s.playing }

// Pause stops the panel's animation where it is.
func (s *Session) Pause() { s.playing = false }

// Scrub sets the animation's progress, from 0 to 1, and pauses there.
func (s *Session) Scrub(progress float64) {
	s.scene.Progress = progress
	s.Pause()
}

// Replay plays the animation from its start, or with motion off shows its end.
func (s *Session) Replay() {
	s.Scrub(1)
	if !s.MotionOff() {
		s.PlayFromStart()
	}
}

// PlayFromStart plays the animation, if there is one, even with motion off.
func (s *Session) PlayFromStart() {
	if figure.Plays(s.scene) {
		s.scene.Progress = 1 - s.endProgress()
		s.playing = true
	}
}

// TogglePlay plays or pauses. At the end it starts again.
func (s *Session) TogglePlay() {
	switch {
	case s.playing:
		s.Pause()
	case s.scene.Progress == s.endProgress():
		s.PlayFromStart()
	default:
		s.playing = figure.Plays(s.scene)
	}
}

package session

import (
	"math"

	"krinkle/render/figure"
	"krinkle/render/scene"
)

// player is the state of the panel's animation. While that plays, the document has the progress at which it will end.
type player struct {
	playing  bool
	progress float64
	// hurried is set for a splice that a selection has started, once the user knows what a splice is.
	hurried bool
	// fromStart is set if it has played without a break since its start.
	fromStart bool
}

// Once the user has watched splicesToLearn splices to the end, a splice that a selection starts plays faster: in about
// hurriedSeconds, after the tiling has come to rest.
const splicesToLearn, hurriedSeconds = 2, 2.0

// hurrySplice makes a splice that has just begun play fast, if the user has seen enough of them.
func (s *Session) hurrySplice() {
	s.player.hurried = s.Scene().Shown() == scene.Splice && s.Preferences.SplicesSeen >= splicesToLearn
}

// endProgress returns the progress at which playing stops.
func (s *Session) endProgress() float64 {
	if s.Backward {
		return 0
	}
	return 1
}

// entranceSeconds is how long a splice's parents take to step forward.
const entranceSeconds = 0.8

// play advances the panel's animation. While the tiling beside it is travelling, a splice waits before it turns its
// edges.
func (s *Session) play(seconds float64) {
	if !s.Playing() {
		return
	}
	seconds *= math.Exp2(float64(s.Speed))
	progress := s.Scene().Progress
	entering := s.Scene().Shown() == scene.Splice && progress <= figure.SpliceEntrance
	waiting := s.State() == Travelling && s.View() == scene.Overview
	switch {
	case s.Backward:
		progress -= seconds / figure.Seconds(s.Scene())
	case entering && (waiting || progress < figure.SpliceEntrance):
		progress = min(figure.SpliceEntrance, progress+figure.SpliceEntrance*seconds/entranceSeconds)
	case s.player.hurried:
		progress += seconds / hurriedSeconds
	default:
		progress += seconds / figure.Seconds(s.Scene())
	}
	s.player.progress = max(0, min(1, progress))
	s.player.playing = s.player.progress != s.endProgress()
	if s.player.progress == 1 && s.player.fromStart && s.Scene().Shown() == scene.Splice {
		s.Preferences.SplicesSeen = min(splicesToLearn, s.Preferences.SplicesSeen+1)
	}
}

// Playing reports whether the panel's animation is playing.
func (s *Session) Playing() bool { return s.player.playing }

// Pause stops the panel's animation where it is.
func (s *Session) Pause() { s.Scrub(s.Scene().Progress) }

// Scrub sets the animation's progress, from 0 to 1, and pauses there.
func (s *Session) Scrub(progress float64) {
	s.player = player{}
	next := s.Scene()
	next.Progress = progress
	s.history.Look(next)
}

// playFrom plays the animation, if there is one, from some progress.
func (s *Session) playFrom(progress float64) {
	if figure.Plays(s.Scene()) {
		s.Scrub(s.endProgress())
		s.player = player{playing: true, progress: progress, fromStart: progress == 0}
	}
}

// Replay plays the animation from its start. With motion off it shows the end instead. For the film about the arms it
// then shows the first chapter, since that film's end explains nothing by itself.
func (s *Session) Replay() {
	switch s.Scrub(1); {
	case !s.MotionOff():
		s.PlayFromStart()
	case s.Scene().Shown() == scene.Arms:
		s.Scrub(figure.ArmsChapterEnd(0, true))
	}
}

// PlayFromStart plays the animation, if there is one, even with motion off.
func (s *Session) PlayFromStart() { s.playFrom(1 - s.endProgress()) }

// TogglePlay plays or pauses. At the end it starts again.
func (s *Session) TogglePlay() {
	switch {
	case s.Playing():
		s.Pause()
	case s.Scene().Progress == s.endProgress():
		s.PlayFromStart()
	default:
		s.playFrom(s.Scene().Progress)
	}
}

package window

import "github.com/hajimehoshi/ebiten/v2"

// sleeper stops the game's loop while nothing happens. The way that Ebitengine
// recommends, skipping Draw, still polls the system sixty times a second. Only its
// deprecated mode waits for an event, so that is used at rest, and never in motion,
// where it has no vsync.
type sleeper struct {
	quiet  int // frames
	asleep bool
}

// framesToSleep is more than Ebitengine needs to bring the last picture to the screen.
const framesToSleep = 10

// note takes each frame's news of whether anything is going on.
func (s *sleeper) note(busy bool) {
	s.quiet++
	if busy {
		s.quiet = 0
	}
	asleep := s.quiet > framesToSleep && host.sleeps
	if asleep == s.asleep {
		return
	}
	s.asleep = asleep
	if asleep {
		ebiten.SetFPSMode(ebiten.FPSModeVsyncOffMinimum) //nolint:staticcheck // see sleeper
	} else {
		ebiten.SetVsyncEnabled(true)
	}
}

// wake runs one frame, even at rest. Any goroutine may call it.
func wake() {
	ebiten.ScheduleFrame() //nolint:staticcheck // see sleeper
}

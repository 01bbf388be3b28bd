package window

import "github.com/hajimehoshi/ebiten/v2"

// sleeper stops the game's loop while nothing happens. The method that Ebitengine
// recommends, skipping Draw, still polls the system sixty times a second. Only its
// deprecated mode waits for an event, so that mode is used at rest. It has no vsync,
// and so is never used in motion.
type sleeper struct {
	idleFrames int
	asleep     bool
}

// framesToSleep is more than Ebitengine needs to bring the last picture to the screen.
const framesToSleep = 10

// update is told in each frame whether anything is going on, and sleeps or wakes to match.
func (s *sleeper) update(busy bool) {
	s.idleFrames++
	if busy {
		s.idleFrames = 0
	}
	asleep := s.idleFrames > framesToSleep && host.sleeps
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

package window

import (
	"image"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/ui/internal/widget"
)

func TestOnlySystemsThatCanBeRunHereChangeTheirFrameMode(t *testing.T) {
	defer func(own system) { host = own }(host)
	for goos, want := range map[string]bool{"darwin": false, "linux": true, "windows": false, "js": true} {
		host = systemOf(goos)
		var s sleeper
		for range 3 * framesToSleep {
			s.update(false)
		}
		if s.asleep != want {
			t.Errorf("on %s it sleeps: %v", goos, s.asleep)
		}
		s.update(true)
	}
	if runOptions.ColorSpace != ebiten.ColorSpaceSRGB {
		t.Error("the window is not in sRGB")
	}
}

func TestAMacsTrackpadGlidesAndItsWheelSteps(t *testing.T) {
	for _, c := range []struct {
		goos  string
		units float64
		want  widget.Event
	}{
		{"darwin", 12, widget.Event{Wheel: 1, Smooth: true}}, // a swipe of 120 points
		{"darwin", -0.100006103515625, widget.Event{Wheel: -1}},
		{"linux", 1, widget.Event{Wheel: 1}},
		{"windows", -0.25, widget.Event{Wheel: -0.25}},
	} {
		if got := systemOf(c.goos).wheelEvent(c.units); got != c.want {
			t.Errorf("on %s, %g units give %+v", c.goos, c.units, got)
		}
	}
}

func TestTheRaceDoesNotTimeTheWait(t *testing.T) {
	for _, goos := range []string{"darwin", "linux", "windows", "js"} {
		now := time.Unix(0, 0)
		pass := func(d time.Duration) func() { return func() { now = now.Add(d) } }
		timed := func(each, wait time.Duration) time.Duration {
			return systemOf(goos).meanTime(func() time.Time { return now }, pass(each), pass(wait))
		}
		onGPU, onCPU := timed(200*time.Microsecond, 8*time.Millisecond), timed(2*time.Millisecond, 0)
		if !gpuWins(onGPU, onCPU) {
			t.Errorf("on %s a GPU that is ten times as fast loses: %v against %v", goos, onGPU, onCPU)
		}
	}
}

func TestWithAGPUAFarPictureHasOneRefresh(t *testing.T) {
	for _, size := range []image.Point{{X: 1280, Y: 800}, {X: 5120, Y: 2880}} {
		if got := frameBudget(size, true); got != 1.0/60 {
			t.Errorf("at %v it has %g s", size, got)
		}
	}
}

func TestTheRaceWorksWithACoarseClock(t *testing.T) {
	const tick = 15600 * time.Microsecond
	timed := func(each time.Duration) time.Duration {
		var now time.Time
		return systemOf("windows").meanTime(func() time.Time { return now.Truncate(tick) }, func() { now = now.Add(each) },
			func() {})
	}
	fast, slow := timed(time.Millisecond), timed(3*time.Millisecond)
	if !gpuWins(fast, slow) || gpuWins(slow, fast) || !gpuWins(fast, fast) {
		t.Errorf("1 ms is timed as %v, and 3 ms as %v", fast, slow)
	}
}

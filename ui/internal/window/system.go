package window

import (
	"math"
	"runtime"
	"time"

	"krinkle/ui/internal/widget"
)

// system holds all that differs between the systems that the window runs on. The notes on macOS and Windows come from
// reading Ebitengine's source, and have not been checked on those systems.
type system struct {
	// sleeps is set if the game's loop may stop at rest, which turns vsync off. On macOS, turning vsync off makes Metal
	// drop the picture. On Windows it allows tearing in a DirectComposition swap chain, which cannot be tested in Wine.
	sleeps bool
	// fullScreenDropsPicture is set if the picture is lost on entering or leaving full screen.
	fullScreenDropsPicture bool
	// trackpadWheel is set if a trackpad arrives as a wheel, with 10 points to a unit.
	trackpadWheel bool
	// shrinksToFit is set if the interface is drawn smaller in a window that is under the smallest size. A page is
	// left at the size that the browser's zoom gives it.
	shrinksToFit bool
	// controlClick is set if a click with Control is a right click.
	controlClick bool
	// ctrlKeysType is set if a key that is pressed with Ctrl also types its character.
	ctrlKeysType bool
	// locale, if set, is what LC_CTYPE must be when nothing has set it. A program that the Finder
	// starts has no locale, and the clipboard's tools then garble all but ASCII.
	locale string
	// clockTick is no shorter than the resolution of the system's clock.
	clockTick time.Duration
	// budgetFactor stretches the time that painting a frame may take without a GPU.
	budgetFactor float64
	// longUpdate is the longest that Update may take before painting is put off to the next frame, so that a web page can
	// handle its events in between. A browser is that slow when code runs for the first time, as when a dialog first
	// opens.
	longUpdate time.Duration
}

func systemOf(goos string) system {
	s := system{sleeps: true, shrinksToFit: true, clockTick: 5 * time.Millisecond, budgetFactor: 1, longUpdate: time.Hour}
	switch goos {
	case "darwin":
		s.sleeps, s.fullScreenDropsPicture = false, true
		s.trackpadWheel, s.controlClick = true, true
		s.locale = "UTF-8"
	case "windows":
		s.sleeps = false
		s.clockTick = 16 * time.Millisecond
	case "js":
		s.ctrlKeysType, s.shrinksToFit = true, false
		s.budgetFactor = 3 // a page has one slower thread
		s.longUpdate = 50 * time.Millisecond
	}
	return s
}

// host is the system that the program runs on.
var host = systemOf(runtime.GOOS)

// pointsPerNotch is how far fingers move on a trackpad, or a page scrolls, for one notch of a wheel.
const pointsPerNotch = 120

// wheelEvent returns the event for a frame's turn of the wheel, in Ebitengine's units.
func (s system) wheelEvent(units float64) widget.Event {
	if !s.trackpadWheel {
		return widget.Event{Wheel: units}
	}
	// A trackpad moves by whole or half points. A mouse wheel is told apart by its uneven amounts, which start at just
	// over 0.1 units and grow with its speed.
	points := 10 * units
	if math.Abs(math.Remainder(points, 0.5)) < 1e-6 {
		return widget.Event{Wheel: points / pointsPerNotch, Smooth: true}
	}
	return widget.Event{Wheel: math.Copysign(max(1, math.Abs(units)), units)}
}

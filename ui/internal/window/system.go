package window

import (
	"math"
	"os"
	"runtime"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/ui/internal/widget"
)

// system is all that differs between the systems that the window runs on. What is said of
// macOS and Windows is read from Ebitengine's source, and has not been seen there.
type system struct {
	// sleeps is set if the game's loop may stop at rest. That turns vsync off, which on macOS makes
	// Metal drop the picture.
	sleeps bool
	// fullScreenDropsPicture is set if entering or leaving full screen does so too.
	fullScreenDropsPicture bool
	// trackpadWheel is set if a trackpad arrives as a wheel, with 10 points to a unit.
	trackpadWheel bool
	// controlClick is set if a click with Control is a right click.
	controlClick bool
	// commandsType is set if a key that is pressed with Ctrl also types its character.
	commandsType bool
	// locale, if set, is what LC_CTYPE must be when nothing has set it. A program that the Finder
	// starts has none, and the clipboard's tools then garble all but ASCII.
	locale string
	// clockTick is the step of the clock, or a time that is long against that.
	clockTick time.Duration
	// slowness stretches the time that painting a frame may take without a GPU.
	slowness float64
}

func systemOf(goos string) system {
	s := system{sleeps: true, clockTick: 5 * time.Millisecond, slowness: 1}
	switch goos {
	case "darwin":
		s.sleeps, s.fullScreenDropsPicture = false, true
		s.trackpadWheel, s.controlClick = true, true
		s.locale = "UTF-8"
	case "windows":
		s.clockTick = 16 * time.Millisecond
	case "js":
		s.commandsType = true
		s.slowness = 3 // a page has one slower thread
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
	// A trackpad moves by whole or half points. A wheel's lines are accelerated, from just over 0.1.
	points := 10 * units
	if math.Abs(math.Remainder(points, 0.5)) < 1e-6 {
		return widget.Event{Wheel: points / pointsPerNotch, Smooth: true}
	}
	return widget.Event{Wheel: math.Copysign(max(1, math.Abs(units)), units)}
}

// Run runs the game until it ends. It must be called from the main goroutine, once.
func (g *Game) Run() error {
	if host.locale != "" && os.Getenv("LC_ALL")+os.Getenv("LC_CTYPE")+os.Getenv("LANG") == "" {
		_ = os.Setenv("LC_CTYPE", host.locale) // which fails only for a bad name
	}
	return ebiten.RunGameWithOptions(g, runOptions())
}

// runOptions asks for sRGB, as every export has. On macOS the default is Display P3.
func runOptions() *ebiten.RunGameOptions {
	return &ebiten.RunGameOptions{ColorSpace: ebiten.ColorSpaceSRGB, X11ClassName: "Krinkle", X11InstanceName: "krinkle"}
}

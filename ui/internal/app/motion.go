package app

import (
	"math"

	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/render/tree"
)

// motion is the clocks that carry the picture towards the scene.
type motion struct {
	t                 float64 // as drawn
	flight            tree.Flight
	flown             float64 // 1 once the flight has landed
	playing, backward bool
	speed             int // doublings of the normal speed
}

// easeSeconds is the time in which the drawn t covers about two thirds of its way.
const easeSeconds = 0.13

func (m *motion) active(s scene.Scene) bool { return m.playing || m.flown < 1 || m.t != float64(s.T) }

func (a *App) advance(seconds float64) {
	m := &a.motion
	a.notice.seconds -= seconds
	a.history.wait -= seconds
	seconds = min(seconds, 0.1) // after a stall, go on from where the picture was
	left := (float64(a.scene.T) - m.t) * math.Exp(-seconds/easeSeconds)
	if m.t = float64(a.scene.T) - left; math.Abs(left) < 0.004 {
		m.t = float64(a.scene.T)
	}
	if m.flown < 1 {
		m.flown += seconds / m.flight.Seconds()
	}
	if m.playing {
		step := seconds * math.Exp2(float64(m.speed)) / figure.Seconds(a.scene)
		if m.backward {
			step = -step
		}
		a.scene.Progress = max(0, min(1, a.scene.Progress+step))
		m.playing = a.scene.Progress != a.end()
	}
}

// end returns the progress at which playing stops.
func (a *App) end() float64 {
	if a.motion.backward {
		return 0
	}
	return 1
}

// replay plays the panel's animation from its start, or with motion off shows its end.
func (a *App) replay() {
	a.scene.Progress, a.motion.playing = 1, false
	if !a.Still {
		a.togglePlay(true)
	}
}

func (a *App) togglePlay(fromStart bool) {
	if !a.scene.Shown().Plays() || a.scene.Fraction().IsSeed() && a.scene.Shown() != scene.Construction {
		return
	}
	if fromStart || a.scene.Progress == a.end() {
		a.scene.Progress = 1 - a.end()
	}
	a.motion.playing = fromStart || !a.motion.playing
}

// treeCamera returns the tree's camera as drawn.
func (a *App) treeCamera() tree.Camera {
	if a.motion.flown < 1 {
		return a.motion.flight.At(a.motion.flown)
	}
	return tree.Of(a.scene)
}

// frame returns what figures are drawn from. The window cannot be transparent.
func (a *App) frame() figure.Frame {
	f := figure.Frame{Scene: a.scene, Ease: a.motion.t - float64(a.scene.T), Hover: a.hover, Large: a.Present, Live: !a.Present}
	if f.Scene.Background == "none" {
		f.Scene.Background = ""
	}
	return f
}

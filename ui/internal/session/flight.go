package session

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// cameraFlight animates the tiling's camera from one place to another.
type cameraFlight struct {
	timer
	from, to plane.Camera
}

// camera returns the camera on its way. It zooms at an even rate, drawing back
// as far as it must to have both places in view, and pans while it is widest.
func (f cameraFlight) camera() plane.Camera {
	s, to := canvas.Ease(f.progress(), 0, 1), f.to
	widest := min(scene.MaxSpan, max(f.from.Span, to.Span, to.Center.Sub(f.from.Center).Len()))
	out, in := math.Log(widest/f.from.Span), math.Log(widest/to.Span)
	c := to
	c.Rotate = f.from.Rotate + s*math.Remainder(to.Rotate-f.from.Rotate, 360)
	// The pan keeps in step with the sum of the spans passed, so it looks equally fast.
	total := 2*widest - f.from.Span - to.Span
	done := s
	c.Span = f.from.Span * math.Exp(s*(out+in))
	if total > 1e-9*widest {
		done = (c.Span - f.from.Span) / total
	}
	if s*(out+in) > out {
		c.Span = to.Span * math.Exp((1-s)*(out+in))
		done = 1 - (c.Span-to.Span)/total
	}
	c.Center = f.from.Center.Lerp(to.Center, done)
	return c
}

// Fly proposes a scene, and flies from one camera of the tiling to the one that the scene has.
func (s *Session) Fly(next scene.Scene, from, to plane.Camera) {
	if !s.Propose(next, "") || s.motionOff || from == to {
		return
	}
	zoom := math.Abs(math.Log10(to.Span / from.Span))
	s.motion.flight = cameraFlight{timer: startTimer(min(2, 0.6+0.25*zoom)), from: from, to: to}
}

// AtRest reports whether the tiling and its camera are at rest.
func (s *Session) AtRest() bool { return s.State() == Resting && !s.motion.flight.running() }

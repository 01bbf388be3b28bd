package session

import (
	"math"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/render/tree"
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
	// The pan's speed is proportional to the span, so that on screen it looks equally fast at every zoom.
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
	if s.Propose(next, "") && !s.motionOff && from != to {
		s.motion.fly(from, to)
	}
}

func (m *motion) fly(from, to plane.Camera) {
	zoom := math.Abs(math.Log10(to.Span / from.Span))
	m.flight = cameraFlight{timer: startTimer(min(2, 0.6+0.25*zoom)), from: from, to: to}
}

// AtRest reports whether the tiling and its camera are at rest.
func (s *Session) AtRest() bool { return s.State() == Resting && !s.motion.flight.running() }

// treeFlight animates the tree's camera from where it was to where the scene has it.
type treeFlight struct {
	timer
	from tree.Camera
}

// TreeMap returns the map of a scene in the tree's pane, and the factor from the map's units to the pane's points.
func (s *Session) TreeMap(of scene.Scene) (m tree.Map, factor float64) {
	return s.Frame(of).TreeMap(s.TreeBox)
}

// Tree returns the map that the tree's pane draws now.
func (s *Session) Tree() (m tree.Map, factor float64) {
	m, factor = s.TreeMap(s.Scene())
	if f := s.motion.treeFlight; f.running() {
		m = m.With(tree.Fly(f.from, m.Camera).At(f.progress()))
	}
	return m, factor
}

// flyTree starts a flight of the tree's camera, unless it has not moved, or the user's own hand has moved it.
func (m *motion) flyTree(from, to tree.Camera, why cause) {
	m.treeFlight = treeFlight{}
	if from == to || why == treeGesture || why == drag {
		return
	}
	seconds := tree.Fly(from, to).Seconds()
	if why == replacement {
		seconds = fadeSeconds
	}
	m.treeFlight = treeFlight{timer: startTimer(seconds), from: from}
}

// WithTree returns next with c as the tree's camera. If c is the selection's default camera, the field is left unset.
func (s *Session) WithTree(next scene.Scene, c tree.Camera) scene.Scene {
	next.Classic = false
	next.Tree = scene.TreeCamera(c)
	if m, _ := s.TreeMap(next); c == m.Home(next.Fraction()) {
		next.Tree = scene.TreeCamera{}
	}
	return next
}

// MoveTree sets the tree's camera with no flight, as a drag or the wheel needs.
func (s *Session) MoveTree(c tree.Camera) { s.edit(s.WithTree(s.Scene(), c), treeGesture, "") }

// revealSelection returns a scene whose tree has moved only as far as it must to show the selection
// with both children. If the selection is nowhere near, the tree frames it.
func (s *Session) revealSelection(next scene.Scene) scene.Scene {
	const levelStep, maxLevels, sideStep, maxSideSteps = 0.25, 3, 20, 4
	m, _ := s.TreeMap(s.Scene())
	places := m.Places()
	i := slices.IndexFunc(places, func(p tree.Place) bool { return p.Fraction == next.Fraction() })
	if next.Classic || i < 0 {
		return next
	}
	if m.Shows(next.Fraction()) {
		return s.WithTree(next, m.Camera)
	}
	inward := math.Copysign(sideStep, s.TreeBox.Center().X-places[i].At.X)
	for levels := 0.0; levels <= maxLevels; levels += levelStep {
		for _, sign := range []float64{1, -1} {
			zoomed := m.With(m.Dive(places[i].At, sign*levels))
			for steps := range maxSideSteps {
				moved := zoomed.With(zoomed.Pan(canvas.Point{X: inward * float64(steps)}))
				if moved.Shows(next.Fraction()) {
					return s.WithTree(next, moved.Camera)
				}
			}
		}
	}
	return next
}

package session

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/render/travel"
)

// State is what the tiling is doing. Only [motion.begin] and [motion.advance] change it.
type State int

const (
	// Resting shows the scene. Every other state ends here: when its time is up, when motion
	// is turned off, or when an edit changes the tiling in more than its camera.
	Resting State = iota
	// Travelling follows a selection, and morphs along the links to it.
	Travelling
	// Fading follows a scene that replaces the last, or a selection that no morph leads to.
	Fading
	// Dragging follows a hand that leads the selection along the links, until it lets go.
	Dragging
)

// cause is why the scene has changed, which decides how the window moves to it.
type cause int

const (
	edit        cause = iota // a control has changed one thing
	treeGesture              // the hand has moved the tree
	selection                // another fraction was chosen
	replacement              // a whole scene has come from the gallery, a file or the history
	drag                     // the hand has moved the selection
	drop                     // the hand has let go of it
)

// How long motions take, in seconds.
const (
	linkSeconds     = 1.0 // to travel one link
	perLinkSeconds  = 0.2 // for each further link
	mostJumpSeconds = 1.8
	fadeSeconds     = 0.3
	// firstStep is a head start, so that the very frame that shows a click has moved.
	firstStep = 1.0 / 60
	// easeSeconds is the time in which the drawn t covers about two thirds of its way.
	easeSeconds = 0.13
)

// LongestStep is the most seconds that an animation or a gesture takes at once, so that after
// a stall it goes on from where the picture was. A transition keeps to the clock instead.
const LongestStep = 0.1

// timer counts the seconds of one motion. The zero value has run out.
type timer struct{ elapsed, seconds float64 }

func startTimer(seconds float64) timer { return timer{elapsed: firstStep, seconds: seconds} }

func (t timer) running() bool { return t.elapsed < t.seconds }

// progress runs from 0 to 1, for a timer that is running.
func (t timer) progress() float64 { return t.elapsed / t.seconds }

// motion is all that lies between the scene and what the window draws of it.
type motion struct {
	state State
	// way is played by travel, while Travelling.
	way    travel.Way
	travel timer
	// old is a picture that fades out, from oldOpacity. It may outlast Fading, over the travel that follows.
	old        scene.Scene
	oldOpacity float64
	fade       timer
	// drag is where the hand has the selection, while Dragging.
	drag Drag

	// The cameras and t move by themselves, in any state.
	flight     cameraFlight
	treeFlight treeFlight
	// tBehind is the drawn t less the scene's.
	tBehind float64
}

// begin answers a change of scene. Shown is what the tiling's pane showed just before.
func (m *motion) begin(why cause, before, after scene.Scene, shown travel.Sight, pictures *plane.Cache) {
	from, to := TilingKey(before), TilingKey(after)
	switch {
	case why == drag:
		*m = motion{state: Dragging, drag: m.drag}
	case why == drop:
		*m = motion{}
	case from == to:
	case why == selection:
		m.travelTo(to, shown, pictures)
	case why == replacement:
		*m = motion{state: Fading}
		m.fadeFrom(shown)
	case m.state == Travelling && withCameraOf(to, from) == from:
		m.flight, m.fade = cameraFlight{}, timer{}
	default:
		*m = motion{tBehind: m.tBehind + float64(before.T-after.T), treeFlight: m.treeFlight}
	}
}

// travelTo goes on from the picture as it stands.
func (m *motion) travelTo(to scene.Scene, shown travel.Sight, pictures *plane.Cache) {
	way := travel.Between(shown.Scene, to).Evenly()
	if !way.Morphs() {
		*m = motion{state: Fading}
		m.fadeFrom(shown)
		return
	}
	seconds := min(mostJumpSeconds, linkSeconds+perLinkSeconds*float64(max(0, len(way.Stops)-2)))
	*m = motion{state: Travelling, way: way, travel: startTimer(seconds)}
	switch first := way.At(0).Scene; {
	case shown.Opacity > 0 && shown.Scene.Morph == 0:
		m.old, m.oldOpacity, m.fade = shown.Over, shown.Opacity, startTimer(fadeSeconds*shown.Opacity)
	case cameraOf(first, pictures) != cameraOf(shown.Scene, pictures):
		m.fadeFrom(shown) // the new selection frames itself otherwise
	}
}

// fadeFrom starts to fade out whichever picture of a sight shows more.
func (m *motion) fadeFrom(shown travel.Sight) {
	m.old, m.oldOpacity, m.fade = shown.Scene, 1, startTimer(fadeSeconds)
	if shown.Opacity > 0.5 {
		m.old = shown.Over
	}
}

// cameraOf returns the camera that a scene has in a square, or none if it has no tiling.
func cameraOf(s scene.Scene, pictures *plane.Cache) plane.Camera {
	picture, err := pictures.Picture(s, 0)
	if err != nil {
		return plane.Camera{}
	}
	return picture.Camera(canvas.Rect{W: 1, H: 1})
}

func (m *motion) advance(seconds float64) {
	for _, t := range []*timer{&m.travel, &m.fade, &m.flight.timer, &m.treeFlight.timer} {
		t.elapsed += seconds
	}
	if m.state == Travelling && !m.travel.running() || m.state == Fading && !m.fade.running() {
		m.state = Resting
	}
	m.tBehind *= math.Exp(-min(seconds, LongestStep) / easeSeconds)
	if math.Abs(m.tBehind) < 0.004 {
		m.tBehind = 0
	}
}

// moving reports whether anything changes with time alone.
func (m *motion) moving() bool {
	return m.travel.running() || m.fade.running() || m.flight.running() || m.treeFlight.running() || m.tBehind != 0
}

// State returns what the tiling is doing.
func (s *Session) State() State { return s.motion.state }

// Tiling returns what the tiling's pane draws now. Its scenes are keys, as [TilingKey] makes them.
func (s *Session) Tiling() travel.Sight {
	m, now := &s.motion, TilingKey(s.scene)
	sight := travel.Sight{Scene: now}
	if m.flight.running() {
		sight.Scene = m.flight.camera().Store(now)
	}
	switch m.state {
	case Travelling:
		// It sets off at full speed, and slows to a halt.
		camera := sight.Scene
		sight = m.way.At(math.Sin(m.travel.progress() * math.Pi / 2))
		sight.Scene, sight.Over = withCameraOf(sight.Scene, camera), withCameraOf(sight.Over, camera)
	case Dragging:
		sight = travel.Link(TilingKey(m.drag.From), TilingKey(m.drag.To)).At(m.drag.Progress)
	}
	if m.fade.running() && sight.Opacity == 0 {
		sight.Over, sight.Opacity = m.old, m.oldOpacity*(1-m.fade.progress())
	}
	return sight
}

// Shown returns the scene that the words beside the tiling describe: the one that shows most of it.
func (s *Session) Shown() scene.Scene {
	sight := s.Tiling()
	if sight.Opacity > 0.5 {
		return sight.Over
	}
	return sight.Scene
}

// Marker returns where on the tree's links the tiling is. Between is false if that is on a node.
func (s *Session) Marker() (from, to engine.Fraction, progress float64, between bool) {
	m := &s.motion
	if m.state == Travelling {
		sight, stops := s.Tiling(), m.way.Stops
		next := min(sight.Stop+1, len(stops)-1)
		return stops[sight.Stop], stops[next], sight.Along, next > sight.Stop
	}
	at := m.drag
	if m.state != Dragging {
		at = DragOf(s.scene)
	}
	return at.From.Fraction(), at.To.Fraction(), at.Progress, at.Progress > 0
}

// Advance moves every clock on.
func (s *Session) Advance(seconds float64) {
	s.notice.Seconds -= seconds
	s.history.wait -= seconds
	s.hover.seconds += seconds
	s.motion.advance(seconds)
	s.play(min(seconds, LongestStep))
}

// Moving reports whether any clock runs.
func (s *Session) Moving() bool {
	return s.motion.moving() || s.player.playing || s.hover.settling() || s.notice.Seconds > 0 || s.Spinning()
}

// Still reports whether motion is off.
func (s *Session) Still() bool { return s.still }

// ToggleMotion turns motion off, ending what is under way, or on.
func (s *Session) ToggleMotion() {
	s.still = !s.still
	if s.still {
		s.motion = motion{}
		s.Scrub(1)
	}
}

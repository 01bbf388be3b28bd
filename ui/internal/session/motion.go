package session

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/render/travel"
)

// State is what the tiling is doing. Only the methods of [motion] change it.
type State int

const (
	// Resting shows the scene. Every other state ends here: when its time is up, when motion
	// is turned off, or when an edit changes the tiling in more than its camera.
	Resting State = iota
	// Travelling follows a selection, and morphs along the links to it.
	Travelling
	// Fading follows a scene that replaces the last, or a selection that no morph leads to.
	Fading
	// Dragging follows the pointer as it drags the selection along the links, until the button is released.
	Dragging
)

// cause is why the scene has changed, which decides how the window moves to it.
type cause int

const (
	edit        cause = iota // a control has changed one thing
	treeGesture              // the user has panned or zoomed the tree
	selection                // another fraction was chosen
	replacement              // a whole scene has come from the gallery, a file or the history
	drag                     // the user has dragged the selection
	drop                     // the user has released the selection
)

// How long motions take, in seconds.
const (
	linkSeconds    = 1.0 // to travel one link
	perLinkSeconds = 0.2 // for each further link
	maxJumpSeconds = 1.8
	fadeSeconds    = 0.3
	// firstStep is a head start, so that the very frame that shows a click has moved.
	firstStep = 1.0 / 60
	// easeSeconds is the time in which the drawn t covers about two thirds of its way.
	easeSeconds = 0.13
)

// MaxStep is the most seconds by which an animation or a gesture advances at once, so that after a stall it goes on
// from where the picture was. A transition keeps to the clock instead.
const MaxStep = 0.1

// timer counts the seconds of one motion. The zero value has run out.
type timer struct{ elapsed, seconds float64 }

func startTimer(seconds float64) timer { return timer{elapsed: firstStep, seconds: seconds} }

func (t timer) running() bool { return t.elapsed < t.seconds }

// progress returns the fraction of a running timer's time that has passed.
func (t timer) progress() float64 { return t.elapsed / t.seconds }

// motion holds the animations by which what the window draws catches up with the scene.
type motion struct {
	state State
	// timeline is the morphs that play while Travelling, timed by travel.
	timeline travel.Way
	travel   timer
	// old is the picture that is fading out, starting at oldOpacity. The fade can go on after the state has changed from
	// Fading to Travelling.
	old        scene.Scene
	oldOpacity float64
	fade       timer
	// drag is where the selection has been dragged to, while Dragging.
	drag Drag

	// The cameras and t move by themselves, in any state.
	flight     cameraFlight
	treeFlight treeFlight
	// tLag is the t that is drawn, minus the scene's t.
	tLag float64
	// tDragged is set if t is being dragged. Only the tiling then eases, so the other panes are drawn once for each t.
	tDragged bool
}

// withMotion calls a function that changes the document, and starts the motion that suits the cause.
func (s *Session) withMotion(why cause, change func()) {
	before, tiling := s.Scene(), s.Tiling()
	drawnTree, _ := s.Tree()
	change()
	if !s.started || s.motionOff && why != drag {
		s.motion.stop()
		return
	}
	s.motion.begin(why, before, s.Scene(), tiling, &s.Painter.Planes)
	s.motion.tDragged = s.dragging || s.motion.tDragged && s.Scene().T == before.T
	if why != edit || s.Scene().Tree != before.Tree {
		to, _ := s.TreeMap(s.Scene())
		s.motion.flyTree(drawnTree.Camera, to.Camera, why)
	}
}

// stop ends every motion, so that the scene shows as it is.
func (m *motion) stop() { *m = motion{} }

// begin starts the motion for a change of scene. Shown is what the tiling's pane showed just before.
func (m *motion) begin(why cause, before, after scene.Scene, shown travel.Sight, pictures *plane.Cache) {
	from, to := TilingKey(before), TilingKey(after)
	switch {
	case why == drag:
		*m = motion{state: Dragging, drag: m.drag}
	case why == drop:
		m.stop()
	case from == to:
	case why == selection:
		m.travelTo(to, shown, pictures)
	case why == replacement:
		*m = motion{state: Fading}
		m.fadeFrom(shown)
	case m.state == Travelling && withCameraOf(to, from) == from:
		m.flight, m.fade = cameraFlight{}, timer{}
	default:
		*m = motion{tLag: m.tLag + float64(before.T-after.T), treeFlight: m.treeFlight}
	}
}

// travelTo starts a transition to a scene from the picture as it stands, or a cross-fade if no morph leads there.
func (m *motion) travelTo(to scene.Scene, shown travel.Sight, pictures *plane.Cache) {
	timeline := travel.Between(shown.Scene, to).Evenly()
	if !timeline.Morphs() {
		*m = motion{state: Fading}
		m.fadeFrom(shown)
		return
	}
	seconds := min(maxJumpSeconds, linkSeconds+perLinkSeconds*float64(max(0, len(timeline.Stops)-2)))
	*m = motion{state: Travelling, timeline: timeline, travel: startTimer(seconds)}
	switch first := timeline.At(0).Scene; {
	case shown.Opacity > 0 && shown.Scene.Morph == 0:
		m.old, m.oldOpacity, m.fade = shown.Over, shown.Opacity, startTimer(fadeSeconds*shown.Opacity)
	case cameraOf(first, pictures) != cameraOf(shown.Scene, pictures):
		m.fadeFrom(shown) // The new selection has a different camera, so a fade hides the jump.
	}
}

// fadeFrom starts to fade out whichever of a frame's two pictures shows more.
func (m *motion) fadeFrom(shown travel.Sight) {
	m.old, m.oldOpacity, m.fade = shown.Scene, 1, startTimer(fadeSeconds)
	if shown.Opacity > 0.5 {
		m.old = shown.Over
	}
}

// cameraOf returns the camera that a scene has in a square, or the zero camera if it has no tiling.
func cameraOf(s scene.Scene, pictures *plane.Cache) plane.Camera {
	picture, err := pictures.Picture(s, 0)
	if err != nil {
		return plane.Camera{}
	}
	return picture.Camera(canvas.Rect{W: 1, H: 1})
}

// hold notes where the selection has been dragged to, before the scene is changed to match.
func (m *motion) hold(d Drag) { m.drag = d }

func (m *motion) advance(seconds float64) {
	for _, t := range []*timer{&m.travel, &m.fade, &m.flight.timer, &m.treeFlight.timer} {
		t.elapsed += seconds
	}
	if m.state == Travelling && !m.travel.running() || m.state == Fading && !m.fade.running() {
		m.state = Resting
	}
	m.tLag *= math.Exp(-min(seconds, MaxStep) / easeSeconds)
	if math.Abs(m.tLag) < 0.004 {
		m.tLag = 0
	}
}

// moving reports whether anything changes with time alone.
func (m *motion) moving() bool {
	return m.travel.running() || m.fade.running() || m.flight.running() || m.treeFlight.running() || m.tLag != 0
}

func (s *Session) State() State { return s.motion.state }

// Ease returns the t of the tiling as it is drawn, minus the scene's t.
func (s *Session) Ease() float64 { return s.motion.tLag }

// SetDragging tells the session whether the user is dragging anything, before the panes are placed.
func (s *Session) SetDragging(dragging bool) {
	s.dragging = dragging
	s.Painter.Planes.InMotion = dragging || s.motion.state == Travelling || s.Playing()
}

// Tiling returns what the tiling's pane draws now. Its scenes are keys, as [TilingKey] makes them.
func (s *Session) Tiling() travel.Sight {
	m, now := &s.motion, TilingKey(s.Scene())
	frame := travel.Sight{Scene: now}
	if m.flight.running() {
		frame.Scene = m.flight.camera().Store(now)
	}
	switch m.state {
	case Travelling:
		// The travel starts at full speed, and slows to a halt.
		camera := frame.Scene
		frame = m.timeline.At(math.Sin(m.travel.progress() * math.Pi / 2))
		frame.Scene, frame.Over = withCameraOf(frame.Scene, camera), withCameraOf(frame.Over, camera)
	case Dragging:
		frame = travel.Link(TilingKey(m.drag.From), TilingKey(m.drag.To)).At(m.drag.Progress)
	}
	if m.fade.running() && frame.Opacity == 0 {
		frame.Over, frame.Opacity = m.old, m.oldOpacity*(1-m.fade.progress())
	}
	return frame
}

// Shown returns the scene that the text beside the tiling describes: in a cross-fade, the more visible of the two.
func (s *Session) Shown() scene.Scene {
	frame := s.Tiling()
	if frame.Opacity > 0.5 {
		return frame.Over
	}
	return frame.Scene
}

// Marker returns where on the tree's links the tiling is. Between is false if that is on a node.
func (s *Session) Marker() (from, to engine.Fraction, progress float64, between bool) {
	m := &s.motion
	if m.state == Travelling {
		frame, stops := s.Tiling(), m.timeline.Stops
		next := min(frame.Stop+1, len(stops)-1)
		return stops[frame.Stop], stops[next], frame.Along, next > frame.Stop
	}
	at := m.drag
	if m.state != Dragging {
		at = DragOf(s.Scene())
	}
	return at.From.Fraction(), at.To.Fraction(), at.Progress, at.Progress > 0
}

// Advance moves every clock on.
func (s *Session) Advance(seconds float64) {
	s.Notice.Seconds -= seconds
	s.scrollLeft -= seconds
	s.hover.seconds += seconds
	s.motion.advance(seconds)
	s.play(min(seconds, MaxStep))
}

// Moving reports whether any clock runs.
func (s *Session) Moving() bool {
	return s.motion.moving() || s.Playing() || s.hover.settling() || s.Notice.Seconds > 0 || s.Scrolling()
}

func (s *Session) MotionOff() bool { return s.motionOff }

// ToggleMotion turns motion on, or off, which ends every animation under way. The choice is remembered.
func (s *Session) ToggleMotion() {
	s.motionOff = !s.motionOff
	s.Preferences.NoMotion = s.motionOff
	if s.motionOff {
		s.motion.stop()
		s.Scrub(1)
	}
}

// Package session holds what the parts of the window share: the scene, with its
// history, its clocks and the message about it. A part reads the scene and proposes
// another; it never reaches into a second part.
package session

import (
	"cmp"
	"errors"
	"slices"

	"krinkle/engine"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/render/travel"
)

// The ids of controls that messages from elsewhere stand beside.
const (
	FractionField = "fraction"
	TField        = "t"
)

// Look is a theme, and a palette with its deal. Each may be empty for the default.
type Look struct{ Theme, Palette, Deal string }

// Session is one user's work. Every change of scene passes through [Session.Propose].
type Session struct {
	// Present is set while one pane fills the screen, with large labels.
	Present bool
	// Notation is set while the paper's notation, the readouts and the specialist controls show.
	Notation bool
	// Painter draws every pane's figure, and so shares their caches.
	Painter figure.Painter
	// Preferred is what the user has set by the window's own controls. What a flag, a file,
	// a link or a preset brings is no part of it.
	Preferred Look
	// Selecting, if set, may adjust a scene that has a new selection.
	Selecting func(next scene.Scene) scene.Scene

	scene    scene.Scene
	still    bool
	smooth   bool
	selected bool
	// plain is set once the user has turned the spiral off, for later selections too.
	plain   bool
	history history
	player  player
	notice  Notice
	carry   Carry
	// lostFlex is one that the gesture under way has had to drop, and may get back.
	lostFlex float64
	// drawnT eases towards the scene's t.
	drawnT float64
	// hover is what the pointer is on in any pane; pointed gathers it in a pass.
	hover, pointed figure.Target
}

// New returns a session on a valid scene. If it is still, nothing moves unasked.
func New(start scene.Scene, still bool) *Session {
	s := &Session{still: still}
	s.Jump(start)
	s.history.current = s.scene
	return s
}

// Scene returns what the window shows once its motion has come to rest.
func (s *Session) Scene() scene.Scene { return s.scene }

// Frame returns what figures are drawn from. The window cannot be transparent.
func (s *Session) Frame() figure.Frame {
	f := figure.Frame{
		Scene: s.scene,
		Ease:  s.drawnT - float64(s.scene.T),
		Hover: s.hover,
		Large: s.Present,
		Live:  !s.Present,
		Plain: !s.Notation,
	}
	if f.Scene.Background == "none" {
		f.Scene.Background = ""
	}
	return f
}

// Propose makes a scene the current one. If it is not valid, the old one stays and
// the reason shows beside a control.
func (s *Session) Propose(next scene.Scene, beside string) bool {
	if next.Flex == 0 && s.scene.Flex == 0 {
		next.Flex = s.lostFlex
	}
	asked := next.Flex
	next, note := s.Fitted(next)
	if err := next.Validate(); err != nil {
		s.Complain(beside, errors.New(InWindowWords(err.Error())))
		return false
	}
	s.lostFlex = asked - next.Flex
	s.DismissAlert()
	if note != "" {
		s.Tell(InWindowWords(note))
	}
	if slices.Contains(scene.Panels(), next.View) {
		next.Panel = next.View
	}
	if next.Panel != scene.Pair {
		next.Pair = engine.Fraction{}
	}
	if next.Fraction() != s.scene.Fraction() || s.still {
		s.drawnT = float64(next.T)
	}
	s.scene = next
	s.smooth = !s.still
	return true
}

// Change proposes the scene with some fields changed.
func (s *Session) Change(beside string, change func(*scene.Scene)) bool {
	next := s.scene
	change(&next)
	return s.Propose(next, beside)
}

// Enter proposes the scene with an option set to text that the user typed.
func (s *Session) Enter(beside, option, text string) bool {
	next, err := s.scene.Apply(map[string]string{option: text})
	if err != nil {
		s.Complain(beside, errors.New(InWindowWords(err.Error())))
		return false
	}
	return s.Propose(next, beside)
}

// Follow proposes a scene that a gesture has made, and that panes show at once.
func (s *Session) Follow(next scene.Scene) {
	s.Propose(next, "")
	s.smooth = false
}

// Jump shows a valid scene at once, with nothing playing.
func (s *Session) Jump(next scene.Scene) {
	s.Follow(next)
	s.drawnT = float64(next.T)
	s.Pause()
}

// Smooth reports whether a pane should glide to the last change, and not jump.
func (s *Session) Smooth() bool { return s.smooth }

// Choose proposes a scene that has a new selection, and plays its animation.
func (s *Session) Choose(next scene.Scene, beside string) bool {
	if f := next.Fraction(); f.Check() == nil && f != s.scene.Fraction() {
		if s.Selecting != nil {
			next = s.Selecting(next)
		}
		if next.Panel == scene.Pair {
			next.Pair = s.scene.Fraction()
		}
	}
	if !s.Propose(next, beside) {
		return false
	}
	s.selected = true
	s.Replay()
	s.player.announcing = s.scene.Shown() == scene.Splice && !s.player.backward
	return true
}

// Select chooses a fraction.
func (s *Session) Select(f engine.Fraction) { s.Pick(s.scene.Select(f)) }

// Pick chooses a scene that differs in its selection, and shows that one's spiral: in the
// arms that it inherits, if the tiling travels there.
func (s *Session) Pick(next scene.Scene) bool {
	if next.Fraction() != s.scene.Fraction() {
		next = s.Spiralled(next)
		if !s.still && next.Fraction().Check() == nil {
			next = travel.Arrival(s.scene, next)
		}
	}
	return s.Choose(next, FractionField)
}

// Spiralled returns a new selection's scene framed on its spiral, unless the user has turned that off.
func (s *Session) Spiralled(next scene.Scene) scene.Scene {
	next.Spiral = !s.plain
	return next
}

// SetSpiral says whether to frame the spiral, now and for later selections.
func (s *Session) SetSpiral(on bool) {
	s.plain = !on
	s.Change("", func(next *scene.Scene) { next.Spiral = on })
}

// SetTheme shows a theme, with the paper's palette in its light or its dark form.
func (s *Session) SetTheme(theme string) {
	s.Change("", func(next *scene.Scene) {
		next.Theme = theme
		*next = suited(*next)
	})
	preferred := suited(scene.Scene{Theme: theme, Palette: cmp.Or(s.Preferred.Palette, scene.Default().Palette)})
	s.Preferred.Theme, s.Preferred.Palette = theme, preferred.Palette
}

func suited(s scene.Scene) scene.Scene {
	switch {
	case s.Theme == "dark" && s.Palette == "paper":
		s.Palette = "night"
	case s.Theme == "light" && s.Palette == "night":
		s.Palette = "paper"
	}
	return s
}

// HasChosen reports whether the user has ever chosen a fraction.
func (s *Session) HasChosen() bool { return s.selected }

// SetVariant shows a variant, in place of any middle word or template.
func (s *Session) SetVariant(v engine.Variant) { s.Propose(s.scene.WithVariant(v), "") }

// SetColor shows a colouring.
func (s *Session) SetColor(c scene.Coloring) {
	s.Change("", func(next *scene.Scene) { next.Color = c })
}

// SetView lets one pane fill the window, or shows the overview.
func (s *Session) SetView(view scene.View) {
	s.Change("", func(next *scene.Scene) { next.View = view })
}

// Keeping returns another scene with what the user has chosen from need, and not
// from taste: the theme, and a palette for colour-blind viewers or for print.
func (s *Session) Keeping(next scene.Scene) scene.Scene {
	next.Theme = s.scene.Theme
	if s.scene.Palette == "colorblind" || s.scene.Palette == "grey" {
		next.Palette = s.scene.Palette
	}
	return suited(next)
}

// Point notes what the pointer is on in this pass, for every pane to show in the next.
func (s *Session) Point(target figure.Target) { s.pointed = target }

// EndPass follows a pass over the controls. Unless a gesture is under way, what has
// changed becomes one step of the history.
func (s *Session) EndPass(gesture bool) {
	s.hover = s.pointed
	s.pointed = figure.Target{}
	if !gesture && !s.Spinning() {
		s.history.commit(s.scene)
		s.lostFlex = 0
	}
}

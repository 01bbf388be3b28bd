// Package session holds what the parts of the window share: the scene, with its
// history, its clocks and the message about it. A part reads the scene and proposes
// another; it never reaches into a second part.
package session

import (
	"cmp"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

// The ids of controls that messages from elsewhere stand beside.
const (
	FractionField = "fraction"
	TField        = "t"
)

// Look is a theme, and a palette with its deal. Each may be empty for the default.
type Look struct{ Theme, Palette, Deal string }

// Session is one user's work. Every change of scene passes through [Session.change].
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
	// TreeBox is where the tree's pane was last placed.
	TreeBox canvas.Rect

	scene scene.Scene
	// still is set while motion is off, and drawn once the window has shown a scene to move from.
	still, drawn bool
	// plain is set once the user has turned the spiral off, for later selections too.
	plain   bool
	history history
	motion  motion
	player  player
	hover   hover
	notice  Notice
	// lostFlex is a flex that the gesture under way has had to drop, and may get back.
	lostFlex float64
}

// New returns a session on a valid scene. If it is still, nothing moves unasked.
func New(start scene.Scene, still bool) *Session {
	s := &Session{still: still}
	s.Replace(start)
	s.history.current = s.scene
	return s
}

// Scene returns what the window shows once its motion has come to rest.
func (s *Session) Scene() scene.Scene { return s.scene }

// Frame returns the scene with the passing state that figures are drawn from.
func (s *Session) Frame() figure.Frame {
	f := figure.Frame{
		Scene: s.scene,
		Ease:  s.motion.tBehind,
		Hover: s.hover.target,
		Large: s.Present,
		Live:  !s.Present,
		Plain: !s.Notation,
	}
	if f.Scene.Background == "none" {
		f.Scene.Background = "" // the window cannot be transparent
	}
	return f
}

// Propose makes an edited scene the current one. If it is not valid, the old one stays and
// the reason shows beside a control.
func (s *Session) Propose(next scene.Scene, beside string) bool { return s.change(next, edit, beside) }

// change makes a scene the current one if it is valid, and starts the motion that suits its cause.
func (s *Session) change(next scene.Scene, why cause, beside string) bool {
	if next.Flex == 0 && s.scene.Flex == 0 {
		next.Flex = s.lostFlex
	}
	asked := next.Flex
	next, note := s.Fitted(next)
	if err := next.Validate(); err != nil {
		s.Complain(beside, err)
		return false
	}
	s.lostFlex = asked - next.Flex
	s.DismissAlert()
	if note != "" {
		s.Tell(note)
	}
	if slices.Contains(scene.Panels(), next.View) {
		next.Panel = next.View
	}
	if next.Panel != scene.Pair {
		next.Pair = engine.Fraction{}
	}
	before, tiling := s.scene, s.Tiling()
	drawnTree, _ := s.Tree()
	s.scene = next
	if !s.drawn || s.still && why != drag {
		s.motion = motion{}
		return true
	}
	s.motion.begin(why, before, next, tiling, &s.Painter.Planes)
	if why != edit || next.Tree != before.Tree {
		s.flyTree(drawnTree.Camera, why)
	}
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
		s.Complain(beside, err)
		return false
	}
	return s.Propose(next, beside)
}

// Replace cross-fades to a scene that has come from elsewhere, with nothing playing.
func (s *Session) Replace(next scene.Scene) {
	s.change(next, replacement, "")
	s.Pause()
}

// Select chooses a fraction.
func (s *Session) Select(f engine.Fraction) { s.Pick(s.scene.Select(f)) }

// Pick travels to a scene that differs in its selection, and plays the panel's animation.
func (s *Session) Pick(next scene.Scene) bool {
	why := edit // as when a triple changes only t
	if f := next.Fraction(); f.Check() == nil && f != s.scene.Fraction() {
		why = selection
		next = s.revealed(s.Spiralled(next))
		if next.Panel == scene.Pair {
			next.Pair = s.scene.Fraction()
		}
	}
	if !s.change(next, why, FractionField) {
		return false
	}
	s.Replay()
	return true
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

// SetVariant shows a variant, in place of any middle word or template.
func (s *Session) SetVariant(v engine.Variant) { s.Propose(s.scene.WithVariant(v), "") }

// SetColor shows a colouring.
func (s *Session) SetColor(c scene.Coloring) {
	s.Change("", func(next *scene.Scene) {
		next.Color = c
		next.Blend = blends(*next)
	})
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

// EndPass follows a pass over the controls. Unless a gesture is under way, what has
// changed becomes one step of the history.
func (s *Session) EndPass(gesture bool) {
	s.drawn = true
	s.hover.endPass()
	if !gesture && !s.Spinning() {
		s.history.commit(s.scene)
		s.lostFlex = 0
	}
}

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
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/ui/internal/preferences"
)

// The ids of the toolbar's fields, beside which other parts of the window show errors.
const (
	FractionField = "fraction"
	TField        = "t"
)

// Session is the state that the parts of the window share. Every change of scene passes through [Session.change].
type Session struct {
	// Presenting is set while one pane fills the screen, with large labels.
	Presenting bool
	// Painter draws every pane's figure, and so shares their caches.
	Painter figure.Painter
	// Preferences is what lasts from run to run. Only the window's own controls change its theme and palette: a flag, a
	// file, a link or a preset does not.
	Preferences preferences.Preferences
	// Notice is the last message.
	Notice Notice
	// Backward is set while the panel's animation plays from its end.
	Backward bool
	// Speed is how many times the normal speed of the panel's animation is doubled.
	Speed int
	// TreeBox is where the tree's pane was last placed.
	TreeBox canvas.Rect

	scene scene.Scene
	// motionOff is set while animations are off, and started once the window has shown a scene to move from.
	motionOff, started bool
	// spiralOff is set once the user has turned the spiral's framing off, for later selections too.
	spiralOff bool
	history   history
	motion    motion
	playing   bool // the panel's animation
	hover     hover
	// droppedFlex is a flex that the gesture under way has had to drop. It comes back if the gesture reaches a tile that
	// allows it.
	droppedFlex float64
}

// New returns a session on a valid scene. With motionOff, nothing moves unless the user plays it.
func New(start scene.Scene, motionOff bool) *Session {
	s := &Session{motionOff: motionOff}
	s.Replace(start)
	s.history.current = s.scene
	return s
}

// Scene returns what the window shows once its motion has come to rest.
func (s *Session) Scene() scene.Scene { return s.scene }

// Frame returns the frame from which a pane draws a scene. It holds the hovered target only if that
// is of one of the given kinds, so that other panes need not be drawn again.
func (s *Session) Frame(of scene.Scene, hoverable ...figure.Kind) figure.Frame {
	f := figure.Frame{Scene: of, Ease: s.motion.tLag, Large: s.Presenting, Live: !s.Presenting}
	f.Plain = !s.Preferences.Notation
	if slices.Contains(hoverable, s.hover.target.Kind) {
		f.Hover = s.hover.target
	}
	return f
}

// Picture returns the tiling of a scene from the shared cache, or says why the scene has none.
func (s *Session) Picture(of scene.Scene) (*plane.Picture, error) {
	return s.Painter.Planes.Picture(of, 0)
}

// Propose makes an edited scene the current one, and reports whether it is valid. If not, the old scene stays, and
// the error shows beside the control with the id beside.
func (s *Session) Propose(next scene.Scene, beside string) bool { return s.change(next, edit, beside) }

// change makes a scene the current one if it is valid, and starts the motion that suits its cause.
func (s *Session) change(next scene.Scene, why cause, beside string) bool {
	if next.Flex == 0 && s.scene.Flex == 0 {
		next.Flex = s.droppedFlex
	}
	asked := next.Flex
	next, note := s.AdaptShape(next)
	if err := next.Validate(); err != nil {
		s.Complain(beside, err)
		return false
	}
	s.droppedFlex = asked - next.Flex
	s.DismissAlert()
	if note != "" {
		s.Notify(note)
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
	if !s.started || s.motionOff && why != drag {
		s.motion = motion{}
		return true
	}
	s.motion.begin(why, before, next, tiling, &s.Painter.Planes)
	if why != edit || next.Tree != before.Tree {
		s.flyTree(drawnTree.Camera, why)
	}
	return true
}

// Change proposes the current scene with some fields changed, as [Session.Propose] does.
func (s *Session) Change(beside string, change func(*scene.Scene)) bool {
	next := s.scene
	change(&next)
	return s.Propose(next, beside)
}

// SetOption proposes the scene with an option set to text that the user typed.
func (s *Session) SetOption(beside, option, text string) bool {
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

func (s *Session) Select(f engine.Fraction) { s.SelectScene(s.scene.Select(f)) }

// SelectScene travels to a scene that differs in its fraction, and plays the panel's animation.
func (s *Session) SelectScene(next scene.Scene) bool {
	why := edit // as when a triple changes only t
	if f := next.Fraction(); f.Check() == nil && f != s.scene.Fraction() {
		why = selection
		next = s.revealSelection(s.WithSpiral(next))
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

// WithSpiral returns a new selection's scene framed on its spiral, unless the user has turned that off.
func (s *Session) WithSpiral(next scene.Scene) scene.Scene {
	next.Spiral = !s.spiralOff
	return next
}

// SetSpiral sets whether the camera frames the spiral, now and for later selections.
func (s *Session) SetSpiral(on bool) {
	s.spiralOff = !on
	s.Change("", func(next *scene.Scene) { next.Spiral = on })
}

// SetTheme shows a theme, with the paper's palette in its light or its dark form.
func (s *Session) SetTheme(theme string) {
	s.Change("", func(next *scene.Scene) { next.Theme, next.Palette = theme, paletteFor(theme, next.Palette) })
	s.Preferences.Theme = theme
	s.Preferences.Palette = paletteFor(theme, cmp.Or(s.Preferences.Palette, scene.Default().Palette))
}

// paletteFor swaps the paper's palette for the form that suits a theme, and returns any other palette as it is.
func paletteFor(theme, palette string) string {
	switch {
	case theme == "dark" && palette == "paper":
		return "night"
	case theme == "light" && palette == "night":
		return "paper"
	}
	return palette
}

// SetColor sets the colouring, and whether it blends through a morph.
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

// KeepTheme returns next with the theme of now, and with its palette if that is for colour-blind viewers
// or for print. The user chose these from need, and not from taste.
func KeepTheme(now, next scene.Scene) scene.Scene {
	if now.Palette == "colorblind" || now.Palette == "grey" {
		next.Palette = now.Palette
	}
	next.Theme, next.Palette = now.Theme, paletteFor(now.Theme, next.Palette)
	return next
}

// EndPass follows a pass over the controls. Unless a gesture is under way, what has
// changed becomes one step of the history.
func (s *Session) EndPass(gesture bool) {
	s.started = true
	s.hover.endPass()
	if !gesture && !s.Scrolling() {
		s.history.commit(s.scene)
		s.droppedFlex = 0
	}
}

// AdaptShape drops the flex of a proposed scene, or lowers its curved edge, where what suited the current tile does
// not suit the new one: neither is a reason to refuse the scene. The note tells the user what has changed.
func (s *Session) AdaptShape(next scene.Scene) (adapted scene.Scene, note string) {
	bare := next.WithEdge("")
	bare.Flex, bare.EdgeHeight = 0, scene.AutoHeight
	if next == bare || bare.Validate() != nil {
		return next, ""
	}
	if why := next.CheckFlex(); next.Flex != 0 && why != nil {
		next.Flex = 0
		note = "The tile is no longer flexed, as " + ErrorText(FirstRemedy(why))
	}
	sameCurve := next.Edge == s.scene.Edge && next.EdgePoints == s.scene.EdgePoints
	switch {
	case !sameCurve || next.EdgeHeight != s.scene.EdgeHeight && !next.Drawn():
	case next.Drawn() && next.Layout(0) != s.scene.Layout(0):
		next.EdgeHeight = scene.AutoHeight
		if _, crosses := next.EdgeCrossing(); crosses {
			rest := next
			rest.Morph = 0
			next.EdgeHeight = scene.HeightOf(rest.DrawnHeight())
			note = "Your curve is drawn lower, as it would cross here"
		}
	case !next.Drawn() && next.EdgeHeight != scene.AutoHeight && next.Validate() != nil:
		next.EdgeHeight = scene.AutoHeight
		note = "The edges' height is automatic again, as yours would collide here"
	}
	return next, note
}

// Package session holds what the parts of the window share: the document, the clocks of its motion, and the message
// about it. A part reads the scene and proposes another; it never reaches into a second part.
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
	"krinkle/ui/internal/work"
)

// The ids of the toolbar's fields, beside which other parts of the window show errors.
const (
	FractionField = "fraction"
	TField        = "t"
)

// Session is the state that the parts of the window share. The document belongs to its history. After
// [Session.StartUnmerged], only the methods in changes.go change it, apart from the progress that player.go sets.
type Session struct {
	// Presenting is set while one pane fills the screen, with large labels.
	Presenting bool
	// SystemIsDark is set if the system's theme is dark, and the window may follow it.
	SystemIsDark bool
	// Cropping is set while the tiling shows the crop of an export. To move its camera is then an edit.
	Cropping bool
	// Painter draws every pane's figure, and so shares their caches.
	Painter figure.Painter
	// Preferences is what lasts from run to run. Only the window's own controls change its theme and palette: a flag, a
	// file, a link or a preset does not.
	Preferences preferences.Preferences
	// Notice is the last message.
	Notice Notice
	// Backward is set while the panel's animation plays from its end.
	Backward bool
	// Speed is the base-2 logarithm of the speed of the panel's animation: 0 is normal, and 1 is twice as fast.
	Speed int
	// TreeBox is where the tree's pane was last placed.
	TreeBox canvas.Rect

	history *work.History
	// motionOff is set while animations are off. started is set after the first pass; until then, no change is animated.
	motionOff, started bool
	// dragging is set while the user drags anything.
	dragging bool
	// spiralOff is set once the user has turned the spiral's framing off, for later selections too.
	spiralOff bool
	motion    motion
	player    player
	hover     hover
	// scrollLeft is how many more seconds the current scroll lasts, so that many turns of the wheel are one gesture.
	scrollLeft float64
	// askedHeight is the height that the user last gave the edges. The scene has another while that does not fit.
	askedHeight scene.Height
	// droppedFlex is a flex that the gesture under way has had to drop. It comes back if the gesture reaches a tile that
	// allows it.
	droppedFlex float64
	// droppedOrder is set while the colours are arranged automatically although the user asked for them in order. The
	// order returns on a tiling where it gives neighbouring arms different colours.
	droppedOrder bool
}

// New returns a session on a valid document. With motionOff, nothing moves unless the user plays it.
func New(start work.Version, motionOff bool) *Session {
	return &Session{history: work.New(start), motionOff: motionOff, askedHeight: start.Document.Scene.EdgeHeight}
}

// Version returns the document as it will be when its animation has ended, with the file that it belongs to.
func (s *Session) Version() work.Version { return s.history.Current() }

// Document returns the document of [Session.Version].
func (s *Session) Document() scene.Document { return s.Version().Document }

// Scene returns the document's scene, as far as its animation has played.
func (s *Session) Scene() scene.Scene {
	now := s.Document().Scene
	if s.player.playing {
		now.Progress = s.player.progress
	}
	return now
}

// View returns the view that fills the window. A presentation shows the tiling in place of the overview.
func (s *Session) View() scene.View {
	view := s.Scene().View
	if s.Presenting && view == scene.Overview {
		return scene.Tiling
	}
	return view
}

// PanelOf returns the view that the window's panel shows of a scene.
func PanelOf(s scene.Scene) scene.View {
	if s.View == scene.Overview || s.View == scene.Tiling || s.View == scene.Tree {
		return s.Panel
	}
	return s.View
}

// Frame returns the frame from which a pane draws a scene. It holds the hovered target only if that
// is of one of the given kinds, so that other panes need not be drawn again.
func (s *Session) Frame(of scene.Scene, hoverable ...figure.Kind) figure.Frame {
	f := figure.Frame{Scene: of, Large: s.Presenting, Live: !s.Presenting}
	if !s.motion.tDragged {
		f.Ease = s.Ease()
	}
	if s.followsDark() {
		f.Scene.Theme = "dark"
	}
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

func (s *Session) Select(f engine.Fraction) { s.SelectScene(s.Scene().Select(f)) }

// SelectScene travels to a scene that differs in its fraction, and plays the panel's animation.
func (s *Session) SelectScene(next scene.Scene) bool {
	why := edit // The fraction may be unchanged, as when a typed (m,k,n) changes only t.
	if f := next.Fraction(); f.Check() == nil && f != s.Scene().Fraction() {
		why = selection
		next = s.revealSelection(s.WithSpiral(next))
		if PanelOf(next) == scene.Pair {
			next.Pair = s.Scene().Fraction()
		}
	}
	if !s.edit(next, why, FractionField) {
		return false
	}
	s.Replay()
	s.hurrySplice()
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
	s.Look(func(next *scene.Scene) { next.Spiral = on })
}

// followsDark reports whether the window is dark only because the system is. That changes neither the document nor
// the tiling's picture, and so no export.
func (s *Session) followsDark() bool { return s.SystemIsDark && s.Preferences.Theme == "" }

// Theme returns the theme that the window shows.
func (s *Session) Theme() string {
	if s.followsDark() {
		return "dark"
	}
	return s.Scene().Theme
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

// SetView lets one pane fill the window, or shows the overview. The panel keeps its view, unless that is the film
// on the arms, which "Why?" shows only for a while.
func (s *Session) SetView(view scene.View) {
	before := PanelOf(s.Scene())
	s.Look(func(next *scene.Scene) {
		if next.View != scene.Arms {
			next.Panel = PanelOf(*next)
		}
		next.View = view
	})
	if PanelOf(s.Scene()) != before {
		s.Scrub(1)
	}
}

// ExplainArms fills the window with the film that explains how the parents give the numbers of arms.
func (s *Session) ExplainArms() {
	s.Look(func(next *scene.Scene) { next.View, next.Detail = scene.Arms, scene.Detail{} })
	s.Backward = false
	s.Replay()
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

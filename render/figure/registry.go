package figure

import (
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// view describes one kind of figure. Each view registers itself from a file of its own.
type view struct {
	name scene.View
	Traits
	title, hint string
	draw        func(*drawing, canvas.Rect)
	// drawSeed, if set, replaces draw for a seed, which has no parents. It draws a still picture.
	drawSeed func(*drawing, canvas.Rect)
	// seconds returns how long the view plays for a scene. It is nil if the view never moves.
	seconds func(scene.Scene) float64
	// usesFamilyN is set if the view takes its n from the scene's convention, and ignores an n that is given outright.
	usesFamilyN bool
	// unscaled is set if the view is not enlarged in a large box, and has no margins or camera but its own.
	unscaled bool
}

// Traits is what the window and the exports need to know of a view.
type Traits struct {
	// Pieces says which pieces the view can export for cutting or printing.
	Pieces Pieces
	// ListsTiles is set if the view exports the tiles of the tiling as JSON.
	ListsTiles bool
	// NeedsTiling is set if the view shows nothing for a scene that has no tiling.
	NeedsTiling bool
	// Colored is set if the view depends on the scene's colouring.
	Colored bool
	// Framed is set if the view uses the tiling's own camera.
	Framed bool
	// Ancestral is set if the view changes when a node is pointed at in the tree.
	Ancestral bool
}

// Pieces says which physical pieces can be made from a view.
type Pieces int

// The sets of pieces.
const (
	NoPieces  Pieces = iota
	EveryTile        // of the patch, or in view
	EachPart         // of the prototile, once
)

var views = map[scene.View]view{}

func register(v view) { views[v.name] = v }

// TraitsOf returns the traits of a view.
func TraitsOf(view scene.View) Traits { return views[view].Traits }

// Describe returns a view's title, and a line on what it shows.
func Describe(view scene.View) (title, hint string) { return views[view].title, views[view].hint }

// Plays reports whether the scene's view moves as its progress runs from 0 to 1.
func Plays(s scene.Scene) bool {
	v := views[s.Shown()]
	return v.seconds != nil && (v.drawSeed == nil || !s.Fraction().IsSeed())
}

// Seconds returns how long the scene's animation takes at normal speed. A view that
// never moves takes as long as a splice.
func Seconds(s scene.Scene) float64 {
	if seconds := views[s.Shown()].seconds; seconds != nil {
		return seconds(s)
	}
	return spliceSeconds
}

package figure

import (
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// view is all about one kind of picture. Each registers itself from a file of its own.
type view struct {
	name scene.View
	Traits
	title, hint string
	draw        func(*drawing, canvas.Rect)
	// seconds is how long the view plays for a scene, or nil if it never moves.
	seconds func(scene.Scene) float64
	// stillForSeeds is set if a seed has nothing to play.
	stillForSeeds bool
	// ofFamily is set if the view takes its n from the family of all fractions, and not from one that stands alone.
	ofFamily bool
	// lifeSize keeps the view from being magnified in a large box.
	lifeSize bool
}

// Traits is what the window and the exports need to know of a view.
type Traits struct {
	// Pieces is what the view gives a cutter.
	Pieces Pieces
	// ListsTiles is set if the view exports the tiles of the tiling as JSON.
	ListsTiles bool
	// NeedsTiling is set if the view shows nothing for a scene that has no tiling.
	NeedsTiling bool
	// Colored is set if the view depends on the scene's colouring.
	Colored bool
	// Framed is set if the view looks through the tiling's own camera.
	Framed bool
	// Ancestral is set if the view answers to a node that is pointed at in the tree.
	Ancestral bool
}

// Pieces is a kind of thing to make.
type Pieces int

// The kinds.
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
	return v.seconds != nil && (!v.stillForSeeds || !s.Fraction().IsSeed())
}

// Seconds returns how long the scene's animation takes at normal speed. A view that
// never moves takes as long as a splice.
func Seconds(s scene.Scene) float64 {
	if seconds := views[s.Shown()].seconds; seconds != nil {
		return seconds(s)
	}
	return spliceSeconds
}

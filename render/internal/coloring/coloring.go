// Package coloring holds the ways to colour a tiling. Each is one [Scheme], which
// says all about itself: scenes, renderers and the window ask it, and never test
// its name. To add one, write it in a file of its own and list it in [All].
package coloring

import (
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// All lists the schemes in the order in which they are offered.
func All() []Scheme {
	return []Scheme{armsCCW, armsCW, byWedge, byFan, byRow, byColumn, byPart, plain, byParent, neighbours, byDistance}
}

// Named returns the scheme with a name, or else the first.
func Named(name string) Scheme {
	for _, s := range All() {
		if s.Name == name {
			return s
		}
	}
	return All()[0]
}

// Scheme is one way to colour tilings.
type Scheme struct {
	// Name stands in flags and files, and is released. Label is for a list, in the
	// markup of package typeset, and Hint explains it there.
	Name, Label, Hint string
	// Clockwise is set if pointing at a tile lights its clockwise arm.
	Clockwise bool
	// LightsBegunArm is set if it lights instead the arm that the tile's wedge begins.
	LightsBegunArm bool
	// Rigid is set if the classes would flicker while t eases, so that it must jump.
	Rigid bool
	// Sort divides the tiles of one tiling into classes.
	Sort func(*engine.Tiling, palette.Palette) Classes
}

// Classes is a ring of classes. A tile's class is the base of its cone, plus PerRow
// for each row and PerColumn for each column, modulo Count.
type Classes struct {
	// Group begins the name of each class in files.
	Group             string
	Count             int
	Base              func(*engine.Cone) int
	PerRow, PerColumn int
	// Map or Rings, if set, takes the place of those three.
	Map   *Map
	Rings *Rings
	// Own is set if the colours are the scheme's own, and no palette's.
	Own bool
	// Touching, if set, lists classes that touch besides neighbours in the ring.
	Touching [][2]int
	// Arms is set if the classes are a family of arms, which may be gathered into bands.
	Arms bool
	// Colors are dealt round the ring so that neighbours differ.
	Colors []canvas.Color
	// Highlight is the colour that a lit arm should have, if that stands out.
	Highlight canvas.Color

	// The rest is for tiles too thin to see, where a class becomes a real phase.

	// Drift is how far the phase moves, on average, from one wedge to the next. It is
	// 0 if the rows or wedges of one class do not line up into a spiral or a star.
	Drift float64
	// Across gives the phase, where it follows neither rows nor columns, at a fraction
	// of the way across a wedge; and how far it moves under so many wedges.
	// If it is nil, the colours of neighbouring cones are averaged.
	Across func(cone *engine.Cone, turn, wedges float64) (phase, footprint float64)
}

// ByColumn reports whether the class changes along a row.
func (c *Classes) ByColumn() bool { return c.PerColumn > 0 || c.Map != nil || c.Rings != nil }

// Endless reports whether the classes go on outward for ever, and repeat only as the palette does.
func (c *Classes) Endless() bool {
	return !c.Arms && (c.PerRow > 0 || c.PerColumn > 0 || c.Rings != nil)
}

// single returns one class for all tiles, for a scheme to change.
func single(group string, p palette.Palette) Classes {
	return Classes{
		Group:     group,
		Count:     1,
		Base:      func(*engine.Cone) int { return 0 },
		Colors:    p.Other,
		Highlight: palette.Light().Left,
		Across:    func(_ *engine.Cone, turn, wedges float64) (float64, float64) { return turn, wedges },
	}
}

var plain = Scheme{
	Name:  "plain",
	Label: "plain",
	Hint:  "one colour",
	Sort:  func(_ *engine.Tiling, p palette.Palette) Classes { return single("plain", p) },
}

// Package coloring holds the ways to colour a tiling. Each is one [Scheme]. To add a colouring, write its Scheme in a
// file of its own, as in rows.go, and list it in [All]. That gives it its value of --color, its entry in the window's
// list, and every renderer and file format.
//
// Validation and the renderers read a Scheme's fields, and never test its name. Features that are about one
// particular colouring, such as the legend of arms and the tour, do name it, by a constant of package scene. A new
// colouring needs no such constant.
package coloring

import (
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// All lists the schemes in the order in which they are offered.
func All() []Scheme {
	return []Scheme{armsCCW, armsCW, byWedge, byFan, byRow, byColumn, byPart, oneColor, byParent, neighbours, byDistance}
}

// Named returns the scheme with a name, or the first scheme if the name is unknown.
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
	// Name is the value in flags and files, and must not change once it is released.
	Name string
	// Label is the text in the window's list, in the markup of package typeset, and Hint is its tooltip.
	Label, Hint string
	// Clockwise is set if pointing at a tile highlights its clockwise arm, and not its counter-clockwise arm.
	Clockwise bool
	// LightsBegunArm is set if pointing at a tile highlights the arm whose first row is row 0 of the tile's wedge.
	LightsBegunArm bool
	// Rigid is set if the classes would flicker during an animated change of t, so that t must jump.
	Rigid bool
	// Classify divides the tiles of one tiling into classes. It starts from [oneClass].
	Classify func(*engine.Tiling, palette.Palette) Classes
}

// Classes divides tiles into classes, each of one colour. The classes form a ring: class 0 follows the last.
// A tile's class is Base(cone) + PerRow·row + PerColumn·column, modulo Count.
type Classes struct {
	// Group is the prefix of the classes' names in files: "row" gives the layers row-0, row-1 and so on.
	Group             string
	Count             int
	Base              func(*engine.Cone) int // 0 or more; it may exceed Count
	PerRow, PerColumn int                    // each 0 or 1
	// For classes that no such sum gives, Map lists them tile by tile, or Rings goes by the distance from the
	// centre. Either replaces Base, PerRow and PerColumn.
	Map   *Map
	Rings *Rings
	// Colors is the colours to assign to the classes. FixedColors is set if they do not come from the palette.
	Colors      []canvas.Color
	FixedColors bool
	// Touching lists pairs of classes whose tiles touch, apart from neighbours in the ring. It may be nil.
	Touching [][2]int
	// Arms is set if the classes are a family of arms, which may be merged into bands of colour.
	Arms bool
	// Highlight is the preferred colour of a highlighted arm. It is used if it stands out from Colors.
	Highlight canvas.Color

	// The rest is optional. It refines pictures from afar, for a scheme whose Base differs from wedge to wedge.
	// From afar a class is a real number, called the phase.

	// Drift is how far the phase moves, on average, from one wedge to the next. It is
	// 0 if the rows or wedges of one class do not line up into a spiral or a star.
	Drift float64
	// Across is for classes that depend on the cone alone. The argument turn is how far across the cone's wedge a pixel
	// lies, from 0 to 1, and wedges is how many wedges the pixel covers. It returns the phase there, and how far the
	// phase moves under the pixel. If Across is nil, the colours of neighbouring cones are averaged.
	Across func(cone *engine.Cone, turn, wedges float64) (phase, footprint float64)
}

// Of returns the class of a tile, from 0 to Count − 1.
func (c *Classes) Of(cone *engine.Cone, row, column int) int {
	switch {
	case c.Map != nil:
		return c.Map.class(address{cone: c.Map.index(cone), row: row, column: column})
	case c.Rings != nil:
		return c.Rings.ring(cone, row, column) % c.Count
	}
	class := (c.Base(cone) + c.PerRow*row + c.PerColumn*column) % c.Count
	if class < 0 {
		class += c.Count
	}
	return class
}

// ByColumn reports whether the class changes along a row.
func (c *Classes) ByColumn() bool { return c.PerColumn > 0 || c.Map != nil || c.Rings != nil }

// oneClass returns Classes that put all tiles in one class. A scheme starts from it, and sets the fields that differ.
func oneClass(group string, p palette.Palette) Classes {
	return Classes{
		Group:     group,
		Count:     1,
		Base:      func(*engine.Cone) int { return 0 },
		Colors:    p.Other,
		Highlight: palette.Light().Left,
	}
}

var oneColor = Scheme{
	Name:  "plain",
	Label: "plain",
	Hint:  "one colour",
	Classify: func(_ *engine.Tiling, p palette.Palette) Classes {
		c := oneClass("plain", p)
		c.Across = func(_ *engine.Cone, turn, wedges float64) (float64, float64) { return turn, wedges }
		return c
	},
}

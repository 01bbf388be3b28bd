package coloring

import (
	"krinkle/engine"
	"krinkle/render/palette"
)

// byRow gives each row of a wedge the next colour. It is the simplest scheme to copy.
var byRow = Scheme{
	Name:  "row",
	Label: "row",
	Hint:  "along a wedge",
	Classify: func(_ *engine.Tiling, p palette.Palette) Classes {
		c := oneClass("row", p)
		c.Count = len(c.Colors)
		c.PerRow = 1
		return c
	},
}

var byColumn = Scheme{
	Name:  "column",
	Label: "column",
	Hint:  "across a wedge",
	Classify: func(_ *engine.Tiling, p palette.Palette) Classes {
		c := oneClass("column", p)
		c.Count = len(c.Colors)
		c.PerColumn = 1
		return c
	},
}

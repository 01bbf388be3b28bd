package coloring

import (
	"krinkle/engine"
	"krinkle/render/palette"
)

var byRow = Scheme{
	Name:  "row",
	Label: "row",
	Hint:  "along a wedge",
	Sort: func(_ *engine.Tiling, p palette.Palette) Classes {
		c := single("row", p)
		c.Count = len(c.Colors)
		c.PerRow = 1
		return c
	},
}

var byColumn = Scheme{
	Name:  "column",
	Label: "column",
	Hint:  "across a wedge",
	Sort: func(_ *engine.Tiling, p palette.Palette) Classes {
		c := single("column", p)
		c.Count = len(c.Colors)
		c.PerColumn = 1
		return c
	},
}

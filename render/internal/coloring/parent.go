package coloring

import (
	"krinkle/engine"
	"krinkle/render/palette"
)

var byParent = Scheme{
	Name:           "parent",
	Label:          "parent",
	Hint:           "{l:left} and {r:right} wedges",
	LightsBegunArm: true,
	Classify: func(t *engine.Tiling, p palette.Palette) Classes {
		if t.Layout().Fraction.IsSeed() || t.Layout().Periodic {
			return withoutArms(t, p)
		}
		c := oneClass("parent", p)
		c.Count = 2
		c.Colors = palette.ParentTints()
		c.FixedColors = true
		c.Base = func(cone *engine.Cone) int {
			if left, _ := t.Twin(cone.Wedge); left {
				return 0
			}
			return 1
		}
		return c
	},
}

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
	Sort: func(t *engine.Tiling, p palette.Palette) Classes {
		if t.Layout().Fraction.IsSeed() || t.Layout().Periodic {
			return withoutArms(t, p)
		}
		c := single("parent", p)
		c.Count = 2
		c.Colors = palette.ParentTints()
		c.Own = true
		c.Across = nil
		c.Base = func(cone *engine.Cone) int {
			if left, _ := t.Twin(cone.Wedge); left {
				return 0
			}
			return 1
		}
		return c
	},
}

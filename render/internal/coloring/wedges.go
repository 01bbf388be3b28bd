package coloring

import (
	"krinkle/engine"
	"krinkle/render/palette"
)

var byWedge = Scheme{
	Name:  "wedge",
	Label: "wedge",
	Hint:  "one for each direction",
	Classify: func(t *engine.Tiling, p palette.Palette) Classes {
		c := oneClass("wedge", p)
		c.Count = t.Wedges()
		if ccw, cw := t.Arms(); ccw > 0 {
			c.Count = ccw + cw // This equals the number of wedges, but stays steady while t is animated.
		}
		fan, classesPerFan := t.FanSize(), t.FanSize()
		if t.Layout().Offset {
			classesPerFan = c.Count / 2
		}
		base := func(cone *engine.Cone) int { return cone.Wedge/fan*classesPerFan + cone.Wedge%fan }
		c.Base = base
		c.Drift = 1
		c.Across = func(cone *engine.Cone, turn, wedges float64) (float64, float64) {
			return float64(base(cone)) + turn, wedges
		}
		return c
	},
}

var byFan = Scheme{
	Name:  "fan",
	Label: "fan",
	Hint:  "the unit that symmetry repeats",
	Classify: func(t *engine.Tiling, p palette.Palette) Classes {
		fan := t.FanSize()
		c := oneClass("fan", p)
		c.Count = (t.Wedges() + fan - 1) / fan
		c.Base = func(cone *engine.Cone) int { return cone.Wedge / fan }
		c.Across = func(cone *engine.Cone, turn, wedges float64) (float64, float64) {
			return (float64(cone.Wedge) + turn) / float64(fan), wedges / float64(fan)
		}
		return c
	},
}

var byPart = Scheme{
	Name:  "part",
	Label: "part",
	Hint:  "the two halves of a variant",
	Classify: func(t *engine.Tiling, p palette.Palette) Classes {
		parts := len(t.Cones()) / t.Wedges()
		c := oneClass("part", p)
		c.Count = parts
		c.Base = func(cone *engine.Cone) int { return cone.Part }
		c.Across = func(_ *engine.Cone, turn, wedges float64) (float64, float64) {
			return turn * float64(parts), wedges * float64(parts)
		}
		return c
	},
}

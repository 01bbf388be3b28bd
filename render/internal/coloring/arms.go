package coloring

import (
	"krinkle/engine"
	"krinkle/render/palette"
)

var armsCCW = Scheme{
	Name:  "arms-ccw",
	Label: "{l:↺} arms",
	Hint:  "counter-clockwise, from the left parent",
	Sort: func(t *engine.Tiling, p palette.Palette) Classes {
		count, _ := t.Arms()
		if count == 0 {
			return withoutArms(t, p)
		}
		c := single("arm-ccw", p)
		c.Count = count
		c.Base = func(cone *engine.Cone) int { return cone.ArmCCW }
		c.PerRow = 1
		c.Arms = true
		c.Colors = p.CCW
		c.Touching = touchingArms(t, func(tile engine.Tile) int { return tile.ArmCCW })
		c.Drift = ArmDrift(t, false)
		return c
	},
}

var armsCW = Scheme{
	Name:      "arms-cw",
	Label:     "{r:↻} arms",
	Hint:      "clockwise, from the right parent",
	Clockwise: true,
	Sort: func(t *engine.Tiling, p palette.Palette) Classes {
		_, count := t.Arms()
		if count == 0 {
			return withoutArms(t, p)
		}
		c := single("arm-cw", p)
		c.Count = count
		c.Base = func(cone *engine.Cone) int { return cone.ArmCW }
		c.PerRow = 1
		c.Arms = true
		c.Colors = p.CW
		c.Touching = touchingArms(t, func(tile engine.Tile) int { return tile.ArmCW })
		c.Highlight = palette.Light().Right
		c.Drift = ArmDrift(t, true)
		return c
	},
}

// ArmDrift returns how far the number of row 0's arm moves from one wedge to the next.
func ArmDrift(t *engine.Tiling, clockwise bool) float64 {
	f := t.Layout().Fraction
	drift := -float64(f.Cut()) / float64(f.K)
	if clockwise {
		return 1 + drift
	}
	return drift
}

// withoutArms gives what stands in for arms in a seed's tiling, or a periodic one.
func withoutArms(t *engine.Tiling, p palette.Palette) Classes {
	if t.Layout().Periodic {
		return byRow.Sort(t, p)
	}
	return byWedge.Sort(t, p)
}

package figure

import (
	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// Emblem draws the program's icon: the first row of the tiling of 1/3, with a
// colour for each arm.
func Emblem(c canvas.Canvas, box canvas.Rect) {
	t, _ := engine.NewTiling(engine.Layout{Fraction: engine.Fraction{M: 1, K: 3}, N: 9}) // which exists
	theme, l := palette.Light(), lens{box.Center(), box.W / 9.6}
	colors := []canvas.Color{theme.Left, theme.Right, canvas.Mix(theme.Left, theme.Paper, 0.6)}
	for tile := range t.Tiles(t.Patch(1)) {
		c.Path(l.all(t.AppendOutline(nil, tile)), canvas.Style{Fill: colors[tile.ArmCCW], Stroke: theme.Paper, Width: box.W / 60})
	}
}

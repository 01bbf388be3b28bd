package window

import (
	"image"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/raster"
)

// Icon returns the program's icon, so many pixels wide: the first row of the
// tiling of 1/3, with a colour for each arm.
func Icon(size int) image.Image {
	t, _ := engine.NewTiling(engine.Layout{Fraction: engine.Fraction{M: 1, K: 3}, N: 9}) // which exists
	theme := palette.Light()
	colors := []canvas.Color{theme.Left, theme.Right, canvas.Mix(theme.Left, theme.Paper, 0.6)}
	const width = 9.6 // in edge lengths
	return raster.Paint(size, size, float64(size)/width, func(c canvas.Canvas) {
		for tile, outline := range t.Outlines(t.Patch(1)) {
			for i, p := range outline {
				outline[i] = canvas.Point{X: width/2 + p.X, Y: width/2 - p.Y}
			}
			c.Path(outline, canvas.Style{Fill: colors[tile.ArmCCW], Stroke: theme.Paper, Width: 0.16})
		}
	})
}

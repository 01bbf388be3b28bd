package window

import (
	"image"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/raster"
)

func icons() (all []image.Image) {
	for _, size := range []int{16, 32, 64} {
		all = append(all, raster.Paint(size, size, float64(size), func(c canvas.Canvas) { figure.Emblem(c, canvas.Rect{W: 1, H: 1}) }))
	}
	return all
}

package plane

import (
	"krinkle/engine"
	"krinkle/render/canvas"
)

// A varied tile takes one of some shades of its class's colour, by its address.
const (
	shades = 16
	// mostVaried is how far the lightest and the darkest stray, of 255.
	mostVaried = 44
)

// shadeOf returns the number of a tile's shade, which looks random.
func shadeOf(cone *engine.Cone, row, column int) int {
	const odd = 0x9e3779b97f4a7c15 // 2⁶⁴ over the golden ratio
	var mixed uint64
	for _, part := range [...]int{cone.Wedge, cone.Part, row, column, 0} {
		mixed = (mixed ^ mixed>>29 + uint64(part) + 1) * odd
	}
	return int(mixed >> 32 % shades)
}

func shaded(c canvas.Color, shade int, vary float64) canvas.Color {
	by := vary * mostVaried * (2*float64(shade)/(shades-1) - 1)
	moved := func(v uint8) uint8 { return uint8(max(0, min(255, float64(v)+by+0.5))) }
	return canvas.Color{R: moved(c.R), G: moved(c.G), B: moved(c.B), A: c.A}
}

// meanShades returns what each colour's shades come to from afar. Near white or black it is not the colour itself.
func meanShades(colors []canvas.Color, vary float64) []canvas.Color {
	if vary == 0 {
		return colors
	}
	means := make([]canvas.Color, len(colors))
	for i, c := range colors {
		r, g, b := shades/2, shades/2, shades/2
		for shade := range shades {
			one := shaded(c, shade, vary)
			r, g, b = r+int(one.R), g+int(one.G), b+int(one.B)
		}
		means[i] = canvas.Color{R: uint8(r / shades), G: uint8(g / shades), B: uint8(b / shades), A: c.A}
	}
	return means
}

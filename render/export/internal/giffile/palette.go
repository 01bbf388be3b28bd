package giffile

import (
	"cmp"
	"image"
	"image/color"
	"maps"
	"slices"
)

// eachRun visits runs of equal pixels, as opaque or wholly transparent colours.
func eachRun(img *image.RGBA, visit func(c color.RGBA, from, to int)) {
	at := func(p int) [4]uint8 { return [4]uint8(img.Pix[4*p:]) }
	for to := 0; to < len(img.Pix)/4; {
		from := to
		for to < len(img.Pix)/4 && at(to) == at(from) {
			to++
		}
		var c color.RGBA
		if p := at(from); p[3] >= 128 {
			straight := func(v uint8) uint8 { return uint8(min(255, int(v)*255/int(p[3]))) }
			c = color.RGBA{R: straight(p[0]), G: straight(p[1]), B: straight(p[2]), A: 255}
		}
		visit(c, from, to)
	}
}

// choose takes the commonest colour, and then again and again the one that is
// worst served: by how far it is from those taken, and how common it is.
func choose(counts map[color.RGBA]int) color.Palette {
	key := func(c color.RGBA) int { return int(c.R)<<24 | int(c.G)<<16 | int(c.B)<<8 | int(c.A) }
	colors := slices.SortedFunc(maps.Keys(counts), func(a, b color.RGBA) int {
		return cmp.Or(counts[b]-counts[a], key(a)-key(b))
	})
	loss, weights := make([]int, len(colors)), make([]int, len(colors))
	for i, c := range colors {
		loss[i], weights[i] = 1<<62, counts[c]
	}
	var palette color.Palette
	for next := 0; len(palette) < 256 && loss[next] > 0; {
		taken := colors[next]
		palette = append(palette, taken)
		for i, c := range colors {
			r := int(c.R) - int(taken.R)
			g := int(c.G) - int(taken.G)
			b := int(c.B) - int(taken.B)
			a := int(c.A) - int(taken.A)
			loss[i] = min(loss[i], (r*r+g*g+b*b+16*a*a)*weights[i])
		}
		next = slices.Index(loss, slices.Max(loss))
	}
	return palette
}

package plane

import (
	"image"

	"krinkle/render/canvas"
)

// Blank says why a picture is one flat colour.
type Blank int

// The reasons.
const (
	NotBlank Blank = iota
	TooNear        // the view lies inside one tile
	TooFar         // nothing in view is coarse enough to see
	Outside        // no tile is in view
)

// Blank reports whether the picture is one flat colour in a box measured in pixels.
func (p *Picture) Blank(box canvas.Rect) Blank {
	if !p.Tiling.Locatable() {
		return NotBlank
	}
	if s := p.Sampling(box); !s.Near {
		return p.blankFromAfar(box, s)
	}
	tiles := 0
	for run := range p.visible(box) {
		tiles += run.Last - run.First + 1
		if tiles > 1 {
			return NotBlank
		}
	}
	if tiles == 0 {
		return Outside
	}
	return TooNear
}

// blankFromAfar compares the colours of a few pixels, shaded as the picture is.
func (p *Picture) blankFromAfar(box canvas.Rect, s Sampling) Blank {
	const side, tolerance = 12, 5
	g := gridOf(p.Camera(box), box)
	g.Middle = canvas.Point{X: side / 2, Y: side / 2}
	g.Right, g.Down = g.Right.Scale(box.W/side), g.Down.Scale(box.H/side)
	img := image.NewRGBA(image.Rect(0, 0, side, side))
	p.fromAfar(g, s.Pixel).Draw(img)
	for i, channel := range img.Pix {
		if d := int(channel) - int(img.Pix[i%4]); max(d, -d) > tolerance {
			return NotBlank
		}
	}
	if img.Pix[3] == 0 {
		return Outside
	}
	return TooFar
}

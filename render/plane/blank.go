package plane

import (
	"image"
	"math"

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
	camera := p.Camera(box)
	g := grid{center: camera.Center, middle: canvas.Point{X: side / 2, Y: side / 2}}
	g.right, g.down = camera.Axes(box)
	g.right, g.down = g.right.Scale(box.W/side), g.down.Scale(box.H/side)
	shader := newFarShader(p, g, s)
	shader.wobble = math.Inf(1) // these pixels are not neighbours
	img := image.NewRGBA(image.Rect(0, 0, side, side))
	shader.paint(img, img.Rect)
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

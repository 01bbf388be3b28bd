package widget

import (
	"image"

	"golang.org/x/image/draw"

	"krinkle/render/canvas"
)

// Image shows a picture as large as fits a box, on white. The picture must not change afterwards.
func (u *UI) Image(id string, box canvas.Rect, picture *image.RGBA) {
	size := picture.Rect.Size()
	scale := min(box.W/float64(size.X), box.H/float64(size.Y))
	box = canvas.Around(box.Center(), scale*float64(size.X), scale*float64(size.Y))
	rule := u.Theme.Rule
	Add(u, Layer{ID: id, Box: box.Inset(-1, -1), Paint: func(c canvas.Canvas) {
		canvas.Fill(c, box.Inset(-1, -1), rule)
		canvas.Fill(c, box, canvas.Color{R: 255, G: 255, B: 255, A: 255})
		c.Field(box, bitmap{picture})
	}}, picture)
}

// bitmap is a picture as a field, for canvases that have pixels.
type bitmap struct{ *image.RGBA }

func (b bitmap) Shade(dst *image.RGBA, frame image.Rectangle) {
	draw.ApproxBiLinear.Scale(dst, frame, b.RGBA, b.Rect, draw.Over, nil)
}

func (bitmap) Trace(canvas.Canvas, canvas.Rect) {}

func (bitmap) Vertices(canvas.Rect) float64 { return 0 }

package figure

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// camera pans and zooms a figure. The figure is laid out whole, and then its positions
// are moved; lines and letters keep their size, and captions stay where they are.
type camera struct {
	// The point from is brought to the point to, and all is magnified about it.
	from, to canvas.Point
	factor   float64
	// visible is the box outside which nothing shows: the figure's box, or a magnifier's.
	visible canvas.Rect
	// viewport is the box that the moved figure is being clipped to, or is empty.
	viewport canvas.Rect
}

func newCamera(box canvas.Rect, d scene.Detail) camera {
	return camera{visible: box, from: box.At(0.5+d.X, 0.5+d.Y), to: box.Center(), factor: math.Exp2(d.Zoom)}
}

func (c camera) moves() bool { return c.factor > 1 || c.from != c.to }

func (c camera) point(p canvas.Point) canvas.Point {
	if !c.moves() {
		return p
	}
	return c.to.Add(p.Sub(c.from).Scale(c.factor))
}

func (c camera) rect(r canvas.Rect) canvas.Rect {
	if !c.moves() {
		return r
	}
	return canvas.Around(c.point(r.Center()), r.W*c.factor, r.H*c.factor)
}

func (c camera) apply(tf transform) transform {
	return transform{origin: c.point(tf.origin), scale: tf.scale * max(c.factor, 1)}
}

// beginViewport clips the rest of the figure to a box, if the camera has moved it.
func (d *drawing) beginViewport(box canvas.Rect) {
	if d.camera.moves() && !box.Empty() {
		d.endViewport()
		d.camera.viewport = box
		d.Begin(canvas.Group{Name: "stage", Clip: box})
	}
}

func (d *drawing) endViewport() {
	if !d.camera.viewport.Empty() {
		d.End()
		d.camera.viewport = canvas.Rect{}
	}
}

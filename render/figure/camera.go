package figure

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// camera pans and zooms a figure. The figure is laid out whole, and then its places
// are moved; lines and letters keep their size, and captions their place.
type camera struct {
	// The point from is brought to the point to, and all is magnified about it.
	from, to canvas.Point
	factor   float64
	// whole is the figure's box.
	whole canvas.Rect
	// stage is where the moved figure is being drawn, or empty.
	stage canvas.Rect
}

func newCamera(box canvas.Rect, d scene.Detail) camera {
	return camera{whole: box, from: box.At(0.5+d.X, 0.5+d.Y), to: box.Center(), factor: math.Exp2(d.Zoom)}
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

func (c camera) lens(l lens) lens {
	return lens{origin: c.point(l.origin), scale: l.scale * max(c.factor, 1)}
}

// stage keeps the rest of the figure inside a box, if the camera has moved it.
func (d *drawing) stage(box canvas.Rect) {
	if d.camera.moves() && !box.Empty() {
		d.endStage()
		d.camera.stage = box
		d.Begin(canvas.Group{Name: "stage", Clip: box})
	}
}

func (d *drawing) endStage() {
	if !d.camera.stage.Empty() {
		d.End()
		d.camera.stage = canvas.Rect{}
	}
}

// fit is the function of that name, under the camera.
func (d *drawing) fit(box, bounds canvas.Rect) lens { return d.camera.lens(fit(box, bounds)) }

// lineUp is the function of that name, under the camera.
func (d *drawing) lineUp(box canvas.Rect, shapes []canvas.Rect, narrowest, gap float64) ([]lens, []canvas.Rect) {
	lenses, slots := lineUp(box, shapes, narrowest, gap)
	for i := range lenses {
		lenses[i] = d.camera.lens(lenses[i])
		slots[i] = d.camera.rect(slots[i])
	}
	return lenses, slots
}

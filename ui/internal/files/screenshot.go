package files

import (
	"context"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/ui/internal/widget"
)

// Camera takes screenshots.
type Camera struct {
	Desk
	// taken is closed when the last screenshot has its name, which the next must not take.
	taken chan struct{}
}

// Shoot saves some layers, less any tooltip or message, at so many pixels per point.
func (c *Camera) Shoot(layers []widget.Layer, scale float64) {
	size := c.UI.Window.Pixels(scale).Size()
	if size.X < 1 || size.Y < 1 {
		return
	}
	shown := c.Session.Scene()
	layers = slices.DeleteFunc(slices.Clone(layers), widget.Layer.Passing)
	paint := func(to canvas.Canvas) { widget.Paint(&canvas.Scaled{Canvas: to, Factor: scale}, layers) }
	earlier, taken := c.taken, make(chan struct{})
	c.taken = taken
	c.Worker.start(func() func() {
		defer close(taken)
		if earlier != nil {
			<-earlier
		}
		job := export.Screenshot(shown, c.Platform.Folder(), size.X, size.Y, paint)
		saved, err := c.Platform.Save(context.Background(), job)
		return func() { c.report(saved, err) }
	})
}

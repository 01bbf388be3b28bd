package plane_test

import (
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
)

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	t.Parallel()
	box, at := canvas.Rect{X: 30, Y: 40, W: 700, H: 500}, canvas.Point{X: 100, Y: 90}
	c := plane.Camera{Center: engine.Point{X: 3, Y: -8}, Span: 80, Rotate: 25}
	held := c.ToPlane(box, at)
	if got := c.Move(box, at, at, 1.7, 10).ToBox(box)(held); got.Sub(at).Len() > 1e-9 {
		t.Errorf("the point moved to %v", got)
	}
	if up := (plane.Camera{Span: 1}).ToBox(box)(engine.Point{Y: 1}); up.Y >= box.Center().Y {
		t.Error("y does not point up")
	}
}

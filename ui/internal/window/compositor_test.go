package window

import (
	"cmp"
	"image"
	"sync"
	"testing"
	"time"

	"krinkle/render/canvas"
	"krinkle/ui/internal/widget"
)

func TestTheNextFadeTakesTheImageOfTheLast(t *testing.T) {
	painted := 0
	box := canvas.Rect{W: 40, H: 30}
	fading := widget.Layer{ID: "fading", Box: box, Faded: 0.9, Paint: func(canvas.Canvas) { painted++ }}
	steady := widget.Layer{ID: "steady", Box: box, Paint: func(canvas.Canvas) {}}
	var c compositor
	show := func(layers ...widget.Layer) { c.update(layers, image.Pt(100, 100), 1, time.Now()) }

	show(steady, fading)
	first := c.cache["fading"].image
	show()
	if len(c.visible) != 0 || c.cache["steady"] != nil {
		t.Errorf("with no layers, %d images show and %d are kept", len(c.visible), len(c.cache))
	}
	show(fading)
	if c.cache["fading"].image != first || painted != 2 {
		t.Errorf("two fades were painted %d times, or on two images", painted)
	}
}

func TestALayerIsPaintedAgainOnlyWhenItChanges(t *testing.T) {
	painted := 0
	layer := widget.Layer{ID: "button", Box: canvas.Rect{W: 40, H: 30}, Paint: func(canvas.Canvas) { painted++ }}
	scale := 1.0
	var c compositor
	for _, step := range []struct {
		name   string
		change func()
		paints int
	}{
		{"the first frame", func() {}, 1},
		{"no change", func() {}, 0},
		{"a fade", func() { layer.Faded = 0.5 }, 0},
		{"a new key", func() { layer.Key++ }, 1},
		{"a move within a pixel", func() { layer.Box.X += 0.01 }, 1},
		{"a slightly different scale", func() { scale += 1e-4 }, 1},
	} {
		painted = 0
		step.change()
		c.update([]widget.Layer{layer}, image.Pt(100, 100), scale, time.Now())
		if painted != step.paints {
			t.Errorf("%s paints it %d times", step.name, painted)
		}
	}
}

// Each of two independent layers waits for the other to begin, and for a layer above them that is not independent.
func TestIndependentLayersArePaintedAtOnceAndBeforeTheFrameEnds(t *testing.T) {
	var begun sync.WaitGroup
	begun.Add(3)
	var layers []widget.Layer
	for i, id := range []string{"tree", "panel", "button"} {
		box := canvas.Rect{X: 10 * float64(i), W: 10, H: 10}
		layers = append(layers, widget.Layer{ID: id, Box: box, Independent: i < 2, Paint: func(c canvas.Canvas) {
			begun.Done()
			begun.Wait()
			canvas.Fill(c, box, canvas.Color{R: uint8(1 + i), A: 255})
		}})
	}
	var c compositor
	c.update(layers, image.Pt(100, 100), 1, time.Now())
	for i, l := range c.visible {
		pixels := &cmp.Or(l.easel, &c.easel).pixels
		if got := pixels.RGBAAt(10*i+5, 5).R; int(got) != 1+i || l.image == nil {
			t.Errorf("the %s has the red %d, and an image: %v", l.ID, got, l.image != nil)
		}
	}
}

package figure_test

import (
	"slices"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

func sceneOf(t *testing.T, words string) scene.Scene {
	t.Helper()
	s, err := scene.Default().WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// recorder keeps what is drawn, by the name of the innermost group.
type recorder struct {
	canvas.Recording
	open   []string
	paths  map[string][][]canvas.Point
	styles map[string][]canvas.Style
	texts  map[string][]canvas.Rect
	said   map[string]string
	hits   []figure.Hit
}

func (c *recorder) Begin(g canvas.Group) { c.open = append(c.open, g.Name) }
func (c *recorder) End()                 { c.open = c.open[:len(c.open)-1] }

func (c *recorder) Path(points []canvas.Point, s canvas.Style) {
	group := c.open[len(c.open)-1]
	c.paths[group] = append(c.paths[group], slices.Clone(points))
	c.styles[group] = append(c.styles[group], s)
}

func (c *recorder) Field(box canvas.Rect, _ canvas.Field) { c.Path(box.Corners(), canvas.Style{}) }

func (c *recorder) Text(at canvas.Point, text string, f canvas.Font) {
	group := c.open[len(c.open)-1]
	c.texts[group] = append(c.texts[group],
		canvas.Rect{X: at.X, Y: at.Y - 0.72*f.Size, W: f.Width(text), H: 0.72 * f.Size})
	c.said[group] += text + " "
}

// record draws a scene as the window would.
func record(t *testing.T, words string, box canvas.Rect, hover figure.Target) *recorder {
	t.Helper()
	s := sceneOf(t, words)
	c := &recorder{
		paths:  map[string][][]canvas.Point{},
		styles: map[string][]canvas.Style{},
		texts:  map[string][]canvas.Rect{},
		said:   map[string]string{},
	}
	c.hits = new(figure.Painter).Draw(c, box, s.View, figure.Frame{Scene: s, Hover: hover, Live: true})
	return c
}

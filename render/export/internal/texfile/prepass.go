package texfile

import (
	"fmt"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// colors gives each colour of a picture a name, in the order of their use.
type colors struct {
	roles map[canvas.Color]string
	used  []canvas.Color
	names map[canvas.Color]string
}

func newColors(t palette.Theme) *colors {
	return &colors{names: map[canvas.Color]string{}, roles: map[canvas.Color]string{
		t.Left: "Left", t.Right: "Right", t.Ink: "Ink", t.Muted: "Muted", t.Paper: "Paper", t.Rule: "Rule",
		t.Panel: "Panel", t.Alert: "Alert", t.Good: "Good",
	}}
}

func (c *colors) name(color canvas.Color) string {
	color.A = 255
	if _, known := c.names[color]; !known {
		c.used = append(c.used, color)
		c.names[color] = "krinkle" + c.roles[color]
		if c.roles[color] == "" {
			c.names[color] += fmt.Sprint(len(c.used))
		}
	}
	return c.names[color]
}

func (c *colors) paint(what string, color canvas.Color) string {
	text := what + "=" + c.name(color)
	if color.A < 255 {
		text += fmt.Sprintf(",%s opacity=%.3f", what, float64(color.A)/255)
	}
	return text
}

func (c *colors) definitions() (text string) {
	for _, color := range c.used {
		text += fmt.Sprintf(`\definecolor{%s}{RGB}{%d,%d,%d}`+"\n", c.names[color], color.R, color.G, color.B)
	}
	return text
}

// prepass is the canvas of a first pass over a page, which names its colours and finds the bounds of what is drawn.
type prepass struct {
	*file
	clips []canvas.Rect
	// corners holds two opposite corners of the box round all but the background, or is nil while nothing is drawn.
	corners []canvas.Point
}

func (s *prepass) include(box canvas.Rect) {
	clip := s.clips[len(s.clips)-1]
	low := canvas.Point{X: max(box.X, clip.X), Y: max(box.Y, clip.Y)}
	high := canvas.Point{X: min(box.X+box.W, clip.X+clip.W), Y: min(box.Y+box.H, clip.Y+clip.H)}
	if low.X <= high.X && low.Y <= high.Y {
		all := canvas.Bounds(s.corners, []canvas.Point{low, high})
		s.corners = append(s.corners[:0], all.At(0, 0), all.At(1, 1))
	}
}

func (s *prepass) Path(points []canvas.Point, style canvas.Style) {
	if style.Filled() {
		s.colors.name(style.Fill)
	}
	if style.Stroked() {
		s.colors.name(style.Stroke)
	}
	if (style.Filled() || style.Stroked()) && !s.isBackground(points) {
		s.include(canvas.Bounds(points).Inset(-style.Width/2, -style.Width/2))
	}
}

func (f *file) isBackground(points []canvas.Point) bool {
	near := func(a, b canvas.Point) bool { return a.Sub(b).Len() < 1e-6 }
	return slices.EqualFunc(points, f.page.Box().Corners(), near)
}

func (s *prepass) Text(at canvas.Point, text string, font canvas.Font) {
	s.colors.name(font.Color)
	if text == "" || font.Color.A == 0 {
		return
	}
	if !font.Markup.Set {
		s.include(canvas.Rect{X: at.X, Y: at.Y - 0.9*font.Size, W: font.Width(text), H: 1.05 * font.Size})
		return
	}
	setter := s.setter(font)
	for _, span := range setter.Spans(text) {
		s.colors.name(span.Color)
	}
	width, height := setter.Width(text), 1.1*font.Size
	if fraction.MatchString(text) {
		height = 1.7 * font.Size
	}
	if wrap := font.Markup.Wrap; wrap > 0 {
		width, height = wrap, setter.Height(text, wrap)
	}
	s.include(canvas.Rect{X: at.X - font.Markup.Align*width, Y: at.Y - height/2, W: width, H: height})
}

func (s *prepass) Begin(g canvas.Group) {
	if g.Clip == (canvas.Rect{}) {
		g.Clip = s.clips[len(s.clips)-1]
	}
	s.clips = append(s.clips, g.Clip)
}

func (s *prepass) End() { s.clips = s.clips[:len(s.clips)-1] }

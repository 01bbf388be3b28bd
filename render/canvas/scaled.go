package canvas

// Scaled draws on another canvas, magnified about the origin.
type Scaled struct {
	Canvas
	Factor float64

	points []Point
}

// Scale returns the box magnified about the origin.
func (r Rect) Scale(s float64) Rect { return Rect{X: r.X * s, Y: r.Y * s, W: r.W * s, H: r.H * s} }

func (s Style) scale(factor float64) Style {
	s.Width, s.Dash = s.Width*factor, s.Dash*factor
	return s
}

func (c *Scaled) Path(points []Point, s Style) {
	c.points = c.points[:0]
	for _, p := range points {
		c.points = append(c.points, p.Scale(c.Factor))
	}
	c.Canvas.Path(c.points, s.scale(c.Factor))
}

func (c *Scaled) Text(at Point, text string, f Font) {
	f.Size *= c.Factor
	f.Markup.Wrap *= c.Factor
	c.Canvas.Text(at.Scale(c.Factor), text, f)
}

func (c *Scaled) Field(box Rect, f Field) { c.Canvas.Field(box.Scale(c.Factor), f) }

func (c *Scaled) Begin(g Group) {
	c.Canvas.Begin(Group{Name: g.Name, Clip: g.Clip.Scale(c.Factor), Style: g.Style.scale(c.Factor)})
}

package canvas

import "slices"

// Recording is a canvas that keeps what is drawn, to replay it on other canvases.
type Recording struct {
	steps []func(Canvas)
	// Vertices estimates how many vertices a replay would draw on a vector canvas.
	Vertices float64
}

// Replay draws the recording. It is safe for concurrent use.
func (r *Recording) Replay(c Canvas) {
	for _, step := range r.steps {
		step(c)
	}
}

func (r *Recording) Path(points []Point, s Style) {
	points = slices.Clone(points)
	r.Vertices += float64(len(points))
	r.steps = append(r.steps, func(c Canvas) { c.Path(points, s) })
}

func (r *Recording) Text(at Point, text string, f Font) {
	r.steps = append(r.steps, func(c Canvas) { c.Text(at, text, f) })
}

func (r *Recording) Field(box Rect, f Field) {
	r.Vertices += f.Vertices(box)
	r.steps = append(r.steps, func(c Canvas) { c.Field(box, f) })
}

func (r *Recording) Begin(g Group) { r.steps = append(r.steps, func(c Canvas) { c.Begin(g) }) }

func (r *Recording) End() { r.steps = append(r.steps, Canvas.End) }

// Scaled draws on another canvas, magnified about the origin.
type Scaled struct {
	Canvas
	Factor float64

	points []Point
}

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

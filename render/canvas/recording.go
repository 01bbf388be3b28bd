package canvas

import "slices"

// Recording is a canvas that keeps what is drawn, to replay it on others.
type Recording struct {
	steps []func(Canvas)
	// Vertices estimates the vertices of a replay on a canvas without pixels.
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

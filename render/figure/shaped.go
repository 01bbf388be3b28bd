package figure

import (
	"math"

	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
)

// curve returns the one on the edges of the selection's prototile, and makes room for it.
func (d *drawing) curve(s *shape) edges.Curve {
	at := d.Scene
	at.Morph = 0
	curve := edges.Of(at.Edge, at.EdgePoints.List()).Curve(at.DrawnHeight())
	room := curve.Bulge * (1 + math.Abs(at.Flex))
	if room == 0 {
		return edges.Curve{}
	}
	for i := range s.shifts[1:] {
		s.shifts[i+1].X += 2 * room * float64(i+1)
		s.bounds.W += 2 * room
	}
	s.bounds = s.bounds.Inset(-room, -room)
	return curve
}

// shapedTile draws a prototile with a curve on its edges, over its straight outline.
func (d *drawing) shapedTile(l lens, s shape, curve edges.Curve) {
	if curve.Straight() || l.scale < 3 {
		d.prototile(l, s, d.theme.Left)
		return
	}
	for i, part := range s.parts {
		l := l.moved(s.shifts[i])
		chain := curve.Chain(nil, part.Outline(), edges.WaysIn(d.Scene.Layout(0), part))
		d.Path(l.all(chain), canvas.Style{Fill: d.tint(d.theme.Left, 1), Stroke: d.theme.Left, Width: 0.7 * weight(l),
			Cubic: true})
		d.Path(l.all(part.Outline()), canvas.Style{Stroke: canvas.Fade(d.theme.Muted, 0.6), Width: 0.6, Closed: true})
	}
}

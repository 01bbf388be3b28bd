package pane

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// knot is a point of the curve.
type knot struct {
	at     engine.Point
	corner bool
}

func knotsOf(points scene.Points) (knots []knot) {
	for _, p := range points.List() {
		if last := len(knots) - 1; last >= 0 && knots[last].at == p {
			knots[last].corner = true
		} else {
			knots = append(knots, knot{at: p})
		}
	}
	return knots
}

func pointsOf(knots []knot) scene.Points {
	var list []engine.Point
	for _, k := range knots {
		if list = append(list, k.at); k.corner {
			list = append(list, k.at)
		}
	}
	return scene.PointsOf(list)
}

// EdgeOnScreen is an edge's start, and the step to its end.
type EdgeOnScreen struct{ Start, Step canvas.Point }

func (e EdgeOnScreen) place(p engine.Point) canvas.Point {
	return e.Start.Add(canvas.Point{X: p.X, Y: -p.Y}.Rotate(e.Step))
}

// find returns the point of the edge's frame under one of the screen, within the limits of a knot.
func (e EdgeOnScreen) find(p canvas.Point) engine.Point {
	v := p.Sub(e.Start).Scale(1 / e.Step.Dot(e.Step))
	return tidied(engine.Point{X: v.Dot(e.Step), Y: v.Cross(e.Step)})
}

func tidied(p engine.Point) engine.Point {
	const digits = 1000
	return engine.Point{
		X: math.Round(digits*max(-0.5, min(1.5, p.X))) / digits,
		Y: math.Round(digits*max(-1, min(1, p.Y))) / digits,
	}
}

// middles returns a point of the curve between each knot and the next.
func middles(knots []knot) (points []engine.Point) {
	chain := pointsOf(knots).Curve()
	for i := 0; i+3 < len(chain); i += 3 {
		points = append(points, chain[i].Add(chain[i+3]).Add(chain[i+1].Add(chain[i+2]).Scale(3)).Scale(1.0/8))
	}
	return points
}

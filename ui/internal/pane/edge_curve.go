package pane

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// controlPoint is a point that an edge's curve passes through, in coordinates in which the edge runs from 0,0 to
// 1,0.
type controlPoint struct {
	at     engine.Point
	corner bool
}

// controlPointsOf reads a scene's points, in which a corner is listed twice.
func controlPointsOf(listed scene.Points) (points []controlPoint) {
	for _, p := range listed.List() {
		if last := len(points) - 1; last >= 0 && points[last].at == p {
			points[last].corner = true
		} else {
			points = append(points, controlPoint{at: p})
		}
	}
	return points
}

func scenePoints(points []controlPoint) scene.Points {
	var list []engine.Point
	for _, k := range points {
		list = append(list, k.at)
		if k.corner {
			list = append(list, k.at)
		}
	}
	return scene.PointsOf(list)
}

// screenEdge is an edge on the screen: its start, and the step to its end.
type screenEdge struct{ Start, Step canvas.Point }

func (e screenEdge) toScreen(p engine.Point) canvas.Point {
	return e.Start.Add(canvas.Point{X: p.X, Y: -p.Y}.Rotate(e.Step))
}

// toEdge converts a point of the screen to the edge's coordinates, and snaps it.
func (e screenEdge) toEdge(p canvas.Point) engine.Point {
	v := p.Sub(e.Start).Scale(1 / e.Step.Dot(e.Step))
	return snapped(engine.Point{X: v.Dot(e.Step), Y: v.Cross(e.Step)})
}

// snapped rounds a control point to three decimals, and keeps it within the range that a scene allows.
func snapped(p engine.Point) engine.Point {
	const digits = 1000
	return engine.Point{
		X: math.Round(digits*max(-0.5, min(1.5, p.X))) / digits,
		Y: math.Round(digits*max(-1, min(1, p.Y))) / digits,
	}
}

// midpoints returns a point of the curve between each control point and the next.
func midpoints(points []controlPoint) (middles []engine.Point) {
	chain := scenePoints(points).Curve()
	for i := 0; i+3 < len(chain); i += 3 {
		middles = append(middles, chain[i].Add(chain[i+3]).Add(chain[i+1].Add(chain[i+2]).Scale(3)).Scale(1.0/8))
	}
	return middles
}

// draw draws the curve with its handles, and any refused curve in red.
func (e *EdgeEditor) draw(id string, box canvas.Rect, edge screenEdge, addHandles []canvas.Point) {
	t, points, chosen, refused := e.ui.Theme, e.points(), e.chosen, e.refused
	curve := transformed(scenePoints(points).Curve(), edge.toScreen)
	refusedCurve := transformed(refused.Curve(), edge.toScreen)
	var crossing engine.Point
	var crosses bool
	if refused != "" {
		crossing, crosses = e.session.Scene().WithPoints(refused).EdgeCrossing()
	}
	if crosses && e.held == id {
		const why = "The red curve would cross itself or another edge at the place that is circled. " +
			"The tiles keep the last curve that fitted"
		beside := canvas.Rect{X: box.X - 270, Y: box.Y} // clear of the curve and of the buttons
		e.ui.Bubble("crossing", beside, t.Alert, why)
	}
	paint := func(c canvas.Canvas) {
		canvas.Line(c, edge.Start, edge.Start.Add(edge.Step), canvas.Style{Stroke: t.Muted, Width: 1, Dash: 3})
		c.Path(curve, canvas.Style{Stroke: t.Paper, Width: 5.5, Cubic: true})
		c.Path(curve, canvas.Style{Stroke: t.Ink, Width: 2.2, Cubic: true})
		if refused != "" {
			c.Path(refusedCurve, canvas.Style{Stroke: t.Alert, Width: 1.6, Cubic: true})
		}
		for _, end := range []canvas.Point{edge.Start, edge.Start.Add(edge.Step)} {
			canvas.Circle(c, end, 3, canvas.Style{Fill: t.Ink})
		}
		for _, at := range addHandles {
			canvas.Circle(c, at, 3, canvas.Style{Fill: t.Paper, Stroke: t.Muted, Width: 1})
		}
		for i, k := range points {
			style, radius := canvas.Style{Fill: t.Paper, Stroke: t.Ink, Width: 1.6}, 5.5
			if i == chosen {
				style.Fill = t.Ink
			}
			if k.corner {
				radius = 1
			}
			canvas.RoundRect(c, canvas.Around(edge.toScreen(k.at), 11, 11), radius, style)
		}
		if crosses {
			ring := canvas.Style{Fill: canvas.Fade(t.Alert, 0.3), Stroke: t.Alert, Width: 2}
			canvas.Circle(c, edge.toScreen(crossing), 9, ring)
		}
	}
	// The layer is no larger than the curve needs.
	reach := canvas.Bounds(curve, refusedCurve).Inset(-12, -12)
	corner := canvas.Point{X: max(box.X, reach.X), Y: max(box.Y, reach.Y)}
	reach = canvas.Rect{X: corner.X, Y: corner.Y,
		W: min(box.X+box.W, reach.X+reach.W) - corner.X, H: min(box.Y+box.H, reach.Y+reach.H) - corner.Y}
	widget.Add(e.ui, widget.Layer{ID: id + " curve", Box: reach, Paint: paint}, fmt.Sprint(edge, points, chosen, refused))
}

package pane

import (
	"fmt"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// show draws the curve with its handles, and in red the one that is refused.
func (e *EdgeEditor) show(id string, box canvas.Rect, edge EdgeOnScreen, offers []canvas.Point) {
	t, knots, chosen, refused := e.ui.Theme, e.knots(), e.chosen, e.refused
	curve := func(c canvas.Canvas, points scene.Points, color canvas.Color, width float64) {
		c.Path(placed(points.Curve(), edge.place), canvas.Style{Stroke: color, Width: width, Cubic: true})
	}
	var crossing engine.Point
	var crosses bool
	if refused != "" {
		crossing, crosses = e.session.Scene().WithPoints(refused).EdgeCrossing()
	}
	if crosses && e.held == id {
		const why = "The red curve would cross another edge at the ring, so the tiles keep the last curve that fitted"
		e.ui.Bubble("crossing", canvas.Around(edge.place(crossing), 18, 90), t.Alert, why)
	}
	paint := func(c canvas.Canvas) {
		canvas.Line(c, edge.Start, edge.Start.Add(edge.Step), canvas.Style{Stroke: t.Muted, Width: 1, Dash: 3})
		curve(c, pointsOf(knots), t.Paper, 5.5)
		curve(c, pointsOf(knots), t.Ink, 2.2)
		if refused != "" {
			curve(c, refused, t.Alert, 1.6)
		}
		for _, end := range []canvas.Point{edge.Start, edge.Start.Add(edge.Step)} {
			canvas.Circle(c, end, 3, canvas.Style{Fill: t.Ink})
		}
		for _, at := range offers {
			canvas.Circle(c, at, 3, canvas.Style{Fill: t.Paper, Stroke: t.Muted, Width: 1})
		}
		for i, k := range knots {
			style, radius := canvas.Style{Fill: t.Paper, Stroke: t.Ink, Width: 1.6}, 5.5
			if i == chosen {
				style.Fill = t.Ink
			}
			if k.corner {
				radius = 1
			}
			canvas.RoundRect(c, canvas.Around(edge.place(k.at), 11, 11), radius, style)
		}
		if crosses {
			ring := canvas.Style{Fill: canvas.Fade(t.Alert, 0.3), Stroke: t.Alert, Width: 2}
			canvas.Circle(c, edge.place(crossing), 9, ring)
		}
	}
	// The layer is no larger than the curve needs.
	reach := canvas.Bounds(placed(pointsOf(knots).Curve(), edge.place), placed(refused.Curve(), edge.place))
	reach = reach.Inset(-12, -12)
	corner := canvas.Point{X: max(box.X, reach.X), Y: max(box.Y, reach.Y)}
	reach = canvas.Rect{X: corner.X, Y: corner.Y,
		W: min(box.X+box.W, reach.X+reach.W) - corner.X, H: min(box.Y+box.H, reach.Y+reach.H) - corner.Y}
	widget.Add(e.ui, widget.Layer{ID: id + " curve", Box: reach, Paint: paint}, fmt.Sprint(edge, knots, chosen, refused))
}

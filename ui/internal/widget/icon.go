package widget

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// Icon is a small line drawing.
type Icon int

const (
	NoIcon Icon = iota
	Close
	Tick
	Chevron
	Play
	Pause
	Replay
	Backward
	Plus
	Minus
	TurnLeft
	TurnRight
	Target
	Expand
	Shrink
	Undo
	Redo
	Sliders
	Top
	OneTile
	Spiral
)

// iconLines holds polylines as x, y pairs, in points from each icon's middle.
var iconLines = map[Icon][][]float64{
	Top:      {{-5, -6, 5, -6}, {0, 6, 0, -3}, {-4, 1, 0, -3, 4, 1}},
	OneTile:  {{-5, 7, -1, 7, 2, 4, 2, 0, 6, -3, 5, -7, 1, -7, -2, -4, -2, 0, -6, 3, -5, 7}},
	Close:    {{-4, -4, 4, 4}, {-4, 4, 4, -4}},
	Tick:     {{-4, 0, -1, 3, 4, -3}},
	Chevron:  {{-3.5, -1.5, 0, 2, 3.5, -1.5}},
	Backward: {{6, 0, -6, 0}, {-2, -4, -6, 0, -2, 4}},
	Replay:   {{-5, -5, -5, 5}},
	Plus:     {{-5, 0, 5, 0}, {0, -5, 0, 5}},
	Minus:    {{-5, 0, 5, 0}},
	Target:   {{-7, 0, -3, 0}, {3, 0, 7, 0}, {0, -7, 0, -3}, {0, 3, 0, 7}},
	Expand:   {{1, -5, 5, -5, 5, -1}, {-1, 5, -5, 5, -5, 1}, {5, -5, 1.5, -1.5}, {-5, 5, -1.5, 1.5}},
	Shrink: {{1.5, -5.5, 1.5, -1.5, 5.5, -1.5}, {-1.5, 5.5, -1.5, 1.5, -5.5, 1.5}, {6, -6, 1.5, -1.5},
		{-6, 6, -1.5, 1.5}},
	Undo:    {{-3, -5.5, -6, -2.5, -3, 0.5}, {-6, -2.5, 2, -2.5}, {2, 5.5, -2, 5.5}},
	Redo:    {{3, -5.5, 6, -2.5, 3, 0.5}, {6, -2.5, -2, -2.5}, {-2, 5.5, 2, 5.5}},
	Sliders: {{-7, -3.5, 7, -3.5}, {-7, 3.5, 7, 3.5}},
}

func (i Icon) draw(c canvas.Canvas, at canvas.Point, ink canvas.Color) {
	pen, solid := canvas.Pen(ink, 1.4), canvas.Style{Fill: ink}
	offset := func(x, y float64) canvas.Point { return at.Add(canvas.Point{X: x, Y: y}) }
	for _, line := range iconLines[i] {
		var points []canvas.Point
		for j := 0; j < len(line); j += 2 {
			points = append(points, offset(line[j], line[j+1]))
		}
		c.Path(points, pen)
	}
	switch i {
	case Play:
		canvas.ArrowHead(c, offset(6, 0), canvas.Point{X: 1}, 11, ink)
	case Replay:
		canvas.ArrowHead(c, offset(-4, 0), canvas.Point{X: -1}, 10, ink)
	case Pause:
		canvas.Fill(c, canvas.Around(offset(-2.5, 0), 3, 11), ink)
		canvas.Fill(c, canvas.Around(offset(2.5, 0), 3, 11), ink)
	case TurnLeft, TurnRight:
		canvas.RoundArrow(c, offset(0, 0.5), 5.2, i == TurnRight, ink)
	case Spiral:
		var points []canvas.Point
		for turn := 0.0; turn <= 2.1; turn += 0.04 {
			points = append(points, at.Add(engine.Unit(-2*math.Pi*turn).Scale(0.5+3.2*turn)))
		}
		c.Path(points, pen)
	case Target:
		canvas.Circle(c, at, 4.6, pen)
	case Undo:
		c.Path(canvas.Arc(offset(2, 1.5), 4, -math.Pi/2, math.Pi/2), pen)
	case Redo:
		c.Path(canvas.Arc(offset(-2, 1.5), 4, math.Pi/2, 3*math.Pi/2), pen)
	case Sliders:
		canvas.Circle(c, offset(-2.5, -3.5), 2.5, solid)
		canvas.Circle(c, offset(2.5, 3.5), 2.5, solid)
	}
}

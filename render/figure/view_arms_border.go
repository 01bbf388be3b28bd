package figure

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// drawBorder draws the close-up: the first row's last tile, the edges of its border, and the tile across them.
func (a *armsFilm) drawBorder() {
	first, next := a.brickAt(leftSide, 0), a.brickAt(leftSide, 1)
	opacity := 1.0
	switch a.chapter {
	case showingWedges:
		a.fillRow(first, canvas.Style{Fill: rowFill, Stroke: a.ink.Ink, Width: 1})
		return
	case steppingBack:
		opacity = canvas.Ease(a.seconds, 1.2, 2)
	case flyingOut:
		opacity = 1 - canvas.Ease(a.part, 0, 0.5)
	case lapping, counting, summing:
		return
	}
	row := canvas.Style{Fill: canvas.Fade(rowFill, opacity), Stroke: canvas.Fade(a.ink.Ink, opacity), Width: 1}
	border, cut := a.wall.side(first, 1), a.climb[leftSide]
	if a.moment.side == rightSide {
		a.fillRow(next, row)
		a.fillRow(a.brickAt(rightSide, 1), row)
		a.drawEdges(border[cut:], rightSide, opacity)
		a.drawClimb(border[cut:], opacity)
		return
	}
	a.fillRow(first, row)
	opacity *= a.since(showingTile, 1.2, 0.8)
	landed := 0.0
	if a.chapter >= fittingCopy {
		landed = opacity * a.since(fittingCopy, landingSeconds, 0.8)
		a.fillRow(next, canvas.Style{Fill: canvas.Fade(rowFill, landed), Stroke: canvas.Fade(a.ink.Ink, landed), Width: 1})
	}
	tile := a.AppendOutline(nil, a.Tile(first.wedge, first.row, first.row))
	style := canvas.Style{Fill: canvas.Fade(tileFill, opacity), Stroke: canvas.Fade(a.ink.Ink, opacity), Width: 1.3}
	a.Path(a.onStage(tile), style)
	var copied []engine.Point
	if a.chapter > showingTile {
		copied = a.movedCopy(tile, border[:cut+1])
		style.Fill = canvas.Fade(style.Fill, 0.85)
		a.Path(a.onStage(copied), style)
	}
	a.drawEdges(border[:cut+1], leftSide, opacity)
	a.drawEdges(border[cut:], rightSide, opacity)
	if copied != nil {
		pen := canvas.Pen(canvas.Fade(a.ink.Ink, opacity*(1-landed)), 2.6)
		a.arrow(copied[0], copied[1], pen)
		pen.Stroke = canvas.Fade(pen.Stroke, a.since(turningCopy, 3, 0.6))
		a.arrow(border[cut], border[cut+1], pen)
	}
	a.drawClimb(border[:cut+1], landed)
}

// since returns the eased progress, from 0 to 1, of an action that begins start seconds into chapter c and
// lasts for length seconds.
func (a *armsFilm) since(c chapter, start, length float64) float64 {
	switch {
	case a.chapter < c:
		return 0
	case a.chapter > c:
		return 1
	}
	return canvas.Ease(a.seconds, start, start+length)
}

// landingSeconds is when, in its chapter, the copy has dropped into place.
const landingSeconds = 4

// movedCopy returns the outline of a tile's moving copy at this moment of the film. The copy steps aside and turns by
// one direction. It then slides along the left parent's edges, and drops into place at their end.
func (a *armsFilm) movedCopy(tile, blue []engine.Point) []engine.Point {
	aside := a.since(turningCopy, 0, 1.2) - a.since(fittingCopy, landingSeconds-0.9, 0.9)
	turned, slid := a.since(turningCopy, 1.5, 1.5), a.since(fittingCopy, 0.4, landingSeconds-1.4)
	left := a.outward().Rotate(engine.Point{Y: 1}).Scale(aside * max(2.2, 0.16*a.rowLength()))
	start := blue[0].Lerp(blue[len(blue)-1], slid).Add(left)
	turn := engine.Unit(turned * 2 * math.Pi / float64(a.Wedges()))
	moved := slices.Clone(tile)
	for i, p := range tile {
		moved[i] = start.Add(p.Sub(tile[0]).Rotate(turn))
	}
	return moved
}

// drawEdges draws a parent's edges in its colour, and numbers each, or else all together.
func (a *armsFilm) drawEdges(path []engine.Point, side int, opacity float64) {
	const radius, minToNumber = 6.5, 15
	color, points := canvas.Fade(a.colorOf(side), opacity), a.onStage(path)
	a.Path(points, canvas.Pen(color, max(1.8, min(4, a.perEdge/5))))
	if opacity < 0.5 {
		return
	}
	beside := canvas.Point{X: radius + 5}
	if a.perEdge < minToNumber {
		at := points[len(points)/2].Add(canvas.Point{X: 52 + 40*float64(a.moment.side)})
		a.tag(at, counted(len(points)-1, "edge"), a.sideColor(side, 1))
		return
	}
	for i := 1; i < len(points); i++ {
		a.disc(points[i-1].Lerp(points[i], 0.5).Add(beside), radius, i, color)
	}
}

// drawClimb draws an arrow beside the edges that a step climbs, from where one row starts to where the next does.
func (a *armsFilm) drawClimb(edges []engine.Point, opacity float64) {
	aside := a.outward().Rotate(engine.Point{Y: 1}).Scale(24 / a.perEdge)
	if a.moment.side == rightSide {
		aside = aside.Scale(-1.7) // past the edges' numbers
	}
	pen := canvas.Pen(canvas.Fade(a.colorOf(a.moment.side), opacity), 2.2)
	a.arrow(edges[0].Add(aside), edges[len(edges)-1].Add(aside), pen)
}

func (a *armsFilm) arrow(from, to engine.Point, pen canvas.Style) {
	const head = 8
	start, end := a.place(from), a.place(to)
	along := end.Sub(start).Scale(1 / end.Sub(start).Len())
	if !pen.Stroked() {
		return
	}
	if end.Sub(start).Len() < 2*head {
		end = start.Add(along.Scale(2 * head))
	}
	canvas.Line(a, start, end.Sub(along.Scale(head/2)), pen)
	canvas.ArrowHead(a, end, along, head, pen.Stroke)
}

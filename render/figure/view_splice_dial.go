package figure

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// mostRibs is how many ribs a dial shows. A child with more shows its first directions.
const mostRibs = 21

// dial is the fan of a splice: each core edge is a rib from one pivot, at the edge's own
// angle. A narrow fan has its pivot far to the left, and shows only the ribs' ends.
type dial struct {
	*drawing
	splicing
	pivot        canvas.Point
	inner, outer float64
}

// at returns the point at an angle, and at a share of the way along a rib.
func (w dial) at(angle, along float64) canvas.Point {
	return w.pivot.Add(engine.Unit(-angle).Scale(w.inner + along*(w.outer-w.inner)))
}

// beyond returns the point at an angle that lies some points outside the rim.
func (w dial) beyond(angle, distance float64) canvas.Point {
	return w.pivot.Add(engine.Unit(-angle).Scale(w.outer + distance))
}

// sector returns the piece of the fan between two angles.
func (w dial) sector(from, to float64) []canvas.Point {
	const steps = 40
	var points []canvas.Point
	for i := range steps + 1 {
		points = append(points, w.at(from+(to-from)*float64(i)/steps, 1))
	}
	return append(points, w.at(to, 0), w.at((from+to)/2, 0), w.at(from, 0))
}

// fitDial makes a fan of some angle as large as a box allows.
func (d *drawing) fitDial(box canvas.Rect, m splicing, sweep float64) dial {
	w := dial{drawing: d, splicing: m}
	if sweep > 0.9 {
		bounds := canvas.Bounds(append(canvas.Arc(canvas.Point{}, 1, 0, -sweep), canvas.Point{}))
		w.outer = min(box.W/bounds.W, box.H/bounds.H)
		w.pivot = box.Center().Sub(bounds.Center().Scale(w.outer))
	} else {
		w.outer = box.H / math.Sin(sweep)
		w.inner = max(0, min((w.outer-box.W)/math.Cos(sweep), w.outer-box.W/2))
		w.pivot = box.At(1, 1).Sub(canvas.Point{X: w.outer})
	}
	w.pivot = d.camera.point(w.pivot)
	w.inner *= d.camera.factor
	w.outer *= d.camera.factor
	return w
}

func (d *drawing) dial(box canvas.Rect, m splicing) {
	k := m.Child().K
	// The edge of direction i is edge i·k₁ mod k.
	edges, sweep := make([]int, min(k, mostRibs)), 0.0
	for i := range edges {
		edges[i] = i * m.Left.K % k
		sweep = max(sweep, m.angle(edges[i], 0), m.angle(edges[i], 1))
	}
	title := fmt.Sprintf("{l:%d} + {r:%d} ribs become %d, evenly spaced", m.Left.K, m.Right.K, k)
	switch {
	case d.Plain && k > mostRibs:
		title = fmt.Sprintf("the first %d directions", mostRibs)
	case d.Plain:
		title = fmt.Sprintf("the %d edges' directions", k)
	case k > mostRibs:
		title = fmt.Sprintf("the first %d of {l:%d} + {r:%d} ribs", mostRibs, m.Left.K, m.Right.K)
	}
	label := box.CutBottom(termHeight)
	box.CutRight(38)
	box.CutTop(20)
	box.CutLeft(max(0, -40*math.Cos(min(sweep, math.Pi))))
	if box.Empty() {
		return
	}
	sweep = min(sweep, 2*math.Pi)
	w := d.fitDial(box, m, sweep)
	label = d.camera.rect(label)
	label.H = termHeight
	if sweep < math.Pi {
		label.Y = w.pivot.Y + 7
	}
	d.text.sized(11.5).fit(label, 0.5, title)
	d.gloss(label, fanOfRibs)
	d.Begin(canvas.Group{Name: "dial"})
	defer d.End()
	d.Path(w.sector(0, sweep), canvas.Style{Fill: d.theme.Panel})
	for _, j := range edges {
		w.track(j)
	}
	// Blue lies under orange, and is wider, since both begin at angle 0.
	for _, left := range []bool{true, false} {
		for _, j := range edges {
			if (j < m.Left.K) == left {
				w.rib(j)
			}
		}
	}
	spacing := (w.outer + 16) * 2 * math.Pi / d.n(m.Child())
	for _, j := range edges {
		w.name(j, spacing, sweep)
	}
	if j := d.watched(m); j >= 0 && !d.Plain && int(m.Child().Index(j)) < len(edges) {
		d.tag(w.beyond(m.angle(j, 1), 17), m.degrees(j), d.sideColor(j, m.Left.K))
	}
}

// track draws where a rib began, the angle that it has swept, and a tick where it will end.
func (w dial) track(j int) {
	color := w.sideColor(j, w.Left.K)
	from, now, to := w.angle(j, 0), w.angle(j, w.turned(j)), w.angle(j, 1)
	strength := 0.16
	if j == w.watched(w.splicing) {
		strength = 0.4
	}
	if now != from {
		w.drawing.Path(w.sector(from, now), canvas.Style{Fill: canvas.Fade(color, strength)})
		canvas.Line(w.drawing, w.at(from, 0), w.at(from, 1),
			canvas.Style{Stroke: canvas.Fade(color, 0.6), Width: 0.7, Dash: 2.5})
		const spots = 8
		for i := range spots {
			w.gloss(canvas.Around(w.at((from+now)/2, 0.95-0.75*float64(i)/spots), 16, 16), fanShading)
		}
	}
	canvas.Line(w.drawing, w.beyond(to, 1), w.beyond(to, 5), canvas.Pen(w.theme.Ink, 1.2))
}

func (w dial) rib(j int) {
	color, now := w.sideColor(j, w.Left.K), w.angle(j, w.turned(j))
	from, to := w.at(now, 0), w.at(now, 1)
	if j == w.watched(w.splicing) {
		canvas.Line(w.drawing, from, to, canvas.Pen(canvas.Fade(color, 0.3), 8))
	}
	width := 1.8
	if j == 0 {
		width += 2.4 * (1 - w.turned(w.Left.K))
	}
	canvas.Line(w.drawing, from, to, canvas.Pen(color, width))
	const hits = 12
	for i := range hits {
		size := max(14, (w.outer-w.inner)/hits*1.3)
		w.hit(canvas.Around(w.at(now, 1-0.85*float64(i)/hits), size, size), Target{Kind: Edge, Index: j})
	}
}

// name puts an edge's number on its rib, and its twist at the rim once it has turned,
// if the ribs' spacing there leaves room.
func (w dial) name(j int, spacing, sweep float64) {
	d, color := w.drawing, w.sideColor(j, w.Left.K)
	if w.Child().K > fewEdges {
		return
	}
	along := 0.86
	if j < w.Left.K {
		along = 0.68
	}
	d.numberedDot(w.at(w.angle(j, w.turned(j)), along), 7.5, j, color)
	font, to := canvas.Font{Size: 11, Color: color}, w.angle(j, 1)
	// Labels over the top of a fan need their width, and those at its side their height.
	need := 12 + max(0, font.Width("+8.88°")-12)*math.Sin(min(sweep, math.Pi/2))
	if w.turned(j) == 1 && spacing >= need && !d.Plain && j != d.watched(w.splicing) {
		d.index(w.beyond(to, 13-6*math.Abs(math.Cos(to))), 0.5-0.5*math.Cos(to), w.degrees(j), font)
	}
}

package figure

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// maxRibs is how many ribs a dial shows. A child with more edges shows its first directions.
const maxRibs = 21

// dial is the diagram of a fan-twist: each core edge is a rib, a line from one pivot at the edge's own
// angle. A narrow dial has its pivot far to the left, and shows only the ribs' ends.
type dial struct {
	*drawing
	spliceState
	pivot        canvas.Point
	inner, outer float64 // the radii between which the ribs show
}

// at returns the point at an angle, and at a fraction of the length of a rib.
func (dl dial) at(angle, along float64) canvas.Point {
	return dl.pivot.Add(engine.Unit(-angle).Scale(dl.inner + along*(dl.outer-dl.inner)))
}

// beyond returns the point at an angle that lies some points outside the rim.
func (dl dial) beyond(angle, distance float64) canvas.Point {
	return dl.pivot.Add(engine.Unit(-angle).Scale(dl.outer + distance))
}

// sector returns the part of the dial between two angles.
func (dl dial) sector(from, to float64) []canvas.Point {
	const steps = 40
	var points []canvas.Point
	for i := range steps + 1 {
		points = append(points, dl.at(from+(to-from)*float64(i)/steps, 1))
	}
	return append(points, dl.at(to, 0), dl.at((from+to)/2, 0), dl.at(from, 0))
}

// fitDial returns a dial that spans an angle, as large as a box allows.
func (d *drawing) fitDial(box canvas.Rect, sp spliceState, sweep float64) dial {
	dl := dial{drawing: d, spliceState: sp}
	if sweep > 0.9 {
		bounds := canvas.Bounds(append(canvas.Arc(canvas.Point{}, 1, 0, -sweep), canvas.Point{}))
		dl.outer = min(box.W/bounds.W, box.H/bounds.H)
		dl.pivot = box.Center().Sub(bounds.Center().Scale(dl.outer))
	} else {
		dl.outer = box.H / math.Sin(sweep)
		dl.inner = max(0, min((dl.outer-box.W)/math.Cos(sweep), dl.outer-box.W/2))
		dl.pivot = box.At(1, 1).Sub(canvas.Point{X: dl.outer})
	}
	dl.pivot = d.camera.point(dl.pivot)
	dl.inner *= d.camera.factor
	dl.outer *= d.camera.factor
	return dl
}

// dial draws the dial of a splice in a box, over its title.
func (d *drawing) dial(box canvas.Rect, sp spliceState) {
	k := sp.Child().K
	// The edge of direction i is edge i·k₁ mod k.
	edges, sweep := make([]int, min(k, maxRibs)), 0.0
	for i := range edges {
		edges[i] = i * sp.Left.K % k
		sweep = max(sweep, sp.angle(edges[i], 0), sp.angle(edges[i], 1))
	}
	title := fmt.Sprintf("{l:%d} + {r:%d} ribs become %d, evenly spaced", sp.Left.K, sp.Right.K, k)
	switch {
	case d.Plain && k > maxRibs:
		title = fmt.Sprintf("the first %d directions", maxRibs)
	case d.Plain:
		title = fmt.Sprintf("the %d edges' directions", k)
	case k > maxRibs:
		title = fmt.Sprintf("the first %d of {l:%d} + {r:%d} ribs", maxRibs, sp.Left.K, sp.Right.K)
	}
	label := box.CutBottom(termHeight)
	box.CutRight(38)
	box.CutTop(20)
	box.CutLeft(max(0, -40*math.Cos(min(sweep, math.Pi))))
	if box.Empty() {
		return
	}
	sweep = min(sweep, 2*math.Pi)
	dl := d.fitDial(box, sp, sweep)
	label = d.camera.rect(label)
	label.H = termHeight
	if sweep < math.Pi {
		label.Y = dl.pivot.Y + 7
	}
	d.text.sized(11.5).fit(label, 0.5, title)
	d.hitSymbol(label, fanOfRibs)
	d.Begin(canvas.Group{Name: "dial"})
	defer d.End()
	d.Path(dl.sector(0, sweep), canvas.Style{Fill: d.theme.Panel})
	for _, j := range edges {
		dl.track(j)
	}
	// Blue lies under orange, and is wider, since both begin at angle 0.
	for _, left := range []bool{true, false} {
		for _, j := range edges {
			if (j < sp.Left.K) == left {
				dl.rib(j)
			}
		}
	}
	spacing := (dl.outer + 16) * 2 * math.Pi / d.n(sp.Child())
	for _, j := range edges {
		dl.labelRib(j, spacing, sweep)
	}
	if j := sp.highlighted; j >= 0 && !d.Plain && int(sp.Child().Index(j)) < len(edges) {
		d.tag(dl.beyond(sp.angle(j, 1), 17), sp.degrees(j), d.sideColor(j, sp.Left.K))
	}
}

// track draws where a rib began, the angle that it has swept, and a tick where it will end.
func (dl dial) track(j int) {
	color := dl.sideColor(j, dl.Left.K)
	from, now, to := dl.angle(j, 0), dl.angleNow(j), dl.angle(j, 1)
	strength := 0.16
	if j == dl.highlighted {
		strength = 0.4
	}
	if now != from {
		dl.drawing.Path(dl.sector(from, now), canvas.Style{Fill: canvas.Fade(color, strength)})
		canvas.Line(dl.drawing, dl.at(from, 0), dl.at(from, 1),
			canvas.Style{Stroke: canvas.Fade(color, 0.6), Width: 0.7, Dash: 2.5})
		const spots = 8
		for i := range spots {
			dl.hitSymbol(canvas.Around(dl.at((from+now)/2, 0.95-0.75*float64(i)/spots), 16, 16), fanShading)
		}
	}
	canvas.Line(dl.drawing, dl.beyond(to, 1), dl.beyond(to, 5), canvas.Pen(dl.theme.Ink, 1.2))
}

// rib draws edge j at its present angle, and lets it be pointed at along its length.
func (dl dial) rib(j int) {
	color, now := dl.sideColor(j, dl.Left.K), dl.angleNow(j)
	from, to := dl.at(now, 0), dl.at(now, 1)
	if j == dl.highlighted {
		canvas.Line(dl.drawing, from, to, canvas.Pen(canvas.Fade(color, 0.3), 8))
	}
	width := 1.8
	if j == 0 {
		width += 2.4 * (1 - dl.turned(dl.Left.K))
	}
	canvas.Line(dl.drawing, from, to, canvas.Pen(color, width))
	const hits = 12
	for i := range hits {
		size := max(14, (dl.outer-dl.inner)/hits*1.3)
		dl.hit(canvas.Around(dl.at(now, 1-0.85*float64(i)/hits), size, size), Target{Kind: Edge, Index: j})
	}
}

// labelRib puts an edge's number on its rib, and its twist at the rim once it has turned,
// if the ribs' spacing there allows.
func (dl dial) labelRib(j int, spacing, sweep float64) {
	d, color := dl.drawing, dl.sideColor(j, dl.Left.K)
	if dl.Child().K > fewEdges {
		return
	}
	along := 0.86
	if j < dl.Left.K {
		along = 0.68
	}
	d.numberedDot(dl.at(dl.angleNow(j), along), 7.5, d.edgeNumber(j), color)
	font, to := canvas.Font{Size: 11, Color: color}, dl.angle(j, 1)
	// Labels over the top of a dial need their width, and labels at its side need their height.
	need := 12 + max(0, font.Width("+8.88°")-12)*math.Sin(min(sweep, math.Pi/2))
	if dl.turned(j) == 1 && spacing >= need && !d.Plain && j != dl.highlighted {
		d.fixedText(dl.beyond(to, 13-6*math.Abs(math.Cos(to))), 0.5-0.5*math.Cos(to), dl.degrees(j), font)
	}
}

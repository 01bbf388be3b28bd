package plane

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// maxLabels is the most tiles in view for which labels are tried.
const maxLabels = 1500

// label is lines of text on a rounded background, centred on a point.
type label struct {
	at    canvas.Point
	lines []string
	size  float64
}

func (l label) font() canvas.Font { return canvas.Font{Size: l.size, Color: palette.TileInk()} }

func (l label) bounds() canvas.Rect {
	width := 0.0
	for _, line := range l.lines {
		width = max(width, l.font().Width(line))
	}
	return canvas.Around(l.at, width+l.size/2, l.size*(0.3+float64(len(l.lines))))
}

func (l label) draw(c canvas.Canvas) {
	canvas.RoundRect(c, l.bounds(), l.size/3, canvas.Style{Fill: palette.Light().Paper})
	for i, line := range l.lines {
		drop := (float64(i) - float64(len(l.lines)-1)/2) * l.size
		canvas.Label(c, l.at.Add(canvas.Point{Y: drop}), 0.5, line, l.font())
	}
}

// drawLabels draws the labels that lie in a box, leaving out any that would cover an earlier label.
func drawLabels(c canvas.Canvas, box canvas.Rect, labels []label) {
	var taken []canvas.Rect
	for _, l := range labels {
		bounds := l.bounds()
		covers := func(r canvas.Rect) bool { return r.Inset(-bounds.W/2, -bounds.H/2).Contains(l.at) }
		if box.Contains(l.at) && !slices.ContainsFunc(taken, covers) {
			taken = append(taken, bounds)
			l.draw(c)
		}
	}
}

// LacksLabels reports whether the scene asks for labels that cannot be drawn: no tile in the
// box is large enough for its label, or there are too many arms to number.
func (p *Picture) LacksLabels(box canvas.Rect) bool {
	if p.scene.Labels == "arm" {
		return p.Lit.Count > maxNumbered
	}
	return p.scene.Labels == "tile" && len(p.tileLabels(box, 1)) == 0
}

// tileLabels returns up to limit labels, each wholly inside its own tile.
func (p *Picture) tileLabels(box canvas.Rect, limit int) (found []label) {
	if p.visibleCount(box) > maxLabels {
		return nil
	}
	place := p.Camera(box).ToBox(box)
	for tile, outline := range p.Tiling.Outlines(p.visible(box)) {
		if p.opacity(tile.Wedge) == 0 {
			continue
		}
		for i, v := range outline {
			outline[i] = place(v)
		}
		if l, ok := fitLabel(tile, outline, box); ok {
			found = append(found, l)
		}
		if len(found) == limit {
			break
		}
	}
	return found
}

// fitLabel tries a tile's label on one line and then on three, large and then small.
func fitLabel(tile engine.Tile, outline []canvas.Point, box canvas.Rect) (label, bool) {
	numbers := []string{strconv.Itoa(tile.Wedge), strconv.Itoa(tile.Row), strconv.Itoa(tile.Column)}
	places := centerline(outline, box)
	for _, lines := range [][]string{{strings.Join(numbers, "·")}, numbers} {
		for _, size := range []float64{10, 8, 6.5} {
			for _, at := range places {
				l := label{at: at, lines: lines, size: size}
				bounds := l.bounds()
				if containsBox(box.Corners(), bounds) && containsBox(outline, bounds.Inset(size/8, size/8)) {
					return l, true
				}
			}
		}
	}
	return label{}, false
}

// centerline returns a few points in a box that lie midway between a tile's two paths, from the middle outward.
func centerline(outline []canvas.Point, box canvas.Rect) []canvas.Point {
	const most = 15
	n := len(outline)
	between := func(i int) canvas.Point { return outline[i].Lerp(outline[(n-i)%n], 0.5) }
	var all []canvas.Point
	for half := 1; half < n; half++ {
		if at := between(half/2).Lerp(between((half+1)/2), 0.5); box.Contains(at) {
			all = append(all, at)
		}
	}
	var points []canvas.Point
	middle, step := len(all)/2, 1+len(all)/most
	for away := 0; away <= middle && len(all) > 0; away += step {
		points = append(points, all[middle-away])
		if away > 0 && middle+away < len(all) {
			points = append(points, all[middle+away])
		}
	}
	return points
}

// containsBox reports whether a polygon contains a box: it winds round the box's middle, and none of its edges meets
// the box.
func containsBox(polygon []canvas.Point, box canvas.Rect) (inside bool) {
	middle := box.Center()
	a := polygon[len(polygon)-1].Sub(middle)
	for _, b := range polygon {
		b = b.Sub(middle)
		d := b.Sub(a)
		apart := min(a.X, b.X) > box.W/2 || max(a.X, b.X) < -box.W/2 ||
			min(a.Y, b.Y) > box.H/2 || max(a.Y, b.Y) < -box.H/2 ||
			math.Abs(a.Cross(d)) > (math.Abs(d.Y)*box.W+math.Abs(d.X)*box.H)/2
		if !apart {
			return false
		}
		if (a.Y > 0) != (b.Y > 0) && a.X-a.Y*d.X/d.Y > 0 {
			inside = !inside
		}
		a = b
	}
	return inside
}

// ringSamples is how many points of a ring are tried, to place the labels of wedges or arms.
const ringSamples = 1440

// ringPoint returns sample i of a ring about the centre of a box.
func ringPoint(box canvas.Rect, radius float64, i int) canvas.Point {
	return box.Center().Add(engine.Unit(-2 * math.Pi * float64(i) / ringSamples).Scale(radius))
}

// wedgeLabels returns a label for each wedge, where it crosses a ring about the view's centre.
func (p *Picture) wedgeLabels(box canvas.Rect, camera Camera, wedges []int) (labels []label) {
	seen := map[int][]canvas.Point{}
	for i := range ringSamples {
		at := ringPoint(box, 0.36*min(box.W, box.H), i)
		if tile, ok := p.TileAt(camera.ToPlane(box, at)); ok {
			seen[tile.Wedge] = append(seen[tile.Wedge], at)
		}
	}
	for _, wedge := range wedges {
		var mean canvas.Point
		for _, at := range seen[wedge] {
			mean = mean.Add(at.Scale(1 / float64(len(seen[wedge]))))
		}
		if len(seen[wedge]) > 0 {
			labels = append(labels, label{at: mean, lines: []string{strconv.Itoa(wedge)}, size: 12})
		}
	}
	return labels
}

// maxNumbered is the most arms that get numbers; more would touch.
const maxNumbered = 64

// labelArms numbers the arms from 1, each in the middle of its longest stretch of a
// ring about the view's centre. About the tiling's own centre, every arm crosses it once.
func (p *Picture) labelArms(c canvas.Canvas, box canvas.Rect, camera Camera) {
	if p.pitch() == 0 || p.Lit.Count > maxNumbered {
		return
	}
	radius := 0.37 * min(box.W, box.H)
	if p.rows > 0 {
		radius = min(radius, (float64(p.rows)-0.5)*p.rowLength()*box.W/camera.Span)
	}
	type stretch struct{ last, length int }
	longest := make([]stretch, p.Lit.Count)
	arm, length := -1, 0
	for i := range 2 * ringSamples { // twice round, for the stretch that holds the start
		tile, ok := p.TileAt(camera.ToPlane(box, ringPoint(box, radius, i)))
		if !ok || p.opacity(tile.Wedge) == 0 {
			arm = -1
			continue
		}
		if p.Arm(tile) != arm {
			arm, length = p.Arm(tile), 0
		}
		length++
		if length > longest[arm].length {
			longest[arm] = stretch{last: i, length: length}
		}
	}
	size := max(9, min(17, 3.4*radius/float64(p.Lit.Count)))
	for arm, s := range longest {
		if s.length > 0 {
			label{at: ringPoint(box, radius, s.last-s.length/2), lines: []string{strconv.Itoa(arm + 1)}, size: size}.draw(c)
		}
	}
}

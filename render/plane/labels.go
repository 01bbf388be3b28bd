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

// tag is some lines of text on a plate.
type tag struct {
	at    canvas.Point
	lines []string
	size  float64
}

func (t tag) font() canvas.Font { return canvas.Font{Size: t.size, Color: palette.TileInk()} }

func (t tag) plate() canvas.Rect {
	width := 0.0
	for _, line := range t.lines {
		width = max(width, t.font().Width(line))
	}
	return canvas.Around(t.at, width+t.size/2, t.size*(0.3+float64(len(t.lines))))
}

func (t tag) draw(c canvas.Canvas) {
	canvas.RoundRect(c, t.plate(), t.size/3, canvas.Style{Fill: palette.Light().Paper})
	for i, line := range t.lines {
		drop := (float64(i) - float64(len(t.lines)-1)/2) * t.size
		canvas.Label(c, t.at.Add(canvas.Point{Y: drop}), 0.5, line, t.font())
	}
}

// tags draws labels, leaving out any that would cover another.
type tags struct {
	c     canvas.Canvas
	box   canvas.Rect
	taken []canvas.Rect
}

func (t *tags) add(label tag) {
	plate := label.plate()
	covers := func(r canvas.Rect) bool { return r.Inset(-plate.W/2, -plate.H/2).Contains(label.at) }
	if t.box.Contains(label.at) && !slices.ContainsFunc(t.taken, covers) {
		t.taken = append(t.taken, plate)
		label.draw(t.c)
	}
}

// LacksLabels reports whether the scene asks for labels on tiles, and no tile in the
// box has room for its own; or for numbers on arms, and there are too many.
func (p *Picture) LacksLabels(box canvas.Rect) bool {
	if p.scene.Labels == "arm" {
		return p.Lit.Count > maxNumbered
	}
	return p.scene.Labels == "tile" && len(p.tileTags(box, 1)) == 0
}

func (p *Picture) labelTiles(c canvas.Canvas, box canvas.Rect) {
	labels := tags{c: c, box: box}
	for _, label := range p.tileTags(box, maxLabels) {
		labels.add(label)
	}
}

// tileTags returns up to so many labels, each wholly inside its own tile.
func (p *Picture) tileTags(box canvas.Rect, most int) (found []tag) {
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
		if label, ok := fitTag(tile, outline, box); ok {
			found = append(found, label)
		}
		if len(found) == most {
			break
		}
	}
	return found
}

// fitTag tries a tile's label on one line and then on three, large and then small.
func fitTag(tile engine.Tile, outline []canvas.Point, box canvas.Rect) (tag, bool) {
	numbers := []string{strconv.Itoa(tile.Wedge), strconv.Itoa(tile.Row), strconv.Itoa(tile.Column)}
	places := spine(outline, box)
	for _, lines := range [][]string{{strings.Join(numbers, "·")}, numbers} {
		for _, size := range []float64{10, 8, 6.5} {
			for _, at := range places {
				label := tag{at: at, lines: lines, size: size}
				if plate := label.plate(); holds(box.Corners(), plate) && holds(outline, plate.Inset(size/8, size/8)) {
					return label, true
				}
			}
		}
	}
	return tag{}, false
}

// spine returns some points in a box that lie midway between a tile's two paths,
// from the middle of those outward.
func spine(outline []canvas.Point, box canvas.Rect) []canvas.Point {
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

// holds reports whether a polygon holds a box: it winds round the box's middle, and
// none of its edges meets the box.
func holds(polygon []canvas.Point, box canvas.Rect) (inside bool) {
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

// labelWedges labels each wedge where it crosses a ring about the view's centre.
func (p *Picture) labelWedges(c canvas.Canvas, box canvas.Rect, camera Camera, wedges []int) {
	const samples = 1440
	seen, radius := map[int][]canvas.Point{}, 0.36*min(box.W, box.H)
	for i := range samples {
		at := box.Center().Add(engine.Unit(-2 * math.Pi * float64(i) / samples).Scale(radius))
		if tile, ok := p.TileAt(camera.ToPlane(box, at)); ok {
			seen[tile.Wedge] = append(seen[tile.Wedge], at)
		}
	}
	labels := tags{c: c, box: box}
	for _, wedge := range wedges {
		var mean canvas.Point
		for _, at := range seen[wedge] {
			mean = mean.Add(at.Scale(1 / float64(len(seen[wedge]))))
		}
		if len(seen[wedge]) > 0 {
			labels.add(tag{at: mean, lines: []string{strconv.Itoa(wedge)}, size: 12})
		}
	}
}

// maxNumbered is the most arms that get numbers; more would touch.
const maxNumbered = 64

// labelArms numbers the arms from 1, each in the middle of its longest stretch of a
// ring about the view's centre. About the tiling's own centre, every arm crosses it once.
func (p *Picture) labelArms(c canvas.Canvas, box canvas.Rect, camera Camera) {
	if p.pitch() == 0 || p.Lit.Count > maxNumbered {
		return
	}
	const samples = 1440
	radius := 0.37 * min(box.W, box.H)
	if p.rows > 0 {
		radius = min(radius, (float64(p.rows)-0.5)*p.rowLength()*box.W/camera.Span)
	}
	onRing := func(i int) canvas.Point {
		return box.Center().Add(engine.Unit(-2 * math.Pi * float64(i) / samples).Scale(radius))
	}
	type stretch struct{ last, length int }
	longest := make([]stretch, p.Lit.Count)
	arm, length := -1, 0
	for i := range 2 * samples { // twice round, for the stretch that holds the start
		tile, ok := p.TileAt(camera.ToPlane(box, onRing(i)))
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
			tag{at: onRing(s.last - s.length/2), lines: []string{strconv.Itoa(arm + 1)}, size: size}.draw(c)
		}
	}
}

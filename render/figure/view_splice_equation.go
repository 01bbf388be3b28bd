package figure

import (
	"fmt"
	"math"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
)

const termHeight = 32

// equation draws left ⊕ right = child as tiles in one line, as the paper does.
func (d *drawing) equation(box canvas.Rect, m splicing) {
	shapes := []shape{d.shape(m.Left), d.shape(m.Right), d.shape(m.Child())}
	box.CutBottom(termHeight)
	lenses, slots := d.lineUp(box.Inset(0, 6), []canvas.Rect{shapes[0].bounds, shapes[1].bounds, shapes[2].bounds}, 64,
		26)
	d.tiles(m, shapes, lenses, slots)
}

// tiles draws both parents and their child, with a term under each slot given, and
// returns where the right parent's path begins.
func (d *drawing) tiles(m splicing, shapes []shape, lenses []lens, slots []canvas.Rect) (joint canvas.Point) {
	d.Begin(canvas.Group{Name: "tiles"})
	defer d.End()
	// The parents dim while their paths are away.
	away := m.during(0, m.twist) - m.during(m.join+0.08, m.terminal)
	for i, c := range []canvas.Color{d.theme.Left, d.theme.Right} {
		d.prototile(lenses[i], shapes[i], canvas.Fade(c, 1-0.6*away))
		d.hit(under(slots[i], termHeight).Inset(10, 0), Target{Kind: Parent, Fraction: shapes[i].f})
	}
	for part := range shapes[2].parts {
		if at := d.splicePart(m, shapes, lenses, part); part == 0 {
			joint = at
		}
	}

	a, b := m.Left.CarryWord(), m.Right.CarryWord()
	terms := []string{"{l:" + stacked(m.Left), "{r:" + stacked(m.Right), stacked(m.Child())}
	for i, slot := range slots {
		room := int((slot.W - 70) / 7)
		if m.staged {
			room = int((slot.W - 34 - 6*float64(len(strconv.Itoa(m.Child().K)))) / 7)
		}
		switch {
		case d.Plain, m.staged && room < min(m.Child().K/2, 8):
		case i == 0:
			terms[i] += "  " + elide(a, room+1)
		case i == 1:
			terms[i] += "  " + elide(b, room+1)
		default:
			first, second := elide(a, max(room/2, room-len(b))), elide(b, max(room/2, room-len(a)))
			terms[i] += fmt.Sprintf("  {l:%s}·{r:%s}", first, second)
			d.gloss(under(slot, termHeight).Inset(10, 0), carryWord)
		}
	}
	terms[0] += "}"
	terms[1] += "}"
	d.terms(slots, "=", terms[:len(slots)]...)
	return joint
}

// terms writes "left ⊕ right relation child" under some slots.
func (d *drawing) terms(slots []canvas.Rect, relation string, terms ...string) {
	signs := []string{"", "⊕", relation}
	if d.Plain && relation == "=" {
		signs = []string{"", "{m:and}", "{m:→}"}
	}
	for i, markup := range terms {
		label := under(slots[i], termHeight)
		d.text.sized(14).fit(label.Inset(min(10, label.W/8), 0), 0.5, markup)
		d.text.sized(15).label(label.At(0, 0.5), 0.5, signs[i])
		if signs[i] == "⊕" {
			d.gloss(canvas.Around(label.At(0, 0.5), 18, 18), mediantSign)
		}
	}
}

// splicePart draws one part of the child at a stage of its making, and returns where
// the right parent's path begins. Every point of it comes from the splice, never from
// the child's own word.
func (d *drawing) splicePart(m splicing, shapes []shape, lenses []lens, part int) (start canvas.Point) {
	f, cut := m.Child(), m.Left.K
	t := shapes[2].parts[part].Template
	l := lenses[2].moved(shapes[2].shifts[part])
	lower, upper := m.Path(t.Lower, 1), m.Path(t.Upper, 1)
	if made := (engine.Part{Lower: lower, Upper: upper}); made.Closed() {
		d.Path(l.all(outline(made)), canvas.Style{Fill: d.tint(d.theme.Muted, m.during(m.end-0.06, 1))})
	}
	above := t.Upper.Edges(f)
	d.polyline(l, upper, m.during(m.upper, m.end)*float64(len(above)), func(i int) canvas.Style {
		return d.edgeStyle(l, above[i], d.theme.Muted, weight(l)/2)
	})

	// The first run of the core arrives from the parents; the rest fades in.
	edges := t.Lower.Edges(f)
	second, origin, hasCore := coreStart(t.Lower, lower)
	first := 1
	if hasCore && second > 0 && edges[second-1].Core == 0 {
		first = 0
	}
	rest := m.during(m.terminal, m.upper)
	d.polyline(l, lower, whole, func(i int) canvas.Style {
		if j := i - second + 1; hasCore && j >= first && j < f.K {
			return canvas.Style{}
		}
		return d.edgeStyle(l, edges[i], canvas.Fade(d.sideColor(edges[i].Core, cut), rest), weight(l))
	})
	if !hasCore {
		return l.origin
	}
	joint, join := lower[second+cut-1], m.during(m.join, m.terminal)
	goals := []engine.Point{origin, joint}
	var edgeStarts []lens
	for side, span := range [][2]int{{0, cut}, {cut, f.K}} {
		parent := shapes[side]
		i := min(part, len(parent.parts)-1)
		_, home, _ := coreStart(parent.parts[i].Template.Lower, parent.parts[i].Lower)
		start = lenses[side].moved(parent.shifts[i]).at(home).Lerp(l.at(goals[side]), join)
		edgeStarts = append(edgeStarts, d.block(lens{origin: start, scale: l.scale}, m, span, first)...)
	}
	marked := m.during(m.join-0.06, m.join+0.04)
	if m.staged {
		marked = m.during(m.terminal-0.06, m.terminal) // the child's place is not clear before
	}
	d.cutMark(l.at(joint), marked)
	d.dot(l.origin, 2.4, canvas.Fade(d.theme.Ink, min(join, marked)))
	if m.staged && l.scale >= 13 {
		d.markEdges(edgeStarts, m, first)
	}
	return start
}

// block draws some core edges of one parent, from edge first on. They twist in turn,
// each over a fan that shows the angle. It returns a lens at the start of each edge of the span.
func (d *drawing) block(l lens, m splicing, span [2]int, first int) (starts []lens) {
	color := d.sideColor(span[0], m.Left.K)
	angles := make([]float64, span[1]-span[0])
	for i := range angles {
		angles[i] = m.angle(span[0]+i, m.turned(span[0]+i))
	}
	path, skip := engine.Walk(angles), max(0, first-span[0])
	fans := m.during(0, m.twist) - m.during(m.join, m.join+0.1)
	watched := d.watched(m)
	for i := skip; i < len(angles); i++ {
		j := span[0] + i
		a, b := l.at(path[i]), l.at(path[i+1])
		size := max(14, l.scale*0.8)
		d.hit(canvas.Around(a.Lerp(b, 0.5), size, size), Target{Kind: Edge, Index: j})
		opacity, reach := fans, 1.35
		if m.staged {
			reach = 1
		}
		if j == watched {
			opacity = 1
			canvas.Line(d, a, b, canvas.Pen(canvas.Fade(color, 0.3), 9))
		}
		if opacity > 0 && l.scale > 5 {
			fan := canvas.Arc(a, reach*l.scale, -m.angle(j, 0), -angles[i])
			d.Path(append(fan, a), canvas.Style{Fill: canvas.Fade(color, 0.3*opacity)})
		}
	}
	d.Path(l.all(path[skip:]), canvas.Pen(color, weight(l)))
	for _, p := range path[:len(angles)] {
		starts = append(starts, l.moved(p))
	}
	return starts
}

// markEdges numbers the edges from first on, if they are few. The watched edge's angle
// comes last, so that nothing is written over it.
func (d *drawing) markEdges(starts []lens, m splicing, first int) {
	for j := first; j < len(starts) && len(starts) <= fewEdges; j++ {
		l, now := starts[j], m.angle(j, m.turned(j))
		beside := engine.Unit(now).Rotate(engine.Point{X: 0.5, Y: m.numberSide(j) * 8.5 / l.scale})
		d.numberedDot(l.at(beside), min(6.5, 0.42*l.scale), j, d.sideColor(j, m.Left.K))
	}
	if j := d.watched(m); j >= first && j < len(starts) && !d.Plain {
		d.markAngle(starts[j], m, j)
	}
}

// markAngle draws large, with its size, the twist of an edge that starts at a lens's origin.
func (d *drawing) markAngle(l lens, m splicing, j int) {
	color, now := d.sideColor(j, m.Left.K), m.angle(j, m.turned(j))
	radius, from := l.scale+26, m.angle(j, 0)
	tip := func(angle, radius float64) canvas.Point { return l.at(engine.Unit(angle).Scale(radius / l.scale)) }
	d.Path(append(canvas.Arc(l.origin, radius, -from, -now), l.origin), canvas.Style{Fill: canvas.Fade(color, 0.22)})
	canvas.Line(d, l.origin, tip(from, radius), canvas.Style{Stroke: d.theme.Muted, Width: 0.9, Dash: 2.5})
	canvas.Line(d, l.origin, tip(now, radius), canvas.Pen(color, 0.9))
	d.tag(tip((from+now)/2, radius+12).Add(canvas.Point{X: 6 * engine.Unit(now).X}), m.degrees(j), color)
}

// numberSide returns the side of edge j on which its number stands: −1 outside the tile, or 1
// inside. Under edge 0 stands the fraction, and the nook of a right turn holds one number only.
func (m splicing) numberSide(j int) float64 {
	if j == 0 || m.angle(j-1, 1)-m.angle(j, 1) > math.Pi/7 {
		return 1
	}
	return -1
}

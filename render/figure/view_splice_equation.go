package figure

import (
	"fmt"
	"math"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// termHeight is the height of the label under a tile in an equation.
const termHeight = 32

// spliceShapes returns the prototiles of the left parent, the right parent and the child.
func (d *drawing) spliceShapes(m spliceState) []shape {
	return []shape{d.shape(m.Left), d.shape(m.Right), d.shape(m.Child())}
}

// equation draws left ⊕ right = child as tiles in one line, as the paper does.
func (d *drawing) equation(box canvas.Rect, m spliceState) {
	shapes := d.spliceShapes(m)
	box.CutBottom(termHeight)
	tfs, slots := d.lineUp(box.Inset(0, 6), boundsOf(shapes...), 64, 26)
	d.tiles(m, shapes, tfs, slots)
}

// tiles draws both parents and their child, with a term under each slot given, and
// returns where the right parent's path begins.
func (d *drawing) tiles(m spliceState, shapes []shape, tfs []transform, slots []canvas.Rect) (joint canvas.Point) {
	d.Begin(canvas.Group{Name: "tiles"})
	defer d.End()
	// The parents dim while their paths are away.
	away := m.during(0, m.twist) - m.during(m.join+0.08, m.terminal)
	for i, c := range []canvas.Color{d.theme.Left, d.theme.Right} {
		d.prototile(tfs[i], shapes[i], canvas.Fade(c, 1-0.6*away))
		d.hit(under(slots[i], termHeight).Inset(10, 0), Target{Kind: Parent, Fraction: shapes[i].f})
	}
	for part := range shapes[2].parts {
		if at := d.splicePart(m, shapes, tfs, part); part == 0 {
			joint = at
		}
	}

	a, b := m.Left.CarryWord(), m.Right.CarryWord()
	terms := []string{"{l:" + stacked(m.Left), "{r:" + stacked(m.Right), stacked(m.Child())}
	for i, slot := range slots {
		chars := int((slot.W - 70) / 7)
		if m.annotated {
			chars = int((slot.W - 34 - 6*float64(len(strconv.Itoa(m.Child().K)))) / 7)
		}
		switch {
		case d.Plain, m.annotated && chars < min(m.Child().K/2, 8):
		case i == 0:
			terms[i] += "  " + elide(a, chars+1)
		case i == 1:
			terms[i] += "  " + elide(b, chars+1)
		default:
			first, second := elide(a, max(chars/2, chars-len(b))), elide(b, max(chars/2, chars-len(a)))
			terms[i] += fmt.Sprintf("  {l:%s}·{r:%s}", first, second)
			d.hitSymbol(under(slot, termHeight).Inset(10, 0), carryWord)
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
			d.hitSymbol(canvas.Around(label.At(0, 0.5), 18, 18), mediantSign)
		}
	}
}

// splicePart draws one part of the child at a stage of its making, and returns where
// the right parent's path begins. Every point of it comes from the splice, never from
// the child's own word.
func (d *drawing) splicePart(m spliceState, shapes []shape, tfs []transform, part int) (start canvas.Point) {
	f, cut := m.Child(), m.Left.K
	t := shapes[2].parts[part].Template
	tf := tfs[2].moved(shapes[2].shifts[part])
	lower, upper := m.Path(t.Lower, 1), m.Path(t.Upper, 1)
	if made := (engine.Part{Lower: lower, Upper: upper}); made.Closed() {
		d.Path(tf.path(outline(made)), canvas.Style{Fill: d.tint(d.theme.Muted, m.during(m.end-0.06, 1))})
	}
	above := t.Upper.Edges(f)
	d.polyline(tf, upper, m.during(m.upper, m.end)*float64(len(above)), func(i int) canvas.Style {
		return d.edgeStyle(tf, above[i], d.theme.Muted, lineWidth(tf)/2)
	})

	// The first run of the core arrives from the parents; the rest fades in.
	edges := t.Lower.Edges(f)
	second, origin, hasCore := coreStart(t.Lower, lower)
	first := 1
	if hasCore && second > 0 && edges[second-1].Core == 0 {
		first = 0
	}
	rest := m.during(m.terminal, m.upper)
	d.polyline(tf, lower, allEdges, func(i int) canvas.Style {
		if j := i - second + 1; hasCore && j >= first && j < f.K {
			return canvas.Style{}
		}
		return d.edgeStyle(tf, edges[i], canvas.Fade(d.sideColor(edges[i].Core, cut), rest), lineWidth(tf))
	})
	if !hasCore {
		return tf.origin
	}
	joint, join := lower[second+cut-1], m.during(m.join, m.terminal)
	goals := []engine.Point{origin, joint}
	var edgeStarts []transform
	for side, span := range [][2]int{{0, cut}, {cut, f.K}} {
		parent := shapes[side]
		i := min(part, len(parent.parts)-1)
		_, home, _ := coreStart(parent.parts[i].Template.Lower, parent.parts[i].Lower)
		start = tfs[side].moved(parent.shifts[i]).point(home).Lerp(tf.point(goals[side]), join)
		edgeStarts = append(edgeStarts, d.twistingEdges(transform{origin: start, scale: tf.scale}, m, span, first)...)
	}
	marked := m.during(m.join-0.06, m.join+0.04)
	if m.annotated {
		marked = m.during(m.terminal-0.06, m.terminal) // the child's place is not clear before
	}
	d.cutMark(tf.point(joint), marked)
	d.dot(tf.origin, 2.4, canvas.Fade(d.theme.Ink, min(join, marked)))
	if m.annotated && tf.scale >= 13 {
		d.markEdges(edgeStarts, m, first)
	}
	return start
}

// twistingEdges draws a span of core edges from one parent, but none before edge first. They twist in turn,
// each over a sector that shows the angle. It returns a transform at the start of each edge of the span.
func (d *drawing) twistingEdges(tf transform, m spliceState, span [2]int, first int) (starts []transform) {
	color := d.sideColor(span[0], m.Left.K)
	path, skip := walkEdges(span[0], span[1], m.angleNow), max(0, first-span[0])
	fans := m.during(0, m.twist) - m.during(m.join, m.join+0.1)
	highlighted := d.highlightedEdge(m)
	for i := skip; i < len(path)-1; i++ {
		j := span[0] + i
		a, b := tf.point(path[i]), tf.point(path[i+1])
		d.hitAround(a.Lerp(b, 0.5), max(14, tf.scale*0.8), Target{Kind: Edge, Index: j})
		opacity, reach := fans, 1.35
		if m.annotated {
			reach = 1
		}
		if j == highlighted {
			opacity = 1
			canvas.Line(d, a, b, canvas.Pen(canvas.Fade(color, 0.3), 9))
		}
		if opacity > 0 && tf.scale > 5 {
			fan := canvas.Arc(a, reach*tf.scale, -m.angle(j, 0), -m.angleNow(j))
			d.Path(append(fan, a), canvas.Style{Fill: canvas.Fade(color, 0.3*opacity)})
		}
	}
	d.Path(tf.path(path[skip:]), canvas.Pen(color, lineWidth(tf)))
	for _, p := range path[:len(path)-1] {
		starts = append(starts, tf.moved(p))
	}
	return starts
}

// markEdges numbers the edges from first on, if they are few. The highlighted edge's angle
// comes last, so that nothing is written over it.
func (d *drawing) markEdges(starts []transform, m spliceState, first int) {
	for j := first; j < len(starts) && len(starts) <= fewEdges; j++ {
		tf := starts[j]
		beside := engine.Unit(m.angleNow(j)).Rotate(engine.Point{X: 0.5, Y: m.numberSide(j) * 8.5 / tf.scale})
		d.numberedDot(tf.point(beside), min(6.5, 0.42*tf.scale), j, d.sideColor(j, m.Left.K))
	}
	if j := d.highlightedEdge(m); j >= first && j < len(starts) && !d.Plain {
		d.markAngle(starts[j], m, j)
	}
}

// markAngle draws the twist of an edge that starts at a transform's origin, as a large sector with its angle.
func (d *drawing) markAngle(tf transform, m spliceState, j int) {
	color, now := d.sideColor(j, m.Left.K), m.angleNow(j)
	radius, from := tf.scale+26, m.angle(j, 0)
	tip := func(angle, radius float64) canvas.Point { return tf.point(engine.Unit(angle).Scale(radius / tf.scale)) }
	d.Path(append(canvas.Arc(tf.origin, radius, -from, -now), tf.origin), canvas.Style{Fill: canvas.Fade(color, 0.22)})
	canvas.Line(d, tf.origin, tip(from, radius), canvas.Style{Stroke: d.theme.Muted, Width: 0.9, Dash: 2.5})
	canvas.Line(d, tf.origin, tip(now, radius), canvas.Pen(color, 0.9))
	d.tag(tip((from+now)/2, radius+12).Add(canvas.Point{X: 6 * engine.Unit(now).X}), m.degrees(j), color)
}

// numberSide returns the side of edge j on which its number stands: −1 outside the tile, or 1
// inside. Under edge 0 stands the fraction, and the corner of a right turn holds one number only.
func (m spliceState) numberSide(j int) float64 {
	if j == 0 || m.angle(j-1, 1)-m.angle(j, 1) > math.Pi/7 {
		return 1
	}
	return -1
}

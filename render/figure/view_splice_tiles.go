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

// equation draws left ⊕ right = child as tiles in one line, as the paper does.
func (d *drawing) equation(box canvas.Rect, sp spliceState) {
	box.CutBottom(termHeight)
	tfs, slots := d.lineUp(box.Inset(0, 6), boundsOf(sp.shapes), 64, 26)
	d.tiles(sp, tfs, slots)
}

// tiles draws both parents and their child, with a term under each slot given, and
// returns where the right parent's path begins.
func (d *drawing) tiles(sp spliceState, tfs []transform, slots []canvas.Rect) (joint canvas.Point) {
	d.Begin(canvas.Group{Name: "tiles"})
	defer d.End()
	// The parents dim while their paths are away.
	away := sp.during(0, sp.twist) - sp.during(sp.join+0.08, sp.terminal)
	for i, c := range []canvas.Color{d.theme.Left, d.theme.Right} {
		d.prototile(tfs[i], sp.shapes[i], canvas.Fade(c, 1-0.6*away))
		d.hit(under(slots[i], termHeight).Inset(10, 0), Target{Kind: Parent, Fraction: sp.shapes[i].f})
	}
	for part := range sp.shapes[2].parts {
		if at := d.splicePart(sp, tfs, part); part == 0 {
			joint = at
		}
	}

	a, b := sp.Left.CarryWord(), sp.Right.CarryWord()
	terms := []string{"{l:" + stacked(sp.Left), "{r:" + stacked(sp.Right), stacked(sp.Child())}
	for i, slot := range slots {
		chars := int((slot.W - 70) / 7)
		if sp.annotated {
			chars = int((slot.W - 34 - 6*float64(len(strconv.Itoa(sp.Child().K)))) / 7)
		}
		switch {
		case d.Plain, sp.annotated && chars < min(sp.Child().K/2, 8):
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
func (d *drawing) splicePart(sp spliceState, tfs []transform, part int) (start canvas.Point) {
	f, cut := sp.Child(), sp.Left.K
	t := sp.shapes[2].parts[part].Template
	tf := tfs[2].moved(sp.shapes[2].shifts[part])
	lower, upper := sp.Path(t.Lower, 1), sp.Path(t.Upper, 1)
	if made := (engine.Part{Lower: lower, Upper: upper}); made.Closed() {
		d.Path(tf.path(outline(made)), canvas.Style{Fill: d.tint(d.theme.Muted, sp.during(sp.end-0.06, 1))})
	}
	above := t.Upper.Edges(f)
	d.polyline(tf, upper, sp.during(sp.upper, sp.end)*float64(len(above)), func(i int) canvas.Style {
		return d.edgeStyle(tf, above[i], d.theme.Muted, lineWidth(tf)/2)
	})

	// The first run of the core arrives from the parents; the rest fades in.
	edges := t.Lower.Edges(f)
	second, origin, hasCore := coreStart(t.Lower, lower)
	first := 1
	if hasCore && second > 0 && edges[second-1].Core == 0 {
		first = 0
	}
	rest := sp.during(sp.terminal, sp.upper)
	d.polyline(tf, lower, allEdges, func(i int) canvas.Style {
		if j := i - second + 1; hasCore && j >= first && j < f.K {
			return canvas.Style{}
		}
		return d.edgeStyle(tf, edges[i], canvas.Fade(d.sideColor(edges[i].Core, cut), rest), lineWidth(tf))
	})
	if !hasCore {
		return tf.origin
	}
	joint, join := lower[second+cut-1], sp.during(sp.join, sp.terminal)
	goals := []engine.Point{origin, joint}
	var edgeStarts []transform
	for side, span := range [][2]int{{0, cut}, {cut, f.K}} {
		parent := sp.shapes[side]
		i := min(part, len(parent.parts)-1)
		_, home, _ := coreStart(parent.parts[i].Template.Lower, parent.parts[i].Lower)
		start = tfs[side].moved(parent.shifts[i]).point(home).Lerp(tf.point(goals[side]), join)
		edgeStarts = append(edgeStarts, d.twistingEdges(transform{origin: start, scale: tf.scale}, sp, span, first)...)
	}
	marked := sp.during(sp.join-0.06, sp.join+0.04)
	if sp.annotated {
		marked = sp.during(sp.terminal-0.06, sp.terminal) // Until then, the child's place is not free.
	}
	d.cutMark(tf.point(joint), marked)
	d.dot(tf.origin, 2.4, canvas.Fade(d.theme.Ink, min(join, marked)))
	if sp.annotated && tf.scale >= 13 {
		d.markEdges(edgeStarts, sp, first)
	}
	return start
}

// twistingEdges draws a span of one parent's core edges, leaving out any whose number is below first. The edges twist
// in turn, each over a sector that shows the angle. It returns a transform at the start of each edge of the span.
func (d *drawing) twistingEdges(tf transform, sp spliceState, span [2]int, first int) (starts []transform) {
	color := d.sideColor(span[0], sp.Left.K)
	path, skip := walkEdges(span[0], span[1], sp.angleNow), max(0, first-span[0])
	fans := sp.during(0, sp.twist) - sp.during(sp.join, sp.join+0.1)
	for i := skip; i < len(path)-1; i++ {
		j := span[0] + i
		a, b := tf.point(path[i]), tf.point(path[i+1])
		size := max(14, tf.scale*0.8)
		d.hit(canvas.Around(a.Lerp(b, 0.5), size, size), Target{Kind: Edge, Index: j})
		opacity, reach := fans, 1.35
		if sp.annotated {
			reach = 1
		}
		if j == sp.highlighted {
			opacity = 1
			canvas.Line(d, a, b, canvas.Pen(canvas.Fade(color, 0.3), 9))
		}
		if opacity > 0 && tf.scale > 5 {
			fan := canvas.Arc(a, reach*tf.scale, -sp.angle(j, 0), -sp.angleNow(j))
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
func (d *drawing) markEdges(starts []transform, sp spliceState, first int) {
	for j := first; j < len(starts) && len(starts) <= fewEdges; j++ {
		tf := starts[j]
		beside := engine.Unit(sp.angleNow(j)).Rotate(engine.Point{X: 0.5, Y: sp.numberSide(j) * 8.5 / tf.scale})
		d.numberedDot(tf.point(beside), min(6.5, 0.42*tf.scale), d.edgeNumber(j), d.sideColor(j, sp.Left.K))
	}
	if j := sp.highlighted; j >= first && j < len(starts) && !d.Plain {
		d.markAngle(starts[j], sp, j)
	}
}

// edgeNumber returns the number that edge j shows. The paper counts from 0, and a newcomer from 1.
func (d *drawing) edgeNumber(j int) int {
	if d.Plain {
		return j + 1
	}
	return j
}

// markAngle draws the twist of an edge that starts at a transform's origin, as a large sector with its angle.
func (d *drawing) markAngle(tf transform, sp spliceState, j int) {
	color, now := d.sideColor(j, sp.Left.K), sp.angleNow(j)
	radius, from := tf.scale+26, sp.angle(j, 0)
	tip := func(angle, radius float64) canvas.Point { return tf.point(engine.Unit(angle).Scale(radius / tf.scale)) }
	d.Path(append(canvas.Arc(tf.origin, radius, -from, -now), tf.origin), canvas.Style{Fill: canvas.Fade(color, 0.22)})
	canvas.Line(d, tf.origin, tip(from, radius), canvas.Style{Stroke: d.theme.Muted, Width: 0.9, Dash: 2.5})
	canvas.Line(d, tf.origin, tip(now, radius), canvas.Pen(color, 0.9))
	d.tag(tip((from+now)/2, radius+12).Add(canvas.Point{X: 6 * engine.Unit(now).X}), sp.degrees(j), color)
}

// numberSide returns the side of edge j on which its number stands: −1 outside the tile, or 1 inside. The number
// goes inside for edge 0, which has the fraction under it, and after a sharp right turn, where the outside has
// room for only one number.
func (sp spliceState) numberSide(j int) float64 {
	if j == 0 || sp.angle(j-1, 1)-sp.angle(j, 1) > math.Pi/7 {
		return 1
	}
	return -1
}

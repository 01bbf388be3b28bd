package figure

import (
	"fmt"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:          scene.Splice,
		title:         "Splice",
		hint:          "Two parents twist and join into their child",
		draw:          (*drawing).splice,
		seconds:       func(scene.Scene) float64 { return spliceSeconds },
		stillForSeeds: true,
	})
}

const spliceSeconds = 4.5

// The progress at which each stage of the splice begins.
const (
	twistStarts    = 0.08
	joinStarts     = 0.48
	terminalStarts = 0.68
	upperStarts    = 0.8
	upperEnds      = 0.96
)

func (d *drawing) splice(box canvas.Rect) {
	left, right, ok := d.f.Parents()
	if !ok {
		d.seed(box)
		return
	}
	s := engine.Splice{Left: left, Right: right, Convention: d.family}
	progress := d.Scene.Progress
	stage := 0
	for _, start := range []float64{twistStarts, joinStarts, terminalStarts, upperStarts, 0.999} {
		if progress > start {
			stage++
		}
	}
	d.caption(&box, stage,
		"The two Farey parents. Their lower paths will make the child.",
		"Each edge turns a little, like the ribs of a fan. None changes length.",
		"The two paths join at the cut.",
		"The dashed decoration is added; it ends the lower path.",
		"The upper path runs through the same core and closes the tile.",
		"The parents' lower paths, fan-twisted and joined, are exactly the child's.")
	d.spliceFacts(box.CutBottom(24), s)
	d.equation(box, s, progress)
}

// equation draws left ⊕ right = child as tiles, with their carry words.
func (d *drawing) equation(box canvas.Rect, s engine.Splice, progress float64) {
	shapes := []shape{d.shape(s.Left), d.shape(s.Right), d.shape(s.Child())}
	box.CutBottom(termHeight)
	lenses, slots := lineUp(box.Inset(0, 6), []canvas.Rect{shapes[0].bounds, shapes[1].bounds, shapes[2].bounds}, 64, 26)
	// The parents dim while their paths are away.
	away := canvas.Ease(progress, 0, twistStarts) - canvas.Ease(progress, joinStarts+0.08, terminalStarts)
	for i, c := range []canvas.Color{d.theme.Left, d.theme.Right} {
		d.prototile(lenses[i], shapes[i], canvas.Fade(c, 1-0.6*away))
		d.hit(under(slots[i], termHeight).Inset(10, 0), Target{Kind: Parent, Fraction: shapes[i].f})
	}
	for part := range shapes[2].parts {
		d.splicePart(s, shapes, lenses, part, progress)
	}

	room := func(i int) int { return int((slots[i].W - 70) / 7) }
	a, b := s.Left.CarryWord(), s.Right.CarryWord()
	d.terms(slots, "=",
		fmt.Sprintf("{l:%s  %s}", stacked(s.Left), elide(a, room(0)+1)),
		fmt.Sprintf("{r:%s  %s}", stacked(s.Right), elide(b, room(1)+1)),
		fmt.Sprintf("%s  {l:%s}·{r:%s}", stacked(s.Child()), elide(a, max(room(2)/2, room(2)-len(b))),
			elide(b, max(room(2)/2, room(2)-len(a)))))
}

const termHeight = 32

// terms writes "left ⊕ right relation child" under three slots.
func (d *drawing) terms(slots []canvas.Rect, relation string, terms ...string) {
	for i, markup := range terms {
		label := under(slots[i], termHeight)
		d.text.Sized(14).Fit(d, label.Inset(10, 0), 0.5, markup)
		if i > 0 {
			d.text.Sized(15).Label(d, label.At(0, 0.5), 0.5, []string{"⊕", relation}[i-1])
		}
	}
}

// splicePart draws one part of the child at a stage of its making. Every point
// of it comes from the splice, never from the child's own word.
func (d *drawing) splicePart(s engine.Splice, shapes []shape, lenses []lens, part int, progress float64) {
	f, cut := s.Child(), s.Left.K
	t := shapes[2].parts[part].Template
	l := lenses[2].moved(shapes[2].shifts[part])
	lower := s.Path(t.Lower, 1)
	upper := s.Path(t.Upper, 1)
	edges := t.Lower.Edges(f)
	if made := (engine.Part{Lower: lower, Upper: upper}); made.Closed() {
		d.Path(l.all(outline(made)), canvas.Style{Fill: d.tint(d.theme.Muted, canvas.Ease(progress, upperEnds-0.06, 1))})
	}
	above := t.Upper.Edges(f)
	d.polyline(l, upper, canvas.Ease(progress, upperStarts, upperEnds)*float64(len(above)), func(i int) canvas.Style {
		return d.edgeStyle(l, above[i], d.theme.Muted, weight(l)/2)
	})

	// The first run of the core arrives from the parents; the rest fades in.
	second, origin, hasCore := coreStart(t.Lower, lower)
	first := 1
	if hasCore && second > 0 && edges[second-1].Core == 0 {
		first = 0
	}
	rest := canvas.Ease(progress, terminalStarts, upperStarts)
	d.polyline(l, lower, whole, func(i int) canvas.Style {
		if j := i - second + 1; hasCore && j >= first && j < f.K {
			return canvas.Style{}
		}
		return d.edgeStyle(l, edges[i], canvas.Fade(d.sideColor(edges[i].Core, cut), rest), weight(l))
	})
	if !hasCore {
		return
	}
	joint := lower[second+cut-1]
	join := canvas.Ease(progress, joinStarts, terminalStarts)
	for side, span := range [][2]int{{0, cut}, {cut, f.K}} {
		parent := shapes[side]
		i := min(part, len(parent.parts)-1)
		_, home, _ := coreStart(parent.parts[i].Template.Lower, parent.parts[i].Lower)
		from := lenses[side].moved(parent.shifts[i]).at(home)
		to := l.at([]engine.Point{origin, joint}[side])
		d.block(lens{from.Lerp(to, join), l.scale}, s, span, first, progress)
	}
	d.cutMark(l.at(joint), canvas.Ease(progress, joinStarts-0.06, joinStarts+0.04))
	d.dot(l.at(engine.Point{}), 2.4, canvas.Fade(d.theme.Ink, join))
}

// block draws the core edges that one parent gives, from edge first on. They
// twist in turn, each over a fan that shows the angle.
func (d *drawing) block(l lens, s engine.Splice, span [2]int, first int, progress float64) {
	k, color := float64(s.Child().K), d.sideColor(span[0], s.Left.K)
	stagger := (progress - twistStarts) / (joinStarts - twistStarts)
	angles := make([]float64, span[1]-span[0])
	for i := range angles {
		start := 0.7 * float64(span[0]+i) / k
		angles[i] = s.Angle(engine.Edge{Core: span[0] + i}, canvas.Ease(stagger, start, start+0.3))
	}
	path, skip := engine.Walk(angles), max(0, first-span[0])
	fans := canvas.Ease(progress, 0, twistStarts) - canvas.Ease(progress, joinStarts, joinStarts+0.1)
	for i := skip; i < len(angles); i++ {
		target := Target{Kind: Edge, Index: span[0] + i}
		a, b := l.at(path[i]), l.at(path[i+1])
		d.hit(canvas.Around(a.Lerp(b, 0.5), max(14, l.scale*0.8), max(14, l.scale*0.8)), target)
		opacity := fans
		if d.Hover == target {
			opacity = 1
			canvas.Line(d, a, b, canvas.Pen(canvas.Fade(color, 0.3), 9))
		}
		if opacity > 0 && l.scale > 5 {
			fan := canvas.Arc(a, 1.35*l.scale, -s.Angle(engine.Edge{Core: target.Index}, 0), -angles[i])
			d.Path(append(fan, a), canvas.Style{Fill: canvas.Fade(color, 0.3*opacity)})
		}
	}
	d.Path(l.all(path[skip:]), canvas.Pen(color, weight(l)))
}

func (d *drawing) spliceFacts(box canvas.Rect, s engine.Splice) {
	cut := fmt.Sprintf("{a:cut}  $k₁ = m⁻¹ mod k = %d⁻¹ mod %d = %d$", d.f.M, d.f.K, s.Left.K)
	d.text.Fit(d, box.CutLeft(box.W*0.55).Inset(2, 0), 0, cut)
	if d.Hover.Kind == Edge {
		d.text.Fit(d, box, 1, d.twistOf(s, d.Hover.Index))
	} else if d.family.Beta != 0 {
		d.text.Fit(d, box, 1, "{m:terminal edge turns by "+stacked(s.Twist(d.f.K))+"}")
	} else if d.Live {
		d.text.Sized(11.5).Fit(d, box, 1, "{m:point at an edge for its twist}")
	}
}

func (d *drawing) twistOf(s engine.Splice, j int) string {
	side := "r"
	if j < s.Left.K {
		side = "l"
	}
	return fmt.Sprintf("{%s:edge %d} twists by %s turn", side, j, stacked(s.Twist(j)))
}

// seed draws the single edge and the rhombus that it makes.
func (d *drawing) seed(box canvas.Rect) {
	caption := "A seed has no parents. Its core is one unit edge; with the dashed terminal edge it makes a rhombus."
	if math.Abs(d.n(d.f)-2) < 0.5 {
		caption = "A seed has no parents. Its core is one unit edge; at $n = 2$ its rhombus is flat, with no area."
	}
	d.caption(&box, 0, caption)
	rhombus := newShape(d.f, engine.Original.Parts(d.f, d.n(d.f)))
	box.CutBottom(termHeight)
	lenses, slots := lineUp(box.Inset(0, 7), []canvas.Rect{{W: 1}, rhombus.bounds}, 90, 30)
	color := d.sideColor(d.f.M, 1)
	canvas.Line(d, lenses[0].at(engine.Point{}), lenses[0].at(engine.Point{X: 1}), canvas.Pen(color, weight(lenses[0])))
	d.prototile(lenses[1], rhombus, color)
	for i, markup := range []string{"one edge, letter " + d.f.CarryWord(), "the rhombus of " + stacked(d.f)} {
		d.dot(lenses[i].origin, 2.4, d.theme.Ink)
		d.text.Label(d, under(slots[i], termHeight).Center(), 0.5, markup)
	}
}

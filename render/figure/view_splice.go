package figure

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:        scene.Splice,
		title:       "Splice",
		hint:        "Two parents twist and join into their child",
		draw:        (*drawing).splice,
		drawSeed:    (*drawing).seed,
		usesFamilyN: true,
		seconds: func(s scene.Scene) float64 {
			if s.Classic {
				return spliceSeconds
			}
			return 6
		},
	})
}

const spliceSeconds = 4.5

// SpliceEntrance is the progress up to which a splice only brings its parents forward, and turns no edge.
const SpliceEntrance = 0.05

// spliceState is a splice at one moment of its animation.
type spliceState struct {
	engine.Splice
	progress float64
	// The progress at which each stage begins, and at which the last ends.
	twist, join, terminal, upper, end float64
	// edgeTime is the fraction of the twisting stage that one edge takes to turn.
	edgeTime float64
	// annotated is set if edges are numbered, and the turning edge is highlighted. The paper's figure has neither.
	annotated bool
}

// fewEdges is the most edges that turn one at a time. More turn all together.
const fewEdges = 13

func newSpliceState(s engine.Splice, progress float64, classic bool) spliceState {
	m := spliceState{Splice: s, progress: progress}
	if classic {
		m.twist, m.join, m.terminal = 0.08, 0.48, 0.68
		m.upper, m.end = 0.8, 0.96
		m.edgeTime = 0.3
		return m
	}
	m.twist, m.join, m.terminal = SpliceEntrance, 0.62, 0.78
	m.upper, m.end = 0.86, 0.97
	m.edgeTime, m.annotated = 1, true
	if k := s.Child().K; k <= fewEdges {
		m.edgeTime = 1 / float64(k)
	}
	return m
}

// during returns the eased progress, from 0 to 1, through an interval of the animation.
func (m spliceState) during(start, end float64) float64 { return canvas.Ease(m.progress, start, end) }

// twisted returns the progress through the twisting stage, which is below 0 before it and over 1 after it.
func (m spliceState) twisted() float64 { return (m.progress - m.twist) / (m.join - m.twist) }

// turned returns how far edge j has turned, from 0 to 1.
func (m spliceState) turned(j int) float64 {
	edges := float64(m.Child().K)
	if m.annotated {
		edges--
	}
	start := (1 - m.edgeTime) * float64(j) / edges
	return canvas.Ease(m.twisted(), start, start+m.edgeTime)
}

// angle returns the direction of core edge j after some fraction of its turn.
func (m spliceState) angle(j int, turned float64) float64 {
	return m.Angle(engine.Edge{Core: j}, turned)
}

// angleNow returns the direction of core edge j at this moment.
func (m spliceState) angleNow(j int) float64 { return m.angle(j, m.turned(j)) }

// turning returns the edge that is turning, or −1. Of many that turn together it is the
// first after the cut, which turns the most.
func (m spliceState) turning() int {
	switch {
	case !m.annotated || m.twisted() <= 0 || m.twisted() > 1:
		return -1
	case m.edgeTime == 1:
		return m.Left.K
	}
	return min(int(m.twisted()/m.edgeTime), m.Child().K-1)
}

// highlightedEdge returns the edge that is pointed at, or else the edge that is turning, or −1.
func (d *drawing) highlightedEdge(m spliceState) int {
	if d.Hover.Kind == Edge && d.Hover.Index < m.Child().K {
		return d.Hover.Index
	}
	return m.turning()
}

// degrees writes an edge's whole twist with its sign, to three figures.
func (m spliceState) degrees(j int) string {
	turn := (m.angle(j, 1) - m.angle(j, 0)) * 180 / math.Pi
	if math.Abs(turn) < 1e-11 {
		return "0°"
	}
	digits := strconv.FormatFloat(math.Abs(turn), 'f', max(0, 2-int(math.Floor(math.Log10(math.Abs(turn))))), 64)
	if strings.Contains(digits, ".") {
		digits = strings.TrimSuffix(strings.TrimRight(digits, "0"), ".")
	}
	if turn < 0 {
		return "−" + digits + "°"
	}
	return "+" + digits + "°"
}

// spliceCaptions returns a caption for each stage of a splice.
func (d *drawing) spliceCaptions() []string {
	if !d.Plain {
		return []string{
			"The two Farey parents. Their lower paths will make the child.",
			"Each edge turns a little, like the ribs of a fan. None changes length.",
			"The two paths join at the cut.",
			"The dashed decoration is added; it ends the lower path.",
			"The upper path runs through the same core and closes the tile.",
			"The parents' lower paths, fan-twisted and joined, are exactly the child's.",
		}
	}
	left, right := d.parents.Left, d.parents.Right
	return []string{
		"Every tile has two parents. Their coloured edges will make it.",
		"Each edge turns a little, like a rib of the fan beside it. None changes length.",
		"The two chains of edges join, end to end.",
		"One more edge, dashed, ends the chain.",
		"A copy of the chain closes the tile.",
		fmt.Sprintf("A splice: the %d coloured edges of %v are {l:%d from %v} and {r:%d from %v}, turned and joined.",
			d.f.K, d.f, left.K, left, right.K, right),
	}
}

// splice animates the parents' lower paths as they twist and join into the child.
func (d *drawing) splice(box canvas.Rect) {
	m := newSpliceState(d.parents, d.Scene.Progress, d.Scene.Classic)
	stage := 0
	for _, start := range []float64{m.twist, m.join, m.terminal, m.upper, 0.999} {
		if m.progress > start {
			stage++
		}
	}
	d.caption(&box, stage, d.spliceCaptions()...)
	if !d.Plain && !d.Scene.Bare {
		d.spliceFacts(box.CutBottom(24), m)
	}
	d.beginViewport(box)
	if m.annotated {
		d.annotatedSplice(box, m)
	} else {
		d.equation(box, m)
	}
}

// annotatedSplice sets the dial beside the tiles. The parents fill their box until they
// draw back to make space for the child; a long child gets a magnifier.
func (d *drawing) annotatedSplice(box canvas.Rect, m spliceState) {
	shapes := d.spliceShapes(m)
	bounds := boundsOf(shapes...)
	long := fit(box, bounds[2]).scale < magnifyBelow
	join := m.during(m.join, m.terminal)
	// In the window the parents begin where they will end, and step forward from there.
	back := join
	if d.Live || d.Large {
		back = max(join, 1-m.during(0, m.twist))
	}
	cut, size := box.CutLeft, box.W
	if box.H > box.W {
		cut, size = box.CutTop, box.H
	}
	var inset canvas.Rect
	if long {
		d.dial(cut(0.3*size), m)
		inset = box.CutRight(0.44*box.W).Inset(4, 8)
	} else {
		d.dial(cut((0.49-0.07*back)*size), m)
	}

	box.CutBottom(termHeight)
	narrowest := min(70, box.W/3-10)
	before, beforeSlots := d.lineUp(box.Inset(0, 8), bounds[:2], narrowest, 26)
	tfs, slots := d.lineUp(box.Inset(0, 8), bounds, narrowest, 8)
	scale := before[0].scale + back*(tfs[0].scale-before[0].scale)
	for i := range before {
		tfs[i] = transform{origin: before[i].origin.Lerp(tfs[i].origin, back), scale: scale}
		slots[i] = canvas.Bounds([]canvas.Point{
			beforeSlots[i].At(0, 0).Lerp(slots[i].At(0, 0), back),
			beforeSlots[i].At(1, 1).Lerp(slots[i].At(1, 1), back),
		})
	}
	tfs[2].scale = scale
	if join < 0.9 {
		slots = slots[:2]
	}
	joint := d.tiles(m, shapes, tfs, slots)
	if long {
		d.magnifier(inset, joint, func(tf transform) { d.aboutTheCut(tf, m) })
	}
}

// aboutTheCut draws the edges on both sides of the cut, with the cut at the origin.
func (d *drawing) aboutTheCut(tf transform, m spliceState) {
	cut := m.Left.K
	apart := engine.Point{X: 0.7 * (1 - m.during(m.join, m.terminal))}
	first := max(0, cut-magnifierReach)
	end := walkEdges(first, cut, m.angleNow)[cut-first]
	d.twistingEdges(tf.centered(end.Add(apart)), m, [2]int{first, cut}, 0)
	d.twistingEdges(tf.moved(apart), m, [2]int{cut, min(m.Child().K, cut+magnifierReach)}, 0)
	d.cutMark(tf.origin, m.during(m.terminal-0.06, m.terminal))
}

// spliceFacts writes the formula of the cut, and the twist of the highlighted edge.
func (d *drawing) spliceFacts(box canvas.Rect, m spliceState) {
	cut := fmt.Sprintf("{a:cut}  $k₁ = m⁻¹ mod k = %d⁻¹ mod %d = %d$", d.f.M, d.f.K, m.Left.K)
	cutBox := box.CutLeft(box.W*0.55).Inset(2, 0)
	d.text.fit(cutBox, 0, cut)
	d.hitSymbol(cutBox.CutLeft(d.text.Width(cut)), cutFormula)
	switch j := d.highlightedEdge(m); {
	case j >= 0:
		d.text.fit(box, 1, twistOf(m.Splice, j)+" = "+strings.TrimPrefix(m.degrees(j), "+"))
	case d.family.Beta != 0:
		d.text.fit(box, 1, "{m:terminal edge turns by "+stacked(m.Twist(d.f.K))+"}")
	case d.Live:
		d.text.sized(11.5).fit(box, 1, "{m:point at a rib or an edge for its twist}")
	}
}

// twistOf says by what fraction of a turn edge j twists.
func twistOf(s engine.Splice, j int) string {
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
	d.beginViewport(box)
	box.CutBottom(termHeight)
	tfs, slots := d.lineUp(box.Inset(0, 7), []canvas.Rect{{W: 1}, rhombus.bounds}, 90, 30)
	color := d.sideColor(d.f.M, 1)
	canvas.Line(d, tfs[0].point(engine.Point{}), tfs[0].point(engine.Point{X: 1}), canvas.Pen(color, lineWidth(tfs[0])))
	d.prototile(tfs[1], rhombus, color)
	for i, markup := range []string{"one edge, letter " + d.f.CarryWord(), "the rhombus of " + stacked(d.f)} {
		d.dot(tfs[i].origin, 2.4, d.theme.Ink)
		d.text.label(under(slots[i], termHeight).Center(), 0.5, markup)
	}
}

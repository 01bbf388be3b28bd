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

// spliceSeconds is how long the paper's splice plays.
const spliceSeconds = 4.5

// SpliceEntrance is the progress up to which a splice only brings its parents forward, and turns no edge.
const SpliceEntrance = 0.05

// spliceState is a splice at one moment of its animation.
type spliceState struct {
	engine.Splice
	progress    float64
	shapes      []shape // the left parent, the right parent and the child
	highlighted int     // the edge that is pointed at, or else the edge that is turning, or −1
	// The progress at which each stage begins, and at which the last ends.
	twist, join, terminal, upper, end float64
	// edgeTime is the fraction of the twisting stage that one edge takes to turn.
	edgeTime float64
	// annotated is set if edges are numbered, and the turning edge is highlighted. The paper's figure has neither.
	annotated bool
}

// fewEdges is the most edges that turn one at a time. More turn all together.
const fewEdges = 13

// spliceAt returns a splice at a progress, with the timing of the paper's figure if classic is set.
func (d *drawing) spliceAt(s engine.Splice, progress float64, classic bool) spliceState {
	sp := spliceState{Splice: s, progress: progress, annotated: !classic}
	sp.shapes = []shape{d.shape(s.Left), d.shape(s.Right), d.shape(s.Child())}
	if classic {
		sp.twist, sp.join, sp.terminal = 0.08, 0.48, 0.68
		sp.upper, sp.end = 0.8, 0.96
		sp.edgeTime = 0.3
	} else {
		sp.twist, sp.join, sp.terminal = SpliceEntrance, 0.62, 0.78
		sp.upper, sp.end = 0.86, 0.97
		sp.edgeTime = 1
		if k := s.Child().K; k <= fewEdges {
			sp.edgeTime = 1 / float64(k)
		}
	}
	sp.highlighted = sp.turning()
	if d.Hover.Kind == Edge && d.Hover.Index < s.Child().K {
		sp.highlighted = d.Hover.Index
	}
	return sp
}

// during returns the eased progress, from 0 to 1, through an interval of the animation.
func (sp spliceState) during(start, end float64) float64 { return canvas.Ease(sp.progress, start, end) }

// twisted returns the progress through the twisting stage, which is below 0 before it and over 1 after it.
func (sp spliceState) twisted() float64 { return (sp.progress - sp.twist) / (sp.join - sp.twist) }

// turned returns how far edge j has turned, from 0 to 1.
func (sp spliceState) turned(j int) float64 {
	edges := float64(sp.Child().K)
	if sp.annotated {
		edges--
	}
	start := (1 - sp.edgeTime) * float64(j) / edges
	return canvas.Ease(sp.twisted(), start, start+sp.edgeTime)
}

// angle returns the direction of core edge j after some fraction of its turn.
func (sp spliceState) angle(j int, turned float64) float64 {
	return sp.Angle(engine.Edge{Core: j}, turned)
}

// angleNow returns the direction of core edge j at this moment.
func (sp spliceState) angleNow(j int) float64 { return sp.angle(j, sp.turned(j)) }

// turning returns the edge that is turning, or −1. If all edges turn together, it returns the first edge after the
// cut, which turns the most.
func (sp spliceState) turning() int {
	switch {
	case !sp.annotated || sp.twisted() <= 0 || sp.twisted() > 1:
		return -1
	case sp.edgeTime == 1:
		return sp.Left.K
	}
	return min(int(sp.twisted()/sp.edgeTime), sp.Child().K-1)
}

// degrees writes an edge's whole twist with its sign, to three figures.
func (sp spliceState) degrees(j int) string {
	turn := (sp.angle(j, 1) - sp.angle(j, 0)) * 180 / math.Pi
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
	sp := d.spliceAt(d.parents, d.Scene.Progress, d.Scene.Classic)
	stage := 0
	for _, start := range []float64{sp.twist, sp.join, sp.terminal, sp.upper, 0.999} {
		if sp.progress > start {
			stage++
		}
	}
	d.caption(&box, stage, d.spliceCaptions()...)
	if !d.Plain && !d.Scene.Bare {
		d.spliceFacts(box.CutBottom(24), sp)
	}
	d.beginViewport(box)
	if sp.annotated {
		d.annotatedSplice(box, sp)
	} else {
		d.equation(box, sp)
	}
}

// annotatedSplice sets the dial beside the tiles. The parents fill their box until they
// draw back to make space for the child; a long child gets a magnifier.
func (d *drawing) annotatedSplice(box canvas.Rect, sp spliceState) {
	bounds := boundsOf(sp.shapes)
	long := fit(box, bounds[2]).scale < magnifyBelow
	join := sp.during(sp.join, sp.terminal)
	// back is 0 when the parents fill the box, and 1 when they have made space for the child. In the window it also
	// starts at 1, so that the parents begin where they will end.
	back := join
	if d.Live || d.Large {
		back = max(join, 1-sp.during(0, sp.twist))
	}
	cut, size := box.CutLeft, box.W
	if box.H > box.W {
		cut, size = box.CutTop, box.H
	}
	var inset canvas.Rect
	if long {
		d.dial(cut(0.3*size), sp)
		inset = box.CutRight(0.44*box.W).Inset(4, 8)
	} else {
		d.dial(cut((0.49-0.07*back)*size), sp)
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
	joint := d.tiles(sp, tfs, slots)
	if long {
		d.magnifier(inset, joint, func(tf transform) { d.aboutTheCut(tf, sp) })
	}
}

// aboutTheCut draws the edges on both sides of the cut, with the cut at the origin.
func (d *drawing) aboutTheCut(tf transform, sp spliceState) {
	cut := sp.Left.K
	apart := engine.Point{X: 0.7 * (1 - sp.during(sp.join, sp.terminal))}
	first := max(0, cut-magnifierReach)
	end := walkEdges(first, cut, sp.angleNow)[cut-first]
	d.twistingEdges(tf.centered(end.Add(apart)), sp, [2]int{first, cut}, 0)
	d.twistingEdges(tf.moved(apart), sp, [2]int{cut, min(sp.Child().K, cut+magnifierReach)}, 0)
	d.cutMark(tf.origin, sp.during(sp.terminal-0.06, sp.terminal))
}

// spliceFacts writes the formula of the cut, and the twist of the highlighted edge.
func (d *drawing) spliceFacts(box canvas.Rect, sp spliceState) {
	cut := fmt.Sprintf("{a:cut}  $k₁ = m⁻¹ mod k = %d⁻¹ mod %d = %d$", d.f.M, d.f.K, sp.Left.K)
	cutBox := box.CutLeft(box.W*0.55).Inset(2, 0)
	d.text.fit(cutBox, 0, cut)
	d.hitSymbol(cutBox.CutLeft(d.text.Width(cut)), cutFormula)
	switch j := sp.highlighted; {
	case j >= 0:
		d.text.fit(box, 1, twistOf(sp.Splice, j)+" = "+strings.TrimPrefix(sp.degrees(j), "+"))
	case d.family.Beta != 0:
		d.text.fit(box, 1, "{m:terminal edge turns by "+stacked(sp.Twist(d.f.K))+"}")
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

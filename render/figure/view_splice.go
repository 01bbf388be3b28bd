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
		name:     scene.Splice,
		title:    "Splice",
		hint:     "Two parents twist and join into their child",
		draw:     (*drawing).splice,
		ofFamily: true,
		seconds: func(s scene.Scene) float64 {
			if s.Classic {
				return spliceSeconds
			}
			return 6
		},
		stillForSeeds: true,
	})
}

const spliceSeconds = 4.5

// SpliceEntrance is the progress up to which a splice only brings its parents forward, and turns no edge.
const SpliceEntrance = 0.05

// splicing is a splice at one moment of its animation.
type splicing struct {
	engine.Splice
	progress float64
	// The progress at which each stage begins, and at which the last ends.
	twist, join, terminal, upper, end float64
	// wave is the share of the twisting stage that one edge takes to turn.
	wave float64
	// staged is set if edges are numbered, and the one that turns is singled out.
	staged bool
}

// fewEdges is the most edges that turn one at a time. More turn all together.
const fewEdges = 13

func newSplicing(s engine.Splice, progress float64, classic bool) splicing {
	m := splicing{Splice: s, progress: progress}
	if classic {
		m.twist, m.join, m.terminal = 0.08, 0.48, 0.68
		m.upper, m.end = 0.8, 0.96
		m.wave = 0.3
		return m
	}
	m.twist, m.join, m.terminal = SpliceEntrance, 0.62, 0.78
	m.upper, m.end = 0.86, 0.97
	m.wave, m.staged = 1, true
	if k := s.Child().K; k <= fewEdges {
		m.wave = 1 / float64(k)
	}
	return m
}

func (m splicing) during(start, end float64) float64 { return canvas.Ease(m.progress, start, end) }

func (m splicing) twisted() float64 { return (m.progress - m.twist) / (m.join - m.twist) }

// turned returns how far edge j has turned, from 0 to 1.
func (m splicing) turned(j int) float64 {
	edges := float64(m.Child().K)
	if m.staged {
		edges--
	}
	start := (1 - m.wave) * float64(j) / edges
	return canvas.Ease(m.twisted(), start, start+m.wave)
}

// angle returns the direction of core edge j at some share of its turn.
func (m splicing) angle(j int, turned float64) float64 { return m.Angle(engine.Edge{Core: j}, turned) }

// turning returns the edge to watch, or −1. Of many that turn together it is the
// first after the cut, which turns the most.
func (m splicing) turning() int {
	switch {
	case !m.staged || m.twisted() <= 0 || m.twisted() > 1:
		return -1
	case m.wave == 1:
		return m.Left.K
	}
	return min(int(m.twisted()/m.wave), m.Child().K-1)
}

// watched returns the edge that is pointed at, or else the one that turns.
func (d *drawing) watched(m splicing) int {
	if d.Hover.Kind == Edge && d.Hover.Index < m.Child().K {
		return d.Hover.Index
	}
	return m.turning()
}

// degrees writes an edge's whole twist with its sign, to three figures.
func (m splicing) degrees(j int) string {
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

// spliceCaptions has one for each stage.
var spliceCaptions = []string{
	"The two Farey parents. Their lower paths will make the child.",
	"Each edge turns a little, like the ribs of a fan. None changes length.",
	"The two paths join at the cut.",
	"The dashed decoration is added; it ends the lower path.",
	"The upper path runs through the same core and closes the tile.",
	"The parents' lower paths, fan-twisted and joined, are exactly the child's.",
}

// plainCaptions says the same to someone who has not read the paper.
func plainCaptions(m splicing) []string {
	return []string{
		"Every tile has two parents. Their coloured edges will make it.",
		"Each edge turns a little, like a rib of the fan beside it. None changes length.",
		"The two chains of edges join, end to end.",
		"One more edge, dashed, ends the chain.",
		"A copy of the chain closes the tile.",
		fmt.Sprintf("A splice: the %d coloured edges of %v are {l:%d from %v} and {r:%d from %v}, turned and joined.",
			m.Child().K, m.Child(), m.Left.K, m.Left, m.Right.K, m.Right),
	}
}

func (d *drawing) splice(box canvas.Rect) {
	left, right, ok := d.f.Parents()
	if !ok {
		d.seed(box)
		return
	}
	m := newSplicing(engine.Splice{Left: left, Right: right, Convention: d.family}, d.Scene.Progress, d.Scene.Classic)
	stage := 0
	for _, start := range []float64{m.twist, m.join, m.terminal, m.upper, 0.999} {
		if m.progress > start {
			stage++
		}
	}
	if d.Plain {
		d.caption(&box, stage, plainCaptions(m)...)
	} else {
		d.caption(&box, stage, spliceCaptions...)
	}
	if !d.Plain && !d.Scene.Bare {
		d.spliceFacts(box.CutBottom(24), m)
	}
	d.stage(box)
	if m.staged {
		d.stagedSplice(box, m)
	} else {
		d.equation(box, m)
	}
}

// stagedSplice sets the dial beside the tiles. The parents fill their room until they
// draw back to make room for the child; a long child gets a magnifier.
func (d *drawing) stagedSplice(box canvas.Rect, m splicing) {
	shapes := []shape{d.shape(m.Left), d.shape(m.Right), d.shape(m.Child())}
	bounds := []canvas.Rect{shapes[0].bounds, shapes[1].bounds, shapes[2].bounds}
	long := fit(box, bounds[2]).scale < longEdge
	join := m.during(m.join, m.terminal)
	// In the window the parents begin where they will end, and step forward from there.
	back := join
	if d.Live || d.Large {
		back = max(join, 1-m.during(0, m.twist))
	}
	cut := box.CutLeft
	size := box.W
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
	lenses, slots := d.lineUp(box.Inset(0, 8), bounds, narrowest, 8)
	scale := before[0].scale + back*(lenses[0].scale-before[0].scale)
	for i := range before {
		lenses[i] = lens{origin: before[i].origin.Lerp(lenses[i].origin, back), scale: scale}
		slots[i] = canvas.Bounds([]canvas.Point{
			beforeSlots[i].At(0, 0).Lerp(slots[i].At(0, 0), back),
			beforeSlots[i].At(1, 1).Lerp(slots[i].At(1, 1), back),
		})
	}
	lenses[2].scale = scale
	if join < 0.9 {
		slots = slots[:2]
	}
	joint := d.tiles(m, shapes, lenses, slots)
	if long {
		d.magnifier(inset, joint, func(l lens) { d.aboutTheCut(l, m) })
	}
}

// aboutTheCut draws the edges on both sides of the cut, with the cut at the origin.
func (d *drawing) aboutTheCut(l lens, m splicing) {
	const reach = 9
	cut := m.Left.K
	apart := engine.Point{X: 0.7 * (1 - m.during(m.join, m.terminal))}
	first := max(0, cut-reach)
	var angles []float64
	for j := first; j < cut; j++ {
		angles = append(angles, m.angle(j, m.turned(j)))
	}
	end := engine.Walk(angles)[len(angles)]
	d.block(l.moved(end.Add(apart).Scale(-1)), m, [2]int{first, cut}, 0)
	d.block(l.moved(apart), m, [2]int{cut, min(m.Child().K, cut+reach)}, 0)
	d.cutMark(l.origin, m.during(m.terminal-0.06, m.terminal))
}

func (d *drawing) spliceFacts(box canvas.Rect, m splicing) {
	cut := fmt.Sprintf("{a:cut}  $k₁ = m⁻¹ mod k = %d⁻¹ mod %d = %d$", d.f.M, d.f.K, m.Left.K)
	room := box.CutLeft(box.W*0.55).Inset(2, 0)
	d.text.fit(room, 0, cut)
	d.gloss(room.CutLeft(d.text.Width(cut)), cutFormula)
	switch j := d.watched(m); {
	case j >= 0:
		d.text.fit(box, 1, d.twistOf(m.Splice, j)+" = "+strings.TrimPrefix(m.degrees(j), "+"))
	case d.family.Beta != 0:
		d.text.fit(box, 1, "{m:terminal edge turns by "+stacked(m.Twist(d.f.K))+"}")
	case d.Live:
		d.text.sized(11.5).fit(box, 1, "{m:point at a rib or an edge for its twist}")
	}
}

func (d *drawing) twistOf(s engine.Splice, j int) string {
	side := "r"
	if j < s.Left.K {
		side = "l"
	}
	return fmt.Sprintf("{%s:edge %d} twists by %s turn", side, j, stacked(s.Twist(j)))
}

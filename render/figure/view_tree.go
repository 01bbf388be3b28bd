package figure

import (
	"fmt"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/travel"
	"krinkle/render/tree"
)

func init() {
	register(view{
		name:     scene.Tree,
		title:    "Tree",
		hint:     "The Stern–Brocot tree of prototiles",
		draw:     (*drawing).tree,
		lifeSize: true,
	})
}

// TreeMap returns the map that the tree view draws in a box, and how many points of
// the box make one of the map. A large box shows more nodes before it shows larger ones.
func (f Frame) TreeMap(box canvas.Rect) (tree.Map, float64) {
	factor := max(1, min(box.W/800, box.H/500, 1.6))
	if f.Large {
		factor = f.Magnification(box)
	}
	box = box.Scale(1 / factor)
	box.CutTop(f.crumbHeight())
	return tree.MapOf(f.Scene, box), factor
}

// atlas is the tree view under way.
type atlas struct {
	*drawing
	tree.Map
	area   canvas.Rect
	places []tree.Place
	// told holds the nodes that can be read, and the stubs that stand for others.
	told  map[engine.Fraction]tree.Place
	stubs []stub
	// focus is the node whose parents are marked: the one pointed at, or else the selection.
	focus engine.Fraction
}

func (d *drawing) tree(box canvas.Rect) {
	if d.Scene.Classic {
		d.magnified(box, d.Magnification(box), d.classicTree)
		return
	}
	m, factor := d.TreeMap(box)
	d.magnified(box, factor, func(box canvas.Rect) {
		bar := box.CutTop(d.crumbHeight())
		a := &atlas{drawing: d, Map: m, area: box, focus: d.f}
		a.draw()
		d.breadcrumb(bar)
	})
}

func (a *atlas) draw() {
	a.Begin(canvas.Group{Name: "map", Clip: a.area})
	defer a.End()
	whole := a.labels.room
	a.labels.room = a.area
	defer func() { a.labels.room = whole }()
	a.places = a.Places()
	a.told = map[engine.Fraction]tree.Place{}
	for i, p := range a.places {
		if p.Label.Y < a.area.Y {
			a.places[i].Opacity = 0 // half a fraction would be read as a whole one
		} else if a.Tells(p) {
			a.told[p.Fraction] = p
		}
	}
	a.placeStubs()
	// A parent of the selection keeps its colour, which its arms have in the tiling.
	pointsAtParent := travel.Side(a.Hover.Fraction, a.f) != 0
	if _, told := a.told[a.Hover.Fraction]; told && a.Hover.Kind == Node && !pointsAtParent {
		a.focus = a.Hover.Fraction
	}
	a.plates()
	a.links()
	for _, p := range a.places {
		a.node(p)
	}
	for _, s := range a.stubs {
		a.drawStub(s)
	}
	a.explainLimit()
	a.explainCameo()
}

func (a *atlas) visible(box canvas.Rect) bool { return overlap(a.area, box) }

func overlap(a, b canvas.Rect) bool {
	return a.X < b.X+b.W && b.X < a.X+a.W && a.Y < b.Y+b.H && b.Y < a.Y+a.H
}

// plates marks the selection, and the other fraction of a pair.
func (a *atlas) plates() {
	for _, p := range a.places {
		plate := p.Box().Inset(-4, -2)
		switch {
		case p.Opacity == 0:
		case p.Fraction == a.f:
			canvas.RoundRect(a, plate, 7, canvas.Style{Fill: a.tint(a.theme.Muted, 1), Stroke: a.theme.Ink, Width: 1})
		case p.Fraction == a.Scene.Pair:
			canvas.RoundRect(a, plate, 7, canvas.Style{Stroke: a.theme.Muted, Width: 1, Dash: 3})
		case p.Fraction == a.Hover.Fraction && a.Hover.Kind == Node:
			canvas.RoundRect(a, plate, 7, canvas.Style{Fill: a.theme.Panel})
		}
	}
}

// leastEdge is the shortest edge, in points, at which a tile is drawn whole.
const leastEdge = 1.7

// tooLong reports whether a node shows a cameo in place of its tile.
func tooLong(p tree.Place) bool {
	return !p.Tile.Empty() && !p.Fraction.IsSeed() && p.Tile.W < leastEdge*0.8*float64(p.Fraction.K)
}

func (a *atlas) node(p tree.Place) {
	if !a.visible(p.Box()) {
		return
	}
	if p.Opacity < 1 && p.Label.Y >= a.area.Y {
		a.dot(p.At, 1.5, canvas.Fade(a.theme.Muted, 0.5*(1-p.Opacity)))
	}
	if p.Opacity == 0 {
		return
	}
	a.Begin(nodeGroup(p.Fraction))
	defer a.End()
	look := a.nodeLook(p.Fraction, a.focus)
	text := a.text.sized(textSize * p.Label.H / 24)
	text.Theme.Ink = canvas.Fade(look.text, p.Opacity)
	text.name(p.Label.Center(), stacked(p.Fraction))
	a.hit(p.Box().Inset(-3, -2), Target{Kind: Node, Fraction: p.Fraction})
	if p.Tile.Empty() || a.family.N(p.Fraction) <= 0 {
		return
	}
	if f := p.Fraction; tooLong(p) {
		a.cameo(p.Tile, f, look, p.Opacity)
	} else {
		ic := a.icon(f)
		l := fit(p.Tile.Inset(1, 1), ic.bounds)
		l.origin.Y += (p.Tile.H - 2 - ic.bounds.H*l.scale) / 2 // down to its label
		a.drawIcon(l, ic, look.faded(p.Opacity))
	}
	a.nodeFacts(p)
}

// nodeFacts writes more beside a node that has been magnified.
func (a *atlas) nodeFacts(p tree.Place) {
	left, right, ok := p.Fraction.Parents()
	opacity := canvas.Ease(p.Label.H, 31, 33)
	if !ok || opacity == 0 {
		return
	}
	text := a.text.sized(11.5)
	text.Theme.Left = canvas.Fade(a.theme.Left, opacity)
	text.Theme.Right = canvas.Fade(a.theme.Right, opacity)
	text.Theme.Ink = canvas.Fade(a.theme.Muted, opacity)
	facts := factsOf(left, right, a.family)
	if a.Plain {
		facts = []string{fmt.Sprintf("from {l:%v} and {r:%v}", left, right), facts[2]}
	}
	for i, line := range facts {
		text.label(factsBox(p).Cell(i, 1, 3).At(0, 0.5), 0, line)
	}
}

func factsOf(left, right engine.Fraction, c engine.Convention) []string {
	return []string{
		fmt.Sprintf("{l:%v} ⊕ {r:%v}", left, right),
		fmt.Sprintf("{l:%s}·{r:%s}", elide(left.CarryWord(), 9), elide(right.CarryWord(), 9)),
		fmt.Sprintf("{l:↺ %d} + {r:↻ %d} arms", c.Count(left), c.Count(right)),
	}
}

// factsBox returns where a node's facts stand, or an empty box if it shows none.
func factsBox(p tree.Place) canvas.Rect {
	if p.Label.H <= 31 || p.Fraction.IsSeed() || p.Tile.Empty() {
		return canvas.Rect{}
	}
	return canvas.Rect{X: p.Tile.X + p.Tile.W + 8, Y: p.Tile.Center().Y - 26, W: 140, H: 52}
}

// explainLimit says what the dots are that never become nodes, where there is room.
func (a *atlas) explainLimit() {
	past := func(p tree.Place) bool { return p.Fraction.K > engine.MaxK && a.area.Contains(p.At) }
	if slices.ContainsFunc(a.places, past) {
		a.footnote(a.area.At(0, 1).Add(canvas.Point{Y: -11}), "{m:Nodes end at $k$ = 10,000.}")
	}
}

// explainCameo says what the rings stand for, in the window, if any shows.
func (a *atlas) explainCameo() {
	shows := func(p tree.Place) bool { return tooLong(p) && a.Tells(p) }
	if a.Live && slices.ContainsFunc(a.places, shows) {
		corner := a.area.At(1, 0).Add(canvas.Point{Y: 20})
		a.footnote(corner, "{m:Ring: each parent's share}", "{m:Inside: the edges at the cut}")
	}
}

// footnote writes small lines level with a point, and as near to it as nodes allow, or not at all.
func (a *atlas) footnote(near canvas.Point, lines ...string) {
	text, width := a.text.sized(11), 0.0
	for _, line := range lines {
		width = max(width, text.Width(line))
	}
	box, ok := a.freeBox(near, width+8, 3+15*float64(len(lines)))
	if !ok {
		return
	}
	canvas.Fill(a, box, a.background)
	for i, line := range lines {
		text.fit(box.Cell(i, 1, len(lines)), 0.5, line)
	}
}

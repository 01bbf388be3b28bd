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
		hint:     "Every fraction and its tile, in the Stern–Brocot tree",
		draw:     (*drawing).tree,
		unscaled: true,
	})
}

// TreeMap returns the map that the tree view draws in a box, and the factor by which
// the map is enlarged. A large box shows more nodes before it shows larger nodes.
func (f Frame) TreeMap(box canvas.Rect) (tree.Map, float64) {
	factor := max(1, min(box.W/800, box.H/500, 1.6))
	if f.Large {
		factor = f.Magnification(box)
	}
	box = box.Scale(1 / factor)
	box.CutTop(f.crumbHeight())
	return tree.MapOf(f.Scene, box), factor
}

// treeView is the state of the tree view while it is drawn.
type treeView struct {
	*drawing
	tree.Map
	area   canvas.Rect
	places []tree.Place
	// legible holds the nodes that can be read, and the stubs that stand for other nodes.
	legible map[engine.Fraction]tree.Place
	stubs   []stub
	// focus is the node whose parents are marked: the node pointed at, or else the selection.
	focus engine.Fraction
}

func (d *drawing) tree(box canvas.Rect) {
	if d.Scene.Classic {
		d.scaled(box, d.Magnification(box), d.classicTree)
		return
	}
	m, factor := d.TreeMap(box)
	d.scaled(box, factor, func(box canvas.Rect) {
		bar := box.CutTop(d.crumbHeight())
		v := &treeView{drawing: d, Map: m, area: box, focus: d.f}
		v.draw()
		d.breadcrumb(bar)
	})
}

func (v *treeView) draw() {
	v.Begin(canvas.Group{Name: "map", Clip: v.area})
	defer v.End()
	outer := v.labelBounds
	v.labelBounds = v.area
	defer func() { v.labelBounds = outer }()
	v.places = v.Places()
	v.legible = map[engine.Fraction]tree.Place{}
	for i, p := range v.places {
		if p.Label.Y < v.area.Y {
			v.places[i].Opacity = 0 // half a fraction would be read as a whole number
		} else if v.Tells(p) {
			v.legible[p.Fraction] = p
		}
	}
	v.placeStubs()
	// A parent of the selection keeps its colour, which its arms have in the tiling.
	pointsAtParent := travel.Side(v.Hover.Fraction, v.f) != 0
	if _, legible := v.legible[v.Hover.Fraction]; legible && v.Hover.Kind == Node && !pointsAtParent {
		v.focus = v.Hover.Fraction
	}
	v.highlights()
	v.links()
	for _, p := range v.places {
		v.node(p)
	}
	for _, s := range v.stubs {
		v.drawStub(s)
	}
	v.footnotes()
}

func (v *treeView) visible(box canvas.Rect) bool { return overlap(v.area, box) }

// highlights draws a box behind the selection, the other fraction of a pair, and the node pointed at.
func (v *treeView) highlights() {
	for _, p := range v.places {
		backing := p.Box().Inset(-4, -2)
		switch {
		case p.Opacity == 0:
		case p.Fraction == v.f:
			canvas.RoundRect(v, backing, 7, canvas.Style{Fill: v.tint(v.theme.Muted, 1), Stroke: v.theme.Ink, Width: 1})
		case p.Fraction == v.Scene.Pair:
			canvas.RoundRect(v, backing, 7, canvas.Style{Stroke: v.theme.Muted, Width: 1, Dash: 3})
		case p.Fraction == v.Hover.Fraction && v.Hover.Kind == Node:
			canvas.RoundRect(v, backing, 7, canvas.Style{Fill: v.theme.Panel})
		}
	}
}

// minEdge is the shortest edge, in points, at which a node's tile is drawn whole.
const minEdge = 1.7

// tooLong reports whether a node's tile is too long to make out, so that it shows a badge instead.
func tooLong(p tree.Place) bool {
	return !p.Tile.Empty() && !p.Fraction.IsSeed() && p.Tile.W < minEdge*0.8*float64(p.Fraction.K)
}

// node draws a node: a dot while it is crowded, and else its label and its tile.
func (v *treeView) node(p tree.Place) {
	if !v.visible(p.Box()) {
		return
	}
	if p.Opacity < 1 && p.Label.Y >= v.area.Y {
		v.dot(p.At, 1.5, canvas.Fade(v.theme.Muted, 0.5*(1-p.Opacity)))
	}
	if p.Opacity == 0 {
		return
	}
	v.Begin(nodeGroup(p.Fraction))
	defer v.End()
	look := v.nodeLook(p.Fraction, v.focus)
	text := v.text.sized(textSize * p.Label.H / 24)
	text.Theme.Ink = canvas.Fade(look.text, p.Opacity)
	text.fixedLabel(p.Label.Center(), stacked(p.Fraction))
	v.hit(p.Box().Inset(-3, -2), Target{Kind: Node, Fraction: p.Fraction})
	if p.Tile.Empty() || v.family.N(p.Fraction) <= 0 {
		return
	}
	if f := p.Fraction; tooLong(p) {
		v.badge(p.Tile, f, look, p.Opacity)
	} else {
		ic := v.icon(f)
		tf := fit(p.Tile.Inset(1, 1), ic.bounds)
		tf.origin.Y += (p.Tile.H - 2 - ic.bounds.H*tf.scale) / 2 // down to its label
		v.drawIcon(tf, ic, look, p.Opacity)
	}
	v.nodeFacts(p)
}

// nodeFacts writes more beside a node that has been magnified.
func (v *treeView) nodeFacts(p tree.Place) {
	left, right, ok := p.Fraction.Parents()
	opacity := canvas.Ease(p.Label.H, 31, 33)
	if !ok || opacity == 0 {
		return
	}
	text := v.text.sized(11.5)
	text.Theme.Left = canvas.Fade(v.theme.Left, opacity)
	text.Theme.Right = canvas.Fade(v.theme.Right, opacity)
	text.Theme.Ink = canvas.Fade(v.theme.Muted, opacity)
	arms := fmt.Sprintf("{l:↺ %d} + {r:↻ %d} arms", v.family.Count(left), v.family.Count(right))
	facts := []string{fmt.Sprintf("from {l:%v} and {r:%v}", left, right), arms}
	if !v.Plain {
		words := fmt.Sprintf("{l:%s}·{r:%s}", elide(left.CarryWord(), 9), elide(right.CarryWord(), 9))
		facts = []string{fmt.Sprintf("{l:%v} ⊕ {r:%v}", left, right), words, arms}
	}
	for i, line := range facts {
		text.label(factsBox(p).Cell(i, 1, 3).At(0, 0.5), 0, line)
	}
}

// factsBox returns where a node's facts stand, or an empty box if it shows none.
func factsBox(p tree.Place) canvas.Rect {
	if p.Label.H <= 31 || p.Fraction.IsSeed() || p.Tile.Empty() {
		return canvas.Rect{}
	}
	return canvas.Rect{X: p.Tile.X + p.Tile.W + 8, Y: p.Tile.Center().Y - 26, W: 140, H: 52}
}

// footnotes explains the dots past the limit on k, if any are in view. In the window it explains any badges too.
func (v *treeView) footnotes() {
	past := func(p tree.Place) bool { return p.Fraction.K > engine.MaxK && v.area.Contains(p.At) }
	if slices.ContainsFunc(v.places, past) {
		v.footnote(v.area.At(0, 1).Add(canvas.Point{Y: -11}), "{m:Nodes end at $k$ = 10,000.}")
	}
	hasBadge := func(p tree.Place) bool { return tooLong(p) && v.Tells(p) }
	if v.Live && slices.ContainsFunc(v.places, hasBadge) {
		corner := v.area.At(1, 0).Add(canvas.Point{Y: 20})
		v.footnote(corner, "{m:Ring: each parent's share}", "{m:Inside: the edges at the cut}")
	}
}

// footnote writes small lines level with a point, and as near to it as nodes allow, or not at all.
func (v *treeView) footnote(near canvas.Point, lines ...string) {
	text, width := v.text.sized(11), 0.0
	for _, line := range lines {
		width = max(width, text.Width(line))
	}
	box, ok := v.freeBox(near, width+8, 3+15*float64(len(lines)))
	if !ok {
		return
	}
	canvas.Fill(v, box, v.background)
	for i, line := range lines {
		text.fit(box.Cell(i, 1, len(lines)), 0.5, line)
	}
}

package figure

import (
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
	"krinkle/render/tree"
)

func init() {
	register(view{
		name:  scene.Tree,
		title: "Tree",
		hint:  "The Stern–Brocot tree of prototiles",
		draw:  (*drawing).tree,
		flush: true,
	})
}

// icon is a prototile thinned to the vertices that show at a node's size.
type icon struct {
	bounds canvas.Rect
	rings  [][]engine.Point
	// decoration marks the edge that leaves each vertex of each ring.
	decoration [][]bool
}

type iconKey struct {
	f            engine.Fraction
	n            float64
	variant      engine.Variant
	lower, upper string
}

const (
	maxIcons     = 512
	iconVertices = 150
)

func (d *drawing) icon(f engine.Fraction) icon {
	key := iconKey{
		f:       f,
		n:       d.n(f),
		variant: d.Scene.Variant,
		lower:   d.Scene.Lower,
		upper:   d.Scene.Upper,
	}
	if ic, ok := d.icons[key]; ok {
		return ic
	}
	if d.icons == nil || len(d.icons) >= maxIcons {
		d.icons = map[iconKey]icon{}
	}
	s := d.shape(f)
	ic := icon{bounds: s.bounds}
	for i, part := range s.parts {
		back := part.Template.Upper.Edges(f)
		slices.Reverse(back)
		edges := slices.Concat(part.Template.Lower.Edges(f), []engine.Edge{{}}, back, []engine.Edge{{}})
		var ring []engine.Point
		var decoration []bool
		for v, p := range outline(part) {
			if v%(1+len(edges)/iconVertices) == 0 || v == len(edges)-1 || edges[v].Core < 1 || edges[v-1].Core < 1 {
				ring = append(ring, p.Add(s.shifts[i]))
				decoration = append(decoration, edges[v].Core < 0)
			}
		}
		ic.rings = append(ic.rings, ring)
		ic.decoration = append(ic.decoration, decoration)
	}
	d.icons[key] = ic
	return ic
}

func (d *drawing) tree(box canvas.Rect) {
	layout := tree.Of(d.Scene).Lay(box)
	// The hovered node shows its parents; otherwise the selection does.
	focus := d.f
	if d.Hover.Kind == Node {
		focus = d.Hover.Fraction
	}
	nodes := slices.DeleteFunc(layout.Nodes, func(n tree.Node) bool { return n.Opacity == 0 && n.Fraction != d.f })
	for i, n := range nodes {
		switch n.Fraction {
		case d.f:
			nodes[i].Opacity = 1
			canvas.RoundRect(d, d.arrange(layout, n).plate(), 8,
				canvas.Style{Fill: d.tint(d.theme.Muted, 1), Stroke: d.theme.Rule, Width: 1})
		case d.Scene.Pair:
			canvas.RoundRect(d, d.arrange(layout, n).plate(), 8, canvas.Style{Stroke: d.theme.Muted, Width: 1, Dash: 3})
		}
	}
	for _, n := range nodes {
		if n.Fraction.IsSeed() {
			continue
		}
		opacity, width := 0.45*n.Opacity, 0.9
		if n.Fraction == focus {
			opacity, width = 1, 1.7
		} else if n.Fraction.K > engine.MaxK {
			opacity /= 3
		}
		canvas.Line(d, n.At, n.Left, canvas.Pen(canvas.Fade(d.theme.Left, opacity), width))
		canvas.Line(d, n.At, n.Right, canvas.Pen(canvas.Fade(d.theme.Right, opacity*1.2), width))
	}
	atLimit := false
	for _, n := range nodes {
		switch room := layout.Box(n); {
		case !box.Inset(-room.W, -room.H).Contains(n.At):
		case n.Fraction.K > engine.MaxK:
			d.dot(n.At, 2, canvas.Fade(d.theme.Rule, n.Opacity))
			atLimit = true
		default:
			d.node(layout, n, focus)
			d.hit(room.Inset(-2, -1), Target{Kind: Node, Fraction: n.Fraction})
		}
	}
	if !atLimit {
		return
	}
	// The dots are explained at the first place along the bottom that is free of nodes.
	const note = "{m:Dots are past the limit, $k$ = 10,000.}"
	text := d.text.Sized(11)
	for place := (canvas.Rect{X: box.X + 10, Y: box.Y + box.H - 22, W: text.Width(note),
		H: 18}); place.X+place.W < box.X+box.W-40; place.X += 20 {
		if !slices.ContainsFunc(d.hits, func(h Hit) bool { return h.Box.Pixels(1).Overlaps(place.Pixels(1)) }) {
			canvas.Fill(d, place, d.background)
			text.Fit(d, place, 0, note)
			return
		}
	}
}

// arrangement is a node's tile and label in their places.
type arrangement struct {
	icon        icon
	lens        lens
	tile, label canvas.Rect
}

// arrange moves a label up to a tile that does not fill its room.
func (d *drawing) arrange(layout tree.Layout, n tree.Node) arrangement {
	_, room, label := layout.Rooms(n)
	ic := d.icon(n.Fraction)
	l := fit(room.Inset(1, 1), ic.bounds)
	tile := canvas.Around(n.At, ic.bounds.W*l.scale+2, ic.bounds.H*l.scale+2)
	if label.X > n.At.X {
		label.X = tile.X + tile.W
	} else {
		label.Y = tile.Y + tile.H + 1
	}
	return arrangement{icon: ic, lens: l, tile: tile, label: label}
}

func (a arrangement) plate() canvas.Rect {
	return canvas.Bounds(a.tile.Corners(), a.label.Corners()).Inset(-5, -2)
}

func (d *drawing) node(layout tree.Layout, n tree.Node, focus engine.Fraction) {
	left, right, _ := focus.Parents()
	ink := d.theme.Muted
	fill := canvas.Mix(d.theme.Paper, d.theme.Ink, 0.06)
	width := 0.9
	text := d.text
	switch n.Fraction {
	case left:
		ink = d.theme.Left
		fill = d.tint(d.theme.Left, 1)
		width = 1.2
		text.Theme.Ink = d.theme.Left
	case right:
		ink = d.theme.Right
		fill = d.tint(d.theme.Right, 1)
		width = 1.2
		text.Theme.Ink = d.theme.Right
	case d.f, focus:
		ink, width = d.theme.Ink, 1.2
	}
	a := d.arrange(layout, n)
	ic, l, label := a.icon, a.lens, a.label
	if n.Fraction == d.f {
		fill, width = canvas.Mix(d.theme.Paper, d.theme.Ink, 0.3), 1.3
	} else {
		canvas.RoundRect(d, label.Inset(0.5, 1.5), 4, canvas.Style{Fill: canvas.Fade(d.background, 0.8*n.Opacity)})
	}
	text.Theme.Ink = canvas.Fade(text.Theme.Ink, n.Opacity)
	text.Label(d, label.Center(), 0.5, stacked(n.Fraction))
	if d.family.N(n.Fraction) <= 0 {
		return
	}
	_, custom := d.Scene.Template()
	dashed := custom || len(ic.rings) > 1
	for i, ring := range ic.rings {
		d.Path(l.all(ring), canvas.Style{Fill: canvas.Fade(fill, n.Opacity)})
		d.polyline(l, ring, whole, func(edge int) canvas.Style {
			pen := canvas.Pen(canvas.Fade(ink, n.Opacity), width)
			if dashed && ic.decoration[i][edge] {
				pen.Dash = 1.8
			}
			return pen
		})
	}
}

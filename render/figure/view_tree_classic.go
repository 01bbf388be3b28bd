package figure

import (
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/tree"
)

// classicTree draws the paper's figure, with each node over its value.
func (d *drawing) classicTree(box canvas.Rect) {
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
			d.Begin(nodeGroup(n.Fraction))
			d.node(layout, n, focus)
			d.End()
			d.hit(room.Inset(-2, -1), Target{Kind: Node, Fraction: n.Fraction})
		}
	}
	if !atLimit {
		return
	}
	// The dots are explained at the first place along the bottom that is free of nodes.
	const note = "{m:Dots are past the limit, $k$ = 10,000.}"
	text := d.text.sized(11)
	for place := (canvas.Rect{X: box.X + 10, Y: box.Y + box.H - 22, W: text.Width(note),
		H: 18}); place.X+place.W < box.X+box.W-40; place.X += 20 {
		if !slices.ContainsFunc(d.hits, func(h Hit) bool { return h.Box.Pixels(1).Overlaps(place.Pixels(1)) }) {
			canvas.Fill(d, place, d.background)
			text.fit(place, 0, note)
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
	look := d.nodeLook(n.Fraction, focus)
	text := d.text
	text.Theme.Ink = look.text
	a := d.arrange(layout, n)
	ic, l, label := a.icon, a.lens, a.label
	if n.Fraction != d.f {
		canvas.RoundRect(d, label.Inset(0.5, 1.5), 4, canvas.Style{Fill: canvas.Fade(d.background, 0.8*n.Opacity)})
	}
	text.Theme.Ink = canvas.Fade(text.Theme.Ink, n.Opacity)
	text.name(label.Center(), stacked(n.Fraction))
	if d.family.N(n.Fraction) <= 0 {
		return
	}
	d.drawIcon(l, ic, look.faded(n.Opacity))
}

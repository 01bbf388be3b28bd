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
		var style canvas.Style
		switch n.Fraction {
		case d.f:
			nodes[i].Opacity = 1
			style = canvas.Style{Fill: d.tint(d.theme.Muted, 1), Stroke: d.theme.Rule, Width: 1}
		case d.Scene.Pair:
			style = canvas.Style{Stroke: d.theme.Muted, Width: 1, Dash: 3}
		default:
			continue
		}
		_, tile, label := d.classicBoxes(layout, n)
		canvas.RoundRect(d, canvas.Bounds(tile.Corners(), label.Corners()).Inset(-5, -2), 8, style)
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
		switch bounds := layout.Box(n); {
		case !box.Inset(-bounds.W, -bounds.H).Contains(n.At):
		case n.Fraction.K > engine.MaxK:
			d.dot(n.At, 2, canvas.Fade(d.theme.Rule, n.Opacity))
			atLimit = true
		default:
			d.classicNode(layout, n, focus)
			d.hit(bounds.Inset(-2, -1), Target{Kind: Node, Fraction: n.Fraction})
		}
	}
	if !atLimit {
		return
	}
	// The dots are explained at the first place along the bottom that is free of nodes.
	const note = "{m:Dots are past the limit, $k$ = 10,000.}"
	text := d.text.sized(11)
	place := canvas.Rect{X: box.X + 10, Y: box.Y + box.H - 22, W: text.Width(note), H: 18}
	for ; place.X+place.W < box.X+box.W-40; place.X += 20 {
		if !slices.ContainsFunc(d.hits, func(h Hit) bool { return h.Box.Pixels(1).Overlaps(place.Pixels(1)) }) {
			canvas.Fill(d, place, d.background)
			text.fit(place, 0, note)
			return
		}
	}
}

// classicBoxes fits a node's tile into its space, and moves the label up to a tile that does not fill that space.
func (d *drawing) classicBoxes(layout tree.Layout, n tree.Node) (tf transform, tile, label canvas.Rect) {
	_, tile, label = layout.Rooms(n)
	bounds := d.icon(n.Fraction).bounds
	tf = fit(tile.Inset(1, 1), bounds)
	tile = canvas.Around(n.At, bounds.W*tf.scale+2, bounds.H*tf.scale+2)
	if label.X > n.At.X {
		label.X = tile.X + tile.W
	} else {
		label.Y = tile.Y + tile.H + 1
	}
	return tf, tile, label
}

func (d *drawing) classicNode(layout tree.Layout, n tree.Node, focus engine.Fraction) {
	d.Begin(nodeGroup(n.Fraction))
	defer d.End()
	tf, _, label := d.classicBoxes(layout, n)
	if n.Fraction != d.f {
		canvas.RoundRect(d, label.Inset(0.5, 1.5), 4, canvas.Style{Fill: canvas.Fade(d.background, 0.8*n.Opacity)})
	}
	look, text := d.nodeLook(n.Fraction, focus), d.text
	text.Theme.Ink = canvas.Fade(look.text, n.Opacity)
	text.fixedLabel(label.Center(), stacked(n.Fraction))
	if d.family.N(n.Fraction) > 0 {
		d.drawIcon(tf, d.icon(n.Fraction), look, n.Opacity)
	}
}

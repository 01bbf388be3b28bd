package figure

import (
	"fmt"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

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
	middle       engine.Middle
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
		middle:  d.Scene.Middle,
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

// drawIcon draws an icon, with its decorations dashed if they tell it from the original tile.
func (d *drawing) drawIcon(l lens, ic icon, style canvas.Style) {
	_, custom := d.Scene.Template()
	dashed := custom || len(ic.rings) > 1
	for i, ring := range ic.rings {
		d.Path(l.all(ring), canvas.Style{Fill: style.Fill})
		d.polyline(l, ring, whole, func(edge int) canvas.Style {
			pen := canvas.Pen(style.Stroke, style.Width)
			if dashed && ic.decoration[i][edge] {
				pen.Dash = 1.8
			}
			return pen
		})
	}
}

// nodeLook is the colours of a node's tile, and of its label.
type nodeLook struct {
	canvas.Style
	text canvas.Color
}

func (l nodeLook) faded(opacity float64) canvas.Style {
	return canvas.Style{Fill: canvas.Fade(l.Fill, opacity), Stroke: canvas.Fade(l.Stroke, opacity), Width: l.Width}
}

// nodeLook marks the selection, the node in focus, and that node's parents.
func (d *drawing) nodeLook(f, focus engine.Fraction) nodeLook {
	t := d.theme
	look := nodeLook{Style: canvas.Style{Fill: canvas.Mix(t.Paper, t.Ink, 0.06), Stroke: t.Muted, Width: 0.9},
		text: t.Ink}
	switch left, right, _ := focus.Parents(); f {
	case left:
		look = nodeLook{Style: canvas.Style{Fill: d.tint(t.Left, 1), Stroke: t.Left, Width: 1.2}, text: t.Left}
	case right:
		look = nodeLook{Style: canvas.Style{Fill: d.tint(t.Right, 1), Stroke: t.Right, Width: 1.2}, text: t.Right}
	case d.f, focus:
		look.Stroke, look.Width = t.Ink, 1.2
	}
	if f == d.f {
		look.Fill, look.Width = canvas.Mix(t.Paper, t.Ink, 0.3), 1.3
	}
	return look
}

func nodeGroup(f engine.Fraction) canvas.Group {
	return canvas.Group{Name: fmt.Sprintf("node-%d-%d", f.M, f.K)}
}

// cameo stands in for a tile too long to make out. It shows the few edges about the
// cut, magnified, in a ring that is divided as the core is between the parents.
func (d *drawing) cameo(box canvas.Rect, f engine.Fraction, look nodeLook, opacity float64) {
	middle, radius := box.Center(), box.W/2-1.5
	canvas.Circle(d, middle, radius, canvas.Style{Fill: canvas.Fade(canvas.Mix(d.theme.Paper, look.Fill, 0.5), opacity)})
	cut, n := f.Cut(), d.n(f)
	// The blue arc lies to the left, and the orange to the right.
	share := math.Pi * max(0.03, min(0.97, float64(cut)/float64(f.K)))
	ring := max(1.6, radius/12)
	if look.Stroke == d.theme.Muted {
		opacity *= 0.6 // so that the selection and its parents stand out
	}
	d.Path(canvas.Arc(middle, radius, math.Pi-share, math.Pi+share), canvas.Pen(canvas.Fade(d.theme.Left, opacity), ring))
	d.Path(canvas.Arc(middle, radius, share-math.Pi, math.Pi-share),
		canvas.Pen(canvas.Fade(d.theme.Right, opacity), ring))

	reach := max(3, int(radius/4.5))
	first, last := max(0, cut-reach), min(f.K, cut+reach)
	var angles []float64
	for j := first; j < last; j++ {
		angles = append(angles, f.Index(j).Angle(n))
	}
	path := engine.Walk(angles)
	bounds := canvas.Bounds(path)
	scale := 1.6 * radius / math.Hypot(bounds.W, bounds.H)
	l := lens{origin: middle, scale: scale}.moved(bounds.Center().Scale(-1))
	d.polyline(l, path, whole, func(i int) canvas.Style {
		return canvas.Pen(canvas.Fade(d.sideColor(first+i, cut), opacity), max(1.2, radius/14))
	})
}

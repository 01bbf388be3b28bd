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
	rings  [][]engine.Point // the outline of each part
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
	maxIcons     = 512 // icons kept before the cache is emptied
	iconVertices = 150 // about how many vertices of an outline are kept
)

// icon returns the icon of a fraction, from the cache if it is there.
func (d *drawing) icon(f engine.Fraction) icon {
	key := iconKey{f, d.n(f), d.Scene.Variant, d.Scene.Middle, d.Scene.Lower, d.Scene.Upper}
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
func (d *drawing) drawIcon(tf transform, ic icon, look nodeLook, opacity float64) {
	_, custom := d.Scene.Template()
	dashed := custom || len(ic.rings) > 1
	for i, ring := range ic.rings {
		d.Path(tf.path(ring), canvas.Style{Fill: canvas.Fade(look.Fill, opacity)})
		d.polyline(tf, ring, allEdges, func(edge int) canvas.Style {
			pen := canvas.Pen(canvas.Fade(look.Stroke, opacity), look.Width)
			if dashed && ic.decoration[i][edge] {
				pen.Dash = 1.8
			}
			return pen
		})
	}
}

// nodeLook holds the style of a node's tile, and the colour of its label.
type nodeLook struct {
	canvas.Style
	text canvas.Color
}

// nodeLook returns the look of a node. The selection, the node in focus and that node's parents stand out.
func (d *drawing) nodeLook(f, focus engine.Fraction) nodeLook {
	t := d.theme
	look := nodeLook{canvas.Style{Fill: canvas.Mix(t.Paper, t.Ink, 0.06), Stroke: t.Muted, Width: 0.9}, t.Ink}
	switch left, right, _ := focus.Parents(); f {
	case left:
		look = nodeLook{canvas.Style{Fill: d.tint(t.Left, 1), Stroke: t.Left, Width: 1.2}, t.Left}
	case right:
		look = nodeLook{canvas.Style{Fill: d.tint(t.Right, 1), Stroke: t.Right, Width: 1.2}, t.Right}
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

// badge stands in for a tile too long to make out. It shows the few edges about the
// cut, magnified, in a ring that is divided as the core is between the parents.
func (d *drawing) badge(box canvas.Rect, f engine.Fraction, look nodeLook, opacity float64) {
	middle, radius := box.Center(), box.W/2-1.5
	canvas.Circle(d, middle, radius, canvas.Style{Fill: canvas.Fade(canvas.Mix(d.theme.Paper, look.Fill, 0.5), opacity)})
	cut, n := f.Cut(), d.n(f)
	// The blue arc lies to the left, and the orange to the right.
	half := math.Pi * max(0.03, min(0.97, float64(cut)/float64(f.K))) // half the angle of the blue arc
	if look.Stroke == d.theme.Muted {
		opacity *= 0.6 // so that the selection and its parents stand out
	}
	ring := func(c canvas.Color) canvas.Style { return canvas.Pen(canvas.Fade(c, opacity), max(1.6, radius/12)) }
	d.Path(canvas.Arc(middle, radius, math.Pi-half, math.Pi+half), ring(d.theme.Left))
	d.Path(canvas.Arc(middle, radius, half-math.Pi, math.Pi-half), ring(d.theme.Right))

	reach := max(3, int(radius/4.5))
	first, last := max(0, cut-reach), min(f.K, cut+reach)
	path := walkEdges(first, last, func(j int) float64 { return f.Index(j).Angle(n) })
	bounds := canvas.Bounds(path)
	scale := 1.6 * radius / math.Hypot(bounds.W, bounds.H)
	tf := transform{origin: middle, scale: scale}.centered(bounds.Center())
	d.polyline(tf, path, allEdges, func(i int) canvas.Style {
		return canvas.Pen(canvas.Fade(d.sideColor(first+i, cut), opacity), max(1.2, radius/14))
	})
}

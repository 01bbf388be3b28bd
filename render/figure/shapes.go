package figure

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// transform maps the plane, in edge lengths with y up, to the canvas. It only scales and translates.
type transform struct {
	origin canvas.Point
	scale  float64 // the length of an edge, in points
}

func (tf transform) point(p engine.Point) canvas.Point {
	return canvas.Point{X: tf.origin.X + p.X*tf.scale, Y: tf.origin.Y - p.Y*tf.scale}
}

func (tf transform) path(path []engine.Point) []canvas.Point {
	points := make([]canvas.Point, len(path))
	for i, p := range path {
		points[i] = tf.point(p)
	}
	return points
}

// moved returns the transform that has its origin at a point of the plane.
func (tf transform) moved(by engine.Point) transform { return transform{tf.point(by), tf.scale} }

// centered returns the transform that puts a point of the plane where the origin was.
func (tf transform) centered(p engine.Point) transform { return tf.moved(p.Scale(-1)) }

// longestEdge returns the greatest length of an edge, in points. It keeps a tile of few edges from filling a box.
func longestEdge(box canvas.Rect) float64 { return max(64, 0.4*min(box.W, box.H)) }

// fit returns the transform that centres bounds in a box, as large as fits.
func fit(box, bounds canvas.Rect) transform {
	scale := max(1e-9, min(box.W/max(bounds.W, 1e-9), box.H/max(bounds.H, 1e-9), longestEdge(box)))
	return transform{box.Center(), scale}.centered(bounds.Center())
}

// lineUp sets shapes side by side on one baseline in a box, at one scale and under the camera. It returns a transform
// and a slot for each: a box at least narrowest wide, and as tall as the tallest shape. Spare width is spread evenly.
func (d *drawing) lineUp(box canvas.Rect, shapes []canvas.Rect, narrowest, gap float64) ([]transform, []canvas.Rect) {
	// However tight the box, the shapes keep some space to grow in.
	each := box.W / float64(len(shapes))
	gap = min(gap, each/5)
	narrowest = min(narrowest, 0.8*each-gap)
	scale, tallest := longestEdge(box), 1e-9
	for _, b := range shapes {
		tallest = max(tallest, b.H)
	}
	used := func() (total float64) {
		for _, b := range shapes {
			total += max(narrowest, b.W*scale) + gap
		}
		return total
	}
	for scale = max(1e-9, min(scale, box.H/tallest)); used() > box.W && scale > 1e-6; {
		scale *= 0.97
	}
	spare := (box.W - used()) / float64(len(shapes))
	floor := box.Y + (box.H+tallest*scale)/2
	tfs, slots := make([]transform, len(shapes)), make([]canvas.Rect, len(shapes))
	for i, b := range shapes {
		slot := box.CutLeft(max(narrowest, b.W*scale) + gap + spare)
		slot.Y, slot.H = floor-tallest*scale, tallest*scale
		origin := canvas.Point{X: slot.Center().X - b.Center().X*scale, Y: floor + b.Y*scale}
		tfs[i], slots[i] = d.camera.apply(transform{origin, scale}), d.camera.rect(slot)
	}
	return tfs, slots
}

// under returns the box for a label of some height below a slot.
func under(slot canvas.Rect, height float64) canvas.Rect {
	return canvas.Rect{X: slot.X, Y: slot.Y + slot.H + 7, W: slot.W, H: height}
}

// shape is a prototile with its parts set side by side.
type shape struct {
	f      engine.Fraction
	parts  []engine.Part
	shifts []engine.Point // how far each part is moved
	bounds canvas.Rect
}

func newShape(f engine.Fraction, parts []engine.Part) shape {
	s := shape{f: f, parts: parts}
	var corners []engine.Point
	for i, part := range parts {
		b, shift := canvas.Bounds(part.Lower, part.Upper), engine.Point{}
		if i > 0 {
			shift.X = s.shifts[i-1].X + clearance(parts[i-1], part)
		}
		s.shifts = append(s.shifts, shift)
		corners = append(corners, b.At(0, 0).Add(shift), b.At(1, 1).Add(shift))
	}
	s.bounds = canvas.Bounds(corners)
	return s
}

func boundsOf(shapes []shape) (bounds []canvas.Rect) {
	for _, s := range shapes {
		bounds = append(bounds, s.bounds)
	}
	return bounds
}

// clearance returns how far right the second part must move to stand clear of
// the first, judged in horizontal bands.
func clearance(first, second engine.Part) float64 {
	const bands = 48
	all := canvas.Bounds(first.Lower, first.Upper, second.Lower, second.Upper)
	height, shift := max(all.H/bands, 0.6), 0.0
	rightmost := slices.Repeat([]float64{math.Inf(-1)}, bands+3)
	for _, p := range slices.Concat(first.Lower, first.Upper) {
		for i := range 3 {
			band := int((p.Y-all.Y)/height) + i
			rightmost[band] = max(rightmost[band], p.X)
		}
	}
	for _, p := range slices.Concat(second.Lower, second.Upper) {
		shift = max(shift, rightmost[int((p.Y-all.Y)/height)+1]-p.X)
	}
	return shift + 0.2 + all.H/25
}

// n returns the direction count of any fraction, as it is drawn.
func (d *drawing) n(f engine.Fraction) float64 {
	if n := d.family.N(f); n > 0 {
		return n
	}
	return float64(3 * f.K) // the convention fails here; callers say so where it matters
}

// shape returns the prototile of f, in the scene's variant or template.
func (d *drawing) shape(f engine.Fraction) shape { return newShape(f, d.Scene.Parts(f, d.n(f))) }

// outline returns a part's lower path, followed by its upper path in reverse.
func outline(part engine.Part) []engine.Point {
	ring := slices.Concat(part.Lower, part.Upper)
	slices.Reverse(ring[len(part.Lower):])
	return ring
}

// tint returns a pale fill of a colour.
func (d *drawing) tint(c canvas.Color, opacity float64) canvas.Color {
	return canvas.Fade(canvas.Mix(d.theme.Paper, c, 0.13), opacity)
}

// lineWidth returns the width of a tile's lines, which are thinner where edges are short.
func lineWidth(tf transform) float64 { return max(1, min(2.4, 0.8+tf.scale/14)) }

// edgeStyle returns the pen of a core edge, or the dashed grey of a decoration.
func (d *drawing) edgeStyle(tf transform, e engine.Edge, core canvas.Color, width float64) canvas.Style {
	if e.Core >= 0 {
		return canvas.Pen(core, width)
	}
	width = min(width, 1.7)
	grey := canvas.Fade(d.theme.Muted, float64(core.A)/255)
	return canvas.Style{Stroke: grey, Width: width, Dash: max(1.7*width, tf.scale/9)}
}

// polyline draws the first length edges of a path, and joins neighbouring edges
// of one style into one line.
func (d *drawing) polyline(tf transform, path []engine.Point, length float64, style func(edge int) canvas.Style) {
	var run []canvas.Point
	var current canvas.Style
	flush := func() {
		if len(run) > 1 && current.Stroked() {
			d.Path(run, current)
		}
	}
	for i := 0; i < len(path)-1 && float64(i) < length; i++ {
		if s := style(i); s != current || i == 0 {
			flush()
			run, current = append(run[:0], tf.point(path[i])), s
		}
		run = append(run, tf.point(path[i].Lerp(path[i+1], min(1, length-float64(i)))))
		if current.Dash > 0 && current.Stroked() {
			size := max(8, 0.7*tf.scale)
			d.hitSymbol(canvas.Around(tf.point(path[i].Lerp(path[i+1], 0.5)), size, size), dashedEdge)
		}
	}
	flush()
}

// allEdges is a length, for [drawing.polyline], that no path reaches.
const allEdges = math.MaxFloat64

// word draws the path of a word's edges, with its core in one colour and its decorations dashed.
func (d *drawing) word(tf transform, edges []engine.Edge, path []engine.Point, core canvas.Color, width float64) {
	d.polyline(tf, path, allEdges, func(i int) canvas.Style { return d.edgeStyle(tf, edges[i], core, width) })
}

// prototile draws a shape as the paper does: tinted, with the lower path in
// colour and the upper path grey.
func (d *drawing) prototile(tf transform, s shape, c canvas.Color) {
	for i, part := range s.parts {
		tf, opacity := tf.moved(s.shifts[i]), float64(c.A)/255
		if part.Closed() {
			d.Path(tf.path(outline(part)), canvas.Style{Fill: d.tint(canvas.Color{R: c.R, G: c.G, B: c.B, A: 255}, opacity)})
		}
		d.word(tf, part.Template.Upper.Edges(s.f), part.Upper, canvas.Fade(d.theme.Muted, opacity), lineWidth(tf)/2)
		d.word(tf, part.Template.Lower.Edges(s.f), part.Lower, c, lineWidth(tf))
	}
}

func (d *drawing) dot(p canvas.Point, radius float64, c canvas.Color) {
	canvas.Circle(d, p, radius, canvas.Style{Fill: c})
}

// cutMark marks the cut with a dashed red ring, as the paper does.
func (d *drawing) cutMark(p canvas.Point, opacity float64) {
	canvas.Circle(d, p, 9, canvas.Style{Stroke: canvas.Fade(d.theme.Alert, opacity), Width: 1.1, Dash: 2.83})
	if opacity > 0 {
		d.hitSymbol(canvas.Around(p, 20, 20), cutRing)
	}
}

// sideColor returns the colour of the parent that gives core edge j.
func (d *drawing) sideColor(j, cut int) canvas.Color {
	if j < cut {
		return d.theme.Left
	}
	return d.theme.Right
}

// walkEdges returns the path of the unit edges from first to before last, given the angle of each.
func walkEdges(first, last int, angle func(edge int) float64) []engine.Point {
	angles := make([]float64, last-first)
	for i := range angles {
		angles[i] = angle(first + i)
	}
	return engine.Walk(angles)
}

// coreStart finds the first run of the core in a word. It returns the index of core edge 1, and the point where core
// edge 0 begins. If the word lacks edge 0, that is the point where it would begin.
func coreStart(w engine.Word, path []engine.Point) (edge int, origin engine.Point, ok bool) {
	i := slices.Index(w, engine.C)
	if i < 0 {
		return 0, engine.Point{}, false
	}
	return i, path[i].Sub(engine.Point{X: 1}), true
}

// SideBySide returns the outlines of a prototile's parts, standing clear of one another.
func SideBySide(parts []engine.Part) (outlines [][]engine.Point) {
	for i, shift := range newShape(engine.Fraction{}, parts).shifts {
		outlines = append(outlines, parts[i].Outline())
		for v, p := range outlines[i] {
			outlines[i][v] = p.Add(shift)
		}
	}
	return outlines
}

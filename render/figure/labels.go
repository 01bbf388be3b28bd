package figure

import (
	"math"
	"slices"
	"strconv"

	"krinkle/render/canvas"
	"krinkle/render/typeset"
)

// All of a figure's text is placed here, so that no text overlaps other text or leaves the figure.
// The first label keeps its position. A later label moves aside a little, or else is left out.

// minTextSize is the size of the smallest text, in points. Only indices may be smaller.
const minTextSize = 9

// How far a label may move from its position, in points.
const (
	noShift  = 0 // for a label that would name something else if it moved
	maxShift = 28
)

// reserve takes the nearest free space for a box within reach, if there is any, and returns the shift to it.
func (d *drawing) reserve(box canvas.Rect, reach float64) (shift canvas.Point, ok bool) {
	const step, padding = 4, 0.3
	bounds := d.labelBounds
	if !d.camera.viewport.Empty() {
		bounds, reach = d.camera.viewport, noShift // the label moves with the figure
	}
	try := func(by canvas.Point) bool {
		moved := canvas.Around(box.Center().Add(by), box.W, box.H)
		if !bounds.Contains(moved.At(0, 0)) || !bounds.Contains(moved.At(1, 1)) || overlapsAny(moved, d.labelBoxes) {
			return false
		}
		shift, d.labelBoxes = by, append(d.labelBoxes, moved.Inset(-padding, -padding))
		return true
	}
	ok = try(canvas.Point{})
	units := []canvas.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}, {X: 1, Y: 1}, {X: -1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: -1}}
	for away := float64(step); away <= reach && !ok; away += step {
		ok = slices.ContainsFunc(units, func(unit canvas.Point) bool { return try(unit.Scale(away)) })
	}
	return shift, ok
}

func overlap(a, b canvas.Rect) bool {
	return a.X < b.X+b.W && b.X < a.X+a.W && a.Y < b.Y+b.H && b.Y < a.Y+a.H
}

func overlapsAny(box canvas.Rect, others []canvas.Rect) bool {
	return slices.ContainsFunc(others, func(other canvas.Rect) bool { return overlap(box, other) })
}

// textMeasurer is a canvas that only measures the text on it.
type textMeasurer struct {
	canvas.Recording
	corners []canvas.Point
}

func (*textMeasurer) Path([]canvas.Point, canvas.Style) {}

func (e *textMeasurer) Text(at canvas.Point, text string, f canvas.Font) {
	if text != "" && f.Color.A > 0 {
		top := canvas.Point{X: at.X + f.Width(text), Y: at.Y - 2*canvas.Middle*f.Size}
		e.corners = append(e.corners, at, top)
	}
}

// place draws one label about a point, or as near to it as it can.
func (d *drawing) place(at canvas.Point, reach float64, draw func(canvas.Canvas, canvas.Point)) {
	var e textMeasurer
	draw(&e, at)
	if e.corners == nil {
		draw(d, at) // it is a drawn sign, such as ⊕
	} else if shift, ok := d.reserve(canvas.Bounds(e.corners), reach); ok {
		draw(d, at.Add(shift))
	}
}

// fixedText writes a few characters without markup, such as an index, exactly at a point or not at all.
func (d *drawing) fixedText(at canvas.Point, align float64, text string, font canvas.Font) {
	d.place(at, noShift, func(c canvas.Canvas, at canvas.Point) { canvas.Label(c, at, align, text, font) })
}

// numberedDot draws a disc with an ordinal number in it. A direction is written as a bare number instead.
func (d *drawing) numberedDot(at canvas.Point, radius float64, number int, color canvas.Color) {
	font := canvas.Font{Face: canvas.Bold, Size: math.Round(1.35 * radius), Color: d.theme.Paper}
	d.dot(at, radius, color)
	d.fixedText(at, 0.5, strconv.Itoa(number), font)
}

// tag writes a few bold characters in a rounded box, which keeps them clear of lines.
func (d *drawing) tag(at canvas.Point, text string, color canvas.Color) {
	font := canvas.Font{Face: canvas.Bold, Size: 12.5, Color: color}
	backing := canvas.Around(at, font.Width(text)+8, 17)
	if shift, ok := d.reserve(backing, 2*maxShift); ok {
		at = at.Add(shift)
		style := canvas.Style{Fill: d.theme.Paper, Stroke: color, Width: 0.8}
		canvas.RoundRect(d, canvas.Around(at, backing.W, backing.H), 5, style)
		canvas.Label(d, at, 0.5, text, font)
	}
}

// chip draws the background of a small button, with a bolder outline if the button is chosen or pointed at.
func (d *drawing) chip(box canvas.Rect, fill canvas.Color, target Target, chosen bool) {
	style := canvas.Style{Fill: fill, Stroke: d.theme.Rule, Width: 1}
	if chosen || d.Hover == target {
		style.Stroke = d.theme.Ink
	}
	canvas.RoundRect(d, box, 4, style)
}

// textWriter typesets marked-up text in a figure.
type textWriter struct {
	typeset.Setter
	figure *drawing
}

func (w textWriter) sized(size float64) textWriter {
	w.Size = max(size, minTextSize)
	return w
}

// canvasTypesets reports whether markup is passed on to a canvas. A [textMeasurer] never typesets.
func (w textWriter) canvasTypesets(c canvas.Canvas) bool {
	return w.figure.Markup && c == canvas.Canvas(w.figure)
}

func (w textWriter) font(m canvas.Markup) canvas.Font {
	return canvas.Font{Size: w.Size, Color: w.Theme.Ink, Markup: m}
}

// line writes one line within reach of a point, with the fraction align of its width to the left.
func (w textWriter) line(at canvas.Point, reach, align float64, markup string) {
	w.figure.place(at, reach, func(c canvas.Canvas, at canvas.Point) {
		if w.canvasTypesets(c) {
			c.Text(at, markup, w.font(canvas.Markup{Set: true, Align: align}))
		} else {
			w.Label(c, at, align, markup)
		}
	})
}

// label writes one line at or near a point, with the fraction align of its width to the left.
func (w textWriter) label(at canvas.Point, align float64, markup string) {
	w.line(at, maxShift, align, markup)
}

// fixedLabel writes one line centred exactly on a point, or not at all.
func (w textWriter) fixedLabel(at canvas.Point, markup string) { w.line(at, noShift, 0.5, markup) }

// fit writes one line in a box: smaller if it must be, and then on more lines.
func (w textWriter) fit(box canvas.Rect, align float64, markup string) {
	const minWrapWidth = 70
	if width := w.Width(markup); width > box.W {
		w = w.sized(math.Floor(2*w.Size*box.W/width) / 2)
	}
	if w.Width(markup) <= box.W+4 || box.W < minWrapWidth {
		w.label(box.At(align, 0.5), align, markup)
		return
	}
	w.paragraph(canvas.Around(box.Center(), box.W, w.Height(markup, box.W)), align, markup)
}

// paragraph writes from the top of a box, wrapped to its width.
func (w textWriter) paragraph(box canvas.Rect, align float64, markup string) {
	w.figure.place(box.Center(), maxShift, func(c canvas.Canvas, at canvas.Point) {
		moved := canvas.Around(at, box.W, box.H)
		if !w.canvasTypesets(c) {
			w.Paragraph(c, moved, align, markup)
			return
		}
		moved.H = w.Height(markup, box.W)
		c.Text(moved.At(align, 0.5), markup, w.font(canvas.Markup{Set: true, Align: align, Wrap: box.W}))
	})
}

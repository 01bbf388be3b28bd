package figure

import (
	"math"
	"slices"
	"strconv"

	"krinkle/render/canvas"
	"krinkle/render/typeset"
)

// All of a figure's text is placed here, so that none meets other text or leaves the figure.
// What comes first has its place. A later label moves aside a little, or else is left out.

// leastSize is that of the smallest text, in points, but for indices.
const leastSize = 9

// labels is the room for a figure's text.
type labels struct {
	room  canvas.Rect
	taken []canvas.Rect
}

// How far a label may move from its place, in points.
const (
	fixed  = 0 // it would name something else
	mobile = 28
)

// claim returns the shift that brings a box to the nearest free place within reach, if there is one.
func (d *drawing) claim(box canvas.Rect, reach float64) (shift canvas.Point, ok bool) {
	const step, air = 4, 0.3
	room := d.labels.room
	if !d.camera.stage.Empty() {
		room, reach = d.camera.stage, fixed // it travels with the figure
	}
	try := func(by canvas.Point) bool {
		moved := canvas.Around(box.Center().Add(by), box.W, box.H)
		meets := func(other canvas.Rect) bool { return overlap(other, moved) }
		if !room.Contains(moved.At(0, 0)) || !room.Contains(moved.At(1, 1)) || slices.ContainsFunc(d.labels.taken, meets) {
			return false
		}
		shift, d.labels.taken = by, append(d.labels.taken, moved.Inset(-air, -air))
		return true
	}
	ok = try(canvas.Point{})
	ways := []canvas.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}, {X: 1, Y: 1}, {X: -1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: -1}}
	for away := float64(step); away <= reach && !ok; away += step {
		ok = slices.ContainsFunc(ways, func(way canvas.Point) bool { return try(way.Scale(away)) })
	}
	return shift, ok
}

// extent is a canvas that only measures the text on it.
type extent struct {
	canvas.Recording
	corners []canvas.Point
}

func (*extent) Path([]canvas.Point, canvas.Style) {}

func (e *extent) Text(at canvas.Point, text string, f canvas.Font) {
	if text != "" && f.Color.A > 0 {
		top := canvas.Point{X: at.X + f.Width(text), Y: at.Y - 2*canvas.Middle*f.Size}
		e.corners = append(e.corners, at, top)
	}
}

// place draws one label about a point, or as near to it as it can.
func (d *drawing) place(at canvas.Point, reach float64, draw func(canvas.Canvas, canvas.Point)) {
	var e extent
	draw(&e, at)
	if e.corners == nil {
		draw(d, at) // it is a drawn sign, such as ⊕
	} else if shift, ok := d.claim(canvas.Bounds(e.corners), reach); ok {
		draw(d, at.Add(shift))
	}
}

// index writes a few plain characters that belong exactly where they stand.
func (d *drawing) index(at canvas.Point, align float64, text string, font canvas.Font) {
	d.place(at, fixed, func(c canvas.Canvas, at canvas.Point) { canvas.Label(c, at, align, text, font) })
}

// numberedDot draws a disc that holds a place in some order. A direction is written as a bare number.
func (d *drawing) numberedDot(at canvas.Point, radius float64, number int, color canvas.Color) {
	font := canvas.Font{Face: canvas.Bold, Size: math.Round(1.35 * radius), Color: d.theme.Paper}
	d.dot(at, radius, color)
	d.index(at, 0.5, strconv.Itoa(number), font)
}

// tag writes a few characters, bold, on a plate that keeps them clear of lines.
func (d *drawing) tag(at canvas.Point, text string, color canvas.Color) {
	font := canvas.Font{Face: canvas.Bold, Size: 12.5, Color: color}
	plate := canvas.Around(at, font.Width(text)+8, 17)
	if shift, ok := d.claim(plate, 2*mobile); ok {
		at = at.Add(shift)
		style := canvas.Style{Fill: d.theme.Paper, Stroke: color, Width: 0.8}
		canvas.RoundRect(d, canvas.Around(at, plate.W, plate.H), 5, style)
		canvas.Label(d, at, 0.5, text, font)
	}
}

// writer sets marked-up text in a figure.
type writer struct {
	typeset.Setter
	figure *drawing
}

func (w writer) sized(size float64) writer {
	w.Size = max(size, leastSize)
	return w
}

// leavesTo reports whether a canvas sets markup itself. One that only measures never does.
func (w writer) leavesTo(c canvas.Canvas) bool {
	return w.figure.Markup && c == canvas.Canvas(w.figure)
}

func (w writer) font(m canvas.Markup) canvas.Font {
	return canvas.Font{Size: w.Size, Color: w.Theme.Ink, Markup: m}
}

func (w writer) line(c canvas.Canvas, at canvas.Point, align float64, markup string) {
	if w.leavesTo(c) {
		c.Text(at, markup, w.font(canvas.Markup{Set: true, Align: align}))
	} else {
		w.Label(c, at, align, markup)
	}
}

// label writes one line about a point, with the fraction align of its width to the left.
func (w writer) label(at canvas.Point, align float64, markup string) {
	w.figure.place(at, mobile, func(c canvas.Canvas, at canvas.Point) { w.line(c, at, align, markup) })
}

// name is label for the name of what stands at that very point.
func (w writer) name(at canvas.Point, markup string) {
	w.figure.place(at, fixed, func(c canvas.Canvas, at canvas.Point) { w.line(c, at, 0.5, markup) })
}

// fit writes one line in a box: smaller if it must be, and then on more lines.
func (w writer) fit(box canvas.Rect, align float64, markup string) {
	const leastToWrap = 70
	if width := w.Width(markup); width > box.W {
		w = w.sized(math.Floor(2*w.Size*box.W/width) / 2)
	}
	if w.Width(markup) <= box.W+4 || box.W < leastToWrap {
		w.label(box.At(align, 0.5), align, markup)
		return
	}
	w.paragraph(canvas.Around(box.Center(), box.W, w.Height(markup, box.W)), align, markup)
}

// paragraph writes from the top of a box, wrapped to its width.
func (w writer) paragraph(box canvas.Rect, align float64, markup string) {
	w.figure.place(box.Center(), mobile, func(c canvas.Canvas, at canvas.Point) {
		moved := canvas.Around(at, box.W, box.H)
		if !w.leavesTo(c) {
			w.Paragraph(c, moved, align, markup)
			return
		}
		moved.H = w.Height(markup, box.W)
		c.Text(moved.At(align, 0.5), markup, w.font(canvas.Markup{Set: true, Align: align, Wrap: box.W}))
	})
}

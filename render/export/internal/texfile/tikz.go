// Package texfile writes a page as a TikZ picture, as a stream.
package texfile

import (
	"bufio"
	"io"
	"slices"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/decimal"
	"krinkle/render/export/internal/writer"
)

// WidthMM is the longer side of a picture that has no true size. It fits a line of
// a 10 pt article, 345 pt, after a paragraph's indent of 15 pt.
const WidthMM = 115

// MaxMM is the largest side that TeX's dimensions can hold, with a margin of safety.
const MaxMM = 2800

// SafeVertices is about as many vertices as pdflatex's default memory is known to hold.
const SafeVertices = 25_000

type file struct {
	*bufio.Writer
	page writer.Page
	// bounds is the part of the page that the picture shows.
	bounds canvas.Rect
	points float64 // TeX points per unit
	colors *colors
	line   []byte
}

func pointsPerUnit(page canvas.Page, trueSize bool) float64 {
	mm := WidthMM / max(page.W, page.H)
	if trueSize || page.Millimetres {
		mm = page.UnitMM()
	}
	return mm * 72.27 / 25.4
}

// LayoutFactor returns how many of a page's units stand for one point of a figure. The factor makes the figure's
// smallest text, of 9 points, as large as \scriptsize in a 10 pt article.
func LayoutFactor(page canvas.Page, trueSize bool) float64 {
	return 7.0 / 9 / pointsPerUnit(page, trueSize)
}

// Write writes a tikzpicture, to be \input in a document that loads tikz. It draws the page twice.
func Write(w io.Writer, page writer.Page) error {
	f := &file{Writer: bufio.NewWriterSize(w, 1<<16), page: page, bounds: page.Box()}
	f.points, f.colors = pointsPerUnit(page.Page, page.TrueSize), newColors(page.Theme)
	first := &prepass{file: f, clips: []canvas.Rect{page.Box()}}
	page.Trace(first)
	if page.Crop && first.corners != nil {
		f.bounds = canvas.Bounds(first.corners)
	}
	f.put("%% Krinkle: " + page.Title + "\n%% \\input this file in a document with \\usepackage{tikz}.\n")
	f.put("\\begin{tikzpicture}[x=1pt,y=-1pt,line cap=round,line join=round,inner sep=0,outer sep=0]\n")
	f.put(f.colors.definitions())
	f.path(`\useasboundingbox`, f.bounds.Corners(), canvas.Style{Closed: true})
	page.Trace(f)
	f.put("\\end{tikzpicture}%\n")
	return f.Flush()
}

// put leaves errors to Flush, which reports the first.
func (f *file) put(text string) { _, _ = f.WriteString(text) }

func (f *file) length(x float64) string { return decimal.String(x*f.points, 3) + "pt" }

// joins holds the TikZ syntax that goes before point i of a Bézier chain, at index i mod 3.
var joins = [3]string{"..", "..controls", "and"}

func (f *file) path(command string, points []canvas.Point, s canvas.Style) {
	line := append(f.line[:0], command...)
	for i, p := range points {
		if i > 0 && s.Cubic {
			line = append(line, joins[i%3]...)
		} else if i > 0 {
			line = append(line, "--"...)
		}
		if i%8 == 7 {
			line = append(line, '\n') // TeX limits the length of a line
		}
		line = append(decimal.Append(append(line, '('), p.X*f.points, 3), ',')
		line = append(decimal.Append(line, p.Y*f.points, 3), ')')
	}
	if s.IsClosed() {
		line = append(line, "--cycle"...)
	}
	f.line = append(line, ";\n"...)
	_, _ = f.Write(f.line)
}

// nearPage cuts off what lies far outside the page, where TeX's dimensions
// would overflow.
func (f *file) nearPage(points []canvas.Point) []canvas.Point {
	margin := max(f.page.W, f.page.H) / 4
	near, b := f.page.Box().Inset(-margin, -margin), canvas.Bounds(points)
	if near.Contains(b.At(0, 0)) && near.Contains(b.At(1, 1)) {
		return points
	}
	points = slices.Clone(points)
	points = engine.ClipConvex(engine.ClipConvex(points, canvas.Point{X: 1}, near.X), canvas.Point{X: -1}, -near.X-near.W)
	return engine.ClipConvex(engine.ClipConvex(points, canvas.Point{Y: 1}, near.Y), canvas.Point{Y: -1}, -near.Y-near.H)
}

func (f *file) Path(points []canvas.Point, s canvas.Style) {
	if f.isBackground(points) {
		points = f.bounds.Corners()
	}
	var options []string
	if s.Filled() {
		options = append(options, f.colors.paint("fill", s.Fill))
	}
	if s.Stroked() {
		options = append(options, f.colors.paint("draw", s.Stroke), "line width="+f.length(s.Width))
	}
	if len(options) == 0 {
		return
	}
	if s.Dash > 0 {
		options = append(options, "dash pattern=on "+f.length(s.Dash)+" off "+f.length(s.Dash))
	}
	command := `\path[` + strings.Join(options, ",") + "]"
	near := f.nearPage(points)
	if s.Cubic && (len(near) == 0 || &near[0] != &points[0]) {
		// Only a polygon can be cut off.
		points = canvas.Flatten(nil, points, s.IsClosed(), 0.02/f.points)
		near = f.nearPage(points)
		s.Cubic = false
	}
	switch {
	case len(near) < 2:
	case s.IsClosed() || &near[0] == &points[0]:
		f.path(command, near, s)
	default: // an open line must not gain the edge that closes a cut polygon
		for i := range points[1:] {
			if segment := f.nearPage(points[i : i+2]); len(segment) >= 2 {
				f.path(command, segment, s)
			}
		}
	}
}

func (f *file) Begin(g canvas.Group) {
	f.put("\\begin{scope}% " + g.Name + "\n")
	if g.Clip != (canvas.Rect{}) {
		f.path(`\clip`, g.Clip.Corners(), canvas.Style{Closed: true})
	}
}

func (f *file) End() { f.put("\\end{scope}\n") }

// Package texfile writes a page as a TikZ picture, as a stream.
package texfile

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/decimal"
)

// WidthMM is the longer side of a picture that has no true size. It fits a line of
// a 10 pt article, 345 pt, after a paragraph's indent of 15 pt.
const WidthMM = 115

// MaxMM is the largest side that TeX's dimensions can hold, with room to spare.
const MaxMM = 2800

// SafeVertices is about as many as pdflatex's default memory is known to hold.
const SafeVertices = 25_000

type file struct {
	*bufio.Writer
	page   canvas.Page
	points float64 // TeX points per unit
	line   []byte
}

// Write writes a tikzpicture, to be \input in a document that loads tikz.
func Write(w io.Writer, page canvas.Page) error {
	mm := WidthMM / max(page.W, page.H)
	if page.Millimetres {
		mm = 1
	}
	f := &file{Writer: bufio.NewWriterSize(w, 1<<16), page: page, points: mm * 72.27 / 25.4}
	f.put("%% Krinkle: " + page.Title + "\n%% \\input this file in a document with \\usepackage{tikz}.\n")
	f.put("\\begin{tikzpicture}[x=1pt,y=-1pt,line cap=round,line join=round,inner sep=0,outer sep=0]\n")
	f.path(`\useasboundingbox`, page.Box().Corners(), canvas.Style{Closed: true})
	page.Draw(f)
	f.put("\\end{tikzpicture}%\n")
	return f.Flush()
}

// put leaves errors to Flush, which reports the first.
func (f *file) put(text string) { _, _ = f.WriteString(text) }

func (f *file) length(x float64) string { return decimal.String(x*f.points, 3) + "pt" }

func paint(name string, c canvas.Color) string {
	text := fmt.Sprintf("%s={rgb,255:red,%d;green,%d;blue,%d}", name, c.R, c.G, c.B)
	if c.A < 255 {
		text += fmt.Sprintf(",%s opacity=%.3f", name, float64(c.A)/255)
	}
	return text
}

// joins stand before the points of a Bézier chain, in turn.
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
	points = append([]canvas.Point(nil), points...)
	points = engine.ClipConvex(engine.ClipConvex(points, canvas.Point{X: 1}, near.X), canvas.Point{X: -1}, -near.X-near.W)
	return engine.ClipConvex(engine.ClipConvex(points, canvas.Point{Y: 1}, near.Y), canvas.Point{Y: -1}, -near.Y-near.H)
}

func (f *file) Path(points []canvas.Point, s canvas.Style) {
	var options []string
	if s.Filled() {
		options = append(options, paint("fill", s.Fill))
	}
	if s.Stroked() {
		options = append(options, paint("draw", s.Stroke), "line width="+f.length(s.Width))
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

// symbols spells the characters that plain LaTeX lacks or would obey.
var symbols = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", "$<$", ">", "$>$", "|", "$|$", " ", `\ `,
	"−", "$-$", "·", `$\cdot$`, "×", `$\times$`, "→", `$\to$`, "…", `\ldots{}`,
	"≠", `$\neq$`, "≤", `$\leq$`, "≥", `$\geq$`,
	"α", `$\alpha$`, "β", `$\beta$`, "ℓ", `$\ell$`, "₁", "${}_1$", "₂", "${}_2$", "⁻¹", "${}^{-1}$",
	"⁽¹⁾", "${}^{(1)}$", "⁽²⁾", "${}^{(2)}$", "°", `${}^\circ$`, "↑", `$\uparrow$`, "↓", `$\downarrow$`,
	"⁰", "${}^0$", "¹", "${}^1$", "²", "${}^2$", "³", "${}^3$", "⁴", "${}^4$",
	"⁵", "${}^5$", "⁶", "${}^6$", "⁷", "${}^7$", "⁸", "${}^8$", "⁹", "${}^9$",
	"–", "--", "±", `$\pm$`, "←", `$\leftarrow$`,
)

// Text sets the document's sans-serif font to the width of the screen's.
func (f *file) Text(at canvas.Point, text string, font canvas.Font) {
	face := ""
	switch font.Face {
	case canvas.Italic:
		face = `\slshape`
	case canvas.Bold:
		face = `\bfseries`
	}
	x, y := decimal.String(at.X*f.points, 3), decimal.String(at.Y*f.points, 3)
	set := `\fontsize{10}{10}\sffamily` + face + `\selectfont ` + symbols.Replace(text)
	scaled := fmt.Sprintf(`\scalebox{%.3f}{%s}`, font.Size*f.points/10, set)
	fitted := fmt.Sprintf(`\resizebox{%s}{\height}{%s}`, f.length(font.Width(text)), scaled)
	f.put(fmt.Sprintf(`\node[anchor=base west,%s] at (%s,%s) {%s};`+"\n", paint("text", font.Color), x, y, fitted))
}

func (f *file) Field(box canvas.Rect, field canvas.Field) { field.Trace(f, box) }

func (f *file) Begin(g canvas.Group) {
	f.put("\\begin{scope}% " + g.Name + "\n")
	if g.Clip != (canvas.Rect{}) {
		f.path(`\clip`, g.Clip.Corners(), canvas.Style{Closed: true})
	}
}

func (f *file) End() { f.put("\\end{scope}\n") }

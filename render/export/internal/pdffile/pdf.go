// Package pdffile writes a page as PDF, with its fonts embedded.
package pdffile

import (
	"io"
	"strconv"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/decimal"
)

type file struct {
	pdf    *fpdf.Fpdf
	points float64 // per unit of the page
	height float64
	faces  map[canvas.Face]bool
	// style is the graphics state, if known.
	style canvas.Style
	known bool
	alpha uint8
	line  []byte
}

// Write writes the page at its size. The file holds no date but a fixed one, so
// that the same page gives the same bytes.
func Write(w io.Writer, page canvas.Page) error {
	points := page.UnitMM() * 72 / 25.4
	pdf := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: page.W * points, Ht: page.H * points}})
	pdf.SetCatalogSort(true)
	pdf.SetCreationDate(time.Unix(0, 0).UTC())
	pdf.SetModificationDate(time.Unix(0, 0).UTC())
	pdf.SetTitle(page.Title, true)
	pdf.SetCreator("Krinkle", true)
	pdf.SetAutoPageBreak(false, 0)
	pdf.AddPage()
	pdf.SetLineCapStyle("round")
	pdf.SetLineJoinStyle("round")
	page.Draw(&file{pdf: pdf, points: points, height: page.H, faces: map[canvas.Face]bool{}, alpha: 255})
	return pdf.Output(w)
}

func (f *file) setAlpha(a uint8) {
	if a != f.alpha {
		f.alpha = a
		f.pdf.SetAlpha(float64(a)/255, "Normal")
	}
}

func (f *file) Path(points []canvas.Point, s canvas.Style) {
	if !f.known || s != f.style {
		f.style, f.known = s, true
		f.pdf.SetFillColor(int(s.Fill.R), int(s.Fill.G), int(s.Fill.B))
		f.pdf.SetDrawColor(int(s.Stroke.R), int(s.Stroke.G), int(s.Stroke.B))
		dash := ""
		if s.Dash > 0 {
			dash = decimal.String(s.Dash*f.points, 3)
		}
		f.pdf.RawWriteStr(decimal.String(s.Width*f.points, 4) + " w [" + dash + "] 0 d")
	}
	if s.Filled() && s.Stroked() && s.Fill.A == s.Stroke.A {
		f.paint(points, s.Fill.A, "b")
		return
	}
	if s.Filled() {
		f.paint(points, s.Fill.A, "f")
	}
	if s.Stroked() && s.IsClosed() {
		f.paint(points, s.Stroke.A, "s")
	} else if s.Stroked() {
		f.paint(points, s.Stroke.A, "S")
	}
}

// paint writes the path itself, since fpdf would round it to two places.
func (f *file) paint(points []canvas.Point, alpha uint8, operator string) {
	f.setAlpha(alpha)
	line, verb := f.line[:0], " m "
	for _, p := range points {
		line = append(decimal.Append(line, p.X*f.points, 3), ' ')
		line, verb = append(decimal.Append(line, (f.height-p.Y)*f.points, 3), verb...), " l "
	}
	f.line = append(line, operator...)
	f.pdf.RawWriteStr(string(f.line))
}

func (f *file) Text(at canvas.Point, text string, font canvas.Font) {
	family := "go" + strconv.Itoa(int(font.Face))
	if !f.faces[font.Face] {
		f.faces[font.Face] = true
		f.pdf.AddUTF8FontFromBytes(family, "", append([]byte(nil), font.Face.TTF()...))
	}
	f.known = false
	f.setAlpha(font.Color.A)
	f.pdf.SetFont(family, "", font.Size*f.points)
	f.pdf.SetFillColor(int(font.Color.R), int(font.Color.G), int(font.Color.B))
	f.pdf.SetTextColor(int(font.Color.R), int(font.Color.G), int(font.Color.B))
	f.pdf.Text(at.X*f.points, at.Y*f.points, text)
}

func (f *file) Field(box canvas.Rect, field canvas.Field) { field.Trace(f, box) }

func (f *file) Begin(g canvas.Group) {
	f.setAlpha(255)
	f.pdf.RawWriteStr("q")
	if g.Clip != (canvas.Rect{}) {
		f.paint(g.Clip.Corners(), 255, "h W n")
	}
}

func (f *file) End() {
	f.setAlpha(255)
	f.known = false
	f.pdf.RawWriteStr("Q")
}

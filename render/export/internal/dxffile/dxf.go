// Package dxffile writes the paths of a page as DXF polylines, as a stream. The
// page is measured in millimetres. Groups become layers; fills and text are left out.
package dxffile

import (
	"bufio"
	"io"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/decimal"
)

type file struct {
	*bufio.Writer
	page     canvas.Page
	polyline func(points []canvas.Point, layer, closed string)
	layers   []string
	line     []byte
	handles  int // how many have been given out
}

const (
	places = 5
	// WithinMM is how far a polyline may stray from its curve.
	WithinMM = 0.005
	// VertexBytes is about the size of one in a file.
	VertexBytes = 50
)

func newFile(w io.Writer, page canvas.Page) *file {
	return &file{Writer: bufio.NewWriterSize(w, 1<<16), page: page, layers: []string{"0"}}
}

// Write12 writes release 12, which every cutter reads. That release has no units,
// though many readers heed those of the header.
func Write12(w io.Writer, page canvas.Page) error {
	f := newFile(w, page)
	f.polyline = f.polyline12
	f.pairs("999", "Krinkle: "+page.Title)
	f.section("HEADER", func() { f.header("AC1009") })
	f.section("ENTITIES", func() { page.Draw(f) })
	f.pairs("0", "EOF")
	return f.Flush()
}

// pairs writes group codes and values. It leaves errors to Flush.
func (f *file) pairs(lines ...string) { _, _ = f.WriteString(strings.Join(lines, "\n") + "\n") }

func (f *file) section(name string, fill func()) {
	f.pairs("0", "SECTION", "2", name)
	fill()
	f.pairs("0", "ENDSEC")
}

func (f *file) header(version string) {
	const millimetres, metric = "4", "1"
	width := decimal.String(f.page.W, places)
	height := decimal.String(f.page.H, places)
	f.pairs("9", "$ACADVER", "1", version)
	f.pairs("9", "$INSUNITS", "70", millimetres)
	f.pairs("9", "$MEASUREMENT", "70", metric)
	f.pairs("9", "$EXTMIN", "10", "0", "20", "0", "30", "0")
	f.pairs("9", "$EXTMAX", "10", width, "20", height, "30", "0")
}

// vertex writes a point after some other pairs.
func (f *file) vertex(before string, p canvas.Point) {
	line := append(f.line[:0], before...)
	line = append(line, "10\n"...)
	line = decimal.Append(line, p.X, places)
	line = append(line, "\n20\n"...)
	line = decimal.Append(line, f.page.H-p.Y, places)
	f.line = append(line, '\n')
	_, _ = f.Write(f.line)
}

func (f *file) polyline12(points []canvas.Point, layer, closed string) {
	f.pairs("0", "POLYLINE", "8", layer, "62", colorOf(layer), "66", "1", "10", "0", "20", "0", "30", "0", "70", closed)
	before := "0\nVERTEX\n8\n" + layer + "\n"
	for _, p := range points {
		f.vertex(before, p)
	}
	f.pairs("0", "SEQEND", "8", layer)
}

func (f *file) Path(points []canvas.Point, s canvas.Style) {
	closed := "0"
	if s.IsClosed() {
		closed = "1"
	}
	if s.Cubic {
		points = canvas.Flatten(nil, points, s.IsClosed(), WithinMM)
	}
	f.polyline(points, f.layers[len(f.layers)-1], closed)
}

func (f *file) Text(canvas.Point, string, canvas.Font) {}

func (f *file) Field(box canvas.Rect, field canvas.Field) { field.Trace(f, box) }

func (f *file) Begin(g canvas.Group) { f.layers = append(f.layers, layerName(g)) }

func (f *file) End() { f.layers = f.layers[:len(f.layers)-1] }

// colorOf returns the colour number of a layer: blue for marks, and red for cuts.
func colorOf(layer string) string {
	if layer == "NUMBERS" {
		return "5"
	}
	return "1"
}

func layerName(g canvas.Group) string { return strings.ToUpper(g.Name) }

// Package dxffile writes the paths of a page as DXF polylines, as a stream. The
// page is measured in millimetres. Groups become layers; fills and text are left out.
package dxffile

import (
	"bufio"
	"io"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/decimal"
	"krinkle/render/export/internal/writer"
)

type file struct {
	*bufio.Writer
	page    writer.Page
	layers  []string // of the open groups
	line    []byte
	handles int // the last handle, or id of an object, that has been given out
}

const (
	places = 5
	// ToleranceMM is how far a polyline may stray from its curve.
	ToleranceMM = 0.005
	// VertexBytes is about the size of a vertex in a file.
	VertexBytes = 50
)

// Write writes release 2000 if the page asks for it. Otherwise it writes release 12, which every
// cutter reads. That release has no units, though many readers heed the units in the header.
func Write(w io.Writer, page writer.Page) error {
	f := &file{Writer: bufio.NewWriterSize(w, 1<<16), page: page, layers: []string{"0"}}
	if page.Release == 2000 {
		f.write2000()
	} else {
		f.pairs("999", "Krinkle: "+page.Title)
		f.section("HEADER", func() { f.header("AC1009") })
		f.section("ENTITIES", func() { page.Trace(f) })
	}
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
		points = canvas.Flatten(nil, points, s.IsClosed(), ToleranceMM)
	}
	if layer := f.layers[len(f.layers)-1]; f.page.Release == 2000 {
		f.polyline2000(points, layer, closed)
	} else {
		f.polyline12(points, layer, closed)
	}
}

func (f *file) Text(canvas.Point, string, canvas.Font) {}

func (f *file) Begin(g canvas.Group) { f.layers = append(f.layers, layerName(g)) }

func (f *file) End() { f.layers = f.layers[:len(f.layers)-1] }

// colorOf returns the colour number of a layer: blue for the pieces' numbers, and red for cuts.
func colorOf(layer string) string {
	if layer == "NUMBERS" {
		return "5"
	}
	return "1"
}

func layerName(g canvas.Group) string { return strings.ToUpper(g.Name) }

// Package dxffile writes the paths of a page as DXF polylines, as a stream.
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
	height float64
	layers []string
	line   []byte
}

// Write writes a page measured in millimetres as release 12, which every cutter
// reads, with the units declared. Groups become layers; fills and text are left out.
func Write(w io.Writer, page canvas.Page) error {
	f := &file{Writer: bufio.NewWriterSize(w, 1<<16), height: page.H, layers: []string{"0"}}
	f.pairs("999", "Krinkle: "+page.Title, "0", "SECTION", "2", "HEADER", "9", "$ACADVER", "1", "AC1009",
		"9", "$INSUNITS", "70", "4", "9", "$MEASUREMENT", "70", "1", "9", "$EXTMIN", "10", "0", "20", "0", "30", "0",
		"9", "$EXTMAX", "10", decimal.String(page.W, 5), "20", decimal.String(page.H, 5), "30", "0",
		"0", "ENDSEC", "0", "SECTION", "2", "ENTITIES")
	page.Draw(f)
	f.pairs("0", "ENDSEC", "0", "EOF")
	return f.Flush()
}

// pairs writes group codes and values. It leaves errors to Flush.
func (f *file) pairs(lines ...string) { _, _ = f.WriteString(strings.Join(lines, "\n") + "\n") }

func (f *file) Path(points []canvas.Point, s canvas.Style) {
	layer, closed := f.layers[len(f.layers)-1], "0"
	if s.IsClosed() {
		closed = "1"
	}
	const red = "1"
	f.pairs("0", "POLYLINE", "8", layer, "62", red, "66", "1", "10", "0", "20", "0", "30", "0", "70", closed)
	for _, p := range points {
		line := append(append(append(f.line[:0], "0\nVERTEX\n8\n"...), layer...), "\n10\n"...)
		line = append(decimal.Append(line, p.X, 5), "\n20\n"...)
		f.line = append(decimal.Append(line, f.height-p.Y, 5), '\n')
		_, _ = f.Write(f.line)
	}
	f.pairs("0", "SEQEND", "8", layer)
}

func (f *file) Text(canvas.Point, string, canvas.Font) {}

func (f *file) Field(box canvas.Rect, field canvas.Field) { field.Trace(f, box) }

func (f *file) Begin(g canvas.Group) { f.layers = append(f.layers, strings.ToUpper(g.Name)) }

func (f *file) End() { f.layers = f.layers[:len(f.layers)-1] }

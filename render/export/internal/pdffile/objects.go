package pdffile

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode/utf16"

	"github.com/klauspost/compress/zlib"
)

// document writes numbered objects one after another, and remembers where each began.
type document struct {
	out      *bufio.Writer
	written  int64
	offsets  []int64 // object 1 first
	deflater *zlib.Writer
}

// Write counts the bytes. The buffer keeps the first error for finish to report.
func (d *document) Write(p []byte) (int, error) {
	n, err := d.out.Write(p)
	d.written += int64(n)
	return n, err
}

func (d *document) put(text string) { _, _ = io.WriteString(d, text) }

// ref is the number of an object.
type ref int

func (r ref) String() string { return fmt.Sprintf("%d 0 R", int(r)) }

// reserve numbers an object that is written later.
func (d *document) reserve() ref {
	d.offsets = append(d.offsets, 0)
	return ref(len(d.offsets))
}

func (d *document) open(r ref) {
	d.offsets[r-1] = d.written
	d.put(fmt.Sprintf("%d 0 obj\n", int(r)))
}

func (d *document) define(r ref, body string) {
	d.open(r)
	d.put(body + "\nendobj\n")
}

func (d *document) add(body string) ref {
	r := d.reserve()
	d.define(r, body)
	return r
}

// level trades size for speed: above 4, compressing costs more than drawing.
const level = 4

// stream writes a stream object, and compresses its content while fill writes it. The stream's length is written
// afterwards, as a separate object.
func (d *document) stream(entries string, fill func(*bufio.Writer)) ref {
	r, length := d.reserve(), d.reserve()
	d.open(r)
	d.put(fmt.Sprintf("<< /Length %v /Filter /FlateDecode %s>>\nstream\n", length, entries))
	start := d.written
	d.deflater.Reset(d)
	buffer := bufio.NewWriterSize(d.deflater, 1<<16)
	fill(buffer)
	_ = buffer.Flush()
	_ = d.deflater.Close()
	size := d.written - start
	d.put("\nendstream\nendobj\n")
	d.define(length, fmt.Sprint(size))
	return r
}

func (d *document) data(entries string, content []byte) ref {
	return d.stream(entries, func(w *bufio.Writer) { _, _ = w.Write(content) })
}

// finish writes the table of objects.
func (d *document) finish(catalog, info ref) error {
	table, size := d.written, len(d.offsets)+1
	d.put(fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", size))
	for _, offset := range d.offsets {
		d.put(fmt.Sprintf("%010d 00000 n \n", offset))
	}
	d.put(fmt.Sprintf("trailer\n<< /Size %d /Root %v /Info %v >>\n", size, catalog, info))
	d.put(fmt.Sprintf("startxref\n%d\n%%%%EOF\n", table))
	return d.out.Flush()
}

// hex writes text as a string of UTF-16, in which no character has a meaning to PDF.
func hex(text string) string {
	var b strings.Builder
	for _, unit := range utf16.Encode([]rune(text)) {
		fmt.Fprintf(&b, "%04X", unit)
	}
	return "<" + b.String() + ">"
}

// Package svgfile writes a page as SVG, as a stream.
package svgfile

import (
	"bufio"
	"fmt"
	"html"
	"io"
	"strings"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/decimal"
	"krinkle/render/export/internal/writer"
	"krinkle/render/scene"
)

const places = 4

type file struct {
	*bufio.Writer
	styles []canvas.Style // of the open groups
	ids    map[string]int
	line   []byte
}

// Write writes the page. Its viewBox is in the page's own units.
func Write(w io.Writer, page writer.Page) error {
	f := &file{Writer: bufio.NewWriterSize(w, 1<<16), styles: []canvas.Style{{}}, ids: map[string]int{}}
	width, height := number(page.W), number(page.H)
	wide, high := width, height
	if page.Millimetres || page.DPI != 0 {
		wide, high = number(page.W*page.UnitMM())+"mm", number(page.H*page.UnitMM())+"mm"
	}
	escaped := strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace(page.Scene)
	f.put(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
	f.put(`<svg xmlns="http://www.w3.org/2000/svg"`)
	f.put(fmt.Sprintf(` width="%s" height="%s" viewBox="0 0 %s %s"`, wide, high, width, height))
	f.put(` stroke-linejoin="round" stroke-linecap="round" font-family="Go, Arial, Helvetica, sans-serif">` + "\n")
	f.put("<title>" + html.EscapeString(page.Title) + "</title>\n")
	f.put(`<metadata><scene xmlns="` + scene.SVGNamespace + `">` + escaped + "</scene></metadata>\n")
	page.Trace(f)
	f.put("</svg>\n")
	return f.Flush()
}

// put leaves errors to Flush, which reports the first.
func (f *file) put(text string) { _, _ = f.WriteString(text) }

func number(x float64) string { return decimal.String(x, places) }

func paint(name string, c canvas.Color) string {
	if c.A == 0 {
		return fmt.Sprintf(` %s="none"`, name)
	}
	text := fmt.Sprintf(` %s="#%02x%02x%02x"`, name, c.R, c.G, c.B)
	if c.A < 255 {
		text += fmt.Sprintf(` %s-opacity="%s"`, name, decimal.String(float64(c.A)/255, 3))
	}
	return text
}

func attributes(s canvas.Style) string {
	text := paint("fill", s.Fill)
	if s.Stroked() {
		text += paint("stroke", s.Stroke) + ` stroke-width="` + number(s.Width) + `"`
	}
	if s.Dash > 0 {
		text += ` stroke-dasharray="` + number(s.Dash) + `"`
	}
	return text
}

func (f *file) Path(points []canvas.Point, s canvas.Style) {
	if !s.Filled() && !s.Stroked() {
		return
	}
	line := f.line[:0]
	switch {
	case s.Cubic:
		line = appendPoints(append(line, `<path d="M`...), points[:1])
		line = appendPoints(append(line, 'C'), points[1:])
		if s.IsClosed() {
			line = append(line, 'Z')
		}
	case s.IsClosed():
		line = appendPoints(append(line, `<polygon points="`...), points)
	default:
		line = appendPoints(append(line, `<polyline points="`...), points)
	}
	line = append(line, '"')
	if group := f.styles[len(f.styles)-1]; s != group {
		line = append(line, attributes(s)...)
		if group.Fill.A < 255 && group.Filled() && s.Fill.A == 255 {
			line = append(line, ` fill-opacity="1" stroke-opacity="1"`...)
		}
	}
	f.line = append(line, "/>\n"...)
	_, _ = f.Write(f.line)
}

func appendPoints(line []byte, points []canvas.Point) []byte {
	for i, p := range points {
		if i > 0 {
			line = append(line, ' ')
		}
		line = decimal.Append(append(decimal.Append(line, p.X, places), ','), p.Y, places)
	}
	return line
}

func (f *file) Text(at canvas.Point, text string, font canvas.Font) {
	f.put(fmt.Sprintf(`<text x="%s" y="%s" font-size="%s"`, number(at.X), number(at.Y), number(font.Size)))
	f.put(` textLength="` + number(font.Width(text)) + `" xml:space="preserve"`)
	switch font.Face {
	case canvas.Italic:
		f.put(` font-style="italic"`)
	case canvas.Bold:
		f.put(` font-weight="500"`)
	}
	f.put(paint("fill", font.Color) + ">" + html.EscapeString(text) + "</text>\n")
}

func (f *file) Begin(g canvas.Group) {
	id := html.EscapeString(g.Name)
	f.ids[g.Name]++
	if f.ids[g.Name] > 1 {
		id = fmt.Sprintf("%s.%d", id, f.ids[g.Name])
	}
	open := `<g id="` + id + `"`
	if c := g.Clip; c != (canvas.Rect{}) {
		f.put(fmt.Sprintf(`<clipPath id="%s-clip"><rect x="%s" y="%s" width="%s" height="%s"/></clipPath>`+"\n", id,
			number(c.X), number(c.Y), number(c.W), number(c.H)))
		open += ` clip-path="url(#` + id + `-clip)"`
	}
	if g.Style != (canvas.Style{}) {
		open += attributes(g.Style)
	}
	f.put(open + ">\n")
	f.styles = append(f.styles, g.Style)
}

func (f *file) End() {
	f.styles = f.styles[:len(f.styles)-1]
	f.put("</g>\n")
}

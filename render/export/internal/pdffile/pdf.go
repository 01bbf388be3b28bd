// Package pdffile writes a page as PDF, as a stream, with its fonts embedded. The
// library fpdf only subsets the fonts: its own writer holds a page in memory.
package pdffile

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/klauspost/compress/zlib"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/decimal"
	"krinkle/render/export/internal/writer"
	"krinkle/render/scene"
)

// MaxMM is the longest side of a page that readers must open: 14,400 points.
const MaxMM = 5080

const pointsPerMM = 72 / 25.4

// content is the canvas that writes the page's drawing.
type content struct {
	*bufio.Writer
	points float64 // per unit of the page
	height float64
	line   []byte

	// style is the graphics state, if known.
	style canvas.Style
	known bool
	alpha uint8

	// What the page has used, and so must declare.
	alphas     map[uint8]bool
	characters map[canvas.Face]map[rune]bool
}

// Write writes the page at its size, or scaled down to MaxMM. The file holds no
// date, so that the same page gives the same bytes.
func Write(w io.Writer, page writer.Page) error {
	c := &content{
		points:     pointsPerMM * min(page.UnitMM(), MaxMM/max(page.W, page.H)),
		height:     page.H,
		alpha:      255,
		alphas:     map[uint8]bool{},
		characters: map[canvas.Face]map[rune]bool{},
	}
	d := &document{out: bufio.NewWriterSize(w, 1<<16)}
	d.deflater, _ = zlib.NewWriterLevel(d, level) // fails only for a bad level
	d.put("%PDF-1.4\n%\xe2\xe3\xcf\xd3\n")
	embedded := d.add(fmt.Sprintf("<< %s <%X> >>", scene.PDFKey, page.Scene))
	drawing := d.stream("", func(out *bufio.Writer) {
		c.Writer = out
		c.put("1 J 1 j") // round ends and joins
		page.Trace(c)
	})
	used, err := c.resources(d)
	if err != nil {
		return err
	}
	pages := d.reserve()
	whole := fmt.Sprintf("[0 0 %s %s]", c.length(page.W), c.length(page.H))
	boxes := "/MediaBox " + whole
	if b := page.Bleed; b > 0 {
		trim := fmt.Sprintf("[%s %[1]s %s %s]", c.length(b), c.length(page.W-b), c.length(page.H-b))
		boxes += " /BleedBox " + whole + " /TrimBox " + trim
	}
	leaf := d.add(fmt.Sprintf("<< /Type /Page /Parent %v %s /Contents %v /Resources %s >>", pages, boxes, drawing, used))
	d.define(pages, fmt.Sprintf("<< /Type /Pages /Kids [%v] /Count 1 >>", leaf))
	catalog := d.add(fmt.Sprintf("<< /Type /Catalog /Pages %v /Krinkle %v >>", pages, embedded))
	info := d.add(fmt.Sprintf("<< /Title %s /Creator (Krinkle) >>", hex("\ufeff"+page.Title)))
	return d.finish(catalog, info)
}

func (c *content) resources(d *document) (string, error) {
	var fonts, states strings.Builder
	for _, face := range slices.Sorted(maps.Keys(c.characters)) {
		font, err := d.embed(face, slices.Sorted(maps.Keys(c.characters[face])))
		if err != nil {
			return "", err
		}
		fmt.Fprintf(&fonts, "/F%d %v ", face, font)
	}
	for _, a := range slices.Sorted(maps.Keys(c.alphas)) {
		fmt.Fprintf(&states, "/A%d << /ca %s /CA %[2]s >> ", a, fraction(a))
	}
	return fmt.Sprintf("<< /Font << %s>> /ExtGState << %s>> >>", fonts.String(), states.String()), nil
}

// put writes one line. It leaves errors to the document.
func (c *content) put(line string) { _, _ = c.WriteString(line + "\n") }

func (c *content) length(x float64) string { return decimal.String(x*c.points, 3) }

// fraction writes a colour's channel as a number from 0 to 1.
func fraction(channel uint8) string { return decimal.String(float64(channel)/255, 3) }

func rgb(c canvas.Color) string { return fraction(c.R) + " " + fraction(c.G) + " " + fraction(c.B) }

func (c *content) setAlpha(a uint8) {
	if a != c.alpha {
		c.alpha = a
		c.alphas[a] = true
		c.put(fmt.Sprintf("/A%d gs", a))
	}
}

func (c *content) setStyle(s canvas.Style) {
	if c.known && s == c.style {
		return
	}
	c.style, c.known = s, true
	dash := ""
	if s.Dash > 0 {
		dash = c.length(s.Dash)
	}
	width := decimal.String(s.Width*c.points, 4)
	c.put(fmt.Sprintf("%s rg %s RG %s w [%s] 0 d", rgb(s.Fill), rgb(s.Stroke), width, dash))
}

func (c *content) Path(points []canvas.Point, s canvas.Style) {
	c.setStyle(s)
	if s.Filled() && s.Stroked() && s.Fill.A == s.Stroke.A {
		c.paint(points, s.Cubic, s.Fill.A, "b")
		return
	}
	if s.Filled() {
		c.paint(points, s.Cubic, s.Fill.A, "f")
	}
	if s.Stroked() && s.IsClosed() {
		c.paint(points, s.Cubic, s.Stroke.A, "s")
	} else if s.Stroked() {
		c.paint(points, s.Cubic, s.Stroke.A, "S")
	}
}

func (c *content) paint(points []canvas.Point, cubic bool, alpha uint8, operator string) {
	c.setAlpha(alpha)
	line := c.line[:0]
	for i, p := range points {
		line = decimal.Append(line, p.X*c.points, 3)
		line = append(line, ' ')
		line = decimal.Append(line, (c.height-p.Y)*c.points, 3)
		line = append(line, verb(i, cubic)...)
	}
	line = append(line, operator...)
	c.line = append(line, '\n')
	_, _ = c.Write(c.line)
}

// verb returns what follows point i of a path.
func verb(i int, cubic bool) string {
	switch {
	case i == 0:
		return " m "
	case !cubic:
		return " l "
	case i%3 == 0:
		return " c "
	}
	return " "
}

func (c *content) Text(at canvas.Point, text string, font canvas.Font) {
	text = strings.Map(func(r rune) rune { return min(r, '\ufffd') }, text) // a code has two bytes
	for _, r := range text {
		if c.characters[font.Face] == nil {
			c.characters[font.Face] = map[rune]bool{}
		}
		c.characters[font.Face][r] = true
	}
	if text == "" {
		return
	}
	c.known = false
	c.setAlpha(font.Color.A)
	c.put(fmt.Sprintf("BT %s rg /F%d %s Tf %s %s Td %s Tj ET",
		rgb(font.Color), font.Face, c.length(font.Size), c.length(at.X), c.length(c.height-at.Y), hex(text)))
}

func (c *content) Begin(g canvas.Group) {
	c.setAlpha(255)
	c.put("q")
	if g.Clip != (canvas.Rect{}) {
		c.paint(g.Clip.Corners(), false, 255, "h W n")
	}
}

func (c *content) End() {
	c.setAlpha(255)
	c.known = false
	c.put("Q")
}

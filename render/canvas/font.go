package canvas

import (
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goitalic"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Face is one of the built-in Go fonts.
type Face int

// The built-in faces.
const (
	Regular Face = iota
	Italic
	Bold
)

// Font is how text is painted. Size is the em, in points.
type Font struct {
	Face  Face
	Size  float64
	Color Color
	// Markup is used only by a format that typesets text itself, such as TikZ.
	Markup Markup
}

// Markup describes a text that is in the markup of package typeset, if Set is true. The text is centred vertically
// on its point, with the fraction Align of its width to the left. Wrap is a paragraph's width, or 0 for one line.
type Markup struct {
	Set         bool
	Align, Wrap float64
}

// TTF returns the font file.
func (f Face) TTF() []byte { return [...][]byte{goregular.TTF, goitalic.TTF, gomedium.TTF}[f] }

// Em is the font size at which faces give their metrics and outlines.
const Em = 2048

// metrics holds a parsed face and the advances of the characters that the
// program itself writes, all of which come before U+2300.
type metrics struct {
	font     *sfnt.Font
	advances [0x2300]float32
}

var faces = [...]func() *metrics{Regular.load(), Italic.load(), Bold.load()}

func (f Face) load() func() *metrics {
	return sync.OnceValue(func() *metrics {
		parsed, err := sfnt.Parse(f.TTF())
		if err != nil {
			panic("canvas: a built-in font is damaged: " + err.Error())
		}
		m := &metrics{font: parsed}
		var buffer sfnt.Buffer
		for r := range m.advances {
			glyph, _ := parsed.GlyphIndex(&buffer, rune(r))
			advance, _ := parsed.GlyphAdvance(&buffer, glyph, fixed.I(Em), font.HintingNone)
			m.advances[r] = float32(advance) / 64 / Em
		}
		return m
	})
}

// Outline returns the outline of a character at size [Em], with y down. If the
// face lacks it, ok is false and the outline is an empty box.
func (f Face) Outline(r rune) (outline sfnt.Segments, ok bool) {
	parsed := faces[f]().font
	glyph, _ := parsed.GlyphIndex(nil, r)
	outline, err := parsed.LoadGlyph(nil, glyph, fixed.I(Em), nil)
	return outline, err == nil && glyph != 0
}

// Advance returns the width of a character, in points.
func (f Font) Advance(r rune) float64 {
	advances := &faces[f.Face]().advances
	if r < 0 || int(r) >= len(advances) {
		r = 'M'
	}
	return float64(advances[r]) * f.Size
}

// Width returns the width of a text, in points.
func (f Font) Width(text string) float64 {
	width := 0.0
	for _, r := range text {
		width += f.Advance(r)
	}
	return width
}

// Middle is how far below the middle of a digit its baseline lies, in ems.
const Middle = 0.36

// Label draws plain text centred vertically on p, with the fraction align of
// its width to the left of p.
func Label(c Canvas, p Point, align float64, text string, f Font) {
	c.Text(Point{X: p.X - align*f.Width(text), Y: p.Y + Middle*f.Size}, text, f)
}

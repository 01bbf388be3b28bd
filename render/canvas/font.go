package canvas

import (
	"sync"
	"sync/atomic"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goitalic"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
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

// Glyph is the picture of a character that the built-in fonts lack.
type Glyph struct {
	// Outline is at size [Em], with y down.
	Outline sfnt.Segments
	// Advance is in ems.
	Advance float64
}

var fallback atomic.Pointer[func(rune) (Glyph, bool)]

// UseFallback sets the function that finds the characters which the built-in fonts lack. That function must not block.
func UseFallback(find func(rune) (Glyph, bool)) { fallback.Store(&find) }

func fallbackGlyph(r rune) (Glyph, bool) {
	find := fallback.Load()
	if find == nil || !unicode.IsGraphic(r) {
		return Glyph{}, false
	}
	return (*find)(r)
}

// metrics holds a parsed face and the advances of the characters that the
// program itself writes, all of which come before U+2300. The advance of a character that the face lacks is 0.
type metrics struct {
	font     *sfnt.Font
	advances [0x2300]float32
	box      float32 // the advance of the box that stands for a missing character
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
			if glyph, _ := parsed.GlyphIndex(&buffer, rune(r)); glyph != 0 {
				m.advances[r] = m.advanceOf(&buffer, glyph)
			}
		}
		m.box = m.advanceOf(&buffer, 0)
		return m
	})
}

// advanceOf returns the advance of a glyph, in ems.
func (m *metrics) advanceOf(buffer *sfnt.Buffer, glyph sfnt.GlyphIndex) float32 {
	advance, _ := m.font.GlyphAdvance(buffer, glyph, fixed.I(Em), font.HintingNone)
	return float32(advance) / 64 / Em
}

// rareAdvance returns the advance of a character that is not in the table, in ems.
func (m *metrics) rareAdvance(r rune) float64 {
	if glyph, _ := m.font.GlyphIndex(nil, r); glyph == 0 {
		if found, ok := fallbackGlyph(r); ok {
			return found.Advance
		}
	}
	if r < 0 || int(r) >= len(m.advances) {
		return float64(m.advances['M'])
	}
	return float64(m.box)
}

// Outline returns the outline of a character at size [Em], with y down. If the
// face lacks it, ok is false and the outline is an empty box.
func (f Face) Outline(r rune) (outline sfnt.Segments, ok bool) {
	parsed := faces[f]().font
	glyph, _ := parsed.GlyphIndex(nil, r)
	if glyph == 0 {
		if found, ok := fallbackGlyph(r); ok {
			return found.Outline, true
		}
	}
	outline, err := parsed.LoadGlyph(nil, glyph, fixed.I(Em), nil)
	return outline, err == nil && glyph != 0
}

// Advance returns the width of a character, in points.
func (f Font) Advance(r rune) float64 {
	m := faces[f.Face]()
	if r < 0 || int(r) >= len(m.advances) || m.advances[r] == 0 {
		return m.rareAdvance(r) * f.Size
	}
	return float64(m.advances[r]) * f.Size
}

// Width returns the width of a text, in points. A letter and its accents count as one character.
func (f Font) Width(text string) float64 {
	width := 0.0
	for _, r := range norm.NFC.String(text) {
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

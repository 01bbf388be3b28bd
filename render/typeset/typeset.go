// Package typeset draws prose with mathematics in it.
//
// Between dollar signs, single letters are italic, 3/8 is a stacked fraction
// and _j is a subscript. {l:…} and {r:…} take the parents' colours, {m:…} is
// muted, {a:…} an alert, {g:…} good news and {b:…} bold. ⊕, ↺ and ↻, which the
// fonts lack, are drawn as shapes. A backslash makes the next character plain.
package typeset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// Setter draws marked-up text in a theme, at a size in points.
type Setter struct {
	Theme palette.Theme
	Size  float64
}

// Plain escapes text so that it is drawn as it stands.
func Plain(text string) string {
	return strings.NewReplacer(`\`, `\\`, `$`, `\$`, `{`, `\{`, `}`, `\}`).Replace(text)
}

// piece is a run of text, a fraction (with under set), a shape or a space.
type piece struct {
	text, under string
	font        canvas.Font
	drop        float64
	// maths is set between dollar signs, and bold within {b:…}.
	maths, bold bool
}

const (
	shapes       = "⊕↺↻"
	fractionSize = 0.82
	leading      = 1.55
)

func (s Setter) styled(f canvas.Font, code rune) canvas.Font {
	switch code {
	case 'l':
		f.Color = s.Theme.Left
	case 'r':
		f.Color = s.Theme.Right
	case 'm':
		f.Color = s.Theme.Muted
	case 'a':
		f.Color = s.Theme.Alert
	case 'g':
		f.Color = s.Theme.Good
	case 'b':
		f.Face = canvas.Bold
	}
	return f
}

func (s Setter) parse(markup string) (pieces []piece) {
	fonts, maths := []canvas.Font{{Size: s.Size, Color: s.Theme.Ink}}, false
	runes := []rune(markup)
	is := func(i int, class func(rune) bool) bool { return i >= 0 && i < len(runes) && class(runes[i]) }
	digitsEnd := func(i int) int {
		for is(i, unicode.IsDigit) {
			i++
		}
		return i
	}
	for i := 0; i < len(runes); i++ {
		p := piece{text: string(runes[i]), font: fonts[len(fonts)-1], maths: maths}
		p.bold = p.font.Face == canvas.Bold
		switch r, end := runes[i], digitsEnd(i); {
		case r == '\\' && i+1 < len(runes):
			i++
			p.text = string(runes[i])
		case r == '$':
			maths = !maths
			continue
		case r == '{' && i+2 < len(runes) && runes[i+2] == ':':
			fonts, i = append(fonts, s.styled(p.font, runes[i+1])), i+2
			continue
		case r == '}' && len(fonts) > 1:
			fonts = fonts[:len(fonts)-1]
			continue
		case !maths && isLetter(r):
			first := i
			for is(i+1, isLetter) {
				i++
			}
			p.text = string(runes[first : i+1])
		case !maths:
		case r == '_' && i+1 < len(runes):
			i++
			p.text = string(runes[i])
			p.font.Face = canvas.Italic
			p.font.Size = s.Size * 0.72
			p.drop = s.Size * 0.2
		case end > i && is(end+1, unicode.IsDigit) && runes[end] == '/':
			p.text = string(runes[i:end])
			p.under = string(runes[end+1 : digitsEnd(end+1)])
			p.font.Size = s.Size * fractionSize
			i = digitsEnd(end+1) - 1
		case unicode.IsLower(r) && !inOperator(runes, i):
			p.font.Face = canvas.Italic
		}
		if n := len(pieces) - 1; n >= 0 && p.joins(pieces[n]) {
			pieces[n].text += p.text
		} else {
			pieces = append(pieces, p)
		}
	}
	return pieces
}

// isLetter reports whether a character is an ASCII letter. A word of those is taken at once.
func isLetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// inOperator reports whether letter i belongs to a name that stays upright.
func inOperator(runes []rune, i int) bool {
	around := string(runes[max(0, i-2):min(len(runes), i+3)])
	return strings.Contains(around, "mod") || strings.Contains(around, "sin")
}

func (p piece) joins(q piece) bool {
	alike := p.font == q.font && p.drop == q.drop && p.maths == q.maths
	return alike && p.under+q.under == "" && !strings.ContainsAny(p.text+q.text, shapes+" \n")
}

func (p piece) isText() bool { return p.under == "" && !strings.ContainsAny(p.text, shapes) }

func (p piece) width() float64 {
	switch {
	case p.under != "":
		return max(p.font.Width(p.text), p.font.Width(p.under)) + 0.3*p.font.Size
	case strings.ContainsAny(p.text, shapes):
		return p.font.Size
	}
	return p.font.Width(p.text)
}

func width(pieces []piece) (total float64) {
	for _, p := range pieces {
		total += p.width()
	}
	return total
}

// draw sets pieces from p, which lies at half the height of a digit.
func (s Setter) draw(c canvas.Canvas, at canvas.Point, pieces []piece) {
	for i := 0; i < len(pieces); i++ {
		p := pieces[i]
		size := p.font.Size
		ink := p.font.Color
		middle := canvas.Point{X: at.X + p.width()/2, Y: at.Y}
		switch {
		case p.under != "":
			canvas.Label(c, middle.Add(canvas.Point{Y: -0.58 * size}), 0.5, p.text, p.font)
			canvas.Label(c, middle.Add(canvas.Point{Y: 0.62 * size}), 0.5, p.under, p.font)
			canvas.Fill(c, canvas.Around(middle, p.width()-0.16*size, 0.06*size), ink)
		case p.text == "⊕":
			r, pen := 0.4*size, canvas.Pen(ink, 0.07*size)
			canvas.Circle(c, middle, r, pen)
			canvas.Line(c, middle.Add(canvas.Point{X: -r}), middle.Add(canvas.Point{X: r}), pen)
			canvas.Line(c, middle.Add(canvas.Point{Y: -r}), middle.Add(canvas.Point{Y: r}), pen)
		case p.text == "↺" || p.text == "↻":
			canvas.RoundArrow(c, middle.Add(canvas.Point{Y: 0.05 * size}), 0.36*size, p.text == "↻", ink)
		case p.text != " ":
			// Words of one style stay one text, to be found and edited in files.
			for ; i+1 < len(pieces) && pieces[i+1].font == p.font && pieces[i+1].isText(); i++ {
				p.text += pieces[i+1].text
			}
			c.Text(canvas.Point{X: at.X, Y: at.Y + canvas.Middle*s.Size + p.drop}, strings.TrimRight(p.text, " "), p.font)
		}
		at.X += p.width()
	}
}

// Sized returns the setter at another size.
func (s Setter) Sized(size float64) Setter { return Setter{s.Theme, size} }

// Words returns markup as plain text, to be read aloud.
func (s Setter) Words(markup string) string {
	var text strings.Builder
	for _, p := range s.parse(markup) {
		text.WriteString(p.text)
		if p.under != "" {
			text.WriteString("/" + p.under)
		}
	}
	return text.String()
}

// Span is a run of text in one style, for a format that sets text itself. In mathematics, a
// fraction is spelt 3/8 and a subscript _j.
type Span struct {
	Text        string
	Maths, Bold bool
	Color       canvas.Color
}

// Spans returns markup as such runs.
func (s Setter) Spans(markup string) (spans []Span) {
	for _, p := range s.parse(markup) {
		span := Span{Maths: p.maths, Bold: p.bold, Color: p.font.Color}
		last := len(spans) - 1
		if last < 0 || spans[last].Maths != span.Maths || spans[last].Bold != span.Bold || spans[last].Color != span.Color {
			spans, last = append(spans, span), last+1
		}
		if p.drop != 0 {
			spans[last].Text += "_"
		}
		spans[last].Text += p.text
		if p.under != "" {
			spans[last].Text += "/" + p.under
		}
	}
	return spans
}

// Width returns the width of one line.
func (s Setter) Width(markup string) float64 { return width(s.parse(markup)) }

// lineHeight returns the distance between the lines of a paragraph.
func (s Setter) lineHeight() float64 { return s.Size * leading }

// Label draws one line centred vertically on p, with the fraction align of its
// width to the left of p.
func (s Setter) Label(c canvas.Canvas, p canvas.Point, align float64, markup string) {
	pieces := s.parse(markup)
	s.draw(c, canvas.Point{X: p.X - align*width(pieces), Y: p.Y}, pieces)
}

// Fit draws one line in a box, smaller if it would not fit.
func (s Setter) Fit(c canvas.Canvas, box canvas.Rect, align float64, markup string) {
	if w := s.Width(markup); w > box.W {
		s.Size = float64(int(2*s.Size*box.W/w)) / 2
	}
	s.Label(c, box.At(align, 0.5), align, markup)
}

// wrap breaks at spaces and newlines, and inside a word that fills a line.
func (s Setter) wrap(markup string, limit float64) (lines [][]piece) {
	var line []piece
	space := -1
	queue := s.parse(markup)
	for i := 0; i < len(queue); i++ {
		p := queue[i]
		if runes := []rune(p.text); p.width() > limit && p.under == "" && len(runes) > 1 {
			fits := max(1, min(len(runes)-1, int(0.9*float64(len(runes))*limit/p.width())))
			p.text, queue[i].text = string(runes[:fits]), string(runes[fits:])
			if len(line) > 0 {
				lines = append(lines, line)
			}
			lines = append(lines, []piece{p})
			line = nil
			space = -1
			i = i - 1
			continue
		}
		line = append(line, p)
		switch {
		case p.text == "\n":
			lines = append(lines, line[:len(line)-1])
			line = nil
			space = -1
		case p.text == " ":
			space = len(line) - 1
		case space >= 0 && width(line) > limit:
			lines = append(lines, line[:space])
			line = line[space+1:]
			space = -1
		}
	}
	return append(lines, line)
}

// Height returns the height of a paragraph of a width.
func (s Setter) Height(markup string, limit float64) float64 {
	return float64(len(s.wrap(markup, limit))) * s.lineHeight()
}

// Paragraph draws text from the top of a box, wrapped to its width.
func (s Setter) Paragraph(c canvas.Canvas, box canvas.Rect, align float64, markup string) {
	for i, line := range s.wrap(markup, box.W) {
		s.draw(c, canvas.Point{X: box.X + align*(box.W-width(line)), Y: box.Y + (float64(i)+0.5)*s.lineHeight()}, line)
	}
}

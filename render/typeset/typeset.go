// Package typeset draws prose with mathematics in it.
//
// Between dollar signs, single letters are italic, 3/8 is a stacked fraction
// and _j is a subscript. {l:…} and {r:…} take the parents' colours, {m:…} is
// muted, {a:…} an alert, {g:…} good news and {b:…} bold. ⊕, ↺ and ↻, which the
// fonts lack, are drawn as shapes. A backslash makes the next character plain.
//
// The package is exported for Krinkle's own use, and is not meant for other programs.
package typeset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"krinkle/render/canvas"
	"krinkle/render/palette"
)

// Setter is a typesetter: it draws marked-up text in a theme, at a size in points.
type Setter struct {
	Theme palette.Theme
	Size  float64
}

// Plain escapes text so that it is drawn as it stands.
func Plain(text string) string {
	return strings.NewReplacer(`\`, `\\`, `$`, `\$`, `{`, `\{`, `}`, `\}`).Replace(text)
}

// token is a run of text in one font, a stacked fraction, a drawn shape or a space.
type token struct {
	text string
	// denominator is set for a fraction, whose numerator is text.
	denominator string
	font        canvas.Font
	// drop is how far a subscript is lowered.
	drop float64
	// maths is set between dollar signs, and bold within {b:…}.
	maths, bold bool
}

const (
	shapes       = "⊕↺↻"
	fractionSize = 0.82
	leading      = 1.55
)

// styled returns a font changed by the letter of a {x:…} group.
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

func (s Setter) parse(markup string) (tokens []token) {
	fonts, maths := []canvas.Font{{Size: s.Size, Color: s.Theme.Ink}}, false
	runes := []rune(markup)
	tokens = make([]token, 0, len(runes)/2+1)
	is := func(i int, class func(rune) bool) bool { return i >= 0 && i < len(runes) && class(runes[i]) }
	digitsEnd := func(i int) int {
		for is(i, unicode.IsDigit) {
			i++
		}
		return i
	}
	for i := 0; i < len(runes); i++ {
		t := token{text: string(runes[i]), font: fonts[len(fonts)-1], maths: maths}
		t.bold = t.font.Face == canvas.Bold
		switch r, end := runes[i], digitsEnd(i); {
		case r == '\\' && i+1 < len(runes):
			i++
			t.text = string(runes[i])
		case r == '$':
			maths = !maths
			continue
		case r == '{' && i+2 < len(runes) && runes[i+2] == ':':
			fonts, i = append(fonts, s.styled(t.font, runes[i+1])), i+2
			continue
		case r == '}' && len(fonts) > 1:
			fonts = fonts[:len(fonts)-1]
			continue
		case !maths && isLetter(r):
			first := i
			for is(i+1, isLetter) {
				i++
			}
			t.text = string(runes[first : i+1])
		case !maths:
		case r == '_' && i+1 < len(runes):
			i++
			t.text = string(runes[i])
			t.font.Face = canvas.Italic
			t.font.Size = s.Size * 0.72
			t.drop = s.Size * 0.2
		case end > i && is(end+1, unicode.IsDigit) && runes[end] == '/':
			t.text = string(runes[i:end])
			t.denominator = string(runes[end+1 : digitsEnd(end+1)])
			t.font.Size = s.Size * fractionSize
			i = digitsEnd(end+1) - 1
		case unicode.IsLower(r) && !inOperator(runes, i):
			t.font.Face = canvas.Italic
		}
		if n := len(tokens) - 1; n >= 0 && t.joins(tokens[n]) {
			tokens[n].text += t.text
		} else {
			tokens = append(tokens, t)
		}
	}
	return tokens
}

// isLetter reports whether a character is an ASCII letter.
func isLetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// inOperator reports whether letter i belongs to a name that stays upright.
func inOperator(runes []rune, i int) bool {
	around := string(runes[max(0, i-2):min(len(runes), i+3)])
	return strings.Contains(around, "mod") || strings.Contains(around, "sin")
}

// joins reports whether two tokens can be merged into one.
func (t token) joins(u token) bool {
	alike := t.font == u.font && t.drop == u.drop && t.maths == u.maths
	return alike && t.isWord() && u.isWord()
}

func (t token) isWord() bool { return t.text != " " && t.text != "\n" && t.isText() }

// isText reports whether a token is neither a fraction nor a shape. A shape is always a token by itself.
func (t token) isText() bool { return t.denominator == "" && !strings.Contains(shapes, t.text) }

// plain returns the token's text, with a fraction written as in 3/8.
func (t token) plain() string {
	if t.denominator != "" {
		return t.text + "/" + t.denominator
	}
	return t.text
}

func (t token) width() float64 {
	switch {
	case t.denominator != "":
		return max(t.font.Width(t.text), t.font.Width(t.denominator)) + 0.3*t.font.Size
	case strings.ContainsAny(t.text, shapes):
		return t.font.Size
	}
	return t.font.Width(t.text)
}

func width(tokens []token) (total float64) {
	for _, t := range tokens {
		total += t.width()
	}
	return total
}

// draw draws tokens rightward from a point that lies at half the height of a digit.
func (s Setter) draw(c canvas.Canvas, at canvas.Point, tokens []token) {
	for i := 0; i < len(tokens); i++ {
		t := tokens[i]
		size, ink := t.font.Size, t.font.Color
		middle := canvas.Point{X: at.X + t.width()/2, Y: at.Y}
		switch {
		case t.denominator != "":
			canvas.Label(c, middle.Add(canvas.Point{Y: -0.58 * size}), 0.5, t.text, t.font)
			canvas.Label(c, middle.Add(canvas.Point{Y: 0.62 * size}), 0.5, t.denominator, t.font)
			canvas.Fill(c, canvas.Around(middle, t.width()-0.16*size, 0.06*size), ink)
		case t.text == "⊕":
			r, pen := 0.4*size, canvas.Pen(ink, 0.07*size)
			canvas.Circle(c, middle, r, pen)
			canvas.Line(c, middle.Add(canvas.Point{X: -r}), middle.Add(canvas.Point{X: r}), pen)
			canvas.Line(c, middle.Add(canvas.Point{Y: -r}), middle.Add(canvas.Point{Y: r}), pen)
		case t.text == "↺" || t.text == "↻":
			canvas.RoundArrow(c, middle.Add(canvas.Point{Y: 0.05 * size}), 0.36*size, t.text == "↻", ink)
		case t.text != " ":
			// Words of one style stay one text, to be found and edited in files.
			for ; i+1 < len(tokens) && tokens[i+1].font == t.font && tokens[i+1].isText(); i++ {
				t.text += tokens[i+1].text
			}
			c.Text(canvas.Point{X: at.X, Y: at.Y + canvas.Middle*s.Size + t.drop}, strings.TrimRight(t.text, " "), t.font)
		}
		at.X += t.width()
	}
}

// Sized returns the setter at another size.
func (s Setter) Sized(size float64) Setter { return Setter{s.Theme, size} }

// Words returns markup as plain text, to be read aloud.
func (s Setter) Words(markup string) string {
	var text strings.Builder
	for _, t := range s.parse(markup) {
		text.WriteString(t.plain())
	}
	return text.String()
}

// Span is a run of text in one style, for a format that typesets text itself. In mathematics, a
// fraction is spelt 3/8 and a subscript _j.
type Span struct {
	Text        string
	Maths, Bold bool
	Color       canvas.Color
}

// Spans splits markup into runs of one style.
func (s Setter) Spans(markup string) (spans []Span) {
	for _, t := range s.parse(markup) {
		span := Span{Maths: t.maths, Bold: t.bold, Color: t.font.Color}
		last := len(spans) - 1
		if last < 0 || spans[last].Maths != span.Maths || spans[last].Bold != span.Bold || spans[last].Color != span.Color {
			spans, last = append(spans, span), last+1
		}
		if t.drop != 0 {
			spans[last].Text += "_"
		}
		spans[last].Text += t.plain()
	}
	return spans
}

// Width returns the width of one line.
func (s Setter) Width(markup string) float64 { return width(s.parse(markup)) }

// Label draws one line centred vertically on a point, with the fraction align of its
// width to the left of the point.
func (s Setter) Label(c canvas.Canvas, at canvas.Point, align float64, markup string) {
	tokens := s.parse(markup)
	s.draw(c, canvas.Point{X: at.X - align*width(tokens), Y: at.Y}, tokens)
}

// Fit draws one line in a box, smaller if it would not fit.
func (s Setter) Fit(c canvas.Canvas, box canvas.Rect, align float64, markup string) {
	if w := s.Width(markup); w > box.W {
		s.Size = float64(int(2*s.Size*box.W/w)) / 2
	}
	s.Label(c, box.At(align, 0.5), align, markup)
}

// wrap breaks markup into lines: at spaces and newlines, and inside a word that is wider than the limit.
func (s Setter) wrap(markup string, limit float64) (lines [][]token) {
	var line []token
	space := -1 // the index of the line's last space
	breakLine := func(done, rest []token) {
		lines = append(lines, done)
		line, space = rest, -1
	}
	queue := s.parse(markup)
	for i := 0; i < len(queue); i++ {
		t := queue[i]
		if runes := []rune(t.text); t.width() > limit && t.denominator == "" && len(runes) > 1 {
			fits := max(1, min(len(runes)-1, int(0.9*float64(len(runes))*limit/t.width())))
			t.text, queue[i].text = string(runes[:fits]), string(runes[fits:])
			if len(line) > 0 {
				lines = append(lines, line)
			}
			breakLine([]token{t}, nil)
			i-- // the rest of the word comes next
			continue
		}
		line = append(line, t)
		switch {
		case t.text == "\n":
			breakLine(line[:len(line)-1], nil)
		case t.text == " ":
			space = len(line) - 1
		case space >= 0 && width(line) > limit:
			breakLine(line[:space], line[space+1:])
		}
	}
	return append(lines, line)
}

// Height returns the height of a paragraph that is wrapped to a width.
func (s Setter) Height(markup string, limit float64) float64 {
	return float64(len(s.wrap(markup, limit))) * (s.Size * leading)
}

// Paragraph draws text from the top of a box, wrapped to its width.
func (s Setter) Paragraph(c canvas.Canvas, box canvas.Rect, align float64, markup string) {
	for i, line := range s.wrap(markup, box.W) {
		y := box.Y + (float64(i)+0.5)*(s.Size*leading)
		s.draw(c, canvas.Point{X: box.X + align*(box.W-width(line)), Y: y}, line)
	}
}

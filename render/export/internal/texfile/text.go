package texfile

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/decimal"
	"krinkle/render/typeset"
)

// signs maps the characters that plain LaTeX lacks to their spelling in maths mode.
var signs = map[rune]string{
	'−': "-", '·': `\cdot `, '×': `\times `, '→': `\to `, '←': `\leftarrow `, '↑': `\uparrow `, '↓': `\downarrow `,
	'≠': `\neq `, '≤': `\leq `, '≥': `\geq `, '±': `\pm `, '⊕': `\oplus `, '…': `\ldots `, '°': `^\circ `,
	'α': `\alpha `, 'β': `\beta `, 'ℓ': `\ell `, '<': "<", '>': ">", '|': "|", '=': "=", '+': "+",
	'÷': `\div `,
	'↺': `\tikz[x=1ex,y=1ex,baseline=-.6ex]\draw[->](110:.7)arc(110:430:.7);`,
	'↻': `\tikz[x=1ex,y=1ex,baseline=-.6ex]\draw[->](70:.7)arc(70:-250:.7);`,
}

// escapes maps the characters that are special to LaTeX to their spelling in text mode.
var escapes = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '–': "--", '"': "''", '“': "``", '”': "''", '\n': `\\{}`,
}

var (
	superscripts = regexp.MustCompile(`[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾]+`)
	subscripts   = regexp.MustCompile(`[₀-₉]+`)
	inline       = strings.NewReplacer(strings.Fields(
		"⁰ 0 ¹ 1 ² 2 ³ 3 ⁴ 4 ⁵ 5 ⁶ 6 ⁷ 7 ⁸ 8 ⁹ 9 ⁻ - ⁽ ( ⁾ ) ₀ 0 ₁ 1 ₂ 2 ₃ 3 ₄ 4 ₅ 5 ₆ 6 ₇ 7 ₈ 8 ₉ 9")...)
	operators = strings.NewReplacer("mod", `\bmod `, "sin", `\sin `)
	// digitSpace finds a space that TeX would drop between two numbers.
	digitSpace = regexp.MustCompile(`(\d) (\d)`)
	// formula finds, in prose, what is better set as mathematics.
	formula = regexp.MustCompile(`(?:\b[A-Za-z])?[₀-₉⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾]+|[−+]?\d+(?:[./×·]\d+)*°?|[^\x00-\x7f–“”]|[<>|=+]`)
)

// mathematics spells a formula, without its dollars.
func mathematics(text string) string {
	var b strings.Builder
	for _, r := range operators.Replace(strings.Map(safeInFormula, text)) {
		if sign, ok := signs[r]; ok {
			b.WriteString(sign)
		} else {
			b.WriteRune(r)
		}
	}
	text = superscripts.ReplaceAllStringFunc(b.String(), func(s string) string { return "^{" + inline.Replace(s) + "}" })
	text = subscripts.ReplaceAllStringFunc(text, func(s string) string { return "_{" + inline.Replace(s) + "}" })
	return digitSpace.ReplaceAllString(digitSpace.ReplaceAllString(text, `$1\ $2`), `$1\ $2`)
}

// safeInFormula returns '?' for a character that is special or unknown to TeX, and any other character unchanged.
func safeInFormula(r rune) rune {
	_, special := escapes[r]
	known := r < unicode.MaxASCII && unicode.IsPrint(r) || signs[r] != "" || inline.Replace(string(r)) != string(r)
	if special || !known {
		return '?'
	}
	return r
}

// prose spells text, with its numbers and signs as mathematics.
func prose(text string) string {
	var b strings.Builder
	words := func(part string) {
		for _, r := range part {
			if escape, ok := escapes[r]; ok {
				b.WriteString(escape)
			} else if unicode.IsPrint(r) {
				b.WriteRune(r)
			}
		}
	}
	done := 0
	for _, at := range formula.FindAllStringIndex(text, -1) {
		words(text[done:at[0]])
		b.WriteString("$" + mathematics(text[at[0]:at[1]]) + "$")
		done = at[1]
	}
	words(text[done:])
	return strings.ReplaceAll(b.String(), "  ", `\ \ `)
}

// sizeFor returns the LaTeX command, such as \small, that gives about that size in points in a 10 pt article. It
// never goes below \scriptsize.
func sizeFor(points float64) string {
	for _, s := range []struct {
		below float64
		name  string
	}{{7.9, "scriptsize"}, {8.9, "footnotesize"}, {9.9, "small"}, {12, "normalsize"}, {14.4, "large"}} {
		if points < s.below {
			return `\` + s.name
		}
	}
	return `\Large`
}

// spell returns the LaTeX for marked-up text, whose default colour is ink.
func (f *file) spell(spans []typeset.Span, ink canvas.Color, size string) string {
	var b strings.Builder
	for i, s := range spans {
		text := prose(s.Text)
		if s.Maths {
			// TeX would drop the spaces at its ends.
			before, after, _ := strings.Cut(s.Text, strings.TrimSpace(s.Text))
			text = before + "$" + formulaOf(s, size) + "$" + after
		}
		if s.Bold {
			text = `{\bfseries\boldmath{}` + text + "}"
		}
		if s.Color != ink && (i == 0 || spans[i-1].Color != s.Color) {
			text = `\textcolor{` + f.colors.name(s.Color) + "}{{}" + text
		}
		if s.Color != ink && (i == len(spans)-1 || spans[i+1].Color != s.Color) {
			text += "}"
		}
		b.WriteString(text)
	}
	return strings.ReplaceAll(b.String(), "{{}$", "{$")
}

var fraction = regexp.MustCompile(`(\d+)/(\d+)`)

func formulaOf(s typeset.Span, size string) string {
	parts := strings.Split(s.Text, "_")
	text := mathematics(parts[0])
	for _, part := range parts[1:] {
		first := min(1, len(part))
		text += "_{" + mathematics(part[:first]) + "}" + mathematics(part[first:])
	}
	stacked := `\frac{$1}{$2}`
	if size == `\scriptsize` || size == `\footnotesize` || size == `\small` {
		stacked = `\mbox{\scriptsize$$\displaystyle\frac{$1}{$2}$$}` // A plain \frac would be too small.
	}
	return fraction.ReplaceAllString(text, stacked)
}

// Text sets one node in the document's own font, at its natural width.
func (f *file) Text(at canvas.Point, text string, font canvas.Font) {
	size := sizeFor(font.Size * f.points)
	spans, align := []typeset.Span{{Text: text, Color: font.Color, Bold: font.Face == canvas.Bold}}, 0.5
	if font.Markup.Set {
		spans, align = f.setter(font).Spans(text), font.Markup.Align
		if len(spans) > 0 && spans[0].Color.A == 255 {
			font.Color = spans[0].Color // so that most labels need no \textcolor
		}
	} else {
		at = at.Add(canvas.Point{X: font.Width(text) / 2, Y: -canvas.Middle * font.Size})
	}
	if text == "" || font.Color.A == 0 || !f.page.Box().Contains(at) {
		return
	}
	side := int(2*align + 0.5)
	options := "anchor=" + [...]string{"mid west", "mid", "mid east"}[side]
	if font.Markup.Wrap > 0 {
		options = fmt.Sprintf("anchor=%s,align=flush %s,text width=%s", [...]string{"west", "center", "east"}[side],
			[...]string{"left", "center", "right"}[side], f.length(font.Markup.Wrap))
	}
	x, y := decimal.String(at.X*f.points, 3), decimal.String(at.Y*f.points, 3)
	ink, content := f.colors.paint("text", font.Color), f.spell(spans, font.Color, size)
	f.put(fmt.Sprintf(`\node[%s,font=%s,%s] at (%s,%s) {%s};`+"\n", options, size, ink, x, y, content))
}

func (f *file) setter(font canvas.Font) typeset.Setter {
	theme := f.page.Theme
	theme.Ink = font.Color
	return typeset.Setter{Theme: theme, Size: font.Size}
}

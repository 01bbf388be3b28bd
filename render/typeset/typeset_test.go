package typeset_test

import (
	"math"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/typeset"
)

type run struct {
	at   canvas.Point
	text string
	font canvas.Font
}

// page keeps the text that is set on it.
type page struct {
	canvas.Recording
	runs []run
}

func (p *page) Text(at canvas.Point, text string, f canvas.Font) {
	p.runs = append(p.runs, run{at: at, text: text, font: f})
}

func (p *page) String() string {
	var texts []string
	for _, r := range p.runs {
		texts = append(texts, r.text)
	}
	return strings.Join(texts, "|")
}

var setter = typeset.Setter{Theme: palette.Light(), Size: 12}

func set(markup string) *page {
	p := new(page)
	setter.Label(p, canvas.Point{}, 0, markup)
	return p
}

func TestMarkupSplitsIntoRuns(t *testing.T) {
	for markup, want := range map[string]string{
		"two plain words":   "two plain words",
		"3/8 stays in line": "3/8 stays in line",
		"$3/8$":             "3|8",
		"$s_j$":             "s|j",
		"$m mod k$":         "m|mod|k",
		"a {l:b {b:c}} d":   "a|b|c|d",
		"a ⊕ b":             "a|b",
		"stray } and {":     "stray } and {",
	} {
		if got := set(markup).String(); got != want {
			t.Errorf("%q is set as %q, want %q", markup, got, want)
		}
	}
}

func TestStylesNestAndEnd(t *testing.T) {
	runs, theme := set("{l:{b:a} $x$} b").runs, setter.Theme
	for i, want := range []canvas.Font{
		{Face: canvas.Bold, Size: 12, Color: theme.Left},
		{Face: canvas.Italic, Size: 12, Color: theme.Left},
		{Face: canvas.Regular, Size: 12, Color: theme.Ink},
	} {
		if runs[i].font != want {
			t.Errorf("%q is set in %+v", runs[i].text, runs[i].font)
		}
	}
}

func TestAFractionIsStackedAndCentred(t *testing.T) {
	runs := set("$1/1000$").runs
	middle := func(r run) float64 { return r.at.X + r.font.Width(r.text)/2 }
	if runs[0].at.Y >= 0 || runs[1].at.Y <= 0 || math.Abs(middle(runs[0])-middle(runs[1])) > 1e-9 {
		t.Errorf("%+v", runs)
	}
}

func TestPlainTextStaysAsItIs(t *testing.T) {
	const typed = `$3/8$ {a:x} \{ C:\new_file}`
	if got := set(typeset.Plain(typed)).String(); got != typed {
		t.Errorf("it is set as %q", got)
	}
}

func TestParagraphsAndFittedLinesStayInTheirBox(t *testing.T) {
	const text = "Some words, {l:a blue $3/8$}\nand " + "averyveryveryveryveryverylongwordthatmustbreak at the end"
	for width := 40.0; width < 400; width += 7 {
		box := canvas.Rect{X: 5, Y: 9, W: width, H: setter.Height(text, width)}
		p := new(page)
		setter.Paragraph(p, box, 0.5, text)
		letters := strings.NewReplacer("|", "", " ", "").Replace(p.String())
		setter.Fit(p, box, 1, "one line that is too long for most of these")
		for _, r := range p.runs {
			if !box.Inset(-0.01, 0).Contains(r.at) || r.at.X+r.font.Width(r.text) > box.X+box.W+0.01 {
				t.Fatalf("%q leaves a box %g wide", r.text, width)
			}
		}
		if letters != "Somewords,ablue38andaveryveryveryveryveryverylongwordthatmustbreakattheend" {
			t.Fatalf("%g wide, the letters are %s", width, letters)
		}
	}
}

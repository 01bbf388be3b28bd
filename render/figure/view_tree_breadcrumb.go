package figure

import (
	"slices"
	"strconv"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// crumbHeight returns the height of the bar over the tree.
func (f Frame) crumbHeight() float64 {
	if f.Scene.Bare && !f.Live {
		return 0
	}
	return 28
}

// crumb is one button of the breadcrumb: a run of left or right steps down from 1/2, and the node where it ends.
type crumb struct {
	label string
	end   engine.Fraction
}

// continuedFraction returns the terms of f after the 0 and the semicolon.
func continuedFraction(f engine.Fraction) (terms []int) {
	for a, b := f.K, f.M; b != 0; a, b = b, a%b {
		terms = append(terms, a/b)
	}
	return terms
}

// crumbs returns the path down to f. Each term of its continued fraction is the length of a run.
func crumbs(f engine.Fraction) []crumb {
	all := []crumb{{label: "1/2", end: engine.Fraction{M: 1, K: 2}}}
	terms, convergents := continuedFraction(f), f.Convergents()
	for i, steps := range terms {
		c := crumb{label: string("LR"[i%2]), end: f}
		if i == 0 {
			steps-- // the path starts at 1/2, one step down
		}
		if i == len(terms)-1 {
			steps--
		} else {
			c.end = convergents[i].Mediant(convergents[i+1])
		}
		if steps > 1 {
			c.label += superscript(steps)
		}
		if steps > 0 {
			all = append(all, c)
		}
	}
	return all
}

func superscript(n int) string {
	digits := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")
	return strings.Map(func(digit rune) rune { return digits[digit-'0'] }, strconv.Itoa(n))
}

// continuedText writes f as in "[0; 2, 1, 2]", shortened to at most a number of terms.
func continuedText(f engine.Fraction, most int) string {
	if f.IsSeed() {
		return "[" + strconv.Itoa(f.M) + "]"
	}
	var terms []string
	for _, term := range continuedFraction(f) {
		terms = append(terms, strconv.Itoa(term))
	}
	if len(terms) > most {
		terms = slices.Replace(terms, most/2, len(terms)-(most-1)/2, "…")
	}
	return "[0; " + strings.Join(terms, ", ") + "]"
}

// breadcrumb draws the path down to the selection, and its continued fraction.
func (d *drawing) breadcrumb(bar canvas.Rect) {
	if bar.Empty() {
		return
	}
	canvas.Fill(d, bar, d.theme.Panel)
	bar = bar.Inset(6, 3)
	if d.Live {
		bar.CutRight(2*bar.H + 14) // for the pane's buttons
	}
	if d.Plain {
		d.text.fit(bar.Inset(4, 0), 0, "{m:Each fraction has a tile. Click one, or drag the chosen one along the lines.}")
		return
	}
	text, path := d.text.sized(12.5), crumbs(d.f)
	width := func(c crumb) float64 { return text.Width(c.label) + 9 }
	total := 0.0
	for _, c := range path {
		total += width(c)
	}

	// A crumb that is pointed at shows where it leads.
	shown := d.f
	if d.Hover.Kind == Node {
		shown = d.Hover.Fraction
	}
	value, valueWidth := "", max(bar.W-total-8, 0.42*bar.W)
	for most := 24; most >= 3; most-- {
		value = shown.String() + " = " + continuedText(shown, most)
		if text.Width(value) <= valueWidth {
			break
		}
	}
	valueBox := bar.CutRight(valueWidth)
	text.fit(valueBox, 1, "{m:"+value+"}")
	d.hitSymbol(valueBox.CutRight(text.Width(value)), treePath)

	// Where the path is too long, its middle is folded into one crumb.
	for total > bar.W && len(path) > 3 {
		total -= width(path[1]) + width(path[2])
		path = slices.Replace(path, 1, 3, crumb{label: "…", end: path[2].end})
		total += width(path[1])
	}
	for _, c := range path {
		box, target := bar.CutLeft(width(c)), Target{Kind: Node, Fraction: c.end}
		d.chip(box.Inset(1.5, 0.5), d.theme.Paper, target, c.end == d.f)
		text.label(box.Center(), 0.5, c.label)
		d.hit(box, target)
	}
}

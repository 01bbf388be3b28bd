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

// crumb is one run of the way down from 1/2, and the node where it ends.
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

// crumbs returns the way down to f.
func crumbs(f engine.Fraction) []crumb {
	at := engine.Fraction{M: 1, K: 2}
	all := []crumb{{label: at.String(), end: at}}
	low, high, _ := at.Parents()
	for at != f && !f.IsSeed() {
		goesLeft, steps := f.Determinant(at) > 0, 0
		for at != f && (f.Determinant(at) > 0) == goesLeft {
			if goesLeft {
				high = at
			} else {
				low = at
			}
			at = low.Mediant(high)
			steps++
		}
		label := "R"
		if goesLeft {
			label = "L"
		}
		if steps > 1 {
			label += superscript(steps)
		}
		all = append(all, crumb{label: label, end: at})
	}
	return all
}

func superscript(n int) string {
	digits := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")
	return strings.Map(func(digit rune) rune { return digits[digit-'0'] }, strconv.Itoa(n))
}

// continuedText writes f as in "[0; 2, 1, 2]", with at most so many terms.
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

// breadcrumb draws the way down to the selection, and its continued fraction.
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
	text, way := d.text.sized(12.5), crumbs(d.f)
	width := func(c crumb) float64 { return text.Width(c.label) + 9 }
	total := 0.0
	for _, c := range way {
		total += width(c)
	}

	// A crumb that is pointed at shows where it leads.
	shown := d.f
	if d.Hover.Kind == Node {
		shown = d.Hover.Fraction
	}
	value := ""
	for most := 24; most >= 3; most-- {
		value = shown.String() + " = " + continuedText(shown, most)
		if text.Width(value) <= max(bar.W-total-8, 0.42*bar.W) {
			break
		}
	}
	room := bar.CutRight(max(bar.W-total-8, 0.42*bar.W))
	text.fit(room, 1, "{m:"+value+"}")
	d.gloss(room.CutRight(text.Width(value)), wayDown)

	// Where the way is too long, its middle is folded into one crumb.
	for total > bar.W && len(way) > 3 {
		total -= width(way[1]) + width(way[2])
		way = slices.Replace(way, 1, 3, crumb{label: "…", end: way[2].end})
		total += width(way[1])
	}
	for _, c := range way {
		box, target := bar.CutLeft(width(c)), Target{Kind: Node, Fraction: c.end}
		style := canvas.Style{Fill: d.theme.Paper, Stroke: d.theme.Rule, Width: 1}
		if c.end == d.f || d.Hover == target {
			style.Stroke = d.theme.Ink
		}
		canvas.RoundRect(d, box.Inset(1.5, 0.5), 4, style)
		text.label(box.Center(), 0.5, c.label)
		d.hit(box, target)
	}
}

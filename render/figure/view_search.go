package figure

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:  scene.Search,
		title: "Middle words",
		hint:  "Every symmetric variant that tiles, up to six letters",
		draw:  (*drawing).search,
	})
}

// searchLetters is the length of the longest words that the view tries.
const searchLetters = 6

// mostWhole is the largest k whose parts are drawn whole. Longer ones differ only in a speck at each end.
const mostWhole = 40

// found is the result of the last search.
type found struct {
	f     engine.Fraction
	n     int
	words []foundWord
}

type foundWord struct {
	engine.Middle
	index int
	shape shape
}

// MiddleAt returns the word that a target of kind [Middle] stands for.
func MiddleAt(index int) engine.Middle {
	return slices.Collect(engine.SymmetricMiddles(searchLetters))[index]
}

// lettersFor returns how long a word can be tried without a wait.
func lettersFor(f engine.Fraction) int {
	if f.K > 500 {
		return 3
	}
	return searchLetters
}

func (p *Painter) middles(f engine.Fraction, n int) []foundWord {
	if p.found.f == f && p.found.n == n {
		return p.found.words
	}
	p.found = found{f: f, n: n}
	for i, word := range slices.Collect(engine.SymmetricMiddles(lettersFor(f))) {
		if word.Fills(f, float64(n)) {
			p.found.words = append(p.found.words, foundWord{word, i, newShape(f, word.Parts(f, float64(n)))})
		}
	}
	return p.found.words
}

// search draws the two parts of each symmetric middle word that tiles.
func (d *drawing) search(box canvas.Rect) {
	if _, ok := d.parentsOrExplain(box); !ok {
		return
	}
	words := d.middles(d.f, d.Scene.Directions())
	if words == nil {
		d.explain(box, fmt.Errorf("no middle word tiles with n = %d: use n ≥ %d", d.Scene.Directions(), 2*d.f.K))
		return
	}
	caption := fmt.Sprintf("One rule gives every variant: cut each wedge along a middle word (derived here). "+
		"These symmetric words of up to %d letters tile.", lettersFor(d.f))
	if d.f.K > mostWhole {
		caption += " Only each part's start is shown."
	}
	if d.Live {
		caption += " Click one for its tiling."
	}
	d.caption(&box, 0, caption)
	d.stage(box)
	box = d.camera.rect(box)
	// The grid whose cells are nearest to square.
	rows := max(1, int(math.Round(math.Sqrt(float64(len(words))*box.H/max(box.W, 1)))))
	columns := (len(words) + rows - 1) / rows
	for i, word := range words {
		d.thumbnail(box.Cell(i, columns, rows).Inset(2, 2), word)
	}
}

func (d *drawing) thumbnail(box canvas.Rect, word foundWord) {
	if d.f.K > mostWhole {
		box = canvas.Around(box.Center(), box.W, min(box.H, box.W+16))
	}
	target := Target{Kind: Middle, Index: word.index}
	d.hit(box, target)
	name := string(word.Middle)
	if v, named := word.Variant(); named {
		name = strings.TrimPrefix(name+" = "+string(v), " = ")
	}
	shown := d.Scene.WithMiddle(word.Middle)
	if shown.Layout(0) == d.Scene.Layout(0) {
		canvas.RoundRect(d, box, 6, canvas.Style{Fill: d.theme.Panel, Stroke: d.theme.Muted, Width: 1})
	} else if d.Hover == target {
		canvas.RoundRect(d, box, 6, canvas.Style{Fill: d.theme.Panel})
	}
	foot := box.CutBottom(16)
	d.text.sized(11).fit(foot, 0.5, name)
	d.gloss(foot, pathWords)
	l := fit(box.Inset(4, 4), word.shape.bounds)
	var lenses []lens
	for _, shift := range word.shape.shifts {
		lenses = append(lenses, l.moved(shift))
	}
	if d.f.K > mostWhole {
		box = box.Inset(3, 3)
		canvas.RoundRect(d, box, 6, canvas.Pen(d.theme.Rule, 0.8))
		d.Begin(canvas.Group{Name: "magnifier", Clip: box})
		defer d.End()
		lenses = atEnd(lens{origin: box.Center(), scale: min(box.W, box.H) / 9}, word.shape.parts, true)
	}
	colors, _ := palette.Parse(d.Scene.Palette)
	for i, part := range word.shape.parts {
		// The first two colours are too like the parents'.
		style := canvas.Style{Fill: colors.Other[(i+2)%len(colors.Other)], Stroke: d.theme.Ink, Width: 0.7}
		d.Path(lenses[i].all(part.Outline()), style)
	}
}

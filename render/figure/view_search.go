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
		name:     scene.Search,
		title:    "Middle words",
		hint:     "Every symmetric variant that tiles, up to six letters",
		draw:     (*drawing).search,
		drawSeed: (*drawing).noParents,
	})
}

// searchLetters is the length of the longest words that the view tries.
const searchLetters = 6

// maxWholeK is the largest k whose parts are drawn whole. Longer parts differ only in a speck at each end.
const maxWholeK = 40

// middleSearch caches the middle words that tile for a fraction and a direction count.
type middleSearch struct {
	f     engine.Fraction
	n     int
	words []foundWord
}

type foundWord struct {
	engine.Middle
	index int // for [MiddleAt]
	shape shape
}

// MiddleAt returns the word that a target of kind [Middle] stands for.
func MiddleAt(index int) engine.Middle {
	return slices.Collect(engine.SymmetricMiddles(searchLetters))[index]
}

// tilingMiddles returns the symmetric middle words, up to a number of letters, that tile with n directions.
func (p *Painter) tilingMiddles(f engine.Fraction, n, letters int) []foundWord {
	if p.middles.f == f && p.middles.n == n {
		return p.middles.words
	}
	p.middles = middleSearch{f: f, n: n}
	for i, word := range slices.Collect(engine.SymmetricMiddles(letters)) {
		if word.Fills(f, float64(n)) {
			p.middles.words = append(p.middles.words, foundWord{word, i, newShape(f, word.Parts(f, float64(n)))})
		}
	}
	return p.middles.words
}

// search draws the two parts of each symmetric middle word that tiles.
func (d *drawing) search(box canvas.Rect) {
	letters := searchLetters
	if d.f.K > 500 {
		letters = 3 // longer words would mean a wait
	}
	words := d.tilingMiddles(d.f, d.Scene.Directions(), letters)
	if words == nil {
		d.explain(box, fmt.Errorf("no middle word tiles with n = %d: use n ≥ %d", d.Scene.Directions(), 2*d.f.K))
		return
	}
	caption := fmt.Sprintf("One rule gives every variant: cut each wedge along a middle word (derived here). "+
		"These symmetric words of up to %d letters tile.", letters)
	if d.f.K > maxWholeK {
		caption += " Only each part's start is shown."
	}
	if d.Live {
		caption += " Click one for its tiling."
	}
	d.caption(&box, 0, caption)
	d.beginViewport(box)
	box = d.camera.rect(box)
	// The grid whose cells are nearest to square.
	rows := max(1, int(math.Round(math.Sqrt(float64(len(words))*box.H/max(box.W, 1)))))
	columns := (len(words) + rows - 1) / rows
	for i, word := range words {
		d.thumbnail(box.Cell(i, columns, rows).Inset(2, 2), word)
	}
}

// thumbnail draws the parts of one middle word, over its name.
func (d *drawing) thumbnail(box canvas.Rect, word foundWord) {
	if d.f.K > maxWholeK {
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
	d.hitSymbol(foot, pathWords)
	tf := fit(box.Inset(4, 4), word.shape.bounds)
	var tfs []transform
	for _, shift := range word.shape.shifts {
		tfs = append(tfs, tf.moved(shift))
	}
	if d.f.K > maxWholeK {
		box = box.Inset(3, 3)
		canvas.RoundRect(d, box, 6, canvas.Pen(d.theme.Rule, 0.8))
		d.Begin(canvas.Group{Name: "magnifier", Clip: box})
		defer d.End()
		tfs = atEnd(transform{origin: box.Center(), scale: min(box.W, box.H) / 9}, word.shape.parts, true)
	}
	colors, _ := palette.Parse(d.Scene.Palette)
	for i, part := range word.shape.parts {
		// The first two colours are too like the parents'.
		style := canvas.Style{Fill: colors.Other[(i+2)%len(colors.Other)], Stroke: d.theme.Ink, Width: 0.7}
		d.Path(tfs[i].path(part.Outline()), style)
	}
}

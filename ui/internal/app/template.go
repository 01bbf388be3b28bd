package app

import (
	"strings"

	"krinkle/engine"
	"krinkle/ui/internal/widget"
)

// templateDraft is the two words as they are being put together. They may be
// empty or wrong for a while; the scene keeps the last good pair.
type templateDraft struct {
	words, from [2]string
	side        int // the word that the letter buttons add to
}

func (a *App) templateStrip(row *widget.RowLayout) {
	u, d := &a.ui, &a.template
	sync := func() {
		template := a.scene.Parts(engine.Fraction{M: 1, K: 2}, 6)[0].Template
		if shown := [2]string{template.Lower.String(), template.Upper.String()}; shown != d.from {
			d.words, d.from = shown, shown
		}
	}
	sync()
	ids := [2]string{"lower", "upper"}
	edit := func(word string) bool {
		d.words[d.side] = word
		defer sync()
		return a.set(ids[d.side], map[string]string{"lower": d.words[0], "upper": d.words[1]})
	}
	const letter, constant = 21, 98
	row.Gap = 2
	width := min(150, (row.W-6*(letter+row.Gap)-constant-44)/2)
	for side, id := range ids {
		name := []string{"$ℓ$", "$u$"}[side]
		if u.Button(id+" side", row.Next(16), widget.Face{Text: name, Flat: true, On: d.side == side}, "Add letters to the "+id+" word") {
			d.side = side
		}
		typed := u.TextInput(id, row.Next(width), d.words[side], "", "The "+id+" word, in Z, K, W, X, C, and D4, D5 … for further decorations")
		if typed.Focused {
			d.side = side
		}
		if typed.Changed {
			edit(typed.Text)
		} else if typed.Submitted && typed.Focused {
			a.submit(typed, edit(typed.Text))
		}
	}
	for i, hint := range []string{"an edge of direction 0", "an edge of direction $k$", "an edge of direction $2k$", "an edge of direction $3k$", "the core run"} {
		if name := "ZKWXC"[i : i+1]; u.Button("letter "+name, row.Next(letter), widget.Face{Text: name}, "Add "+hint) {
			edit(d.words[d.side] + name)
		}
	}
	if u.Button("erase", row.Next(letter), widget.Face{Text: "←"}, "Remove the last letter") {
		word := []rune(strings.TrimRight(d.words[d.side], "0123456789"))
		edit(string(word[:max(0, len(word)-1)]))
	}
	t := engine.ConstantArea()
	on := d.from == [2]string{t.Lower.String(), t.Upper.String()}
	if u.Button("constant area", row.Last(constant), widget.Face{Text: "Constant area", On: on}, "The paper's closed template that is no tile") {
		if on {
			a.setVariant(0)
		} else {
			a.set("", map[string]string{"lower": t.Lower.String(), "upper": t.Upper.String()})
		}
	}
}

package pane

import (
	"strings"

	"krinkle/engine"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

// templateDraft holds the two words of a template while they are edited. They may be empty or wrong for a while; the
// scene keeps the last good pair.
type templateDraft struct {
	words, from [2]string
	side        int // the word that the letter buttons add to
}

// wordIDs are the ids of the two fields, and the names of their options.
var wordIDs = [2]string{"lower", "upper"}

// follow starts afresh from a scene's words, if they have changed.
func (d *templateDraft) follow(s scene.Scene) {
	shown := wordsOf(s.Parts(engine.Fraction{M: 1, K: 2}, 6)[0].Template)
	if shown != d.from {
		d.words, d.from = shown, shown
	}
}

func wordsOf(t engine.Template) [2]string { return [2]string{t.Lower.String(), t.Upper.String()} }

// editWord changes the word that is being edited, and shows the template if both words can be read.
func (p *Panel) editWord(word string) bool {
	s, d := p.session, &p.template
	d.words[d.side] = word
	next, err := s.Scene().Apply(map[string]string{wordIDs[0]: d.words[0], wordIDs[1]: d.words[1]})
	if err != nil {
		s.Complain(wordIDs[d.side], err)
		return false
	}
	taken := s.Propose(next, wordIDs[d.side])
	d.follow(s.Scene())
	return taken
}

func (p *Panel) templateControls(row *widget.RowLayout) {
	const letterWidth, constantWidth = 21, 98
	u, s, d := p.ui, p.session, &p.template
	d.follow(s.Scene())
	row.Gap = 2
	width := min(150, (row.W-7*(letterWidth+row.Gap)-constantWidth-44)/2)
	p.wordField(row, 0, "$ℓ$", width)
	p.wordField(row, 1, "$u$", width)

	for _, letter := range []struct{ name, hint string }{
		{"Z", "an edge of direction 0"},
		{"K", "an edge of direction $k$"},
		{"W", "an edge of direction $2k$"},
		{"X", "an edge of direction $3k$"},
		{"H", "the edge that bisects Z and K"},
		{"C", "the core: the edges that come from the parents"},
	} {
		if u.Button("letter "+letter.name, row.Next(letterWidth), widget.Face{Text: letter.name}, "Add "+letter.hint) {
			p.editWord(d.words[d.side] + letter.name)
		}
	}
	if u.Button("erase", row.Next(letterWidth), widget.Face{Text: "←"}, "Remove the last letter") {
		word := []rune(strings.TrimRight(d.words[d.side], "0123456789"))
		p.editWord(string(word[:max(0, len(word)-1)]))
	}

	constant := wordsOf(engine.ConstantArea())
	face := widget.Face{Text: "Constant area", On: d.from == constant}
	clicked := u.Button("constant area", row.Last(constantWidth), face,
		"Show the paper's example of an outline that closes but is not a tile")
	if clicked && face.On {
		s.Propose(s.Scene().WithVariant(engine.Original), "")
	} else if clicked {
		s.Change("", func(next *scene.Scene) { next.Lower, next.Upper = constant[0], constant[1] })
	}
}

func (p *Panel) wordField(row *widget.RowLayout, side int, symbol string, width float64) {
	u := p.ui
	d := &p.template
	id := wordIDs[side]
	face := widget.Face{Text: symbol, Flat: true, On: d.side == side}
	if u.Button(id+" side", row.Next(16), face, "Add letters to the "+id+" word") {
		d.side = side
	}
	tooltip := "Spell the " + id + " path with the letters Z, K, W, X, H and C. For further directions, use D4, D5 …"
	typed := u.TextInput(id, row.Next(width), d.words[side], "", tooltip)
	if typed.Focused {
		d.side = side
	}
	if typed.Changed {
		p.editWord(typed.Text)
	} else if typed.Submitted && typed.Focused && p.editWord(typed.Text) {
		u.Accept()
	}
}

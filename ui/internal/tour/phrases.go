package tour

import (
	"fmt"
	"strings"

	"krinkle/render/canvas"
	"krinkle/ui/internal/widget"
)

// phraseFinder is a canvas that finds where the phrases of a paragraph fall. A phrase is a run of words in one colour.
type phraseFinder struct {
	canvas.Recording
	color canvas.Color
	// phrases holds a box for each line of each phrase.
	phrases [][]canvas.Rect
	within  bool
}

func (f *phraseFinder) Text(at canvas.Point, text string, font canvas.Font) {
	if strings.TrimSpace(text) == "" {
		return
	}
	begins := !f.within
	if f.within = font.Color == f.color; !f.within {
		return
	}
	if begins {
		f.phrases = append(f.phrases, nil)
	}
	lines := &f.phrases[len(f.phrases)-1]
	word := canvas.Rect{X: at.X, Y: at.Y - font.Size, W: font.Width(strings.TrimRight(text, " ")), H: 1.3 * font.Size}
	if last := len(*lines) - 1; last >= 0 && (*lines)[last].Y == word.Y {
		(*lines)[last].W = word.X + word.W - (*lines)[last].X
	} else {
		*lines = append(*lines, word)
	}
}

// placeParagraph places a stop's paragraph, with its phrases underlined. If a phrase is under the pointer or has the
// focus, it returns that phrase's entry in names.
func (t *Tour) placeParagraph(box canvas.Rect, markup string, names []Thing) (lit Thing) {
	u := t.ui
	u.Paragraph("tour", box, textSize, markup)
	finder := phraseFinder{color: u.Theme.Good}
	u.Text().Sized(textSize).Paragraph(&finder, box, 0, markup)
	for i, lines := range finder.phrases[:min(len(names), len(finder.phrases))] {
		for j, line := range lines {
			id := fmt.Sprint("tour phrase ", i, " ", j)
			r := u.Interact(id, line, "A green outline shows where this is")
			u.SetCursor(r, widget.Arrow)
			u.FocusRing(r, line)
			pen := canvas.Style{Stroke: u.Theme.Good, Width: 1, Dash: 2}
			if r.Hovered || r.Focused {
				lit, pen = names[i], canvas.Pen(u.Theme.Good, 1.6)
			}
			underline := func(c canvas.Canvas) { canvas.Line(c, line.At(0, 1), line.At(1, 1), pen) }
			widget.Add(u, widget.Layer{ID: id, Box: line.Inset(-2, -2), Paint: underline}, pen)
		}
	}
	return lit
}

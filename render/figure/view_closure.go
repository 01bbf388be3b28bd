package figure

import (
	"cmp"
	"fmt"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/scene"
)

func init() {
	register(view{
		name:   scene.Closure,
		title:  "Which n close",
		hint:   "Which numbers of directions leave no gap or overlap",
		draw:   (*drawing).closure,
		Traits: Traits{Colored: true},
	})
}

// closure draws a strip of direction counts, and a patch of the tiling for the chosen count.
func (d *drawing) closure(box canvas.Rect) {
	d.caption(&box, 0, "Neighbouring wedges fit whenever the tile is simple, but the last meets the first only for "+
		"some n. The two ways in green are derived here, and are not in the paper.")
	d.countStrip(box.CutTop(36).Inset(0, 2))
	s := patch(d.Scene)
	s.Periodic, s.Rows = false, cmp.Or(d.Scene.Rows, 2) // the seam repeats from row to row
	s.Morph = 0
	key := box.CutRight(168)
	d.closureKey(key.Inset(0, max(0, key.H-160)/2), s)
	d.beginViewport(box)
	d.tiling(d.camera.rect(box.Inset(4, 2)), s)
}

// closureKind is the best way in which a tiling with some direction count closes.
type closureKind int

const (
	closesPlain    closureKind = iota // n = tk
	closesOffset                      // n = 2(tk − m)
	closesInHalves                    // n = 2(tk + m)
	closesRoundHub                    // n = g(tk ± m)
	neverCloses
)

func (d *drawing) closureOf(n int) closureKind {
	_, offset, closes := d.f.Closing(n)
	switch sectors := d.f.Sectors(n); {
	case n <= 2, !closes && sectors == nil:
		return neverCloses
	case closes && offset:
		return closesOffset
	case closes:
		return closesPlain
	case sectors[0] == 2:
		return closesInHalves
	}
	return closesRoundHub
}

// closureColors returns the fill that marks a kind of closure, and the colour of text on it.
func (d *drawing) closureColors(kind closureKind) (fill, ink canvas.Color) {
	t := d.theme
	fills := []canvas.Color{t.Ink, t.Muted, t.Good, canvas.Mix(t.Paper, t.Good, 0.3), t.Panel}
	inks := []canvas.Color{t.Paper, t.Paper, t.Paper, t.Ink, t.Muted}
	return fills[kind], inks[kind]
}

// closureKey says whether a scene closes, offers its counts of sectors, and explains the colours.
func (d *drawing) closureKey(box canvas.Rect, s scene.Scene) {
	n, line := s.Directions(), box.H/8
	d.text = d.text.sized(min(textSize, line*0.8))
	verdict := "{a:does not close}"
	switch picture, err := d.Planes.Picture(s, 0); {
	case err != nil && (n >= 2*d.f.K || engine.Original.Parts(d.f, float64(n))[0].Simple()):
		verdict = "{a:gives no tile}"
	case err != nil || !picture.Tiling.Closed():
	case picture.Tiling.Hub() != nil:
		verdict = "{g:closes round a hub}"
	default:
		verdict = "{g:closes}"
	}
	d.text.fit(box.CutTop(line), 0, fmt.Sprintf("$n = %d$ %s", n, verdict))
	d.sectorChoices(box.CutTop(line), n)
	d.hitSymbol(box, closings)
	gap, overlap := palette.Seam()
	keyRow := func(fill canvas.Color, markup string) {
		row := box.CutTop(line)
		canvas.RoundRect(d, canvas.Around(row.CutLeft(12).Center(), 11, 11), 2, canvas.Style{Fill: fill})
		d.text.label(row.At(0, 0.5).Add(canvas.Point{X: 6}), 0, markup)
	}
	for kind, formula := range []string{"$n = tk$", "$n = 2(tk − m)$", "$n = 2(tk + m)$", "$n = g(tk ± m)$, a hub"} {
		fill, _ := d.closureColors(closureKind(kind))
		keyRow(fill, formula)
	}
	keyRow(gap, "gap")
	keyRow(overlap, "overlap")
}

// sectorChoices lists the counts of sectors in which n closes, as many as fit.
func (d *drawing) sectorChoices(box canvas.Rect, n int) {
	counts := d.f.Sectors(n)
	if counts == nil {
		return
	}
	const label = "{m:sectors}"
	d.text.label(box.CutLeft(d.text.Width(label)+5).At(0, 0.5), 0, label)
	for _, g := range counts {
		width := d.text.Width(strconv.Itoa(g)) + 10
		if width > box.W {
			return
		}
		cell, target := box.CutLeft(width).Inset(1, 1), Target{Kind: Sectors, Index: g}
		d.chip(cell, d.theme.Panel, target, g == d.Scene.Sectors)
		d.text.label(cell.Center(), 0.5, strconv.Itoa(g))
		d.hit(cell, target)
	}
}

// countStrip draws a page of direction counts, which stays put while a count is chosen from it.
func (d *drawing) countStrip(box canvas.Rect) {
	n, font := d.Scene.Directions(), canvas.Font{Size: 10.5}
	cells := max(3, int(box.W/(font.Width(strconv.Itoa(n+30))+9)))
	page := max(1, cells-2)
	first := d.f.K + 1 + max(0, n-d.f.K-2)/page*page
	for i := range min(cells, engine.MaxN+1-first) {
		cell := box.Cell(i, cells, 1).Inset(1.5, 0)
		target := Target{Kind: Count, Index: first + i}
		kind := d.closureOf(target.Index)
		var style canvas.Style
		style.Fill, font.Color = d.closureColors(kind)
		d.hit(cell.Inset(-1, 0), target)
		below := cell.CutBottom(11)
		if kind == closesInHalves || kind == closesRoundHub {
			small := canvas.Font{Size: minTextSize, Color: d.theme.Muted}
			d.fixedText(below.At(0.5, 0.6), 0.5, strconv.Itoa(d.f.Sectors(target.Index)[0])+"×", small)
		}
		if target.Index == n || d.Hover == target {
			canvas.RoundRect(d, cell.Inset(-1.5, -1.5), 5, canvas.Pen(d.theme.Ink, 1.2))
		}
		canvas.RoundRect(d, cell, 4, style)
		d.fixedText(cell.Center(), 0.5, strconv.Itoa(target.Index), font)
	}
}

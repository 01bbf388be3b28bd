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
		hint:   "Gaps and overlaps for any direction count",
		draw:   (*drawing).closure,
		Traits: Traits{Colored: true},
	})
}

// closure draws a strip of direction counts, and the construction for one.
func (d *drawing) closure(box canvas.Rect) {
	if _, custom := d.Scene.Template(); custom {
		d.tiling(box, d.Scene) // which says why there is none
		return
	}
	d.caption(&box, 0, "Neighbouring wedges fit for any $n ≥ 2k$, but the last meets the first only for some. "+
		"No other $n$ is known to close.")
	d.strip(box.CutTop(30).Inset(0, 3))
	key := box.CutRight(132)
	key = key.Inset(0, max(0, key.H-110)/2)
	gap, overlap := palette.Seam()
	n, verdict := d.Scene.Directions(), "{a:does not close}"
	if _, err := d.Planes.Picture(patch(d.Scene), 0); err != nil && n >= 2*d.f.K {
		verdict = "{a:gives no tile}"
	} else if _, _, ok := d.f.Closing(n); ok {
		verdict = "{g:closes}"
	}
	d.text.Fit(d, key.CutTop(key.H/5), 0, fmt.Sprintf("$n = %d$ %s", n, verdict))
	keyColors := []canvas.Color{d.theme.Left, d.theme.Right, gap, overlap}
	for i, entry := range []string{"$n = tk$", "$n = 2(tk − m)$", "gap", "overlap"} {
		row := key.Cell(i, 1, 4)
		swatch := canvas.Around(row.CutLeft(12).Center(), 11, 11)
		canvas.RoundRect(d, swatch, 2, canvas.Style{Fill: keyColors[i]})
		d.text.Label(d, row.At(0, 0.5).Add(canvas.Point{X: 6}), 0, entry)
	}
	s := patch(d.Scene)
	s.Periodic, s.Rows = false, cmp.Or(d.Scene.Rows, 2) // the seam repeats from row to row
	d.stage(box)
	d.tiling(d.camera.rect(box.Inset(4, 2)), s)
}

// strip shows a page of counts, which stays put while one is chosen from it.
func (d *drawing) strip(box canvas.Rect) {
	n, font := d.Scene.Directions(), canvas.Font{Size: 10.5}
	cells := max(3, int(box.W/(font.Width(strconv.Itoa(n+30))+9)))
	page := max(1, cells-2)
	first := d.f.K + 1 + max(0, n-d.f.K-2)/page*page
	for i := range min(cells, engine.MaxN+1-first) {
		cell := box.Cell(i, cells, 1).Inset(1, 0)
		target := Target{Kind: Count, Index: first + i}
		style := canvas.Style{Fill: d.theme.Panel}
		font.Color = d.theme.Muted
		if _, offset, ok := d.f.Closing(target.Index); ok && target.Index > 2 {
			style.Fill, font.Color = d.theme.Left, d.theme.Paper
			if offset {
				style.Fill = d.theme.Right
			}
		}
		if target.Index == n || d.Hover == target {
			style.Stroke, style.Width = d.theme.Ink, 1.5
		}
		canvas.RoundRect(d, cell, 4, style)
		canvas.Label(d, cell.Center(), 0.5, strconv.Itoa(target.Index), font)
		d.hit(cell.Inset(-1, 0), target)
	}
}

package figure

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// patchRows is the size of the patch in figures whose scene is endless.
const patchRows = 3

// tiling draws the tiling of a scene, or says why it has none.
func (d *drawing) tiling(box canvas.Rect, s scene.Scene) {
	p, err := d.Planes.Picture(s, d.Ease)
	if err != nil {
		d.explain(box, err)
		return
	}
	d.picture(box, p)
}

func (d *drawing) picture(box canvas.Rect, p *plane.Picture) {
	if !box.Empty() {
		p.Draw(d, box)
		p.Annotate(d, box)
	}
}

// patch returns the scene as a patch that frames itself.
func patch(s scene.Scene) scene.Scene {
	s = s.ResetCamera()
	s.Rows, s.Pin = cmp.Or(s.Rows, patchRows), [2]float64{}
	return s
}

// construction draws the wedges placed so far, and the front.
func (d *drawing) construction(box canvas.Rect) {
	s := patch(d.Scene)
	s.Periodic = false
	p, err := d.Planes.Picture(s, d.Ease)
	if err != nil {
		d.explain(box, err)
		return
	}
	d.caption(&box, 0, "Wedge $i$ is laid where the red front takes direction $i$. That edge turns by $k$ steps, and the front is ready for the next wedge.")
	wedges := p.Tiling.Wedges()
	grown := s.Progress * float64(wedges)
	p.Grown = math.Floor(grown) + canvas.Ease(grown-math.Floor(grown), 0, 0.5)
	placed := int(math.Ceil(p.Grown))
	d.picture(box, p)
	if !box.Empty() {
		p.Front(d, box, 0, canvas.Pen(d.theme.Ink, 1.2))
		p.Front(d, box, placed, canvas.Pen(d.theme.Alert, 2.2))
	}
	d.text.Label(d, box.At(0, 1).Add(canvas.Point{Y: -10}), 0, fmt.Sprintf("%d of %d wedges", placed, wedges))
}

// parents draws a patch of each parent's tiling, and of their child's.
func (d *drawing) parents(box canvas.Rect) {
	s, ok := d.parentsOrExplain(box)
	if !ok {
		return
	}
	d.caption(&box, 0, "The tilings of both parents and of their child. The parents' wedge counts are the child's two counts of arms.")
	box = box.Inset(0, max(0, (box.H-box.W/3-34)/2))
	labels := box.CutBottom(34)
	for i, f := range []engine.Fraction{s.Left, s.Right, d.f} {
		one := patch(d.Scene).Select(f)
		one.N, one.Color = 0, []scene.Coloring{scene.ByWedge, scene.ByWedge, d.Scene.Color}[i]
		if p, err := d.Planes.Picture(one, d.Ease); err == nil {
			d.picture(box.Cell(i, 3, 1).Inset(4, 2), p)
		} else {
			d.text.Label(d, box.Cell(i, 3, 1).Center(), 0.5, "{m:no tiling}")
		}
		label := fmt.Sprintf("%s:  %d wedges", stacked(f), d.family.Count(f))
		d.text.Sized(14).Fit(d, labels.Cell(i, 3, 1), 0.5, []string{"{l:" + label + "}", "{r:" + label + "}", label}[i])
	}
}

// closure draws a strip of direction counts, and the construction for one.
func (d *drawing) closure(box canvas.Rect) {
	if _, custom := d.Scene.Template(); custom {
		d.tiling(box, d.Scene) // which says why there is none
		return
	}
	d.caption(&box, 0, "Neighbouring wedges fit for any $n ≥ 2k$, but the last meets the first only for some. No other $n$ is known to close.")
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
	for i, entry := range []string{"$n = tk$", "$n = 2(tk − m)$", "gap", "overlap"} {
		row := key.Cell(i, 1, 4)
		canvas.RoundRect(d, canvas.Around(row.CutLeft(12).Center(), 11, 11), 2, canvas.Style{Fill: []canvas.Color{d.theme.Left, d.theme.Right, gap, overlap}[i]})
		d.text.Label(d, row.At(0, 0.5).Add(canvas.Point{X: 6}), 0, entry)
	}
	s := patch(d.Scene)
	s.Periodic, s.Rows = false, cmp.Or(d.Scene.Rows, 2) // the seam repeats from row to row
	d.tiling(box.Inset(4, 2), s)
}

// strip shows a page of counts, which stays put while one is chosen from it.
func (d *drawing) strip(box canvas.Rect) {
	n, font := d.Scene.Directions(), canvas.Font{Size: 10.5}
	cells := max(3, int(box.W/(font.Width(strconv.Itoa(n+30))+9)))
	page := max(1, cells-2)
	first := d.f.K + 1 + max(0, n-d.f.K-2)/page*page
	for i := range min(cells, engine.MaxN+1-first) {
		cell, target := box.Cell(i, cells, 1).Inset(1, 0), Target{Kind: Count, Index: first + i}
		style := canvas.Style{Fill: d.theme.Panel}
		font.Color = d.theme.Muted
		if _, offset, ok := d.f.Closing(target.Index); ok && target.Index > 2 {
			if style.Fill, font.Color = d.theme.Left, d.theme.Paper; offset {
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

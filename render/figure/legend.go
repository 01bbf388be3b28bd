package figure

import (
	"fmt"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/scene"
)

// legendHeight is that of the legend at its natural size.
const legendHeight = 38

// legendEntries returns the legend's lines: one for each parent, or one on why
// there are no arms to count.
func legendEntries(s scene.Scene) (entries []string, parents []engine.Fraction) {
	f := s.Fraction()
	left, right, ok := f.Parents()
	t, offset, closes := f.Closing(s.Directions())
	if !s.Custom() {
		t, offset = s.T, s.Offset
	}
	switch {
	case s.Periodic:
		return []string{"The periodic arrangement has no arms"}, nil
	case !closes && s.Directions() < 2*f.K:
		return []string{fmt.Sprintf("$n = %d$ is under $2k$: the wedges fold over one another", s.Directions())}, nil
	case !closes:
		return []string{fmt.Sprintf("$n = %d$ does not close: gaps are yellow, overlaps red", s.Directions())}, nil
	case !ok:
		return []string{"A seed has no parents, and so no arms"}, nil
	}
	parents = []engine.Fraction{left, right}
	for _, p := range parents {
		count, sum := t*p.K, fmt.Sprintf("%d·%d", t, p.K)
		if offset {
			count, sum = 2*(count-p.M), fmt.Sprintf("2(%s − %d)", sum, p.M)
		}
		form := "{l:↺ {b:%d arms}} = %s from {l:%s}"
		if p == right {
			form = "{r:↻ {b:%d arms}} = %s from {r:%s}"
		}
		entries = append(entries, fmt.Sprintf(form, count, sum, stacked(p)))
	}
	return entries, parents
}

// LegendBox returns where the legend stands in the tiling's pane: nowhere, if
// the scene has no tiling.
func (p *Painter) LegendBox(pane canvas.Rect, f Frame) canvas.Rect {
	if _, err := p.Planes.Picture(f.Scene, f.Ease); err != nil {
		return canvas.Rect{}
	}
	entries, _ := legendEntries(f.Scene)
	text := p.begin(nil, f).text.Sized(14)
	width := 0.0
	factor := 1.0
	for _, e := range entries {
		width = max(width, float64(len(entries))*(text.Width(e)+28))
	}
	if f.Large {
		factor = 1.9
	}
	factor = max(0, min(factor, (pane.W-20)/width))
	middle := pane.At(0.5, 1).Add(canvas.Point{Y: -12 - factor*legendHeight/2})
	return canvas.Around(middle, factor*width, factor*legendHeight)
}

// Legend ties each count of arms to its parent.
func (p *Painter) Legend(c canvas.Canvas, box canvas.Rect, f Frame) []Hit {
	if box.Empty() {
		return nil
	}
	d := p.begin(c, f)
	entries, parents := legendEntries(f.Scene)
	families := []scene.Coloring{scene.ArmsCCW, scene.ArmsCW}
	return d.magnified(box, box.H/legendHeight, func(box canvas.Rect) {
		canvas.RoundRect(d, box.Inset(0.5, 0.5), 9, canvas.Style{Fill: d.theme.Paper, Stroke: d.theme.Rule, Width: 1})
		for i, entry := range entries {
			cell := box.Cell(i, len(entries), 1)
			if parents != nil {
				d.hit(cell, Target{Kind: Parent, Fraction: parents[i]})
				if f.Scene.Color == families[i] || f.Hover.Fraction == parents[i] {
					canvas.RoundRect(d, cell.Inset(4, 4), 6, canvas.Style{Fill: d.tint(d.sideColor(i, 1), 1)})
				}
			}
			d.text.Sized(14).Label(d, cell.Center(), 0.5, entry)
		}
	})
}

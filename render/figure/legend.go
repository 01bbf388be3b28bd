package figure

import (
	"fmt"
	"strings"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
	"krinkle/render/travel"
)

// legendHeight is that of the legend at its natural size.
const legendHeight = 38

// noteSize is that of an entry's second line.
const noteSize = 10.5

// legendEntries returns the legend's lines: one for each parent, or one on why
// there are no arms to count. Unless plain is set, it also says which arms are inherited.
func legendEntries(s scene.Scene, tiling *engine.Tiling, plain bool) (entries []string, parents []engine.Fraction) {
	f, l := s.Fraction(), tiling.Layout()
	left, right, ok := f.Parents()
	ccw, cw := tiling.Arms()
	n := s.Directions()
	switch {
	case l.Lower != "":
		return []string{"Your template tiles periodically (Beauquier–Nivat)"}, nil
	case l.Periodic:
		return []string{"The periodic arrangement has no arms"}, nil
	case !tiling.Locatable():
		return []string{fmt.Sprintf("With $n = %d$ the tile crosses itself, and the wedges fold over one another", n)}, nil
	case !tiling.Closed() && s.Custom():
		return []string{fmt.Sprintf("$n = %d$ does not close: gaps are yellow, overlaps red", n)}, nil
	case !ok:
		return []string{"A seed has no parents, and so no arms"}, nil
	case ccw == 0:
		return []string{"Round this hub the tiles lie in rings, and not in arms"}, nil
	}
	parents = []engine.Fraction{left, right}
	entries = []string{
		fmt.Sprintf("{l:↺ {b:%d arms}} = %s from {l:%v}", ccw, armSum(l, left, ccw), left),
		fmt.Sprintf("{r:↻ {b:%d arms}} = %s from {r:%v}", cw, armSum(l, right, cw), right),
	}
	if family, near, ok := travel.Inherited(f); ok && inherits(tiling) && !plain {
		for i := range entries {
			note := fmt.Sprintf("new in %v", f)
			if families[i] == family {
				note = fmt.Sprintf("inherited from %v, which has %d too", near, [2]int{ccw, cw}[i])
			}
			entries[i] += "\n{m:" + note + "}"
		}
	}
	return entries, parents
}

// families is the colourings of the left parent's arms and of the right's.
var families = []scene.Coloring{scene.ArmsCCW, scene.ArmsCW}

// inherits reports whether a tiling is of a kind that is known to have its near parent's arms.
func inherits(t *engine.Tiling) bool { return t.Closed() && t.Layout().Sectors == 0 }

// armSum writes a count of arms as a parent's direction count.
func armSum(l engine.Layout, parent engine.Fraction, count int) string {
	f, sectors, sign := l.Fraction, l.Sectors, "−"
	if l.Offset {
		sectors = 2
	}
	if sectors == 0 {
		return fmt.Sprintf("%d×%d", count/parent.K, parent.K)
	}
	fans := (count/sectors + parent.M) / parent.K
	if !l.Offset && (int(l.N)/sectors+f.M)%f.K != 0 {
		fans, sign = (count/sectors-parent.M)/parent.K, "+"
	}
	return fmt.Sprintf("%d(%d×%d %s %d)", sectors, fans, parent.K, sign, parent.M)
}

// legend returns the entries for a frame, or none if it has no tiling. They count the arms
// whose colours show.
func (p *Painter) legend(f Frame) (entries []string, parents []engine.Fraction) {
	s := f.Scene
	if _, err := p.Planes.Picture(s, f.Ease); err != nil {
		return nil, nil
	}
	s = plane.Nearest(s)
	picture, err := p.Planes.Picture(s, 0)
	if err != nil {
		return nil, nil
	}
	return legendEntries(s, picture.Tiling, f.Plain)
}

// LegendBox returns where the legend stands in the tiling's pane: nowhere, if
// the scene has no tiling.
func (p *Painter) LegendBox(pane canvas.Rect, f Frame) canvas.Rect {
	entries, _ := p.legend(f)
	if entries == nil {
		return canvas.Rect{}
	}
	text := p.begin(nil, f).text.sized(14)
	width := 0.0
	factor := 1.0
	for _, e := range entries {
		line, note, _ := strings.Cut(e, "\n")
		width = max(width, float64(len(entries))*(max(text.Width(line), text.sized(noteSize).Width(note))+28))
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
	entries, parents := p.legend(f)
	return d.magnified(box, box.H/legendHeight, func(box canvas.Rect) {
		canvas.RoundRect(d, box.Inset(0.5, 0.5), 9, canvas.Style{Fill: d.theme.Paper, Stroke: d.theme.Rule, Width: 1})
		for i, entry := range entries {
			cell := box.Cell(i, len(entries), 1)
			if parents != nil {
				d.hit(cell, Target{Kind: Parent, Fraction: parents[i]})
				if f.Scene.Color == families[i] || f.Hover.Fraction == parents[i] {
					canvas.RoundRect(d, cell.Inset(2.5, 2.5), 7, canvas.Style{Fill: d.tint(d.sideColor(i, 1), 1)})
				}
			}
			line, note, noted := strings.Cut(entry, "\n")
			if noted {
				d.text.sized(noteSize).label(cell.CutBottom(13).At(0.5, 0.2), 0.5, note)
			}
			d.text.sized(14).label(cell.Center(), 0.5, line)
		}
	})
}

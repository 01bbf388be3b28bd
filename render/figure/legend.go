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

const (
	legendHeight = 38   // in points, at the legend's natural size
	noteSize     = 10.5 // the text size of an entry's second line
)

// armColorings holds the colourings that show the left parent's arms and the right parent's.
var armColorings = []scene.Coloring{scene.ArmsCCW, scene.ArmsCW}

// armCount writes a number of arms with their direction, in the colour of the parent on a side: 0 or 1.
func armCount(side, count int) string {
	return fmt.Sprintf("{%s {b:%d arms}}", []string{"l:↺", "r:↻"}[side], count)
}

// inherited returns the colouring of the arms that a tiling inherits from its near parent (the parent one level up),
// and that parent. It reports false unless the tiling is closed and has no sectors, and the figure shows notation.
func (d *drawing) inherited(f engine.Fraction, t *engine.Tiling) (scene.Coloring, engine.Fraction, bool) {
	coloring, near, ok := travel.Inherited(f)
	return coloring, near, ok && t.Closed() && t.Layout().Sectors == 0 && !d.Plain
}

// legendEntries returns an entry for each parent, which counts the arms whose colours show, or a single
// entry on why there are no arms. It returns nothing if the scene has no tiling.
func (d *drawing) legendEntries() (entries []string, parents []engine.Fraction) {
	if _, err := d.Planes.Picture(d.Scene, d.Ease); err != nil {
		return nil, nil
	}
	s := plane.Nearest(d.Scene)
	picture, err := d.Planes.Picture(s, 0)
	if err != nil {
		return nil, nil
	}
	f, tiling, layout := s.Fraction(), picture.Tiling, picture.Tiling.Layout()
	left, right, ok := f.Parents()
	ccw, cw := tiling.Arms()
	n := s.Directions()
	switch {
	case layout.Lower != "":
		return []string{"Your template tiles periodically (Beauquier–Nivat)"}, nil
	case layout.Periodic:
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
	inherited, near, known := d.inherited(f, tiling)
	for side, count := range []int{ccw, cw} {
		sum := d.armSum(layout, parents[side], count)
		entry := fmt.Sprintf("%s = %s from {%c:%v}", armCount(side, count), sum, "lr"[side], parents[side])
		if known && armColorings[side] == inherited {
			entry += fmt.Sprintf("\n{m:inherited from %v, which has %d too}", near, count)
		} else if known {
			entry += fmt.Sprintf("\n{m:new in %v}", f)
		}
		entries = append(entries, entry)
	}
	return entries, parents
}

// armSum writes a count of arms as the formula for a parent's direction count.
func (d *drawing) armSum(l engine.Layout, parent engine.Fraction, count int) string {
	f, sectors, sign := l.Fraction, l.Sectors, "−"
	if l.Offset {
		sectors = 2
	}
	switch {
	case sectors == 0 && d.Plain:
		return fmt.Sprintf("%d repeats × %d", count/parent.K, parent.K)
	case sectors == 0:
		return fmt.Sprintf("$t$ × %d", parent.K)
	case l.Offset && l.Sectors == 0:
		return fmt.Sprintf("2($t$ × %d − %d)", parent.K, parent.M)
	}
	fans := (count/sectors + parent.M) / parent.K
	if !l.Offset && (int(l.N)/sectors+f.M)%f.K != 0 {
		fans, sign = (count/sectors-parent.M)/parent.K, "+"
	}
	return fmt.Sprintf("%d(%d×%d %s %d)", sectors, fans, parent.K, sign, parent.M)
}

// LegendBox returns the bounds of the legend in the tiling's pane. They are empty if the scene has no tiling.
func (p *Painter) LegendBox(pane canvas.Rect, f Frame) canvas.Rect {
	d := p.begin(nil, f)
	entries, _ := d.legendEntries()
	if entries == nil {
		return canvas.Rect{}
	}
	text := d.text.sized(14)
	width, factor := 0.0, 1.0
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

// Legend draws the legend, which ties each count of arms to its parent, and returns what can be pointed at.
func (p *Painter) Legend(c canvas.Canvas, box canvas.Rect, f Frame) []Hit {
	if box.Empty() {
		return nil
	}
	d := p.begin(c, f)
	entries, parents := d.legendEntries()
	return d.scaled(box, box.H/legendHeight, func(box canvas.Rect) {
		canvas.RoundRect(d, box.Inset(0.5, 0.5), 9, canvas.Style{Fill: d.theme.Paper, Stroke: d.theme.Rule, Width: 1})
		for i, entry := range entries {
			cell := box.Cell(i, len(entries), 1)
			if parents != nil {
				d.hit(cell, Target{Kind: Parent, Fraction: parents[i]})
				if f.Scene.Color == armColorings[i] || f.Hover.Fraction == parents[i] {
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

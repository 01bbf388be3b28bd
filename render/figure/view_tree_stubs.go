package figure

import (
	"fmt"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/tree"
)

// stub is a label with an arrow, at the map's edge, that stands for a node out of view.
type stub struct {
	tree.Place
	markup string
	ink    canvas.Color
}

// The height of a stub, and the size of its text, in points.
const stubHeight, stubSize = 20, 12

// placeStubs adds stubs for the selection's parents and children where they cannot be
// read, or for the selection itself.
func (v *treeView) placeStubs() {
	selection, legible := v.legible[v.f]
	if !legible {
		v.addStub(v.f, "selected: ", v.between(v.f), v.theme.Ink)
		return
	}
	const aside = 44
	x := selection.At.X
	if !v.f.IsSeed() {
		v.addStub(v.parents.Left, "", x-aside, v.theme.Left)
		v.addStub(v.parents.Right, "", x+aside, v.theme.Right)
	}
	left, right := v.f.Children()
	v.addStub(left, "", x-aside, v.theme.Ink)
	v.addStub(right, "", x+aside, v.theme.Ink)
}

// between returns the x midway between the nodes in view to either side of a fraction.
func (v *treeView) between(f engine.Fraction) float64 {
	left, right := v.area.X, v.area.X+v.area.W
	for _, p := range v.legible {
		if p.Fraction.M*f.K < f.M*p.Fraction.K {
			left = max(left, p.At.X)
		} else {
			right = min(right, p.At.X)
		}
	}
	return (left + right) / 2
}

// bearing returns the arrow that points to a node out of view, and the place on the
// map's edge for its stub: near x, if it lies above or below.
func (v *treeView) bearing(f engine.Fraction, x float64) (arrow string, at canvas.Point) {
	edges := v.area.Inset(0, stubHeight/2+3)
	above := true
	for _, p := range v.places {
		if _, legible := v.legible[p.Fraction]; !legible || v.isStub(p.Fraction) {
			continue
		}
		above = above && p.Fraction.Depth() > f.Depth()
		if p.Fraction.Depth() != f.Depth() {
			continue
		}
		if f.M*p.Fraction.K < p.Fraction.M*f.K {
			return "←", canvas.Point{X: edges.X, Y: p.At.Y}
		}
		return "→", canvas.Point{X: edges.X + edges.W, Y: p.At.Y}
	}
	if above || f.K < v.f.K {
		return "↑", canvas.Point{X: x, Y: edges.Y}
	}
	return "↓", canvas.Point{X: x, Y: edges.Y + edges.H}
}

// addStub places a stub, near x if it can.
func (v *treeView) addStub(f engine.Fraction, lead string, x float64, ink canvas.Color) {
	if _, legible := v.legible[f]; legible || f.K > engine.MaxK {
		return
	}
	arrow, wanted := v.bearing(f, x)
	s := stub{markup: arrow + " " + lead + f.String(), ink: ink}
	s.Fraction, s.Opacity = f, 1
	s.Label, _ = v.freeBox(wanted, v.text.sized(stubSize).Width(s.markup)+14, stubHeight)
	s.At = s.Label.Center()
	// Where there is no free place, the nodes under it give way.
	for i, p := range v.places {
		if p.Fraction != v.f && overlap(p.Label, s.Label) {
			v.places[i].Opacity = 0
			delete(v.legible, p.Fraction)
		}
	}
	// Two stubs on one edge keep the order of their fractions.
	if last := len(v.stubs) - 1; last >= 0 && v.stubs[last].At.Y == s.At.Y && v.stubs[last].At.X > s.At.X {
		other := &v.stubs[last]
		other.Label.X, s.Label.X = s.Label.X, other.Label.X+other.Label.W-s.Label.W
		other.At, s.At = other.Label.Center(), s.Label.Center()
		v.legible[other.Fraction] = other.Place
	}
	v.stubs = append(v.stubs, s)
	v.legible[f] = s.Place
}

// freeBox returns the box of a size, level with a point and nearest to it, that covers no node or stub.
// If none is free, the box avoids at least the stubs, the selection, its parents and its children.
func (v *treeView) freeBox(near canvas.Point, width, height float64) (box canvas.Rect, free bool) {
	var all, relatives []canvas.Rect
	first, second := v.f.Children()
	for _, p := range v.places {
		if p.Opacity > 0 {
			all = append(all, p.Box(), factsBox(p))
		}
		if slices.Contains([]engine.Fraction{v.f, v.parents.Left, v.parents.Right, first, second}, p.Fraction) {
			relatives = append(relatives, p.Box())
		}
	}
	for _, s := range v.stubs {
		all, relatives = append(all, s.Label), append(relatives, s.Label)
	}
	centres := v.area.Inset(width/2+3, 0)
	for try, taken := range [][]canvas.Rect{all, relatives} {
		for away := 0.0; away < v.area.W; away += 6 {
			for _, x := range []float64{near.X - away, near.X + away} {
				box = canvas.Around(canvas.Point{X: max(centres.X, min(centres.X+centres.W, x)), Y: near.Y}, width, height)
				if !overlapsAny(box.Inset(-3, 0), taken) {
					return box, try == 0
				}
			}
		}
	}
	return box, false
}

func (v *treeView) isStub(f engine.Fraction) bool {
	return slices.ContainsFunc(v.stubs, func(s stub) bool { return s.Fraction == f })
}

func (v *treeView) drawStub(s stub) {
	target := Target{Kind: Node, Fraction: s.Fraction}
	style := canvas.Style{Fill: v.theme.Paper, Stroke: s.ink, Width: 1}
	if v.Hover == target {
		style.Fill = v.tint(s.ink, 1)
	}
	v.Begin(canvas.Group{Name: fmt.Sprintf("stub-%d-%d", s.Fraction.M, s.Fraction.K)})
	defer v.End()
	canvas.RoundRect(v, s.Label, stubHeight/2, style)
	text := v.text.sized(stubSize)
	text.Theme.Ink = s.ink
	text.label(s.At, 0.5, s.markup)
	// Put the stub first, so that a search of the hits for its node finds the stub.
	v.hits = slices.Insert(v.hits, 0, Hit{Box: s.Label, Target: target})
}

package figure

import (
	"fmt"
	"slices"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/tree"
)

// stub is a label at the map's edge that stands for a node beyond it.
type stub struct {
	tree.Place
	markup string
	ink    canvas.Color
}

const stubHeight, stubSize = 20, 12

// placeStubs stands in for the selection's parents and children where they cannot be
// read, or for the selection itself.
func (a *atlas) placeStubs() {
	selection, told := a.told[a.f]
	if !told {
		a.addStub(a.f, "selected: ", a.between(a.f), a.theme.Ink)
		return
	}
	const aside = 44
	x := selection.At.X
	if left, right, ok := a.f.Parents(); ok {
		a.addStub(left, "", x-aside, a.theme.Left)
		a.addStub(right, "", x+aside, a.theme.Right)
	}
	left, right := a.f.Children()
	a.addStub(left, "", x-aside, a.theme.Ink)
	a.addStub(right, "", x+aside, a.theme.Ink)
}

// between returns the x midway between the nodes in view to either side of a fraction.
func (a *atlas) between(f engine.Fraction) float64 {
	left, right := a.area.X, a.area.X+a.area.W
	for _, p := range a.told {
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
func (a *atlas) bearing(f engine.Fraction, x float64) (arrow string, at canvas.Point) {
	edges := a.area.Inset(0, stubHeight/2+3)
	above := true
	for _, p := range a.places {
		if _, told := a.told[p.Fraction]; !told || a.isStub(p.Fraction) {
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
	if above || f.K < a.f.K {
		return "↑", canvas.Point{X: x, Y: edges.Y}
	}
	return "↓", canvas.Point{X: x, Y: edges.Y + edges.H}
}

// addStub places a stub, near x if it can.
func (a *atlas) addStub(f engine.Fraction, lead string, x float64, ink canvas.Color) {
	if _, told := a.told[f]; told || f.K > engine.MaxK {
		return
	}
	arrow, wanted := a.bearing(f, x)
	s := stub{markup: arrow + " " + lead + f.String(), ink: ink}
	s.Fraction, s.Opacity = f, 1
	s.Label, _ = a.freeBox(wanted, a.text.sized(stubSize).Width(s.markup)+14, stubHeight)
	s.At = s.Label.Center()
	// Where there is no free place, the nodes under it give way.
	for i, p := range a.places {
		if p.Fraction != a.f && overlap(p.Label, s.Label) {
			a.places[i].Opacity = 0
			delete(a.told, p.Fraction)
		}
	}
	// Two stubs on one edge keep the order of their fractions.
	if last := len(a.stubs) - 1; last >= 0 && a.stubs[last].At.Y == s.At.Y && a.stubs[last].At.X > s.At.X {
		other := &a.stubs[last]
		other.Label.X, s.Label.X = s.Label.X, other.Label.X+other.Label.W-s.Label.W
		other.At, s.At = other.Label.Center(), s.Label.Center()
		a.told[other.Fraction] = other.Place
	}
	a.stubs = append(a.stubs, s)
	a.told[f] = s.Place
}

// freeBox returns the box of a size, level with a point and nearest to it, that covers
// no node or stub. If there is none, it covers no stub and none of the selection's kin.
func (a *atlas) freeBox(near canvas.Point, width, height float64) (box canvas.Rect, free bool) {
	var all, kin []canvas.Rect
	left, right, _ := a.f.Parents()
	first, second := a.f.Children()
	for _, p := range a.places {
		if p.Opacity > 0 {
			all = append(all, p.Box(), factsBox(p))
		}
		if slices.Contains([]engine.Fraction{a.f, left, right, first, second}, p.Fraction) {
			kin = append(kin, p.Box())
		}
	}
	for _, s := range a.stubs {
		all, kin = append(all, s.Label), append(kin, s.Label)
	}
	room := a.area.Inset(width/2+3, 0)
	for try, taken := range [][]canvas.Rect{all, kin} {
		for away := 0.0; away < a.area.W; away += 6 {
			for _, x := range []float64{near.X - away, near.X + away} {
				near := canvas.Point{X: max(room.X, min(room.X+room.W, x)), Y: near.Y}
				box = canvas.Around(near, width, height)
				if !slices.ContainsFunc(taken, func(r canvas.Rect) bool { return overlap(r, box.Inset(-3, 0)) }) {
					return box, try == 0
				}
			}
		}
	}
	return box, false
}

func (a *atlas) isStub(f engine.Fraction) bool {
	return slices.ContainsFunc(a.stubs, func(s stub) bool { return s.Fraction == f })
}

func (a *atlas) drawStub(s stub) {
	target := Target{Kind: Node, Fraction: s.Fraction}
	style := canvas.Style{Fill: a.theme.Paper, Stroke: s.ink, Width: 1}
	if a.Hover == target {
		style.Fill = a.tint(s.ink, 1)
	}
	a.Begin(canvas.Group{Name: fmt.Sprintf("stub-%d-%d", s.Fraction.M, s.Fraction.K)})
	defer a.End()
	canvas.RoundRect(a, s.Label, stubHeight/2, style)
	text := a.text.sized(stubSize)
	text.Theme.Ink = s.ink
	text.label(s.At, 0.5, s.markup)
	// It comes first among the hits, and so stands for the node there too.
	a.hits = slices.Insert(a.hits, 0, Hit{Box: s.Label, Target: target})
}

package travel

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// Way is the steps from one scene to another.
type Way struct {
	steps []step
	// end is where the steps so far have led.
	end scene.Scene
	// Stops lists the nodes that it passes, in order.
	Stops []engine.Fraction
}

// step leads from one picture to the next.
type step struct {
	from, to scene.Scene
	kind     kind
	seconds  float64
	// stop is the index of the last node passed.
	stop int
}

type kind int

const (
	morphing   kind = iota // the two differ in their morph or their flex alone
	following              // likewise, but evenly, for a hand to lead
	recoloring             // they have the same tiles, and fade under one camera
	fading                 // each keeps its own camera
)

// How long the steps take.
const (
	morphSeconds   = 1.6
	recolorSeconds = 0.5
	// joinSeconds passes from a parent to its child's end of the morph, where an arm or
	// two may differ in colour, and with offset two wedges in shape.
	joinSeconds = 0.1
	fadeSeconds = 0.6
	flexSeconds = 0.5
)

// Between returns the way from one valid scene to another. It morphs along each link
// where that is fast enough to play, and elsewhere fades from one convergent to the next.
func Between(from, to scene.Scene) Way {
	w := wander(from, to)
	if to.Morph != 0 && morphs(to) {
		w.reach(to)
	}
	w.add(recoloring, to, recolorSeconds)
	w.end = to
	return w
}

// Arrival returns the second of two scenes in the colours in which a way from the first ends by itself.
func Arrival(from, to scene.Scene) scene.Scene {
	if from.Color == to.Color {
		to.Color = wander(from, to).end.Color
	}
	return to
}

// wander returns the way to a scene's node, in whatever arms it then shows.
func wander(from, to scene.Scene) Way {
	w := Way{end: from, Stops: []engine.Fraction{from.Fraction()}}
	node := func(f engine.Fraction) scene.Scene {
		s := to.Select(f)
		s.Morph, s.Pin = 0, [2]float64{}
		s.Color = w.end.Color
		return s
	}
	start := node(from.Fraction())
	start.Morph = from.Morph
	if start.Layout(0) != from.Layout(0) {
		w.add(fading, start, fadeSeconds)
	}
	w.end = start

	nodes := route(from.Fraction(), to.Fraction())
	landmarks := slices.Concat(from.Fraction().Convergents(), to.Fraction().Convergents(), nodes[len(nodes)-1:])
	linked := func(i int) bool { return i < len(nodes) && morphs(node(lower(nodes[i-1], nodes[i]))) }
	for i := 1; i < len(nodes); i++ {
		switch {
		case linked(i):
			w.walk(node(nodes[i]))
		case linked(i+1) || slices.Contains(landmarks, nodes[i]):
			w.add(fading, node(nodes[i]), fadeSeconds)
		default:
			continue
		}
		w.Stops = append(w.Stops, nodes[i])
	}
	return w
}

// lower returns the child among two linked nodes.
func lower(a, b engine.Fraction) engine.Fraction {
	if a.K > b.K {
		return a
	}
	return b
}

func morphs(s scene.Scene) bool { return plane.Smooth(s) && s.Layout(0).CheckMorph() == nil }

// walk goes to a node that is linked to the last, in the arms that they share if it shows arms.
func (w *Way) walk(next scene.Scene) {
	here, there := w.end.Fraction(), next.Fraction()
	child := lower(here, there)
	family, near, inherits := Inherited(child)
	inherits = inherits && (near == here || near == there)
	if inherits && (next.Color == scene.ArmsCCW || next.Color == scene.ArmsCW) {
		next.Color = family
	}
	// Down a long run each tile is much like the last, and is passed quickly.
	pace := max(0.1, min(1, 2.5*math.Log(float64(child.K)/float64(min(here.K, there.K)))))
	join := joinSeconds
	if !inherits || next.Color != w.end.Color || next.Offset {
		join = recolorSeconds
	}
	if child == there {
		opened := next
		opened.Morph = Side(here, there)
		w.settle()
		w.add(morphing, unflexed(w.end), flexSeconds*pace)
		w.add(recoloring, opened, join*pace)
		w.add(morphing, next, morphSeconds*pace)
		return
	}
	closed := w.end
	closed.Color = next.Color
	w.add(recoloring, closed, recolorSeconds*pace)
	closed.Morph = Side(there, here)
	w.add(morphing, closed, morphSeconds*pace*math.Abs(closed.Morph-w.end.Morph))
	w.add(recoloring, unflexed(next), join*pace)
	w.add(morphing, next, flexSeconds*pace)
}

// unflexed returns a scene as its child's morph ends in it.
func unflexed(s scene.Scene) scene.Scene {
	s.Flex = 0
	return s
}

// settle brings a way that began between two nodes to its own.
func (w *Way) settle() {
	rest := w.end
	rest.Morph = 0
	w.reach(rest)
}

// reach morphs to the value that a scene has.
func (w *Way) reach(s scene.Scene) {
	next := w.end
	next.Morph = s.Morph
	how := morphing
	if !morphs(next) {
		how = fading
	}
	w.add(how, next, morphSeconds*math.Abs(next.Morph-w.end.Morph))
}

// add appends a step, unless it would change nothing.
func (w *Way) add(how kind, to scene.Scene, seconds float64) {
	from := w.end
	if from.Layout(0) != to.Layout(0) || from.Color != to.Color || from.Morph != to.Morph {
		w.steps = append(w.steps, step{from: from, to: to, kind: how, seconds: seconds, stop: len(w.Stops) - 1})
	}
	w.end = to
}

// Seconds returns how long the way takes at an easy pace.
func (w Way) Seconds() (sum float64) {
	for _, s := range w.steps {
		sum += s.seconds
	}
	return sum
}

// Morphs reports whether any of the way is a morph.
func (w Way) Morphs() bool {
	return slices.ContainsFunc(w.steps, func(s step) bool { return s.kind == morphing || s.kind == following })
}

// Plateau is the share of a link, at each end, over which a tiling that is led along it
// only changes its colours.
const Plateau = 0.15

// Link returns the way along the link between two nodes, for a hand to lead. It morphs in
// the colours of the second. If it cannot morph, or they are not linked, it fades.
func Link(from, to scene.Scene) Way {
	w := Way{end: to, Stops: []engine.Fraction{from.Fraction(), to.Fraction()}}
	first, last := from, from
	if to.K > from.K {
		first, last = to, to
	}
	first.Color, last.Color = to.Color, to.Color
	first.Morph = Side(from.Fraction(), to.Fraction())
	last.Morph = Side(to.Fraction(), from.Fraction())
	if first.Morph == last.Morph || !morphs(first) {
		w.steps = []step{{from: from, to: to, kind: fading, seconds: 1}}
		return w
	}
	w.steps = []step{
		{from: from, to: first, kind: recoloring, seconds: Plateau},
		{from: first, to: last, kind: following, seconds: 1 - 2*Plateau},
		{from: last, to: to, kind: recoloring, seconds: Plateau},
	}
	return w
}

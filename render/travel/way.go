package travel

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// Way is a timeline: the steps from one scene to another.
type Way struct {
	steps []step
	// end is the scene that the steps so far have led to, and place its index among the stops, as a real number.
	end   scene.Scene
	place float64
	// even is set if the steps run at a steady speed, and do not ease in and out.
	even bool
	// Stops lists the nodes that it passes, in order.
	Stops []engine.Fraction
}

// step leads from one picture to the next.
type step struct {
	from, to scene.Scene
	// fades is set for a cross-fade. Otherwise the scenes differ in their morph or their flex alone.
	fades   bool
	seconds float64
	// start and end are its places among the way's stops.
	start, end float64
}

// How long the steps take.
const (
	morphSeconds = 1.6
	fadeSeconds  = 0.6
	flexSeconds  = 0.4
)

// Between returns the way from one valid scene to another, in the second one's style. It morphs
// along each link where that is fast enough to play, and elsewhere fades from one convergent to the next.
func Between(from, to scene.Scene) Way {
	node := func(f engine.Fraction) scene.Scene {
		s := to.Select(f)
		s.Morph, s.Blend = 0, false
		s.Pin = [2]float64{}
		return s
	}
	w := Way{end: from}
	nodes := w.leave(node, to.Fraction())
	landmarks := slices.Concat(from.Fraction().Convergents(), to.Fraction().Convergents(), nodes[len(nodes)-1:])
	linked := func(i int) bool { return i < len(nodes) && morphs(node(lower(nodes[i-1], nodes[i]))) }
	for i := 1; i < len(nodes); i++ {
		switch {
		case linked(i):
			w.walk(node(nodes[i]))
		case linked(i+1) || slices.Contains(landmarks, nodes[i]):
			w.fade(node(nodes[i]), w.place+1)
		default:
			continue
		}
		w.Stops = append(w.Stops, nodes[i])
	}
	if to.Morph != 0 && morphs(to) {
		w.end.Blend = to.Blend
		w.morph(to.Morph, morphSeconds, w.place)
	}
	w.fade(to, w.place)
	return w
}

// leave takes the first steps, to the node from which a goal is nearest: the scene's own, or
// if it lies on a link, either end of that. It returns the route from that node to the goal.
func (w *Way) leave(node func(engine.Fraction) scene.Scene, goal engine.Fraction) []engine.Fraction {
	from := w.end
	child, parent := from.Fraction(), from.MorphParent()
	start, nodes := node(child), route(child, goal)
	if from.Morph == 0 || !morphs(start) {
		w.Stops = []engine.Fraction{child}
		w.fade(start, 0)
		return nodes
	}
	start.Morph, start.Blend = from.Morph, from.Blend
	toParent, fromParent := 1-math.Abs(from.Morph), route(parent, goal)
	if float64(len(nodes))-toParent+1 <= float64(len(fromParent))+toParent {
		w.Stops, w.place = []engine.Fraction{parent, child}, toParent
		w.fade(start, w.place)
		w.morph(0, morphSeconds, 1)
		w.end = node(child)
		return nodes
	}
	w.Stops, w.place = []engine.Fraction{child, parent}, 1-toParent
	start.Blend = true
	w.fade(start, w.place)
	w.climb(node(parent), 1, 1)
	return fromParent
}

// Arrival returns the second of two scenes as it is.
//
// Deprecated: a way keeps the colouring that its scenes name.
func Arrival(_, to scene.Scene) scene.Scene { return to }

// lower returns the child among two linked nodes.
func lower(a, b engine.Fraction) engine.Fraction {
	if a.K > b.K {
		return a
	}
	return b
}

// morphs reports whether a node's morph can be played.
func morphs(s scene.Scene) bool {
	s.Morph, s.Flex = 0.5, s.Layout(0).Flex
	return plane.Smooth(s) && s.Conflict() == nil
}

// walk goes to a node that is linked to the last.
func (w *Way) walk(next scene.Scene) {
	here, there := w.end.Fraction(), next.Fraction()
	// Down a long run each tile is much like the last, and is passed quickly.
	length := max(0.1, min(1, 2.5*math.Abs(math.Log(float64(here.K)/float64(there.K)))))
	if here.K > there.K {
		w.climb(next, length, w.place+1)
		return
	}
	w.flex(0, flexSeconds*length)
	w.end = next
	w.end.Morph, w.end.Blend = Side(here, there), true
	w.morph(0, morphSeconds*length, w.place+1)
	w.end = next
}

// climb morphs up to a parent, at a place among the stops, along a link of some length.
func (w *Way) climb(parent scene.Scene, length, place float64) {
	w.end.Blend = true
	w.morph(Side(parent.Fraction(), w.end.Fraction()), morphSeconds*length, place)
	w.end = unflexed(parent)
	w.flex(parent.Flex, flexSeconds*length)
}

// unflexed returns a scene as its child's morph ends in it.
func unflexed(s scene.Scene) scene.Scene {
	s.Flex = 0
	return s
}

// morph adds a step to a value of the morph. A whole link would take so many seconds.
func (w *Way) morph(value, seconds, place float64) {
	next := w.end
	next.Morph = value
	w.add(step{to: next, seconds: seconds * math.Abs(value-w.end.Morph), end: place})
}

func (w *Way) flex(value, seconds float64) {
	next := w.end
	next.Flex = value
	w.add(step{to: next, seconds: seconds, end: w.place})
}

func (w *Way) fade(to scene.Scene, place float64) {
	w.add(step{to: to, fades: true, seconds: fadeSeconds, end: place})
}

// add appends a step from the way's end, unless it would change nothing.
func (w *Way) add(s step) {
	s.from, s.start = w.end, w.place
	if !alike(s.from, s.to) {
		w.steps = append(w.steps, s)
	}
	w.end, w.place = s.to, s.end
}

// alike reports whether two scenes have the same tiles in the same colouring.
func alike(a, b scene.Scene) bool {
	sameMorph := a.Morph == b.Morph && (a.Morph == 0 || a.Blend == b.Blend)
	return sameMorph && a.Layout(0) == b.Layout(0) && a.Color == b.Color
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
	return slices.ContainsFunc(w.steps, func(s step) bool { return s.from.Morph != s.to.Morph && !s.fades })
}

// Evenly returns the way at a steady speed, so that it does not slow down at each node.
func (w Way) Evenly() Way {
	w.even = true
	return w
}

// Plateau is the share of a link, at each end, over which a tiling that is led along it
// does not morph. That lets a hand rest on a node.
const Plateau = 0.15

// Link returns the way along the link between two nodes, for a hand to lead. It morphs in
// the colouring of the second. If it cannot morph, or they are not linked, it fades.
func Link(from, to scene.Scene) Way {
	w := Way{end: to, even: true, Stops: []engine.Fraction{from.Fraction(), to.Fraction()}}
	first := from
	if to.K > from.K {
		first = to
	}
	first.Color, first.Blend = to.Color, true
	last := first
	first.Morph = Side(from.Fraction(), to.Fraction())
	last.Morph = Side(to.Fraction(), from.Fraction())
	if first.Morph == last.Morph || !morphs(first) {
		w.steps = []step{{from: from, to: to, fades: true, seconds: 1, end: 1}}
		return w
	}
	leaving := step{from: from, to: from, seconds: Plateau, end: Plateau}
	arriving := step{from: to, to: to, seconds: Plateau, start: 1 - Plateau, end: 1}
	if to.K > from.K {
		leaving.to = unflexed(from)
	} else {
		arriving.from = unflexed(to)
	}
	if from.Color != to.Color {
		leaving.to, leaving.fades = first, true
	}
	w.steps = []step{leaving, {from: first, to: last, seconds: 1 - 2*Plateau, start: Plateau, end: 1 - Plateau}, arriving}
	return w
}

package travel

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// Way is a timeline: the steps of an animation from one scene to another.
type Way struct {
	steps []step
	// end is the scene that the steps so far lead to, and position is its fractional index in Stops.
	end      scene.Scene
	position float64
	// linear is set if the steps run at a steady speed, and do not ease in and out.
	linear bool
	// Stops lists the nodes that the timeline passes, in order.
	Stops []engine.Fraction
}

// step is one transition of a timeline, from one scene to the next.
type step struct {
	from, to scene.Scene
	// fades is set for a cross-fade. Otherwise the scenes differ in their morph or their flex alone.
	fades   bool
	seconds float64
	// start and end are the step's fractional indices in [Way.Stops].
	start, end float64
}

// How long the steps take.
const (
	morphSeconds = 1.6
	fadeSeconds  = 0.6
	flexSeconds  = 0.4
)

// Between returns the timeline from one valid scene to another, in the second scene's style. It morphs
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
	linked := func(i int) bool { return i < len(nodes) && canMorph(node(childOf(nodes[i-1], nodes[i]))) }
	for i := 1; i < len(nodes); i++ {
		switch {
		case linked(i):
			w.walk(node(nodes[i]))
		case linked(i+1) || slices.Contains(landmarks, nodes[i]):
			w.fade(node(nodes[i]), w.position+1)
		default:
			continue
		}
		w.Stops = append(w.Stops, nodes[i])
	}
	if to.Morph != 0 && canMorph(to) {
		w.end.Blend = to.Blend
		w.morph(to.Morph, morphSeconds, w.position)
	}
	w.fade(to, w.position)
	return w
}

// leave adds the steps to the node where the route to a goal begins: the scene's own node or, if the scene
// is part of the way through a morph, the end of that link that is nearer the goal. It returns the route.
func (w *Way) leave(node func(engine.Fraction) scene.Scene, goal engine.Fraction) []engine.Fraction {
	from := w.end
	child, parent := from.Fraction(), from.MorphParent()
	start, nodes := node(child), route(child, goal)
	if from.Morph == 0 || !canMorph(start) {
		w.Stops = []engine.Fraction{child}
		w.fade(start, 0)
		return nodes
	}
	start.Morph, start.Blend = from.Morph, from.Blend
	toParent, fromParent := 1-math.Abs(from.Morph), route(parent, goal)
	if float64(len(nodes))-toParent+1 <= float64(len(fromParent))+toParent {
		w.Stops, w.position = []engine.Fraction{parent, child}, toParent
		w.fade(start, w.position)
		w.morph(0, morphSeconds, 1)
		w.end = node(child)
		return nodes
	}
	w.Stops, w.position = []engine.Fraction{child, parent}, 1-toParent
	start.Blend = true
	w.fade(start, w.position)
	w.climb(node(parent), 1, 1)
	return fromParent
}

// Arrival returns the second of two scenes unchanged.
//
// Deprecated: use the second scene itself. A timeline keeps the colouring that its scenes name.
func Arrival(_, to scene.Scene) scene.Scene { return to }

// childOf returns the child among two linked nodes.
func childOf(a, b engine.Fraction) engine.Fraction {
	if a.K > b.K {
		return a
	}
	return b
}

// canMorph reports whether a node's morph can be played.
func canMorph(s scene.Scene) bool {
	s.Morph, s.Flex = 0.5, s.Layout(0).Flex
	return plane.Smooth(s) && s.Conflict() == nil
}

// walk adds the steps to a node that is linked to the timeline's last node.
func (w *Way) walk(next scene.Scene) {
	here, there := w.end.Fraction(), next.Fraction()
	// A link takes less time if it changes k by only a small factor, since the two tiles are then much alike.
	length := max(0.1, min(1, 2.5*math.Abs(math.Log(float64(here.K)/float64(there.K)))))
	if here.K > there.K {
		w.climb(next, length, w.position+1)
		return
	}
	w.flex(0, flexSeconds*length)
	w.end = next
	w.end.Morph, w.end.Blend = Side(here, there), true
	w.morph(0, morphSeconds*length, w.position+1)
	w.end = next
}

// climb adds the morph up to a parent at a position in Stops. The length of the link scales the time taken.
func (w *Way) climb(parent scene.Scene, length, position float64) {
	w.end.Blend = true
	w.morph(Side(parent.Fraction(), w.end.Fraction()), morphSeconds*length, position)
	w.end = unflexed(parent)
	w.flex(parent.Flex, flexSeconds*length)
}

// unflexed returns a scene without its flex, which is how its child's morph ends.
func unflexed(s scene.Scene) scene.Scene {
	s.Flex = 0
	return s
}

// morph adds a step that changes the morph to a value. Seconds is the time for a whole link.
func (w *Way) morph(value, seconds, position float64) {
	next := w.end
	next.Morph = value
	w.add(step{to: next, seconds: seconds * math.Abs(value-w.end.Morph), end: position})
}

func (w *Way) flex(value, seconds float64) {
	next := w.end
	next.Flex = value
	w.add(step{to: next, seconds: seconds, end: w.position})
}

func (w *Way) fade(to scene.Scene, position float64) {
	w.add(step{to: to, fades: true, seconds: fadeSeconds, end: position})
}

// add appends a step from the timeline's end, unless it would change nothing.
func (w *Way) add(s step) {
	s.from, s.start = w.end, w.position
	if !alike(s.from, s.to) {
		w.steps = append(w.steps, s)
	}
	w.end, w.position = s.to, s.end
}

// alike reports whether two scenes have the same tiles in the same colouring.
func alike(a, b scene.Scene) bool {
	sameMorph := a.Morph == b.Morph && (a.Morph == 0 || a.Blend == b.Blend)
	return sameMorph && a.Layout(0) == b.Layout(0) && a.Color == b.Color
}

// Seconds returns how long the timeline takes at normal speed.
func (w Way) Seconds() (sum float64) {
	for _, s := range w.steps {
		sum += s.seconds
	}
	return sum
}

// Morphs reports whether any step of the timeline is a morph.
func (w Way) Morphs() bool {
	return slices.ContainsFunc(w.steps, func(s step) bool { return s.from.Morph != s.to.Morph && !s.fades })
}

// Evenly returns the timeline without easing, so that it does not slow down at each node.
func (w Way) Evenly() Way {
	w.linear = true
	return w
}

// Plateau is the fraction of a link, at each end, over which a drag of the selection
// does not morph the tiling. That lets the pointer rest on a node.
const Plateau = 0.15

// Link returns the timeline along the link between two nodes, for a drag of the selection. It morphs
// in the second scene's colouring. If it cannot morph, or the nodes are not linked, it fades.
func Link(from, to scene.Scene) Way {
	w := Way{end: to, linear: true, Stops: []engine.Fraction{from.Fraction(), to.Fraction()}}
	first := from
	if to.K > from.K {
		first = to
	}
	first.Color, first.Blend = to.Color, true
	last := first
	first.Morph = Side(from.Fraction(), to.Fraction())
	last.Morph = Side(to.Fraction(), from.Fraction())
	if first.Morph == last.Morph || !canMorph(first) {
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

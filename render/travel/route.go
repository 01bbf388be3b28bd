// Package travel leads a tiling along the links of the tree. Every link is half of its
// child's morph, and all links at a node give the same tiling, so a walk is one motion.
// The colours blend on the way, and so are each node's own as it is passed. All of that is
// derived here.
package travel

import (
	"slices"

	"krinkle/engine"
	"krinkle/render/scene"
)

// Side returns −1 if a fraction is the left parent of a child, 1 if the right, and else 0.
func Side(parent, child engine.Fraction) float64 {
	switch left, right, ok := child.Parents(); {
	case ok && parent == left:
		return -1
	case ok && parent == right:
		return 1
	}
	return 0
}

// Inherited returns the family of arms that a fraction has from its near parent, and that
// parent. There is none if the parent is a seed.
func Inherited(child engine.Fraction) (family scene.Coloring, near engine.Fraction, ok bool) {
	near = child.Up()
	if Side(near, child) < 0 {
		return scene.ArmsCW, near, !near.IsSeed()
	}
	return scene.ArmsCCW, near, !near.IsSeed()
}

// route returns the nodes from one to another, both included: by their own link if they
// have one, and else up to their common ancestor and down again.
func route(from, to engine.Fraction) []engine.Fraction {
	if Side(from, to) != 0 || Side(to, from) != 0 {
		return []engine.Fraction{from, to}
	}
	up, down := []engine.Fraction{from}, []engine.Fraction{to}
	half := engine.Fraction{M: 1, K: 2}
	for from != to {
		switch {
		case from.IsSeed():
			from = half
			up = append(up, from)
		case to.IsSeed():
			to = half
			down = append(down, to)
		case from.K > to.K:
			from = from.Up()
			up = append(up, from)
		default:
			to = to.Up()
			down = append(down, to)
		}
	}
	slices.Reverse(down)
	return append(up, down[1:]...)
}

// Package travel animates a tiling along the links of the tree. A link joins a node to one of its parents, and
// is half of the child's morph. All links at a node give the same tiling, so a route through the tree is one
// continuous motion. The colours blend along each link, so that each node is passed in its own colours.
// All of that is derived here, and is not in the paper.
//
// The package is exported for Krinkle's own use, and is not meant for other programs.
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

// Inherited returns the colouring of the arms that a fraction inherits from its near parent (the
// parent one level above it), and that parent. If that parent is a seed, ok is false.
func Inherited(child engine.Fraction) (family scene.Coloring, near engine.Fraction, ok bool) {
	near = child.Up()
	if Side(near, child) < 0 {
		return scene.ArmsCW, near, !near.IsSeed()
	}
	return scene.ArmsCCW, near, !near.IsSeed()
}

// route returns the nodes on the path between two nodes, both included. The path is their
// link if they have one, and else goes up to their common ancestor and down again.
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

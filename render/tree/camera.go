// Package tree lays out the Stern–Brocot tree and moves a camera through it.
//
// A [Map] spaces the nodes evenly: each halves the gap between its parents. That keeps
// their order, and every doubling of the zoom reveals exactly one more row. The camera
// is held relative to a nearby node, so depth costs no precision.
//
// A [Layout] is the classic figure. At its top each node stands over its value, as in
// the paper. Values crowd without bound, so within two levels of zoom it too becomes even.
//
// The package is exported for Krinkle's own use, and is not meant for other programs.
package tree

import (
	"math"

	"krinkle/engine"
	"krinkle/render/scene"
)

// Camera is a position and a zoom in the tree, relative to a node. [scene.TreeCamera] describes its fields.
type Camera scene.TreeCamera

// Root returns the camera that shows the top of the tree.
func Root() Camera { return Camera{Node: engine.Fraction{M: 1, K: 2}} }

// Frame returns a camera that shows f, and the rows above it, in a [Layout].
func Frame(f engine.Fraction) Camera {
	if f.Depth() < rows {
		return Root()
	}
	return Camera{Node: f, Zoom: -1.75}.normalized().centered()
}

// Of returns the camera of a scene for a [Layout].
func Of(s scene.Scene) Camera {
	if s.Tree == (scene.TreeCamera{}) {
		return Frame(s.Fraction())
	}
	return Camera(s.Tree)
}

// Store returns the scene with this camera.
//
// Deprecated: set the scene's Tree field to scene.TreeCamera(c).
func (c Camera) Store(s scene.Scene) scene.Scene {
	s.Tree = scene.TreeCamera(c)
	if c == Frame(s.Fraction()) {
		s.Tree = scene.TreeCamera{}
	}
	return s
}

// Level returns the camera's depth in the tree: the fractional depth of the top row in view.
func (c Camera) Level() float64 { return float64(c.Node.Depth()-1) + c.Zoom }

// centered pulls a camera near the top towards the middle, so that zooming out of the
// classic figure ends at the whole tree.
func (c Camera) centered() Camera {
	if c.Node.K == 2 {
		slack := 0.5 * math.Sqrt(c.Zoom)
		c.Shift = max(-slack, min(slack, c.Shift))
	}
	return c
}

// onParent returns the same view, relative to the node one level up.
func (c Camera) onParent() Camera {
	up := c.Node.Up()
	c.Shift = c.Shift/2 + math.Copysign(0.25, float64(up.Determinant(c.Node)))
	c.Node = up
	c.Zoom++
	return c
}

// normalized changes Node until Shift and Zoom are in range, or stops at a limit of the tree.
func (c Camera) normalized() Camera {
	for c.Zoom < 0 && c.Node.K > 2 {
		c = c.onParent()
	}
	for {
		for math.Abs(c.Shift) > 0.5 {
			side := int(math.Copysign(1, c.Shift))
			next, ok := neighbour(c.Node, side)
			if !ok || next.K > engine.MaxK {
				c.Shift = float64(side) / 2
				break
			}
			c.Node, c.Shift = next, c.Shift-float64(side)
		}
		child, right := c.Node.Children()
		if c.Shift >= 0 {
			child = right
		}
		if c.Zoom < 1 || child.K > engine.MaxK {
			break
		}
		c.Shift = 2*c.Shift - math.Copysign(0.5, float64(c.Node.Determinant(child)))
		c.Node = child
		c.Zoom--
	}
	c.Zoom = max(0, min(1, c.Zoom))
	return c
}

// neighbour returns the next node of the same row to the left (side −1) or right (1), or f itself (0).
func neighbour(f engine.Fraction, side int) (engine.Fraction, bool) {
	if side == 0 {
		return f, true
	}
	between := parentOn(f, side)
	if between.IsSeed() {
		return f, false
	}
	beyond, steps := parentOn(between, side), f.Depth()-between.Depth()
	return engine.Fraction{M: beyond.M + steps*between.M, K: beyond.K + steps*between.K}, true
}

// parentOn returns the left parent (side −1) or the right parent (1).
func parentOn(f engine.Fraction, side int) engine.Fraction {
	left, right, _ := f.Parents()
	if side < 0 {
		return left
	}
	return right
}

// Move returns the camera zoomed in by some levels, and panned so that the point at from
// comes to lie at to. Both are measured from the centre, in widths of the tree.
//
// Deprecated: use [Map.Pan] and [Map.Dive].
func (c Camera) Move(from, to, levels float64) Camera { return c.moved(from, to, levels).centered() }

// clampLevels limits a zoom by some levels to the top and the bottom of the tree.
func (c Camera) clampLevels(levels float64) float64 {
	if left, right := c.Node.Children(); min(left.K, right.K) > engine.MaxK {
		levels = min(levels, 1-c.Zoom)
	}
	return max(levels, -c.Level())
}

func (c Camera) moved(from, to, levels float64) Camera {
	levels = c.clampLevels(levels)
	c.Shift += from/math.Exp2(c.Zoom) - to/math.Exp2(c.Zoom+levels)
	c.Zoom += levels
	return c.normalized()
}

func (c Camera) raisedTo(level float64) Camera {
	c.Zoom -= c.Level() - level
	return c.normalized()
}

package app

import (
	"cmp"
	"math"

	"krinkle/render/canvas"
)

// Until the dividers are moved, the left panes have this share of the width, and the tree of their height.
const leftShare, treeShare = 0.5, 0.47

// The least sizes of the panes, in points. Where both of two cannot be had, the first is.
const (
	leastLeft, leastTiling = 420, 380
	leastTree, leastPanel  = 170, 250
)

// divide returns the size of the first of two panes: the one wanted, as far as both allow.
func divide(wanted, whole, leastFirst, leastSecond float64) float64 {
	return math.Round(min(whole, max(leastFirst, min(wanted, whole-leastSecond))))
}

// panes divides the body as preferred, with one point between the panes.
func (a *App) panes(body canvas.Rect) (tree, panel, tiling canvas.Rect) {
	shares := a.memory.Dividers
	left := body.CutLeft(divide(cmp.Or(shares[0], leftShare)*body.W, body.W, leastLeft, leastTiling))
	body.CutLeft(1)
	tree = left.CutTop(divide(cmp.Or(shares[1], treeShare)*left.H, left.H, leastTree, leastPanel))
	left.CutTop(1)
	return tree, left, body
}

// placeDividers lets the user move the lines beside and below the tree.
func (a *App) placeDividers(body, tree canvas.Rect) {
	shares := &a.memory.Dividers
	upright := canvas.Rect{X: tree.X + tree.W, Y: body.Y, W: 1, H: body.H}
	if by := a.ui.Divider("divider across", upright, "Drag to share the width").X; by != 0 && !body.Empty() {
		shares[0] = divide(tree.W+by, body.W, leastLeft, leastTiling) / body.W
	}
	level := canvas.Rect{X: body.X, Y: tree.Y + tree.H, W: tree.W, H: 1}
	if by := a.ui.Divider("divider down", level, "Drag to share the height").Y; by != 0 && !body.Empty() {
		shares[1] = divide(tree.H+by, body.H, leastTree, leastPanel) / body.H
	}
}

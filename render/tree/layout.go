package tree

import (
	"cmp"
	"math"
	"strconv"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// rows is how many rows of a [Layout] a box holds, unless it is narrow.
const rows = 5

const (
	labelHeight = 24
	digitWidth  = 5.8
	// In rows lower than minStackedRow, a fraction stands beside its tile and not under it.
	minStackedRow = 62
)

// Node is a fraction with its position in a [Layout].
type Node struct {
	Fraction engine.Fraction
	At       canvas.Point // the middle of its tile
	// Left and Right are the positions of its parents, which may be out of view.
	Left, Right canvas.Point
	// Opacity is 0 while the node's row is too crowded, and then rises to 1.
	Opacity float64
}

// Layout is the part of the classic figure that a camera shows in a box.
type Layout struct {
	Nodes []Node
	// Size is the side of the square that holds a node's tile.
	Size float64
	// Width and Row are the tree's width at the top, and the height of a row.
	Width, Row float64
}

// Rooms returns the bounds of a whole node, of its tile and of its label.
func (l Layout) Rooms(n Node) (whole, tile, label canvas.Rect) {
	text := digitWidth*float64(len(strconv.Itoa(n.Fraction.K))) + 4
	if l.Row < minStackedRow {
		tile = canvas.Around(n.At, 0.8*l.Size, l.Size)
		label = canvas.Rect{X: tile.X + tile.W, Y: n.At.Y - labelHeight/2, W: text + 2, H: labelHeight}
	} else {
		tile = canvas.Around(n.At, 0.92*l.Size, l.Size)
		label = canvas.Around(tile.At(0.5, 1).Add(canvas.Point{Y: labelHeight / 2}), text, labelHeight)
	}
	return canvas.Bounds(tile.Corners(), label.Corners()), tile, label
}

// Box returns the bounds of a node.
func (l Layout) Box(n Node) canvas.Rect {
	whole, _, _ := l.Rooms(n)
	return whole
}

// Measure returns a layout with sizes but no nodes.
func Measure(box canvas.Rect) Layout {
	row := max(labelHeight+6, min((box.H-12)/rows, box.W/4))
	size := min(row-labelHeight-4, box.W/11)
	if row < minStackedRow {
		size = min(row-10, box.W/13)
	}
	return Layout{Size: size, Row: row, Width: max(1, box.W-2*max(size*0.5+18, 38))}
}

// Lay places the nodes in and just around a box.
func (c Camera) Lay(box canvas.Rect) Layout {
	l, level := Measure(box), c.Level()
	unit, depth := l.Width*math.Exp2(c.Zoom), c.Node.Depth()
	byValue := 1 - canvas.Ease(level, 0, 1.5)
	// x is in widths of the camera node's subtree, from that node.
	place := func(f engine.Fraction, x float64) canvas.Point {
		if byValue > 0 { // the camera's node is 1/2, 1/3 or 2/3
			even := []float64{0.5, 0.25, 0.75}[c.Node.M+c.Node.K-3]
			x += byValue * ((float64(f.M)/float64(f.K)-even)*float64(depth) - x)
		}
		y := box.Y + 10 + l.Size/2 + (float64(f.Depth())-level)*l.Row
		return canvas.Point{X: box.Center().X + (x-c.Shift)*unit, Y: y}
	}

	type cell struct {
		f engine.Fraction
		x float64
	}
	var row []cell
	for side := -1; side <= 1; side++ {
		if f, ok := neighbour(c.Node, side); ok {
			row = append(row, cell{f, float64(side)})
		}
	}
	add := func(f engine.Fraction, x, toParents float64) {
		left, right, _ := f.Parents()
		n := Node{Fraction: f, At: place(f, x), Opacity: 1}
		n.Left = place(cmp.Or(left, f), x-toParents) // a seed stands in for the parents that it lacks
		n.Right = place(cmp.Or(right, f), x+toParents)
		l.Nodes = append(l.Nodes, n)
	}
	// Add the nodes of the row above the camera's node. They stand at the left and right ends of the subtrees in row.
	for i, at := range row {
		left, right, _ := at.f.Parents()
		for side, f := range []engine.Fraction{left, right} {
			if x := at.x + float64(side) - 0.5; f.Depth() == depth-1 && (i == 0 || side == 1) {
				add(f, x, 1)
			}
		}
	}
	for half := 0.5; half > 1.0/256; half /= 2 {
		// spacing is the least distance between two nodes of the row, in widths of a node.
		first, spacing := len(l.Nodes), math.Inf(1)
		var below []cell
		for i, at := range row {
			left, right, _ := at.f.Parents()
			add(at.f, at.x, half)
			if n := len(l.Nodes); i > 0 {
				a, b := l.Box(l.Nodes[n-2]), l.Box(l.Nodes[n-1])
				spacing = min(spacing, (b.Center().X-a.Center().X)/(a.W+b.W)*2)
			}
			below = append(below, cell{left.Mediant(at.f), at.x - half/2}, cell{at.f.Mediant(right), at.x + half/2})
		}
		if l.Box(l.Nodes[first]).Y > box.Y+box.H {
			l.Nodes = l.Nodes[:first]
			break
		}
		for i := first; i < len(l.Nodes); i++ {
			l.Nodes[i].Opacity = canvas.Ease(spacing, 1, 1.1)
		}
		row = below
	}
	return l
}

// Shows reports whether the node of f lies wholly in the box.
//
// Deprecated: use [Map.Shows].
func (c Camera) Shows(box canvas.Rect, f engine.Fraction) bool {
	l := c.Lay(box)
	for _, n := range l.Nodes {
		if b := l.Box(n); n.Fraction == f {
			return box.Contains(b.At(0, 0)) && box.Contains(b.At(1, 1))
		}
	}
	return false
}

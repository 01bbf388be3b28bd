package tree

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// Place is a node with its position and bounds on a [Map].
type Place struct {
	Fraction engine.Fraction
	// At is the middle of the node.
	At canvas.Point
	// Tile stands over Label. It is empty in a row that is too crowded for tiles.
	Tile, Label canvas.Rect
	// Opacity is 0 for a node that is too crowded to be more than a dot, or is past
	// [engine.MaxK], and rises to 1 as the node gains space.
	Opacity float64
}

// Box returns the bounds of the node.
func (p Place) Box() canvas.Rect {
	if p.Tile.Empty() {
		return p.Label
	}
	return canvas.Bounds(p.Tile.Corners(), p.Label.Corners())
}

// A label is hidden while its gap to the next label is under labelGap, and is opaque from labelGap + fadeGap on.
const labelGap, fadeGap = 2, 2

// tileSize returns the side of the square that holds a node's tile.
func (m Map) tileSize(rank float64) float64 {
	least := min(0.55*m.gapAbove(m.last), 0.52*m.spacing(m.last-1))
	size := least * math.Pow(growth, m.last-1-rank) * canvas.Ease(m.last-rank, 0, 0.8)
	size = min(size, 0.45*m.box.H, 0.95*m.gapAbove(rank))
	if size < 12 {
		return 0
	}
	return size
}

// labelScale returns the size of a rank's labels, as a multiple of the smallest size.
func (m Map) labelScale(rank float64) float64 {
	return min(1.8, math.Pow(1.11, max(0, min(m.last, 5)-2-rank)))
}

func (m Map) height(rank float64) float64 { return m.tileSize(rank) + labelHeight*m.labelScale(rank) }

func (m Map) place(f engine.Fraction, x float64) Place {
	rank := m.rank(f)
	p := Place{Fraction: f, At: canvas.Point{X: x, Y: m.y(rank)}}
	if f.IsSeed() {
		rank += 1.5 // A seed is drawn smaller, since it stands close to the pane's edge.
	}
	tile, scale := m.tileSize(rank), m.labelScale(rank)
	whole := canvas.Around(p.At, 0, m.height(rank))
	p.Tile = canvas.Around(whole.CutTop(tile).Center(), tile, tile)
	p.Label = canvas.Around(whole.Center(), labelWidth(f)*scale, whole.H)
	if f.K <= engine.MaxK {
		along := canvas.Ease(m.spacing(rank)-p.Label.W, labelGap, labelGap+fadeGap)
		p.Opacity = min(along, canvas.Ease(m.gapAbove(rank), labelHeight+1, labelHeight+4))
	}
	if f.IsSeed() {
		p.Opacity = 1
	}
	return p
}

// Places returns the nodes in and just around the box, row by row from the top.
func (m Map) Places() (places []Place) {
	// Start from the ancestor that is "above" levels up. Any higher row lies far beyond the top of the box.
	const above, dotSpacing = 7, 5
	top := m.Camera
	for range above {
		if top.Node.K > 2 {
			top = top.onParent()
		}
	}
	spacing := m.spacing(m.rank(top.Node))
	x := m.box.Center().X - top.Shift*spacing
	if top.Node.K == 2 {
		left, right, _ := top.Node.Parents()
		places = append(places, m.place(left, x-spacing/2), m.place(right, x+spacing/2))
	}
	var row []Place
	for side := -1; side <= 1; side++ {
		if f, ok := neighbour(top.Node, side); ok {
			row = append(row, m.place(f, x+float64(side)*spacing))
		}
	}
	for ; len(row) > 0 && spacing >= dotSpacing; spacing /= 2 {
		places = append(places, row...)
		row = m.rowBelow(row, spacing)
	}
	return places
}

// rowBelow returns the children of a row's nodes, but for subtrees that do not reach the box.
func (m Map) rowBelow(row []Place, spacing float64) (below []Place) {
	for _, p := range row {
		aside := math.Abs(p.At.X - m.box.Center().X)
		if p.Fraction.K > engine.MaxK || aside > (m.box.W+spacing)/2+sideMargin || p.At.Y > m.box.Y+m.box.H {
			continue
		}
		left, right := p.Fraction.Children()
		below = append(below, m.place(left, p.At.X-spacing/4), m.place(right, p.At.X+spacing/4))
	}
	return below
}

// Tells reports whether a node is legible: its whole label can be read in the box.
func (m Map) Tells(p Place) bool {
	return p.Opacity > 0.9 && m.box.Contains(p.Label.At(0, 0)) && m.box.Contains(p.Label.At(1, 1))
}

// Shows reports whether f and both its children, unless they are past [engine.MaxK], are legible.
func (m Map) Shows(f engine.Fraction) bool {
	left, right := f.Children()
	missing := map[engine.Fraction]bool{f: true, left: true, right: true}
	for _, p := range m.Places() {
		if m.Tells(p) && p.Box().Y >= m.box.Y || p.Fraction.K > engine.MaxK {
			delete(missing, p.Fraction)
		}
	}
	return len(missing) == 0
}

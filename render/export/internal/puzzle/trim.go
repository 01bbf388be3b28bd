// Package puzzle turns tiles into loose pieces: trimmed to a rectangle, shrunk or grown to
// fit, and laid apart. Outlines run counter-clockwise, with y up.
package puzzle

import (
	"cmp"
	"slices"

	"krinkle/engine"
	"krinkle/engine/mesh"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/measure"
	"krinkle/render/internal/polygon"
)

// Piece is one thing to make.
type Piece struct {
	Outline []engine.Point
	// Fill is its colour, and Stock that of its class, which it is sorted by. Group names the class.
	Fill, Stock canvas.Color
	Group       string
	// Tile is the shape that it was cut from. Border is set if it no longer has that shape.
	Tile   *Shape
	Border bool
	// Number counts the pieces from 1, or is 0 if they are not numbered.
	Number int
}

// Shape is the facts of a kind of tile, in the units of the outlines.
type Shape struct {
	Name string
	// Neck is its narrowest width.
	Area, Neck float64
}

// Trim cuts tiles, measured in edge lengths, to a box that they cover. A scrap under a third of
// its tile, or with a neck narrower than the tile's own, joins a neighbour. It also returns
// how many such scraps found none that they could join.
func Trim(tiles []Piece, box canvas.Rect) (pieces []Piece, stranded int) {
	reach := 0.0
	for _, tile := range tiles {
		b := canvas.Bounds(tile.Outline)
		reach = max(reach, b.W, b.H)
	}
	var rim border
	inner := box.Inset(2*reach, 2*reach)
	for _, tile := range tiles {
		if !inner.Empty() && inner.Contains(tile.Outline[0]) {
			pieces = append(pieces, tile)
			continue
		}
		parts, cut := polygon.Clip(tile.Outline, box)
		for _, part := range parts {
			piece := tile
			piece.Outline, piece.Border = part, cut
			rim.add(piece)
		}
	}
	stranded = rim.join()
	for _, f := range rim.faces {
		if f.ring != nil {
			pieces = append(pieces, f.Piece)
		}
	}
	return pieces, stranded
}

// border is the pieces near the box's sides, with their points numbered.
type border struct {
	points mesh.Mesh
	faces  []*face
	// owners gives the face on the left of each step from one point to another.
	owners map[[2]int]*face
}

type face struct {
	Piece
	// ring is nil once the face has joined another.
	ring []int
	// neck is the least that it may have, and narrowest its own, if that is less.
	area, neck, narrowest float64
	// tails counts those that have been cut off it.
	tails int
	scrap bool
}

func (b *border) add(p Piece) {
	f := &face{Piece: p, neck: p.Tile.Neck}
	for _, v := range p.Outline {
		f.ring = append(f.ring, b.points.Vertex(v))
	}
	b.measure(f)
	b.own(f)
	b.faces = append(b.faces, f)
}

func (b *border) own(f *face) {
	if b.owners == nil {
		b.owners = map[[2]int]*face{}
	}
	for i, v := range f.ring {
		b.owners[[2]int{v, f.ring[(i+1)%len(f.ring)]}] = f
	}
}

// measure sets a face's outline from its ring, and whether it is a scrap.
func (b *border) measure(f *face) {
	const rounding = 0.999
	f.Outline = make([]engine.Point, len(f.ring))
	for i, v := range f.ring {
		f.Outline[i] = b.points.Vertices[v]
	}
	f.area = polygon.Area(f.Outline)
	least := rounding * f.neck
	if f.narrowest = least; f.Border {
		f.narrowest = measure.NeckUnder(f.Outline, least).Width
	}
	f.scrap = f.Border && (f.area < f.Tile.Area/3 || f.narrowest < least)
}

// join lets the scraps join their neighbours, smallest first, and counts those that cannot.
func (b *border) join() (stranded int) {
	for joined := true; joined; {
		joined, stranded = false, 0
		scraps := slices.DeleteFunc(slices.Clone(b.faces), func(f *face) bool { return f.ring == nil || !f.scrap })
		slices.SortStableFunc(scraps, func(x, y *face) int { return cmp.Compare(x.area, y.area) })
		for _, f := range scraps {
			switch {
			case f.ring == nil || !f.scrap:
			case b.mend(f):
				joined = true
			default:
				stranded++
			}
		}
	}
	return stranded
}

// better reports whether one union is plainly better than another: sound, or else with a
// wider neck, or else smaller.
func (f *face) better(other *face) bool {
	const plainly = 1.001
	switch {
	case f.scrap != other.scrap:
		return other.scrap
	case f.scrap && max(f.narrowest/other.narrowest, other.narrowest/f.narrowest) > plainly:
		return f.narrowest > other.narrowest
	}
	return f.area*plainly < other.area
}

// mend lets a scrap join a neighbour, or cuts off its tail, and reports whether it could.
func (b *border) mend(f *face) bool {
	const mostTails = 6
	best, partner := b.bestUnion(f, nil)
	if best != nil && best.area > mostTiles*best.Tile.Area && f.tails < mostTails && b.cutTail(f) {
		f.tails = 1 + max(f.tails, best.tails)
		return true
	}
	if best != nil {
		b.merge(f, partner, best)
	}
	return best != nil
}

func (b *border) merge(f, partner, both *face) {
	*partner, f.ring = *both, nil
	b.own(partner)
}

// bestUnion returns that of a face with any neighbour but one. Of equals, it is that with
// which it shares the most.
func (b *border) bestUnion(f, but *face) (best, partner *face) {
	var neighbours []*face
	shared := map[*face]float64{}
	for i, v := range f.ring {
		next := f.ring[(i+1)%len(f.ring)]
		other := b.owners[[2]int{next, v}]
		if other == nil || other == f || other == but {
			continue
		}
		if !slices.Contains(neighbours, other) {
			neighbours = append(neighbours, other)
		}
		shared[other] += b.points.Vertices[v].Sub(b.points.Vertices[next]).Len()
	}
	slices.SortStableFunc(neighbours, func(x, y *face) int { return cmp.Compare(shared[y], shared[x]) })
	for _, other := range neighbours {
		both, ok := b.union(f, other)
		if ok && (best == nil || both.better(best)) {
			best, partner = both, other
		}
	}
	return best, partner
}

// union returns two faces as one, in the colour of the larger, unless that has a hole or a pinch.
func (b *border) union(x, y *face) (*face, bool) {
	both := &face{Piece: x.Piece, neck: min(x.neck, y.neck), tails: max(x.tails, y.tails)}
	if y.area > x.area {
		both.Piece = y.Piece
	}
	both.Border = true
	next, start := map[int]int{}, 0
	for _, pair := range [][2]*face{{x, y}, {y, x}} {
		ring := pair[0].ring
		for i, v := range ring {
			to := ring[(i+1)%len(ring)]
			if b.owners[[2]int{to, v}] == pair[1] {
				continue
			}
			if _, twice := next[v]; twice {
				return nil, false
			}
			next[v], start = to, v
		}
	}
	for v := next[start]; len(both.ring) < len(next); v = next[v] {
		if both.ring = append(both.ring, v); v == start {
			break
		}
	}
	if len(both.ring) < len(next) {
		return nil, false
	}
	b.measure(both)
	return both, true
}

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

// Trim cuts tiles, measured in edge lengths, to a box that they cover. A scrap is a trimmed piece that has under a
// third of its tile's area, or a neck narrower than the tile's own; it joins a neighbour. Trim also counts the scraps
// that are stranded, with no neighbour that they can join.
func Trim(tiles []Piece, box canvas.Rect) (pieces []Piece, stranded int) {
	reach := 0.0
	for _, tile := range tiles {
		b := canvas.Bounds(tile.Outline)
		reach = max(reach, b.W, b.H)
	}
	outer := border{owners: map[[2]int]*face{}}
	inner := box.Inset(2*reach, 2*reach)
	for _, tile := range tiles {
		if !inner.Empty() && inner.Contains(tile.Outline[0]) {
			pieces = append(pieces, tile)
			continue
		}
		parts, cut := polygon.Clip(tile.Outline, box)
		for _, part := range parts {
			piece := tile
			piece.Outline, piece.Trimmed = part, cut
			outer.add(piece)
		}
	}
	stranded = outer.join()
	for _, f := range outer.faces {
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
	// owners gives the face on the left of each edge from one point to another.
	owners map[[2]int]*face
}

// face is a piece of the border, with its outline as a ring of the points' numbers.
type face struct {
	Piece
	// ring is nil once the face has joined another.
	ring []int
	area float64
	// minNeck is the narrowest neck that the face may have. narrowest is the width of its narrowest neck,
	// or minNeck if that is less.
	minNeck, narrowest float64
	// tails counts the tails that have been cut off the face.
	tails int
	scrap bool
}

func (b *border) add(p Piece) {
	f := &face{Piece: p, minNeck: p.Shape.Neck}
	for _, v := range p.Outline {
		f.ring = append(f.ring, b.points.Vertex(v))
	}
	b.measure(f)
	b.own(f)
	b.faces = append(b.faces, f)
}

// own records a face as the owner of its edges.
func (b *border) own(f *face) {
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
	least := rounding * f.minNeck
	f.narrowest = least
	if f.Trimmed {
		f.narrowest = measure.NeckUnder(f.Outline, least).Width
	}
	f.scrap = f.Trimmed && (f.area < f.Shape.Area/3 || f.narrowest < least)
}

// join lets the scraps join their neighbours, smallest first, and counts the scraps that cannot.
func (b *border) join() (stranded int) {
	for joined := true; joined; {
		joined, stranded = false, 0
		scraps := slices.DeleteFunc(slices.Clone(b.faces), func(f *face) bool { return f.ring == nil || !f.scrap })
		slices.SortStableFunc(scraps, func(x, y *face) int { return cmp.Compare(x.area, y.area) })
		for _, f := range scraps {
			switch {
			case f.ring == nil || !f.scrap:
			case b.absorb(f):
				joined = true
			default:
				stranded++
			}
		}
	}
	return stranded
}

// better reports whether one union is clearly better than another: it is no scrap, or else has a wider neck, or else
// is smaller.
func (f *face) better(other *face) bool {
	const margin = 1.001
	switch {
	case f.scrap != other.scrap:
		return other.scrap
	case f.scrap && max(f.narrowest/other.narrowest, other.narrowest/f.narrowest) > margin:
		return f.narrowest > other.narrowest
	}
	return f.area*margin < other.area
}

// absorb lets a scrap join a neighbour, or cuts off its tail, and reports whether it could.
func (b *border) absorb(f *face) bool {
	const maxTails = 6
	const maxTiles = 2.5 // the area of a union, in tiles, past which a tail is cut off instead
	best, partner := b.bestUnion(f, nil)
	if best != nil && best.area > maxTiles*best.Shape.Area && f.tails < maxTails && b.cutTail(f) {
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

// bestUnion returns the best union of a face with a neighbour other than except, and that neighbour. Among equals, it
// takes the neighbour with the longest shared side.
func (b *border) bestUnion(f, except *face) (best, partner *face) {
	var neighbours []*face
	shared := map[*face]float64{}
	for i, v := range f.ring {
		next := f.ring[(i+1)%len(f.ring)]
		other := b.owners[[2]int{next, v}]
		if other == nil || other == f || other == except {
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
	both := &face{Piece: x.Piece, minNeck: min(x.minNeck, y.minNeck), tails: max(x.tails, y.tails)}
	if y.area > x.area {
		both.Piece = y.Piece
	}
	both.Trimmed = true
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
		both.ring = append(both.ring, v)
		if v == start {
			break
		}
	}
	if len(both.ring) < len(next) {
		return nil, false
	}
	b.measure(both)
	return both, true
}

// cutTail cuts a thin tail off a face and gives it to a neighbour. Of the face's necks at the border that are
// too narrow, it cuts the widest, at right angles to the border. The smaller part is the tail. It reports
// whether there was such a neck.
//
// Where long tiles meet the border at a slant, each has a thin tail, and still has one after joining the next tile.
// Without this cut, a whole corner of the sheet would merge into one piece.
func (b *border) cutTail(f *face) bool {
	corner, side, foot, ok := b.widestNeck(f)
	if !ok {
		return false
	}
	ring := slices.Insert(slices.Clone(f.ring), side+1, b.points.Vertex(foot))
	if corner > side {
		corner++
	}
	low, high := min(corner, side+1), max(corner, side+1)
	tail := &face{Piece: f.Piece, minNeck: f.minNeck, ring: slices.Concat(ring[high:], ring[:low+1])}
	f.ring = ring[low : high+1]
	b.measure(f)
	b.measure(tail)
	if tail.area > f.area {
		*f, *tail = *tail, *f
	}
	b.own(f)
	b.own(tail)
	b.faces = append(b.faces, tail)
	if best, partner := b.bestUnion(tail, f); best != nil {
		b.merge(tail, partner, best)
	}
	return true
}

// widestNeck finds the widest neck under minNeck between a corner of the face and one of its sides on the border. It
// returns the corner, the side, and the foot of the perpendicular from the corner to the side.
func (b *border) widestNeck(f *face) (corner, side int, foot engine.Point, ok bool) {
	const clear = 1e-4 // The foot stays this far from a side's ends, so that it is a distinct point.
	n, widest := len(f.ring), 0.0
	at := func(i int) engine.Point { return f.Outline[(i+n)%n] }
	for s := range n {
		if b.owners[[2]int{f.ring[(s+1)%n], f.ring[s]}] != nil {
			continue
		}
		length := at(s + 1).Sub(at(s)).Len()
		along := at(s + 1).Sub(at(s)).Scale(1 / length)
		height := func(i int) float64 { return along.Cross(at(i).Sub(at(s))) }
		for i := range n {
			x, h := along.Dot(at(i).Sub(at(s))), height(i)
			juts := at(i).Sub(at(i-1)).Cross(at(i+1).Sub(at(i))) < 0 && height(i-1) >= h && height(i+1) >= h
			under := at(s).Add(along.Scale(x))
			if juts && x > clear && x < length-clear && h > max(widest, clear) && h < f.minNeck &&
				!blocked(f.Outline, at(i), under) {
				corner, side, foot, widest = i, s, under, h
			}
		}
	}
	return corner, side, foot, widest > 0
}

// blocked reports whether an outline crosses the inside of a chord.
func blocked(outline []engine.Point, from, to engine.Point) bool {
	from, to = from.Lerp(to, 1e-4), to.Lerp(from, 1e-4)
	for i, a := range outline {
		if _, _, crosses := polygon.Crossing(from, to, a, outline[(i+1)%len(outline)]); crosses {
			return true
		}
	}
	return false
}

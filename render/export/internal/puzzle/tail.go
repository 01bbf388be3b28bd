package puzzle

import (
	"slices"

	"krinkle/engine"
	"krinkle/render/internal/polygon"
)

// Where long tiles meet the border at a slant, each has a thin tail, and so has its union with
// the next: joining alone would make one piece of a whole corner. There the tail is cut off at
// its neck, and only that joins the neighbour.

// mostTiles is the area, in tiles, past which a tail is cut off.
const mostTiles = 2.5

// cutTail cuts a face square to the border, at its widest neck there that is too narrow, and
// gives the smaller part to a neighbour. It reports whether there was such a neck.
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
	tail := &face{Piece: f.Piece, neck: f.neck, ring: slices.Concat(ring[high:], ring[:low+1])}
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

// widestNeck returns a corner that juts towards a side on the border, and the foot under it there.
func (b *border) widestNeck(f *face) (corner, side int, foot engine.Point, ok bool) {
	const clear = 1e-4 // of a side's ends, so that the foot is a point of its own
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
			if juts && x > clear && x < length-clear && h > max(widest, clear) && h < f.neck &&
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

package cutting

import (
	"math"
	"math/bits"

	"krinkle/engine"
)

// graph is the pieces as half-edges: half-edge h is one edge of one piece, and
// leaves vertex tail[h]. It is kept in flat arrays of int32, so that ten million
// half-edges take a few hundred megabytes.
type graph struct {
	vertices []engine.Point
	// table is a spatial hash that finds a vertex by its position. It holds vertex numbers plus one.
	table []int32

	// Piece f has the half-edges from first[f] up to first[f+1].
	first []int32
	tail  []int32
	piece []int32
	// twin holds the half-edge that runs back along the same edge. If there is none, it holds [alone] or [repeated].
	twin []int32
}

// Values of twin for a half-edge that has none.
const (
	alone    = -1
	repeated = -2 // pieces overlap here, and an earlier half-edge stands for the edge
)

const (
	// weld is the distance under which two vertices count as one. It is greater than the rounding error at 10⁹ edges from
	// the origin, and less than the distance between any two distinct vertices.
	weld = 4e-6
	// square is the side of the table's squares. It is no round number, so that
	// few vertices lie on a square's border.
	square = 0.00137
)

func newGraph(halfEdges int) *graph {
	return &graph{
		table: make([]int32, 1<<bits.Len(uint(halfEdges+halfEdges/2))),
		first: []int32{0},
		tail:  make([]int32, 0, halfEdges),
		piece: make([]int32, 0, halfEdges),
	}
}

func (g *graph) pieces() int32 { return int32(len(g.first) - 1) }

func (g *graph) add(outline []engine.Point) {
	for _, p := range outline {
		g.tail = append(g.tail, g.vertexAt(p))
		g.piece = append(g.piece, g.pieces())
	}
	g.first = append(g.first, int32(len(g.tail)))
}

func squareOf(x float64) int64 { return int64(math.Floor(x/square + 0.5)) }

func (g *graph) slot(x, y int64) int {
	hash := (uint64(x)*0x9e3779b97f4a7c15 + uint64(y)) * 0xd6e8feb86659fd93
	return int(hash>>32) & (len(g.table) - 1)
}

// probe returns the vertex at p among the vertices filed under a square, or else the
// free slot where that square's list ends.
func (g *graph) probe(x, y int64, p engine.Point) (vertex int32, free int) {
	slot := g.slot(x, y)
	for g.table[slot] != 0 {
		v := g.table[slot] - 1
		d := g.vertices[v].Sub(p)
		if d.Dot(d) < weld*weld {
			return v, slot
		}
		slot = (slot + 1) & (len(g.table) - 1)
	}
	return -1, slot
}

func (g *graph) vertexAt(p engine.Point) int32 {
	for x := squareOf(p.X - weld); x <= squareOf(p.X+weld); x++ {
		for y := squareOf(p.Y - weld); y <= squareOf(p.Y+weld); y++ {
			if v, _ := g.probe(x, y, p); v >= 0 {
				return v
			}
		}
	}
	_, free := g.probe(squareOf(p.X), squareOf(p.Y), p)
	g.vertices = append(g.vertices, p)
	g.table[free] = int32(len(g.vertices))
	return int32(len(g.vertices) - 1)
}

// next returns the half-edge that follows h round its piece.
func (g *graph) next(h int32) int32 {
	f := g.piece[h]
	if h+1 == g.first[f+1] {
		return g.first[f]
	}
	return h + 1
}

func (g *graph) head(h int32) int32 { return g.tail[g.next(h)] }

// across returns the piece on the other side of a half-edge that has a twin.
func (g *graph) across(h int32) int32 { return g.piece[g.twin[h]] }

// pair finds the twins. An edge has twins only if two pieces run along it, one
// each way, and no third does.
func (g *graph) pair() {
	g.table = nil
	byVertex := group(len(g.vertices), len(g.tail), func(h int32) int32 { return min(g.tail[h], g.head(h)) })
	g.twin = make([]int32, len(g.tail))
	var same []int32
	for v := range int32(len(g.vertices)) {
		for _, h := range byVertex.of(v) {
			same = same[:0]
			for _, other := range byVertex.of(v) {
				if g.tail[other]+g.head(other) == g.tail[h]+g.head(h) {
					same = append(same, other)
				}
			}
			g.twin[h] = g.twinAmong(h, same)
		}
	}
}

func (g *graph) twinAmong(h int32, same []int32) int32 {
	if len(same) == 2 && g.tail[same[0]] != g.tail[same[1]] && g.piece[same[0]] != g.piece[same[1]] {
		return same[0] + same[1] - h
	}
	if h == same[0] {
		return alone
	}
	return repeated
}

// groups holds one list of numbers for each key. List k is items[starts[k]:starts[k+1]].
type groups struct{ starts, items []int32 }

// group sorts the numbers from 0 to count − 1 into lists by their key, which must be from 0 to keys − 1.
func group(keys, count int, key func(int32) int32) groups {
	g := groups{starts: make([]int32, keys+2), items: make([]int32, count)}
	for i := range int32(count) {
		g.starts[key(i)+2]++
	}
	for k := range keys {
		g.starts[k+2] += g.starts[k+1]
	}
	for i := range int32(count) {
		at := &g.starts[key(i)+1]
		g.items[*at] = i
		*at++
	}
	return g
}

func (g groups) of(key int32) []int32 { return g.items[g.starts[key]:g.starts[key+1]] }

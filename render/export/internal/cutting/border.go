package cutting

import (
	"slices"

	"krinkle/engine"
	"krinkle/render/internal/polygon"
)

// loop is half-edges that follow one another and end where they began.
type loop []int32

// borders returns the edges that have a piece on one side only. Each board, a set
// of pieces joined along edges, has one rim: its loop of the greatest area. Its
// other loops lie round holes, or along a seam that does not close.
func (g *graph) borders() (rims, others []loop) {
	for _, edges := range g.boards() {
		loops := g.loops(edges)
		if len(loops) == 0 {
			continue
		}
		widest, most := 0, g.area(loops[0])
		for i, l := range loops {
			if area := g.area(l); area > most {
				widest, most = i, area
			}
		}
		rims = append(rims, loops[widest])
		others = append(others, slices.Delete(loops, widest, widest+1)...)
	}
	return rims, others
}

// boards returns, for each board, its half-edges that have no twin.
func (g *graph) boards() (boards [][]int32) {
	seen := make([]bool, g.pieces())
	var waiting []int32
	for start := range g.pieces() {
		if seen[start] {
			continue
		}
		seen[start] = true
		waiting = append(waiting[:0], start)
		var border []int32
		for i := 0; i < len(waiting); i++ {
			f := waiting[i]
			for h := g.first[f]; h < g.first[f+1]; h++ {
				if g.twin[h] < 0 {
					border = append(border, h)
				} else if !seen[g.across(h)] {
					seen[g.across(h)] = true
					waiting = append(waiting, g.across(h))
				}
			}
		}
		boards = append(boards, border)
	}
	return boards
}

// loops splits a board's border into loops that pass no vertex twice. As many of
// its half-edges leave each vertex as arrive, so a walk can stop only at its start.
func (g *graph) loops(border []int32) (loops []loop) {
	// Those that leave a vertex are a linked list of places in border, plus one.
	leaving := make(map[int32]int32, len(border))
	following := make([]int32, len(border))
	for i, h := range border {
		following[i] = leaving[g.tail[h]]
		leaving[g.tail[h]] = int32(i + 1)
	}
	var walk loop
	passed := map[int32]int32{} // where in the walk each of its vertices is left
	for _, start := range border {
		for v := g.tail[start]; leaving[v] != 0; {
			i := leaving[v] - 1
			leaving[v] = following[i]
			passed[v] = int32(len(walk))
			walk = append(walk, border[i])
			v = g.head(border[i])
			from, closed := passed[v]
			if !closed {
				continue
			}
			for _, h := range walk[from:] {
				delete(passed, g.tail[h])
			}
			loops = append(loops, slices.Clone(walk[from:]))
			walk = walk[:from]
		}
	}
	return loops
}

// area returns the signed area of a loop.
func (g *graph) area(l loop) float64 {
	outline := make([]engine.Point, len(l))
	for i, h := range l {
		outline[i] = g.vertices[g.tail[h]]
	}
	return polygon.Area(outline)
}

// depths returns how many pieces lie between each piece and its rim.
func (g *graph) depths(rims []loop) []int32 {
	const unknown = -1
	depth := slices.Repeat([]int32{unknown}, int(g.pieces()))
	waiting := make([]int32, 0, g.pieces())
	reach := func(f, d int32) {
		if depth[f] == unknown {
			depth[f] = d
			waiting = append(waiting, f)
		}
	}
	for _, rim := range rims {
		for _, h := range rim {
			reach(g.piece[h], 0)
		}
	}
	for i := 0; i < len(waiting); i++ {
		f := waiting[i]
		for h := g.first[f]; h < g.first[f+1]; h++ {
			if g.twin[h] >= 0 {
				reach(g.across(h), depth[f]+1)
			}
		}
	}
	return depth
}

package cutting

import (
	"slices"

	"krinkle/engine"
	"krinkle/render/internal/polygon"
)

// loop is half-edges that follow one another and end where they began.
type loop []int32

// borders returns the edges that have a piece on one side only. Each connected component of the pieces
// has one rim: its loop of the greatest area. Its other loops lie round holes, or along a seam that does not close.
func (g *graph) borders() (rims, others []loop) {
	for _, edges := range g.components() {
		loops := g.loops(edges)
		if len(loops) == 0 {
			continue
		}
		largest, maxArea := 0, g.area(loops[0])
		for i, l := range loops {
			if area := g.area(l); area > maxArea {
				largest, maxArea = i, area
			}
		}
		rims = append(rims, loops[largest])
		others = append(others, slices.Delete(loops, largest, largest+1)...)
	}
	return rims, others
}

// components returns, for each set of pieces that are joined along edges, its half-edges that have no twin.
func (g *graph) components() (components [][]int32) {
	seen := make([]bool, g.pieces())
	var queue []int32
	for start := range g.pieces() {
		if seen[start] {
			continue
		}
		seen[start] = true
		queue = append(queue[:0], start)
		var border []int32
		for i := 0; i < len(queue); i++ {
			f := queue[i]
			for h := g.first[f]; h < g.first[f+1]; h++ {
				if g.twin[h] < 0 {
					border = append(border, h)
				} else if !seen[g.across(h)] {
					seen[g.across(h)] = true
					queue = append(queue, g.across(h))
				}
			}
		}
		components = append(components, border)
	}
	return components
}

// loops splits a component's border into loops that pass no vertex twice. Each vertex has as many half-edges leaving as
// arriving, so a walk can stop only at the vertex where it began.
func (g *graph) loops(border []int32) (loops []loop) {
	// The half-edges that leave a vertex are a linked list of indices into border, plus one.
	leaving := make(map[int32]int32, len(border))
	following := make([]int32, len(border))
	for i, h := range border {
		following[i] = leaving[g.tail[h]]
		leaving[g.tail[h]] = int32(i + 1)
	}
	var walk loop
	passed := map[int32]int32{} // for each vertex of the walk, the index of the half-edge that leaves it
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
	queue := make([]int32, 0, g.pieces())
	reach := func(f, d int32) {
		if depth[f] == unknown {
			depth[f] = d
			queue = append(queue, f)
		}
	}
	for _, rim := range rims {
		for _, h := range rim {
			reach(g.piece[h], 0)
		}
	}
	for i := 0; i < len(queue); i++ {
		f := queue[i]
		for h := g.first[f]; h < g.first[f+1]; h++ {
			if g.twin[h] >= 0 {
				reach(g.across(h), depth[f]+1)
			}
		}
	}
	return depth
}

// Package cutting chains the edges of pieces, each once, in an order that is safe
// on a laser cutter: no cut falls in material that has already come free.
//
// The rim is the outer border of the pieces, and a piece's depth is the number of pieces between it and the rim.
// A hold is a side that a piece shares with a shallower piece. The one rule is that a piece's last hold
// is the last of its sides to be cut. So every unfinished piece hangs, hold by
// hold, from the sheet, and only single pieces ever fall. Holes are cut first,
// then the pieces from the deepest outward, and the rim last.
package cutting

import (
	"context"
	"iter"

	"krinkle/engine"
	"krinkle/render/export/internal/measure"
)

// Plan is the chains to cut, in order. A chain is a path that the cutter follows without lifting.
type Plan struct {
	vertices []engine.Point
	// Chain i is the vertices numbered path[ends[i-1]:ends[i]].
	path, ends []int32
	// via holds the edge that leads to each vertex of path. The entry for the first vertex of a chain means nothing.
	via []Step
}

// Step names one edge of a chain. The edges are numbered through all the outlines in turn. A step is that number if
// the cut runs the way of the outline, and else the number with its bits flipped.
type Step int32

// Edge returns the edge's number, and whether the cut runs against its outline.
func (s Step) Edge() (number int, against bool) { return int(max(s, ^s)), s < 0 }

// The progress that has been made once the outlines are read, and once their edges are paired.
const (
	readProgress   = 0.5
	pairedProgress = 0.7
)

// New plans the cutting of some outlines, which have so many vertices in all. It
// calls progress with the fraction done, and fails only if ctx ends.
func New(ctx context.Context, outlines iter.Seq[[]engine.Point], vertices int, progress func(float64)) (*Plan, error) {
	g := newGraph(vertices)
	for outline := range outlines {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		g.add(outline)
		progress(readProgress * float64(len(g.tail)) / float64(vertices))
	}
	g.pair()
	progress(pairedProgress)

	plan := &Plan{vertices: g.vertices}
	rims, holes := g.borders()
	for _, hole := range holes {
		plan.addLoop(g, hole)
	}
	c := newChainer(g, g.depths(rims), plan)
	for i, piece := range c.outward() {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		c.finish(piece)
		progress(pairedProgress + (1-pairedProgress)*float64(i)/float64(g.pieces()))
	}
	for _, rim := range rims {
		plan.addLoop(g, rim)
	}
	return plan, nil
}

// Length returns the length of all the chains.
func (p *Plan) Length() (length float64) {
	for chain := range p.Chains() {
		length += measure.Length(chain)
	}
	return length
}

// Chains yields the chains, with their steps. The points are reused, and may be changed.
func (p *Plan) Chains() iter.Seq2[[]engine.Point, []Step] {
	return func(yield func([]engine.Point, []Step) bool) {
		var chain []engine.Point
		start := int32(0)
		for _, end := range p.ends {
			chain = chain[:0]
			for _, v := range p.path[start:end] {
				chain = append(chain, p.vertices[v])
			}
			if !yield(chain, p.via[start+1:end]) {
				return
			}
			start = end
		}
	}
}

// cut adds one edge, to the last chain if that ends where the edge begins.
func (p *Plan) cut(from, to int32, via Step) {
	if len(p.path) == 0 || p.path[len(p.path)-1] != from {
		p.begin(from)
	}
	p.path = append(p.path, to)
	p.via = append(p.via, via)
	p.ends[len(p.ends)-1]++
}

func (p *Plan) begin(at int32) {
	p.path = append(p.path, at)
	p.via = append(p.via, 0)
	p.ends = append(p.ends, int32(len(p.path)))
}

// addLoop adds a loop as a chain of its own, so that a cutter can treat it apart.
func (p *Plan) addLoop(g *graph, l loop) {
	begun := false
	for _, h := range l {
		if g.twin[h] == repeated {
			continue
		}
		if !begun {
			p.begin(g.tail[h])
			begun = true
		}
		p.cut(g.tail[h], g.head(h), Step(h))
	}
}

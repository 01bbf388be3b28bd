// Package mesh works out which polygons share which edges from their
// coordinates alone. It serves the program's checks and cutting paths, and is
// not part of the public API.
package mesh

import (
	"math"

	"krinkle/engine"
)

// weld is the distance under which two vertices are one. It lies above the
// rounding 10⁹ edges from the origin and below the closest distinct vertices.
const weld = 8e-6

// Edge joins two vertices. Left lists the faces that run along it from A to B,
// and Right those that run from B to A.
type Edge struct {
	A, B        int
	Left, Right []int
}

// Paired reports whether exactly one face lies on each side.
func (e Edge) Paired() bool { return len(e.Left) == 1 && len(e.Right) == 1 }

// Mesh is a set of faces. The zero value is empty and ready to use.
type Mesh struct {
	Vertices []engine.Point
	Edges    []Edge

	faces  int
	vertex map[[2]int64]int
	edge   map[[2]int]int
}

// Add adds a closed outline as the next face; faces count from 0.
func (m *Mesh) Add(outline []engine.Point) {
	if m.edge == nil {
		m.edge = map[[2]int]int{}
	}
	a := m.Vertex(outline[len(outline)-1])
	for _, p := range outline {
		b := m.Vertex(p)
		key := [2]int{min(a, b), max(a, b)}
		i, ok := m.edge[key]
		if !ok {
			i, m.edge[key] = len(m.Edges), len(m.Edges)
			m.Edges = append(m.Edges, Edge{A: a, B: b})
		}
		if e := &m.Edges[i]; e.A == a {
			e.Left = append(e.Left, m.faces)
		} else {
			e.Right = append(e.Right, m.faces)
		}
		a = b
	}
	m.faces++
}

// Vertex returns the number of the vertex at p, which it adds if there is none. It looks in
// the four squares nearest to p, so that one on the border of a square is found from either side.
func (m *Mesh) Vertex(p engine.Point) int {
	if m.vertex == nil {
		m.vertex = map[[2]int64]int{}
	}
	x, y := int64(math.Floor(p.X/weld-0.5)), int64(math.Floor(p.Y/weld-0.5))
	for corner := range int64(4) {
		if i, ok := m.vertex[[2]int64{x + corner%2, y + corner/2}]; ok {
			return i
		}
	}
	m.vertex[[2]int64{int64(math.Floor(p.X / weld)), int64(math.Floor(p.Y / weld))}] = len(m.Vertices)
	m.Vertices = append(m.Vertices, p)
	return len(m.Vertices) - 1
}

// Trails returns polylines that together follow every edge exactly once. They
// end only at vertices of odd degree or where they began.
func (m *Mesh) Trails() [][]engine.Point {
	at, left := make([][]int, len(m.Vertices)), make([]int, len(m.Vertices))
	for i, e := range m.Edges {
		for _, v := range [2]int{e.A, e.B} {
			at[v] = append(at[v], i)
			left[v]++
		}
	}
	used := make([]bool, len(m.Edges))
	follow := func(v int) []engine.Point {
		trail := []engine.Point{m.Vertices[v]}
		for left[v] > 0 {
			for used[at[v][0]] {
				at[v] = at[v][1:]
			}
			e := m.Edges[at[v][0]]
			used[at[v][0]] = true
			left[e.A]--
			left[e.B]--
			v = e.A + e.B - v
			trail = append(trail, m.Vertices[v])
		}
		return trail
	}
	var trails [][]engine.Point
	for _, odd := range []bool{true, false} {
		for v := range left {
			if left[v] > 0 && (left[v]%2 == 1) == odd {
				trails = append(trails, follow(v))
			}
		}
	}
	return trails
}

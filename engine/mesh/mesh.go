// Package mesh works out, from coordinates alone, which polygons share edges and which are congruent.
// Other programs may use it to check the tiles that package engine gives.
package mesh

import (
	"math"
	"math/bits"
	"slices"

	"krinkle/engine"
)

// weld is the distance under which two vertices count as one. It is greater than the rounding error at 10⁹ edges from
// the origin, and less than the distance between any two distinct vertices.
const weld = 8e-6

// Edge joins two vertices. Left lists the faces that run along it from A to B,
// and Right lists the faces that run from B to A.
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

	faces int
	// Two sets of linked lists, which are several times faster here than maps. A link is an index plus 1, or 0 at
	// the end. Vertices are listed by the hash of their square, and edges by their higher vertex.
	buckets  []int32
	links    []vertexLinks
	nextEdge []int32
}

// square is a place in a grid of squares with sides of [weld].
type square struct{ x, y int64 }

type vertexLinks struct {
	square          square
	next, firstEdge int32
}

// Add adds a closed outline as the next face; faces count from 0.
func (m *Mesh) Add(outline []engine.Point) {
	face := []int{m.faces} // shared by all the edges that have no other face on that side
	a := m.Vertex(outline[len(outline)-1])
	for _, p := range outline {
		b := m.Vertex(p)
		e := m.edge(a, b)
		side := &e.Right
		if e.A == a {
			side = &e.Left
		}
		if *side == nil {
			*side = face
		} else {
			*side = append(*side, m.faces)
		}
		a = b
	}
	m.faces++
}

// edge returns the edge between two vertices, which it adds if there is none.
func (m *Mesh) edge(a, b int) *Edge {
	first := &m.links[max(a, b)].firstEdge
	for i := *first; i != 0; i = m.nextEdge[i-1] {
		if e := &m.Edges[i-1]; e.A+e.B == a+b {
			return e
		}
	}
	m.Edges = append(m.Edges, Edge{A: a, B: b})
	m.nextEdge = append(m.nextEdge, *first)
	*first = int32(len(m.Edges))
	return &m.Edges[*first-1]
}

// Vertex returns the number of the vertex at p, which it adds if there is none. It looks in
// the four squares nearest to p, so that a vertex on the border of a square is found from either side.
func (m *Mesh) Vertex(p engine.Point) int {
	if 4*len(m.links) >= len(m.buckets) {
		m.links = slices.Grow(m.links, cap(m.Vertices)-len(m.links))
		m.buckets = make([]int32, 4<<bits.Len(uint(cap(m.links))))
		for i := range m.links {
			m.link(i)
		}
	}
	x, y := int64(math.Floor(p.X/weld-0.5)), int64(math.Floor(p.Y/weld-0.5))
	for corner := range int64(4) {
		s := square{x + corner%2, y + corner/2}
		for i := *m.bucket(s); i != 0; i = m.links[i-1].next {
			if m.links[i-1].square == s {
				return int(i - 1)
			}
		}
	}
	m.Vertices = append(m.Vertices, p)
	m.links = append(m.links, vertexLinks{square: square{int64(math.Floor(p.X / weld)), int64(math.Floor(p.Y / weld))}})
	m.link(len(m.links) - 1)
	return len(m.links) - 1
}

func (m *Mesh) bucket(s square) *int32 { return &m.buckets[(s.x+s.y*40503)&int64(len(m.buckets)-1)] }

// link puts a vertex first in the list of its square.
func (m *Mesh) link(vertex int) {
	first := m.bucket(m.links[vertex].square)
	m.links[vertex].next, *first = *first, int32(vertex+1)
}

// Trails returns polylines that together follow every edge exactly once. They end only at vertices of odd degree or
// where they began.
//
// Deprecated: Krinkle no longer orders its cuts this way. Follow [Mesh.Edges] instead.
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

// Congruent reports whether a rotation and a translation lay one closed path on another, vertex for vertex, from
// any start.
func Congruent(a, b []engine.Point) bool {
	const rounding = 1e-7
	n := len(a)
	// bend returns edge i + 1 in the frame of edge i.
	bend := func(path []engine.Point, i int) engine.Point {
		in, out := path[(i+1)%n].Sub(path[i%n]), path[(i+2)%n].Sub(path[(i+1)%n])
		return engine.Point{X: in.Dot(out), Y: in.Cross(out)}.Scale(1 / in.Len())
	}
	for shift := 0; shift < n && len(b) == n; shift++ {
		i := 0
		for i < n && bend(a, i).Sub(bend(b, i+shift)).Len() < rounding {
			i++
		}
		if i == n {
			return true
		}
	}
	return false
}

// Mirrored returns the mirror image of a closed path, running the same way round.
func Mirrored(path []engine.Point) []engine.Point {
	image := slices.Clone(path)
	slices.Reverse(image)
	for i := range image {
		image[i].Y = -image[i].Y
	}
	return image
}

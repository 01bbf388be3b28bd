package mesh_test

import (
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/engine/mesh"
)

func unitSquare(x, y float64) []engine.Point {
	return []engine.Point{{X: x, Y: y}, {X: x + 1, Y: y}, {X: x + 1, Y: y + 1}, {X: x, Y: y + 1}}
}

// The corners lie on the borders of the mesh's own grid, and are jittered to either side.
func TestAGridOfSquaresSharesItsInnerEdges(t *testing.T) {
	const n = 30
	var m mesh.Mesh
	for i := range n * n {
		jitter := float64(i%7-3) * 5e-7
		m.Add(unitSquare(float64(i%n-9)+jitter, float64(i/n-9)-jitter))
	}
	paired := 0
	for _, e := range m.Edges {
		if !e.Paired() {
			continue
		}
		paired++
		if apart := max(e.Left[0]-e.Right[0], e.Right[0]-e.Left[0]); apart != 1 && apart != n {
			t.Errorf("the squares %v and %v share an edge", e.Left, e.Right)
		}
	}
	if len(m.Vertices) != (n+1)*(n+1) || len(m.Edges) != 2*n*(n+1) || paired != 2*n*(n-1) {
		t.Errorf("%d vertices, %d edges, %d paired", len(m.Vertices), len(m.Edges), paired)
	}
}

func TestOverlappingFacesAreListedOnOneSide(t *testing.T) {
	var m mesh.Mesh
	m.Add(unitSquare(0, 0))
	m.Add([]engine.Point{{}, {X: 1}, {X: 0.5, Y: 0.5}})
	for _, e := range m.Edges[:4] {
		want := []int{0}
		if m.Vertices[e.A].Y+m.Vertices[e.B].Y == 0 {
			want = []int{0, 1}
		}
		if !slices.Equal(e.Left, want) || e.Right != nil {
			t.Errorf("%+v, want %v on the left", e, want)
		}
	}
}

func TestCongruenceAllowsARotationButNoReflection(t *testing.T) {
	scalene := []engine.Point{{}, {X: 4}, {Y: 3}}
	moved := []engine.Point{{X: 7, Y: 5}, {X: 4, Y: 1}, {X: 7, Y: 1}}
	larger := []engine.Point{{}, {X: 8}, {Y: 6}}
	if !mesh.Congruent(scalene, moved) || mesh.Congruent(scalene, larger) {
		t.Error("a moved copy must be congruent, and a larger copy must not")
	}
	if mesh.Congruent(scalene, mesh.Mirrored(scalene)) {
		t.Error("a scalene triangle is taken for its mirror image")
	}
}

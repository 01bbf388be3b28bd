package cutting_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/engine/mesh"
	"krinkle/render/canvas"
	"krinkle/render/export/internal/cutting"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func pieces(t *testing.T, words string) (outlines [][]engine.Point) {
	t.Helper()
	s, err := scene.Default().WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	p, err := new(plane.Cache).Picture(s, 0)
	if err != nil {
		t.Fatal(err)
	}
	for _, outline := range p.Tiling.Outlines(p.Runs(canvas.Rect{W: 160, H: 100})) {
		outlines = append(outlines, slices.Clone(outline))
	}
	return outlines
}

// cuts is a plan as numbers of a mesh's edges. The mesh is built apart from the
// plan, from the coordinates of both.
type cuts struct {
	edges  []mesh.Edge
	chains [][]int
}

func plan(t *testing.T, outlines [][]engine.Point) cuts {
	t.Helper()
	p, err := cutting.New(t.Context(), slices.Values(outlines), len(slices.Concat(outlines...)), func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	var board, traced mesh.Mesh
	for _, outline := range outlines {
		board.Add(outline)
		traced.Add(outline)
	}
	// Each cut is added as a face of two vertices, which then shows on its edge.
	var lengths []int
	for chain := range p.Chains() {
		lengths = append(lengths, len(chain)-1)
		for i := range chain[1:] {
			traced.Add(chain[i : i+2])
		}
	}
	if len(traced.Edges) != len(board.Edges) {
		t.Fatal("a cut follows no edge")
	}
	order := make([]int, len(board.Edges))
	for i, e := range traced.Edges {
		added := e.Left[len(board.Edges[i].Left):]
		if len(added) != 1 {
			t.Fatalf("edge %d is cut %d times", i, len(added))
		}
		order[added[0]-len(outlines)] = i
	}
	c := cuts{edges: board.Edges}
	for _, length := range lengths {
		c.chains = append(c.chains, order[:length])
		order = order[length:]
	}
	return c
}

// unsafe counts the cuts that fall in free material. It runs the job backward,
// gluing: each cut must then join its pieces to the sheet. Only the edges of the
// last chain lie along the sheet; other unshared ones lie along a hole.
func (c cuts) unsafe(pieces int) (count int) {
	sheet := pieces
	root := make([]int, pieces+1)
	for i := range root {
		root[i] = i
	}
	find := func(i int) int {
		for root[i] != i {
			root[i] = root[root[i]]
			i = root[i]
		}
		return i
	}
	for i, chain := range slices.Backward(c.chains) {
		for _, e := range slices.Backward(chain) {
			faces := slices.Concat(c.edges[e].Left, c.edges[e].Right)
			if i == len(c.chains)-1 {
				root[find(faces[0])] = find(sheet)
			} else if c.edges[e].Paired() {
				root[find(faces[0])] = find(faces[1])
			}
			if find(faces[0]) != find(sheet) {
				count++
			}
		}
	}
	return count
}

func TestNoCutFallsInFreeMaterial(t *testing.T) {
	all := []string{
		"2/5 rows=3", "3/8 rows=1", "0/1 t=4 span=20", "3/8 periodic=true rows=5", "1/2 t=2 variant=p rows=4",
		"3/8 span=40 center=6e8,-7e8", "3/8 n=25 rows=3", "3/8 n=23 rows=2", "3/8 t=100 rows=2",
	}
	random := rand.New(rand.NewPCG(9, 1))
	for len(all) < 70 {
		f := engine.Fraction{M: 1 + random.IntN(8), K: 2 + random.IntN(9)}
		if f.Check() != nil {
			continue
		}
		extent := fmt.Sprintf("rows=%d", 1+random.IntN(5))
		if random.IntN(2) == 0 {
			extent = fmt.Sprintf("span=%d center=%d,7 rotate=%d", 10+random.IntN(40), random.IntN(40), random.IntN(90))
		}
		variant := engine.Variants()[random.IntN(4)]
		all = append(all, fmt.Sprintf("%v t=%d offset=%v variant=%s %s", f, 2+random.IntN(3), random.IntN(2) == 0, variant,
			extent))
	}
	for _, words := range all {
		outlines := pieces(t, words)
		c := plan(t, outlines)
		if unsafe := c.unsafe(len(outlines)); unsafe > 0 {
			t.Errorf("%s: %d cuts fall in free material", words, unsafe)
		}
		if len(c.chains) > len(outlines)*5/4+2 {
			t.Errorf("%s: %d chains for %d pieces", words, len(c.chains), len(outlines))
		}
	}
}

func TestTheCheckNoticesWorkingInward(t *testing.T) {
	outlines := pieces(t, "2/5 rows=8")
	c := plan(t, outlines)
	slices.Reverse(c.chains[:len(c.chains)-1])
	if c.unsafe(len(outlines)) == 0 {
		t.Error("working inward passed as safe")
	}
}

func TestHolesComeFirstAndTheRimLast(t *testing.T) {
	ring := slices.Delete(pieces(t, "0/1 t=4 periodic=true rows=5"), 12, 13) // less the middle square
	c := plan(t, ring)
	if hole, rim := c.chains[0], c.chains[len(c.chains)-1]; len(hole) != 4 || len(rim) != 28 {
		t.Errorf("the first chain has %d edges and the last %d, want 4 and 28", len(hole), len(rim))
	}
	if unsafe := c.unsafe(len(ring)); unsafe > 0 {
		t.Errorf("%d cuts fall in free material", unsafe)
	}
}

func TestFoldedTilesAreStillCutOnce(t *testing.T) {
	for _, words := range []string{"3/8 n=13", "3/8 n=9", "2/5 n=8 variant=p", "1/4 n=6"} {
		if c := plan(t, pieces(t, words)); len(c.chains) == 0 {
			t.Errorf("%s: no chains", words)
		}
	}
}

func TestDerivedTilingsAreCutSafely(t *testing.T) {
	for _, words := range []string{"3/8 morph=-0.5", "2/5 morph=1 offset=true", "3/8 n=25 sectors=5", "3/8 middle=ZHK"} {
		outlines := pieces(t, words+" rows=2")
		if unsafe := plan(t, outlines).unsafe(len(outlines)); unsafe != 0 {
			t.Errorf("%s: %d cuts fall in free material", words, unsafe)
		}
	}
}

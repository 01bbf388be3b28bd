package coloring_test

import (
	"math"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/engine/mesh"
	"krinkle/render/internal/coloring"
	"krinkle/render/palette"
)

var threeEighths = engine.Fraction{M: 3, K: 8}

func layouts() []engine.Layout {
	return []engine.Layout{
		{Fraction: threeEighths, N: 24, Variant: engine.Original},
		{Fraction: threeEighths, N: 26, Variant: engine.Original, Offset: true},
		{Fraction: threeEighths, N: 25, Variant: engine.Original, Sectors: 5},
		{Fraction: threeEighths, N: 32, Variant: engine.VariantQ, Morph: 0.5},
		{Fraction: engine.Fraction{M: 1, K: 9}, N: 18, Variant: engine.VariantM},
		{Fraction: engine.Fraction{M: 1, K: 1}, N: 5, Variant: engine.Original},
	}
}

func classified(t *testing.T, name string, l engine.Layout) (*engine.Tiling, coloring.Classes) {
	t.Helper()
	tiling, err := engine.NewTiling(l)
	if err != nil {
		t.Fatal(err)
	}
	colors, err := palette.Parse("paper")
	if err != nil {
		t.Fatal(err)
	}
	return tiling, coloring.Named(name).Classify(tiling, colors)
}

func classOf(tiling *engine.Tiling, c coloring.Classes, tile engine.Tile) int {
	return c.Of(&tiling.Cones()[tile.Wedge*len(tiling.Cones())/tiling.Wedges()+tile.Part], tile.Row, tile.Column)
}

// touching returns the pairs of tiles that share an edge, by their coordinates.
func touching(tiling *engine.Tiling, rows int) (pairs [][2]engine.Tile) {
	var all mesh.Mesh
	var tiles []engine.Tile
	for tile, outline := range tiling.Outlines(tiling.Patch(rows)) {
		tiles = append(tiles, tile)
		all.Add(outline)
	}
	for _, e := range all.Edges {
		if e.Paired() {
			pairs = append(pairs, [2]engine.Tile{tiles[e.Left[0]], tiles[e.Right[0]]})
		}
	}
	return pairs
}

// The counts of arms are the paper's: t·k₁ and t·k₂, for the parents 1/3 and 2/5.
func TestEachSchemeHasItsCountOfClassesAndUsesThemAll(t *testing.T) {
	counts := map[string]int{"arms-ccw": 9, "arms-cw": 15, "wedge": 24, "fan": 3, "part": 1, "plain": 1, "parent": 2}
	for _, scheme := range coloring.All() {
		tiling, classes := classified(t, scheme.Name, layouts()[0])
		used := map[int]bool{}
		for tile := range tiling.Tiles(tiling.Patch(12)) {
			used[classOf(tiling, classes, tile)] = true
		}
		ring, _ := classes.Deal(classes.Colors)
		want, known := counts[scheme.Name]
		if known && classes.Count != want || len(used) != classes.Count || len(ring) != len(used) {
			t.Errorf("%s has %d classes and %d colours, and uses %d", scheme.Name, classes.Count, len(ring), len(used))
		}
	}
}

func TestTilesThatTouchDifferUnlessTheyShareAnArm(t *testing.T) {
	for _, l := range layouts() {
		tiling, _ := classified(t, "plain", l)
		pairs := touching(tiling, 8)
		for _, name := range []string{"neighbours", "arms-ccw", "arms-cw"} {
			tiling, classes := classified(t, name, l)
			ring, _ := classes.Deal(classes.Colors)
			for _, pair := range pairs {
				a, b := classOf(tiling, classes, pair[0]), classOf(tiling, classes, pair[1])
				if (a != b || name == "neighbours") && ring[a] == ring[b] && (classes.Arms || name == "neighbours") {
					t.Fatalf("%s of %+v: %+v are alike", name, l, pair)
				}
			}
		}
	}
}

func TestOnlySomeSchemesChangeAlongARow(t *testing.T) {
	for _, scheme := range coloring.All() {
		tiling, classes := classified(t, scheme.Name, layouts()[0])
		changes := false
		for tile := range tiling.Tiles(tiling.Patch(40)) {
			changes = changes ||
				classOf(tiling, classes, tile) != classOf(tiling, classes, tiling.Tile(tile.Wedge, tile.Row, 0))
		}
		if classes.ByColumn() != changes {
			t.Errorf("%s changes along a row: %v", scheme.Name, changes)
		}
	}
}

// In a whole turn the arm of row 0 must drift once round the ring of arms.
func TestArmsDriftOnceRoundInATurn(t *testing.T) {
	for _, name := range []string{"arms-ccw", "arms-cw"} {
		tiling, classes := classified(t, name, layouts()[0])
		if turn := math.Abs(classes.Drift) * float64(tiling.Wedges()); math.Abs(turn-float64(classes.Count)) > 1e-9 {
			t.Errorf("%s drifts by %g in a turn, and has %d arms", name, turn, classes.Count)
		}
	}
}

func TestParentColoursCountTheParentsWedges(t *testing.T) {
	tiling, classes := classified(t, "parent", layouts()[1])
	var counts [2]int
	for tile := range tiling.Tiles(tiling.Patch(1)) {
		counts[classOf(tiling, classes, tile)]++
	}
	if want := [2]int{2 * (2*3 - 1), 2 * (2*5 - 2)}; counts != want {
		t.Errorf("the wedges are %v, want %v", counts, want)
	}
}

func TestSchemesHaveTheirOwnNames(t *testing.T) {
	var names []string
	for _, scheme := range coloring.All() {
		if slices.Contains(names, scheme.Name) || coloring.Named(scheme.Name).Label != scheme.Label {
			t.Errorf("%s is taken", scheme.Name)
		}
		names = append(names, scheme.Name)
	}
}

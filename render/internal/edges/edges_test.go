package edges_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/engine/mesh"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
)

type point = engine.Point

func layouts() []engine.Layout {
	f, original := engine.Fraction{M: 3, K: 8}, engine.Original
	return []engine.Layout{
		{Fraction: f, N: 24, Variant: original},
		{Fraction: f, N: 26, Variant: original, Offset: true},
		{Fraction: f, N: 22, Variant: original, Sectors: 2},
		{Fraction: f, N: 25, Variant: original, Sectors: 5},
		{Fraction: f, N: 16, Variant: engine.VariantP},
		{Fraction: f, N: 24, Variant: engine.VariantH, Morph: -0.6},
		{Fraction: f, N: 24, Variant: original, Middle: "KZZKKZ"},
		{Fraction: f, N: 24, Variant: original, Lower: "ZZC", Upper: "CZZ"},
		{Fraction: engine.Fraction{K: 1}, N: 4, Variant: original},
	}
}

// lay returns a layout's tiling with a curve as high as its clearance allows, times a factor.
func lay(t *testing.T, l engine.Layout, kind edges.Kind, factor float64) *edges.Tiling {
	t.Helper()
	tiling, err := engine.NewTiling(l)
	if err != nil {
		t.Fatal(err)
	}
	clearance := kind.Clearance()
	clearance.AddTiling(tiling)
	return edges.NewTiling(tiling, kind.Curve(factor*clearance.Limit(kind, 1)))
}

func gapTo(line []point, p point) float64 {
	gap := math.Inf(1)
	for i, b := range line[1:] {
		gap = min(gap, p.Nearest(line[i], b).Sub(p).Len())
	}
	return gap
}

func TestLinesKeepToTheCurveAndAreTheSameBothWays(t *testing.T) {
	for _, kind := range edges.Kinds() {
		curve := kind.Curve(-kind.Usual)
		exact := canvas.Flatten(nil, curve.Chain(nil, []point{{}, {X: 1}}, []edges.Way{edges.Forward}), false, 1e-6)
		before := 0
		for _, within := range []float64{0.05, 0.005, 0.0005} {
			lines := curve.Lines(within, within)
			forward := slices.Concat([]point{{}}, lines[edges.Forward], []point{{X: 1}})
			for _, p := range exact {
				if gap := gapTo(forward, p); gap > 1.25*within {
					t.Fatalf("%s within %g: %v is %g away", kind.Name, within, p, gap)
				}
			}
			for _, p := range forward {
				if gap := gapTo(exact, p); gap > within {
					t.Fatalf("%s within %g: the point %v is %g off the curve", kind.Name, within, p, gap)
				}
			}
			for i, p := range lines[edges.Backward] {
				if turned := (point{X: 1}).Sub(p); turned.Sub(forward[len(forward)-2-i]).Len() > 1e-12 {
					t.Fatalf("%s within %g: backward has %v", kind.Name, within, p)
				}
			}
			if len(forward) <= before || len(lines[edges.Backward]) != len(forward)-2 {
				t.Errorf("%s within %g has %d points, after %d", kind.Name, within, len(forward), before)
			}
			before = len(forward)
		}
	}
}

func TestPointsOutsideTheBendsMakeALineShorter(t *testing.T) {
	const within = 0.001
	for _, name := range []string{"arc", "wave", "jigsaw"} {
		curve := edges.Of(name, nil).Curve(0.2)
		on, outside := len(curve.Lines(within, 0)[edges.Forward]), len(curve.Lines(within, within)[edges.Forward])
		if 10*outside > 9*on {
			t.Errorf("the %s has %d points on the curve, and %d outside it", name, on, outside)
		}
	}
}

// A floor, its roof and the ends must be the outline again, edge for edge.
func TestAnOutlineIsItsFloorItsRoofAndItsEnds(t *testing.T) {
	for _, l := range layouts() {
		tiling := lay(t, l, edges.Kinds()[0], 1)
		for index, cone := range tiling.Cones() {
			o := tiling.OutlineOf(index, 1)
			var sides mesh.Mesh
			sides.Add(o.Whole.Corners[1:])
			roof := slices.Clone(o.Floor.Corners)
			slices.Reverse(roof)
			for i := range roof {
				roof[i].Y += cone.Cell.Height
			}
			ring := slices.Concat(o.Floor.Corners, o.Ends[0].Corners, roof, o.Ends[1].Corners)
			ring = slices.CompactFunc(ring, func(a, b point) bool { return a.Sub(b).Len() < 1e-9 })
			slices.Reverse(ring)
			sides.Add(ring[1:])
			if slices.ContainsFunc(sides.Edges, func(e mesh.Edge) bool { return !e.Paired() }) {
				t.Fatalf("%+v: the sides of cone %d are not its outline", l, index)
			}
			if plain := l.Variant == engine.Original && l.Middle == "" && l.Lower == ""; plain &&
				len(o.Floor.Ways) != max(1, l.Fraction.K-1) && l.Fraction.K > 1 {
				t.Fatalf("%+v: the floor has %d edges, and is not the core", l, len(o.Floor.Ways))
			}
		}
	}
}

func TestNeighboursShareTheirCurves(t *testing.T) {
	for _, l := range layouts()[:3] {
		for _, kind := range edges.Kinds() {
			tiling := lay(t, l, kind, 1)
			var all mesh.Mesh
			tiles := slices.Collect(tiling.Tiles(tiling.Patch(2)))
			for _, tile := range tiles {
				all.Add(tiling.Polyline(tile))
			}
			for _, e := range all.Edges {
				if !e.Paired() && tiles[slices.Concat(e.Left, e.Right)[0]].Row == 0 {
					t.Fatalf("%+v with %s: the edge at %v has no partner", l, kind.Name, all.Vertices[e.A])
				}
			}
			if want := kind.Name != "wave" && (l.Offset || l.Sectors == 2); tiling.Uneven() != want {
				t.Errorf("%+v with %s: uneven is %v", l, kind.Name, !want)
			}
		}
	}
}

func holds(outline []point, p point) (inside bool) {
	for i, a := range outline {
		b := outline[(i+1)%len(outline)]
		if (a.Y > p.Y) != (b.Y > p.Y) && a.X+(b.X-a.X)*(p.Y-a.Y)/(b.Y-a.Y) > p.X {
			inside = !inside
		}
	}
	return inside
}

func TestTheTileFoundHoldsThePoint(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for _, l := range layouts() {
		tiling, moved := lay(t, l, edges.Kinds()[2], 1), 0
		for range 300 {
			p := engine.Unit(7 * r.Float64()).Scale(6 * r.Float64())
			tile, found := tiling.TileAt(p)
			nearHub := tiling.Hub() != nil && p.Sub(tiling.Center()).Len() < 1.5
			if !found && !nearHub || found && !holds(tiling.Polyline(tile), p) {
				t.Fatalf("%+v: %v is found in %+v: %v", l, p, tile, found)
			}
			if straight, _ := tiling.Tiling.TileAt(p); straight != tile {
				moved++
			}
		}
		if moved == 0 {
			t.Errorf("%+v: no curve gave a point away", l)
		}
	}
}

func crosses(outline []point) bool {
	parts := func(a, b, c, d point) bool { return b.Sub(a).Cross(c.Sub(a))*b.Sub(a).Cross(d.Sub(a)) < -1e-24 }
	for i, a := range outline {
		for j := i + 2; j < len(outline)-max(0, 1-i); j++ {
			if b, c, d := outline[i+1], outline[j], outline[(j+1)%len(outline)]; parts(a, b, c, d) && parts(c, d, a, b) {
				return true
			}
		}
	}
	return false
}

// A morph has a tile for each wedge, and the limit must suit the tightest of them.
func TestTheLimitIsWhereAnOutlineCrossesItself(t *testing.T) {
	for _, morph := range []float64{0, -0.7, 0.4} {
		l := engine.Layout{Fraction: engine.Fraction{M: 2, K: 5}, N: 45, Variant: engine.Original, Morph: morph}
		for factor, want := range map[float64]bool{1: false, 1.25: true} {
			tiling := lay(t, l, edges.Kinds()[2], factor)
			crossed := false
			for cone := range l.Fraction.K {
				crossed = crossed || crosses(tiling.Polyline(tiling.Tile(cone, 0, 0)))
			}
			if crossed != want {
				t.Errorf("morph %g at %g times the limit: crossed is %v", morph, factor, crossed)
			}
		}
	}
}

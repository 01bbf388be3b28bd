package engine_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"krinkle/engine"
)

func layout(f engine.Fraction, t int, offset bool, v engine.Variant) engine.Layout {
	c := engine.Plain(t)
	if offset {
		c = engine.Offset(t)
	}
	return engine.Layout{Fraction: f, N: c.N(f), Offset: offset, Variant: v}
}

func build(t rapid.TB, l engine.Layout) *engine.Tiling {
	t.Helper()
	tiling, err := engine.NewTiling(l)
	if err != nil {
		t.Fatal(err)
	}
	return tiling
}

func drawLayout(t *rapid.T, bound int) engine.Layout {
	return layout(drawFraction(t, bound), rapid.IntRange(2, 5).Draw(t, "t"), rapid.Bool().Draw(t, "offset"),
		rapid.SampledFrom(engine.Variants()).Draw(t, "variant"))
}

// scatter returns the i-th point of an even spread over the square of half-width r.
func scatter(i int, r float64) engine.Point {
	return engine.Point{X: r * (2*math.Mod(float64(i)*0.7548776662+0.1, 1) - 1),
		Y: r * (2*math.Mod(float64(i)*0.5698402910+0.3, 1) - 1)}
}

func inside(p engine.Point, poly []engine.Point) (in bool) {
	if len(poly) == 0 {
		return false
	}
	a := poly[len(poly)-1]
	for _, b := range poly {
		if (a.Y > p.Y) != (b.Y > p.Y) && p.X < a.X+(p.Y-a.Y)*(b.X-a.X)/(b.Y-a.Y) {
			in = !in
		}
		a = b
	}
	return in
}

// polygons is the tiles of a patch, to be searched by brute force.
type polygons []polygon

type polygon struct {
	tile      engine.Tile
	outline   []engine.Point
	low, high engine.Point // the bounding box
}

func polygonsOf(tiling *engine.Tiling, rows int) (all polygons) {
	for tile, outline := range tiling.Outlines(tiling.Patch(rows)) {
		low, high := outline[0], outline[0]
		for _, v := range outline {
			low = engine.Point{X: min(low.X, v.X), Y: min(low.Y, v.Y)}
			high = engine.Point{X: max(high.X, v.X), Y: max(high.Y, v.Y)}
		}
		all = append(all, polygon{tile, slices.Clone(outline), low, high})
	}
	return all
}

// holding returns every tile that has p inside it.
func (all polygons) holding(p engine.Point) (tiles []engine.Tile) {
	for i := range all {
		g := &all[i]
		if p.X >= g.low.X && p.X <= g.high.X && p.Y >= g.low.Y && p.Y <= g.high.Y && inside(p, g.outline) {
			tiles = append(tiles, g.tile)
		}
	}
	return tiles
}

func distance(p engine.Point, poly []engine.Point) float64 {
	d := math.Inf(1)
	for i, a := range poly {
		d = min(d, p.Nearest(a, poly[(i+1)%len(poly)]).Sub(p).Len())
	}
	return d
}

func TestReferenceTilings(t *testing.T) {
	type reference struct {
		M, K, T, Rows int
		Offset        bool
		Means         [][2]float64 `json:"vertex_means"`
	}
	for _, ref := range readJSON[[]reference](t, "tilings.json") {
		tiling := build(t, layout(frac(ref.M, ref.K), ref.T, ref.Offset, engine.Original))
		missing := ref.Means
		for tile := range tiling.Tiles(tiling.Patch(ref.Rows)) {
			var mean engine.Point
			for _, p := range tiling.AppendOutline(nil, tile) {
				mean = mean.Add(p.Scale(1 / float64(2*ref.K+2)))
			}
			i := slices.IndexFunc(missing, func(q [2]float64) bool { return math.Hypot(q[0]-mean.X, q[1]-mean.Y) < 1e-5 })
			if i < 0 {
				t.Fatalf("%d/%d: %+v is not in the reference", ref.M, ref.K, tile)
			}
			missing = slices.Delete(missing, i, i+1)
		}
		if len(missing) > 0 {
			t.Errorf("%d/%d: %d tiles are missing", ref.M, ref.K, len(missing))
		}
	}
}

func TestLocationAgreesWithPointInPolygon(t *testing.T) {
	check := func(t rapid.TB, l engine.Layout) {
		tiling := build(t, l)
		walker := tiling.Locator()
		for i := range 160 {
			p := scatter(i, []float64{2, 3 * float64(l.Fraction.K), 1e4, 7e8}[i/40])
			if i%8 == 0 { // on an axis, where edges and seams lie
				p = engine.Point{X: math.Round(p.X)}
			}
			tile, ok := tiling.TileAt(p)
			outline := tiling.AppendOutline(nil, tile)
			d := distance(p, outline)
			if !ok || !inside(p, outline) && d > 1e-5 {
				t.Fatalf("%+v: %v is not in %+v (%v)", l, p, tile, ok)
			}
			if !walker.Find(p) || d > 1e-5 && tiling.Tile(walker.Spot.Cone, walker.Spot.Row, walker.Spot.Column) != tile {
				t.Fatalf("%+v: at %v the locator finds %+v, not %+v", l, p, walker.Spot, tile)
			}
			if v, near := walker.ToEdge(0.2); d > 1e-5 && math.Abs(d-0.2) > 1e-4 &&
				(near != (d < 0.2) || near && math.Abs(v.Len()-d) > 1e-4) {
				t.Fatalf("%+v: %v is %g from the edge, not %g", l, p, d, v.Len())
			}
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		l := drawLayout(t, 40)
		l.Periodic = rapid.IntRange(0, 5).Draw(t, "periodic") == 5
		check(t, l)
	})
	for _, f := range []engine.Fraction{frac(0, 1), frac(1, 1), frac(1, 500), frac(499, 500), frac(377, 987),
		frac(1, 10000)} {
		check(t, layout(f, 3, false, engine.Original))
		check(t, layout(f, 3, true, engine.Original))
	}
	check(t, layout(frac(1, 500), 2, false, engine.VariantQ))
}

func TestSeamHasTheGapsAndOverlapsOfItsPolygons(t *testing.T) {
	seen := map[int]int{}
	for _, l := range []engine.Layout{{N: 11}, {N: 13}, {N: 17}, {N: 15.4}, {N: 17.3, Offset: true},
		{N: 12, Variant: engine.VariantP}} {
		l.Fraction = frac(2, 5)
		tiling := build(t, l)
		patch := polygonsOf(tiling, 6)
		locator := tiling.Locator()
		for i := range 3000 {
			p := scatter(i, 8)
			want, got := len(patch.holding(p)), 0
			if locator.Find(p) {
				got = 1
				if locator.Spot.Overlap {
					got = 2
				}
			}
			seen[got]++
			if got != want {
				t.Fatalf("%+v: %d tiles over %v, want %d", l, got, p, want)
			}
		}
	}
	if seen[0] == 0 || seen[2] == 0 {
		t.Errorf("no gap or no overlap was met: %v", seen)
	}
}

func TestRegionListsExactlyTheTilesThatMeetIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tiling := build(t, drawLayout(t, 9))
		centre := scatter(rapid.IntRange(0, 999).Draw(t, "centre"), 2)
		size := rapid.SampledFrom([]float64{0.05, 0.7, 2.1}).Draw(t, "size")
		var square []engine.Point
		for corner := range 4 {
			square = append(square, centre.Add(engine.Unit(0.3+float64(corner)*math.Pi/2).Scale(size)))
		}
		var want []engine.Tile
		for tile := range tiling.Tiles(tiling.Patch(9)) {
			outline := tiling.AppendOutline(nil, tile)
			clipped := outline
			for i, a := range square {
				inward := square[(i+1)%4].Sub(a).Rotate(engine.Point{Y: 1})
				clipped = engine.ClipConvex(clipped, inward, a.Dot(inward))
			}
			if (engine.Part{Lower: clipped}).Area() > 1e-11 {
				want = append(want, tile)
			}
		}
		if got := slices.Collect(tiling.Tiles(tiling.Region(square))); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestRegionFarOut(t *testing.T) {
	tiling := build(t, layout(frac(3, 8), 3, false, engine.Original))
	at := engine.Point{X: 6e8, Y: -7e8}
	got := slices.Collect(tiling.Tiles(tiling.Region([]engine.Point{at.Add(engine.Point{X: -9, Y: -9}),
		at.Add(engine.Point{X: 9, Y: -9}), at.Add(engine.Point{X: 9, Y: 9}), at.Add(engine.Point{X: -9, Y: 9})})))
	for i := range 2000 {
		if tile, _ := tiling.TileAt(at.Add(scatter(i, 9))); !slices.Contains(got, tile) {
			t.Fatalf("%+v is missing", tile)
		}
	}
	if len(got) > 70 {
		t.Errorf("%d tiles for an area of 28", len(got))
	}
}

func TestFrontFollowsTheFrontRule(t *testing.T) {
	f := frac(3, 8)
	tiling, front := build(t, layout(f, 3, false, engine.VariantM)), []int{0, 3, 6, 1, 4, 7, 2, 5}
	for wedge := range 25 {
		var at engine.Point
		for e := range 20 {
			if got := tiling.FrontVertex(wedge, e); got.Sub(at).Len() > 1e-9 {
				t.Fatalf("front %d, vertex %d: %v, want %v", wedge, e, got, at)
			}
			at = at.Add(engine.Unit(engine.Direction(front[e%8]).Angle(24)))
		}
		front[slices.Index(front, wedge)] += 8
	}
}

func TestImpossibleTilingsAreRefused(t *testing.T) {
	for _, l := range []engine.Layout{
		{},
		{Fraction: frac(0, 1), N: 2},
		{Fraction: frac(1, 1), N: 3, Variant: engine.VariantM},
		{Fraction: frac(3, 8), N: 8},
		{Fraction: frac(3, 8), N: math.NaN()},
		{Fraction: frac(3, 8), N: 100001},
		{Fraction: frac(3, 8), N: 24, Variant: "r"},
	} {
		if _, err := engine.NewTiling(l); err == nil {
			t.Errorf("%+v was built", l)
		}
	}
}

func TestListingAllocatesNothingPerTile(t *testing.T) {
	tiling := build(t, layout(frac(3, 8), 3, false, engine.Original))
	buffer := make([]engine.Point, 0, 18)
	same := within(1e-9)
	allocations := func(rows int) float64 {
		return testing.AllocsPerRun(2, func() {
			for tile, outline := range tiling.Outlines(tiling.Patch(rows)) {
				buffer = tiling.AppendOutline(buffer[:0], tile)
				if !slices.EqualFunc(buffer, outline, same) {
					t.Fatal("the two ways to list outlines differ")
				}
			}
		})
	}
	if few, many := allocations(1), allocations(40); many > few {
		t.Errorf("%g allocations for 24 tiles, %g for 19,680", few, many)
	}
}

func TestAnOverlapIsFoundFromEitherWedge(t *testing.T) {
	pastTheFirst := 0
	for _, n := range []float64{27, 28, 30.1, 32.1, 34.1, 36.1} {
		tiling := build(t, engine.Layout{Fraction: frac(5, 13), N: n})
		patch, locator := polygonsOf(tiling, 4), tiling.Locator()
		for i := range 1000 {
			p := scatter(i, 15)
			holders := patch.holding(p)
			if len(holders) < 2 {
				continue
			}
			if holders[0].Wedge > 0 {
				pastTheFirst++
			}
			for _, guess := range holders {
				locator.Spot.Cone = guess.Wedge
				if !locator.Find(p) || !locator.Spot.Overlap || locator.Spot.Cone != holders[0].Wedge {
					t.Fatalf("n = %g: %v lies in %+v, and from wedge %d is %+v", n, p, holders, guess.Wedge, locator.Spot)
				}
			}
		}
	}
	if pastTheFirst == 0 {
		t.Error("no overlap reached past wedge 0")
	}
}

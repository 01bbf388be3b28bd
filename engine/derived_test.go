package engine_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"krinkle/engine"
)

// drawDerived draws a layout with a morph, sectors, a middle word or a template, and perhaps a flex.
func drawDerived(t *rapid.T) engine.Layout {
	l := drawLayout(t, 16)
	f := l.Fraction
	switch rapid.IntRange(0, 3).Draw(t, "kind") {
	case 0:
		l.Morph = rapid.SampledFrom([]float64{-1, -0.99, -0.6, -0.1, 0.3, 0.9, 0.9999, 1}).Draw(t, "morph")
		l.Variant = rapid.SampledFrom(append(engine.Variants(), engine.VariantH)).Draw(t, "variant or h")
	case 1:
		l.Sectors = rapid.IntRange(2, 30).Draw(t, "sectors")
		wedges := rapid.IntRange(0, 2).Draw(t, "fans")*f.K + rapid.SampledFrom([]int{f.M, f.K - f.M}).Draw(t, "more")
		l.N = float64(l.Sectors * wedges)
	case 2:
		l.Middle = rapid.SampledFrom(slices.Collect(engine.SymmetricMiddles(5))[1:]).Draw(t, "middle")
	default:
		letters := []string{"C", "Z", "K", rapid.SampledFrom([]string{"H", "W", "Z", "K"}).Draw(t, "letter")}
		l.Lower = strings.Join(rapid.Permutation(letters).Draw(t, "lower"), "")
		l.Upper = strings.Join(rapid.Permutation(letters).Draw(t, "upper"), "")
	}
	l.Flex = rapid.SampledFrom([]float64{0, 0, -0.95, 0.4}).Draw(t, "flex")
	resolved, err := engine.Layout{Fraction: f, N: l.N, Offset: l.Offset, Sectors: l.Sectors}.Resolved()
	if err != nil || l.Lower != "" || resolved.CheckFlex() != nil {
		l.Flex = 0
	}
	return l
}

func TestDerivedTilingsCoverEachPointOnceAndFindIt(t *testing.T) {
	built := 0
	check := func(t rapid.TB, l engine.Layout) {
		tiling, err := engine.NewTiling(l)
		if err != nil {
			return
		}
		built++
		walker := tiling.Locator()
		for i := range 80 {
			p := scatter(i, []float64{3, 3 * float64(l.Fraction.K), 1e3, 7e8}[i/20])
			near := []engine.Point{p.Add(engine.Point{X: -0.3}), p.Add(engine.Point{X: 0.3, Y: -0.1}),
				p.Add(engine.Point{Y: 0.3})}
			var holders []engine.Tile
			gap := 1.0
			for tile, outline := range tiling.Outlines(tiling.Region(near)) {
				if inside(p, outline) {
					holders, gap = append(holders, tile), distance(p, outline)
				}
			}
			tile, found := tiling.TileAt(p)
			if inside(p, tiling.Hub()) && !found && len(holders) == 0 || gap < 1e-5 {
				continue
			}
			if !found || !walker.Find(p) || !slices.Equal(holders, []engine.Tile{tile}) {
				t.Fatalf("%+v: %v lies in %+v, and is found in %+v (%v)", l, p, holders, tile, found)
			}
			if v, ok := walker.ToEdge(0.4); math.Abs(gap-0.4) > 1e-4 &&
				(ok != (gap < 0.4) || ok && math.Abs(v.Len()-gap) > 1e-4) {
				t.Fatalf("%+v: %v is %g from the edge, not %g", l, p, gap, v.Len())
			}
		}
	}
	for range 6 {
		rapid.Check(t, func(t *rapid.T) { check(t, drawDerived(t)) })
	}
	for _, l := range []engine.Layout{
		{Fraction: frac(377, 987), N: 2961, Morph: -0.5},
		{Fraction: frac(1, 100), N: 598, Offset: true, Morph: 0.7, Variant: engine.VariantP},
		{Fraction: frac(1, 500), N: 1500, Sectors: 1500},
	} {
		build(t, l)
		check(t, l)
	}
	for k := 2; k < 6; k++ {
		for _, v := range engine.Variants() {
			for i := range 8 {
				// Every end of a morph into a seed is whole, or else refused.
				l := layout(frac([]int{1, k - 1}[i%2], k), 3, i&2 != 0, v)
				l.Morph = float64(i/4*2 - 1)
				check(t, l)
			}
		}
	}
	if built < 200 {
		t.Errorf("only %d layouts had a tiling", built)
	}
}

func TestSectorsOfThreeEighths(t *testing.T) {
	for n, want := range map[int]string{
		10: "[]", 15: "[3 5]", 22: "[2]", 23: "[]", 24: "[8]", 25: "[5]", 26: "[2]", 30: "[6 10]",
	} {
		if got := fmt.Sprint(frac(3, 8).Sectors(n)); got != want {
			t.Errorf("n = %d closes with %s, want %s", n, got, want)
		}
	}
	_, err := engine.NewTiling(engine.Layout{Fraction: frac(3, 8), N: 30, Sectors: 3})
	if err == nil || !strings.Contains(err.Error(), "use 6 or 10") {
		t.Error(err)
	}
	two := build(t, engine.Layout{Fraction: frac(3, 8), N: 26, Sectors: 2})
	if two.Layout() != layout(frac(3, 8), 2, true, "") {
		t.Errorf("two sectors of 13 wedges are %+v, not the offset tiling", two.Layout())
	}
}

func TestTheRuleGivesTheTableOfParts(t *testing.T) {
	for word, want := range map[engine.Middle]string{
		"H":    "ZCH/HCZ HCK/KCH ",
		"ZKZK": "CZKZK/KZKCZ ZKZKC/KCZKZ ",
	} {
		got := ""
		for _, part := range word.Parts(frac(3, 8), 24) {
			got += fmt.Sprintf("%v/%v ", part.Template.Lower, part.Template.Upper)
		}
		if got != want {
			t.Errorf("%s gives %s", word, got)
		}
	}
	if count := len(slices.Collect(engine.SymmetricMiddles(5))); count != 1+1+3+3+9+9 {
		t.Errorf("%d symmetric words", count)
	}
}

func TestTemplatesFindTheirTiling(t *testing.T) {
	for words, want := range map[[2]string]string{
		{"KCZ", "ZCK"}:       "original",
		{"ZC", "CZ"}:         "m",
		{"CKZ", "ZCK"}:       "p",
		{"WZC", "CZW"}:       "h",
		{"CKW", "WKC"}:       "h",
		{"ZCHHH", "HHHCZ"}:   "HHH",
		{"CK", "ZC"}:         "do not meet",
		{"CZK", "KZC"}:       "crosses",
		{"ZZC", "CZZ"}:       "periodic",
		{"ZKZKC", "KCZKZ"}:   "ZKZK",
		{"ZCKZCK", "KZKCCZ"}: "Beauquier",
	} {
		l, err := engine.Layout{Fraction: frac(3, 8), N: 24, Lower: words[0], Upper: words[1]}.Resolved()
		got := string(l.Variant)
		switch {
		case err != nil:
			got = err.Error()
		case l.Periodic:
			got = "periodic"
		case l.Middle != "":
			got = string(l.Middle)
		}
		if got != want && (err == nil || !strings.Contains(got, want)) {
			t.Errorf("%v: %s, want %s", words, got, want)
		}
	}
}

func TestTwinsAreTheParentsTiles(t *testing.T) {
	for _, offset := range []bool{false, true} {
		l := layout(frac(5, 13), 3, offset, "")
		child := build(t, l)
		parents := map[bool]engine.Fraction{true: frac(3, 8), false: frac(2, 5)}
		unlike := 0
		for tile := range child.Tiles(child.Patch(2)) {
			left, twin := child.Twin(tile.Wedge)
			l.Morph = map[bool]float64{true: -1, false: 1}[left]
			got := build(t, l).AppendOutline(nil, tile)
			tile.Wedge = twin
			want := build(t, layout(parents[left], 3, offset, "")).AppendOutline(nil, tile)
			if !slices.EqualFunc(got, want, func(a, b engine.Point) bool { return a.Sub(b).Len() < 1e-9 }) {
				unlike++
			}
		}
		// With offset, one wedge of three tiles is halved for each parent, in each half.
		if want := map[bool]int{true: 2 * 2 * 3}[offset]; unlike != want {
			t.Errorf("offset %v: %d tiles differ from their twins, want %d", offset, unlike, want)
		}
	}
}

// The middles of edges lie exactly over other vertices in so symmetric a tile.
func TestAPointStraightOverAVertexFindsItsTile(t *testing.T) {
	tiling := build(t, engine.Layout{Fraction: frac(1, 5), N: 15, Middle: "ZKZK"})
	for tile, outline := range tiling.Outlines(tiling.Patch(3)) {
		for i, a := range outline {
			p := a.Add(outline[(i+1)%len(outline)].Sub(a).Rotate(engine.Point{X: 0.5, Y: 1e-6}))
			if found, _ := tiling.TileAt(p); found != tile {
				t.Fatalf("%v lies in %+v, and is found in %+v", p, tile, found)
			}
		}
	}
}

func TestAVanishingEdgeLiesHalfwayBetweenTheParentsDirections(t *testing.T) {
	for morph, parentN := range map[float64]float64{-0.999: 9, 0.999: 15} {
		tiling := build(t, engine.Layout{Fraction: frac(3, 8), N: 24, Morph: morph})
		for e := range 8 {
			edge := tiling.FrontVertex(0, e+1).Sub(tiling.FrontVertex(0, e))
			steps := math.Atan2(edge.Y, edge.X) * parentN / (2 * math.Pi)
			if edge.Len() < 0.5 {
				steps += 0.5
			}
			if math.Abs(steps-math.Round(steps)) > 0.01 {
				t.Errorf("morph %g: edge %d, of length %g, points at %g steps", morph, e, edge.Len(), steps)
			}
		}
	}
}

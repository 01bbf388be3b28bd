package verify

import (
	"runtime/debug"
	"slices"
	"testing"

	"krinkle/engine"
)

func frac(m, k int) engine.Fraction { return engine.Fraction{M: m, K: k} }

func layoutOf(f engine.Fraction, c engine.Convention, v engine.Variant) engine.Layout {
	return newCase(f, c, v).Layout
}

func TestClaimsHoldWithThePapersCounts(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(1000)) // as `krinkle verify` does
	want := map[string][2]int{"rigidity-scan": {315, 121}, "constant-area-template": {1467, 2}, "sectors": {932, 932}}
	for c := range Claims(PaperBound) {
		if !c.OK {
			t.Errorf("%s fails at %s", c.Name, c.Failure)
		}
		if counts, ok := want[c.Name]; ok && counts != [2]int{c.Cases, c.Positive} {
			t.Errorf("%s: %d cases, %d positive, want %v", c.Name, c.Cases, c.Positive, counts)
		}
		delete(want, c.Name)
	}
	if len(want) > 0 {
		t.Errorf("claims not run: %v", want)
	}
}

func TestEachCheckFailsOnAWrongInput(t *testing.T) {
	f, plain := frac(3, 8), engine.Plain(3)
	s := newCase(f, plain, engine.Original).splice()
	passes := func(run func(*Claim)) bool {
		var c Claim
		run(&c)
		return c.Failure == ""
	}
	good := func() patch { return newPatch(layoutOf(f, plain, engine.Original), 5) }
	holed, doubled, shifted := good(), good(), newPatch(layoutOf(f, plain, engine.VariantP), 4)
	holed.tiles, holed.outlines = holed.tiles[1:], holed.outlines[1:]
	doubled.tiles = append(doubled.tiles, doubled.tiles[0])
	doubled.outlines = append(doubled.outlines, doubled.outlines[0])
	for i := range shifted.outlines[0] {
		shifted.outlines[0][i].X += 0.01
	}
	original, constant := engine.Original.Parts(f, 24), engine.ConstantArea().Part(f, 24)

	morphed := func(s float64) engine.Layout { return engine.Layout{Fraction: f, N: 24, Morph: s} }
	candidates := byDenominator(8)
	pentagon := engine.Layout{Fraction: f, N: 25, Sectors: 5}
	deep, _ := engine.NewTiling(layoutOf(frac(34, 89), plain, engine.Original))
	mirrored := good()
	slices.Reverse(mirrored.outlines[3])

	for name, accepted := range map[string]bool{
		"lemma, not adjacent":       lemmaHolds(frac(1, 5), frac(2, 3)),
		"splice, other child":       splicesTo(s, frac(5, 8), 24),
		"splice, other n":           splicesTo(s, f, 25),
		"factorisation, swapped":    factorises(engine.Splice{Left: frac(2, 5), Right: frac(1, 3)}),
		"cut, wrong place":          passes(func(c *Claim) { cutsOnlyInto(c, f, frac(2, 5), frac(1, 3), candidates) }),
		"cut, wrong parameter":      passes(func(c *Claim) { cutsOnlyInto(c, f, frac(2, 3), frac(2, 5), candidates) }),
		"generation, step left out": generates(f.Generation(plain)[1:], f, 24),
		"generation, other t":       generates(f.Generation(engine.Plain(4)), f, 24),
		"template, not simple":      templateLifts(s, constant),
		"template, other fraction":  templateLifts(s, engine.VariantM.Parts(frac(5, 8), 24)[0]),
		"convention, β left out":    twistsMatch(s, 27),
		"area, other tile":          areasMatch(engine.VariantM.Parts(f, 24)[0], constant, 8, 3),
		"area, not constant":        areasMatch(original[0], original[0], 8, 3),
		"arms, other count":         good().formsStrips(good().mesh(), ccwArm, 15),
		"arms, rows as labels":      good().formsStrips(good().mesh(), func(t engine.Tile) int { return t.Row }, 3),
		"arms, merged in threes":    good().formsStrips(good().mesh(), func(t engine.Tile) int { return t.ArmCCW / 3 }, 3),
		"tiling, gap":               tiles(original, holed),
		"tiling, overlap":           tiles(original, doubled),
		"tiling, one tile moved":    tiles(engine.VariantP.Parts(f, 24), shifted),
		"morph, short of the end":   equalExcept(layoutOf(frac(1, 3), plain, engine.Original), morphed(-0.999), 0),
		"morph, other parent":       equalExcept(layoutOf(frac(1, 3), plain, engine.Original), morphed(1), 2),
		"morph, a tile inside out":  mirrored.counterClockwise(),
		"hub, other polygon":        newPatch(pentagon, 4).leavesOnlyHub(4),
		"hub, a seam":               newPatch(engine.Layout{Fraction: f, N: 25}, 4).leavesOnlyHub(5),
		"hub, a missing tile":       holed.leavesOnlyHub(2),
		"sector arms, other counts": armsCount(testCase{pentagon, plain}),
		"inherited, other family":   sharesArms(layoutOf(frac(2, 5), plain, engine.Original), morphed(1), cwArm),
		"node, short of the end":    equalExcept(layoutOf(frac(2, 5), plain, engine.Original), morphed(0.999), 0),
		"tips, parents alone":       nearestAreAlong(deep, []engine.Fraction{frac(13, 34), frac(21, 55)}),
		"three colours, odd ring":   newPatch(layoutOf(frac(2, 5), plain, engine.Original), 5).threeColors(),
		"flex, a morph's shapes":    newPatch(morphed(0.5), 2).shapes() == 1,
		"rigidity, plain only": passes(func(c *Claim) {
			scan(c, 24, func(f engine.Fraction, n int) bool { return n%f.K == 0 })
		}),
		"constant area, real tile": passes(func(c *Claim) { simpleOnlyAtTwo(c, original[0].Template, 5) }),
	} {
		if accepted {
			t.Errorf("%s: the check passed", name)
		}
	}
}

// Package verify recomputes the paper's claims, and the claims derived here,
// from geometry. It serves `krinkle verify`, and other programs may call [Claims] too.
//
// Each check takes the thing that it judges as an argument, so that tests can
// give it a wrong input.
package verify

import (
	"fmt"
	"iter"
	"math"
	"runtime"
	"slices"

	"krinkle/engine"
)

// The limits of the bound, which is the largest denominator that is tried. Claims that need whole tilings stop at a
// quarter of the bound. The rigidity scan stops at an eighth of it, and tries n up to the whole bound.
const (
	PaperBound = 40
	MaxBound   = 200
)

// Claim is the result of one check.
type Claim struct {
	Name  string `json:"name"`
	Cases int    `json:"cases"`
	// Positive counts the cases that have the property in question: for example,
	// the cases that tile, or that are simple.
	Positive  int    `json:"positive"`
	OK        bool   `json:"ok"`
	Statement string `json:"statement"`
	// Failure names the first case that went against the claim.
	Failure string `json:"failure,omitempty"`
}

// record counts a case. It notes the first case in which the result found differs from the result expected.
func (c *Claim) record(tc testCase, found, expected bool) {
	c.Cases++
	if found {
		c.Positive++
	}
	if found != expected && c.Failure == "" {
		c.Failure = tc.String()
	}
}

// expect records cases that should all have a property.
func (c *Claim) expect(cases []testCase, holds func(testCase) bool) {
	for _, tc := range cases {
		c.record(tc, holds(tc), true)
	}
}

// Claims checks each claim in turn, up to a bound from PaperBound to MaxBound.
func Claims(bound int) iter.Seq[Claim] {
	checks := []struct {
		name, statement string
		run             func(*Claim, int)
	}{
		{"index-correspondence", "the child's indices follow from the parents'", checkLemma},
		{"mediant-splice", "the twisted parents are the child, plain and offset", checkSplice},
		{"standard-factorisation", "the carry word is the parents' words joined", checkFactorisation},
		{"unique-cut", "one cut and one pair of parameters splice", checkUniqueCut},
		{"generation", "splices build the core from unit edges", checkGeneration},
		{"seven-templates", "each part is closed, simple and spliced", checkTemplates},
		{"general-conventions", "the twist formulas hold for n = αk + βm", checkConventions},
		{"area-formulas", "the original and constant areas", checkAreas},
		{"arm-counts", "arms are strips, as many as the parents' directions", checkArms},
		{"variant-tilings", "every variant tiles, plain and offset (derived here)", checkVariants},
		{"rigidity-scan", "by the paper's three rules, only n = tk and n = 2(tk − m) tile", checkRigidity},
		{"constant-area-template", "it is never simple for k ≥ 3", checkConstantArea},
		{"morph-ends", "both ends of the morph are the parents' tilings (derived here)", checkMorphEnds},
		{"morph-tilings", "in between, edges pair (derived here)", checkMorphTiles},
		{"sectors", "g sectors of tk ± m wedges leave only the hub (derived here)", checkSectors},
		{"sector-arms", "their arms count the parents (derived here)", checkSectorArms},
		{"middle-words", "simple parts fill the wedge (derived here)", checkMiddles},
		{"middle-arms", "likewise, but for p of 1/k and q of (k − 1)/k (derived here)", checkMiddleArms},
		{"inherited-arms", "a child has one family of its near parent's arms (derived here)", checkInheritance},
		{"node-continuity", "all links that meet at a node give one tiling (derived here)", checkNodes},
		{"tips", "the wedges' tips line up in the ancestors' spirals (derived here)", checkTips},
		{"narrow-tilings", "with n < 2k, just the simple tiles close round a hub (derived here)", checkNarrow},
		{"row-polygons", "row r follows an n-gon of radius rL (derived here)", checkRows},
		{"three-colours", "which tilings need only three, outside row 0 (derived here)", checkThreeColors},
		{"flex", "a flexed tile and its mirror image tile (derived here)", flexChecker(engine.Original)},
		{"flex-variants", "flexed, most variants have two shapes (derived here)", flexChecker(engine.Variants()[1:]...)},
		{"contact-rule", "rows of neighbouring wedges are staggered at the cut (derived here)", checkContacts},
	}
	return func(yield func(Claim) bool) {
		// One check runs ahead on each core, while the results are yielded in order.
		results := make([]chan Claim, len(checks))
		started := 0
		for i := range checks {
			for ; started < min(len(checks), i+runtime.GOMAXPROCS(0)); started++ {
				check, result := checks[started], make(chan Claim, 1)
				results[started] = result
				go func() {
					c := Claim{Name: check.name, Statement: check.statement}
					check.run(&c, bound)
					c.OK = c.Cases > 0 && c.Failure == ""
					result <- c
				}()
			}
			if !yield(<-results[i]) {
				return
			}
		}
	}
}

// testCase is one case of a claim: a layout, and the convention that gives its n, if there is one.
type testCase struct {
	engine.Layout
	conv engine.Convention
}

func newCase(f engine.Fraction, c engine.Convention, v engine.Variant) testCase {
	return testCase{engine.Layout{Fraction: f, N: c.N(f), Offset: c.Beta != 0, Variant: v}, c}
}

func (tc testCase) String() string {
	return fmt.Sprintf("%v with n = %g, offset %v, sectors %d, variant %q, middle %q, morph %g, flex %g",
		tc.Fraction, tc.N, tc.Offset, tc.Sectors, tc.Variant, tc.Middle, tc.Morph, tc.Flex)
}

// cases returns every fraction with 2 ≤ k ≤ bound under every convention, in the given variants or else the original.
func cases(bound int, conventions []engine.Convention, variants ...engine.Variant) (all []testCase) {
	if variants == nil {
		variants = []engine.Variant{engine.Original}
	}
	for _, f := range fractions(bound) {
		for _, conv := range conventions {
			for _, v := range variants {
				all = append(all, newCase(f, conv, v))
			}
		}
	}
	return all
}

// fractions returns the reduced 0 < m/k < 1 with k ≤ bound.
func fractions(bound int) []engine.Fraction { return slices.Concat(byDenominator(bound)[2:]...) }

// byDenominator returns the reduced fractions from 0/1 to 1/1, listed under each k ≤ bound.
func byDenominator(bound int) [][]engine.Fraction {
	all := make([][]engine.Fraction, max(bound, 1)+1)
	for k := range all {
		for m := range k + 1 {
			if f := (engine.Fraction{M: m, K: k}); f.Check() == nil {
				all[k] = append(all[k], f)
			}
		}
	}
	return all
}

// plain returns the convention n = tk for each t.
func plain(ts ...int) (all []engine.Convention) {
	for _, t := range ts {
		all = append(all, engine.Plain(t))
	}
	return all
}

// Imura's plain and offset conventions: for t = 2 and 3, and for t = 5 as well.
var (
	smallConventions = append(plain(2, 3), engine.Offset(2), engine.Offset(3))
	imuraConventions = append(plain(2, 3, 5), engine.Offset(2), engine.Offset(3), engine.Offset(5))
)

func near(a, b float64) bool { return math.Abs(a-b) < 1e-9*(1+math.Abs(b)) }

func samePoint(a, b engine.Point) bool { return a.Sub(b).Dot(a.Sub(b)) < 1e-18 }

func samePath(a, b []engine.Point) bool { return slices.EqualFunc(a, b, samePoint) }

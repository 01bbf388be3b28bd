package verify

import (
	"math"
	"slices"

	"krinkle/engine"
)

var lowerWord = engine.Word{engine.Z, engine.C, engine.K}

// splice returns the splice that gives the case's fraction.
func (tc testCase) splice() engine.Splice {
	left, right, _ := tc.Fraction.Parents()
	return engine.Splice{Left: left, Right: right, Convention: tc.conv}
}

// measuredIndices reads the direction indices of a core back from its drawn edges.
func measuredIndices(f engine.Fraction) []int {
	n := float64(3 * f.K)
	path, indices := lowerWord.Path(f, n), make([]int, f.K)
	for j := range indices {
		d := path[j+1].Sub(path[j])
		indices[j] = int(math.Round(math.Atan2(d.Y, d.X) * n / (2 * math.Pi)))
	}
	return indices
}

// lemmaHolds checks the paper's index correspondence between two parents and their mediant.
func lemmaHolds(left, right engine.Fraction) bool {
	f := left.Mediant(right)
	s := measuredIndices(f)
	for j, s1 := range measuredIndices(left) {
		if left.K*s[j] != f.K*s1+j || j*f.M/f.K != j*left.M/left.K {
			return false
		}
	}
	for i, s2 := range measuredIndices(right) {
		if right.K*(s[left.K+i]-1) != f.K*s2-i || (left.K+i)*f.M/f.K != left.M+i*right.M/right.K {
			return false
		}
	}
	return true
}

func checkLemma(c *Claim, bound int) {
	c.expect(cases(bound, plain(3)), func(tc testCase) bool { return lemmaHolds(tc.splice().Left, tc.splice().Right) })
}

// splicesTo reports whether s makes the lower path of f with n directions.
func splicesTo(s engine.Splice, f engine.Fraction, n float64) bool {
	return samePath(s.Path(lowerWord, 1), lowerWord.Path(f, n))
}

func checkSplice(c *Claim, bound int) {
	c.expect(cases(bound, imuraConventions), func(tc testCase) bool { return splicesTo(tc.splice(), tc.Fraction, tc.N) })
}

// factorises reads the carry word off the drawn core, where a 1 is a right turn
// or the end, and compares it with the parents' words joined.
func factorises(splice engine.Splice) bool {
	s := append(measuredIndices(splice.Child()), 0)
	word := make([]byte, splice.Child().K)
	for j := range word {
		word[j] = '0'
		if s[j+1] < s[j] {
			word[j] = '1'
		}
	}
	return string(word) == splice.Left.CarryWord()+splice.Right.CarryWord()
}

func checkFactorisation(c *Claim, bound int) {
	c.expect(cases(bound, plain(3)), func(tc testCase) bool { return factorises(tc.splice()) })
}

// matches lists the candidates whose fan-twist, as the left
// or the right block of a splice, lies along the core of f.
func matches(f engine.Fraction, candidates []engine.Fraction, isLeft bool) []engine.Fraction {
	var found []engine.Fraction
	conv := engine.Plain(3)
next:
	for _, g := range candidates {
		rest := engine.Fraction{K: f.K - g.K}
		s, start := engine.Splice{Left: g, Right: rest, Convention: conv}, 0
		if !isLeft {
			s.Left, s.Right, start = rest, g, rest.K
		}
		for j := start; j < start+g.K; j++ {
			if !near(s.Angle(engine.Edge{Core: j}, 1), f.Index(j).Angle(conv.N(f))) {
				continue next
			}
		}
		found = append(found, g)
	}
	return found
}

// cutsOnlyInto tries every cut and every pair of parameters, expecting success
// only for the given parents. Either seed may stand for a single edge.
func cutsOnlyInto(c *Claim, f, left, right engine.Fraction, candidates [][]engine.Fraction) {
	only := func(found []engine.Fraction, want engine.Fraction) bool {
		return want.K == 1 || len(found) == 1 && found[0] == want
	}
	for cut := 1; cut < f.K; cut++ {
		a := matches(f, candidates[cut], true)
		b := matches(f, candidates[f.K-cut], false)
		lands := len(a) > 0 && len(b) > 0
		c.record(newCase(f, engine.Plain(3), engine.Original), lands, cut == left.K && only(a, left) && only(b, right))
	}
}

func checkUniqueCut(c *Claim, bound int) {
	all := byDenominator(bound)
	for _, f := range fractions(bound) {
		left, right, _ := f.Parents()
		cutsOnlyInto(c, f, left, right, all)
	}
}

// generates reports whether the steps build the core of f. It starts from edges of angle 0, and adds only the
// twists.
func generates(steps []engine.Splice, f engine.Fraction, n float64) bool {
	type block struct {
		angles []float64
		leaves string
	}
	made := map[engine.Fraction]block{{M: 0, K: 1}: {[]float64{0}, "0"}, {M: 1, K: 1}: {[]float64{0}, "1"}}
	for _, s := range steps {
		left, right := made[s.Left], made[s.Right]
		angles := slices.Concat(left.angles, right.angles)
		for j := range angles {
			angles[j] += s.Twist(j).Radians()
		}
		made[s.Child()] = block{angles, left.leaves + right.leaves}
	}
	core := engine.Word{engine.Z, engine.C}.Path(f, n)
	return made[f].leaves == f.CarryWord() && samePath(engine.Walk(made[f].angles), core)
}

func checkGeneration(c *Claim, bound int) {
	c.expect(cases(bound, imuraConventions), func(tc testCase) bool {
		return generates(tc.Fraction.Generation(tc.conv), tc.Fraction, tc.N)
	})
}

// templateLifts reports whether a part is simple, and the splice gives both of its paths.
func templateLifts(s engine.Splice, part engine.Part) bool {
	return part.Simple() && samePath(s.Path(part.Template.Lower, 1), part.Lower) &&
		samePath(s.Path(part.Template.Upper, 1), part.Upper)
}

func checkTemplates(c *Claim, bound int) {
	for _, tc := range cases(bound, append(plain(2, 3), engine.Offset(2)), engine.Variants()...) {
		for _, part := range tc.Variant.Parts(tc.Fraction, tc.N) {
			c.record(tc, templateLifts(tc.splice(), part), true)
		}
	}
}

// twistsMatch compares each exact twist with the angle between the drawn edges
// of the parent and of the child with n directions.
func twistsMatch(s engine.Splice, n float64) bool {
	child := lowerWord.Path(s.Child(), n)
	paths := map[engine.Fraction][]engine.Point{}
	for _, f := range []engine.Fraction{s.Left, s.Right} {
		paths[f] = lowerWord.Path(f, s.Convention.N(f))
	}
	for j := range s.Child().K + 1 {
		parent, i := s.Source(j)
		turned := paths[parent][i+1].Sub(paths[parent][i]).Rotate(engine.Unit(s.Twist(j).Radians()))
		if !samePoint(turned, child[j+1].Sub(child[j])) {
			return false
		}
	}
	return true
}

func checkConventions(c *Claim, bound int) {
	conventions := []engine.Convention{
		{Alpha: 3}, {Alpha: 4, Beta: -2}, {Alpha: 3, Beta: -2},
		{Alpha: 3, Beta: 1}, {Alpha: 5, Beta: -3}, {Alpha: 2, Beta: 7},
	}
	c.expect(cases(bound, conventions), func(tc testCase) bool { return twistsMatch(tc.splice(), tc.N) })
}

func areasMatch(original, constant engine.Part, k, t int) bool {
	rhombus, rest := math.Sin(2*math.Pi/float64(t)), 0.0
	for j := 1; j < k; j++ {
		rest += 2 * math.Sin(2*math.Pi*float64(j)/float64(t*k))
	}
	return near(original.Area(), rhombus+rest) && near(constant.Area(), rhombus)
}

func checkAreas(c *Claim, bound int) {
	c.expect(cases(bound, plain(2, 3, 4, 5)), func(tc testCase) bool {
		f := tc.Fraction
		return areasMatch(engine.Original.Parts(f, tc.N)[0], engine.ConstantArea().Part(f, tc.N), f.K, tc.conv.Alpha)
	})
}

func checkConstantArea(c *Claim, bound int) { simpleOnlyAtTwo(c, engine.ConstantArea(), bound) }

// simpleOnlyAtTwo expects a simple boundary only for k = 2, and there not for
// t = 3, where the hexagon touches itself at a vertex.
func simpleOnlyAtTwo(c *Claim, template engine.Template, bound int) {
	for _, tc := range cases(bound, plain(3, 4, 5)) {
		c.record(tc, template.Part(tc.Fraction, tc.N).Simple(), tc.Fraction.K == 2 && tc.conv.Alpha > 3)
	}
}

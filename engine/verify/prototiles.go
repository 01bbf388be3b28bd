package verify

import (
	"math"

	"krinkle/engine"
)

func lowerWord() engine.Word { return engine.Word{engine.Z, engine.C, engine.K} }

func spliceOf(f engine.Fraction, c engine.Convention) engine.Splice {
	left, right, _ := f.Parents()
	return engine.Splice{Left: left, Right: right, Convention: c}
}

// measured reads the direction indices of a core back from its drawn edges.
func measured(f engine.Fraction) []int {
	n := float64(3 * f.K)
	path, indices := lowerWord().Path(f, n), make([]int, f.K)
	for j := range indices {
		d := path[j+1].Sub(path[j])
		indices[j] = int(math.Round(math.Atan2(d.Y, d.X) * n / (2 * math.Pi)))
	}
	return indices
}

func lemmaHolds(left, right engine.Fraction) bool {
	f := left.Mediant(right)
	s := measured(f)
	for j, s1 := range measured(left) {
		if left.K*s[j] != f.K*s1+j || j*f.M/f.K != j*left.M/left.K {
			return false
		}
	}
	for i, s2 := range measured(right) {
		if right.K*(s[left.K+i]-1) != f.K*s2-i || (left.K+i)*f.M/f.K != left.M+i*right.M/right.K {
			return false
		}
	}
	return true
}

func checkLemma(c *Claim, bound int) {
	for f := range fractions(bound) {
		left, right, _ := f.Parents()
		c.record(lemmaHolds(left, right), true, f.String)
	}
}

// splicesTo reports whether s makes the word w of f with n directions.
func splicesTo(s engine.Splice, w engine.Word, f engine.Fraction, n int) bool {
	return samePath(s.Path(w, 1), w.Path(f, float64(n)))
}

func checkSplice(c *Claim, bound int) {
	for f := range fractions(bound) {
		for _, conv := range imura() {
			c.record(splicesTo(spliceOf(f, conv), lowerWord(), f, conv.Count(f)), true, named(f, conv.Count(f)))
		}
	}
}

// factorises reads the carry word off the drawn core, where a 1 is a right turn
// or the end, and compares it with the two words joined.
func factorises(f, left, right engine.Fraction) bool {
	s := append(measured(f), 0)
	word := make([]byte, f.K)
	for j := range word {
		word[j] = '0'
		if s[j+1] < s[j] {
			word[j] = '1'
		}
	}
	return string(word) == left.CarryWord()+right.CarryWord()
}

func checkFactorisation(c *Claim, bound int) {
	for f := range fractions(bound) {
		left, right, _ := f.Parents()
		c.record(factorises(f, left, right), true, f.String)
	}
}

// matches lists the fractions with so many edges whose fan-twist, as the left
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
func cutsOnlyInto(c *Claim, f, left, right engine.Fraction, byDenominator [][]engine.Fraction) {
	only := func(found []engine.Fraction, want engine.Fraction) bool {
		return want.K == 1 || len(found) == 1 && found[0] == want
	}
	for cut := 1; cut < f.K; cut++ {
		a := matches(f, byDenominator[cut], true)
		b := matches(f, byDenominator[f.K-cut], false)
		lands := len(a) > 0 && len(b) > 0
		c.record(lands, cut == left.K && only(a, left) && only(b, right), f.String)
	}
}

func denominators(bound int) [][]engine.Fraction {
	all := make([][]engine.Fraction, bound+1)
	for k := 1; k <= bound; k++ {
		all[k] = withDenominator(k)
	}
	return all
}

func checkUniqueCut(c *Claim, bound int) {
	all := denominators(bound)
	for f := range fractions(bound) {
		left, right, _ := f.Parents()
		cutsOnlyInto(c, f, left, right, all)
	}
}

// generates starts from edges of angle 0 and adds only the twists of the steps.
func generates(steps []engine.Splice, f engine.Fraction, n int) bool {
	type block struct {
		angles []float64
		leaves string
	}
	made := map[engine.Fraction]block{{M: 0, K: 1}: {[]float64{0}, "0"}, {M: 1, K: 1}: {[]float64{0}, "1"}}
	for _, s := range steps {
		left, right := made[s.Left], made[s.Right]
		angles := append(append([]float64{}, left.angles...), right.angles...)
		for j := range angles {
			angles[j] += s.Twist(j).Radians()
		}
		made[s.Child()] = block{angles, left.leaves + right.leaves}
	}
	core := engine.Word{engine.Z, engine.C}.Path(f, float64(n))
	return made[f].leaves == f.CarryWord() && samePath(engine.Walk(made[f].angles), core)
}

func checkGeneration(c *Claim, bound int) {
	for f := range fractions(bound) {
		for _, conv := range imura() {
			c.record(generates(f.Generation(conv), f, conv.Count(f)), true, named(f, conv.Count(f)))
		}
	}
}

func templateLifts(s engine.Splice, part engine.Part) bool {
	return part.Simple() && samePath(s.Path(part.Template.Lower, 1), part.Lower) &&
		samePath(s.Path(part.Template.Upper, 1), part.Upper)
}

func checkTemplates(c *Claim, bound int) {
	for f := range fractions(bound) {
		for _, conv := range []engine.Convention{engine.Plain(2), engine.Plain(3), engine.Offset(2)} {
			for _, v := range engine.Variants() {
				for _, part := range v.Parts(f, conv.N(f)) {
					c.record(templateLifts(spliceOf(f, conv), part), true, named(f, conv.Count(f)))
				}
			}
		}
	}
}

// twistsMatch compares each exact twist with the angle between the drawn edges
// of the parent and of the child with n directions.
func twistsMatch(s engine.Splice, n int) bool {
	child := lowerWord().Path(s.Child(), float64(n))
	paths := map[engine.Fraction][]engine.Point{}
	for _, f := range []engine.Fraction{s.Left, s.Right} {
		paths[f] = lowerWord().Path(f, s.Convention.N(f))
	}
	for j := range s.Child().K + 1 {
		parent, i := s.Source(j)
		turned := paths[parent][i+1].Sub(paths[parent][i]).Rotate(engine.Unit(s.Twist(j).Radians()))
		if !(turned.Sub(child[j+1].Sub(child[j])).Len() < 1e-9) {
			return false
		}
	}
	return true
}

func checkConventions(c *Claim, bound int) {
	for f := range fractions(bound) {
		for _, ab := range [][2]int{{3, 0}, {4, -2}, {3, -2}, {3, 1}, {5, -3}, {2, 7}} {
			conv := engine.Convention{Alpha: ab[0], Beta: ab[1]}
			c.record(twistsMatch(spliceOf(f, conv), conv.Count(f)), true, named(f, conv.Count(f)))
		}
	}
}

func areasMatch(original, constant engine.Part, k, t int) bool {
	rhombus, rest := math.Sin(2*math.Pi/float64(t)), 0.0
	for j := 1; j < k; j++ {
		rest += 2 * math.Sin(2*math.Pi*float64(j)/float64(t*k))
	}
	return near(original.Area(), rhombus+rest) && near(constant.Area(), rhombus)
}

func checkAreas(c *Claim, bound int) {
	for f := range fractions(bound) {
		for t := 2; t <= 5; t++ {
			n := float64(t * f.K)
			original, constant := engine.Original.Parts(f, n)[0], engine.ConstantArea().Part(f, n)
			c.record(areasMatch(original, constant, f.K, t), true, named(f, t*f.K))
		}
	}
}

func checkConstantArea(c *Claim, bound int) { simpleOnlyAtTwo(c, engine.ConstantArea(), bound) }

// simpleOnlyAtTwo expects a simple boundary only for k = 2, and there not for
// t = 3, where the hexagon touches itself at a vertex.
func simpleOnlyAtTwo(c *Claim, template engine.Template, bound int) {
	for f := range fractions(bound) {
		for t := 3; t <= 5; t++ {
			c.record(template.Part(f, float64(t*f.K)).Simple(), f.K == 2 && t > 3, named(f, t*f.K))
		}
	}
}

package engine_test

import (
	"encoding/json"
	"errors"
	"flag"
	"math"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"krinkle/engine"
)

func TestMain(m *testing.M) {
	if err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	debug.SetGCPercent(1000) // the tests make much garbage, and keep little
	os.Exit(m.Run())
}

func frac(m, k int) engine.Fraction { return engine.Fraction{M: m, K: k} }

func fractions(bound int) (all []engine.Fraction) {
	for k := 2; k <= bound; k++ {
		for m := 1; m < k; m++ {
			if frac(m, k).Check() == nil {
				all = append(all, frac(m, k))
			}
		}
	}
	return all
}

func drawFraction(t *rapid.T, bound int) engine.Fraction {
	k := rapid.IntRange(2, bound).Draw(t, "k")
	m := rapid.IntRange(1, k-1).Draw(t, "m")
	for frac(m, k).Check() != nil {
		m--
	}
	return frac(m, k)
}

func readJSON[T any](t *testing.T, name string) (v T) {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err == nil {
		err = json.Unmarshal(data, &v)
	}
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func within(tolerance float64) func(a, b engine.Point) bool {
	return func(a, b engine.Point) bool { return a.Sub(b).Len() < tolerance }
}

func TestPapersFigures(t *testing.T) {
	type figure struct {
		What    string
		M, K, T int
		Points  [][2]float64
	}
	for _, fig := range readJSON[[]figure](t, "figures.json") {
		f, n := frac(fig.M, fig.K), float64(fig.T*fig.K)
		got := map[string][]engine.Point{
			"outline":                 engine.Original.Parts(f, n)[0].Outline(),
			"lower path":              engine.Original.Parts(f, n)[0].Lower,
			"core":                    engine.Word{engine.Z, engine.C}.Path(f, n),
			"lower path of m, part 2": engine.VariantM.Parts(f, n)[1].Lower,
			"lower path of q, part 2": engine.VariantQ.Parts(f, n)[1].Lower,
		}[fig.What]
		if !slices.EqualFunc(got, fig.Points, func(a engine.Point, b [2]float64) bool {
			return math.Hypot(a.X-b[0], a.Y-b[1]) < 2e-4
		}) {
			t.Errorf("%s of %v = %v, want %v", fig.What, f, got, fig.Points)
		}
	}
}

func TestTreeAgreesWithDescentByMediants(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := drawFraction(t, engine.MaxK)
		left, right, up, depth := frac(0, 1), frac(1, 1), frac(0, 1), 1
		for ; left.Mediant(right) != f; depth++ {
			up = left.Mediant(right)
			if up.Determinant(f) > 0 {
				left = up
			} else {
				right = up
			}
		}
		l, r, ok := f.Parents()
		a, b := f.Children()
		if !ok || l != left || r != right || f.Depth() != depth || f.Up() != up || a.Up() != f || b.Up() != f ||
			a.Determinant(b) <= 0 {
			t.Fatalf("%v: parents %v %v, depth %d, up %v, children %v %v", f, l, r, f.Depth(), f.Up(), a, b)
		}
	})
}

func TestCheckNamesCauseAndMend(t *testing.T) {
	for f, want := range map[engine.Fraction]string{
		frac(2, 4):  "2/4 is not reduced: use 1/2",
		frac(5, 3):  "such as 3/5",
		frac(1, 0):  "denominator 0",
		frac(0, 0):  "denominator 0",
		frac(-1, 3): "negative", frac(1, 10001): "10,000", frac(0, 5): "use 0/1", frac(math.MinInt, -1): "negative",
	} {
		if err := f.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v, want %q", f, err, want)
		}
	}
}

func TestSpliceEqualsChildAndKeepsUnitEdges(t *testing.T) {
	word := engine.Word{engine.W, engine.Z, engine.C, engine.K}
	for _, f := range fractions(60) {
		left, right, _ := f.Parents()
		for _, c := range []engine.Convention{engine.Plain(2), engine.Plain(3), engine.Offset(2), engine.Offset(7),
			{Alpha: 3, Slack: 0.4}} {
			s, err := engine.NewSplice(right, left, c)
			if err != nil {
				t.Fatal(err)
			}
			if !slices.EqualFunc(s.Path(word, 1), word.Path(f, c.N(f)), within(1e-10)) {
				t.Fatalf("%v %v: the splice is not the child", f, c)
			}
			core := engine.Word{engine.Z, engine.C}
			start, joined := s.Path(core, 0), core.Path(left, c.N(left))
			for _, p := range core.Path(right, c.N(right))[1:] {
				joined = append(joined, p.Add(joined[left.K]))
			}
			if !slices.EqualFunc(start, joined, within(1e-10)) {
				t.Fatalf("%v %v: the splice does not start at the parents", f, c)
			}
			midway := s.Path(word, 0.37)
			for i := range midway[1:] {
				if math.Abs(midway[i+1].Sub(midway[i]).Len()-1) > 1e-12 {
					t.Fatalf("%v %v: edge %d changes length", f, c, i)
				}
			}
		}
	}
}

func TestExactTwistIsTheDifferenceOfDirections(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := drawFraction(t, 1000)
		c := engine.Convention{Alpha: rapid.IntRange(4, 100).Draw(t, "α"), Beta: rapid.IntRange(-3, 3).Draw(t, "β")}
		left, right, _ := f.Parents()
		s := engine.Splice{Left: left, Right: right, Convention: c}
		j := rapid.IntRange(0, f.K-1).Draw(t, "j")
		parent, i := s.Source(j)
		n, np, twist := c.Count(f), c.Count(parent), s.Twist(j)
		if twist.Num*n*np != twist.Den*(j*f.M%f.K*np-i*parent.M%parent.K*n) {
			t.Fatalf("edge %d of %v twists by %v", j, f, twist)
		}
	})
}

func TestOnlyTheCutLands(t *testing.T) {
	for _, f := range fractions(40) {
		wantLeft, wantRight, _ := f.Parents()
		for cut := 1; cut < f.K; cut++ {
			left, right, err := engine.Untwist(f, cut)
			lands := left.Lands() && right.Lands()
			if err != nil || lands != (cut*f.M%f.K == 1) ||
				lands && (left.Nearest != wantLeft || right.Nearest != wantRight) {
				t.Fatalf("%v at %d: %v %v %v", f, cut, left, right, err)
			}
		}
	}
}

func TestCrossings(t *testing.T) {
	part := func(lower, upper string, f engine.Fraction, n float64) engine.Part {
		l, _ := engine.ParseWord(lower)
		u, _ := engine.ParseWord(upper)
		return engine.Template{Lower: l, Upper: u}.Part(f, n)
	}
	// Two unit squares that share the corner (1, 1).
	if got := part("ZKZK", "KZKZ", frac(0, 1), 4).Crossings(9); !slices.EqualFunc(got, []engine.Point{{X: 1, Y: 1}},
		within(1e-9)) {
		t.Errorf("crossings %v", got)
	}
	if p := part("ZKWC", "C", frac(3, 8), 24); !p.Closed() || p.Simple() {
		t.Error("Z + K + W = 0 closes at t = 3, touching P")
	}
	if p := part("ZC", "KC", frac(3, 8), 24); p.Closed() || p.Simple() {
		t.Error("ZC, KC is open")
	}
	if p := part("KCZ", "ZCK", frac(3, 8), 24); p.Area() > 0 || p.Outline()[1].X != 1 {
		t.Error("a clockwise pair has negative area and a counter-clockwise outline")
	}
	for _, f := range []engine.Fraction{frac(1, 10000), frac(3821, 10000)} {
		for _, n := range []float64{20000, 100000} {
			if !engine.Original.Parts(f, n)[0].Simple() {
				t.Errorf("%v with n = %g is simple", f, n)
			}
		}
	}
}

func FuzzParseWord(f *testing.F) {
	for _, seed := range []string{"ZCK", "z c d12 k", "", "D", "D100", "ZQ", "CCCCC", "\xff", "D99999999999999999999"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		w, err := engine.ParseWord(text)
		if err != nil {
			if strings.Contains(err.Error(), "\n") {
				t.Fatalf("the error for %q has two lines", text)
			}
			return
		}
		if again, err := engine.ParseWord(w.String()); err != nil || !slices.Equal(again, w) {
			t.Fatalf("%q read as %v, then as %v, %v", text, w, again, err)
		}
	})
}

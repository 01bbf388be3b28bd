package engine

import (
	"fmt"
	"strconv"
)

// The largest values that the constructors accept.
const (
	MaxK = 10_000  // denominator
	MaxN = 100_000 // direction count
)

// Fraction is a reduced fraction M/K from 0/1 to 1/1: a node of the
// Stern–Brocot tree. Its methods assume that [Fraction.Check] passes.
type Fraction struct {
	M int `json:"m"`
	K int `json:"k"`
}

// Check returns nil if f belongs to the family, or else an error that gives the cause and a remedy.
func (f Fraction) Check() error {
	switch g := gcd(f.M, f.K); {
	case f.K == 0:
		return fmt.Errorf("%v has denominator 0: use a fraction from 0/1 to 1/1, such as 3/8", f)
	case f.M < 0 || f.K < 0:
		return fmt.Errorf("%v has a negative number: use a fraction from 0/1 to 1/1, such as 3/8", f)
	case f.M > f.K && f.M/g <= MaxK:
		return fmt.Errorf("%v is greater than 1: use m ≤ k, such as %v", f, Fraction{f.K / g, f.M / g})
	case f.M > f.K:
		return fmt.Errorf("%v is greater than 1: use m ≤ k, such as 3/8", f)
	case f.K/g > MaxK:
		return fmt.Errorf("%v is past the limit: use a denominator of at most 10,000", f)
	case g != 1:
		return fmt.Errorf("%v is not reduced: use %v", f, Fraction{f.M / g, f.K / g})
	}
	return nil
}

// String returns "m/k".
func (f Fraction) String() string { return strconv.Itoa(f.M) + "/" + strconv.Itoa(f.K) }

// IsSeed reports whether f is 0/1 or 1/1.
func (f Fraction) IsSeed() bool { return f.K == 1 }

// Mediant returns the Farey sum f ⊕ g. It is reduced if f and g are adjacent.
func (f Fraction) Mediant(g Fraction) Fraction { return Fraction{f.M + g.M, f.K + g.K} }

// Determinant returns m₂k₁ − m₁k₂ for f = m₁/k₁ and g = m₂/k₂. It is positive
// when f < g, and 1 when they are also Farey-adjacent.
func (f Fraction) Determinant(g Fraction) int { return g.M*f.K - f.M*g.K }

// Cut returns k₁ = m⁻¹ mod k, the number of core edges that come from the left
// parent. It is 0 for a seed.
func (f Fraction) Cut() int {
	if f.K < 2 {
		return 0
	}
	x, nextX := 0, 1
	for r, nextR := f.K, f.M; nextR != 0; {
		q := r / nextR
		r, nextR = nextR, r-q*nextR
		x, nextX = nextX, x-q*nextX
	}
	return mod(x, f.K)
}

// Parents returns the Farey-adjacent pair whose mediant is f. The seeds have none.
func (f Fraction) Parents() (left, right Fraction, ok bool) {
	k1 := f.Cut()
	if k1 == 0 {
		return Fraction{}, Fraction{}, false
	}
	left = Fraction{(f.M*k1 - 1) / f.K, k1}
	return left, Fraction{f.M - left.M, f.K - k1}, true
}

// Children returns the two nodes below f, which may be past [MaxK]. Both
// children of a seed are 1/2.
func (f Fraction) Children() (left, right Fraction) {
	l, r, ok := f.Parents()
	if !ok {
		return Fraction{1, 2}, Fraction{1, 2}
	}
	return l.Mediant(f), f.Mediant(r)
}

// Up returns the parent that stands one level above f: 0/1 for 1/2, and f
// itself for a seed.
func (f Fraction) Up() Fraction {
	left, right, ok := f.Parents()
	switch {
	case !ok:
		return f
	case right.K > left.K:
		return right
	}
	return left
}

// Depth returns the level of f in the tree: 0 for the seeds, 1 for 1/2.
func (f Fraction) Depth() int {
	if f.K < 2 {
		return 0
	}
	depth := -1
	for a, b := f.K, f.M; b != 0; a, b = b, a%b {
		depth += a / b
	}
	return depth
}

// Direction is the index d of the edge direction at angle 2πd/n, where n is the direction count.
type Direction int

// Angle returns the angle of d among n directions.
func (d Direction) Angle(n float64) float64 { return fullTurn * float64(d) / n }

// Index returns s_j = jm mod k, the direction of core edge j.
func (f Fraction) Index(j int) Direction { return Direction(mod(j*f.M, f.K)) }

// CarryWord returns the lower Christoffel word of f in the letters 0 and 1.
func (f Fraction) CarryWord() string {
	word := make([]byte, max(f.K, 0))
	for j := range word {
		word[j] = byte('0' + (j+1)*f.M/f.K - j*f.M/f.K)
	}
	return string(word)
}

// Convention gives every fraction its direction count, n = Alpha·k + Beta·m.
type Convention struct {
	Alpha, Beta int
	// Slack is added to Alpha in angles and points, to ease between two whole
	// conventions. Exact results ignore it.
	Slack float64
}

// Plain returns the convention n = tk, whose tilings have no offset.
func Plain(t int) Convention { return Convention{Alpha: t} }

// Offset returns the convention n = 2(tk − m).
func Offset(t int) Convention { return Convention{Alpha: 2 * t, Beta: -2} }

// Count returns the direction count of f, without the slack.
func (c Convention) Count(f Fraction) int { return c.Alpha*f.K + c.Beta*f.M }

// N returns the direction count of f, with the slack.
func (c Convention) N(f Fraction) float64 { return float64(c.Count(f)) + c.Slack*float64(f.K) }

// Closing finds the t ≥ 2 for which n = tk, or else n = 2(tk − m). At these
// counts the wedges of f are known to close up.
func (f Fraction) Closing(n int) (t int, offset, ok bool) {
	switch {
	case f.K < 1:
		return 0, false, false
	case n%f.K == 0 && n/f.K >= 2:
		return n / f.K, false, true
	case n%2 == 0 && (n/2+f.M)%f.K == 0 && (n/2+f.M)/f.K >= 2:
		return (n/2 + f.M) / f.K, true, true
	}
	return 0, false, false
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// mod returns a mod n in [0, n), and 0 if n is not positive.
func mod(a, n int) int {
	if n <= 0 {
		return 0
	}
	a %= n
	if a < 0 {
		a += n
	}
	return a
}

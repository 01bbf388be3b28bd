package engine

import (
	"fmt"
	"strconv"
)

// Turn is an exact angle, Num/Den of a full turn, in lowest terms with Den > 0.
type Turn struct {
	Num int `json:"num"`
	Den int `json:"den"`
}

func newTurn(num, den int) Turn {
	g := max(gcd(num, den), 1)
	return Turn{num / g, den / g}
}

// Radians returns the angle in radians.
func (t Turn) Radians() float64 { return fullTurn * float64(t.Num) / float64(t.Den) }

// String returns "num/den", or a whole number.
func (t Turn) String() string {
	if t.Den == 1 {
		return strconv.Itoa(t.Num)
	}
	return strconv.Itoa(t.Num) + "/" + strconv.Itoa(t.Den)
}

// Splice is the fan-twist splice of two Farey-adjacent fractions, Left < Right.
// Its results come from the parents' edges and the paper's twist angles alone.
type Splice struct {
	Left, Right Fraction
	Convention  Convention
}

// NewSplice returns the splice of a and b, given in either order, or says why
// there is none.
func NewSplice(a, b Fraction, c Convention) (Splice, error) {
	for _, f := range []Fraction{a, b} {
		if err := f.Check(); err != nil {
			return Splice{}, err
		}
		if n := c.Count(f); n < 1 {
			return Splice{}, fmt.Errorf("the convention gives %v a direction count of %d: use a larger α or β", f, n)
		}
	}
	if a.Determinant(b) < 0 {
		a, b = b, a
	}
	if det := a.Determinant(b); det != 1 {
		return Splice{}, fmt.Errorf("%v and %v do not splice: their determinant %d×%d − %d×%d is %d, not 1; "+
			"use Farey neighbours, such as 1/3 and 2/5", a, b, b.M, a.K, a.M, b.K, det)
	}
	s := Splice{Left: a, Right: b, Convention: c}
	if err := s.Child().Check(); err != nil {
		return Splice{}, fmt.Errorf("the mediant %w", err)
	}
	return s, nil
}

// Child returns the mediant.
func (s Splice) Child() Fraction { return s.Left.Mediant(s.Right) }

// Source returns the parent that gives the child's core edge j, and the edge's
// number there. The terminal edge, j = k, is counted from the left parent.
func (s Splice) Source(j int) (parent Fraction, edge int) {
	switch {
	case j < s.Left.K:
		return s.Left, j
	case j < s.Child().K:
		return s.Right, j - s.Left.K
	}
	return s.Left, s.Left.K
}

// twist returns the rotation of edge j, in turns, by the paper's remark on
// n = αk + βm. For β = 0 these are the angles of the mediant splicing theorem.
func twist[T int | float64](s Splice, j int, n1, n2 T) (num, den T) {
	n, beta := n1+n2, T(s.Convention.Beta)
	k1, k2 := T(s.Left.K), T(s.Right.K)
	switch i := j - s.Left.K; {
	case i < 0:
		return T(j)*n1 - beta*T(s.Left.Index(j)), k1 * n * n1
	case i < s.Right.K:
		return (k2-T(i))*n2 + beta*T(s.Right.Index(i)), k2 * n * n2
	}
	return -beta, n * n1
}

// Twist returns the exact rotation of the child's edge j, for 0 ≤ j ≤ k.
func (s Splice) Twist(j int) Turn {
	return newTurn(twist(s, j, s.Convention.Count(s.Left), s.Convention.Count(s.Right)))
}

// Angle returns the angle of an edge of the child part-way through the twist. At progress 0 the edge lies as in its
// parent, and at 1 as in the child.
func (s Splice) Angle(e Edge, progress float64) float64 {
	n1, n2 := s.Convention.N(s.Left), s.Convention.N(s.Right)
	if k := s.Child().K; e.Core < 0 {
		num, den := twist(s, k, n1, n2)
		return e.Steps(s.Child()) / float64(k) * (Direction(s.Left.K).Angle(n1) + progress*fullTurn*num/den)
	}
	parent, i := s.Source(e.Core)
	num, den := twist(s, e.Core, n1, n2)
	return parent.Index(i).Angle(s.Convention.N(parent)) + progress*fullTurn*num/den
}

// Path returns the child's word w at a progress from 0 to 1. Every edge has
// unit length throughout.
func (s Splice) Path(w Word, progress float64) []Point {
	return w.walk(s.Child(), func(e Edge) Point { return Unit(s.Angle(e, progress)) })
}

// Generation returns the splices that build f from the seeds, one for each
// level of the tree and 1/2 first. One parent in each splice is the child of the previous splice.
func (f Fraction) Generation(c Convention) []Splice {
	steps := make([]Splice, f.Depth())
	for i := len(steps) - 1; i >= 0; i-- {
		left, right, _ := f.Parents()
		steps[i] = Splice{Left: left, Right: right, Convention: c}
		f = f.Up()
	}
	return steps
}

package scene

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"krinkle/engine"
)

// Real is a typed real number from 0 to 1, which fractions can approach.
type Real struct {
	// Name is as it was typed, less any whole part: "phi − 1" for phi.
	Name  string
	Value float64
}

// realError is the error for a real number where a fraction is needed. It offers one.
type realError struct {
	typed string
	Real
}

func (e realError) Error() string {
	near := slices.DeleteFunc(e.Convergents(), func(f engine.Fraction) bool { return f.K > 100 })
	return fmt.Sprintf("%.60q is not a fraction: write m/k, such as %v for %s", e.typed, near[len(near)-1], e.Name)
}

func (realError) Unwrap() error { return ErrNotFraction }

var (
	realToken = regexp.MustCompile(`^(?:\d+\.?\d*|\.\d+|sqrt|phi|pi|e|[-+*/^()])`)
	respell   = strings.NewReplacer("goldenratio", "phi", "golden", "phi", "φ", "phi", "π", "pi", "√", "sqrt", "·", "*",
		"×", "*")
	constants = map[string]float64{"phi": math.Phi, "pi": math.Pi, "e": math.E}
)

// ParseReal reads a number written with decimals, phi, pi, e, sqrt, brackets and + − * / ^, as in
// "0.382", "1/phi" and "sqrt2-1". A number past 1 stands for its fractional part, which has the same
// continued fraction. Text that has no number's form gives an error that wraps [ErrNotFraction].
func ParseReal(text string) (Real, error) {
	rest := respell.Replace(strings.Join(strings.Fields(strings.ToLower(fold(text))), ""))
	errForm := fmt.Errorf("%.60q %w", text, ErrNotFraction)
	var p realParser
	for rest != "" {
		next := realToken.FindString(rest)
		if next == "" {
			return Real{}, errForm
		}
		p.tokens = append(p.tokens, next)
		rest = rest[len(next):]
	}
	x := p.sum()
	switch {
	case p.failed || len(p.tokens) > 0:
		return Real{}, errForm
	case math.IsNaN(x) || math.IsInf(x, 0):
		return Real{}, fmt.Errorf("%.30s has no value: use a number from 0 to 1, such as 1/phi", text)
	case x > 1 && x < 1e6 && x != math.Trunc(x):
		return Real{Name: fmt.Sprintf("%s − %.0f", strings.TrimSpace(text), math.Trunc(x)), Value: x - math.Trunc(x)}, nil
	case x < 0 || x > 1:
		return Real{}, fmt.Errorf("%.30s is %.6g: use a number from 0 to 1, such as 1/phi or pi-3", text, x)
	}
	return Real{Name: strings.TrimSpace(text), Value: x}, nil
}

type realParser struct {
	tokens []string
	failed bool
}

func (p *realParser) take(want string) bool {
	if len(p.tokens) == 0 || p.tokens[0] != want {
		return false
	}
	p.tokens = p.tokens[1:]
	return true
}

func (p *realParser) sum() float64 {
	x := p.product()
	for {
		switch {
		case p.take("+"):
			x += p.product()
		case p.take("-"):
			x -= p.product()
		default:
			return x
		}
	}
}

func (p *realParser) product() float64 {
	x := p.power()
	for {
		switch {
		case p.take("/"):
			x /= p.power()
		case p.take("*"), len(p.tokens) > 0 && (p.tokens[0] == "(" || unicode.IsLetter(rune(p.tokens[0][0]))):
			x *= p.power()
		default:
			return x
		}
	}
}

func (p *realParser) power() float64 {
	if p.take("-") {
		return -p.power()
	}
	x := p.atom()
	if p.take("^") {
		return math.Pow(x, p.power())
	}
	return x
}

func (p *realParser) atom() float64 {
	switch {
	case p.take("sqrt"):
		return math.Sqrt(p.atom())
	case p.take("("):
		x := p.sum()
		p.failed = !p.take(")") || p.failed
		return x
	case len(p.tokens) == 0:
		p.failed = true
		return 0
	}
	word := p.tokens[0]
	p.tokens = p.tokens[1:]
	if x, named := constants[word]; named {
		return x
	}
	x, err := strconv.ParseFloat(word, 64)
	p.failed = p.failed || err != nil
	return x
}

// Convergents returns the convergents of the number, as far as the limit
// on k. Each is nearer to it than any fraction with a smaller denominator.
func (r Real) Convergents() []engine.Fraction {
	// Fractions within the limit lie 10⁻⁸ apart or more, so this is only rounding.
	const same = 1e-12
	before, last := engine.Fraction{M: 1}, engine.Fraction{K: 1}
	all := []engine.Fraction{last}
	miss := func(f engine.Fraction) float64 { return math.Abs(r.Value*float64(f.K) - float64(f.M)) }
	for miss(last) > same*float64(last.K) {
		term := int(min(engine.MaxK+1, miss(before)/miss(last)+1e-7))
		before, last = last, engine.Fraction{M: term*last.M + before.M, K: term*last.K + before.K}
		if last.K > engine.MaxK {
			break
		}
		all = append(all, last)
	}
	return all
}

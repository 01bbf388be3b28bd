package scene

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"krinkle/engine"
)

var fractionForm = regexp.MustCompile(`^(-?\d+)\s*(?:/\s*(-?\d+)|,\s*(-?\d+)(?:\s*,\s*(-?\d+))?)$`)

// bareComma matches a text such as 1,618, which may be a pair m,k or a number with a decimal comma.
var bareComma = regexp.MustCompile(`^(\d),(\d+)$`)

// isDecimal reports whether a text can only be a number with a decimal comma, as 0,382 and 3,14159 are.
func isDecimal(text string) bool {
	match := bareComma.FindStringSubmatch(normalize(text))
	if match == nil {
		return false
	}
	k, _ := strconv.Atoi(match[2]) // which gives the largest int for too many digits
	return match[1] == "0" && k > 1 || k > engine.MaxK
}

// FractionDoubt returns a warning if a text is read as a fraction, but may have been meant as a decimal number.
// It returns "" otherwise.
func FractionDoubt(text string) string {
	match := bareComma.FindStringSubmatch(normalize(text))
	if match == nil || len(match[2]) < 3 || isDecimal(text) {
		return ""
	}
	const doubt = "%[1]s,%[2]s is read as the fraction %[1]s/%[2]s: if you meant a decimal number, write %[1]s.%[2]s"
	return fmt.Sprintf(doubt, match[1], match[2])
}

// ErrNotFraction is wrapped by the error for text that does not look like a fraction.
var ErrNotFraction = errors.New("is not a fraction: write m/k, such as 3/8, or a triple (m,k,n)")

func notFraction(text string) error { return fmt.Errorf("%.60q %w", text, ErrNotFraction) }

// ParseFraction reads m/k, (m, k), or Imura's triple (m, k, n). Without a
// triple, n is 0.
func ParseFraction(text string) (f engine.Fraction, n int, err error) {
	match := fractionForm.FindStringSubmatch(trimParens(normalize(text)))
	if match == nil || isDecimal(text) {
		if x, err := ParseReal(text); err == nil && x.Value > 0 && x.Value < 1 {
			return f, 0, realError{typed: text, Real: x}
		}
		return f, 0, notFraction(text)
	}
	var numbers [3]int
	for i, digits := range []string{match[1], match[2] + match[3], match[4]} {
		number, err := strconv.ParseInt(digits, 10, 32)
		if err != nil && digits != "" {
			return f, 0, fmt.Errorf("%.30s is past the limit: use k ≤ 10,000 and n ≤ 100,000", digits)
		}
		numbers[i] = int(number)
	}
	f = engine.Fraction{M: numbers[0], K: numbers[1]}
	err = f.Check()
	if doubt := FractionDoubt(text); err != nil && doubt != "" {
		err = fmt.Errorf("%w; %s", err, doubt)
	}
	if err == nil && match[4] != "" && numbers[2] == 0 {
		err = fmt.Errorf("n = 0 is too few directions for %v: use n > %d", f, f.K)
	}
	return f, numbers[2], err
}

// SelectText returns the scene for a typed fraction or triple.
func (s Scene) SelectText(text string) (Scene, error) {
	f, n, err := ParseFraction(text)
	if err != nil {
		return s, err
	}
	s = s.Select(f)
	if n != 0 {
		s = s.WithN(n)
	}
	return s, nil
}

// Real is a typed real number from 0 to 1, which fractions can approach.
type Real struct {
	// Name is as it was typed, less any whole part: "phi − 1" for phi.
	Name  string
	Value float64
}

// realError is the error for a real number where a fraction is needed. It suggests a fraction nearby.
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
	// In 5e-1 the e begins an exponent. With a space, as in 5e - 1, it is Euler's number.
	realAtom = regexp.MustCompile(`^(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|phi|pi|e)`)
	// wholeAndFraction matches a mixed number, such as 1 3/8.
	wholeAndFraction = regexp.MustCompile(`(^|[^\d./^])(\d+) ([1-9]\d*/\d+)`)
	respell          = strings.NewReplacer("golden ratio", "phi", "goldenratio", "phi", "golden", "phi",
		"φ", "phi", "π", "pi", "√", "sqrt", "·", "*", "×", "*")
	constants = map[string]float64{"phi": math.Phi, "pi": math.Pi, "e": math.E}
)

// ParseReal reads a number written with decimals, phi, pi, e, sqrt, brackets and + − * / ^, as in
// "0.382", "1 3/8", "1/phi" and "sqrt2-1". A number past 1 stands for its fractional part, which has the same
// continued fraction. Text that is not such a number gives an error that wraps [ErrNotFraction].
func ParseReal(text string) (Real, error) {
	spelt := respell.Replace(strings.Join(strings.Fields(keyword(text)), " "))
	if decimalComma.MatchString(spelt) {
		spelt = strings.Replace(spelt, ",", ".", 1)
	}
	p := realParser{rest: wholeAndFraction.ReplaceAllString(spelt, "$1($2+$3)")}
	x := p.expression(sums)
	switch {
	case p.failed || p.rest != "":
		return Real{}, notFraction(text)
	case math.IsNaN(x) || math.IsInf(x, 0):
		return Real{}, fmt.Errorf("%.30s has no value: use a number from 0 to 1, such as 1/phi", text)
	case x > 1 && x < 1e6 && x != math.Trunc(x):
		return Real{Name: fmt.Sprintf("%s − %.0f", strings.TrimSpace(text), math.Trunc(x)), Value: x - math.Trunc(x)}, nil
	case x < 0 || x > 1:
		return Real{}, fmt.Errorf("%.30s is %.6g: use a number from 0 to 1, such as 1/phi or pi-3", text, x)
	}
	return Real{Name: strings.TrimSpace(text), Value: x}, nil
}

// realParser evaluates an expression by precedence climbing.
type realParser struct {
	rest   string // the text not yet read
	failed bool
}

// The precedences of operators, from the loosest to the tightest.
const (
	sums = iota
	products
	powers
)

// take consumes a token if it comes next, and any space after it.
func (p *realParser) take(token string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, token)
	p.rest = strings.TrimSpace(p.rest)
	return found
}

// expression evaluates as far as the first operator that is looser than a precedence.
func (p *realParser) expression(precedence int) (x float64) {
	if p.take("-") {
		x = -p.expression(powers)
	} else {
		x = p.atom()
	}
	for !p.failed {
		implicit := p.rest != "" && strings.ContainsAny(p.rest[:1], "(spe") // a bracket or a name multiplies, as in 2pi
		switch {
		case p.take("^"):
			x = math.Pow(x, p.expression(powers))
		case precedence <= products && p.take("/"):
			x /= p.expression(powers)
		case precedence <= products && (implicit || p.take("*")):
			x *= p.expression(powers)
		case precedence == sums && p.take("+"):
			x += p.expression(products)
		case precedence == sums && p.take("-"):
			x -= p.expression(products)
		default:
			return x
		}
	}
	return x
}

func (p *realParser) atom() float64 {
	switch {
	case p.take("sqrt"):
		return math.Sqrt(p.atom())
	case p.take("("):
		x := p.expression(sums)
		p.failed = !p.take(")") || p.failed
		return x
	}
	token := realAtom.FindString(p.rest)
	p.take(token)
	if x, named := constants[token]; named {
		return x
	}
	x, err := strconv.ParseFloat(token, 64)
	p.failed = p.failed || err != nil
	return x
}

// Convergents returns the convergents of the number, as far as the limit
// on k. Each is nearer to it than any fraction with a smaller denominator.
func (r Real) Convergents() []engine.Fraction {
	// Fractions within the limit on k lie at least 10⁻⁸ apart, so a difference this small is a rounding error.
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

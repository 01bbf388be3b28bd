// Package number reads a typed real number, and finds the fractions that best
// approach it.
package number

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"krinkle/engine"
)

// ErrNotNumber is the error for text that has no number's form.
var ErrNotNumber = errors.New("is not a number")

var (
	token     = regexp.MustCompile(`^(?:\d+\.?\d*|\.\d+|sqrt|phi|pi|e|[-+*/^()])`)
	respell   = strings.NewReplacer("φ", "phi", "π", "pi", "√", "sqrt", "−", "-", "·", "*", "×", "*", "⁄", "/")
	constants = map[string]float64{"phi": math.Phi, "pi": math.Pi, "e": math.E}
)

// Parse reads a number from 0 to 1, written with decimals, phi, pi, e, sqrt,
// brackets and + − * / ^, as in "0.382", "1/phi" and "sqrt2-1".
func Parse(text string) (float64, error) {
	rest := strings.Join(strings.Fields(respell.Replace(strings.ToLower(norm.NFKC.String(text)))), "")
	var p parser
	for rest != "" {
		next := token.FindString(rest)
		if next == "" {
			return 0, ErrNotNumber
		}
		p.tokens = append(p.tokens, next)
		rest = rest[len(next):]
	}
	x := p.sum()
	switch {
	case p.failed || len(p.tokens) > 0:
		return 0, ErrNotNumber
	case math.IsNaN(x) || math.IsInf(x, 0):
		return 0, fmt.Errorf("%.30s has no value: use a number from 0 to 1, such as 1/phi", text)
	case x < 0 || x > 1:
		return 0, fmt.Errorf("%.30s is %.6g: use a number from 0 to 1, such as 1/phi or pi-3", text, x)
	}
	return x, nil
}

type parser struct {
	tokens []string
	failed bool
}

func (p *parser) take(want string) bool {
	if len(p.tokens) == 0 || p.tokens[0] != want {
		return false
	}
	p.tokens = p.tokens[1:]
	return true
}

func (p *parser) sum() float64 {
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

func (p *parser) product() float64 {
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

func (p *parser) power() float64 {
	if p.take("-") {
		return -p.power()
	}
	x := p.atom()
	if p.take("^") {
		return math.Pow(x, p.power())
	}
	return x
}

func (p *parser) atom() float64 {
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

// Convergents returns the convergents of a number from 0 to 1, as far as the limit
// on k. Each is nearer to it than any fraction with a smaller denominator.
func Convergents(x float64) []engine.Fraction {
	// Fractions within the limit lie 10⁻⁸ apart or more, so this is only rounding.
	const same = 1e-12
	before, last := engine.Fraction{M: 1}, engine.Fraction{K: 1}
	all := []engine.Fraction{last}
	miss := func(f engine.Fraction) float64 { return math.Abs(x*float64(f.K) - float64(f.M)) }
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

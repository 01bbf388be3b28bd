package scene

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

// fold turns what people type or paste into plain ASCII where it can: ⅜,
// full-width forms, other slashes and minus signs, and invisible marks.
func fold(text string) string {
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		switch {
		case r == '⁄' || r == '∕':
			return '/'
		case r == '−':
			return '-'
		case r == '、':
			return ','
		case unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, norm.NFKC.String(text)))
}

func unwrap(text string) string {
	if len(text) >= 2 && text[0] == '(' && text[len(text)-1] == ')' {
		return strings.TrimSpace(text[1 : len(text)-1])
	}
	return text
}

var fractionForm = regexp.MustCompile(`^(-?\d+)\s*(?:/\s*(-?\d+)|,\s*(-?\d+)(?:\s*,\s*(-?\d+))?)$`)

// ErrNotFraction is wrapped by the error for text that has no fraction's form.
var ErrNotFraction = errors.New("is not a fraction: write m/k, such as 3/8, or a triple (m,k,n)")

// ParseFraction reads m/k, (m, k), or Imura's triple (m, k, n). Without a
// triple, n is 0.
func ParseFraction(text string) (f engine.Fraction, n int, err error) {
	match := fractionForm.FindStringSubmatch(unwrap(fold(text)))
	if match == nil {
		return f, 0, fmt.Errorf("%.60q %w", text, ErrNotFraction)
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

// ParseNumber reads a finite number, which must be whole if T is int.
func ParseNumber[T int | float64](text string) (T, error) {
	x, err := strconv.ParseFloat(fold(text), 64)
	switch whole := T(1)/2 == 0; {
	case math.IsInf(x, 0) || math.Abs(x) > 1e15:
		return 0, fmt.Errorf("%.30q is past every limit: use a smaller number", text)
	case whole && (err != nil || x != math.Trunc(x)):
		return 0, fmt.Errorf("%.30q is not a whole number: use digits, such as 3", text)
	case err != nil || math.IsNaN(x):
		return 0, fmt.Errorf("%.30q is not a number: use digits and a point, such as 2.5", text)
	}
	return T(x), nil
}

// parseTwo reads two numbers with one of some separators between them.
func parseTwo[T int | float64](text, separators, example string) (two [2]T, err error) {
	clean := unwrap(fold(text))
	at := strings.IndexAny(clean, separators)
	if at < 0 {
		return two, fmt.Errorf("%.40q is not two numbers: write them as in %s", text, example)
	}
	for i, part := range []string{clean[:at], string([]rune(clean[at:])[1:])} {
		two[i], err = ParseNumber[T](part)
		if err != nil {
			return two, err
		}
	}
	return two, nil
}

// unit is an ending that a number may have, and what it multiplies the number by.
type unit struct {
	ending   string
	num, den float64
}

var (
	// Folding turns the ordinal º, which some keyboards offer for °, into an o.
	degrees     = []unit{{"°", 1, 1}, {"o", 1, 1}, {"deg", 1, 1}, {"degrees", 1, 1}}
	shares      = []unit{{"%", 1, 100}}
	millimetres = []unit{{"mm", 1, 1}, {"cm", 10, 1}, {"in", 254, 10}}
)

func parseMeasure(text string, units []unit) (float64, error) {
	for _, u := range units {
		digits, found := strings.CutSuffix(strings.ToLower(fold(text)), u.ending)
		if x, err := ParseNumber[float64](digits); found && err == nil {
			return x * u.num / u.den, nil
		}
	}
	return ParseNumber[float64](text)
}

// ParseMillimetres reads a length, which may end in mm, cm or in.
func ParseMillimetres(text string) (float64, error) { return parseMeasure(text, millimetres) }

// plainWord returns a word without its spaces and dots, or "" if it is none.
func plainWord(text string) string {
	w, _ := engine.ParseWord(text)
	return w.String()
}

// parseThree reads three numbers with a separator between them.
func parseThree(text, separator, example string, a, b, c *float64) (err error) {
	parts := strings.Split(unwrap(fold(text)), separator)
	if len(parts) != 3 {
		return fmt.Errorf("%.40q is not three numbers: write them as in %s", text, example)
	}
	for i, to := range []*float64{a, b, c} {
		*to, err = ParseNumber[float64](parts[i])
		if err != nil {
			return err
		}
	}
	return nil
}

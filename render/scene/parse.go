package scene

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"krinkle/engine"
)

var mixedNumber = regexp.MustCompile(`(\d)([¼-¾⅐-⅞])`)

// fold turns what people type or paste into plain ASCII where it can: ⅜,
// full-width forms, other slashes and minus signs, and invisible marks.
func fold(text string) string {
	text = mixedNumber.ReplaceAllString(text, "$1 $2") // or 8½ would become 81/2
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
		if real, err := ParseReal(text); err == nil && real.Value > 0 && real.Value < 1 {
			return f, 0, realError{typed: text, Real: real}
		}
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

// plainWord returns a word without its spaces and dots, or "" if it is none.
func plainWord(text string) string {
	w, _ := engine.ParseWord(text)
	return w.String()
}

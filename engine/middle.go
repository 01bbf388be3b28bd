package engine

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode"
)

// Middle is a word in Z, K and H that cuts every wedge in two. It gives one rule for
// all variants, which is derived here.
//
// Wedge 0 lies between the rays (ZC)^∞ and (KC)^∞. The word M cuts it along (MC)^∞.
// Between rays (AC)^∞ and (BC)^∞ lies a cone of the part ACB/BCA, with row A + C and
// column B − A. If both parts are simple and counter-clockwise, they fill the wedge.
// The empty word gives variant m, KZ gives p, ZK gives q, and H gives h.
type Middle string

// MaxMiddle is the largest number of letters in a middle word.
const MaxMiddle = 64

// ParseMiddle reads a middle word, in either case.
func ParseMiddle(text string) (Middle, error) {
	var word []rune
	for i, r := range []rune(text) {
		switch upper := unicode.ToUpper(r); {
		case unicode.IsSpace(r) || r == ',' || r == '·':
		case !strings.ContainsRune("ZKH", upper):
			return "", fmt.Errorf("%q at position %d is not a letter of a middle word: use Z, K and H", r, i+1)
		case len(word) == MaxMiddle:
			return "", fmt.Errorf("the middle word is too long: use at most %d letters", MaxMiddle)
		default:
			word = append(word, upper)
		}
	}
	if len(word) == 1 && word[0] != 'H' {
		return "", fmt.Errorf("the middle word %c runs along the wedge's side, and leaves the original tile: "+
			"use another, such as H or KZ", word[0])
	}
	return Middle(word), nil
}

var middleLetters = map[rune]Letter{'Z': Z, 'K': K, 'H': H}

func (m Middle) word() (w Word) {
	for _, r := range m {
		w = append(w, middleLetters[r])
	}
	return w
}

// Variant returns the variant that the word gives, if it has a name.
func (m Middle) Variant() (Variant, bool) {
	v, named := namedMiddles[m]
	return v, named
}

var namedMiddles = map[Middle]Variant{"": VariantM, "KZ": VariantP, "ZK": VariantQ, "H": VariantH}

func (m Middle) placements() []placement {
	return []placement{between(Word{Z}, m.word()), between(m.word(), Word{K})}
}

// between returns the part that fills the cone between the rays (AC)^∞ and (BC)^∞.
func between(a, b Word) placement {
	p := placement{row: slices.Concat(a, Word{C}), column: b, back: a}
	lower, upper := slices.Concat(a, Word{C}, b), slices.Concat(b, Word{C}, a)
	if last := len(lower) - 1; lower[last] == upper[last] {
		lower, upper = lower[:last], upper[:last]
	}
	if lower[0] == upper[0] {
		p.origin = lower[:1]
		lower, upper = lower[1:], upper[1:]
	}
	p.Template = Template{Lower: lower, Upper: upper}
	return p
}

// Parts returns the two parts that a word from [ParseMiddle] gives f with n directions.
func (m Middle) Parts(f Fraction, n float64) []Part {
	if v, named := m.Variant(); named {
		return v.Parts(f, n)
	}
	var parts []Part
	for _, p := range m.placements() {
		parts = append(parts, p.Part(f, n))
	}
	return parts
}

// Fills reports whether the word's parts fill the wedges of f with n directions.
func (m Middle) Fills(f Fraction, n float64) bool {
	return !f.IsSeed() && !f.folds(n) && !slices.ContainsFunc(m.Parts(f, n), invalidPart)
}

// SymmetricMiddles yields, shortest first, every word of at most the given number of letters that is
// unchanged by reversing it and exchanging Z and K. Its two parts are mirror images.
func SymmetricMiddles(letters int) iter.Seq[Middle] {
	return func(yield func(Middle) bool) {
		for length := range min(letters, MaxMiddle) + 1 {
			if !wrapMiddles(Middle(strings.Repeat("H", length%2)), length/2, yield) {
				return
			}
		}
	}
}

// wrapMiddles yields every word made by putting a number of mirrored pairs of letters round an inner word.
func wrapMiddles(inner Middle, pairs int, yield func(Middle) bool) bool {
	if pairs == 0 {
		return yield(inner)
	}
	return wrapMiddles("K"+inner+"Z", pairs-1, yield) &&
		wrapMiddles("Z"+inner+"K", pairs-1, yield) &&
		wrapMiddles("H"+inner+"H", pairs-1, yield)
}

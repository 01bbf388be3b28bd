package scene

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Flags, fields, links and files all read their numbers, lengths and lists here.

var (
	// A point or a comma before exactly three digits may separate thousands, or begin decimals.
	ambiguousGroup = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}[.,]\d{3}$`)
	decimalComma   = regexp.MustCompile(`^[-+]?\d*,\d+$`)
)

// ParseNumber reads a finite number, which must be whole if T is int. It takes a
// decimal comma where that can mean nothing else.
func ParseNumber[T int | float64](text string) (T, error) {
	digits, whole := normalize(text), T(1)/2 == 0
	if ambiguousGroup.MatchString(digits) && (whole || strings.Contains(digits, ",")) {
		thousands := strings.NewReplacer(",", "", ".", "").Replace(digits)
		decimal, _ := strconv.ParseFloat(strings.Replace(digits, ",", ".", 1), 64)
		return 0, fmt.Errorf("%q is ambiguous: write %s, or %s", text, thousands, format(decimal))
	}
	if decimalComma.MatchString(digits) {
		digits = strings.Replace(digits, ",", ".", 1)
	}
	x, err := strconv.ParseFloat(digits, 64)
	switch {
	case math.IsInf(x, 0) || math.Abs(x) > 1e15:
		return 0, fmt.Errorf("%.30q is past every limit: use a smaller number", text)
	case whole && (err != nil || x != math.Trunc(x)):
		return 0, fmt.Errorf("%.30q is not a whole number: use digits, such as 3", text)
	case err != nil || math.IsNaN(x):
		return 0, fmt.Errorf("%.30q is not a number: use digits and a point, such as 2.5", text)
	}
	return T(x), nil
}

// parseList reads as many numbers as into holds, split at the first of the separators that occurs.
// A semicolon may stand for a comma, so that the numbers can have decimal commas.
func parseList[T int | float64](text, separators, example string, into ...*T) (err error) {
	list := strings.Trim(trimParens(normalize(text)), "[]")
	if strings.Contains(list, ";") {
		separators = ";"
	}
	var items []string
	for _, separator := range separators {
		if items = strings.Split(list, string(separator)); len(items) > 1 {
			break
		}
	}
	if len(items) != len(into) {
		return fmt.Errorf("%.40q is not %s numbers: write them as in %s", text, countWords[len(into)], example)
	}
	for i, item := range items {
		if *into[i], err = ParseNumber[T](item); err != nil {
			return err
		}
	}
	return nil
}

var countWords = map[int]string{2: "two", 3: "three"}

// parseTwo reads a list of two numbers.
func parseTwo[T int | float64](text, separators, example string) (two [2]T, err error) {
	err = parseList(text, separators, example, &two[0], &two[1])
	return two, err
}

// unit is a unit of measure: its spellings, between spaces, and its size as num/den of the base unit.
type unit struct {
	endings  string
	num, den float64
}

var (
	// Normalizing turns the ordinal º, which some keyboards offer for °, into an o, and ″ into two primes.
	degrees     = []unit{{"° o deg degrees", 1, 1}}
	percentages = []unit{{"%", 1, 100}}
	resolutions = []unit{{"dpi ppi", 1, 1}}
	millimetres = []unit{
		{"mm millimetre millimetres millimeter millimeters", 1, 1},
		{"cm centimetre centimetres centimeter centimeters", 10, 1},
		{`in in. inch inches " ” '' ′′`, 254, 10},
	}
)

// cutUnit returns a number's text without its unit, and the unit: a factor of 1 if it has none.
func cutUnit(text string, units []unit) (digits string, u unit, found bool) {
	text = keyword(text)
	for _, u := range units {
		for ending := range strings.FieldsSeq(u.endings) {
			if digits, found := strings.CutSuffix(text, ending); found {
				return digits, u, true
			}
		}
	}
	return text, unit{num: 1, den: 1}, false
}

// commonFraction matches a number such as 1/8 or 8 1/2, as inches are written.
var commonFraction = regexp.MustCompile(`^(?:(\d+)[ -]+)?(\d+)/([1-9]\d*) *$`)

// times reads a number in the unit, and returns it in the base unit.
func (u unit) times(digits string) (float64, error) {
	match := commonFraction.FindStringSubmatch(strings.TrimSpace(digits))
	if match == nil {
		x, err := ParseNumber[float64](digits)
		return x * u.num / u.den, err
	}
	if u.endings == "" {
		return 0, needsUnit(match[0])
	}
	whole, errWhole := ParseNumber[float64](cmp.Or(match[1], "0"))
	top, errTop := ParseNumber[float64](match[2])
	bottom, errBottom := ParseNumber[float64](match[3])
	return (whole + top/bottom) * u.num / u.den, cmp.Or(errWhole, errTop, errBottom)
}

func needsUnit(text string) error {
	return fmt.Errorf("%.30q needs a unit: write %.30q or %.30q", text, text+"in", text+"mm")
}

func parseMeasure(text string, units []unit) (float64, error) {
	digits, u, found := cutUnit(text, units)
	if !found || strings.TrimSpace(digits) == "" {
		return ParseNumber[float64](text)
	}
	return u.times(digits)
}

// ParseMillimetres reads a length, which may end in a unit such as mm, cm or in.
func ParseMillimetres(text string) (float64, error) {
	if digits := normalize(text); commonFraction.MatchString(digits) {
		return 0, needsUnit(digits)
	}
	return parseMeasure(text, millimetres)
}

// likeThousands matches a number such as 1.200, whose point separates thousands in much of the world.
var likeThousands = regexp.MustCompile(`(?:^|[^\d.])([1-9])\.(\d{3})(?:$|\D)`)

// ThousandsDoubt returns a warning if a text has a number that is read with a decimal point, but may have been meant
// to be over a thousand. It returns "" otherwise, and for lengths in a larger unit than mm.
func ThousandsDoubt(text string) string {
	match := likeThousands.FindStringSubmatch(normalize(text))
	if _, u, _ := cutUnit(text, millimetres); match == nil || u.num > u.den {
		return ""
	}
	return fmt.Sprintf("%[1]s.%[2]s is read as a decimal number, under 10: if you meant thousands, write %[1]s%[2]s",
		match[1], match[2])
}

var mixedNumber = regexp.MustCompile(`(\d)([¼-¾⅐-⅞])`)

// normalize turns what people type or paste into plain ASCII where it can: ⅜,
// full-width forms, other slashes and minus signs, and invisible marks.
func normalize(text string) string {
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

func trimParens(text string) string {
	if len(text) >= 2 && text[0] == '(' && text[len(text)-1] == ')' {
		return strings.TrimSpace(text[1 : len(text)-1])
	}
	return text
}

// keyword returns typed text normalized and in lower case.
func keyword(text string) string { return strings.ToLower(normalize(text)) }

// format writes a number in the fewest digits that read back the same.
func format[T int | float64](value T) string {
	if x := math.Abs(float64(value)); x == 0 || x >= 1e-4 && x < 1e9 {
		return strconv.FormatFloat(float64(value), 'f', -1, 64)
	}
	return strings.Replace(strconv.FormatFloat(float64(value), 'g', -1, 64), "e+0", "e", 1)
}

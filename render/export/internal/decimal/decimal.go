// Package decimal writes numbers for text formats, fast and without exponents.
package decimal

import (
	"math"
	"strconv"
)

// Append appends x rounded to so many places, at most 9, without trailing zeros.
func Append(dst []byte, x float64, places int) []byte {
	unit := int64(math.Pow10(places))
	n := int64(math.Round(math.Abs(x) * float64(unit)))
	if x < 0 && n != 0 {
		dst = append(dst, '-')
	}
	dst = strconv.AppendInt(dst, n/unit, 10)
	n %= unit
	if n != 0 {
		dst = append(dst, '.')
	}
	for ; n != 0; n %= unit {
		unit /= 10
		dst = append(dst, byte('0'+n/unit))
	}
	return dst
}

// String returns x rounded to so many places.
func String(x float64, places int) string { return string(Append(nil, x, places)) }

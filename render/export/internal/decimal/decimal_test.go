package decimal

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestAgreesWithStrconv(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		x, places := random.NormFloat64()*math.Pow10(random.IntN(8)-5), 1+random.IntN(9)
		want := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', places, 64), "0"), ".")
		if want == "-0" {
			want = "0"
		}
		if got := String(x, places); got != want {
			t.Fatalf("%v to %d places is %s, want %s", x, places, got, want)
		}
	}
}

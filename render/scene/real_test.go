package scene_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/scene"
)

func TestConvergentsOfTypedNumbers(t *testing.T) {
	for text, want := range map[string]string{
		"0.382":         "[0/1 1/2 1/3 2/5 3/8 5/13 8/21 13/34 21/55 34/89 191/500]",
		".375":          "[0/1 1/2 1/3 3/8]",
		"pi-3":          "[0/1 1/7 15/106 16/113]",
		"√2 − 1":        "[0/1 1/2 2/5 5/12 12/29 29/70 70/169 169/408 408/985 985/2378 2378/5741]",
		"1/Phi":         "[0/1 1/1 1/2 2/3 3/5 5/8",
		"(sqrt(5)-1)/2": "2584/4181 4181/6765]",
		"φ^-2":          "[0/1 1/2 1/3 2/5",
		"1/(2pi)":       "[0/1 1/6 3/19 4/25 7/44",
		"golden":        "[0/1 1/1 1/2 2/3 3/5", "phi": "[0/1 1/1 1/2 2/3 3/5", "φ": "4181/6765]", "1.618": "3/5 5/8 8/13",
		"pi": "[0/1 1/7 15/106", "e": "2/3 3/4 5/7 23/32", "sqrt2": "[0/1 1/2 2/5 5/12",
		"1.0":        "[0/1 1/1]",
		"0.00000001": "[0/1]",
	} {
		x, err := scene.ParseReal(text)
		if got := fmt.Sprint(x.Convergents()); err != nil || !strings.Contains(got, want) {
			t.Errorf("%s: %s, %v", text, got, err)
		}
	}
}

func TestWhatIsNoNumberFromZeroToOne(t *testing.T) {
	for text, want := range map[string]string{
		"": "not a fraction", "phy": "not a fraction", "(1": "not a fraction", "1+": "not a fraction",
		"0.1.2": "not a fraction",
		"2":     "is 2", "-0.5": "is -0.5", "sqrt(-1)": "no value", "1/(1-1)": "no value",
	} {
		if _, err := scene.ParseReal(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestConvergentsAreTheRecordsOfASearch(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 8))
	for range 200 {
		x := random.Float64() / 2
		var want []engine.Fraction
		best := math.Inf(1)
		for k := 1; k <= engine.MaxK; k++ {
			m := math.Round(x * float64(k))
			if miss := math.Abs(x*float64(k) - m); miss < best {
				best = miss
				want = append(want, engine.Fraction{M: int(m), K: k})
			}
		}
		if got := (scene.Real{Value: x}).Convergents(); fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("%v: %v, want %v", x, got, want)
		}
	}
}

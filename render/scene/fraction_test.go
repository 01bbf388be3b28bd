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
		"1 3/8": "[0/1 1/2 1/3 3/8]", "5e-1": "[0/1 1/2]", "375E-3": "1/3 3/8]", "0,375": "1/3 3/8]",
		"5e - 1": "[0/1 1/1 1/2 3/5 13/22", "2 pi": "[0/1 1/3 1/4 2/7",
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
		"0.1.2": "not a fraction", "0.3 8": "not a fraction",
		"2": "is 2", "-0.5": "is -0.5", "sqrt(-1)": "no value", "1/(1-1)": "no value",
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

func TestFractionsAsPeopleWriteThem(t *testing.T) {
	for _, text := range []string{"3/8", "3 / 8", "3,8", "(3, 8)", "3⁄8", "⅜", "３／８", "（３，８）", "³⁄₈",
		" 3\u00a0/\u200b8\n", "(3,8,24)", "03/08"} {
		if s, err := scene.Default().WithT(3, false).Select(engine.Fraction{M: 1, K: 2}).SelectText(text); err != nil ||
			s != scene.Default() {
			t.Errorf("%q: %v, %v", text, s.Title(), err)
		}
	}
	for text, title := range map[string]string{
		"(3,7,22)": "3/7, t = 2, offset",
		"5,16,54":  "5/16, t = 2, offset",
		"7,17,34":  "7/17, t = 2",
		"(3,8,25)": "3/8, n = 25",
		"(1,2,6)":  "1/2, t = 3", // also 2(2·2 − 1), but plain comes first
	} {
		if s, err := scene.Default().WithT(5, true).SelectText(text); err != nil || s.Title() != title {
			t.Errorf("%q: %v, %v, want %s", text, s.Title(), err, title)
		}
	}
}

func FuzzParseFraction(f *testing.F) {
	for _, seed := range []string{"3/8", "⅜", "(3,8,24)", "1/0", "-1/-1", "(", "3,8,", "\xff/8", "2147483647/2147483647",
		"0,1,2"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, _, err := scene.ParseFraction(text)
		if err != nil {
			if strings.Contains(err.Error(), "\n") {
				t.Fatalf("the error for %q has two lines", text)
			}
			return
		}
		if again, _, err := scene.ParseFraction(got.String()); err != nil || again != got {
			t.Fatalf("%q read as %v, then as %v, %v", text, got, again, err)
		}
	})
}

func TestOperatorsBindAsInArithmetic(t *testing.T) {
	for text, want := range map[string]float64{
		"1-0.5-0.25": 0.25, "1/2/4": 0.125, "0.1+0.2*2": 0.5, "1-2^-1^2": 0.5, "2^3^-1/2": math.Cbrt(2) / 2,
		"-0.5^2+1": 0.75, "1/8pi": math.Pi / 8, "sqrt4^2/8": 0.5, "2(1-0.75)": 0.5,
	} {
		if got, err := scene.ParseReal(text); err != nil || math.Abs(got.Value-want) > 1e-12 {
			t.Errorf("%s is %g, want %g: %v", text, got.Value, want, err)
		}
	}
}

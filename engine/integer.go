package engine

import "math"

const fullTurn = 2 * math.Pi

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// mod returns a mod n in [0, n), and 0 if n is not positive.
func mod(a, n int) int {
	if n <= 0 {
		return 0
	}
	a %= n
	if a < 0 {
		a += n
	}
	return a
}

func floor(x float64) int { return int(math.Floor(x)) }

func ceil(x float64) int { return int(math.Ceil(x)) }

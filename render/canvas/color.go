package canvas

// Fade returns c with its opacity scaled by a factor from 0 to 1.
func Fade(c Color, opacity float64) Color {
	c.A = uint8(float64(c.A)*max(0, min(1, opacity)) + 0.5)
	return c
}

// Mix interpolates linearly between two colours: it returns a at s = 0 and b at s = 1.
func Mix(a, b Color, s float64) Color {
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + (float64(y)-float64(x))*s + 0.5) }
	return Color{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: mix(a.A, b.A)}
}

// Ease is smoothstep: it rises smoothly from 0 to 1 as x goes from start to end.
func Ease(x, start, end float64) float64 {
	s := min(1, (x-start)/(end-start))
	if !(s > 0) { // This is also true if s is NaN.
		return 0
	}
	return s * s * (3 - 2*s)
}

package engine

// Convention gives every fraction its direction count, n = Alpha·k + Beta·m.
type Convention struct {
	Alpha, Beta int
	// Slack is added to Alpha in angles and points, to ease between two whole
	// conventions. Exact results ignore it.
	Slack float64
}

// Plain returns the convention n = tk.
func Plain(t int) Convention { return Convention{Alpha: t} }

// Offset returns the convention n = 2(tk − m).
func Offset(t int) Convention { return Convention{Alpha: 2 * t, Beta: -2} }

// Count returns the direction count of f, without the slack.
func (c Convention) Count(f Fraction) int { return c.Alpha*f.K + c.Beta*f.M }

// N returns the direction count of f, with the slack.
func (c Convention) N(f Fraction) float64 { return float64(c.Count(f)) + c.Slack*float64(f.K) }

// Closing finds the t ≥ 2 for which n = tk, or else n = 2(tk − m). These are
// the counts at which the wedges of f are known to close up.
func (f Fraction) Closing(n int) (t int, offset, ok bool) {
	switch {
	case f.K < 1:
		return 0, false, false
	case n%f.K == 0 && n/f.K >= 2:
		return n / f.K, false, true
	case n%2 == 0 && (n/2+f.M)%f.K == 0 && (n/2+f.M)/f.K >= 2:
		return (n/2 + f.M) / f.K, true, true
	}
	return 0, false, false
}

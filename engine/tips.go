package engine

// The apexes of a deep tiling's wedges, its tips, lie like the seeds of a sunflower. Those
// that are b edges apart along their fronts line up in as many spirals as an ancestor a/b
// has directions. This is derived here.

// Convergents returns the ancestors that approach f most closely for their size, from a
// seed down. The last is a parent of f.
func (f Fraction) Convergents() (ancestors []Fraction) {
	before, now := Fraction{1, 0}, Fraction{0, 1}
	for a, b := f.K, f.M; b != 0 && !f.IsSeed(); a, b = b, a%b {
		ancestors = append(ancestors, now)
		before, now = now, Fraction{a/b*now.M + before.M, a/b*now.K + before.K}
	}
	return ancestors
}

// Tip returns the apex of a wedge, and how many edges along its front that lies.
func (t *Tiling) Tip(wedge int) (tip Point, edges int) {
	edges = wedge % t.closure.wedges * t.cut % t.layout.Fraction.K
	return t.FrontVertex(wedge, edges), edges
}

// NextTip returns the wedge whose tip follows another's outward, on a spiral of some
// ancestor. There is none at the rim. The tiling must be closed.
func (t *Tiling) NextTip(wedge int, ancestor Fraction) (next int, ok bool) {
	k, w := t.layout.Fraction.K, t.closure.wedges
	step := ancestor.Determinant(t.layout.Fraction)
	d := wedge % w
	crossed := (d + step - mod(d+step, w)) / w
	edges := d*t.cut%k + ancestor.K - crossed*t.closure.shift
	return mod(wedge+step, t.Wedges()), edges >= 0 && edges < k
}

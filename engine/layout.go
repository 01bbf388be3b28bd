package engine

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
)

// Layout says which tiling to build.
type Layout struct {
	Fraction Fraction
	// N is the direction count. It may be a value at which the wedges do not close up, even one that is not whole.
	// Neighbouring wedges then still fit, but the last meets the first in a seam of gaps and overlaps.
	N float64
	// Offset builds half of the wedges and reflects them in the point (1/2, 0).
	Offset  bool
	Variant Variant
	// Periodic fills the plane with the lattice of the first part instead.
	Periodic bool

	// What follows is derived here, and is not in the paper.

	// Sectors, unless 0, takes the place of Offset: see [Fraction.Sectors].
	Sectors int
	// Middle, unless empty, takes the place of Variant.
	Middle Middle
	// Lower and Upper, unless empty, are the words of a template that takes the place of Variant and Middle. If it
	// is one of a middle word's two parts, it tiles with the other part. Otherwise it tiles periodically, if it can.
	Lower, Upper string
	// Morph leads from the left parent's tiling, at −1, to the right parent's, at 1.
	Morph float64
	// Flex, between −1 and 1, bends the tile, whose mirror image then fills the odd wedges. It
	// fades as a morph nears its parent. See [Layout.CheckFlex].
	Flex float64
}

func (l Layout) check() error {
	f := l.Fraction
	if err := f.Check(); err != nil {
		return err
	}
	switch parts := len(l.placements()); {
	case parts == 0:
		return fmt.Errorf("%q is not a variant: use original, m, p, q or h", l.Variant)
	case l.Middle != "" && f.IsSeed():
		return fmt.Errorf("the seed %v has no middle words: use the original tile, or k ≥ 2", f)
	case parts > 1 && f.IsSeed() && l.Lower == "":
		return fmt.Errorf("the seed %v has no variant %s: use the original tile, or k ≥ 2", f, l.Variant)
	case !(l.N > float64(f.K)):
		return fmt.Errorf("n = %g leaves no direction for the terminal edge of %v: use n > %d", l.N, f, f.K)
	case l.N > MaxN:
		return fmt.Errorf("n = %.0f is past the limit: use at most 100,000 directions", l.N)
	case !(math.Abs(l.Morph) <= 1):
		return fmt.Errorf("a morph of %g is out of range: use −1 to 1", l.Morph)
	case !(math.Abs(l.Flex) < 1):
		return fmt.Errorf("a flex of %g is out of range: use more than −1, and less than 1", l.Flex)
	case f.IsSeed() && l.N <= 2:
		return fmt.Errorf("the seed %v has no tiling at n = 2, where its rhombus is flat: use t ≥ 3", f)
	case l.Periodic && l.Lower == "" && l.folds():
		return fmt.Errorf("with n = %g the tile of %v folds over, and has no periodic tiling: use n ≥ %d", l.N, f, 2*f.K)
	}
	return nil
}

// narrow reports whether n < 2k, so that Z and K are over half a turn apart. A tile's paths are then not graphs
// across its column, though the tile may still be simple.
func (l Layout) narrow() bool { return l.N < float64(2*l.Fraction.K) }

// folds reports whether the original tile of f crosses itself with n directions. A wedge is a lattice of that tile.
func (f Fraction) folds(n float64) bool {
	return n < float64(2*f.K) && (n <= float64(f.K) || invalidPart(Original.Parts(f, n)[0]))
}

// folds reports whether the wedge or any of its parts crosses itself.
func (l Layout) folds() bool {
	return l.narrow() && (l.Fraction.folds(l.N) || slices.ContainsFunc(l.parts(), invalidPart))
}

// invalidPart reports whether a part is not simple, or runs clockwise.
func invalidPart(p Part) bool { return p.Area() < tolerance || !p.Simple() }

// closes reports whether the wedges close up with no seam.
func (l Layout) closes() bool {
	f, n := l.Fraction, int(l.N)
	if l.N != math.Trunc(l.N) || l.folds() {
		return false
	}
	if l.Sectors != 0 {
		return f.CheckSectors(n, l.Sectors) == nil
	}
	if l.Offset {
		return n%2 == 0 && (n/2+f.M)%f.K == 0
	}
	return n%f.K == 0
}

func (l Layout) placements() []placement {
	if l.Middle != "" {
		return l.Middle.placements()
	}
	return l.Variant.placements()
}

func (l Layout) parts() []Part {
	if l.Middle != "" {
		return l.Middle.Parts(l.Fraction, l.N)
	}
	return l.Variant.Parts(l.Fraction, l.N)
}

// Resolved returns the layout in its simplest form, or why it gives no tiling. Sectors that amount to a plain or
// offset tiling are dropped, and a middle word that has a name becomes that variant. A template becomes the variant
// or middle word of which it is a part, unless it only tiles periodically.
func (l Layout) Resolved() (Layout, error) {
	err := l.check()
	if err == nil && l.Sectors != 0 {
		l, err = l.withSectorsResolved()
	}
	if err == nil && l.Flex != 0 {
		err = l.CheckFlex()
	}
	if err == nil && l.Lower+l.Upper != "" {
		if l.Morph != 0 {
			return l, l.CheckMorph()
		}
		l, err = l.withTemplateResolved()
	}
	if err == nil && l.Lower == "" && (l.Middle != "" || l.Variant == VariantH) {
		l, err = l.withMiddleResolved()
	}
	if err != nil || l.Morph == 0 {
		return l, err
	}
	if l.FlatEnd() && math.Abs(l.Morph) > 0.999 {
		return l, errors.New("this end of the morph is a seed whose tile is flat: stop short of it")
	}
	return l, l.CheckMorph()
}

func (l Layout) withSectorsResolved() (Layout, error) {
	if l.N != math.Trunc(l.N) {
		return l, fmt.Errorf("sectors need a whole number of directions, not %g", l.N)
	}
	if err := l.Fraction.CheckSectors(int(l.N), l.Sectors); err != nil {
		return l, err
	}
	shift, _ := l.Fraction.shift(int(l.N) / l.Sectors)
	l.Offset = shift < 0 && l.Sectors == 2
	if shift == 0 || l.Offset {
		l.Sectors = 0
	}
	return l, nil
}

func (l Layout) withMiddleResolved() (Layout, error) {
	word, err := ParseMiddle(string(cmp.Or(l.Middle, "H")))
	if err != nil {
		return l, err
	}
	l.Middle = word
	if v, named := word.Variant(); named {
		l.Variant, l.Middle = v, ""
		if v != VariantH || l.N >= float64(3*l.Fraction.K) {
			return l, nil
		}
	}
	if !word.Fills(l.Fraction, l.N) {
		return l, fmt.Errorf("the middle word %s does not tile %v with n = %g, as its parts cross themselves or run "+
			"clockwise: use a word that the search lists, or a larger t", word, l.Fraction, l.N)
	}
	return l, nil
}

func (l Layout) template() (Template, error) {
	lower, errLower := ParseWord(l.Lower)
	upper, errUpper := ParseWord(l.Upper)
	return Template{Lower: lower, Upper: upper}, cmp.Or(errLower, errUpper)
}

func (l Layout) withTemplateResolved() (Layout, error) {
	t, err := l.template()
	if err != nil {
		return l, err
	}
	f, part := l.Fraction, t.Part(l.Fraction, l.N)
	switch {
	case l.N != math.Trunc(l.N):
		return l, fmt.Errorf("a template needs a whole number of directions, not %g", l.N)
	case !part.Closed():
		return l, errors.New("the template has no tiling, as its two paths do not meet: use the same letters in both")
	case !part.Simple():
		return l, errors.New("the template has no tiling, as its outline crosses or touches itself: change its words, or t")
	}
	outline := boundaryOf(t, f, int(l.N))
	spiral := l
	spiral.Lower, spiral.Upper = "", ""
	spiral.Variant, spiral.Middle = Original, ""
	if outline.same(boundaryOf(Original.placements()[0].Template, f, int(l.N))) {
		return spiral, nil
	}
	if word, ok := outline.middleOf(f); ok && !l.Periodic {
		spiral.Variant, spiral.Middle = VariantM, word
		return spiral, nil
	}
	if _, ok := outline.hexagon(); !ok {
		return l, errors.New("no tiling is known for the template: it is no part of a middle word, and by the " +
			"Beauquier–Nivat criterion it does not tile by translations alone")
	}
	l.Periodic = true
	return l, nil
}

// latticeCell returns the cell of a resolved template, which tiles periodically.
func (l Layout) latticeCell() *Cell {
	t, _ := l.template()
	part := t.Part(l.Fraction, l.N)
	corners, _ := boundaryOf(t, l.Fraction, int(l.N)).hexagon()
	outline := part.Outline()
	at := func(corner int) Point { return outline[corners[corner]%len(outline)] }
	// X + Y moves one side of the hexagon onto its opposite, and so does Y + Z.
	row, column := at(2).Sub(at(0)), at(3).Sub(at(1))
	// The shortest two steps keep the lattice's slabs few, and a patch compact.
	for {
		if row.Len() < column.Len() {
			row, column = column, row
		}
		shorter := row.Sub(column.Scale(math.Round(row.Dot(column) / column.Dot(column))))
		if shorter.Len() > row.Len()-tolerance {
			return newLattice(row, column).withPart(part).withSlabs()
		}
		row = shorter
	}
}

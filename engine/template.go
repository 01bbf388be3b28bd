package engine

// Template is a pair of boundary words that run from P to Q.
type Template struct{ Lower, Upper Word }

// ConstantArea returns the closed template CZK, KZC, whose signed area is
// sin(2π/t) for every fraction and which is no tile for k ≥ 3.
func ConstantArea() Template { return Template{Word{C, Z, K}, Word{K, Z, C}} }

// Variant names one of Imura's prototiles.
type Variant string

// The original prototile has one part; each other variant has two parts, which are mirror images.
const (
	Original Variant = "original"
	VariantM Variant = "m"
	VariantP Variant = "p"
	VariantQ Variant = "q"
)

// VariantH is the variant whose [Middle] word is H. It is derived here.
const VariantH Variant = "h"

// Variants lists Imura's four variants.
func Variants() []Variant { return []Variant{Original, VariantM, VariantP, VariantQ} }

// placement is a template with the lattice cone that it fills in wedge 0: a
// tile stands at origin + r·row + c·(column − back).
type placement struct {
	Template
	origin, row, column, back Word
}

func (v Variant) placements() []placement {
	switch v {
	case Original, "":
		return []placement{between(Word{Z}, Word{K})}
	case VariantM:
		return []placement{
			{Template: Template{Word{Z, C}, Word{C, Z}}, row: Word{C}, column: Word{Z}},
			{Template: Template{Word{C, K}, Word{K, C}}, row: Word{C}, column: Word{K}},
		}
	case VariantP:
		return []placement{
			{Template: Template{Word{Z, C, K}, Word{K, Z, C}}, row: Word{Z, C}, column: Word{K}},
			{Template: Template{Word{Z, C, K}, Word{C, K, Z}}, row: Word{C, K}, column: Word{Z}, origin: Word{K}},
		}
	case VariantQ:
		return []placement{
			{Template: Template{Word{C, Z, K}, Word{K, C, Z}}, row: Word{C, Z}, column: Word{K}, origin: Word{Z}},
			{Template: Template{Word{Z, K, C}, Word{K, C, Z}}, row: Word{K, C}, column: Word{Z}},
		}
	case VariantH:
		return Middle("H").placements()
	}
	return nil
}

// Parts returns the parts of the prototile of f with n directions, in the
// order of the paper's table. The zero Variant is [Original]; an unknown variant
// has no parts.
func (v Variant) Parts(f Fraction, n float64) []Part {
	var parts []Part
	for i, p := range v.placements() {
		part := p.Part(f, n)
		part.dropSpikes = n == float64(2*f.K) && f.K > 1 && (v == VariantP || v == VariantQ)
		if part.dropSpikes {
			part.axisSign = float64(1 - 2*i)
		}
		parts = append(parts, part)
	}
	return parts
}

// Part returns the shape that the template gives f with n directions.
func (t Template) Part(f Fraction, n float64) Part {
	return Part{Template: t, Lower: t.Lower.Path(f, n), Upper: t.Upper.Path(f, n)}
}

package engine

// Template is a pair of boundary words that run from P to Q.
type Template struct{ Lower, Upper Word }

// ConstantArea returns the closed template CZK, KZC, whose signed area is
// sin(2π/t) for every fraction and which is no tile for k ≥ 3.
func ConstantArea() Template { return Template{Word{C, Z, K}, Word{K, Z, C}} }

// Variant names one of Imura's prototiles.
type Variant string

// The original prototile has one part; the others have two, mirror images.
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
		return []placement{{
			Template: Template{Word{Z, C, K}, Word{K, C, Z}},
			origin:   nil,
			row:      Word{Z, C},
			column:   Word{K},
			back:     Word{Z},
		}}
	case VariantM:
		return []placement{
			{
				Template: Template{Word{Z, C}, Word{C, Z}},
				origin:   nil,
				row:      Word{C},
				column:   Word{Z},
				back:     nil,
			},
			{
				Template: Template{Word{C, K}, Word{K, C}},
				origin:   nil,
				row:      Word{C},
				column:   Word{K},
				back:     nil,
			},
		}
	case VariantP:
		return []placement{
			{
				Template: Template{Word{Z, C, K}, Word{K, Z, C}},
				origin:   nil,
				row:      Word{Z, C},
				column:   Word{K},
				back:     nil,
			},
			{
				Template: Template{Word{Z, C, K}, Word{C, K, Z}},
				origin:   Word{K},
				row:      Word{C, K},
				column:   Word{Z},
				back:     nil,
			},
		}
	case VariantH:
		return Middle("H").placements()
	case VariantQ:
		return []placement{
			{
				Template: Template{Word{C, Z, K}, Word{K, C, Z}},
				origin:   Word{Z},
				row:      Word{C, Z},
				column:   Word{K},
				back:     nil,
			},
			{
				Template: Template{Word{Z, K, C}, Word{K, C, Z}},
				origin:   nil,
				row:      Word{K, C},
				column:   Word{Z},
				back:     nil,
			},
		}
	}
	return nil
}

// Parts returns the parts of the prototile of f with n directions, in the
// order of the paper's table. The zero Variant is [Original]; an unknown one
// has no parts.
func (v Variant) Parts(f Fraction, n float64) []Part {
	var parts []Part
	for i, p := range v.placements() {
		part := p.Part(f, n)
		part.dropSpikes = n == float64(2*f.K) && f.K > 1 && (v == VariantP || v == VariantQ)
		if part.dropSpikes {
			part.level = float64(1 - 2*i)
		}
		parts = append(parts, part)
	}
	return parts
}

// Part returns the shape that the template gives f with n directions.
func (t Template) Part(f Fraction, n float64) Part {
	return Part{Template: t, Lower: t.Lower.Path(f, n), Upper: t.Upper.Path(f, n)}
}

// Package engine is the mathematics of Modulo Krinkle tilings (M. Imura,
// arXiv:2506.07638) and of their Farey structure (M. Fujiwara,
// arXiv:2609.01270, "the paper").
//
// A reduced [Fraction] m/k is a node of the Stern–Brocot tree. With a direction
// count n, which a [Convention] supplies, it gives a prototile: one [Part] for
// each [Template] of its [Variant]. A [Splice] fan-twists two Farey parents
// into their child, and [Untwist] undoes that at any cut. A [Tiling] places the
// prototile in lattice cones; it lists the tiles of any region and finds the
// tile under any point.
//
// Lengths are in edges, angles are in radians unless they are a [Turn], and y
// points up. The package uses the standard library only. Its values do not
// change once made and may be shared between goroutines, except a [Locator].
package engine

// Package engine is the mathematics of Modulo Krinkle tilings (M. Imura,
// arXiv:2506.07638) and of their Farey structure (M. Fujiwara,
// arXiv:2609.01270, "the paper"). It is meant for other programs.
//
// # To follow the paper
//
// A dozen names are enough, and most have an example.
//
//   - [Fraction] is m/k, a node of the Stern–Brocot tree. [Fraction.Parents] are its
//     Farey parents, and [Fraction.Index] is the direction s_j = jm mod k.
//   - [Convention] gives every fraction its direction count n: [Plain] or [Offset].
//   - [Variant.Parts] is the prototile. Each [Part] lies between two paths, spelt by
//     the words of a [Template].
//   - [Splice] fan-twists two parents into their child. [Splice.Twist] is each edge's
//     exact angle, and [Untwist] undoes a splice at any cut.
//   - [NewTiling] lays the prototile over the plane. [Tiling.Patch] and
//     [Tiling.Region] choose tiles, [Tiling.Outlines] gives their coordinates,
//     [Tiling.TileAt] finds the tile under a point, and [Tiling.Arms] counts the spirals.
//
// # Beyond the paper
//
// These features answer the paper's open problems, and are derived here. Each is a field of [Layout].
//
//   - Morph turns a tiling into either parent's; [Tiling.Twin] pairs their wedges.
//   - [Fraction.Sectors] lists more ways to close.
//   - [Middle] is one rule for every variant.
//
// # To write a renderer
//
// These names find a tile for each pixel, and no theorem needs them: [Cone], [Cell],
// [Station], [Locator], [Spot], [Tiling.Cover] and [ClipConvex].
//
// # Units
//
// Lengths are in edges, angles are in radians unless they are a [Turn], and y
// points up. The package uses the standard library only. Its values do not
// change once made and may be shared between goroutines, except a [Locator].
package engine

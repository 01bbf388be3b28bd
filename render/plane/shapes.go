package plane

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/engine/mesh"
	"krinkle/render/internal/edges"
)

// Shapes counts the different tiles of a picture that does not morph, with their curves, but without the two tiles at
// the centre. It counts kinds up to rotation, and shapes up to rotation and reflection.
func (p *Picture) Shapes() (kinds, shapes int) {
	var found [][]engine.Point
	parts := len(p.Tiling.Cones()) / p.Tiling.Wedges()
	for cone := range min(2*parts, len(p.Tiling.Cones())) {
		tile := p.Tiling.Tile(cone, 1, 0)
		outline := p.shaped.Curve.Chain(nil, p.Tiling.AppendOutline(nil, tile), p.shaped.Ways(tile))
		if p.Shaped() {
			outline = outline[1:] // a chain ends at its start
		}
		has := func(path []engine.Point) bool {
			return slices.ContainsFunc(found, func(other []engine.Point) bool { return mesh.Congruent(path, other) })
		}
		if has(outline) {
			continue
		}
		if !has(mesh.Mirrored(outline)) {
			shapes++
		}
		found = append(found, outline)
	}
	return len(found), shapes
}

// EdgeNear returns the nearest edge of the tile at a point, in the direction that its curve runs. It skips the
// central edge, and edges that a morph has made short.
func (p *Picture) EdgeNear(at engine.Point) (start, end engine.Point, ok bool) {
	const shortest = 0.4
	tile, found := p.Tiling.TileAt(at)
	if !found {
		return start, end, false
	}
	corners, nearest := p.Tiling.AppendOutline(nil, tile), math.Inf(1)
	for i, way := range edges.WaysIn(p.Tiling.Layout(), p.coneOf(tile).Cell.Part()) {
		a, b, _ := way.Orient(corners[i], corners[(i+1)%len(corners)])
		central := a.Lerp(b, 0.5).Sub(p.Tiling.Center()).Len() < 1e-6
		if d := a.Lerp(b, 0.5).Sub(at).Len(); d < nearest && !central && b.Sub(a).Len() > shortest {
			start, end, nearest = a, b, d
		}
	}
	return start, end, !math.IsInf(nearest, 1)
}

package plane

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/tilings"
	"krinkle/render/scene"
)

// Cache keeps the last few tilings and colourings, so that moving the camera
// rebuilds neither. The zero value is ready; it is not safe for concurrent use.
type Cache struct {
	// InMotion is set while each picture is one frame of a motion. The curves of a morph then take their height from a
	// sample of its tiles, where a search of them all would take longer than the picture.
	InMotion bool

	recent     []cacheEntry
	geometries []geometry
}

const cacheSize = 8

// cacheEntry is a tiling and one colouring of it, with the layout that was asked for.
type cacheEntry struct {
	layout   engine.Layout
	tiling   *engine.Tiling
	coloring *Coloring
}

// geometry is what a scene adds to a tiling's shapes: the curve on its edges, and the disc that it is cut to.
type geometry struct {
	key    geometryKey
	shaped *edges.Tiling
	disc   *disc // nil if the scene has no disc
	// sampled is set if the height of the curves comes from a sample of the tiles.
	sampled bool
}

// geometryKey is all that decides a geometry.
type geometryKey struct {
	tiling *engine.Tiling
	edge   string
	points scene.Points
	height scene.Height
	radius float64
}

// geometryOf returns the geometry of a scene whose tiling is t.
func (c *Cache) geometryOf(t *engine.Tiling, s scene.Scene) geometry {
	key := geometryKey{tiling: t, edge: s.Edge, points: s.EdgePoints, height: s.EdgeHeight, radius: s.Disc}
	serves := func(g geometry) bool { return g.key == key && (c.InMotion || !g.sampled) }
	c.geometries = slices.DeleteFunc(c.geometries, func(g geometry) bool { return g.key == key && !serves(g) })
	if i := slices.IndexFunc(c.geometries, serves); i >= 0 {
		return c.geometries[i]
	}
	kind := edges.Of(s.Edge, s.EdgePoints.List())
	// A height that the user has set or drawn leaves no margin for a sample's error.
	automatic := s.Shaped() && !s.Drawn() && s.EdgeHeight == scene.AutoHeight
	g := geometry{key: key, sampled: c.InMotion && s.Morph != 0 && automatic}
	height := heightIn
	if g.sampled {
		height = sampledHeightIn
	}
	g.shaped = edges.NewTiling(t, kind.Curve(height(t, s, kind)))
	if s.Disc > 0 && t.Locatable() {
		g.disc = newDisc(g.shaped, s.Disc)
	}
	c.geometries = append(slices.Delete(c.geometries, 0, max(0, len(c.geometries)-cacheSize)), g)
	return g
}

// heightIn returns the height of a scene's curves in the tiling t. While the scene's t is animated,
// the tiles change shape, and the height is lowered to fit them.
func heightIn(t *engine.Tiling, s scene.Scene, kind edges.Kind) float64 {
	height := s.DrawnHeight()
	if height == 0 || t.Layout().N == float64(s.Directions()) {
		return height
	}
	clearance := kind.Clearance()
	clearance.AddTiling(t)
	limit := clearance.Limit(kind, math.Copysign(1, height))
	if s.EdgeHeight == scene.AutoHeight {
		return kind.Within(limit)
	}
	return math.Copysign(min(math.Abs(height), math.Abs(limit)), height)
}

// sampledHeightIn returns the automatic height of the curves in a morph, from a sample of its tiles.
func sampledHeightIn(t *engine.Tiling, s scene.Scene, kind edges.Kind) float64 {
	s.Morph = 0
	clearance := kind.Clearance()
	clearance.AddSample(t)
	return kind.Within(clearance.Limit(kind, math.Copysign(1, s.DrawnHeight())))
}

// get returns the tiling of a layout with its colouring, and builds whichever is not cached.
func (c *Cache) get(l engine.Layout, key colorKey) (cacheEntry, error) {
	entry := cacheEntry{layout: l}
	for i, have := range c.recent {
		if have.layout != l {
			continue
		}
		entry.tiling = have.tiling
		if have.coloring.colorKey == key {
			c.recent = append(slices.Delete(c.recent, i, i+1), have)
			return have, nil
		}
	}
	colors, err := key.colors()
	if err == nil && entry.tiling == nil {
		c.evictMorphs(l)
		entry.tiling, err = tilings.New(l)
	}
	if err != nil {
		return entry, err
	}
	entry.coloring = newColoring(entry.tiling, colors, key)
	c.recent = append(slices.Delete(c.recent, 0, max(0, len(c.recent)+1-cacheSize)), entry)
	return entry, nil
}

// evictMorphs forgets the cached morphs if l is a morph with a large k, which can take hundreds of megabytes.
func (c *Cache) evictMorphs(l engine.Layout) {
	if l.Morph != 0 && l.Fraction.K > smoothK {
		c.recent = slices.DeleteFunc(c.recent, func(e cacheEntry) bool { return e.layout.Morph != 0 })
		c.geometries = slices.DeleteFunc(c.geometries, func(g geometry) bool { return g.shaped.Layout().Morph != 0 })
	}
}

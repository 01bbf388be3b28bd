package plane

import (
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/internal/edges"
	"krinkle/render/scene"
)

// Cache keeps the last few tilings and colourings, so that moving the camera
// rebuilds neither. The zero value is ready; it is not safe for concurrent use.
type Cache struct {
	recent  []cached
	dressed []dressed
}

type cached struct {
	layout   engine.Layout
	look     look
	tiling   *engine.Tiling
	coloring *Coloring
}

// dressed is a tiling with its curve and its disc, as last asked for.
type dressed struct {
	edge   string
	points scene.Points
	asked  scene.Height
	radius float64
	shaped *edges.Tiling
	disc   *disc
}

// dress returns a tiling with the curve and the disc of a scene.
func (c *Cache) dress(t *engine.Tiling, s scene.Scene) dressed {
	want := dressed{edge: s.Edge, points: s.EdgePoints, asked: s.EdgeHeight, radius: s.Disc}
	for _, have := range c.dressed {
		alike := have.edge == want.edge && have.points == want.points && have.asked == want.asked
		if have.shaped.Tiling == t && alike && have.radius == want.radius {
			return have
		}
	}
	kind := edges.Of(s.Edge, s.EdgePoints.List())
	want.shaped = edges.Lay(t, kind.Curve(heightIn(t, s, kind)))
	if want.radius > 0 && t.Locatable() {
		want.disc = newDisc(want.shaped, want.radius)
	}
	c.dressed = append(slices.Delete(c.dressed, 0, max(0, len(c.dressed)-cacheSize)), want)
	return want
}

// heightIn returns that of a scene's edges in its tiling. While t eases, they take the room that there is.
func heightIn(t *engine.Tiling, s scene.Scene, kind edges.Kind) float64 {
	height := s.DrawnHeight()
	if height == 0 || t.Layout().N == float64(s.Directions()) {
		return height
	}
	room := kind.Clearance()
	room.AddTiling(t)
	limit := room.Limit(kind, math.Copysign(1, height))
	if s.EdgeHeight == scene.AutoHeight {
		return kind.Within(limit)
	}
	return math.Copysign(min(math.Abs(height), math.Abs(limit)), height)
}

const cacheSize = 8

func (c *Cache) get(want cached) (cached, error) {
	for i, have := range c.recent {
		if have.layout != want.layout {
			continue
		}
		want.tiling = have.tiling
		if have.look == want.look {
			c.recent = append(slices.Delete(c.recent, i, i+1), have)
			return have, nil
		}
	}
	colors, err := want.look.colors()
	if err == nil && want.tiling == nil {
		c.makeRoom(want.layout)
		want.tiling, err = engine.NewTiling(want.layout)
	}
	if err != nil {
		return want, err
	}
	want.coloring = newColoring(want.tiling, colors, want.look)
	c.recent = append(c.recent, want)
	if len(c.recent) > cacheSize {
		c.recent = slices.Delete(c.recent, 0, 1)
	}
	return want, nil
}

// makeRoom forgets the morphs before a long one is built, as that can take hundreds of megabytes.
func (c *Cache) makeRoom(l engine.Layout) {
	if l.Morph == 0 || l.Fraction.K <= smoothK {
		return
	}
	c.recent = slices.DeleteFunc(c.recent, func(have cached) bool { return have.layout.Morph != 0 })
	c.dressed = slices.DeleteFunc(c.dressed, func(have dressed) bool { return have.shaped.Layout().Morph != 0 })
}

package plane

import (
	"slices"

	"krinkle/engine"
	"krinkle/render/internal/coloring"
	"krinkle/render/internal/edges"
	"krinkle/render/palette"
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
	by       scene.Coloring
	palette  string
	seamed   bool
	tiling   *engine.Tiling
	coloring *Coloring
	stamps   *stamps
}

// dressed is a tiling with its curve and its disc, as last asked for.
type dressed struct {
	edge           string
	height, radius float64
	shaped         *edges.Tiling
	disc           *disc
}

// dress returns a tiling with the curve and the disc of a scene.
func (c *Cache) dress(t *engine.Tiling, s scene.Scene) dressed {
	want := dressed{edge: s.Edge, height: s.DrawnHeight(), radius: s.Disc}
	if want.height == 0 && want.radius == 0 {
		return dressed{shaped: edges.Lay(t, edges.Curve{})}
	}
	for _, have := range c.dressed {
		if have.shaped.Tiling == t && have.edge == want.edge && have.height == want.height && have.radius == want.radius {
			return have
		}
	}
	want.shaped = edges.Lay(t, edges.New(want.edge, want.height))
	if want.radius > 0 && t.Locatable() {
		want.disc = newDisc(want.shaped, want.radius)
	}
	c.dressed = append(c.dressed[max(0, len(c.dressed)-cacheSize/2):], want)
	return want
}

const cacheSize = 8

func (c *Cache) get(want cached) (cached, error) {
	for i, have := range c.recent {
		if have.layout != want.layout {
			continue
		}
		want.tiling, want.stamps = have.tiling, have.stamps
		if have.by == want.by && have.palette == want.palette && have.seamed == want.seamed {
			c.recent = append(slices.Delete(c.recent, i, i+1), have)
			return have, nil
		}
	}
	colors, err := palette.Parse(want.palette)
	if err == nil && want.tiling == nil {
		want.stamps = new(stamps)
		want.tiling, err = engine.NewTiling(want.layout)
	}
	if err != nil {
		return want, err
	}
	classes := coloring.Named(string(want.by)).Sort(want.tiling, colors)
	want.coloring = newColoring(classes, want.seamed && !want.tiling.Closed())
	if want.layout.Morph != 0 && want.layout.Fraction.K > smoothK {
		// Such a morph takes tens of megabytes.
		c.recent = slices.DeleteFunc(c.recent, func(have cached) bool {
			return have.layout.Morph != 0 && have.tiling != want.tiling
		})
	}
	c.recent = append(c.recent, want)
	if len(c.recent) > cacheSize {
		c.recent = slices.Delete(c.recent, 0, 1)
	}
	return want, nil
}

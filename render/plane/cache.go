package plane

import (
	"slices"

	"krinkle/engine"
	"krinkle/render/internal/coloring"
	"krinkle/render/palette"
	"krinkle/render/scene"
)

// Cache keeps the last few tilings and colourings, so that moving the camera
// rebuilds neither. The zero value is ready; it is not safe for concurrent use.
type Cache struct{ recent []cached }

type cached struct {
	layout   engine.Layout
	by       scene.Coloring
	palette  string
	seamed   bool
	tiling   *engine.Tiling
	coloring *Coloring
	stamps   *stamps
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
	if want.layout.Morph != 0 && want.layout.Fraction.K > SmoothK {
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

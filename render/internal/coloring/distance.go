package coloring

import (
	"krinkle/engine"
	"krinkle/render/palette"
)

var byDistance = Scheme{
	Name:  "distance",
	Label: "distance",
	Hint:  "rings round the centre",
	Classify: func(t *engine.Tiling, p palette.Palette) Classes {
		c := oneClass("ring", p)
		c.Count = len(c.Colors)
		c.Rings = newRings(t)
		return c
	},
}

// Rings classifies tiles by the distance of their middles from the centre.
type Rings struct {
	Center engine.Point
	// Row is the length of a tile, and Width is the width of a ring.
	Row, Width float64
	// middles holds the mean of each cell's corners, in its frame.
	middles map[*engine.Cell]engine.Point
}

func newRings(t *engine.Tiling) *Rings {
	r := &Rings{Center: t.Center(), middles: map[*engine.Cell]engine.Point{}}
	r.Row = t.FrontVertex(0, t.Layout().Fraction.K).Len()
	if t.Layout().Periodic {
		r.Row = t.Cones()[0].Cell.Row.Len()
	}
	r.Width = r.Row
	var outline []engine.Point
	for i, cone := range t.Cones() {
		if _, known := r.middles[cone.Cell]; known {
			continue
		}
		outline = t.AppendOutline(outline[:0], t.Tile(i, 0, 0))
		var middle engine.Point
		for _, p := range outline {
			middle = middle.Add(cone.Local(p).Scale(1 / float64(len(outline))))
		}
		r.middles[cone.Cell] = middle
	}
	return r
}

// ring returns the number of the ring that holds a tile's middle, counted from 0 at the centre.
func (r *Rings) ring(cone *engine.Cone, row, column int) int {
	const tie = 1e-6 // so that rounding cannot separate tiles at the same distance
	middle := r.middles[cone.Cell]
	at := cone.At(row, column).Add(cone.X.Scale(middle.X)).Add(cone.Y.Scale(middle.Y))
	return int(at.Sub(r.Center).Len()/r.Width + tie)
}

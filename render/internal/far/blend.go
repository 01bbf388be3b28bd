package far

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/scan"
)

// Blend is the parent's part in the colours of a morph.
type Blend struct {
	// Parent gives the colouring of the parent's own tiling.
	Parent *Picture
	Twin   func(*engine.Cone) Twin
	// Weight is how much of its twin's colour a kept tile has, from 0 to 1.
	Weight float64
	// Lit is set if the lit arms are the parent's.
	Lit bool
}

// Twin is the cone of a parent's tiling that a cone of a morph becomes.
type Twin struct {
	Cone *engine.Cone
	// Kept is false for a cone that closes. Its Cone is then the twin of a neighbour.
	Kept bool
}

// addParent gives the shader of a blend a second one, which colours the same places as the parent would.
func (f *shader) addParent() {
	b := f.Blend
	if b == nil {
		return
	}
	picture := *f.Picture
	picture.Classes, picture.Colors, picture.Ramp = b.Parent.Classes, b.Parent.Colors, b.Parent.Ramp
	f.parent = newShader(&picture, b.Parent.Tiling)
	for i := range f.cones {
		if b.Twin(&f.cones[i]).Kept {
			f.keptShare += angleOf(f.cones[i].Cell) / (2 * math.Pi)
		}
	}
	f.keptShare = min(f.keptShare, 1)
	f.flatWithin = min(f.flatWithin, f.parent.flatWithin)
	f.mean = f.mean.Mix(f.parent.mean, int(256*b.Weight*f.keptShare+0.5))
}

// classed returns the cone whose classes a cone takes: its own, or in the parent's shader its twin's.
func (f *shader) classed(cone *engine.Cone) *engine.Cone {
	if f.colored == f.Tiling {
		return cone
	}
	return f.Blend.Twin(cone).Cone
}

// blended returns the colour of a place in a blend, given its own.
func (f *shader) blended(own scan.Pixel, p *place) scan.Pixel {
	twin := *p
	twin.speed *= f.parent.unitSpeed / f.unitSpeed
	twin.smooth = canvas.Ease(twin.speed/steppedSpeed, 1, 2)
	f.parent.setPhase(&twin)
	// Where wedges are too thin to tell apart, each place has the kept wedges' share.
	kept := p.smooth * f.keptShare
	if f.Blend.Twin(&f.cones[p.cone]).Kept {
		kept += 1 - p.smooth
	}
	color := own.Mix(f.parent.filter(&twin), int(256*f.Blend.Weight*kept+0.5))
	switch {
	case !f.lit:
		return color
	case f.Blend.Lit:
		return f.parent.lighted(color, &twin)
	}
	return f.lighted(color, p)
}

package far

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/scan"
)

// Blend says how much of the parent's colours a morph shows.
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
	// Kept is false for a cone that the morph squeezes shut. Cone is then the twin of a neighbouring cone.
	Kept bool
}

// addParent gives the shader of a blend a second shader, which colours the same locations as the parent would.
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
			f.keptFraction += angleOf(f.cones[i].Cell) / (2 * math.Pi)
		}
	}
	f.keptFraction = min(f.keptFraction, 1)
	f.flatWithin = min(f.flatWithin, f.parent.flatWithin)
	f.mean = f.mean.Mix(f.parent.mean, int(256*b.Weight*f.keptFraction+0.5))
}

// classCone returns the cone whose classes a cone takes: itself, or its twin in the parent's shader.
func (f *shader) classCone(cone *engine.Cone) *engine.Cone {
	if f.classTiling == f.Tiling {
		return cone
	}
	return f.Blend.Twin(cone).Cone
}

// blended returns the colour of a location in a blend, given its colour in the morph's own colouring.
func (f *shader) blended(own scan.Pixel, p *location) scan.Pixel {
	twin := *p
	twin.density *= f.parent.unitDensity / f.unitDensity
	twin.smooth = canvas.Ease(twin.density/staircaseDensity, 1, 2)
	f.parent.setPhase(&twin)
	// Where wedges are too thin to tell apart, use the fraction of the turn that is kept, in place of
	// whether this one cone is kept.
	kept := p.smooth * f.keptFraction
	if f.Blend.Twin(&f.cones[p.cone]).Kept {
		kept += 1 - p.smooth
	}
	color := own.Mix(f.parent.filter(&twin), int(256*f.Blend.Weight*kept+0.5))
	switch {
	case !f.lit:
		return color
	case f.Blend.Lit:
		return f.parent.highlighted(color, &twin)
	}
	return f.highlighted(color, p)
}

package plane

import (
	"cmp"
	"math"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/scene"
)

// A family of arms is an Archimedean spiral: in one turn each arm moves out by one row
// for every arm. So where there are many arms, they wind only over distances at which a
// single arm is far too thin to see. Merged into a few bands of colour, they can be seen there.
const (
	// fewArms is the most arms that are never merged into bands.
	fewArms = 24
	bands   = 6
	// maxBandingSteps is the number of steps in which the colours pass from arms to bands.
	maxBandingSteps = 8
)

// pitch returns how far the arms that can be highlighted move out in a turn, or 0 if there are none.
func (p *Picture) pitch() float64 {
	if !p.hasArms() {
		return 0
	}
	return float64(p.Lit.Count) * p.rowLength()
}

func (p *Picture) rowLength() float64 { return p.Tiling.FrontVertex(0, p.scene.K).Len() }

// SpiralSpan returns the span at which the arms are seen to wind, or 0 if there are none.
func (p *Picture) SpiralSpan() float64 {
	// Few arms need more turns to read as a spiral, and are thick enough to show them.
	arms := float64(p.Lit.Count)
	turns := 1.3 + 0.7*canvas.Ease(arms, fewArms, 2*fewArms) + 2*canvas.Ease(-arms, -9, -3)
	return min(scene.MaxSpan, turns*p.pitch())
}

// bandingSteps returns by how many steps the arms' colours are merged into bands: none while only a few rows are in
// view, and all once the arms are thin.
func (p *Picture) bandingSteps() int {
	// A gradient shows the spiral by itself.
	if !p.Coloring.classes.Arms || !p.scene.Spiral || p.Lit.Count <= fewArms || p.scene.Deal == scene.DealGradient {
		return 0
	}
	rows := p.Camera(canvas.Rect{W: 1, H: 1}).Span / p.rowLength()
	return int(maxBandingSteps * canvas.Ease(math.Log2(rows), math.Log2(8), math.Log2(40)))
}

// Bands returns how many bands of colour the arms are visibly merged into, or 0.
func (p *Picture) Bands() int {
	if p.showsParent() {
		return p.blend.parent.Bands()
	}
	if p.bandingSteps() > maxBandingSteps/3 {
		return bands
	}
	return 0
}

// withBands returns the colouring with its arms' colours moved by a number of steps towards the colours of bands.
// A little of each arm's own colour stays, so that arms still show wherever they can.
func (c *Coloring) withBands(steps int) *Coloring {
	if steps == 0 {
		return c
	}
	if steps == c.steps {
		return c.banded
	}
	byLightness := func(a, b canvas.Color) int { return cmp.Compare(palette.Lightness(a), palette.Lightness(b)) }
	sample := c.Colors[:min(len(c.Colors), 32)]
	dark, light := slices.MinFunc(sample, byLightness), slices.MaxFunc(sample, byLightness)
	bold := []canvas.Color{light, dark, canvas.Mix(dark, palette.TileInk(), 0.55)}

	banded := *c
	banded.banded, banded.Colors = nil, make([]canvas.Color, len(c.Colors))
	for i, own := range c.Colors {
		banded.Colors[i] = canvas.Mix(own, bold[i*bands/len(c.Colors)%len(bold)], 0.85*float64(steps)/maxBandingSteps)
	}
	banded.makeRamp(len(banded.Colors), bands/3) // three colours in turn
	c.banded, c.steps = &banded, steps
	return c.banded
}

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
// single one is far too thin to see. Gathered into a few bands, they can be seen there.
const (
	// fewArms is the most that are never gathered.
	fewArms = 24
	bands   = 6
	// gatherSteps is in how many steps the colours pass from arms to bands.
	gatherSteps = 8
)

// pitch returns how far the arms that can be lit move out in a turn, or 0 if there are none.
func (p *Picture) pitch() float64 {
	if !p.hasArms() {
		return 0
	}
	return float64(p.Lit.Count) * p.rowLength()
}

func (p *Picture) rowLength() float64 {
	return p.Tiling.FrontVertex(0, p.scene.K).Len()
}

// SpiralSpan returns the span at which the arms are seen to wind, or 0 if there are none.
func (p *Picture) SpiralSpan() float64 {
	// Few arms need more turns to read as a spiral, and have room for them.
	turns := 1.3 + 0.7*canvas.Ease(float64(p.Lit.Count), fewArms, 2*fewArms) + 2*canvas.Ease(-float64(p.Lit.Count), -9,
		-3)
	return min(scene.MaxSpan, turns*p.pitch())
}

// gathering returns how many steps the picture's arms are gathered: none while only a
// few rows are in view, and all once they are thin.
func (p *Picture) gathering() int {
	// A gradient shows the spiral by itself.
	if !p.scene.Spiral || p.Lit.Count <= fewArms || p.scene.Deal == scene.DealGradient {
		return 0
	}
	rows := p.Camera(canvas.Rect{W: 1, H: 1}).Span / p.rowLength()
	return int(gatherSteps * canvas.Ease(math.Log2(rows), math.Log2(8), math.Log2(40)))
}

// Bands returns how many bands the arms are plainly gathered into, or 0.
func (p *Picture) Bands() int {
	if p.showsParent() {
		return p.blend.parent.Bands()
	}
	if p.Coloring.classes.Arms && p.gathering() > gatherSteps/3 {
		return bands
	}
	return 0
}

// gathered returns a ring of arms' colours, drawn some steps towards those of bands.
// A little of each arm's own stays, so that arms still show wherever they can.
func gathered(ring []canvas.Color, steps int) []canvas.Color {
	byLightness := func(a, b canvas.Color) int { return cmp.Compare(palette.Lightness(a), palette.Lightness(b)) }
	some := ring[:min(len(ring), 32)]
	dark, light := slices.MinFunc(some, byLightness), slices.MaxFunc(some, byLightness)
	bold := []canvas.Color{light, dark, canvas.Mix(dark, palette.TileInk(), 0.55)}
	mixed := make([]canvas.Color, len(ring))
	for i, c := range ring {
		mixed[i] = canvas.Mix(c, bold[i*bands/len(ring)%len(bold)], 0.85*float64(steps)/gatherSteps)
	}
	return mixed
}

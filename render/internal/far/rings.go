package far

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/scan"
)

// ring returns the colour of a place where tiles are sorted by distance. While a tile is many
// pixels long, that is its own. Further off, a point's tile has its middle anywhere within half a row.
func (f *shader) ring(p *place) scan.Pixel {
	r := f.Classes.Rings
	blur := staircaseBlur * r.Row / r.Width
	smooth := f.Ramp.at(p.at.Sub(r.Center).Len()/r.Width, f.Pixel/r.Width, blur)
	weight := max(p.smooth, canvas.Ease(f.rowsPerPixel, 0.25, 0.5))
	if weight == 1 {
		return smooth
	}
	within := p.row - math.Floor(p.row)
	nearEnd := min(within, 1-within) < f.rowsPerPixel
	nearSide := len(f.cones) > 1 && min(p.across, p.columns-p.across) < f.columnsPerPixel+1
	own := f.ringOfSpot()
	if nearEnd || nearSide {
		own = f.sampledRings(p.at, own)
	}
	return own.pack().Mix(smooth, int(256*weight))
}

func (f *shader) ringOfSpot() rgb {
	s := &f.locator.Spot
	return toRGB(f.Colors[f.Classes.Rings.Ring(f.classed(&f.cones[s.Cone]), s.Row, s.Column)%len(f.Colors)])
}

// sampledRings returns the mean of the colour at a pixel's middle and those round it.
func (f *shader) sampledRings(at engine.Point, middle rgb) rgb {
	const around = 6
	mean := rgb{}.plus(middle, 1.0/(around+1))
	for i := range around {
		color := middle
		if f.locator.Find(at.Add(engine.Unit(2 * math.Pi * float64(i) / around).Scale(0.5 * f.Pixel))) {
			color = f.ringOfSpot()
		}
		mean = mean.plus(color, 1.0/(around+1))
	}
	return mean
}

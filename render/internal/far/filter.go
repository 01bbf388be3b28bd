package far

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/scan"
)

// turn returns how far across its wedge a location lies, counter-clockwise from 0 to 1.
func (f *shader) turn(p *location) float64 {
	return (float64(f.cones[p.cone].Part) + p.fraction) * f.perPart
}

// rowsPerUnit returns how many rows of a cone pass in a unit of its frame's x.
func (f *shader) rowsPerUnit(cone *engine.Cone) float64 {
	if f.uneven {
		return 1 / cone.Cell.Row.X
	}
	return f.perRow
}

// rowAt returns the real row of a point in a cone's lattice.
func (f *shader) rowAt(cone *engine.Cone, at engine.Point) float64 {
	return at.Sub(cone.Origin).Dot(cone.X) * f.rowsPerUnit(cone)
}

// base returns the phase at which a cone begins.
func (f *shader) base(cone *engine.Cone) float64 { return float64(f.Classes.Base(f.classCone(cone))) }

// TentBelow returns the integral, up to x, of a tent filter of half-width 1 and area 1.
func TentBelow(x float64) float64 {
	switch {
	case x <= -1:
		return 0
	case x >= 1:
		return 1
	case x < 0:
		return (1 + x) * (1 + x) / 2
	}
	return 1 - (1-x)*(1-x)/2
}

// staircaseBlur is the half-width of the tent that blurs like one unit step.
const staircaseBlur = 0.7

// spiral returns the smooth phase of an arm at a location, less its cone's base, given the phase's step per wedge.
func (f *shader) spiral(p *location, step float64) float64 {
	return p.along + step*(f.turn(p)-0.5)
}

// footprint returns how far the spiral's phase moves under a pixel that covers density wedges.
func (f *shader) footprint(density, step float64) float64 {
	return math.Sqrt(step*density*step*density + f.rowsPerPixel*f.rowsPerPixel)
}

// color returns the colour of the pixel at the location that was found last.
func (f *shader) color(p *location) scan.Pixel {
	color := f.filter(p)
	if f.parent != nil {
		color = f.blended(color, p)
	} else if f.lit {
		color = f.highlighted(color, p)
	}
	if f.Coverage != nil {
		color = scan.Pixel(0).Mix(color, int(256*f.Coverage(Spot{At: p.at, Cone: p.cone, Row: p.row, Column: p.column})))
	}
	return color
}

// highlighted returns a location's colour with the lit arms laid over it.
func (f *shader) highlighted(color scan.Pixel, p *location) scan.Pixel {
	opaque := f.Lit.Color
	opaque.A = 255
	return color.Mix(scan.PixelOf(opaque), int(f.litCoverage(p)*float64(f.Lit.Color.A)))
}

// filter returns the colour that the colouring gives a location, before any blend or highlight.
func (f *shader) filter(p *location) scan.Pixel {
	c, cone, s := f.Classes, &f.cones[p.cone], &f.locator.Spot
	switch {
	case c.PerRow > 0 && c.PerColumn == 0:
	case c.Rings != nil:
		return f.ring(p)
	case c.Map != nil:
		return f.Ramp.at(c.Map.Phase(f.classCone(cone), s.Row, s.Across), f.columnsPerPixel, 0)
	case c.PerColumn > 0:
		return f.Ramp.at(f.base(cone)+float64(c.PerRow*s.Row)+s.Across, f.columnsPerPixel, 0)
	case f.coneBlur.cones != nil:
		return f.coneBlur.at(p.cone, p.fraction, f.Grid.Right.Len()/(p.at.Len()+1e-9)).pack()
	default:
		phase, footprint := c.Across(f.classCone(cone), f.turn(p), p.density)
		return f.Ramp.at(phase, footprint, 0)
	}
	if p.smooth == 0 {
		return f.staircase(p, cone)
	}
	color := f.spirals.at(p.phase, f.footprint(p.density, f.drift))
	if p.smooth == 1 {
		return color
	}
	return f.staircase(p, cone).Mix(color, int(256*p.smooth))
}

// staircase returns the colour of a location's row, mixed with the next cone's colour if that cone is near.
func (f *shader) staircase(p *location, cone *engine.Cone) scan.Pixel {
	color := f.stairs.at(f.base(cone)+p.row, f.rowsPerPixel)
	next, gap := p.cone-1, p.across
	if gap > p.columns/2 {
		next, gap = p.cone+1, p.columns-gap
	}
	w := tentWidth * f.columnsPerPixel
	if f.uneven {
		w *= f.Thickness / edges.Thickness(cone.Cell)
	}
	if gap >= w || len(f.cones) == 1 {
		return color
	}
	other := &f.cones[f.wrapped(next)]
	return color.Mix(f.stairs.at(f.base(other)+f.rowAt(other, p.at), f.rowsPerPixel), int(256*TentBelow(-gap/w)))
}

// wrapped returns a cone's index modulo the number of cones. It must be less than one turn out of range.
func (f *shader) wrapped(cone int) int {
	if cone < 0 {
		return cone + len(f.cones)
	} else if cone >= len(f.cones) {
		return cone - len(f.cones)
	}
	return cone
}

// litCoverage returns how much of the pixel the lit arms cover.
func (f *shader) litCoverage(p *location) (cover float64) {
	l := &f.Lit
	phase, w := p.row, tentWidth*f.rowsPerPixel
	if p.smooth > 0.5 {
		phase = f.spiral(p, f.litDrift)
		w = tentWidth*f.footprint(p.density, f.litDrift) + staircaseBlur*math.Abs(f.litDrift)/2
	}
	count := float64(l.Count)
	for i, arm := range l.Arms {
		if arm >= 0 && (i == 0 || arm != l.Arms[0]) {
			d := phase + float64(l.Base(f.classCone(&f.cones[p.cone]))-arm) - 0.5
			d -= count * math.Floor(d/count+0.5)
			pulse := TentBelow((d+0.5)/w) - TentBelow((d-0.5)/w)
			cover += pulse + (1/count-pulse)*canvas.Ease(w, count/4, count/2)
		}
	}
	return min(cover, 1)
}

// ring returns the colour of a location where tiles are classified by distance. While a tile is many pixels long,
// that is the tile's own colour. Further off it is a blur, as the tile's middle lies anywhere within half a row.
func (f *shader) ring(p *location) scan.Pixel {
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
	return toRGB(f.Colors[f.Classes.Of(f.classCone(&f.cones[s.Cone]), s.Row, s.Column)])
}

// sampledRings returns the mean of the colours at a pixel's middle and at six points round it.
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

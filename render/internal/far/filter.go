package far

import (
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/scan"
)

// turn returns how far across its wedge a place lies, counter-clockwise from 0 to 1.
func (f *shader) turn(p *place) float64 { return (float64(f.cones[p.cone].Part) + p.share) * f.perPart }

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
func (f *shader) base(cone *engine.Cone) float64 { return float64(f.Classes.Base(f.classed(cone))) }

// TentBelow returns the weight of a tent of half-width 1 that lies below x.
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

// spiral returns the smooth phase of an arm at a place, less its base.
func (f *shader) spiral(p *place, step float64) float64 {
	return p.along + step*(f.turn(p)-0.5)
}

// footprint returns how far such a phase moves under a pixel.
func (f *shader) footprint(speed, step float64) float64 {
	return math.Sqrt(step*speed*step*speed + f.rowsPerPixel*f.rowsPerPixel)
}

// color returns that of the place last found.
func (f *shader) color(p *place) scan.Pixel {
	color := f.filter(p)
	if f.parent != nil {
		color = f.blended(color, p)
	} else if f.lit {
		color = f.lighted(color, p)
	}
	if f.Presence != nil {
		color = scan.Pixel(0).Mix(color, int(256*f.Presence(Spot{At: p.at, Cone: p.cone, Row: p.row, Column: p.column})))
	}
	return color
}

// lighted returns the colour of a place with the lit arms laid over it.
func (f *shader) lighted(color scan.Pixel, p *place) scan.Pixel {
	light := f.Lit.Color
	light.A = 255
	return color.Mix(scan.PixelOf(light), int(f.light(p)*float64(f.Lit.Color.A)))
}

// filter returns the colouring's own colour.
func (f *shader) filter(p *place) scan.Pixel {
	c, cone, s := f.Classes, &f.cones[p.cone], &f.locator.Spot
	switch {
	case c.PerRow > 0:
	case c.Rings != nil:
		return f.ring(p)
	case c.Map != nil:
		return f.Ramp.at(c.Map.Phase(f.classed(cone), s.Row, s.Across), f.columnsPerPixel, 0)
	case c.PerColumn > 0:
		return f.Ramp.at(s.Across, f.columnsPerPixel, 0)
	case f.sweep.cones != nil:
		return f.sweep.at(p.cone, p.share, f.Grid.Right.Len()/(p.at.Len()+1e-9)).pack()
	default:
		phase, footprint := c.Across(f.classed(cone), f.turn(p), p.speed)
		return f.Ramp.at(phase, footprint, 0)
	}
	if p.smooth == 0 {
		return f.staircase(p, cone)
	}
	color := f.spirals.at(p.phase, f.footprint(p.speed, f.drift))
	if p.smooth == 1 {
		return color
	}
	return f.staircase(p, cone).Mix(color, int(256*p.smooth))
}

// staircase returns the colour of a place's row, mixed with that of the next cone if that is near.
func (f *shader) staircase(p *place, cone *engine.Cone) scan.Pixel {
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

// wrapped returns the index of a cone that is counted at most once round too far.
func (f *shader) wrapped(cone int) int {
	if cone < 0 {
		return cone + len(f.cones)
	} else if cone >= len(f.cones) {
		return cone - len(f.cones)
	}
	return cone
}

// light returns how much of the pixel the lit arms cover.
func (f *shader) light(p *place) (cover float64) {
	l := &f.Lit
	phase, w := p.row, tentWidth*f.rowsPerPixel
	if p.smooth > 0.5 {
		phase = f.spiral(p, f.litDrift)
		w = tentWidth*f.footprint(p.speed, f.litDrift) + staircaseBlur*math.Abs(f.litDrift)/2
	}
	count := float64(l.Count)
	for i, arm := range l.Arms {
		if arm >= 0 && (i == 0 || arm != l.Arms[0]) {
			d := phase + float64(l.Base(f.classed(&f.cones[p.cone]))-arm) - 0.5
			d -= count * math.Floor(d/count+0.5)
			pulse := TentBelow((d+0.5)/w) - TentBelow((d-0.5)/w)
			cover += pulse + (1/count-pulse)*canvas.Ease(w, count/4, count/2)
		}
	}
	return min(cover, 1)
}

package plane

import (
	"cmp"
	"image"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/coloring"
)

// This file draws tiles that are too thin to see one by one.
//
// A colouring is a ring of classes. Taken as a real number, a pixel's class is its
// phase, and the amount by which the phase changes across the pixel is its footprint.
// The pixel's colour is the ring, blurred by the footprint (see ramp), so that a
// pattern fades to its mean colour before it is fine enough to shimmer.
//
// For arms the phase is the row. Rows end in a staircase from wedge to wedge, which
// is drawn as it is while wedges are wide. As they thin to a few pixels it is mixed
// into the smooth spiral that runs through the middles of its steps:
//
//	wedge   0     1     2              0     1     2
//	                  ┌─────                     ╱
//	            ┌─────┘                      ╱
//	      ──────┘                        ╱
//	          staircase                  spiral

// farShader paints strips of such a picture, on one goroutine.
type farShader struct {
	*Picture
	grid
	locator *engine.Locator
	cones   []engine.Cone
	parts   float64
	// How many rows and how many columns pass under a pixel.
	rowsPerPixel, columnsPerPixel float64
	perRow                        float64
	// At a distance d from the centre a wedge is d/turnLength columns wide.
	turnLength float64
	// wobble is how many columns a cone's boundary can stray from a straight line.
	// It is infinite where no pixel may go without a look-up.
	wobble float64
	// How far the phases of the colouring and of the lit arms move from wedge to wedge.
	drift, litDrift float64
	stairs, spirals memo
	cone            guesser
	cut             int
	// uneven is set if the cones differ in width and in the length of their rows.
	uneven bool
	sweep  sweep
	// Within this squared distance of the centre the picture is one colour.
	flatWithin float64
}

// place is where a pixel lies.
type place struct {
	at    engine.Point
	cone  *engine.Cone
	row   float64 // as a real number
	turn  float64 // counter-clockwise across the wedge, from 0 to 1
	speed float64 // wedges under the pixel
	// smooth is the weight of the smooth spiral against the staircase.
	smooth float64
	// The neighbouring cone covers the fraction share of the pixel.
	neighbour *engine.Cone
	share     float64
	// room is how many columns lie between the pixel and any such share.
	room float64
}

func newFarShader(p *Picture, g grid, s Sampling) *farShader {
	t := p.Tiling
	f := &farShader{Picture: p, grid: g, cones: t.Cones(), cut: t.Layout().Fraction.Cut()}
	f.parts = float64(len(f.cones) / t.Wedges())
	f.perRow = 1 / f.cones[0].Cell.Row.X
	f.uneven = p.morphs()
	if c := p.Coloring; c.PerRow == 0 && !c.byColumn() && (f.uneven || c.classes.Across == nil) {
		f.sweep = newSweep(p)
	}
	f.rowsPerPixel = s.Pixel * f.perRow
	f.columnsPerPixel = s.Pixel / p.thickness
	f.turnLength = p.thickness * t.Layout().N / (2 * math.Pi)
	f.drift = p.Coloring.classes.Drift
	f.litDrift = coloring.ArmDrift(t, p.Lit.Clockwise)
	if c := p.Coloring; c.PerRow > 0 {
		f.stairs = newMemo(&c.ramp, 0, f.rowsPerPixel, false)
		f.spirals = newMemo(&c.ramp, staircaseBlur*math.Abs(cmp.Or(f.drift, 1)), f.rowsPerPixel, true)
	}
	f.wobble = math.Inf(1)
	if p.Coloring.PerRow > 0 && t.Closed() && p.tabled() {
		f.wobble = wobble(f.cones[:int(f.parts)])
	}
	if c := p.Coloring; p.Whole() && t.Closed() && !p.Lit.shown() && t.Hub() == nil {
		footprint := float64(c.PerRow) * f.rowsPerPixel
		if c.byColumn() {
			footprint += f.columnsPerPixel
		}
		if c.ramp.flat(footprint) {
			f.flatWithin = math.Inf(1)
		} else if step := math.Abs(f.drift); !t.Layout().Periodic && f.sweep.cones == nil {
			radius := min(2*step*f.columnsPerPixel/c.ramp.period, 2*f.columnsPerPixel) * f.turnLength
			f.flatWithin = radius * radius
		}
	}
	return f
}

func wobble(cones []engine.Cone) float64 {
	var least, most float64
	for _, cone := range cones {
		cell := cone.Cell
		for _, s := range cell.Stations {
			w := (s.Low - s.X*cell.Row.Y/cell.Row.X) / cell.Height
			least, most = min(least, w), max(most, w)
		}
	}
	return most - least + 2 // and the boundary steps by a column at each row
}

func (f *farShader) paint(dst *image.RGBA, strip image.Rectangle) {
	mean := f.Coloring.ramp.mean.pack()
	whole := f.Whole()
	lit := f.Lit.shown()
	f.locator = f.Tiling.Locator() // a strip must not depend on the one before
	f.cone.startStrip(strip.Dx())
	light := f.Lit.Color
	light.A = 255
	var p place
	for y := strip.Min.Y; y < strip.Max.Y; y++ {
		pix := dst.Pix[dst.PixOffset(strip.Min.X, y):]
		f.cone.startRow()
		for x := 0; x < strip.Dx(); x++ {
			p.at = f.at(strip.Min.X+x, y)
			if p.at.Dot(p.at) < f.flatWithin {
				mean.over(pix[4*x:])
				continue
			}
			f.locator.Spot.Cone = f.cone.guess(x)
			if !f.locator.Find(p.at) {
				continue
			}
			f.cone.note(x, f.locator.Spot.Cone)
			f.measure(&p)
			color := f.filter(&p)
			if lit {
				color = color.mix(pack(light), uint32(f.light(&p)*float64(f.Lit.Color.A)))
			}
			if !whole {
				color = packed(0).mix(color, uint32(256*f.presence(&p)))
			}
			color.over(pix[4*x:])
			if p.room > 0 && whole && !lit {
				x += f.coast(pix[4*x+4:4*strip.Dx()], x+1, &p)
			}
		}
	}
}

// coast paints on from pixel x for as long as it surely stays well inside the
// cone, where the colour depends on the row alone. It returns how far it went.
func (f *farShader) coast(pix []uint8, x int, p *place) int {
	cell := p.cone.Cell
	rows := f.right.Dot(p.cone.X) * f.perRow
	columns := (f.right.Dot(p.cone.Y) - rows*cell.Row.Y) / cell.Height
	// Nor may it come much nearer to the centre, where wedges are thinner.
	count := min(len(pix)/4, int(min(p.room/(math.Abs(columns)+math.Abs(rows)), 0.1*p.at.Len()/f.right.Len())))
	phase := f.base(p.cone) + p.row
	for i := range count {
		f.stairs.at(phase+rows*float64(i+1), f.rowsPerPixel).over(pix[4*i:])
		f.cone.note(x+i, f.locator.Spot.Cone)
	}
	return count
}

func (f *farShader) measure(p *place) {
	s := &f.locator.Spot
	p.cone = &f.cones[s.Cone]
	p.row = float64(s.Row) + s.Local.X*f.rowsPerUnit(p.cone)
	p.share = 0
	p.smooth = 0
	p.room = 0
	if len(f.cones) == 1 {
		return
	}
	columns, across := float64(s.Row+1), s.Across
	if p.cone.X.Cross(p.cone.Y) < 0 {
		across = columns - across
	}
	p.turn = (float64(p.cone.Part)*columns + across) / (columns * f.parts)
	p.speed = f.columnsPerPixel * f.turnLength / (p.at.Len() + 1e-9)
	p.smooth = canvas.Ease(p.speed, 0.25, 0.5)
	if p.smooth == 1 {
		return
	}
	next := s.Cone - 1
	if across > columns/2 {
		next, across = s.Cone+1, columns-across
	}
	w := tentWidth * f.columnsPerPixel
	if f.uneven {
		w *= f.thickness / thickness(p.cone.Cell)
	}
	if across < w {
		p.neighbour = &f.cones[(next+len(f.cones))%len(f.cones)]
		p.share = tentBelow(-across / w)
	} else if p.speed < 0.2 {
		p.room = across - w - f.wobble
	}
}

// rowsPerUnit returns how many rows of a cone pass in a unit of its frame's x.
func (f *farShader) rowsPerUnit(cone *engine.Cone) float64 {
	if f.uneven {
		return 1 / cone.Cell.Row.X
	}
	return f.perRow
}

// tentBelow returns the weight of a tent of half-width 1 that lies below x.
func tentBelow(x float64) float64 {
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

// spiral returns the smooth phase of an arm, less its base, and its footprint.
func (f *farShader) spiral(p *place, step float64) (phase, footprint float64) {
	across := step * p.speed
	phase = float64(f.locator.Spot.Row) + f.locator.Along() + step*(p.turn-0.5)
	return phase, math.Sqrt(across*across + f.rowsPerPixel*f.rowsPerPixel)
}

func (f *farShader) filter(p *place) packed {
	c := f.Coloring
	switch {
	case c.PerRow > 0:
	case c.classes.Map != nil:
		s := &f.locator.Spot
		return c.ramp.at(c.classes.Map.Phase(p.cone, s.Row, s.Across), f.columnsPerPixel, 0).pack()
	case c.PerColumn > 0:
		return c.ramp.at(f.locator.Spot.Across, f.columnsPerPixel, 0).pack()
	case f.sweep.cones != nil:
		return f.sweep.at(f.locator.Spot.Cone, p.turn*f.parts-float64(p.cone.Part), f.right.Len()/(p.at.Len()+1e-9)).pack()
	default:
		phase, footprint := c.classes.Across(p.cone, p.turn, p.speed)
		return c.ramp.at(phase, footprint, 0).pack()
	}
	var color packed
	base := f.base(p.cone)
	if p.smooth < 1 {
		color = f.stairs.at(base+p.row, f.rowsPerPixel)
		if p.share > 0 {
			beyond := f.base(p.neighbour) + p.neighbour.Local(p.at).X*f.rowsPerUnit(p.neighbour)
			color = color.mix(f.stairs.at(beyond, f.rowsPerPixel), uint32(256*p.share))
		}
	}
	if p.smooth > 0 {
		phase, footprint := f.spiral(p, f.drift)
		if f.drift == 0 {
			// Rows begin wherever the wedge's apex happens to lie on its front.
			k := f.Tiling.Layout().Fraction.K
			phase += float64(p.cone.Wedge%f.Tiling.FanSize()*f.cut%k)/float64(k) - 0.5
		}
		color = color.mix(f.spirals.at(base+phase, footprint), uint32(256*p.smooth))
	}
	return color
}

// base returns the phase at which a cone begins.
func (f *farShader) base(cone *engine.Cone) float64 { return float64(f.Coloring.Base(cone)) }

// light returns how much of the pixel the lit arms cover.
func (f *farShader) light(p *place) (cover float64) {
	l := &f.Lit
	phase, w := p.row, tentWidth*f.rowsPerPixel
	if p.smooth > 0.5 {
		phase, w = f.spiral(p, f.litDrift)
		w = tentWidth*w + staircaseBlur*math.Abs(f.litDrift)/2
	}
	count := float64(l.Count)
	for i, arm := range l.Arms {
		if arm >= 0 && (i == 0 || arm != l.Arms[0]) {
			d := phase + float64(l.Base(p.cone)-arm) - 0.5
			d -= count * math.Floor(d/count+0.5)
			pulse := tentBelow((d+0.5)/w) - tentBelow((d-0.5)/w)
			cover += pulse + (1/count-pulse)*canvas.Ease(w, count/4, count/2)
		}
	}
	return min(cover, 1)
}

// presence returns how much of the pixel a patch, or a growing tiling, covers.
func (f *farShader) presence(p *place) float64 {
	cover, rows := f.opacity(p.cone.Wedge), float64(f.rows)
	if f.rows == 0 {
		return cover
	}
	if s := &f.locator.Spot; f.disc != nil {
		return cover * f.discCover(s, p.at, f.right.Len())
	}
	cover *= tentBelow((rows - p.row) / f.rowsPerPixel)
	if across := f.locator.Spot.Across; len(f.cones) == 1 {
		sides := tentBelow(across/f.columnsPerPixel) * tentBelow((rows-across)/f.columnsPerPixel)
		cover *= tentBelow(p.row/f.rowsPerPixel) * sides
	}
	return cover
}

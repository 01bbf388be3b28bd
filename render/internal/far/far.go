// Package far draws tiles that are too thin to see one by one.
//
// A colouring is a ring of classes. Taken as a real number, a pixel's class is its
// phase, and the amount by which the phase changes across the pixel is its footprint.
// The pixel's colour is the ring, blurred by the footprint (see [Ramp]), so that a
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
package far

import (
	"cmp"
	"image"
	"math"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/coloring"
	"krinkle/render/internal/scan"
)

// Picture is a tiling, and how it looks.
type Picture struct {
	Tiling *engine.Tiling
	Grid   scan.Grid
	// Pixel is the width that a pixel filters, and Thickness that of the thickest tile.
	Pixel, Thickness float64
	Classes          *coloring.Classes
	Colors           []canvas.Color // one for each class
	Ramp             *Ramp
	Lit              Lit
	// Presence, unless nil, returns how much of a pixel is painted.
	Presence func(Spot) float64
	// Blend, unless nil, mixes in the colours of the tiling that a morph leads to.
	Blend *Blend
}

// Spot is a point, with its row and column in a cone as real numbers.
type Spot struct {
	At          engine.Point
	Cone        int
	Row, Column float64
}

// Lit picks out up to two arms of one family; −1 stands for none.
type Lit struct {
	Clockwise bool
	Arms      [2]int
	Count     int
	Color     canvas.Color
}

// Base returns the arm of the family through row 0 of a cone.
func (l *Lit) Base(c *engine.Cone) int {
	if l.Clockwise {
		return c.ArmCW
	}
	return c.ArmCCW
}

func (l *Lit) shown() bool { return l.Arms != [2]int{-1, -1} }

// Draw paints the picture over dst, on all cores.
func (p *Picture) Draw(dst *image.RGBA) {
	scan.Bands(dst.Rect, func() func(image.Rectangle) {
		f := newShader(p, p.Tiling)
		f.addParent()
		return func(band image.Rectangle) { f.paint(dst, band) }
	})
}

// shader paints bands of a picture, on one goroutine.
type shader struct {
	*Picture
	locator *engine.Locator
	cones   []engine.Cone
	perPart float64
	lit     bool
	// colored is the tiling that the classes belong to: in a blend, the parent's.
	colored *engine.Tiling
	cut     int
	// mean is the colour where no pattern can be made out.
	mean scan.Pixel
	// parent shades the other half of a blend, and keptShare is the kept wedges' share of a turn.
	parent    *shader
	keptShare float64
	// How many rows and how many columns pass under a pixel.
	rowsPerPixel, columnsPerPixel float64
	perRow                        float64
	// At a distance d from the centre, unitSpeed/d wedges lie under a pixel.
	unitSpeed float64
	// turning is the cones to a radian, over the square of that.
	turning float64
	// wobble is how many columns a cone's boundary can stray from a straight line.
	// It is infinite where that is not known.
	wobble float64
	// How far the phases of the colouring and of the lit arms move from wedge to wedge.
	drift, litDrift float64
	stairs, spirals memo
	// uneven is set if the cones differ in width and in the length of their rows.
	uneven bool
	sweep  sweep
	// Within this squared distance of the centre the picture is one colour.
	flatWithin float64
	// profiles has one for each part, where the colour needs no more than they say. A place
	// may be looked up in a cone that it misses by slack times that cone's width.
	profiles []profile
	slack    float64
	// netted is set if blocks of pixels can be painted at once.
	netted  bool
	guesses []int
	knots   []knot
}

func newShader(p *Picture, colored *engine.Tiling) *shader {
	t, c := p.Tiling, p.Classes
	f := &shader{Picture: p, cones: t.Cones(), colored: colored, cut: colored.Layout().Fraction.Cut()}
	f.mean = p.Ramp.mean.pack()
	parts := len(f.cones) / t.Wedges()
	f.perPart, f.lit = 1/float64(parts), p.Lit.shown()
	f.perRow = 1 / f.cones[0].Cell.Row.X
	f.uneven = t.Layout().Morph != 0 || t.Layout().Flex != 0
	if c.PerRow == 0 && !c.ByColumn() && (f.uneven || c.Across == nil) {
		f.sweep = newSweep(f)
	}
	f.rowsPerPixel = p.Pixel * f.perRow
	f.columnsPerPixel = p.Pixel / p.Thickness
	f.unitSpeed = p.Pixel * colored.Layout().N / (2 * math.Pi)
	f.turning = float64(len(f.cones)) / (2 * math.Pi * f.unitSpeed * f.unitSpeed)
	f.drift = c.Drift
	f.litDrift = coloring.ArmDrift(colored, p.Lit.Clockwise)
	if c.PerRow > 0 {
		f.stairs = newMemo(p.Ramp, 0, f.rowsPerPixel, false)
		f.spirals = newMemo(p.Ramp, staircaseBlur*math.Abs(cmp.Or(f.drift, 1)), f.rowsPerPixel, true)
	}
	f.wobble = math.Inf(1)
	if t.Closed() && t.Hub() == nil {
		f.makeProfiles(f.cones[:parts])
		if !f.lit && p.Presence == nil {
			f.allowBlocks()
		}
	}
	return f
}

// makeProfiles makes those of a wedge's cones, if they serve all wedges and the colouring.
func (f *shader) makeProfiles(wedge []engine.Cone) {
	if len(wedge[0].Cell.Stations) == 0 || len(f.cones) == 1 || f.Classes.ByColumn() {
		return
	}
	for _, cone := range wedge {
		f.profiles = append(f.profiles, newProfile(cone.Cell, f.Pixel, len(wedge)))
	}
	f.wobble = wobble(wedge)
	if f.Classes.PerRow > 0 && f.drift != 0 && len(wedge) == 1 && f.Presence == nil {
		f.slack = 1
	}
}

// allowBlocks finds where a picture that shows its colouring alone can be painted in blocks.
func (f *shader) allowBlocks() {
	p, c := f.Picture, f.Classes
	f.netted = c.PerRow > 0 && !f.uneven && p.Grid.Right.Len() < 1.001*p.Pixel
	footprint := float64(c.PerRow) * f.rowsPerPixel
	if c.Rings != nil {
		footprint = p.Pixel / c.Rings.Width
	} else if c.ByColumn() {
		footprint += f.columnsPerPixel
	}
	if p.Ramp.flat(footprint) {
		f.flatWithin = math.Inf(1)
	} else if step := math.Abs(f.drift); len(f.cones) > 1 && f.sweep.cones == nil {
		radius := 2 * f.unitSpeed * min(step/p.Ramp.Period, 1)
		f.flatWithin = radius * radius
	}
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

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

// Picture is a tiling to draw, and its colours.
type Picture struct {
	Tiling *engine.Tiling
	Grid   scan.Grid
	// Pixel is the width over which a pixel is filtered, and Thickness is the thickest tile's, in edge lengths.
	Pixel, Thickness float64
	Classes          *coloring.Classes
	Colors           []canvas.Color // one for each class
	Ramp             *Ramp
	Lit              Lit
	// Coverage, unless nil, returns the opacity of the pixel at a spot, from 0 to 1.
	Coverage func(Spot) float64
	// Blend, unless nil, mixes in the colours of the tiling that a morph leads to.
	Blend *Blend
}

// Spot is a point, with its row and column in a cone as real numbers.
type Spot struct {
	At          engine.Point
	Cone        int
	Row, Column float64
}

// Lit is up to two highlighted arms of one family.
type Lit struct {
	Clockwise bool
	Arms      [2]int // −1 stands for no arm
	Count     int    // how many arms the family has, at least 1
	// Color is laid over the tiles of the highlighted arms.
	Color canvas.Color
}

// Base returns the arm of the family through row 0 of a cone.
func (l *Lit) Base(c *engine.Cone) int {
	if l.Clockwise {
		return c.ArmCW
	}
	return c.ArmCCW
}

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
	perPart float64 // 1 over the number of cones in a wedge
	lit     bool    // an arm is highlighted
	// classTiling is the tiling that the classes belong to: in a blend's second shader, the parent's tiling.
	classTiling *engine.Tiling
	cut         int
	// mean is the colour where no pattern can be made out.
	mean scan.Pixel
	// parent shades the other half of a blend, and keptFraction is the fraction of a turn that kept wedges take.
	parent       *shader
	keptFraction float64
	// How many rows and how many columns pass under a pixel, and how many rows under a unit of length.
	rowsPerPixel, columnsPerPixel, perRow float64
	// At a distance d from the centre, unitDensity/d wedges lie under a pixel.
	unitDensity float64
	// turning is the number of cones in a radian, divided by the square of unitDensity.
	turning float64
	// wobble is how many columns a cone's boundary can stray from a straight line, or infinity if that is unknown.
	wobble float64
	// How far the phases of the colouring and of the lit arms move from wedge to wedge.
	drift, litDrift float64
	stairs, spirals rampCache
	// uneven is set if the cones differ in width and in the length of their rows.
	uneven   bool
	coneBlur coneBlur
	// Within this squared distance of the centre the picture is one colour.
	flatWithin float64
	// profiles holds a profile for each part, or is nil if the colouring needs a full search. A location
	// may be looked up in a cone that it misses by slack times that cone's width.
	profiles []profile
	slack    float64
	// useBlocks is set if blocks of pixels can be painted at once.
	useBlocks bool
	guesses   []int
	samples   []sample
}

func newShader(p *Picture, classTiling *engine.Tiling) *shader {
	t, c := p.Tiling, p.Classes
	f := &shader{Picture: p, cones: t.Cones(), classTiling: classTiling, cut: classTiling.Layout().Fraction.Cut()}
	f.mean = p.Ramp.mean.pack()
	parts := len(f.cones) / t.Wedges()
	f.perPart, f.lit = 1/float64(parts), p.Lit.Arms != [2]int{-1, -1}
	f.perRow = 1 / f.cones[0].Cell.Row.X
	f.uneven = t.Layout().Morph != 0 || t.Layout().Flex != 0
	if c.PerRow == 0 && !c.ByColumn() && (f.uneven || c.Across == nil) {
		f.coneBlur = newConeBlur(f)
	}
	f.rowsPerPixel = p.Pixel * f.perRow
	f.columnsPerPixel = p.Pixel / p.Thickness
	f.unitDensity = p.Pixel * classTiling.Layout().N / (2 * math.Pi)
	f.turning = float64(len(f.cones)) / (2 * math.Pi * f.unitDensity * f.unitDensity)
	f.drift = c.Drift
	f.litDrift = coloring.ArmDrift(classTiling, p.Lit.Clockwise)
	if c.PerRow > 0 {
		f.stairs = newRampCache(p.Ramp, 0, f.rowsPerPixel, false)
		f.spirals = newRampCache(p.Ramp, staircaseBlur*math.Abs(cmp.Or(f.drift, 1)), f.rowsPerPixel, true)
	}
	f.wobble = math.Inf(1)
	if t.Closed() && t.Hub() == nil {
		f.makeProfiles(f.cones[:parts])
		if !f.lit && p.Coverage == nil {
			f.allowBlocks()
		}
	}
	return f
}

// makeProfiles makes the profiles of one wedge's cones, if they serve all wedges and the colouring.
func (f *shader) makeProfiles(wedge []engine.Cone) {
	if len(wedge[0].Cell.Stations) == 0 || len(f.cones) == 1 || f.Classes.ByColumn() {
		return
	}
	for _, cone := range wedge {
		f.profiles = append(f.profiles, newProfile(cone.Cell, f.Pixel, len(wedge)))
	}
	f.wobble = wobble(wedge)
	if f.Classes.PerRow > 0 && f.drift != 0 && len(wedge) == 1 && f.Coverage == nil {
		f.slack = 1
	}
}

// allowBlocks decides whether the picture can be painted in blocks, and how far from the centre it is one flat colour.
// It is for a picture that shows nothing but its colouring.
func (f *shader) allowBlocks() {
	p, c := f.Picture, f.Classes
	f.useBlocks = c.PerRow > 0 && !c.ByColumn() && !f.uneven && p.Grid.Right.Len() < 1.001*p.Pixel
	footprint := float64(c.PerRow) * f.rowsPerPixel
	if c.Rings != nil {
		footprint = p.Pixel / c.Rings.Width
	} else if c.ByColumn() {
		footprint += f.columnsPerPixel
	}
	if p.Ramp.flat(footprint) {
		f.flatWithin = math.Inf(1)
	} else if step := math.Abs(f.drift); len(f.cones) > 1 && f.coneBlur.cones == nil {
		radius := 2 * f.unitDensity * min(step/p.Ramp.Period, 1)
		f.flatWithin = radius * radius
	}
}

// wobble returns how many columns the boundaries of a wedge's cones can stray from straight lines.
func wobble(cones []engine.Cone) float64 {
	var least, most float64
	for _, cone := range cones {
		cell := cone.Cell
		for _, s := range cell.Stations {
			w := (s.Low - s.X*cell.Row.Y/cell.Row.X) / cell.Height
			least, most = min(least, w), max(most, w)
		}
	}
	return most - least + 2 // The 2 allows for the boundary's step of one column at each row.
}

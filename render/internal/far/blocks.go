package far

import (
	"cmp"
	"image"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/internal/scan"
)

// Finding a pixel's location costs far more than filtering it, and from afar most locations change
// evenly. So only the samples of a coarse grid are located first, and they decide how each block between
// them is painted. Its colours are still filtered pixel by pixel, so the picture is as sharp.

// block is the number of pixels from one sample to the next.
const block = 4

// sample is a corner of a block.
type sample struct {
	location
	// flat is set if the picture has its mean colour round the sample.
	flat bool
	// inset is how many columns lie between the sample and any pixel that another cone colours.
	inset float64
	// linear is set if the spiral's phase changes evenly round the sample.
	linear bool
	// solid is set if every pixel near the sample has the colour of class, as happens where arms are wide.
	solid bool
	class int
}

// blockMode is how a block is painted. A value of 0 or more is the index of a cone that holds the whole block.
type blockMode int

const (
	pixelByPixel blockMode = -1 - iota
	asMean
	asSolid
	asSpiral
)

func (f *shader) paint(dst *image.RGBA, band image.Rectangle) {
	f.locator = f.Tiling.Locator() // a band must not depend on the band before
	if f.parent != nil {
		f.parent.locator = f.locator
	}
	switch {
	case math.IsInf(f.flatWithin, 1):
		fill(dst, band, f.mean)
	case !f.useBlocks:
		f.paintPixels(dst, band, 0)
	case len(f.cones) == 1:
		f.paintInside(dst, band, &f.cones[0])
	default:
		f.paintByBlocks(dst, band)
	}
}

func (f *shader) paintByBlocks(dst *image.RGBA, band image.Rectangle) {
	// The grid has one more sample all round, to tell how the phase bends.
	first := image.Pt(band.Min.X&-block-block, band.Min.Y&-block-block)
	width, height := (band.Max.X-1-first.X)/block+3, (band.Max.Y-1-first.Y)/block+3
	f.samples = slices.Grow(f.samples[:0], width*height)[:width*height]
	for y := range height {
		f.sampleRow(f.samples[y*width:][:width], first.Add(image.Pt(0, y*block)))
	}
	for i := width; i < len(f.samples)-width; i++ {
		k := &f.samples[i]
		k.linear = k.smooth == 1 &&
			f.between(&f.samples[i-1], k, &f.samples[i+1]) && f.between(&f.samples[i-width], k, &f.samples[i+width])
	}
	for y := 1; y < height-2; y++ {
		upper, lower := f.samples[y*width+1:][:width-2], f.samples[(y+1)*width+1:][:width-2]
		f.paintBlocks(dst, band, first.Add(image.Pt(block, y*block)), upper, lower)
	}
}

// sampleRow fills a row of samples, which begins at the pixel first.
func (f *shader) sampleRow(samples []sample, first image.Point) {
	// Below this density of wedges, the neighbouring pixels also show only the staircase, and no spiral.
	const sparse = 0.8 * staircaseDensity
	last, drop, guess := &sample{}, 0.0, 0
	for i := range samples {
		k, at := &samples[i], f.Grid.At(first.X+i*block, first.Y)
		switch square := at.Dot(at); {
		case square < f.flatWithin:
			*k = sample{flat: true}
		case last.inset > 4*drop && square*sparse*sparse > f.unitDensity*f.unitDensity:
			k.cone, k.smooth = last.cone, 0
			k.flat, k.solid, k.inset = false, false, last.inset-drop
		default:
			*k = sample{}
			if f.find(&k.location, at, guess) && k.density < sparse {
				k.inset = min(k.across, k.columns-k.across) - tentWidth*f.columnsPerPixel - f.wobble
				drop = block * f.approachRate(k.cone)
			}
			k.class, k.solid = f.solidClass(&k.location)
			guess = f.guessCone(&k.location, block)
		}
		last = k
	}
}

// solidClass returns a location's class, and whether both the staircase and the spiral are well inside that class.
func (f *shader) solidClass(p *location) (class int, solid bool) {
	footprint := f.footprint(p.density, f.drift)
	margin := 2*math.Abs(cmp.Or(f.drift, 1)) + 2*tentWidth*footprint
	if margin > 0.5 || 2*block*footprint > 1 {
		return 0, false
	}
	stair := f.base(&f.cones[p.cone]) + p.row
	middle := math.Floor(stair) + 0.5
	solid = math.Abs(stair-middle) < 0.5-margin && (p.smooth == 0 || math.Abs(p.phase-middle) < 0.5-margin)
	return int(middle) % len(f.Colors), solid
}

// approachRate returns how many columns closer to a cone's side a point can get by moving one pixel to the right.
func (f *shader) approachRate(index int) float64 {
	cone := &f.cones[index]
	rows := f.Grid.Right.Dot(cone.X) * f.perRow
	columns := (f.Grid.Right.Dot(cone.Y) - rows*cone.Cell.Row.Y) / cone.Cell.Height
	return math.Abs(columns) + math.Abs(rows)
}

// between reports whether the phase of sample k lies midway between the phases of a and b.
func (f *shader) between(a, k, b *sample) bool {
	const bend = 0.12 // pixels
	off := (f.Ramp.step(k.phase, a.phase) + f.Ramp.step(k.phase, b.phase)) / 2
	return a.smooth > 0 && b.smooth > 0 && math.Abs(off) <= bend*f.footprint(k.density, f.drift)
}

// modeOf returns the mode of the first block between two rows of samples.
func (f *shader) modeOf(upper, lower []sample) blockMode {
	a, b, c, d := &upper[0], &upper[1], &lower[0], &lower[1]
	switch {
	case a.inset > 0 && b.inset > 0 && c.inset > 0 && d.inset > 0:
		if a.cone == b.cone && a.cone == c.cone && a.cone == d.cone {
			return blockMode(a.cone)
		}
	case a.solid && b.solid && c.solid && d.solid && a.class == b.class && a.class == c.class && a.class == d.class:
		return asSolid
	case a.flat && b.flat && c.flat && d.flat:
		return asMean
	case a.linear && b.linear && c.linear && d.linear:
		// One footprint must serve the block, and its phase must not go far round the ring.
		steady := math.Abs(a.density-d.density)+math.Abs(b.density-c.density) < 0.1*a.density
		if steady && 4*block*f.footprint(a.density, f.drift) < f.Ramp.count {
			return asSpiral
		}
	}
	return pixelByPixel
}

// paintBlocks paints a row of blocks from a corner on, as far as it lies in a band.
func (f *shader) paintBlocks(dst *image.RGBA, band image.Rectangle, corner image.Point, upper, lower []sample) {
	for len(upper) > 1 {
		mode, count := f.modeOf(upper, lower), 1
		for mode != asSpiral && count < len(upper)-1 && f.modeOf(upper[count:], lower[count:]) == mode {
			count++
		}
		area := image.Rectangle{Min: corner, Max: corner.Add(image.Pt(count*block, block))}.Intersect(band)
		switch mode {
		case pixelByPixel:
			f.paintPixels(dst, area, upper[0].cone)
		case asMean:
			fill(dst, area, f.mean)
		case asSolid:
			fill(dst, area, scan.PixelOf(f.Colors[upper[0].class]))
		case asSpiral:
			a, b, c, d := &upper[0], &upper[1], &lower[0], &lower[1]
			right, down := f.Ramp.step(a.phase, b.phase), f.Ramp.step(a.phase, c.phase)
			mixed := f.Ramp.step(c.phase, d.phase) - right
			phases := bilinear{corner, a.phase, right / block, down / block, mixed / (block * block)}
			f.spirals.paint(dst, area, phases, f.footprint((a.density+d.density)/2, f.drift))
		default:
			f.paintInside(dst, area, &f.cones[mode])
		}
		upper, lower = upper[count:], lower[count:]
		corner.X += count * block
	}
}

// paintInside paints an area where the colour depends only on the row of one cone.
func (f *shader) paintInside(dst *image.RGBA, area image.Rectangle, cone *engine.Cone) {
	phases := bilinear{corner: area.Min, phase: f.base(cone) + f.rowAt(cone, f.Grid.At(area.Min.X, area.Min.Y))}
	phases.right, phases.down = f.Grid.Right.Dot(cone.X)*f.perRow, f.Grid.Down.Dot(cone.X)*f.perRow
	f.stairs.paint(dst, area, phases, f.rowsPerPixel)
}

func fill(dst *image.RGBA, area image.Rectangle, color scan.Pixel) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for pix := dst.Pix[dst.PixOffset(area.Min.X, y):][:4*area.Dx()]; len(pix) >= 4; pix = pix[4:] {
			color.Over(pix)
		}
	}
}

// paintPixels locates and paints each pixel of an area, from a guess at the first pixel's cone. It goes down the
// columns, so that no guess has to wait for the pixel just before.
func (f *shader) paintPixels(dst *image.RGBA, area image.Rectangle, first int) {
	var p location
	f.guesses = f.guesses[:0]
	for range area.Dy() {
		f.guesses = append(f.guesses, first)
	}
	for x := area.Min.X; x < area.Max.X; x++ {
		top, offset := f.Grid.At(x, area.Min.Y), dst.PixOffset(x, area.Min.Y)
		for y, guess := range f.guesses {
			pix := dst.Pix[offset+y*dst.Stride:]
			if at := top.Add(f.Grid.Down.Scale(float64(y))); at.Dot(at) < f.flatWithin {
				f.mean.Over(pix)
			} else if f.find(&p, at, guess) {
				f.color(&p).Over(pix)
				f.guesses[y] = f.guessCone(&p, 1)
			}
		}
	}
}

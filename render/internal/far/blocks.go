package far

import (
	"cmp"
	"image"
	"math"
	"slices"

	"krinkle/engine"
	"krinkle/render/internal/scan"
)

// Finding a pixel's place costs far more than filtering it, and from afar most places change
// evenly. So the knots of a coarse net are found first, and say how each block between them
// can be painted. Its colours are still filtered pixel by pixel, so the picture is as sharp.

// block is the pixels from one knot to the next.
const block = 4

type knot struct {
	place
	flat bool
	// room is how many columns lie between the knot and any pixel that another cone colours.
	room float64
	// straight is set if the spiral's phase changes evenly round the knot.
	straight bool
	// plain is set if all near the knot has the colour of one class, as it can where arms are wide.
	plain bool
	class int
}

// way is how a block is painted: in one of these, or else as the inside of the cone with this index.
type way int

const (
	pixelByPixel way = -1 - iota
	asMean
	asPlain
	asSpiral
)

func (f *shader) paint(dst *image.RGBA, band image.Rectangle) {
	f.locator = f.Tiling.Locator() // a band must not depend on the one before
	if f.parent != nil {
		f.parent.locator = f.locator
	}
	switch {
	case math.IsInf(f.flatWithin, 1):
		fill(dst, band, f.mean)
	case !f.netted:
		f.paintPixels(dst, band, 0)
	case len(f.cones) == 1:
		f.paintInside(dst, band, &f.cones[0])
	default:
		f.paintNet(dst, band)
	}
}

func (f *shader) paintNet(dst *image.RGBA, band image.Rectangle) {
	// The net has one more knot all round, to tell how it bends.
	first := image.Pt(band.Min.X&-block-block, band.Min.Y&-block-block)
	width, height := (band.Max.X-1-first.X)/block+3, (band.Max.Y-1-first.Y)/block+3
	f.knots = slices.Grow(f.knots[:0], width*height)[:width*height]
	for y := range height {
		f.tie(f.knots[y*width:][:width], first.Add(image.Pt(0, y*block)))
	}
	for i := width; i < len(f.knots)-width; i++ {
		k := &f.knots[i]
		k.straight = k.smooth == 1 &&
			f.between(&f.knots[i-1], k, &f.knots[i+1]) && f.between(&f.knots[i-width], k, &f.knots[i+width])
	}
	for y := 1; y < height-2; y++ {
		upper, lower := f.knots[y*width+1:][:width-2], f.knots[(y+1)*width+1:][:width-2]
		f.paintBlocks(dst, band, first.Add(image.Pt(block, y*block)), upper, lower)
	}
}

// tie finds a row of knots.
func (f *shader) tie(knots []knot, first image.Point) {
	// Under so few wedges to a pixel, the pixels around are on the plain staircase too.
	const slow = 0.8 * steppedSpeed
	last, drop, guess := &knot{}, 0.0, 0
	for i := range knots {
		k, at := &knots[i], f.Grid.At(first.X+i*block, first.Y)
		switch square := at.Dot(at); {
		case square < f.flatWithin:
			*k = knot{flat: true}
		case last.room > 4*drop && square*slow*slow > f.unitSpeed*f.unitSpeed:
			k.cone, k.smooth = last.cone, 0
			k.flat, k.plain, k.room = false, false, last.room-drop
		default:
			*k = knot{}
			if f.find(&k.place, at, guess) && k.speed < slow {
				k.room = min(k.across, k.columns-k.across) - tentWidth*f.columnsPerPixel - f.wobble
				drop = block * f.closing(k.cone)
			}
			k.class, k.plain = f.plainClass(&k.place)
			guess = f.ahead(&k.place, block)
		}
		last = k
	}
}

// plainClass returns a place's class, and whether both the staircase and the spiral are well inside it.
func (f *shader) plainClass(p *place) (class int, plain bool) {
	footprint := f.footprint(p.speed, f.drift)
	margin := 2*math.Abs(cmp.Or(f.drift, 1)) + 2*tentWidth*footprint
	if margin > 0.5 || 2*block*footprint > 1 {
		return 0, false
	}
	stair := f.base(&f.cones[p.cone]) + p.row
	middle := math.Floor(stair) + 0.5
	plain = math.Abs(stair-middle) < 0.5-margin && (p.smooth == 0 || math.Abs(p.phase-middle) < 0.5-margin)
	return int(middle) % len(f.Colors), plain
}

// closing returns the most columns by which a pixel can be nearer to a cone's side than the last.
func (f *shader) closing(index int) float64 {
	cone := &f.cones[index]
	rows := f.Grid.Right.Dot(cone.X) * f.perRow
	columns := (f.Grid.Right.Dot(cone.Y) - rows*cone.Cell.Row.Y) / cone.Cell.Height
	return math.Abs(columns) + math.Abs(rows)
}

// between reports whether a knot's phase lies in the middle of two others'.
func (f *shader) between(a, k, b *knot) bool {
	const bend = 0.12 // pixels
	off := (f.Ramp.step(k.phase, a.phase) + f.Ramp.step(k.phase, b.phase)) / 2
	return a.smooth > 0 && b.smooth > 0 && math.Abs(off) <= bend*f.footprint(k.speed, f.drift)
}

// wayOf returns that of the first block between two rows of knots.
func (f *shader) wayOf(upper, lower []knot) way {
	a, b, c, d := &upper[0], &upper[1], &lower[0], &lower[1]
	switch {
	case a.room > 0 && b.room > 0 && c.room > 0 && d.room > 0:
		if a.cone == b.cone && a.cone == c.cone && a.cone == d.cone {
			return way(a.cone)
		}
	case a.plain && b.plain && c.plain && d.plain && a.class == b.class && a.class == c.class && a.class == d.class:
		return asPlain
	case a.flat && b.flat && c.flat && d.flat:
		return asMean
	case a.straight && b.straight && c.straight && d.straight:
		// One footprint must serve the block, and its phase must not go far round the ring.
		steady := math.Abs(a.speed-d.speed)+math.Abs(b.speed-c.speed) < 0.1*a.speed
		if steady && 4*block*f.footprint(a.speed, f.drift) < f.Ramp.count {
			return asSpiral
		}
	}
	return pixelByPixel
}

// paintBlocks paints a row of them from a corner on, as far as it lies in a band.
func (f *shader) paintBlocks(dst *image.RGBA, band image.Rectangle, corner image.Point, upper, lower []knot) {
	for len(upper) > 1 {
		how, count := f.wayOf(upper, lower), 1
		for how != asSpiral && count < len(upper)-1 && f.wayOf(upper[count:], lower[count:]) == how {
			count++
		}
		area := image.Rectangle{Min: corner, Max: corner.Add(image.Pt(count*block, block))}.Intersect(band)
		switch how {
		case pixelByPixel:
			f.paintPixels(dst, area, upper[0].cone)
		case asMean:
			fill(dst, area, f.mean)
		case asPlain:
			fill(dst, area, scan.PixelOf(f.Colors[upper[0].class]))
		case asSpiral:
			a, b, c, d := &upper[0], &upper[1], &lower[0], &lower[1]
			right, down := f.Ramp.step(a.phase, b.phase), f.Ramp.step(a.phase, c.phase)
			twist := f.Ramp.step(c.phase, d.phase) - right
			phases := slope{corner, a.phase, right / block, down / block, twist / (block * block)}
			f.spirals.paint(dst, area, phases, f.footprint((a.speed+d.speed)/2, f.drift))
		default:
			f.paintInside(dst, area, &f.cones[how])
		}
		upper, lower = upper[count:], lower[count:]
		corner.X += count * block
	}
}

// paintInside paints an area where the colour depends only on the row of one cone.
func (f *shader) paintInside(dst *image.RGBA, area image.Rectangle, cone *engine.Cone) {
	phases := slope{corner: area.Min, phase: f.base(cone) + f.rowAt(cone, f.Grid.At(area.Min.X, area.Min.Y))}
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

// paintPixels finds the place of each, from a guess at the first one's cone. It goes down
// the columns, so that no guess has to wait for the pixel just before.
func (f *shader) paintPixels(dst *image.RGBA, area image.Rectangle, first int) {
	var p place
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
				f.guesses[y] = f.ahead(&p, 1)
			}
		}
	}
}

package scan

import "math"

// A line of at most a pixel's width inks only the pixels within 1 of it, and most outlines
// are such. So it is drawn more simply than a wide one: three pixels across at each step,
// and a dot at each corner. That is the same but for a faint pixel beside some corners.

// dotPlaces is how many places a dot can take in a pixel, each way.
const dotPlaces = 16

// dotless is the strength under which a corner without its dot cannot be told from one with it.
const dotless = 16

// dotInks holds, for each place, the ink of the four pixels around, of 256.
var dotInks = func() (all [dotPlaces * dotPlaces][4]uint8) {
	for place := range all {
		at := Point{X: float64(place%dotPlaces) + 0.5, Y: float64(place/dotPlaces) + 0.5}.Scale(1.0 / dotPlaces)
		for pixel := range all[place] {
			gap := at.Sub(Point{X: float64(pixel % 2), Y: float64(pixel / 2)}).Len()
			all[place][pixel] = uint8(256 * max(0, 1-gap))
		}
	}
	return all
}()

// cosines holds that of each slope from −1 to 1, of 256.
var cosines = func() (all [129]int16) {
	for i := range all {
		all[i] = int16(256/math.Hypot(1, float64(i-64)/64) + 0.5)
	}
	return all
}()

func darken(pixel *uint8, ink int) { *pixel = uint8(max(int(*pixel), ink)) }

// dots inks the pixels round so many points, each a step from the one before.
func (l *layer) dots(at, step Point, count, strength int) {
	const placeBits = fixedBits - 4
	x, y := int((at.X+margin)*fixedOne), int((at.Y+margin)*fixedOne)
	dx, dy := int(step.X*fixedOne), int(step.Y*fixedOne)
	for range count {
		column, row := x>>fixedBits, y>>fixedBits
		if uint(column) < uint(l.width+margin) && uint(row) < uint(l.height+margin) {
			shares := &dotInks[uint8(y>>placeBits*dotPlaces|x>>placeBits&(dotPlaces-1))]
			upper := row*l.stride + column
			darken(&l.ink[upper+1], int(shares[1])*strength>>8)
			darken(&l.ink[upper], int(shares[0])*strength>>8)
			darken(&l.ink[upper+l.stride+1], int(shares[3])*strength>>8)
			darken(&l.ink[upper+l.stride], int(shares[2])*strength>>8)
		}
		x += dx
		y += dy
	}
}

// hair is a segment that is walked along x, or along y if it is steep. Its numbers are in
// fixed point, but for the strength.
type hair struct {
	// The buffer's size and strides, along and across.
	steps, room, perStep, perPixel int
	// The ink at the line, and how much less it is a pixel across.
	strength, fall int
	rise           int
}

// hairlines inks the pixels beside so many segments, each a step from the one before.
func (l *layer) hairlines(from, to, step Point, count, strength int) {
	h := hair{steps: l.width, room: l.height + 2, perStep: 1, perPixel: l.stride, strength: strength}
	if d := to.Sub(from); d.X*d.X < d.Y*d.Y {
		from, to, step = Point{X: from.Y, Y: from.X}, Point{X: to.Y, Y: to.X}, Point{X: step.Y, Y: step.X}
		h.steps, h.room, h.perStep, h.perPixel = l.height, l.width+2, l.stride, 1
	}
	if to.X < from.X {
		from, to = to, from
	}
	slope := (to.Y - from.Y) / (to.X - from.X + 1e-12)
	h.rise = int(slope * fixedOne)
	h.fall = int(cosines[h.rise>>(fixedBits-6)+64]) * strength >> 8
	// The height is that at x = 0. It counts from the row before the first, and is rounded.
	height, lift := int((from.Y-slope*from.X+1.5)*fixedOne), int((step.Y-slope*step.X)*fixedOne)
	left, right, move := int((from.X+1)*fixedOne), int((to.X+1)*fixedOne), int(step.X*fixedOne)
	for range count {
		if first, end := max(left>>fixedBits, 0), min(right>>fixedBits, h.steps); first < end {
			h.draw(l.ink, first, end, height+first*h.rise)
		}
		left += move
		right += move
		height += lift
	}
}

func (h *hair) draw(ink []uint8, first, end, height int) {
	for at, end := (first+margin)*h.perStep, (end+margin)*h.perStep; at < end; at += h.perStep {
		if y := height >> fixedBits; uint(y) < uint(h.room) {
			off := (height&(fixedOne-1) - fixedOne/2) * h.fall >> fixedBits
			i := at + y*h.perPixel
			darken(&ink[i], h.strength-h.fall-off)
			darken(&ink[i+h.perPixel], h.strength-max(off, -off))
			darken(&ink[i+2*h.perPixel], h.strength-h.fall+off)
		}
		height += h.rise
	}
}

package scan

import "math"

// Most outlines are at most one pixel wide, and so ink only the pixels within a distance of 1. Such a line is drawn
// more simply than a wide one: three pixels across at each step, and a dot at sharp corners. The result differs from
// that of the general method only by a faint pixel beside some corners.

// dotPositions is how many subpixel positions a dot can take along each axis.
const dotPositions = 16

// minDotStrength is the pen strength under which a corner looks the same without its dot.
const minDotStrength = 16

// dotInks holds, for each subpixel position of a dot, the ink of the four pixels around it, in 256ths.
var dotInks = func() (all [dotPositions * dotPositions][4]uint8) {
	for place := range all {
		at := Point{X: float64(place%dotPositions) + 0.5, Y: float64(place/dotPositions) + 0.5}.Scale(1.0 / dotPositions)
		for pixel := range all[place] {
			gap := at.Sub(Point{X: float64(pixel % 2), Y: float64(pixel / 2)}).Len()
			all[place][pixel] = uint8(256 * max(0, 1-gap))
		}
	}
	return all
}()

// cosines holds, in 256ths, the cosine of a line's angle for each slope from −1 to 1, in 128 steps.
var cosines = func() (all [256]int16) {
	for i := range 129 {
		all[i] = int16(256/math.Hypot(1, float64(i-64)/64) + 0.5)
	}
	return all
}()

func darken(pixel *uint8, ink int) { *pixel = uint8(max(int(*pixel), ink)) }

// runsOn reports whether two consecutive hairlines, given as vectors, need no dot at their corner. They need none if
// both are walked the same way along one axis, for at least a pixel, because they then ink all that the dot would.
func runsOn(a, b Point) bool {
	if steep(a) {
		return steep(b) && a.Y*b.Y > 0 && a.Y*a.Y >= 1 && b.Y*b.Y >= 1
	}
	return !steep(b) && a.X*b.X > 0 && a.X*a.X >= 1 && b.X*b.X >= 1
}

// steep reports whether a segment is walked along y, and not along x.
func steep(d Point) bool { return d.X*d.X < d.Y*d.Y }

// dots inks the pixels round count points, each a step from the point before.
func (l *layer) dots(at, step Point, count, strength int) {
	const placeBits = fixedBits - 4
	x, y := int((at.X+margin)*fixedOne), int((at.Y+margin)*fixedOne)
	dx, dy := int(step.X*fixedOne), int(step.Y*fixedOne)
	for range count {
		column, row := x>>fixedBits, y>>fixedBits
		if uint(column) < uint(l.width+margin) && uint(row) < uint(l.height+margin) {
			weights := &dotInks[uint8(y>>placeBits*dotPositions|x>>placeBits&(dotPositions-1))]
			upper := row*l.stride + column
			darken(&l.ink[upper+1], int(weights[1])*strength>>8)
			darken(&l.ink[upper], int(weights[0])*strength>>8)
			darken(&l.ink[upper+l.stride+1], int(weights[3])*strength>>8)
			darken(&l.ink[upper+l.stride], int(weights[2])*strength>>8)
		}
		x += dx
		y += dy
	}
}

// hairlines inks the pixels beside count segments, each a step from the segment before. A segment is walked along x,
// or along y if it is steep, in fixed point.
func (l *layer) hairlines(from, to, step Point, count, strength int) {
	along, across, perStep, perPixel := l.width, l.height+2, 1, l.stride
	if steep(to.Sub(from)) {
		from, to, step = Point{X: from.Y, Y: from.X}, Point{X: to.Y, Y: to.X}, Point{X: step.Y, Y: step.X}
		along, across, perStep, perPixel = l.height, l.width+2, l.stride, 1
	}
	slope := (to.Y - from.Y) / (to.X - from.X + 1e-12)
	rise := int(slope * fixedOne)
	// fall is how much less ink there is a pixel across from the line.
	fall := int(cosines[uint8(rise>>(fixedBits-6)+64)]) * strength >> 8
	// height is the line's y at x = 0, plus 1 to count from the row before the first, and plus 0.5 for rounding.
	height, lift := int((from.Y-slope*from.X+1.5)*fixedOne), int((step.Y-slope*step.X)*fixedOne)
	start, stop, move := int((from.X+1)*fixedOne), int((to.X+1)*fixedOne), int(step.X*fixedOne)
	left, right := min(start, stop), max(start, stop)
	ink, beside := l.ink, strength-fall
	for range count {
		first, end := max(left>>fixedBits, 0), min(right>>fixedBits, along)
		h := height + first*rise
		for at, end := (first+margin)*perStep, (end+margin)*perStep; at < end; at += perStep {
			if y := h >> fixedBits; uint(y) < uint(across) {
				off := (h&(fixedOne-1) - fixedOne/2) * fall >> fixedBits
				i := at + y*perPixel
				darken(&ink[i], beside-off)
				darken(&ink[i+perPixel], strength-max(off, -off))
				darken(&ink[i+2*perPixel], beside+off)
			}
			h += rise
		}
		left += move
		right += move
		height += lift
	}
}

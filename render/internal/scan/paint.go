package scan

import (
	"encoding/binary"
	"image"
)

// paint sums the band's steps into dst, lays its ink over them, and clears it.
func (b *Band) paint(dst *image.RGBA, background Pixel, inks *inkTable) {
	top, lower := &b.layers[0], &b.layers[1]
	top.finishEdges()
	if b.current == lower {
		lower.finishEdges()
	}
	b.shades.reset()
	for y := range top.height {
		r := top.row(y)
		if b.current == lower {
			r.cover(lower.row(y), b.lowerSpans[y])
			lower.clearSteps(y, b.lowerSpans[y])
		}
		r.paint(dst.Pix[dst.PixOffset(b.area.Min.X, b.area.Min.Y+y):], background.sum(), inks, &b.shades)
	}
	top.clearInk()
	if b.current == lower {
		lower.clearInk()
	}
}

// clearSteps clears some columns of a row, with the margins into which an edge may spill.
func (l *layer) clearSteps(y int, columns span) {
	row := l.steps[y*l.stride:][:l.stride]
	clear(row[min(columns.from, columns.to):columns.to])
	clear(row[l.width:])
}

func (l *layer) clearInk() { clear(l.ink[:(l.height+2*margin)*l.stride]) }

// row is the pixels of one row of a layer.
type row struct {
	steps []wide
	ink   []uint8
}

func (l *layer) row(y int) row {
	return row{steps: l.steps[y*l.stride:][:l.width], ink: l.ink[(y+margin)*l.stride+margin:][:l.width]}
}

// group is how many pixels are painted at once.
const group = 8

// opaque is the least wide colour whose alpha is 255.
const opaque = 255 << 48

// even reports whether a group of steps is all zero, so that its pixels have one fill colour.
func even(s *[group]wide) bool { return s[0]|s[1]|s[2]|s[3]|s[4]|s[5]|s[6]|s[7] == 0 }

// paint paints the row, given the running sum before its first pixel, and clears its steps.
func (r row) paint(pix []uint8, sum wide, inks *inkTable, known *shadeTable) {
	steps, ink, fill := r.steps, r.ink, sum.mean()
	for len(steps) >= group && len(ink) >= group && len(pix) >= 4*group {
		s, out, done := (*[group]wide)(steps), (*[4 * group]uint8)(pix), group
		switch {
		case !even(s):
			after, ok := paintOpaque(out, s, (*[group]uint8)(ink), sum, inks)
			if !ok {
				after = paintAny(out[:], s[:], ink, sum, inks)
			}
			sum, fill = after, after.mean()
			*s = [group]wide{}
		case fill < opaque:
			if fill != 0 || binary.LittleEndian.Uint64(ink) != 0 {
				paintAny(out[:], s[:], ink, sum, inks)
			}
		default:
			if table := known.of(fill, inks); table != nil {
				done = paintShades(pix, steps, ink, table)
			} else {
				paintEven(out, (*[group]uint8)(ink), fill, inks)
			}
		}
		steps, ink, pix = steps[done:], ink[done:], pix[4*done:]
	}
	paintAny(pix, steps, ink, sum, inks)
	clear(steps[:len(steps)+2*margin])
}

// paintShades paints groups of pixels from a table for as long as they are even, and returns how many pixels that was.
func paintShades(pix []uint8, steps []wide, ink []uint8, table *shades) (done int) {
	for ; done+group <= len(steps) && even((*[group]wide)(steps[done:done+group])); done += group {
		out, amounts := (*[4 * group]uint8)(pix[4*done:4*(done+group)]), (*[group]uint8)(ink[done:done+group])
		put := func(i int) { binary.LittleEndian.PutUint32(out[4*i:], uint32(table[amounts[i]])) }
		put(0)
		put(1)
		put(2)
		put(3)
		put(4)
		put(5)
		put(6)
		put(7)
	}
	return done
}

// paintEven paints a group of pixels that have one opaque colour under their ink.
func paintEven(pix *[4 * group]uint8, ink *[group]uint8, fill wide, inks *inkTable) {
	if binary.LittleEndian.Uint64(ink[:]) == 0 {
		two := uint64(fill.pixel()) * (1 + 1<<32)
		for i := 0; i < len(pix); i += 8 {
			binary.LittleEndian.PutUint64(pix[i:], two)
		}
		return
	}
	for i, amount := range ink {
		binary.LittleEndian.PutUint32(pix[4*i:], uint32(inks.over(fill, amount)))
	}
}

// paintOpaque is the fast path for a group of pixels that are all opaque and in range, as they nearly always are. It
// paints them and returns the running sum after them. For any other group it paints nothing, and reports false.
func paintOpaque(pix *[4 * group]uint8, steps *[group]wide, ink *[group]uint8, sum wide, t *inkTable) (wide, bool) {
	s0 := sum + steps[0]
	s1 := s0 + steps[1]
	s2 := s1 + steps[2]
	s3 := s2 + steps[3]
	s4 := s3 + steps[4]
	s5 := s4 + steps[5]
	s6 := s5 + steps[6]
	s7 := s6 + steps[7]
	if (s0|s1|s2|s3|s4|s5|s6|s7)&outOfRange != 0 || s0&s1&s2&s3&s4&s5&s6&s7 < opaque<<areaBits {
		return sum, false
	}
	put := func(i int, sum wide) {
		binary.LittleEndian.PutUint32(pix[4*i:], uint32(t.over(sum>>areaBits&bytes, ink[i])))
	}
	put(0, s0)
	put(1, s1)
	put(2, s2)
	put(3, s3)
	put(4, s4)
	put(5, s5)
	put(6, s6)
	put(7, s7)
	return s7, true
}

// paintAny paints a pixel for each step, and returns the running sum after them.
func paintAny(pix []uint8, steps []wide, ink []uint8, sum wide, inks *inkTable) wide {
	ink = ink[:len(steps)]
	for i, step := range steps {
		sum += step
		inks.over(sum.mean(), ink[i]).Over(pix[4*i : 4*i+4 : 4*i+4])
	}
	return sum
}

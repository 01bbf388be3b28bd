package scan

import (
	"encoding/binary"
	"image"
	"image/color"
)

// inkTable is indexed by the amount of ink. leaves is how much of the fill colour remains, in 256ths, and adds is the
// colour that the ink contributes.
type inkTable struct{ leaves, adds [256]wide }

func newInkTable(ink color.NRGBA) *inkTable {
	ink.A = 255
	all := new(inkTable)
	for amount := range wide(256) {
		weight := amount + amount>>7
		all.leaves[amount] = 256 - weight
		all.adds[amount] = PixelOf(ink).wide()*weight + half
	}
	return all
}

func (t *inkTable) over(fill wide, amount uint8) Pixel {
	return ((fill*t.leaves[amount] + t.adds[amount]) >> 8).pixel()
}

// paint sums the band's steps into dst, lays its ink over them, and clears it.
func (b *Band) paint(dst *image.RGBA, background Pixel, inks *inkTable) {
	top := &b.layers[0]
	top.addLeftSide()
	if b.current != top {
		b.current.addLeftSide()
	}
	for y := range top.height {
		r := top.row(y)
		if b.current != top {
			r.cover(b.current.row(y), b.lowerFrom, b.lowerTo)
			b.current.clearSteps(y, b.lowerFrom, b.lowerTo)
		}
		r.paint(dst.Pix[dst.PixOffset(b.area.Min.X, b.area.Min.Y+y):], background.sum(), inks)
	}
	top.clearInk()
	if lower := b.current; lower != top {
		lower.clearInk()
	}
}

// clearSteps clears some columns of a row, with the margins into which an edge may spill.
func (l *layer) clearSteps(y, from, to int) {
	row := l.steps[y*l.stride:][:l.stride]
	clear(row[from:to])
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
func (r row) paint(pix []uint8, sum wide, inks *inkTable) {
	steps, ink, fill := r.steps, r.ink, sum.mean()
	for len(steps) >= group && len(ink) >= group && len(pix) >= 4*group {
		s, out := (*[group]wide)(steps), (*[4 * group]uint8)(pix)
		switch {
		case !even(s):
			after, done := paintOpaque(out, s, (*[group]uint8)(ink), sum, inks)
			if !done {
				after = paintAny(out[:], s[:], ink, sum, inks)
			}
			sum, fill = after, after.mean()
			*s = [group]wide{}
		case fill < opaque:
			if fill != 0 || binary.LittleEndian.Uint64(ink) != 0 {
				paintAny(out[:], s[:], ink, sum, inks)
			}
		case binary.LittleEndian.Uint64(ink) != 0:
			paintEven(out, (*[group]uint8)(ink), fill, inks)
		default:
			two := uint64(fill.pixel()) * (1 + 1<<32)
			binary.LittleEndian.PutUint64(out[0:], two)
			binary.LittleEndian.PutUint64(out[8:], two)
			binary.LittleEndian.PutUint64(out[16:], two)
			binary.LittleEndian.PutUint64(out[24:], two)
		}
		steps, ink, pix = steps[group:], ink[group:], pix[4*group:]
	}
	paintAny(pix, steps, ink, sum, inks)
	clear(steps[:len(steps)+2*margin])
}

// paintEven paints a group of pixels that have one opaque colour under their ink.
func paintEven(pix *[4 * group]uint8, ink *[group]uint8, fill wide, inks *inkTable) {
	two := func(i int) uint64 { return uint64(inks.over(fill, ink[i])) | uint64(inks.over(fill, ink[i+1]))<<32 }
	binary.LittleEndian.PutUint64(pix[0:], two(0))
	binary.LittleEndian.PutUint64(pix[8:], two(2))
	binary.LittleEndian.PutUint64(pix[16:], two(4))
	binary.LittleEndian.PutUint64(pix[24:], two(6))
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
	if (s0|s1|s2|s3|s4|s5|s6|s7)&(ones<<15) != 0 || s0&s1&s2&s3&s4&s5&s6&s7 < opaque<<areaBits {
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

// cover merges some columns of a lower layer's row into r.
// The lower row gets as much of each pixel as r leaves uncovered.
func (r row) cover(lower row, from, to int) {
	above, below := Pixel(0).sum(), Pixel(0).sum()
	for _, step := range r.steps[:from] {
		above += step
	}
	both, uncovered := above, 255-int(above.mean()>>48)
	for x := from; x < to; x++ {
		// In most groups only one layer has anything, and nothing changes.
		if x%group == 0 && x+group <= len(r.steps) && even((*[group]wide)(lower.steps[x:])) {
			ink, lowerInk := binary.LittleEndian.Uint64(r.ink[x:]), binary.LittleEndian.Uint64(lower.ink[x:])
			if even((*[group]wide)(r.steps[x:])) && (uncovered == 0 || ink == 0) {
				if uncovered > 0 {
					binary.LittleEndian.PutUint64(r.ink[x:], lowerInk)
				}
				x += group - 1
				continue
			}
		}
		if step := r.steps[x]; step|lower.steps[x] != 0 {
			above += step
			below += lower.steps[x]
			uncovered = 255 - int(above.mean()>>48)
			shown := below.mean()
			if alpha := int(shown >> 48); alpha > uncovered {
				shown = (shown*wide(256*uncovered/alpha) + half) >> 8 & bytes
			}
			r.steps[x] = above + shown<<areaBits - both
			both += r.steps[x]
		}
		if uncovered > 0 {
			darken(&r.ink[x], int(lower.ink[x]))
		}
	}
}

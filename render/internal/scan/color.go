package scan

import (
	"encoding/binary"
	"image/color"
)

// Pixel is a premultiplied colour, with red in the low byte. Zero is clear.
type Pixel uint32

// PixelOf returns a colour as a pixel.
func PixelOf(c color.NRGBA) Pixel {
	opaque := Pixel(c.R) | Pixel(c.G)<<8 | Pixel(c.B)<<16 | 255<<24
	if c.A == 255 {
		return opaque
	}
	return Pixel(0).Mix(opaque, int(c.A))
}

// Mix returns p at weight 0, and q at 256.
func (p Pixel) Mix(q Pixel, weight int) Pixel {
	return ((p.wide()<<8 + half + (q.wide()-p.wide())*wide(weight)) >> 8).pixel()
}

// Over paints the pixel over the first four bytes of pix.
func (p Pixel) Over(pix []uint8) {
	if p < 255<<24 {
		p = p.onto(Pixel(binary.LittleEndian.Uint32(pix)))
	}
	binary.LittleEndian.PutUint32(pix, uint32(p))
}

// onto returns p composited over another pixel.
func (p Pixel) onto(under Pixel) Pixel {
	rest := under.wide()*wide(255-p>>24) + half
	rest = (rest + rest>>8&bytes) >> 8 & bytes // divided by 255
	sum := rest + p.wide()
	return (sum | sum>>8&ones*255).pixel() // rounding may have passed 255
}

// wide is a pixel with 16 bits for each channel, so that one sum or product serves all four. In a difference, a
// negative channel borrows from the channel above. Adding the difference to a sum undoes the borrow.
type wide uint64

const (
	ones  wide = 0x0001_0001_0001_0001
	bytes      = 255 * ones
	half       = 128 * ones
)

func (p Pixel) wide() wide { return (wide(p) | wide(p)<<24) & bytes }

// pixel takes the low byte of each channel.
func (w wide) pixel() Pixel {
	w &= bytes
	return Pixel(w | w>>24)
}

// The covered area of a pixel is in fixed point, with areaBits fractional bits. Each 16-bit channel of a sum then has
// one spare bit, which shows whether rounding has taken the channel out of range.
const (
	areaBits   = 7
	wholeArea  = 1 << areaBits
	outOfRange = ones << 15
)

// sum returns the value that the running sum has in a pixel of this colour.
func (p Pixel) sum() wide { return p.wide()<<areaBits + wholeArea/2*ones }

// mean returns the colour of a running sum, with each channel clamped to a byte.
func (w wide) mean() wide {
	if w&outOfRange != 0 {
		w += ones << 14 // so that no channel is negative
		within := (w>>15 ^ w>>14) & ones
		above := w >> 15 & (w >> 14) & ones
		w = (w-within<<14)&(within*0xffff) | above*0x7fff
	}
	return w >> areaBits & bytes
}

package platform

import (
	"syscall/js"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"krinkle/render/canvas"
)

// SystemGlyph looks a character up in the browser's fonts. A page cannot read a font, but it can draw with one.
// So the character is drawn large, and each run of its pixels becomes a rectangle of the outline.
func SystemGlyph(r rune) (canvas.Glyph, bool) {
	const em, side, left, baseline = 128, 256, 64, 176 // in pixels
	drawn := js.Global().Get("krinkle").Call("drawCharacter", string(r), em, side, left, baseline)
	pixels := make([]byte, 4*side*side)
	js.CopyBytesToGo(pixels, drawn.Get("pixels"))
	inked := func(x, y int) bool { return x < side && pixels[4*(y*side+x)+3] >= 128 }
	glyph := canvas.Glyph{Advance: drawn.Get("advance").Float() / em}
	add := func(op sfnt.SegmentOp, x, y int) {
		at := fixed.P((x-left)*canvas.Em/em, (y-baseline)*canvas.Em/em)
		glyph.Outline = append(glyph.Outline, sfnt.Segment{Op: op, Args: [3]fixed.Point26_6{at}})
	}
	for y := range side {
		for x := 0; x < side; x++ {
			start := x
			for inked(x, y) {
				x++
			}
			if x > start {
				add(sfnt.SegmentOpMoveTo, start, y)
				add(sfnt.SegmentOpLineTo, x, y)
				add(sfnt.SegmentOpLineTo, x, y+1)
				add(sfnt.SegmentOpLineTo, start, y+1)
				add(sfnt.SegmentOpLineTo, start, y)
			}
		}
	}
	return glyph, true
}

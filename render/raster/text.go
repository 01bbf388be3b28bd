package raster

import (
	"image"
	"math"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/norm"

	"krinkle/render/canvas"
)

const (
	phases    = 4    // horizontal positions of a glyph within a pixel
	maxGlyphs = 2048 // masks kept before the cache is emptied
)

type glyphKey struct {
	face  canvas.Face
	r     rune
	size  float32
	phase int
}

func (c *Canvas) Text(at canvas.Point, text string, f canvas.Font) {
	at, f.Size = at.Scale(c.scale), f.Size*c.scale
	clip := c.clip()
	if f.Color.A == 0 || !(f.Size >= 1) || at.Y+f.Size < float64(clip.Min.Y) || at.Y-2*f.Size > float64(clip.Max.Y) {
		return
	}
	for _, r := range norm.NFC.String(text) { // In a Mac's file names, accents are separate from their letters.
		if r != ' ' && at.X+2*f.Size > float64(clip.Min.X) && at.X-f.Size < float64(clip.Max.X) {
			x := math.Floor(at.X)
			mask := c.glyph(glyphKey{face: f.Face, r: r, size: float32(f.Size), phase: int((at.X - x) * phases)})
			c.stamp(mask, image.Pt(int(x), int(math.Round(at.Y))), f.Color)
		}
		at.X += f.Advance(r)
	}
}

// glyph returns the mask of a character, from the cache if it is there.
func (c *Canvas) glyph(key glyphKey) *image.Alpha {
	if mask, ok := c.glyphs[key]; ok {
		return mask
	}
	if c.glyphs == nil || len(c.glyphs) >= maxGlyphs {
		c.glyphs = map[glyphKey]*image.Alpha{}
	}
	outline, found := key.face.Outline(key.r)
	scale, bounds := key.size/canvas.Em/64, outline.Bounds()
	area := image.Rect(int(float32(bounds.Min.X)*scale)-1, int(float32(bounds.Min.Y)*scale)-1,
		int(float32(bounds.Max.X)*scale)+3, int(float32(bounds.Max.Y)*scale)+2)
	c.filler.Reset(area.Dx(), area.Dy())
	for _, s := range outline {
		var x, y [3]float32
		for i, p := range s.Args {
			x[i] = float32(p.X)*scale - float32(area.Min.X) + float32(key.phase)/phases
			y[i] = float32(p.Y)*scale - float32(area.Min.Y)
		}
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			c.filler.MoveTo(x[0], y[0])
		case sfnt.SegmentOpLineTo:
			c.filler.LineTo(x[0], y[0])
		case sfnt.SegmentOpQuadTo:
			c.filler.QuadTo(x[0], y[0], x[1], y[1])
		case sfnt.SegmentOpCubeTo:
			c.filler.CubeTo(x[0], y[0], x[1], y[1], x[2], y[2])
		}
	}
	mask := image.NewAlpha(area)
	c.filler.Draw(mask, area, image.Opaque, image.Point{})
	if found { // A character that is missing now may yet be found in the system's fonts.
		c.glyphs[key] = mask
	}
	return mask
}

//go:build !js

package platform

import (
	"io"
	"log"
	"os"
	"path/filepath"
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/language"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"krinkle/render/canvas"
)

// systemFonts indexes the installed fonts, and keeps the index in the user's cache. It returns nil if there are none.
var systemFonts = sync.OnceValue(func() *fontscan.FontMap {
	cache, err := os.UserCacheDir()
	if err != nil {
		cache = os.TempDir()
	}
	fonts := fontscan.NewFontMap(log.New(io.Discard, "", 0))
	if fonts.UseSystemFonts(filepath.Join(cache, "krinkle")) != nil {
		return nil
	}
	fonts.SetQuery(fontscan.Query{Families: []string{fontscan.SansSerif}})
	return fonts
})

// SystemGlyph looks a character up in the installed fonts.
func SystemGlyph(r rune) (canvas.Glyph, bool) {
	fonts := systemFonts()
	if fonts == nil {
		return canvas.Glyph{}, false
	}
	fonts.SetScript(language.LookupScript(r))
	face := fonts.ResolveFace(r)
	if face == nil {
		return canvas.Glyph{}, false
	}
	id, has := face.NominalGlyph(r)
	outline, isOutline := face.GlyphDataOutline(id)
	em := float64(face.Upem())
	glyph := canvas.Glyph{Outline: segmentsOf(outline, canvas.Em/em), Advance: float64(face.HorizontalAdvance(id)) / em}
	return glyph, has && isOutline
}

// segmentsOf returns an outline scaled, and with y down.
func segmentsOf(outline font.GlyphOutline, scale float64) (segments sfnt.Segments) {
	operations := map[opentype.SegmentOp]sfnt.SegmentOp{
		opentype.SegmentOpMoveTo: sfnt.SegmentOpMoveTo, opentype.SegmentOpLineTo: sfnt.SegmentOpLineTo,
		opentype.SegmentOpQuadTo: sfnt.SegmentOpQuadTo, opentype.SegmentOpCubeTo: sfnt.SegmentOpCubeTo,
	}
	scaled := func(x float32) fixed.Int26_6 { return fixed.Int26_6(64 * scale * float64(x)) }
	for _, from := range outline.Segments {
		to := sfnt.Segment{Op: operations[from.Op]}
		for i, p := range from.Args {
			to.Args[i] = fixed.Point26_6{X: scaled(p.X), Y: scaled(-p.Y)}
		}
		segments = append(segments, to)
	}
	return segments
}

package pdffile

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/sfnt"

	"krinkle/render/canvas"
)

// unicodeMap tells a PDF reader which character each code stands for, so that text can be searched and copied.
const unicodeMap = `/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Krinkle-Unicode def /CMapType 2 def
1 begincodespacerange <0000> <FFFF> endcodespacerange
%sendcmap CMapName currentdict /CMap defineresource pop end end`

// embed writes the subset of a face that holds some characters, in rising order.
// Each character's code is its Unicode code point.
func (d *document) embed(face canvas.Face, characters []rune) (ref, error) {
	subset := fpdf.UTF8CutFont(slices.Clone(face.TTF()), "\x00"+string(characters))
	parsed, err := sfnt.Parse(subset)
	if err != nil {
		return 0, fmt.Errorf("cannot embed the font: %w", err)
	}
	glyphs := make([]byte, 2*(slices.Max(characters)+1))
	var widths, meanings strings.Builder
	for _, r := range characters {
		glyph, _ := parsed.GlyphIndex(nil, r) // 0, the empty box, if the face lacks it
		binary.BigEndian.PutUint16(glyphs[2*r:], uint16(glyph))
		fmt.Fprintf(&widths, "%d [%.1f] ", r, canvas.Font{Face: face, Size: 1000}.Advance(r))
		fmt.Fprintf(&meanings, "1 beginbfchar <%04X> <%04[1]X> endbfchar\n", r)
	}

	name := fmt.Sprintf("/%s+%s", subsetTag(subset), [...]string{"GoRegular", "Go-Italic", "GoMedium"}[face])
	file := d.data(fmt.Sprintf("/Length1 %d ", len(subset)), subset)
	descriptor := d.add(fmt.Sprintf("<< /Type /FontDescriptor /FontName %s /FontFile2 %v /Flags 4 /StemV 80 "+
		"/FontBBox [-250 -270 1200 1120] /ItalicAngle 0 /Ascent 945 /Descent -211 /CapHeight 723 >>", name, file))
	font := d.add(fmt.Sprintf("<< /Type /Font /Subtype /CIDFontType2 /BaseFont %s /FontDescriptor %v "+
		"/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> /CIDToGIDMap %v /W [%s] >>",
		name, descriptor, d.data("", glyphs), widths.String()))
	unicode := d.data("", fmt.Appendf(nil, unicodeMap, meanings.String()))
	return d.add(fmt.Sprintf("<< /Type /Font /Subtype /Type0 /BaseFont %s /Encoding /Identity-H "+
		"/DescendantFonts [%v] /ToUnicode %v >>", name, font, unicode)), nil
}

// subsetTag returns six letters that tell one subset from another, so that two
// figures in one document do not share a font by mistake.
func subsetTag(subset []byte) string {
	sum := crc32.ChecksumIEEE(subset)
	tag := make([]byte, 6)
	for i := range tag {
		tag[i] = 'A' + byte(sum%26)
		sum /= 26
	}
	return string(tag)
}

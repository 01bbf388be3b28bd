package export_test

import (
	"bytes"
	"image"
	"image/draw"
	"strings"
	"testing"

	"krinkle/render/scene"
)

func TestAPosterHasItsTrueSizeAndReopensWithIt(t *testing.T) {
	for words, want := range map[string][4]string{
		"size=A6":                   {"1240x1748", "(300 dpi)", "297.638 x 419.528", `width="105mm" height="148mm"`},
		"size=a5-landscape dpi=100": {"827x583", "(100 dpi)", "595.276 x 419.528", `width="210mm" height="148mm"`},
		"size=2x3in":                {"600x900", "(300 dpi)", "144 x 216", `width="50.8mm" height="76.2mm"`},
		"size=600x300 dpi=150":      {"600x300", "(150 dpi)", "288 x 144", `width="101.6mm" height="50.8mm"`},
		"size=96x48":                {"96x48", "(96 dpi)", "72 x 36", `width="96" height="48"`},
	} {
		words = "3/8 span=20 " + words
		png, pdf, svg := file(t, words, "a.png"), file(t, words, "a.pdf"), file(t, words, "a.svg")
		checked := strings.ReplaceAll(string(tool(t, "pngcheck", "-v", png)), " x ", "x")
		for i, got := range []string{checked, checked, string(tool(t, "pdfinfo", pdf)), string(read(t, svg)[:300])} {
			if !strings.Contains(got, want[i]) {
				t.Errorf("%s: %q is not in %s", words, want[i], got)
			}
		}
		for _, path := range []string{png, pdf, svg} {
			if s, err := scene.Read(bytes.NewReader(read(t, path))); err != nil || s != request(t, words, "a").Scene {
				t.Errorf("%s reopens as %+v, %v", path, s, err)
			}
		}
		if _, err := scene.Read(bytes.NewReader(read(t, pdf)[:2000])); err == nil {
			t.Error("half a PDF opens")
		}
	}
}

func TestBleedRunsOnAtTheSameScale(t *testing.T) {
	const bleed = 30 // pixels, of 3 mm at 254 dpi
	for _, more := range []string{"", " rows=2", " view=splice"} {
		words := "3/8 size=60x40mm dpi=254" + more
		plain := premultiplied(decode(t, read(t, file(t, words, "a.png"))))
		r := request(t, words, "b.png")
		r.Bleed = 3
		whole := decode(t, read(t, write(t, r).Paths[0]))
		trimmed := image.NewRGBA(plain.Rect)
		draw.Draw(trimmed, trimmed.Rect, whole, image.Pt(bleed, bleed), draw.Src)
		if size := whole.Bounds().Size(); size != image.Pt(660, 460) || meanDifference(plain, trimmed) > 0.3 {
			t.Errorf("%s: the picture is %v, and differs within its trim by %g", words, size, meanDifference(plain, trimmed))
		}
		if more == "" && whole.At(2, 2) == whole.At(650, 2) && whole.At(2, 2) == whole.At(2, 450) {
			t.Error("the bleed is blank")
		}
	}
}

func TestAPDFNamesItsTrimAndItsBleed(t *testing.T) {
	r := request(t, "3/8 size=A3", "a.pdf")
	r.Bleed = 3
	info := strings.Join(strings.Fields(string(tool(t, "pdfinfo", "-box", write(t, r).Paths[0]))), " ")
	for _, want := range []string{"BleedBox: 0.00 0.00 858.90 1207.56", "TrimBox: 8.50 8.50 850.39 1199.06"} {
		if !strings.Contains(info, want) {
			t.Errorf("no %q in %s", want, info)
		}
	}
}

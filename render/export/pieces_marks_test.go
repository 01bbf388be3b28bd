package export_test

import (
	"fmt"
	"image"
	"image/draw"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/export"
)

func TestEachSheetSaysItsColourAndTheMapListsThem(t *testing.T) {
	apart := func(r *export.Request) {
		puzzleOf(r)
		r.Apart, r.Numbers = true, true
	}
	printed := onSheet(t, "1/3 edge=jigsaw", "a.svg", apart)
	cut := onSheet(t, "1/3 edge=jigsaw", "a.svg", func(r *export.Request) { apart(r); r.Cut = true })
	sheets := len(cut.Paths) - 1
	_, legend, _ := strings.Cut(string(read(t, cut.Paths[sheets])), `<g id="legend"`)
	swatches := svgShape.FindAllString(strings.ReplaceAll(legend, "<polyline", ""), -1)
	if sheets < 3 || len(swatches) != sheets {
		t.Fatalf("the legend has %d swatches for %d sheets", len(swatches), sheets)
	}
	for i, path := range cut.Paths[:sheets] {
		colour := shapesIn(t, printed.Paths[i], "polygon")[0].fill
		text := string(read(t, path))
		if !strings.Contains(text, fmt.Sprintf("<title>SHEET %d %s", i+1, strings.ToUpper(colour))) ||
			!strings.Contains(swatches[i], `stroke="`+colour) {
			t.Errorf("sheet %d is for %s, but has the swatch %s and begins %.400s", i+1, colour, swatches[i], text)
		}
		// The label is engraved in the waste, clear of every piece.
		_, label, _ := strings.Cut(text, `<g id="label"`)
		alone := filepath.Join(t.TempDir(), "label.svg")
		if err := os.WriteFile(alone, []byte(label), 0o600); err != nil {
			t.Fatal(err)
		}
		strokes := shapesIn(t, alone, "polyline")
		if len(strokes) < len("SHEET1#RRGGBB") {
			t.Fatalf("the label of sheet %d has %d strokes", i+1, len(strokes))
		}
		for _, piece := range shapesIn(t, path, "polygon") {
			for _, stroke := range strokes {
				if box := canvas.Bounds(stroke.points); box.Y < 0 || box.Y+box.H > canvas.Bounds(piece.points).Y {
					t.Fatalf("the label of sheet %d is at %v, and not above the pieces", i+1, box)
				}
			}
		}
	}
}

func TestAPuzzlesPictureRunsOnIntoItsBleed(t *testing.T) {
	const words, bleed = "1/3 edge=jigsaw dpi=127 outline=0 background=black", 15 // pixels, of 3 mm
	plain := premultiplied(decode(t, read(t, onSheet(t, words, "a.png", puzzleOf).Paths[0])))
	job := onSheet(t, words, "b.png", func(r *export.Request) { puzzleOf(r); r.Bleed = 3 })
	whole := premultiplied(decode(t, read(t, job.Paths[0])))
	trimmed := image.NewRGBA(plain.Rect)
	draw.Draw(trimmed, trimmed.Rect, whole, image.Pt(bleed, bleed), draw.Src)
	if whole.Rect.Size() != image.Pt(830, 630) || meanDifference(plain, trimmed) > 0.3 || job.Warnings != nil {
		t.Errorf("the picture is %v, and differs within its trim by %g; warnings: %q",
			whole.Rect, meanDifference(plain, trimmed), job.Warnings)
	}
	for y := range whole.Rect.Dy() {
		for x := range whole.Rect.Dx() {
			if c := whole.RGBAAt(x, y); !image.Pt(x-bleed, y-bleed).In(plain.Rect) && max(c.R, c.G, c.B) < 40 {
				t.Fatalf("the background shows in the bleed at %d, %d", x, y)
			}
		}
	}
}

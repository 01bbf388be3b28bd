package pngfile

import (
	"bytes"
	"image/color"
	"image/png"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/writer"
)

// The sizes leave an odd pixel at the end of each row, and a short last band.
func TestTheStandardDecoderReadsEveryPixel(t *testing.T) {
	const width, height = 7, 2*bandRows + 5
	for _, alpha := range []uint8{255, 128} {
		colorAt := func(x, y int) canvas.Color { return canvas.Color{R: uint8(30 * x), G: uint8(y), B: 200, A: alpha} }
		page := writer.Page{Task: writer.Task{Progress: func(float64) {}}, Opaque: alpha == 255}
		page.Page = canvas.Page{W: width, H: height, Draw: func(c canvas.Canvas) {
			for i := range width * height {
				canvas.Fill(c, canvas.Rect{X: float64(i % width), Y: float64(i / width), W: 1, H: 1}, colorAt(i%width, i/width))
			}
		}}
		var file bytes.Buffer
		if err := Write(&file, page); err != nil {
			t.Fatal(err)
		}
		img, err := png.Decode(&file) // which checks the joined checksums
		if err != nil {
			t.Fatal(err)
		}
		near := func(a, b uint8) bool { return max(a, b)-min(a, b) <= 2 }
		for i := range width * height {
			got, want := color.NRGBAModel.Convert(img.At(i%width, i/width)).(color.NRGBA), colorAt(i%width, i/width)
			if !near(got.R, want.R) || !near(got.G, want.G) || !near(got.B, want.B) || got.A != alpha {
				t.Fatalf("pixel %d is %v, want %v", i, got, want)
			}
		}
	}
}

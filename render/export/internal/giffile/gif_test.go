package giffile

import (
	"bytes"
	"image/color"
	"image/gif"
	"slices"
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/writer"
)

func TestTheStandardDecoderReadsColoursDelaysAndTransparency(t *testing.T) {
	colors := []canvas.Color{{R: 200, G: 10, A: 255}, {G: 90, B: 250, A: 255}}
	film := writer.Film{
		Task:   writer.Task{Context: t.Context(), Progress: func(float64) {}},
		Delays: []writer.Delay{{Num: 5, Den: 100}, {Num: 3, Den: 2}},
		Frame: func(i int) canvas.Page {
			return canvas.Page{W: 8, H: 4, Draw: func(c canvas.Canvas) { canvas.Fill(c, canvas.Rect{W: 4, H: 4}, colors[i]) }}
		},
	}
	var file bytes.Buffer
	if err := Write(&file, film); err != nil {
		t.Fatal(err)
	}
	g, err := gif.DecodeAll(&file)
	if err != nil || !slices.Equal(g.Delay, []int{5, 150}) {
		t.Fatalf("%+v: %v", g, err)
	}
	for i, frame := range g.Image {
		if frame.At(1, 1) != color.RGBA(colors[i]) || frame.At(6, 1) != (color.RGBA{}) {
			t.Errorf("frame %d has %v and %v", i, frame.At(1, 1), frame.At(6, 1))
		}
	}
}

func TestARareColourThatIsUnlikeTheRestIsKept(t *testing.T) {
	red := color.RGBA{R: 255, A: 255}
	counts := map[color.RGBA]int{red: 1}
	for i := range 400 {
		counts[color.RGBA{G: uint8(i / 20), B: uint8(i % 20), A: 255}] = 100
	}
	if palette := choosePalette(counts); len(palette) != 256 || !slices.Contains(palette, color.Color(red)) {
		t.Errorf("the %d colours lack red", len(palette))
	}
}

package export_test

import (
	"io"
	"testing"

	"krinkle/render/export"
	"krinkle/render/scene"
)

func BenchmarkChoosingAnEdge(b *testing.B) {
	s, err := scene.Default().WithWords("21/55 edge=jigsaw")
	if err != nil {
		b.Fatal(err)
	}
	r := export.Request{Scene: s, Format: "svg", To: io.Discard, Sheet: [2]float64{600, 400}, Trim: true, Pieces: 60}
	for b.Loop() {
		if _, err := export.Plan(r); err != nil {
			b.Fatal(err)
		}
	}
}

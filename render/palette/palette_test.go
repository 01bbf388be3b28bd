package palette_test

import (
	"testing"

	"krinkle/render/canvas"
	"krinkle/render/palette"
)

func TestNeighboursDifferAtAnyCount(t *testing.T) {
	for _, name := range append(palette.Names(), "#336699", "#fff", "#000,#fff", "a00,0a0,00a,aa0,0aa") {
		p, err := palette.Parse(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, colors := range [][]canvas.Color{p.CCW, p.CW, p.Other} {
			for count := 2; count < 300; count++ {
				ring, _ := palette.Cycle(colors, count)
				for i, c := range ring {
					if len(ring) != count || c == ring[(i+1)%count] {
						t.Fatalf("%s with %d classes: %d colours, and class %d is like the next", name, count, len(ring), i)
					}
				}
			}
		}
	}
}

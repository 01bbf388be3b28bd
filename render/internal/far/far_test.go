package far

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/coloring"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/scan"
	"krinkle/render/palette"
)

// The reference searches for every pixel, with no blocks and no profiles.
func TestShortCutsChangeNoPicture(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	fractions := []engine.Fraction{{M: 3, K: 8}, {M: 13, K: 34}, {M: 377, K: 987}, {M: 1, K: 200}, {M: 199, K: 200}}
	colors, err := palette.Parse("paper")
	if err != nil {
		t.Fatal(err)
	}
	for range 120 {
		f := fractions[r.IntN(len(fractions))]
		l := engine.Layout{Fraction: f, N: float64((2 + r.IntN(3)) * f.K), Variant: engine.Variants()[r.IntN(2)*r.IntN(4)]}
		tiling, err := engine.NewTiling(l)
		if err != nil {
			t.Fatal(err)
		}
		name := []string{"arms-ccw", "arms-ccw", "arms-cw", "row", "wedge", "parent"}[r.IntN(6)]
		classes := coloring.Named(name).Classify(tiling, colors)
		ring, period := classes.Deal(classes.Colors)
		p := &Picture{Tiling: tiling, Classes: &classes, Colors: ring, Ramp: NewRamp(ring, period)}
		p.Lit.Arms = [2]int{-1, -1}
		p.Thickness = edges.Thickness(tiling.Cones()[0].Cell)
		p.Pixel = p.Thickness / 2 * math.Pow(10, 2.5*r.Float64())
		p.Grid.Right = engine.Unit(7 * r.Float64()).Scale(p.Pixel)
		p.Grid.Down = engine.Point{X: p.Grid.Right.Y, Y: -p.Grid.Right.X}
		p.Grid.Center = engine.Point{X: p.Pixel * math.Pow(10, 3.5*r.Float64())}

		area := image.Rect(-45, -38, 46, 39)
		got, want := image.NewRGBA(area), image.NewRGBA(area)
		p.Draw(got)
		reference := newShader(p, p.Tiling)
		reference.useBlocks, reference.profiles = false, nil
		reference.paint(want, area)
		var mean, most float64
		for i := range got.Pix {
			off := math.Abs(float64(got.Pix[i]) - float64(want.Pix[i]))
			mean, most = mean+off/float64(len(got.Pix)), max(most, off)
		}
		if mean > 0.6 || most > 40 {
			t.Errorf("%s of %+v, %g to a pixel at %v: off by %.2f, and %.0f at most",
				name, l, p.Pixel, p.Grid.Center, mean, most)
		}
	}
}

// A new colouring may use any of the fields of Classes, and must look from afar as its tiles do.
func TestAnyStepsOfClassesAverageToTheirTiles(t *testing.T) {
	tiling, err := engine.NewTiling(engine.Layout{Fraction: engine.Fraction{M: 3, K: 8}, N: 24, Variant: engine.Original})
	if err != nil {
		t.Fatal(err)
	}
	ring := slices.Concat(slices.Repeat([]canvas.Color{{R: 255, A: 255}}, 4), slices.Repeat([]canvas.Color{{A: 255}}, 4))
	base := func(cone *engine.Cone) int { return 3 * cone.Wedge }
	for _, steps := range [][2]int{{0, 0}, {1, 0}, {0, 1}, {1, 1}} {
		classes := coloring.Classes{Count: len(ring), Base: base, PerRow: steps[0], PerColumn: steps[1]}
		p := &Picture{Tiling: tiling, Classes: &classes, Colors: ring, Ramp: NewRamp(ring, len(ring))}
		p.Lit.Arms = [2]int{-1, -1}
		p.Thickness = edges.Thickness(tiling.Cones()[0].Cell)
		p.Pixel = 0.6 * p.Thickness
		p.Grid = scan.Grid{Right: scan.Point{X: p.Pixel}, Down: scan.Point{Y: -p.Pixel}}
		img := image.NewRGBA(image.Rect(20, 20, 84, 84))
		p.Draw(img)
		// The red of each pixel is compared with the tiles under a block of 3 × 3 pixels round it.
		off, locator := 0.0, tiling.Locator()
		for i := range 64 * 64 {
			x, y, want := 20+i%64, 20+i/64, 0.0
			for j := range 25 {
				locator.Find(p.Grid.At(x, y).Add(scan.Point{X: float64(j%5 - 2), Y: float64(j/5 - 2)}.Scale(0.6 * p.Pixel)))
				s := locator.Spot
				want += float64(ring[classes.Of(&tiling.Cones()[s.Cone], s.Row, s.Column)].R) / 25
			}
			off += math.Abs(float64(img.RGBAAt(x, y).R)-want) / (64 * 64)
		}
		if off > 35 { // the borders of rows and cones are not filtered where classes step by column
			t.Errorf("with steps %v for a row and a column, red is off by %.0f on average", steps, off)
		}
	}
}

func TestARampIsItsRingUnderATent(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	ring := make([]canvas.Color, 37)
	for i := range ring {
		ring[i] = canvas.Color{R: uint8(255 * r.IntN(2)), G: uint8(r.IntN(256)), A: 255}
	}
	ramp := NewRamp(ring, len(ring))
	for range 300 {
		phase, footprint := 200*r.Float64()-100, 0.02*math.Pow(400, r.Float64())
		const samples = 2000
		var red float64
		for i := range samples {
			x := 2*(float64(i)+0.5)/samples - 1
			class := int(math.Floor(phase+x*tentWidth*footprint)+370) % len(ring)
			red += float64(ring[class].R) * (1 - math.Abs(x)) * 2 / samples
		}
		if got := ramp.at(phase, footprint, 0); math.Abs(float64(got&255)-red) > 2.5 || got < scan.Pixel(255<<24) {
			t.Fatalf("at %g under %g: %08x, want %.1f red", phase, footprint, got, red)
		}
	}
}

package near

import (
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/scan"
)

func TestEveryRowButTheLastHandsItsEndsOn(t *testing.T) {
	for _, morph := range []float64{0, 0.5} {
		for _, r := range firstRows(t, engine.Layout{Fraction: engine.Fraction{M: 3, K: 8}, N: 24, Morph: morph}).runs {
			want := columns{end: r.Row + 1}
			if r.Row == 2 {
				want = columns{}
			}
			if r.handedOn != want || r.joined != (r.Row > 0) {
				t.Fatalf("morph %g: run %v hands on %v, and is joined: %v", morph, r.Run, r.handedOn, r.joined)
			}
		}
	}
}

// In reverse order no run follows the row before it, and so each tile draws both its ends.
func TestJoiningRowsChangesNoPixel(t *testing.T) {
	f := engine.Fraction{M: 3, K: 8}
	layouts := []engine.Layout{
		{Fraction: f, N: 24}, {Fraction: f, N: 24.6}, {Fraction: f, N: 23.4}, {Fraction: f, N: 24, Morph: -0.7},
		{Fraction: f, N: 24, Periodic: true}, {Fraction: f, N: 32, Flex: 0.3}, {Fraction: f, N: 26, Offset: true},
		{Fraction: f, N: 24, Variant: engine.VariantM}, {Fraction: f, N: 24, Variant: engine.VariantQ},
	}
	for seed := range uint64(6 * len(layouts)) {
		r := rand.New(rand.NewPCG(seed, 1))
		tiling, err := engine.NewTiling(layouts[int(seed)%len(layouts)])
		if err != nil {
			t.Fatal(err)
		}
		p := raggedPicture(r, tiling)
		joined, apart := image.NewRGBA(image.Rect(0, 0, 120, 120)), image.NewRGBA(image.Rect(0, 0, 120, 120))
		p.Draw(joined)
		slices.Reverse(p.Runs)
		p.Draw(apart)
		for i, want := range apart.Pix {
			if off := int(joined.Pix[i]) - int(want); max(off, -off) > 8 {
				t.Fatalf("seed %d: byte %d is %d, and without joining %d", seed, i, joined.Pix[i], want)
			}
		}
		if slices.Max(joined.Pix) == 0 {
			t.Errorf("seed %d: the picture is empty", seed)
		}
	}
}

// raggedPicture returns a random view of 120 × 120 pixels, in which some runs have lost a tile at either end.
func raggedPicture(r *rand.Rand, tiling *engine.Tiling) *Picture {
	grid := scan.Grid{Center: engine.Unit(7 * r.Float64()).Scale(25), Middle: scan.Point{X: 60, Y: 60}}
	grid.Right = engine.Unit(r.Float64()).Scale(0.2)
	grid.Down = scan.Point{X: grid.Right.Y, Y: -grid.Right.X}
	p := &Picture{Grid: grid, ByColumn: r.IntN(2) == 0, Ink: canvas.Color{A: 255}, Reach: 1.5}
	p.Tiling = edges.NewTiling(tiling, edges.Of([]string{"", "wave"}[r.IntN(2)], nil).Curve(0.05))
	p.Pen = func(*engine.Cone) scan.Pen { return scan.NewPen(2, 0.6) }
	p.Color = func(c *engine.Cone, row, column int) canvas.Color {
		return canvas.Color{R: uint8(90 * c.Wedge), G: uint8(110 * row), B: uint8(130 * column), A: 255}
	}
	for run := range tiling.Region([]scan.Point{grid.At(-5, -5), grid.At(125, -5), grid.At(125, 125), grid.At(-5, 125)}) {
		run.First += r.IntN(3) / 2
		run.Last -= r.IntN(3) / 2
		if run.First <= run.Last {
			p.Runs = append(p.Runs, run)
		}
	}
	return p
}

package plane_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func TestADiscAndASheetHoldExactlyTheWholeTiles(t *testing.T) {
	t.Parallel()
	more := func(r *rand.Rand) string {
		return fmt.Sprintf("disc=%.2f edge=%s", 12+8*r.Float64(), scene.Edges()[r.IntN(4)])
	}
	box, camera := canvas.Rect{W: 300, H: 200}, plane.Camera{Center: engine.Point{X: 3, Y: -1}, Span: 27, Rotate: 20}
	eachTiling(t, 40, more, func(words string, s scene.Scene, p *plane.Picture) {
		inDisc := slices.Collect(p.Tiling.Tiles(p.Runs(box)))
		onSheet := slices.Collect(p.Tiling.Tiles(p.Within(box, camera)))
		around, place := canvas.Around(p.Tiling.Center(), 42, 42).Corners(), camera.ToBox(box)
		for tile := range p.Tiling.Tiles(p.Tiling.Region(around)) {
			outline := p.Outline(tile)
			whole := !slices.ContainsFunc(outline, func(v engine.Point) bool {
				return v.Sub(p.Tiling.Center()).Len() > s.Disc
			})
			fits := whole && !slices.ContainsFunc(outline, func(v engine.Point) bool { return !box.Contains(place(v)) })
			if whole != slices.Contains(inDisc, tile) || fits != slices.Contains(onSheet, tile) {
				t.Fatalf("%s: %+v is whole: %v, and fits: %v", words, tile, whole, fits)
			}
		}
		if p.Count(box) != float64(len(inDisc)) {
			t.Errorf("%s: %g tiles are counted, and %d listed", words, p.Count(box), len(inDisc))
		}
	})
}

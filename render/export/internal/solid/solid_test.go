package solid

import (
	"math"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
)

func TestSolidsAreClosedAndHoldTheirVolume(t *testing.T) {
	ell := []engine.Point{{}, {X: 3}, {X: 3, Y: 1}, {X: 1, Y: 1}, {X: 1, Y: 2}, {Y: 2}}
	prism, err := Prism(ell, 2.5)
	if err != nil || len(prism.Triangles) != PrismTriangles(ell) {
		t.Fatalf("the prism has %d triangles: %v", len(prism.Triangles), err)
	}
	outer := canvas.Rect{X: 5, Y: 7, W: 10, H: 8}
	for want, s := range map[float64]Solid{4 * 2.5: prism, 10*8*3 - 8*6*2: Tray(outer, outer.Inset(1, 1), 1, 2)} {
		volume, uses := 0.0, map[[2]int]int{}
		for _, f := range s.Triangles {
			a, b, c := s.Points[f[0]], s.Points[f[1]], s.Points[f[2]]
			for i := range 3 {
				volume += a[i] * (b[(i+1)%3]*c[(i+2)%3] - b[(i+2)%3]*c[(i+1)%3]) / 6
				uses[[2]int{f[i], f[(i+1)%3]}]++
			}
		}
		for edge, count := range uses {
			if count != 1 || uses[[2]int{edge[1], edge[0]}] != 1 {
				t.Errorf("the solid of volume %g is open at %v", want, edge)
			}
		}
		if math.Abs(volume-want) > 1e-9 {
			t.Errorf("the volume is %g, want %g", volume, want)
		}
	}
}

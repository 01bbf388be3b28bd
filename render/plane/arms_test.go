package plane_test

import (
	"testing"

	"krinkle/render/canvas"
)

// lines is a canvas that keeps the ends of lines.
type lines struct {
	canvas.Recording
	ends [][2]canvas.Point
}

func (l *lines) Path(points []canvas.Point, _ canvas.Style) {
	l.ends = append(l.ends, [2]canvas.Point{points[0], points[1]})
}

func TestEachArmHasALineThatStaysInIt(t *testing.T) {
	t.Parallel()
	box := canvas.Rect{W: 600, H: 600}
	for _, words := range []string{"3/8", "2/7 t=4", "3/7 offset=true", "5/13 morph=0.2", "3/8 center=6e8,7e8 span=500"} {
		for _, family := range []string{"arms-ccw", "arms-cw"} {
			p := picture(t, words+" color="+family)
			var drawn lines
			p.DrawArms(&drawn, box, p.Lit.Clockwise, canvas.Style{})
			arms, astray, camera := map[int]bool{}, 0, p.Camera(box)
			for _, ends := range drawn.ends {
				armAt := func(along float64) int {
					tile, _ := p.TileAt(camera.ToPlane(box, ends[0].Lerp(ends[1], along)))
					return p.Arm(tile)
				}
				arms[armAt(0.5)] = true
				if armAt(0.1) != armAt(0.5) || armAt(0.9) != armAt(0.5) {
					astray++
				}
			}
			if len(arms) != p.Lit.Count || astray > 0 {
				t.Errorf("%s %s: lines on %d of %d arms, and %d stray", words, family, len(arms), p.Lit.Count, astray)
			}
		}
	}
}

package figure

import (
	"testing"

	"krinkle/engine"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// sharedCorners counts the corners that the facing ends of two rows have in common.
func sharedCorners(w armWalk, step, row, rowBefore int) (count int) {
	for _, column := range []int{0, row} {
		for _, p := range w.Outline(w.Tiling.Tile(w.wedge(step), row, column)) {
			for _, other := range []int{0, rowBefore} {
				for _, q := range w.Outline(w.Tiling.Tile(w.wedge(step-1), rowBefore, other)) {
					if p.Sub(q).Len() < 1e-6 {
						count++
					}
				}
			}
		}
	}
	return count
}

func TestTheWalkFollowsTheArmsAndStartsAsManyAsTheParentsGive(t *testing.T) {
	for k := 2; k <= 13; k++ {
		for m := 1; m < k; m++ {
			f := engine.Fraction{M: m, K: k}
			if f.Check() != nil {
				continue
			}
			left, right, _ := f.Parents()
			s := scene.Default().Select(f).WithT(2+k%3, false)
			for color, parent := range map[scene.Coloring]engine.Fraction{scene.ArmsCCW: left, scene.ArmsCW: right} {
				s.Color = color
				p, err := new(plane.Cache).Picture(s, 0)
				if err != nil {
					t.Fatal(err)
				}
				p.GrowsClockwise = color == scene.ArmsCW
				checkWalk(t, armWalk{Picture: p}, s.T*parent.K)
			}
		}
	}
}

func checkWalk(t *testing.T, w armWalk, arms int) {
	f := w.Tiling.Layout().Fraction
	if got := w.armsStarted(w.Tiling.Wedges()); got != arms {
		t.Errorf("%v: %d arms start, want %d", f, got, arms)
	}
	for step := range w.Tiling.Wedges() {
		const row = 1
		before := w.rowBefore(step, row)
		sameArm := w.Arm(w.Tiling.Tile(w.wedge(step), row, 0)) == w.Arm(w.Tiling.Tile(w.wedge(step-1), before, 0))
		if !sameArm || sharedCorners(w, step, row, before) < 2 {
			t.Errorf("%v, step %d: the line joins rows that are not neighbours on one arm", f, step)
		}
	}
}

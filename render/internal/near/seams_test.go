package near

import (
	"image"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/scan"
)

// rowsOf returns the first three rows of every wedge, ready for their seams to be found, in 600 × 600 pixels.
func rowsOf(t *testing.T, layout engine.Layout) *sheet {
	t.Helper()
	tiling, err := engine.NewTiling(layout)
	if err != nil {
		t.Fatal(err)
	}
	s := &sheet{Picture: &Picture{
		Tiling: edges.Lay(tiling, edges.Curve{}),
		Grid:   scan.Grid{Middle: scan.Point{X: 300, Y: 300}, Right: scan.Point{X: 0.5}, Down: scan.Point{Y: -0.5}},
		Color:  func(*engine.Cone, int, int) canvas.Color { return canvas.Color{A: 255} },
		Pen:    func(*engine.Cone) scan.Pen { return scan.NewPen(1, 1) },
	}}
	s.tracer.reset(s.Picture, image.Rect(0, 0, 600, 600))
	for cone := range tiling.Cones() {
		for row := range 3 {
			s.add(engine.Run{Cone: cone, Row: row, Last: row})
		}
	}
	return s
}

func TestSeamsAreEdgesThatTwoWedgesShare(t *testing.T) {
	for _, morph := range []float64{0, 0.5} {
		s := rowsOf(t, engine.Layout{Fraction: engine.Fraction{M: 13, K: 34}, N: 102, Morph: morph})
		s.findSeams()
		var shared [2]int
		floors := 0
		for i := range s.rows {
			r := &s.rows[i]
			floors += len(r.outline.Floor.Corners) - 1
			for side, seams := range r.seams {
				for _, seam := range seams {
					shared[side] += seam.to - seam.from
					if !passesThrough(&s.rows[seam.other], 1-side, r.corner(side, seam.to)) || s.rows[seam.other].Cone == r.Cone {
						t.Fatalf("morph %g: run %v has a seam that run %v does not share", morph, r.Run, s.rows[seam.other].Run)
					}
				}
			}
		}
		// The outermost row faces rows that are left out, and the ends of tiles are no part of a seam.
		if shared[bottom] != shared[top] || shared[bottom] < floors*2/3 {
			t.Errorf("morph %g: of %d edges of floors, floors and roofs share %v", morph, floors, shared)
		}
	}
}

func passesThrough(r *row, side int, p scan.Point) bool {
	for i := range r.outline.Floor.Corners {
		if r.corner(side, i).Sub(p).Len() < 1e-6 {
			return true
		}
	}
	return false
}

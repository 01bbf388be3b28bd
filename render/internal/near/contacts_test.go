package near

import (
	"image"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/scan"
)

// firstRows returns the first three rows of every wedge, ready for their contacts to be found, in 600 × 600 pixels.
func firstRows(t *testing.T, layout engine.Layout) *displayList {
	t.Helper()
	tiling, err := engine.NewTiling(layout)
	if err != nil {
		t.Fatal(err)
	}
	d := &displayList{Picture: &Picture{
		Tiling: edges.NewTiling(tiling, edges.Curve{}),
		Grid:   scan.Grid{Middle: scan.Point{X: 300, Y: 300}, Right: scan.Point{X: 0.5}, Down: scan.Point{Y: -0.5}},
		Color:  func(*engine.Cone, int, int) canvas.Color { return canvas.Color{A: 255} },
		Pen:    func(*engine.Cone) scan.Pen { return scan.NewPen(1, 1) },
	}}
	d.tracing = newTracing(d.Picture, image.Rect(0, 0, 600, 600))
	for cone := range tiling.Cones() {
		for row := range 3 {
			d.add(engine.Run{Cone: cone, Row: row, Last: row})
		}
	}
	return d
}

func TestContactsAreEdgesThatTwoWedgesShare(t *testing.T) {
	for _, morph := range []float64{0, 0.5} {
		d := firstRows(t, engine.Layout{Fraction: engine.Fraction{M: 13, K: 34}, N: 102, Morph: morph})
		d.findContacts()
		var shared [2]int
		floors := 0
		for i := range d.runs {
			r := &d.runs[i]
			floors += len(r.outline.Floor.Corners) - 1
			for side, contacts := range r.contacts {
				for _, contact := range contacts {
					shared[side] += contact.to - contact.from
					other := &d.runs[contact.other]
					if !passesThrough(other, 1-side, r.corner(side, contact.to)) || other.Cone == r.Cone {
						t.Fatalf("morph %g: run %v has a contact that run %v does not share", morph, r.Run, other.Run)
					}
				}
			}
		}
		// The outermost row faces rows that are left out, and the ends of tiles are no part of a contact.
		if shared[floorSide] != shared[roofSide] || shared[floorSide] < floors*2/3 {
			t.Errorf("morph %g: of %d edges of floors, floors and roofs share %v", morph, floors, shared)
		}
	}
}

func passesThrough(r *pixelRun, side int, p scan.Point) bool {
	for i := range r.outline.Floor.Corners {
		if r.corner(side, i).Sub(p).Len() < 1e-6 {
			return true
		}
	}
	return false
}

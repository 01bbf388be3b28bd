package polygon_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/peterstace/simplefeatures/geom"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/polygon"
)

func shapeOf(outline []engine.Point) geom.Geometry {
	var xys []float64
	for _, p := range append(slices.Clone(outline), outline[0]) {
		xys = append(xys, p.X, p.Y)
	}
	return geom.NewPolygon([]geom.LineString{geom.NewLineString(geom.NewSequence(xys, geom.DimXY))}).AsGeometry()
}

// stars yields random simple outlines. Their corners are whole numbers, so that many lie on one line.
func stars(count int) (all [][]engine.Point) {
	r := rand.New(rand.NewPCG(7, 0))
	for len(all) < count {
		var outline []engine.Point
		for i, n := 0, 5+r.IntN(14); i < n; i++ {
			p := engine.Unit(2 * math.Pi * float64(i) / float64(n)).Scale(3 + 7*r.Float64())
			outline = append(outline, engine.Point{X: math.Round(p.X), Y: math.Round(p.Y)})
		}
		if outline = slices.Compact(outline); shapeOf(outline).Validate() == nil && outline[0] != outline[len(outline)-1] {
			all = append(all, outline)
		}
	}
	return all
}

func TestClipAgreesWithALibrary(t *testing.T) {
	box, several := canvas.Rect{X: -9, Y: 2, W: 13, H: 5}, 0
	for _, outline := range stars(400) {
		want, err := geom.Intersection(shapeOf(outline), shapeOf(box.Corners()))
		if err != nil {
			t.Fatal(err)
		}
		parts, _ := polygon.Clip(outline, box)
		area := 0.0
		for _, part := range parts {
			if area += polygon.Area(part); shapeOf(part).Validate() != nil {
				t.Fatalf("%v gives %v, which is not simple", outline, part)
			}
		}
		solid := slices.DeleteFunc(want.Dump(), func(g geom.Geometry) bool { return g.Area() == 0 })
		if math.Abs(area-want.Area()) > 1e-9 || len(parts) != len(solid) {
			t.Fatalf("%v gives %v, want %s", outline, parts, want.AsText())
		}
		several += min(1, max(0, len(parts)-1))
	}
	if several < 10 {
		t.Errorf("only %d fell into several parts", several)
	}
}

func TestAnOffsetHoldsJustThePointsAtItsDistance(t *testing.T) {
	r, done := rand.New(rand.NewPCG(8, 0)), 0
	for _, outline := range stars(120) {
		by := []float64{-1, -0.3, 0.2, 1, 3}[r.IntN(5)]
		moved, ok := polygon.Offset(outline, by, 0.001)
		if !ok {
			continue
		}
		done++
		before, after := shapeOf(outline), shapeOf(moved)
		for range 150 {
			p := geom.XY{X: 26*r.Float64() - 13, Y: 26*r.Float64() - 13}.AsPoint().AsGeometry()
			d, _ := geom.Distance(p, before.Boundary())
			if geom.Intersects(p, before) {
				d = -d
			}
			if math.Abs(d-by) > 0.002 && geom.Intersects(p, after) != (d < by) {
				t.Fatalf("%v by %g: %s, at %g, is on the wrong side", outline, by, p.AsText(), d)
			}
		}
	}
	if done < 90 {
		t.Errorf("only %d had one outline", done)
	}
}

func TestTrianglesCoverAnOutline(t *testing.T) {
	for _, outline := range stars(300) {
		tidy := polygon.Tidied(outline, 1.0/1024)
		triangles, ok := polygon.Triangles(tidy)
		area := 0.0
		for _, corners := range triangles {
			one := polygon.Area([]engine.Point{tidy[corners[0]], tidy[corners[1]], tidy[corners[2]]})
			area, ok = area+one, ok && one > 0
		}
		if !ok || len(triangles) != len(tidy)-2 || math.Abs(area-shapeOf(outline).Area()) > 1e-9 {
			t.Fatalf("%v gives %v", tidy, triangles)
		}
	}
}

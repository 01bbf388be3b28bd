package near_test

import (
	"image"
	"math"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/internal/near"
	"krinkle/render/internal/scan"
)

type point = engine.Point

// area lies across two of package scan's bands.
var area = image.Rect(0, 0, 40, 110)

// view is a tiling under a camera.
type view struct {
	layout engine.Layout
	edge   string
	center point
	pixel  float64 // its width in edge lengths
}

func views() map[string]view {
	layout := func(m, k int, n float64) engine.Layout {
		return engine.Layout{Fraction: engine.Fraction{M: m, K: k}, N: n, Variant: engine.Original}
	}
	spiral, variant, morph := layout(3, 8, 26), layout(2, 5, 10), layout(3, 8, 24)
	spiral.Offset, variant.Variant, morph.Morph = true, engine.VariantP, 0.5
	return map[string]view{
		"centre":        {layout: layout(3, 8, 24), pixel: 0.15},
		"far out":       {layout: layout(3, 8, 24), pixel: 0.15, center: point{X: 6e8, Y: -7e8}},
		"long tiles":    {layout: layout(21, 55, 165), pixel: 0.08, center: point{X: 20, Y: 50}},
		"central curve": {layout: spiral, edge: "arc", pixel: 0.05},
		"two parts":     {layout: variant, edge: "wave", pixel: 0.1},
		"morph":         {layout: morph, pixel: 0.15},
		"open seam":     {layout: layout(3, 8, 24.6), pixel: 0.15, center: point{X: 3, Y: 4}},
	}
}

func colorOf(cone *engine.Cone, row, column int) canvas.Color {
	return canvas.Color{R: uint8(90 * (cone.Wedge + cone.Part)), G: uint8(110 * row), B: uint8(130 * column), A: 255}
}

// tile is the reference for a tile: its colour, and its closed outline in pixels.
type tile struct {
	color   canvas.Color
	outline []point
}

// picture returns a view without outlines, and its tiles, the earliest wedge first.
func (v view) picture(t *testing.T) (p *near.Picture, tiles []tile) {
	t.Helper()
	straight, err := engine.NewTiling(v.layout)
	if err != nil {
		t.Fatal(err)
	}
	tiling := edges.NewTiling(straight, edges.Of(v.edge, nil).Curve(0.08))
	grid := scan.Grid{Center: v.center, Middle: point{X: 20, Y: 55}, Right: engine.Unit(0.3).Scale(v.pixel)}
	grid.Down = point{X: grid.Right.Y, Y: -grid.Right.X}
	region := []point{grid.At(-5, -5), grid.At(45, -5), grid.At(45, 115), grid.At(-5, 115)}
	p = &near.Picture{Tiling: tiling, Grid: grid, Runs: slices.Collect(tiling.Region(region))}
	p.Color, p.ByColumn = colorOf, true
	p.Pen = func(*engine.Cone) scan.Pen { return scan.Pen{} }
	for one := range tiling.Tiles(slices.Values(p.Runs)) {
		outline := tiling.Polyline(one)
		for i := range outline {
			outline[i] = grid.ToPixels(outline[i])
		}
		color := colorOf(&tiling.Cones()[tiling.ConeOf(one)], one.Row, one.Column)
		tiles = append(tiles, tile{color: color, outline: append(outline, outline[0])})
	}
	return p, tiles
}

// probe returns the colour of the first tile that holds a point, and the distance to the nearest edge of any tile.
func probe(tiles []tile, p point) (color canvas.Color, gap float64) {
	gap = math.Inf(1)
	for _, tile := range slices.Backward(tiles) {
		inside := false
		for i, b := range tile.outline[1:] {
			a := tile.outline[i]
			if (a.Y > p.Y) != (b.Y > p.Y) && a.X+(b.X-a.X)*(p.Y-a.Y)/(b.Y-a.Y) > p.X {
				inside = !inside
			}
			if p.Y > min(a.Y, b.Y)-3 && p.Y < max(a.Y, b.Y)+3 {
				gap = min(gap, p.Nearest(a, b).Sub(p).Len())
			}
		}
		if inside {
			color = tile.color
		}
	}
	return color, gap
}

// eachPixel draws a picture, and calls check for every seventh pixel, with its middle.
func eachPixel(p *near.Picture, check func(middle point, got canvas.Color)) {
	img := image.NewRGBA(area)
	p.Draw(img)
	for i := 0; i < area.Dx()*area.Dy(); i += 7 {
		x, y := i%area.Dx(), i/area.Dx()
		check(point{X: float64(x) + 0.5, Y: float64(y) + 0.5}, canvas.Color(img.RGBAAt(x, y)))
	}
}

func TestAPixelInsideATileHasItsColour(t *testing.T) {
	for name, v := range views() {
		p, tiles := v.picture(t)
		tried := 0
		eachPixel(p, func(middle point, got canvas.Color) {
			want, gap := probe(tiles, middle)
			if gap < 0.9 {
				return
			}
			tried++
			if got != want {
				t.Fatalf("%s: the pixel at %v is %v, want %v", name, middle, got, want)
			}
		})
		if tried < 200 {
			t.Errorf("%s: only %d pixels lie inside tiles", name, tried)
		}
	}
}

func TestTilesThatCoverThePlaneLeaveNoCrack(t *testing.T) {
	for name, v := range views() {
		p, _ := v.picture(t)
		eachPixel(p, func(middle point, got canvas.Color) {
			if p.Tiling.Closed() && got.A < 240 { // curves are flattened tile by tile, which leaves faint cracks
				t.Fatalf("%s: the pixel at %v is %v", name, middle, got)
			}
		})
	}
}

func TestEveryEdgeIsInkedByItsDistance(t *testing.T) {
	const width = 3
	for name, v := range views() {
		p, tiles := v.picture(t)
		if !p.Tiling.Closed() {
			continue // the upper layer hides some edges
		}
		p.Color, p.ByColumn = func(*engine.Cone, int, int) canvas.Color { return canvas.Color{A: 255} }, false
		p.Pen = func(*engine.Cone) scan.Pen { return scan.NewPen(width, 1) }
		p.Ink, p.Reach = canvas.Color{R: 255}, width/2.0+0.5
		for _, p.Shared = range []bool{false, true} {
			eachPixel(p, func(middle point, got canvas.Color) {
				_, gap := probe(tiles, middle)
				if want := 255 * max(0, min(1, p.Reach-gap)); math.Abs(float64(got.R)-want) > 32 {
					t.Fatalf("%s, shared %v: the ink at %v is %d, want %.0f", name, p.Shared, middle, got.R, want)
				}
			})
		}
	}
}

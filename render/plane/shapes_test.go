package plane_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/engine/mesh"
	"krinkle/render/canvas"
	"krinkle/render/internal/edges"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// anyTiling returns the words of a random tiling of any kind, which may not exist.
func anyTiling(r *rand.Rand) string {
	var f engine.Fraction
	for f.Check() != nil {
		f.K = 1 + r.IntN(11)
		f.M = r.IntN(f.K + 1)
	}
	words := fmt.Sprintf("%v t=%d offset=%v", f, 2+r.IntN(4), r.IntN(3) == 0)
	if r.IntN(2) == 0 {
		words += " variant=" + string(scene.Prototiles()[r.IntN(5)])
	}
	switch r.IntN(9) {
	case 0:
		return words + fmt.Sprint(" morph=", []float64{-1, -0.5, 0.3, 0.8, 1}[r.IntN(5)])
	case 1, 2:
		g := 2 + r.IntN(2)*r.IntN(5)
		return words + fmt.Sprintf(" sectors=%d n=%d", g, g*(r.IntN(3)*f.K+[]int{f.M, f.K - f.M}[r.IntN(2)]))
	case 3:
		return words + " middle=" + []string{"HH", "ZHK", "ZKZK", "KZHKZ", "HK", "ZH", "KH", "HZ"}[r.IntN(8)]
	case 4:
		return words + []string{" periodic=true", " lower=ZZC upper=CZZ", " lower=ZCKK upper=KKCZ",
			" lower=CW upper=WC"}[r.IntN(4)]
	}
	return words
}

// eachTiling calls check on so many random scenes that have a tiling.
func eachTiling(
	t *testing.T, count int, more func(*rand.Rand) string, check func(string, scene.Scene, *plane.Picture),
) {
	t.Helper()
	r := rand.New(rand.NewPCG(13, uint64(count)))
	for count > 0 {
		words := anyTiling(r) + " " + more(r)
		s, err := scene.Default().WithWords(words)
		if err != nil {
			continue
		}
		if p, err := new(plane.Cache).Picture(s, 0); err == nil {
			count--
			check(words, s, p)
		}
	}
}

// board is the tiles of a patch, and how they meet by their coordinates.
type board struct {
	mesh.Mesh
	tiles    []engine.Tile
	outlines [][]engine.Point
}

func newBoard(p *plane.Picture, rows int) *board {
	b := new(board)
	runs := p.Tiling.Patch(rows)
	if p.Tiling.Layout().Periodic {
		runs = p.Tiling.Region(canvas.Bounds(p.Outline(engine.Tile{})).Inset(-1, -1).Corners())
	}
	for tile := range p.Tiling.Tiles(runs) {
		outline := p.Outline(tile)
		b.tiles, b.outlines = append(b.tiles, tile), append(b.outlines, outline)
		b.Add(outline)
	}
	return b
}

func area(outline []engine.Point) float64 { return engine.Part{Lower: outline}.Area() }

// crosses reports, by trying every pair, whether two sides of an outline cross.
func crosses(outline []engine.Point) bool {
	n := len(outline)
	parts := func(a, b, c, d engine.Point) bool { return b.Sub(a).Cross(c.Sub(a))*b.Sub(a).Cross(d.Sub(a)) < -1e-24 }
	for i, a := range outline {
		for j := i + 2; j < n-max(0, 1-i); j++ {
			if b, c, d := outline[i+1], outline[j], outline[(j+1)%n]; parts(a, b, c, d) && parts(c, d, a, b) {
				return true
			}
		}
	}
	return false
}

func holds(outline []engine.Point, p engine.Point) (inside bool, gap float64) {
	gap = math.Inf(1)
	for i, a := range outline {
		b := outline[(i+1)%len(outline)]
		if (a.Y > p.Y) != (b.Y > p.Y) && a.X+(b.X-a.X)*(p.Y-a.Y)/(b.Y-a.Y) > p.X {
			inside = !inside
		}
		gap = min(gap, p.Nearest(a, b).Sub(p).Len())
	}
	return inside, gap
}

func TestShapedPiecesAreSimplePairAndKeepTheirArea(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	anyEdge := func(r *rand.Rand) string { return "edge=" + scene.Edges()[1+r.IntN(3)] }
	eachTiling(t, 70, anyEdge, func(words string, s scene.Scene, _ *plane.Picture) {
		least, most := s.EdgeRange()
		s.EdgeHeight = []scene.Height{scene.Height(least), scene.Height(most), scene.AutoHeight}[r.IntN(3)]
		p, _ := new(plane.Cache).Picture(s, 0)
		if least >= 0 || most <= 0 {
			t.Errorf("%s has the range %g to %g", words, least, most)
		}
		words += fmt.Sprint(" edge-height=", s.DrawnHeight())
		checkPieces(t, r, words, p)
	})
}

// checkPieces finds from coordinates that a picture's pieces are simple, keep their area, pair
// along every inner edge, and are found where they lie.
func checkPieces(t *testing.T, r *rand.Rand, words string, p *plane.Picture) {
	t.Helper()
	b := newBoard(p, 2)
	unlike := 0
	for i, tile := range b.tiles {
		if tile.Row == 0 && (tile.Wedge < 3 || p.Edges().IsCentral(tile)) && crosses(b.outlines[i]) {
			t.Errorf("%s: %+v crosses itself", words, tile)
		}
		if math.Abs(area(b.outlines[i])-area(p.Tiling.AppendOutline(nil, tile))) > 1e-7 {
			unlike++
		}
	}
	if want := map[bool]int{true: 2}[p.Uneven()]; unlike != want {
		t.Errorf("%s: %d pieces changed their area, want %d", words, unlike, want)
	}
	inner := func(face int) bool { return b.tiles[face].Row == 0 && b.tiles[face].Column == 0 }
	for _, e := range b.Edges {
		reach := p.Tiling.Center().Len() + 0.1 + p.Edges().Bulge()
		onHub := p.Tiling.Hub() != nil && b.Vertices[e.A].Sub(p.Tiling.Center()).Len() < reach
		if !e.Paired() && !onHub && slices.ContainsFunc(slices.Concat(e.Left, e.Right), inner) {
			t.Errorf("%s: the edge at %v has no partner", words, b.Vertices[e.A])
			break
		}
	}
	for range 60 {
		i := r.IntN(len(b.tiles))
		at := b.outlines[i][r.IntN(len(b.outlines[i]))].Add(engine.Unit(7 * r.Float64()).Scale(0.2 * r.Float64()))
		tile, found := p.TileAt(at)
		if inside, gap := holds(b.outlines[i], at); gap > 2e-3 && inside != (found && tile == b.tiles[i]) {
			t.Errorf("%s: %v is found in %+v (%v); in %+v: %v", words, at, tile, found, b.tiles[i], inside)
		}
	}
}

func TestAHeightJustPastTheRangeCollides(t *testing.T) {
	for _, words := range []string{"9,10,20 edge=jigsaw", "3/8 variant=m edge=jigsaw", "3/8 t=9 edge=jigsaw",
		"1/5 t=2 edge=arc"} {
		s, _ := scene.Default().WithWords(words)
		_, most := s.EdgeRange()
		s.EdgeHeight = scene.Height(1.25 * most)
		if err := s.Validate(); err == nil || !strings.Contains(err.Error(), fmt.Sprint(" to ", most)) {
			t.Errorf("%s: %v", words, err)
		}
		shaped := edges.Lay(picture(t, words).Tiling, edges.Of(s.Edge, nil).Curve(1.25*most))
		last := len(shaped.Cones()) - 1
		if !crosses(shaped.Polyline(shaped.Tile(0, 0, 0))) && !crosses(shaped.Polyline(shaped.Tile(last, 0, 0))) {
			t.Errorf("%s has room past %g", words, most)
		}
	}
}

func TestNoNeighboursShareAColour(t *testing.T) {
	used := map[int]int{}
	check := func(words string, _ scene.Scene, p *plane.Picture) {
		b := newBoard(p, 8) // which holds a whole period of every seam
		for _, e := range b.Edges {
			if e.Paired() && p.Class(b.tiles[e.Left[0]]) == p.Class(b.tiles[e.Right[0]]) {
				t.Errorf("%s: %+v and %+v are alike", words, b.tiles[e.Left[0]], b.tiles[e.Right[0]])
				return
			}
		}
		colors := p.Coloring.Colors
		used[len(colors)]++
		for i, c := range colors {
			if i >= 5 || slices.Index(colors, c) != i {
				t.Errorf("%s has the colours %v", words, colors)
			}
		}
		for cone := range p.Tiling.Cones() {
			if class := p.Class(p.Tiling.Tile(cone, 1000, 1+cone%999)); class > 2 {
				t.Errorf("%s: colour %d lies inside a cone", words, class)
			}
		}
	}
	eachTiling(t, 200, func(*rand.Rand) string { return "color=neighbors palette=#123,#cde" }, check)
	for _, words := range []string{"1/40 t=2", "21/55 t=2 offset=true", "29/30 t=2 variant=m"} {
		check(words, scene.Scene{}, picture(t, words+" color=neighbours"))
	}
	if used[3] == 0 {
		t.Errorf("tilings by their count of colours: %v", used)
	}
}

func TestArmsOfOneColourDoNotTouch(t *testing.T) {
	family := func(r *rand.Rand) string { return []string{"color=arms-ccw", "color=arms-cw"}[r.IntN(2)] }
	check := func(words string, s scene.Scene, p *plane.Picture) {
		if ccw, _ := p.Tiling.Arms(); ccw == 0 || math.Abs(s.Morph) == 1 {
			return
		}
		b := newBoard(p, 3)
		for _, e := range b.Edges {
			if !e.Paired() {
				continue
			}
			one, other := p.Class(b.tiles[e.Left[0]]), p.Class(b.tiles[e.Right[0]])
			if one != other && p.Coloring.Colors[one] == p.Coloring.Colors[other] {
				t.Errorf("%s: %+v and %+v are alike", words, b.tiles[e.Left[0]], b.tiles[e.Right[0]])
				return
			}
		}
	}
	eachTiling(t, 300, family, check)
	for _, words := range []string{"1/40 color=arms-cw", "21/55", "21/55 color=arms-cw offset=true", "39/40"} {
		check(words, scene.Scene{}, picture(t, words))
	}
}

func TestADiscAndASheetHoldExactlyTheWholeTiles(t *testing.T) {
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

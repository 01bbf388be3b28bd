package plane_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/internal/edges"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func TestShapedPiecesAreSimplePairAndKeepTheirArea(t *testing.T) {
	t.Parallel()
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
	b := newPatch(t, p, 2)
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
	reach := p.Tiling.Center().Len() + 0.1 + p.Edges().Bulge()
	for _, e := range b.unpaired {
		onHub := p.Tiling.Hub() != nil && e.start.Sub(p.Tiling.Center()).Len() < reach
		if tile := b.tiles[e.tile]; tile.Row == 0 && tile.Column == 0 && !onHub {
			t.Errorf("%s: the edge at %v has no partner", words, e.start)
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
	t.Parallel()
	for _, words := range []string{"9,10,20 edge=jigsaw", "3/8 variant=m edge=jigsaw", "3/8 t=9 edge=jigsaw",
		"1/5 t=2 edge=arc"} {
		s, _ := scene.Default().WithWords(words)
		_, most := s.EdgeRange()
		s.EdgeHeight = scene.Height(1.25 * most)
		if err := s.Validate(); err == nil || !strings.Contains(err.Error(), fmt.Sprint(" to ", most)) {
			t.Errorf("%s: %v", words, err)
		}
		shaped := edges.NewTiling(picture(t, words).Tiling, edges.Of(s.Edge, nil).Curve(1.25*most))
		last := len(shaped.Cones()) - 1
		if !crosses(shaped.Polyline(shaped.Tile(0, 0, 0))) && !crosses(shaped.Polyline(shaped.Tile(last, 0, 0))) {
			t.Errorf("%s does not cross itself past %g", words, most)
		}
	}
}

func TestShapedEdgesStaySimpleWhileTEases(t *testing.T) {
	t.Parallel()
	for _, words := range []string{"3/8 edge=jigsaw t=3", "3/8 edge=jigsaw t=3 edge-height=0.3", "2/5 edge=arc t=2"} {
		s, _ := scene.Default().WithWords(words)
		for _, ease := range []float64{0.3, 2.5, 9.7} {
			p, err := new(plane.Cache).Picture(s, ease)
			if err != nil || p.Tiling.Closed() || !p.Shaped() || crosses(p.Outline(engine.Tile{})) {
				t.Errorf("%s eased by %g jumps, loses its curve or crosses itself: %v", words, ease, err)
			}
		}
	}
}

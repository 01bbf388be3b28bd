package puzzle

import (
	"math"
	"slices"
	"testing"

	"github.com/peterstace/simplefeatures/geom"

	"krinkle/engine"
	"krinkle/render/canvas"
)

func rectangle(x, y, w, h float64) []engine.Point {
	return []engine.Point{{X: x, Y: y}, {X: x + w, Y: y}, {X: x + w, Y: y + h}, {X: x, Y: y + h}}
}

func pieceOf(outline []engine.Point) Piece {
	return Piece{Outline: outline, Shape: NewShape("tile", outline)}
}

// judged returns an outline as a polygon of a library that the program does not use, which must find it simple.
func judged(t *testing.T, outline []engine.Point) geom.Geometry {
	t.Helper()
	var xys []float64
	for _, p := range append(slices.Clip(outline), outline[0]) {
		xys = append(xys, p.X, p.Y)
	}
	g := geom.NewPolygon([]geom.LineString{geom.NewLineString(geom.NewSequence(xys, geom.DimXY))}).AsGeometry()
	if err := g.Validate(); err != nil {
		t.Fatal(err)
	}
	return g
}

// squares returns 12 × 12 unit squares about the origin.
func squares() (tiles []Piece) {
	for i := range 144 {
		tiles = append(tiles, pieceOf(rectangle(float64(i%12-6), float64(i/12-6), 1, 1)))
	}
	return tiles
}

func TestTrimJoinsAStripThatIsThinnerThanItsTile(t *testing.T) {
	for _, c := range []struct {
		box             canvas.Rect
		pieces, trimmed int
	}{
		{canvas.Rect{W: 3, H: 2}, 6, 0},
		{canvas.Rect{W: 3.9, H: 2}, 6, 2},
		{canvas.Rect{X: -3.1, Y: -3, W: 6.2, H: 6}, 36, 12},
	} {
		pieces, stranded := Trim(squares(), c.box)
		area, trimmed := 0.0, 0
		for _, p := range pieces {
			area += judged(t, p.Outline).Area()
			if p.Trimmed {
				trimmed++
			}
		}
		if len(pieces) != c.pieces || trimmed != c.trimmed || stranded != 0 || math.Abs(area-c.box.W*c.box.H) > 1e-6 {
			t.Errorf("%v: %d pieces, %d trimmed and %d stranded, of area %g", c.box, len(pieces), trimmed, stranded, area)
		}
	}
}

func TestTrimJoinsAPieceUnderAThirdOfItsTile(t *testing.T) {
	var bars []Piece
	for i := range 3 {
		bars = append(bars, pieceOf(rectangle(float64(6*i), 0, 6, 1)))
	}
	for width, want := range map[float64]int{13.9: 2, 14.1: 3} {
		if pieces, _ := Trim(bars, canvas.Rect{W: width, H: 1}); len(pieces) != want {
			t.Errorf("a box %g wide has %d pieces, want %d", width, len(pieces), want)
		}
	}
}

func TestAScrapWithNoNeighbourIsStranded(t *testing.T) {
	pieces, stranded := Trim(squares(), canvas.Rect{X: 0.2, Y: 0.2, W: 0.3, H: 0.3})
	if len(pieces) != 1 || stranded != 1 {
		t.Errorf("%d pieces, and %d stranded", len(pieces), stranded)
	}
}

func TestOffsetGivesTheAreaOfSteinersFormula(t *testing.T) {
	for by, want := range map[float64]float64{-1: 8 * 4, 1: 10*6 + 32 + math.Pi} {
		moved, _, ok := Offset([]Piece{pieceOf(rectangle(0, 0, 10, 6))}, by, 0.001)
		if !ok || math.Abs(judged(t, moved[0].Outline).Area()-want) > 0.01 {
			t.Errorf("by %g: %v, want the area %g", by, moved, want)
		}
	}
}

func TestARefusedOffsetNamesTheWidestThatWorks(t *testing.T) {
	// A block with a slot that is 2 wide, over a floor that is 3 thick.
	slotted := []Piece{pieceOf([]engine.Point{
		{}, {X: 20}, {X: 20, Y: 10}, {X: 11, Y: 10}, {X: 11, Y: 3}, {X: 9, Y: 3}, {X: 9, Y: 10}, {Y: 10},
	})}
	for by, want := range map[float64]float64{-4: 2.9, 4: 1.9} {
		_, widest, ok := Offset(slotted, by, 0.001)
		_, _, works := Offset(slotted, math.Copysign(widest/2, by), 0.001)
		if ok || widest != want || !works {
			t.Errorf("by %g: ok is %v, and the widest is %g, which works: %v", by, ok, widest, works)
		}
	}
}

func TestLayApartKeepsColoursAndPiecesApart(t *testing.T) {
	var pieces []Piece
	for i := range 30 {
		p := pieceOf(rotated(rectangle(0, 0, float64(8+i%5), 4), engine.Unit(float64(i))))
		p.ClassColor, p.Number = canvas.Color{R: uint8(min(1, i%3))}, i
		pieces = append(pieces, p)
	}
	sheets, count := LayApart(pieces, engine.Point{X: 50, Y: 30}), 0
	for _, s := range sheets {
		for i, p := range s.Pieces {
			count++
			b := canvas.Bounds(p.Outline)
			if min(b.X, b.Y, 50-b.X-b.W, 30-b.Y-b.H) < spacing-1e-9 || b.H > 4.5 || p.ClassColor != s.Pieces[0].ClassColor {
				t.Errorf("a piece of %v lies in %v", p.ClassColor, b)
			}
			for _, other := range s.Pieces[:i] {
				if d, _ := geom.Distance(judged(t, p.Outline), judged(t, other.Outline)); d < spacing-1e-9 {
					t.Errorf("two pieces are %g apart", d)
				}
			}
			home := pieces[p.Number].Outline
			if RigidMotion(home, p.Outline)(home[1]).Sub(p.Outline[1]).Len() > 1e-9 {
				t.Errorf("piece %d is mirrored, or has changed its shape", p.Number)
			}
		}
	}
	if count != len(pieces) || len(sheets) < 3 || sheets[0].Pieces[0].ClassColor.R != 1 {
		t.Errorf("%d pieces lie on %d sheets, or the commonest colour is not first", count, len(sheets))
	}
	if LayApart(pieces, engine.Point{X: 12, Y: 12}) != nil || len(LayApart(pieces, engine.Point{})) != 1 {
		t.Error("a sheet that is too small holds the pieces, or an unbounded sheet does not")
	}
}

func TestALabelLiesInTheWidePartOfItsPiece(t *testing.T) {
	// A thin handle, and a head that is 10 square.
	outline := []engine.Point{{}, {X: 40}, {X: 40, Y: 10}, {X: 30, Y: 10}, {X: 30, Y: 1}, {Y: 1}}
	for _, text := range []string{"7", "0123456789/2"} {
		strokes := Label(outline, text, 5, false)
		b := canvas.Bounds(strokes...)
		if len(strokes) != len(text) || b.X < 30 || b.X+b.W > 40 || b.Y < 0 || b.H > 5+1e-9 || max(b.W, b.H) < 4.9 {
			t.Errorf("%q has %d strokes in %v", text, len(strokes), b)
		}
	}
}

// distanceWhenTurned returns how far one set of strokes is from another that is turned half round.
func distanceWhenTurned(a, b [][]engine.Point) (farthest float64) {
	middleA, middleB := canvas.Bounds(a...).At(0.5, 0.5), canvas.Bounds(b...).At(0.5, 0.5)
	for _, p := range slices.Concat(a...) {
		nearest := math.Inf(1)
		for _, q := range slices.Concat(b...) {
			nearest = min(nearest, p.Sub(middleA).Add(q.Sub(middleB)).Len())
		}
		farthest = max(farthest, nearest)
	}
	return farthest
}

func TestAnUnderlinedNumberCannotBeReadUpsideDown(t *testing.T) {
	square := []engine.Point{{}, {X: 40}, {X: 40, Y: 40}, {Y: 40}}
	for _, pair := range [][2]string{{"6", "9"}, {"66", "99"}, {"69", "69"}} {
		plain := distanceWhenTurned(Label(square, pair[0], 8, false), Label(square, pair[1], 8, false))
		marked := distanceWhenTurned(Label(square, pair[0], 8, true), Label(square, pair[1], 8, true))
		if plain > 1e-9 || marked < 1 {
			t.Errorf("%s and a turned %s differ by %g, and by %g when underlined", pair[0], pair[1], plain, marked)
		}
	}
}

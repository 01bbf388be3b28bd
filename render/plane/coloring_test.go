package plane_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func TestNoTileLooksLikeAGapOrAnOverlap(t *testing.T) {
	t.Parallel()
	for _, name := range palette.Names() {
		for _, by := range scene.Colorings() {
			p := picture(t, fmt.Sprintf("3/8 n=25 palette=%s color=%s", name, by))
			for _, c := range append(p.Coloring.Colors, p.Lit.Color) {
				if int(c.R) > int(c.B)+12 && int(c.R) > int(c.G)-12 {
					t.Errorf("%s by %s: %v is yellow or red", name, by, c)
				}
			}
		}
	}
}

func TestNoNeighboursShareAColour(t *testing.T) {
	t.Parallel()
	used := map[int]int{}
	check := func(words string, _ scene.Scene, p *plane.Picture) {
		b := newPatch(t, p, 8) // which holds a whole period of every border between cones
		for _, pair := range b.touching {
			if one, other := b.tiles[pair[0]], b.tiles[pair[1]]; p.Class(one) == p.Class(other) {
				t.Errorf("%s: %+v and %+v are alike", words, one, other)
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
	t.Parallel()
	family := func(r *rand.Rand) string { return []string{"color=arms-ccw", "color=arms-cw"}[r.IntN(2)] }
	check := func(words string, s scene.Scene, p *plane.Picture) {
		if ccw, _ := p.Tiling.Arms(); ccw == 0 || math.Abs(s.Morph) == 1 {
			return
		}
		b := newPatch(t, p, 3)
		for _, pair := range b.touching {
			one, other := p.Class(b.tiles[pair[0]]), p.Class(b.tiles[pair[1]])
			if one != other && p.Coloring.Colors[one] == p.Coloring.Colors[other] {
				t.Errorf("%s: %+v and %+v are alike", words, b.tiles[pair[0]], b.tiles[pair[1]])
				return
			}
		}
	}
	eachTiling(t, 300, family, check)
	for _, words := range []string{"1/40 color=arms-cw", "21/55", "21/55 color=arms-cw offset=true", "39/40"} {
		check(words, scene.Scene{}, picture(t, words))
	}
}

func hexesOf(colors []canvas.Color) (text string) {
	for _, c := range colors {
		text += fmt.Sprintf("%02x%02x%02x ", c.R, c.G, c.B)
	}
	return strings.TrimSpace(text)
}

func TestColoursAreDealtAsAsked(t *testing.T) {
	t.Parallel()
	for words, want := range map[string]string{
		"3/8 palette=red,gold,navy deal=order":                     strings.Repeat("ff0000 ffd700 000080 ", 3),
		"1/2 palette=red,navy deal=order":                          "ff0000 000080 ff0000",
		"1/2 palette=red deal=order paint=1:navy,7:white":          "ff0000 000080 ff0000",
		"1/2 palette=black,white deal=gradient":                    "000000 636363 ffffff", // half way in OKLab
		"3/8 palette=red,gold,navy deal=gradient color=fan":        "ff0000 ffd700 000080",
		"3/8 palette=red,gold,navy deal=gradient color=row rows=3": "ff0000 ffd700 000080 ffd700",
	} {
		if got := hexesOf(picture(t, words).Coloring.Colors); got != strings.TrimSpace(want) {
			t.Errorf("%s: %s, want %s", words, got, want)
		}
	}
	nine := "3/7 deal=order palette=red,orange,gold,green,teal,navy,purple,pink,black"
	if p := picture(t, nine); p.UnusedColors() != "" {
		t.Errorf("of nine colours, %s", p.UnusedColors())
	}
}

func TestRingsGoByTheDistanceOfATilesMiddle(t *testing.T) {
	t.Parallel()
	p := picture(t, "3/8 offset=true color=distance palette=jewel")
	row := math.Sin(math.Pi*8/42) / math.Sin(math.Pi/42)
	for tile, outline := range p.Tiling.Outlines(p.Tiling.Patch(8)) {
		var sum engine.Point
		for _, v := range outline {
			sum = sum.Add(v)
		}
		distance := sum.Scale(1 / float64(len(outline))).Sub(engine.Point{X: 0.5}).Len()
		if want := int(distance/row) % 6; p.Class(tile) != want {
			t.Fatalf("%+v, %.2f out, is in ring %d and not %d", tile, distance, p.Class(tile), want)
		}
	}
}

func TestVariedTilesDifferByTheirAddressAlone(t *testing.T) {
	t.Parallel()
	const look = "3/8 color=plain palette=gray,red outline=0 vary=1 span=20 "
	here, there := shade(t, look, 200), shade(t, look+"center=5,0", 200)
	greys := map[uint8]bool{}
	for y := range 200 {
		for x := range 150 {
			a, b := here.RGBAAt(x+50, y), there.RGBAAt(x, y)
			if greys[a.R] = true; math.Abs(float64(a.R)-float64(b.R)) > 2 {
				t.Fatalf("at %d, %d a pan turns %v into %v", x, y, a, b)
			}
		}
	}
	// From afar, white tiles are darker on average, as none can be lighter.
	if far := shade(t, "3/8 color=plain palette=white,red vary=1 span=1e5", 8).RGBAAt(1, 1); far.R != 243 {
		t.Errorf("from afar, varied white is %v", far)
	}
	if !greys[128-44] || !greys[128+44] {
		t.Error("the tiles do not reach the lightest and the darkest shade")
	}
}

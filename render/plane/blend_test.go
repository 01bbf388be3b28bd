package plane_test

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/internal/polygon"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

func TestAMorphEndsInItsParentsPicture(t *testing.T) {
	t.Parallel()
	for child, parent := range map[string]string{"3/8 morph=-1": "1/3", "8/21 morph=1 variant=p": "5/13 variant=p"} {
		const look = " color=row outline=0.08"
		if mean, _ := difference(shade(t, child+look, 300), shade(t, parent+look, 300)); mean > 1.5 {
			t.Errorf("%s differs from %s by %.2f", child, parent, mean)
		}
	}
}

// morphEnds lists a child with its morph, and the parent that this is.
var morphEnds = [][2]string{
	{"3/8 morph=-1", "1/3"}, {"3/8 morph=1", "2/5"}, {"5/13 morph=-1", "3/8"}, {"5/13 morph=1", "2/5"},
	{"1/4 morph=1", "1/3"}, {"1/4 morph=-1", "0/1"},
}

// The twin is found here by its place, and not by its address.
func TestABlendEndsInTheParentsOwnColours(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(26, 0))
	for _, coloring := range scene.Colorings() {
		for _, style := range []string{"", "t=4 variant=p vary=0.5", "deal=gradient", "paint=1:red", "offset=true"} {
			for _, ends := range morphEnds {
				if ends[1] == "0/1" && strings.Contains(style, "variant") || ends[1] == "0/1" && style == "offset=true" {
					continue // the morph does not end in the seed's own tiles
				}
				rest := fmt.Sprint(" blend=true color=", coloring, " ", style)
				child, parent := picture(t, ends[0]+rest), picture(t, ends[1]+rest)
				for range 40 {
					at := engine.Point{X: 60 * r.NormFloat64(), Y: 60 * r.NormFloat64()}
					tile, _ := child.TileAt(at)
					twin, _ := parent.TileAt(at)
					area := polygon.Area(child.Outline(tile)) / polygon.Area(parent.Outline(twin))
					if style == "offset=true" && area < 0.9 {
						continue // it is in one of the wedges that arrive in halves
					}
					got, _ := child.Fill(tile)
					if want, _ := parent.Fill(twin); got != want || child.Arm(tile) != parent.Arm(twin) {
						t.Fatalf("%s%s at %v: %v on arm %d, want %v on arm %d",
							ends[0], rest, at, got, child.Arm(tile), want, parent.Arm(twin))
					}
				}
			}
		}
	}
}

func meanDifference(a, b *plane.Picture) (mean float64) {
	area := image.Rect(0, 0, 160, 160)
	first, second := image.NewRGBA(area), image.NewRGBA(area)
	a.Shade(first, area)
	b.Shade(second, area)
	for i, v := range first.Pix {
		mean += math.Abs(float64(v)-float64(second.Pix[i])) / float64(len(first.Pix))
	}
	return mean
}

func TestABlendEndsInTheParentsPixelsNearAndFar(t *testing.T) {
	t.Parallel()
	for _, rest := range []string{
		"span=40", "span=600", "span=3000", "span=600 color=arms-cw", "span=900 color=wedge", "span=600 color=row",
		"span=20 edge=jigsaw", "span=1e5 center=3e5,4e5 color=fan",
	} {
		for _, ends := range append(morphEnds[:4:4], [2]string{"21/55 morph=-1", "8/21"}) {
			rest := " spiral=true " + rest
			child, parent := picture(t, ends[0]+" blend=true"+rest), picture(t, ends[1]+rest)
			if d := meanDifference(child, parent); d > 2 {
				t.Errorf("%s%s differs from %s by %.1f", ends[0], rest, ends[1], d)
			}
		}
	}
}

func TestABlendLeavesArrivingTilesAndOldScenesAlone(t *testing.T) {
	t.Parallel()
	own, blended := picture(t, "3/8 morph=-0.8"), picture(t, "3/8 morph=-0.8 blend=true")
	rest, changed := picture(t, "3/8"), 0
	for tile := range own.Tiling.Tiles(own.Tiling.Patch(5)) {
		want, _ := rest.Fill(tile)
		if got, _ := own.Fill(tile); got != want {
			t.Fatalf("without a blend, %+v has changed its colour", tile)
		}
		got, _ := blended.Fill(tile)
		if kept, _ := own.Tiling.Twin(tile.Wedge); !kept && got != want {
			t.Fatalf("the arriving %+v has changed its colour", tile)
		} else if got != want {
			changed++
		}
	}
	if changed == 0 {
		t.Error("no kept tile has changed its colour")
	}
}

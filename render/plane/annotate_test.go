package plane_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/raster"
)

func TestSeamIsMarkedWhereTilesGapAndOverlap(t *testing.T) {
	t.Parallel()
	for _, words := range []string{
		"3/8 n=25 span=20", "2/5 n=12 span=14", "1/4 n=9 span=12 center=0,5", "3/8 n=13 span=16", "3/8 n=15 span=16",
	} {
		p, box := picture(t, words), canvas.Rect{W: 300, H: 300}
		img := raster.Paint(300, 300, 1, func(c canvas.Canvas) { p.Annotate(c, box) })
		locator, camera := p.Tiling.Locator(), p.Camera(box)
		marked, wrong := 0, 0
		for i := range 300 * 300 {
			// covered reports whether so many tiles lie over the pixel. A mark's own line may reach
			// half a pixel further, where it fills a sharp nook.
			covered := func(tiles int, reach float64) bool {
				middle := canvas.Point{X: float64(i%300) + 0.5, Y: float64(i/300) + 0.5}
				return slices.ContainsFunc(
					append(canvas.Around(middle, 2*reach, 2*reach).Corners(), middle),
					func(at canvas.Point) bool {
						found := locator.Find(camera.ToPlane(box, at))
						return found == (tiles > 0) && (!found || locator.Spot.Overlap == (tiles == 2))
					},
				)
			}
			right := true
			switch [4]uint8(img.Pix[4*i:]) {
			case [4]uint8{}:
				right = covered(1, 0)
			case [4]uint8{0xff, 0xd2, 0x1f, 255}:
				marked++
				right = covered(0, 0.5)
			case [4]uint8{0xd6, 0x20, 0x4b, 255}:
				marked++
				right = covered(2, 0.5)
			}
			if !right {
				wrong++
			}
		}
		if wrong > 0 || marked < 100 {
			t.Errorf("%s: %d pixels marked, %d wrong", words, marked, wrong)
		}
	}
}

// labelChecker looks under every line of text for the tile that it names.
type labelChecker struct {
	canvas.Recording
	under func(canvas.Point) engine.Tile
	t     *testing.T
	count int
}

func (c *labelChecker) Text(at canvas.Point, text string, f canvas.Font) {
	c.count++
	for _, corner := range (canvas.Rect{X: at.X, Y: at.Y - 0.72*f.Size, W: f.Width(text), H: 0.72 * f.Size}).Corners() {
		tile := c.under(corner)
		if name := fmt.Sprintf("·%d·%d·%d·", tile.Wedge, tile.Row, tile.Column); !strings.Contains(name, "·"+text+"·") {
			c.t.Fatalf("the label %s reaches into tile %s", text, name)
		}
	}
}

func TestLabelsStayInsideTheirTiles(t *testing.T) {
	t.Parallel()
	box := canvas.Rect{W: 729, H: 752}
	for _, words := range []string{"3/8 span=40", "2/5 variant=p span=20", "3/8 center=6e8,7e8 span=20", "21/55 span=30",
		"0/1 span=12"} {
		p := picture(t, words+" labels=tile")
		c := &labelChecker{t: t, under: func(at canvas.Point) engine.Tile {
			tile, _ := p.TileAt(p.Camera(box).ToPlane(box, at))
			return tile
		}}
		p.Annotate(c, box)
		if c.count < 15 || p.LacksLabels(box) {
			t.Errorf("%s: %d labels", words, c.count)
		}
	}
	if !picture(t, "3/8 labels=tile span=140").LacksLabels(box) {
		t.Error("labels fit tiles 8 points thick")
	}
}

// numbers keeps each number that is written, with its place.
type numbers struct {
	canvas.Recording
	at map[int]canvas.Point
}

func (c *numbers) Text(at canvas.Point, text string, f canvas.Font) {
	n, _ := strconv.Atoi(text)
	c.at[n] = at.Add(canvas.Point{X: f.Width(text) / 2, Y: -canvas.Middle * f.Size})
}

func TestEachArmCarriesItsNumber(t *testing.T) {
	t.Parallel()
	box := canvas.Rect{W: 729, H: 752}
	for words, arms := range map[string]int{"3/8": 9, "3/8 color=arms-cw": 15, "3/8 rows=3": 9, "13/34 spiral=true": 63} {
		p, c := picture(t, words+" labels=arm"), &numbers{at: map[int]canvas.Point{}}
		p.Annotate(c, box)
		for arm := range arms {
			if tile, _ := p.TileAt(p.Camera(box).ToPlane(box, c.at[arm+1])); len(c.at) != arms || p.Arm(tile) != arm {
				t.Fatalf("%s: of %d numbers, %d stands on arm %d", words, len(c.at), arm+1, p.Arm(tile)+1)
			}
		}
	}
}

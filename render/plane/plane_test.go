package plane_test

import (
	"fmt"
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/palette"
	"krinkle/render/plane"
	"krinkle/render/raster"
	"krinkle/render/scene"
)

func picture(t testing.TB, words string) *plane.Picture {
	t.Helper()
	s, err := scene.Default().WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	p, err := new(plane.Cache).Picture(s, 0)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func shade(t *testing.T, words string, side int) *image.RGBA {
	t.Helper()
	img := image.NewRGBA(image.Rect(0, 0, side, side))
	picture(t, words).Shade(img, img.Rect)
	return img
}

// shrink averages blocks of pixels.
func shrink(img *image.RGBA, factor int) *image.RGBA {
	small := image.NewRGBA(image.Rect(0, 0, img.Rect.Dx()/factor, img.Rect.Dy()/factor))
	for i := range small.Pix {
		x, y, sum := i%small.Stride/4*factor, i/small.Stride*factor, 0
		for j := range factor * factor {
			sum += int(img.Pix[img.PixOffset(x+j%factor, y+j/factor)+i%4])
		}
		small.Pix[i] = uint8((sum + factor*factor/2) / (factor * factor))
	}
	return small
}

// difference returns the mean and the greatest difference of the colour channels.
func difference(a, b *image.RGBA) (mean, most float64) {
	for i := range a.Pix {
		d := math.Abs(float64(a.Pix[i]) - float64(b.Pix[i]))
		mean, most = mean+d/float64(len(a.Pix)*3/4), max(most, d)
	}
	return mean, most
}

func TestNoBackgroundShowsWithoutOutlines(t *testing.T) {
	for _, tiling := range []string{"3/8", "3/7 t=2 offset=true", "1/2 t=2", "1/200 t=2", "377/987", "0/1",
		"2/5 t=2 variant=p", "2/5 variant=q", "3/8 t=100 variant=m", "3/8 morph=-0.5", "2/7 offset=true morph=1",
		"2/5 morph=0.999 variant=p", "3/8 n=22 sectors=2", "3/8 middle=ZKZK", "3/8 lower=ZZC upper=CZZ",
		"3/8 edge=jigsaw offset=true", "0/1 t=4 edge=arc color=neighbours"} {
		for _, camera := range []string{"span=0.1", "span=9", "span=90", "span=4000", "span=1e9", "span=40 center=7e8,0",
			"span=9 center=0,-1e9"} {
			img := shade(t, tiling+" outline=0 "+camera, 101) // odd, so that pixels lie on the axes
			for i := 3; i < len(img.Pix); i += 4 {
				if img.Pix[i] != 255 {
					t.Fatalf("%s %s: pixel %d has alpha %d", tiling, camera, i/4, img.Pix[i])
				}
			}
		}
	}
}

// The reference is the engine's polygons, filled and stroked at four times the size.
func TestShadingMatchesThePolygons(t *testing.T) {
	const side = 200
	for _, words := range []string{
		"3/8 span=1.2 center=0.4,0", "3/8 span=20 outline=0.2", "3/7 t=2 offset=true span=16 rotate=20 color=arms-cw",
		"2/5 variant=p span=12 color=part",
		"2/5 t=2 variant=q span=9 color=wedge", "3/8 variant=m span=10 color=column", "1/40 t=2 span=20 center=20,20",
		"3/8 periodic=true span=20",
		"2/5 rows=2 outline=0.25", "3/8 span=20 center=6e8,-7.9e8", "3/8 span=1 center=1e9,0",
		"3/8 span=20 pin=1,1 color=row", "1/1 span=8 color=fan",
		"3/8 morph=-0.4 span=14 color=parent", "2/5 morph=0.3 offset=true variant=q span=9",
		"3/8 middle=KZZKKZ span=12 color=part",
		"3/8 lower=ZZC upper=CZZ span=12",
		"3/8 edge=jigsaw span=6 offset=true", "2/5 edge=wave variant=p span=8 color=neighbours",
		"1/3 edge=jigsaw span=15 offset=true outline=0.1",
		"3/8 edge=arc morph=0.4 span=9", "1/3 edge=jigsaw disc=6 outline=0.1", "3/8 edge=jigsaw span=8 center=6e8,7e8",
		"1/2 periodic=true disc=7 color=neighbours", "3/8 n=22 sectors=2 span=14", "3/8 n=25 sectors=5 span=14 outline=0",
	} {
		p, box := picture(t, words), canvas.Rect{W: side, H: side}
		paint := func(factor int, draw func(canvas.Canvas)) *image.RGBA {
			return shrink(raster.Paint(side*factor, side*factor, float64(factor), func(c canvas.Canvas) {
				canvas.Fill(c, box, canvas.Color{R: 255, G: 255, B: 255, A: 255})
				draw(c)
			}), factor)
		}
		mean, most := difference(paint(1, func(c canvas.Canvas) { p.Draw(c, box) }),
			paint(4, func(c canvas.Canvas) { p.Trace(c, box) }))
		if mean > 3.5 || most > 110 {
			t.Errorf("%s: differs from the polygons by %.2f on average and %.0f at most", words, mean, most)
		}
	}
}

// An even outline lays the same ink across an edge wherever that falls between
// pixels, and as much as its width says.
func TestOutlinesAreEven(t *testing.T) {
	const side, width = 240, 0.07
	for _, span := range []float64{1, 3, 10, 24, 45} {
		for _, degrees := range []float64{3, 17, 40} {
			s := scene.Default()
			s.M = 0
			s.K = 1
			s.T = 4
			s.Periodic = true
			s.Color = scene.Plain
			s.Palette = "#ffffff,#ffffff,#ffffff"
			s.Span, s.Rotate, s.Outline = span, degrees, width
			least, most := math.Inf(1), 0.0
			for shift := range 12 { // the middle of one edge of the square tiling
				s.Center = [2]float64{0.5, float64(shift) / 12 * span / side}
				p, err := new(plane.Cache).Picture(s, 0)
				if err != nil {
					t.Fatal(err)
				}
				img, reach := image.NewRGBA(image.Rect(side/2, 0, side/2+1, side)), int(math.Ceil(0.3*side/span))
				p.Shade(img, image.Rect(0, 0, side, side))
				ink := 0.0
				for y := side/2 - reach - 1; y <= side/2+reach; y++ {
					ink += (255 - float64(img.RGBAAt(side/2, y).R)) / (255 - 0x1f) * math.Cos(degrees*math.Pi/180)
				}
				least, most = min(least, ink), max(most, ink)
			}
			if want := width * side / span; span < 45 && (least < 0.9*want || most > 1.1*want) || most > 1.25*least {
				t.Errorf("span %g at %g°: the ink runs from %.3f to %.3f pixels, want %.3f", span, degrees, least, most, want)
			}
		}
	}
}

// Moiré is a pattern coarser than the true one, so it survives averaging, where
// a correct picture agrees with a much larger one.
func TestFarOutHasNoMoire(t *testing.T) {
	for _, words := range []string{
		"3/8 span=200", "3/8 span=700", "3/8 span=1100", "3/8 span=1600", "3/8 span=900 color=arms-cw variant=p",
		"21/55 span=900", "21/55 span=4000 color=row",
		"377/987 span=3000", "1/200 span=2000", "1/200 span=900 color=arms-cw", "3/8 span=400 color=column",
		"55/144 span=900 color=wedge", "3/8 span=300 variant=m color=part",
		"3/8 span=900 morph=-0.6", "3/8 span=300 color=neighbours", "21/55 span=900 color=parent",
		"21/55 span=900 color=parent morph=0.7",
		"3/8 span=400 color=wedge morph=0.9", "3/8 span=700 n=25 sectors=5",
		"3/8 span=400 color=distance", "21/55 span=900 color=distance offset=true", "3/8 span=1100 color=distance",
		"377/987 span=9000 color=distance deal=gradient palette=navy,gold",
		"3/8 span=400 vary=0.5 palette=silver,gray,white",
		"13/34 span=900 deal=gradient palette=red,gold,navy", "3/8 span=900 deal=order palette=red,gold paint=2:navy",
		"3/8 span=400 color=column deal=gradient", "3/8 span=900 flex=0.8", "13/21 t=4 span=900 flex=-0.7 color=arms-cw",
		"3/8 span=400 flex=0.9 color=wedge", "3/8 span=500 n=15 sectors=3",
	} {
		words += " outline=0 rotate=7"
		if mean, most := difference(shrink(shade(t, words, 128), 8), shrink(shade(t, words, 1024), 64)); mean > 1.5 ||
			most > 14 {
			t.Errorf("%s: blocks differ from the detailed picture by %.2f on average and %.0f at most", words, mean, most)
		}
	}
}

// Without sparkle, a pan by a tenth of a pixel changes no pixel by much.
func TestPanningIsSmooth(t *testing.T) {
	const side = 160
	for _, words := range []string{"3/8 span=500", "3/8 span=1500", "377/987 span=20000 center=2e4,0", "1/200 span=9000",
		"3/8 span=16 center=7e8,7e8", "3/8 span=0.1 center=0,1e9"} {
		p := picture(t, words)
		s, _ := scene.Default().WithWords(words)
		s.Center[0] += s.Span / side / 10
		moved, _ := new(plane.Cache).Picture(s, 0)
		a, b := image.NewRGBA(image.Rect(0, 0, side, side)), image.NewRGBA(image.Rect(0, 0, side, side))
		p.Shade(a, a.Rect)
		moved.Shade(b, b.Rect)
		if _, most := difference(a, b); most > 40 {
			t.Errorf("%s: a pixel jumps by %.0f", words, most)
		}
	}
}

func TestFarthestOutIsTheMeanColour(t *testing.T) {
	img := shade(t, "3/8 span=1e5 palette=#ff0000,#00ff00,#0000ff", 64)
	for i := 0; i < len(img.Pix); i += 4 {
		if [4]uint8(img.Pix[i:]) != [4]uint8{85, 85, 85, 255} {
			t.Fatalf("pixel %d is %v", i/4, img.Pix[i:i+4])
		}
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	box, at := canvas.Rect{X: 30, Y: 40, W: 700, H: 500}, canvas.Point{X: 100, Y: 90}
	c := plane.Camera{Center: engine.Point{X: 3, Y: -8}, Span: 80, Rotate: 25}
	held := c.ToPlane(box, at)
	if got := c.Move(box, at, at, 1.7, 10).ToBox(box)(held); got.Sub(at).Len() > 1e-9 {
		t.Errorf("the point moved to %v", got)
	}
	if up := (plane.Camera{Span: 1}).ToBox(box)(engine.Point{Y: 1}); up.Y >= box.Center().Y {
		t.Error("y does not point up")
	}
}

func TestSeamIsMarkedWhereTilesGapAndOverlap(t *testing.T) {
	for _, words := range []string{
		"3/8 n=25 span=20", "2/5 n=12 span=14", "1/4 n=9 span=12 center=0,5", "3/8 n=13 span=16", "3/8 n=15 span=16",
	} {
		p, box := picture(t, words), canvas.Rect{W: 300, H: 300}
		img := raster.Paint(300, 300, 1, func(c canvas.Canvas) { p.Annotate(c, box) })
		locator := p.Tiling.Locator()
		marked := 0
		wrong := 0
		for i := range 300 * 300 {
			// covered reports whether so many tiles lie over the pixel. A mark's own line may reach
			// half a pixel further, where it fills a sharp nook.
			covered := func(tiles int, reach float64) bool {
				middle := canvas.Point{X: float64(i%300) + 0.5, Y: float64(i/300) + 0.5}
				return slices.ContainsFunc(
					append(canvas.Around(middle, 2*reach, 2*reach).Corners(), middle),
					func(at canvas.Point) bool {
						found := locator.Find(p.Camera(box).ToPlane(box, at))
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

func TestNoTileLooksLikeAGapOrAnOverlap(t *testing.T) {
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

func TestAMorphEndsInItsParentsPicture(t *testing.T) {
	for child, parent := range map[string]string{"3/8 morph=-1": "1/3", "8/21 morph=1 variant=p": "5/13 variant=p"} {
		const look = " color=row outline=0.08"
		if mean, _ := difference(shade(t, child+look, 300), shade(t, parent+look, 300)); mean > 1.5 {
			t.Errorf("%s differs from %s by %.2f", child, parent, mean)
		}
	}
}

package plane_test

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// TestMain lets the heap grow further between collections, as the tests make much garbage and keep little.
func TestMain(m *testing.M) {
	debug.SetGCPercent(400)
	m.Run()
}

func picture(t testing.TB, words string) *plane.Picture {
	t.Helper()
	s, err := scene.Default().WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	p, err := new(plane.Cache).Picture(s, 0)
	if err != nil {
		t.Fatalf("%s: %v", words, err)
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
	sums := make([]int, len(small.Pix))
	for y := range small.Rect.Dy() * factor {
		for x := range small.Rect.Dx() {
			sum, block := sums[small.PixOffset(x, y/factor):][:4], img.Pix[img.PixOffset(x*factor, y):][:4*factor]
			for i, channel := range block {
				sum[i&3] += int(channel)
			}
		}
	}
	for i, sum := range sums {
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

// eachTiling calls check on count random scenes that have a tiling.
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

// patch is the tiles of a few rows, and how they meet, as found from their coordinates alone.
type patch struct {
	tiles    []engine.Tile
	outlines [][]engine.Point
	// touching lists the indices of tiles that share a segment, and unpaired the segments that no other tile reverses.
	touching [][2]int
	unpaired map[uint64]segment
}

// segment is a piece of a tile's outline.
type segment struct {
	tile  int
	start engine.Point
}

// pointHash is the same for points that differ only by rounding.
func pointHash(p engine.Point) uint64 {
	round := func(x float64) uint64 { return uint64((x+1000)*(1<<15) + 0.37) }
	h := (round(p.X)<<32 | round(p.Y)) * 0x9e3779b97f4a7c15
	return h ^ h>>29
}

func newPatch(t *testing.T, p *plane.Picture, rows int) *patch {
	t.Helper()
	b := &patch{unpaired: map[uint64]segment{}}
	runs := p.Tiling.Patch(rows)
	if p.Tiling.Layout().Periodic {
		runs = p.Tiling.Region(canvas.Bounds(p.Outline(engine.Tile{})).Inset(-1, -1).Corners())
	}
	for tile := range p.Tiling.Tiles(runs) {
		b.tiles, b.outlines = append(b.tiles, tile), append(b.outlines, p.Outline(tile))
		b.pair(len(b.tiles) - 1)
	}
	if len(b.touching) == 0 {
		t.Fatalf("no tiles of %+v touch", p.Tiling.Layout())
	}
	return b
}

// pair matches each segment of a tile with its reverse in an earlier tile, or else records it as unpaired.
func (b *patch) pair(tile int) {
	outline := b.outlines[tile]
	start := outline[len(outline)-1]
	from := pointHash(start)
	for _, end := range outline {
		to := pointHash(end)
		if other, found := b.unpaired[3*to+from]; found {
			delete(b.unpaired, 3*to+from)
			if pair := [2]int{other.tile, tile}; len(b.touching) == 0 || b.touching[len(b.touching)-1] != pair {
				b.touching = append(b.touching, pair)
			}
		} else {
			key := 3*from + to
			for _, taken := b.unpaired[key]; taken; _, taken = b.unpaired[key] {
				key++ // a second copy of a segment must stay unpaired
			}
			b.unpaired[key] = segment{tile: tile, start: start}
		}
		start, from = end, to
	}
}

func area(outline []engine.Point) float64 { return engine.Part{Lower: outline}.Area() }

// crosses reports, by trying every pair, whether two sides of an outline cross.
func crosses(outline []engine.Point) bool {
	n := len(outline)
	parts := func(a, b, c, d engine.Point) bool { return b.Sub(a).Cross(c.Sub(a))*b.Sub(a).Cross(d.Sub(a)) < -1e-24 }
	for i, a := range outline[:n-1] {
		b := outline[i+1]
		left, right := min(a.X, b.X), max(a.X, b.X)
		for j := i + 2; j < n-max(0, 1-i); j++ {
			c, d := outline[j], outline[0]
			if j+1 < n {
				d = outline[j+1]
			}
			apart := c.X < left && d.X < left || c.X > right && d.X > right
			if !apart && parts(a, b, c, d) && parts(c, d, a, b) {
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

// anyView returns the words of a random look and camera, close enough to see tiles.
func anyView(r *rand.Rand) string {
	words := fmt.Sprintf("span=%.3g rotate=%d color=%s edge=%s", 0.1*math.Pow(300, r.Float64()), r.IntN(2)*r.IntN(360),
		scene.Colorings()[r.IntN(len(scene.Colorings()))], scene.Edges()[r.IntN(2)*r.IntN(4)])
	switch r.IntN(4) {
	case 0:
		at := engine.Unit(7 * r.Float64()).Scale(math.Pow(10, 8.9*r.Float64()))
		return words + fmt.Sprintf(" center=%g,%g", at.X, at.Y)
	case 1:
		return words + []string{" rows=2", " disc=14"}[r.IntN(2)]
	}
	return words
}

// wrongPixels counts, of some pixels well inside one colour, those that differ from the tile found there.
func wrongPixels(p *plane.Picture, img *image.RGBA) (wrong, tried int) {
	box := canvas.Rect{W: float64(img.Rect.Dx()), H: float64(img.Rect.Dy())}
	camera := p.Camera(box)
	for i := 0; i < len(img.Pix)/4; i += 61 {
		middle := canvas.Point{X: float64(i%img.Rect.Dx()) + 0.5, Y: float64(i/img.Rect.Dx()) + 0.5}
		tile, found := p.TileAt(camera.ToPlane(box, middle))
		elsewhere := func(corner canvas.Point) bool {
			other, foundOther := p.TileAt(camera.ToPlane(box, corner))
			return other != tile || foundOther != found
		}
		if slices.ContainsFunc(canvas.Around(middle, 1.5, 1.5).Corners(), elsewhere) {
			continue
		}
		var want [4]uint8
		if found {
			c := p.Coloring.Colors[p.Class(tile)]
			want = [4]uint8{c.R, c.G, c.B, 255}
		}
		tried++
		for channel, got := range img.Pix[4*i:][:4] {
			if math.Abs(float64(got)-float64(want[channel])) > 12 {
				wrong++
				break
			}
		}
	}
	return wrong, tried
}

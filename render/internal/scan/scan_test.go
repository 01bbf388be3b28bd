package scan

import (
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/canvas"
)

// region is a simple polygon that has its colour on the left, as y is down.
type region struct {
	outline []Point
	color   color.NRGBA
}

func pathOf(points ...Point) Path {
	var paths PathBuilder
	paths.MoveTo(points[0])
	for _, p := range points[1:] {
		paths.LineTo(p)
	}
	return paths.End()
}

func (r region) fill(b *Band) {
	b.Fill(pathOf(append(slices.Clone(r.outline), r.outline[0])...), Point{}, PixelOf(r.color), 0)
}

func (r region) holds(p Point) (inside bool) {
	for i, a := range r.outline {
		b := r.outline[(i+1)%len(r.outline)]
		if (a.Y > p.Y) != (b.Y > p.Y) && a.X+(b.X-a.X)*(p.Y-a.Y)/(b.Y-a.Y) > p.X {
			inside = !inside
		}
	}
	return inside
}

// misses reports whether a pixel, given by its corner, lies wholly outside the region.
func (r region) misses(pixel Point) bool {
	middle := pixel.Add(Point{X: 0.5, Y: 0.5})
	for i, a := range r.outline {
		if middle.Nearest(a, r.outline[(i+1)%len(r.outline)]).Sub(middle).Len() < 1 {
			return false
		}
	}
	return !r.holds(middle)
}

// supersample averages, over many points of a pixel, the colour of the region there. The regions must not overlap.
func supersample(regions []region, x, y int) (mean [4]float64) {
	const samples, golden = 610, 377.0 / 610
	pixel := Point{X: float64(x), Y: float64(y)}
	regions = slices.DeleteFunc(slices.Clone(regions), func(r region) bool { return r.misses(pixel) })
	for i := 0; i < samples && len(regions) > 0; i++ {
		shift := (float64(i) + 0.5) * golden
		p := pixel.Add(Point{X: (float64(i) + 0.5) / samples, Y: shift - math.Floor(shift)})
		if at := slices.IndexFunc(regions, func(r region) bool { return r.holds(p) }); at >= 0 {
			c := regions[at].color
			for channel, value := range [4]uint8{c.R, c.G, c.B, 255} {
				mean[channel] += float64(value) * float64(c.A) / 255 / samples
			}
		}
	}
	return mean
}

func compare(t *testing.T, seed uint64, img *image.RGBA, regions []region, tolerance float64) {
	t.Helper()
	for y := img.Rect.Min.Y; y < img.Rect.Max.Y; y++ {
		for x := img.Rect.Min.X; x < img.Rect.Max.X; x++ {
			got, want := img.Pix[img.PixOffset(x, y):][:4], supersample(regions, x, y)
			for channel := range got {
				if math.Abs(float64(got[channel])-want[channel]) > tolerance {
					t.Fatalf("seed %d: the pixel at %d, %d is %v, want %.1f", seed, x, y, got, want)
				}
			}
		}
	}
}

func anyColor(r *rand.Rand, alpha uint8) color.NRGBA {
	channel := func() uint8 { return []uint8{0, 255, uint8(r.IntN(256))}[r.IntN(3)] }
	return color.NRGBA{R: channel(), G: channel(), B: channel(), A: alpha}
}

// star returns corners round a middle, at most so far from it.
func star(r *rand.Rand, middle Point, reach float64) (corners []Point) {
	count := 4 + r.IntN(12)
	for i := range count {
		angle := -2 * math.Pi * (float64(i) + 0.8*r.Float64()) / float64(count)
		corners = append(corners, middle.Add(engine.Unit(angle).Scale(reach*(0.3+0.7*r.Float64()))))
	}
	return corners
}

// fan cuts a star into triangles.
func fan(r *rand.Rand, middle Point, reach float64, alpha uint8) (regions []region) {
	corners := star(r, middle, reach)
	for i, a := range corners {
		regions = append(regions, region{[]Point{middle, a, corners[(i+1)%len(corners)]}, anyColor(r, alpha)})
	}
	return regions
}

// area lies across two bands, and ends in part of a group.
var area = image.Rect(-5, 3, 6, 3+bandRows+9)

func anyPoint(r *rand.Rand) Point { return Point{X: -8 + 17*r.Float64(), Y: 50 + 30*r.Float64()} }

func TestRegionsMatchSupersampling(t *testing.T) {
	for seed := range uint64(24) {
		r := rand.New(rand.NewPCG(seed, 1))
		reach := []float64{1.5, 6, 30, 3e9}[seed%4]
		regions := fan(r, anyPoint(r), reach, []uint8{255, 255, 90}[seed%3])
		img := image.NewRGBA(area)
		Draw(img, 0, color.NRGBA{}, func(b *Band) {
			for _, region := range regions {
				region.fill(b)
			}
		})
		compare(t, seed, img, regions, 6)
	}
}

func TestEdgesOnPixelBordersAndAllButLevelOrUpright(t *testing.T) {
	for i, hair := range []float64{0, 1e-12, 1e-6, 1e-3, 0.02} {
		for _, left := range []float64{-7, -5, -5 + hair, 0} {
			outline := []Point{{X: left, Y: 60}, {X: left + hair, Y: 67 + hair}, {X: 6, Y: 67}, {X: 6 - hair, Y: 60 - hair}}
			box, img := region{outline, color.NRGBA{R: 255, B: 99, A: 255}}, image.NewRGBA(area)
			Draw(img, 0, color.NRGBA{}, func(b *Band) { box.fill(b) })
			compare(t, uint64(i), img, []region{box}, 3)
		}
	}
}

func TestSliversOfOneColourLeaveNoSeam(t *testing.T) {
	r, want := rand.New(rand.NewPCG(2, 2)), color.RGBA{R: 255, G: 1, B: 128, A: 255}
	img, middle := image.NewRGBA(area), anyPoint(r)
	Draw(img, 0, color.NRGBA{}, func(b *Band) {
		const count = 3000
		corner := func(i int) Point { return middle.Add(engine.Unit(-2 * math.Pi * float64(i%count) / count).Scale(99)) }
		for i := range count {
			region{[]Point{middle, corner(i), corner(i + 1)}, color.NRGBA(want)}.fill(b)
		}
	})
	for i := 0; i < len(img.Pix); i += 4 {
		if got := [4]uint8(img.Pix[i:]); got != [4]uint8{want.R, want.G, want.B, want.A} {
			t.Fatalf("pixel %d is %v", i/4, got)
		}
	}
}

func TestASumOutOfRangeStopsAtItsEnd(t *testing.T) {
	red, green := Pixel(0xff0000ff), Pixel(0xff00ff00)
	past := red.sum() + 3*(red.wide()-green.wide())
	if got := past.mean().pixel(); got != red {
		t.Errorf("a little more than all red is %08x", got)
	}
}

func TestALayerBeneathIsHiddenAndLeavesNoSeam(t *testing.T) {
	for seed := range uint64(6) {
		r := rand.New(rand.NewPCG(seed, 3))
		regions := fan(r, anyPoint(r), 400, 255)
		upper := regions[:len(regions)/2]
		// One of those beneath lies wholly under an upper one, in part along its edges.
		hidden := region{slices.Clone(upper[0].outline), anyColor(r, 255)}
		hidden.outline[0] = hidden.outline[0].Lerp(hidden.outline[1].Lerp(hidden.outline[2], 0.5), 0.05)
		img := image.NewRGBA(area)
		Draw(img, 0, color.NRGBA{}, func(b *Band) {
			for i, region := range regions {
				if i == len(upper) {
					b.Beneath(Point{X: -1e9, Y: -1e9}, Point{X: 1e9, Y: 1e9})
					hidden.fill(b)
				}
				region.fill(b)
			}
		})
		compare(t, seed, img, regions, 7)
	}
}

// Two fans in different places overlap. Each lower region is announced with its own box, or else with a huge one.
func TestTheBoxesBeneathChangeNoByte(t *testing.T) {
	for seed := range uint64(40) {
		r := rand.New(rand.NewPCG(seed, 6))
		upper := fan(r, Point{X: 100 * r.Float64(), Y: 200 * r.Float64()}, 60, 255)
		lower := fan(r, Point{X: 100 * r.Float64(), Y: 200 * r.Float64()}, 60, []uint8{255, 140}[seed%2])
		draw := func(slack float64) []uint8 {
			img := image.NewRGBA(image.Rect(0, 0, 101, 200))
			Draw(img, 0, color.NRGBA{}, func(b *Band) {
				for i, region := range slices.Concat(upper, lower) {
					if box := canvas.Bounds(region.outline).Inset(-slack, -slack); i >= len(upper) {
						b.Beneath(box.At(0, 0), box.At(1, 1))
					}
					region.fill(b)
					b.Stroke(pathOf(region.outline...), Offsets{Count: 1}, NewPen(1, 0.5))
				}
			})
			return img.Pix
		}
		if tight := draw(1); !slices.Equal(tight, draw(1e6)) || slices.Max(tight) == 0 {
			t.Fatalf("seed %d: the pictures differ, or are empty", seed)
		}
	}
}

// anyRow returns a row whose colour changes now and then: to clear, to an opaque colour, or to a part of one.
func anyRow(r *rand.Rand, width int) row {
	made, before := row{steps: make([]wide, width), ink: make([]uint8, width)}, wide(0)
	for x := range width {
		if r.IntN(12) == 0 {
			now := PixelOf(anyColor(r, 255)).wide() * wide([]int{0, wholeArea, r.IntN(wholeArea)}[r.IntN(3)])
			made.steps[x], before = now-before, now
		}
		if r.IntN(20) == 0 {
			made.ink[x] = uint8(r.IntN(256))
		}
	}
	return made
}

func TestRowsMergeInGroupsAsTheyDoPixelByPixel(t *testing.T) {
	const width = 203
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 9))
		got, lower := anyRow(r, width), anyRow(r, width)
		want := row{steps: slices.Clone(got.steps), ink: slices.Clone(got.ink)}
		got.cover(lower, span{to: width})
		(&merger{above: Pixel(0).sum(), below: Pixel(0).sum()}).mergePixels(&want, &lower, 0, width)
		gotSum, wantSum := Pixel(0).sum(), Pixel(0).sum()
		for x := range width {
			gotSum, wantSum = gotSum+got.steps[x], wantSum+want.steps[x]
			if gotSum.mean() != wantSum.mean() || got.ink[x] != want.ink[x] {
				t.Fatalf("seed %d: pixel %d is %x with ink %d, want %x with ink %d",
					seed, x, gotSum.mean(), got.ink[x], wantSum.mean(), want.ink[x])
			}
		}
	}
}

func TestInkLiesAlikeOnMoreColoursThanATableHolds(t *testing.T) {
	const stripes, width = 300, 40
	r, ink := rand.New(rand.NewPCG(7, 7)), color.NRGBA{R: 10, G: 200, B: 90}
	var regions []region
	for i := range stripes {
		box := canvas.Rect{X: float64(i * width), Y: -1, W: width, H: 4}
		regions = append(regions, region{[]Point{box.At(0, 0), box.At(0, 1), box.At(1, 1), box.At(1, 0)}, anyColor(r, 255)})
	}
	img := image.NewRGBA(image.Rect(0, 0, stripes*width, 2))
	Draw(img, 0, ink, func(b *Band) {
		for _, region := range regions {
			region.fill(b)
		}
		b.Stroke(pathOf(Point{X: -5, Y: 0.5}, Point{X: 1e5, Y: 0.5}), Offsets{Count: 1}, NewPen(1, 0.5))
	})
	for x := range stripes * width {
		fill, inked := regions[x/width].color, img.RGBAAt(x, 0)
		off := func(got, a, b uint8) float64 { return math.Abs(float64(got) - (float64(a)+float64(b))/2) }
		worst := max(off(inked.R, fill.R, ink.R), off(inked.G, fill.G, ink.G), off(inked.B, fill.B, ink.B))
		if bare := img.RGBAAt(x, 1); bare != color.RGBA(fill) || worst > 2 {
			t.Fatalf("at x = %d, %v is painted as %v, and half inked as %v", x, fill, bare, inked)
		}
	}
}

func TestAClearPixelKeepsWhatLiesUnderIt(t *testing.T) {
	img := image.NewRGBA(image.Rect(0, 0, 20, 1))
	for x := range 20 {
		img.SetRGBA(x, 0, color.RGBA{G: 200, A: 255})
	}
	half := region{[]Point{{X: 10, Y: -1}, {X: 10, Y: 2}, {X: 30, Y: 2}, {X: 30, Y: -1}}, color.NRGBA{R: 255, A: 51}}
	Draw(img, 0, color.NRGBA{}, func(b *Band) { half.fill(b) })
	if bare, tinted := img.RGBAAt(9, 0), img.RGBAAt(19, 0); bare != (color.RGBA{G: 200, A: 255}) ||
		tinted != (color.RGBA{R: 51, G: 160, A: 255}) {
		t.Errorf("the pixels are %v and %v", bare, tinted)
	}
}

// inkAt is the reference for a stroke: the ink falls off over a pixel, by the distance to the nearest segment.
func inkAt(p Point, line []Point, at Offsets, width float64) float64 {
	gap := math.Inf(1)
	for place := range at.Count {
		q := p.Sub(at.First).Sub(at.Step.Scale(float64(place)))
		for i, b := range line[1:] {
			gap = min(gap, q.Nearest(line[i], b).Sub(q).Len())
		}
	}
	return 255 * min(width, 1) * max(0, min(1, max(width, 1)/2+0.5-gap))
}

func TestStrokesMatchTheDistanceToTheirLine(t *testing.T) {
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 4))
		width := []float64{0.3, 1, 1.01, 3, 20}[seed%5]
		line := star(r, Point{}, []float64{3, 10, 40}[seed%3])
		if seed%7 == 0 {
			line = []Point{line[0].Scale(1e7), line[0].Scale(-1e7)}
		}
		step := Point{X: 9 * (r.Float64() - 0.5), Y: -30 * r.Float64()}
		at := Offsets{First: anyPoint(r), Step: step, Count: 1 + r.IntN(3)}
		img, pen := image.NewRGBA(area), NewPen(width, 1)
		reversed := slices.Clone(line)
		slices.Reverse(reversed)
		Draw(img, 0, color.NRGBA{}, func(b *Band) {
			if seed%2 == 0 {
				b.Stroke(pathOf(line...), at, pen)
				return
			}
			b.Stroke(pathOf(line...), at, pen.Half(1))
			b.Stroke(pathOf(reversed...), at, pen.Half(1))
		})
		// A thin line may be off by a faint pixel beside a corner.
		most, total := 4.0, 0.0
		if width <= 1 {
			most = 90 * width
		}
		for i := 3; i < len(img.Pix); i += 4 {
			p := Point{X: float64(area.Min.X+i/4%area.Dx()) + 0.5, Y: float64(area.Min.Y+i/4/area.Dx()) + 0.5}
			off := math.Abs(float64(img.Pix[i]) - inkAt(p, line, at, width))
			if total += off; off > most {
				t.Fatalf("seed %d: the ink at %v is off by %.0f", seed, p, off)
			}
		}
		if mean := total / float64(len(img.Pix)/4); mean > 1.5 {
			t.Errorf("seed %d: the ink is off by %.2f on average", seed, mean)
		}
	}
}

// A segment that is stroked by itself has a dot at each end.
func TestTheDotsThatAHairlineLeavesOutWouldAddNothing(t *testing.T) {
	for seed := range uint64(500) {
		r := rand.New(rand.NewPCG(seed, 8))
		line, angle := []Point{{X: 20, Y: 20}}, 7*r.Float64()
		for range 12 {
			angle += r.NormFloat64() * []float64{0.3, 1.5}[seed%2]
			line = append(line, line[len(line)-1].Add(engine.Unit(angle).Scale(0.2+4*r.Float64())))
		}
		whole, apart := image.NewRGBA(image.Rect(0, 0, 40, 40)), image.NewRGBA(image.Rect(0, 0, 40, 40))
		Draw(whole, 0, color.NRGBA{}, func(b *Band) { b.Stroke(pathOf(line...), Offsets{Count: 1}, NewPen(1, 1)) })
		Draw(apart, 0, color.NRGBA{}, func(b *Band) {
			for i, to := range line[1:] {
				b.Stroke(pathOf(line[i], to), Offsets{Count: 1}, NewPen(1, 1))
			}
		})
		const rounding = 12 // A dot's place is rounded to a sixteenth of a pixel.
		for i, want := range apart.Pix {
			if got := whole.Pix[i]; got > want || want-got > rounding {
				t.Fatalf("seed %d: byte %d is %d, and with all dots %d", seed, i, got, want)
			}
		}
	}
}

func TestCoresChangeNoByte(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	regions := fan(rand.New(rand.NewPCG(5, 5)), Point{X: 50, Y: 200}, 300, 200)
	var first []uint8
	for _, cores := range []int{1, 2, 7} {
		runtime.GOMAXPROCS(cores)
		img := image.NewRGBA(image.Rect(0, 0, 100, 400))
		Draw(img, 0, color.NRGBA{}, func(b *Band) {
			for _, region := range regions {
				region.fill(b)
				b.Stroke(pathOf(region.outline...), Offsets{Count: 1}, NewPen(2, 1))
			}
		})
		if first == nil {
			first = img.Pix
		}
		if !slices.Equal(first, img.Pix) || slices.Max(first) == 0 {
			t.Errorf("on %d cores the picture differs, or is empty", cores)
		}
	}
}

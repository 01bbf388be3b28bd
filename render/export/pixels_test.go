package export_test

import (
	"bytes"
	"image"
	"image/draw"
	"math"
	"runtime"
	"testing"
)

func premultiplied(img image.Image) *image.RGBA {
	rgba := image.NewRGBA(img.Bounds())
	draw.Draw(rgba, rgba.Rect, img, image.Point{}, draw.Src)
	return rgba
}

// The reader draws the SVG four times as large, since it leaves a hairline between polygons.
func TestEveryPixelAgreesWithAnotherReaderOfTheSVG(t *testing.T) {
	const zoom = 4
	for _, words := range []string{
		"3/8 span=14", "3/8 span=1 center=6e8,7e8", "3/8 span=0.1 center=0,1e9 outline=0.01 edge=wave",
		"3/8 span=30 outline=0",
		"3/8 morph=-0.4 span=12 color=parent", "2/5 morph=0.3 offset=true variant=q span=9 rotate=33",
		"3/8 edge=jigsaw offset=true span=7", "3/8 edge=arc morph=0.4 span=9",
		"2/5 edge=wave variant=p color=neighbours span=8",
		"3/8 middle=KZZKKZ span=12 color=part", "3/8 lower=ZZC upper=CZZ span=12 color=column",
		"2/5 rows=2 outline=0.4 background=none", "1/3 edge=jigsaw disc=6 outline=0.1 background=none",
		"3/8 n=25 sectors=5 span=9 outline=0.2 edge=jigsaw background=none", "3/8 n=22 sectors=2 span=12",
		"3/8 n=25 span=14 outline=0", "377/987 span=12 center=400,300", "1/200 t=2 span=12 center=20,20",
		"3/8 edge-points=0.1,0.25;0.1,0.25;0.6,-0.1 offset=true span=7", "2/5 t=4 flex=0.8 edge=jigsaw span=9 vary=1",
		"3/8 flex=-0.6 morph=0.4 color=distance deal=gradient span=16", "3/8 n=15 sectors=3 span=12 color=neighbours",
		"3/8 edge-points=0.05,0.15;0,0.3;0.6,0.2 span=2 center=40,7",
		"3/8 color=column deal=gradient rows=3 paint=1:red span=20",
		"1/2 t=2 variant=p span=9", "2/5 view=construction classic=true progress=0.4 bare=true outline=0.2",
	} {
		words += " size=240x160"
		ours := premultiplied(decode(t, read(t, file(t, words, "a.png"))))
		theirs := premultiplied(decode(t, tool(t, "rsvg-convert", "--zoom", "4", file(t, words, "a.svg"))))
		var mean, plainly float64
		for i, got := range ours.Pix {
			x, y, want := i%ours.Stride/4*zoom, i/ours.Stride*zoom, 0.0
			for j := range zoom * zoom {
				want += float64(theirs.Pix[theirs.PixOffset(x+j%zoom, y+j/zoom)+i%4]) / (zoom * zoom)
			}
			off := math.Abs(float64(got) - want)
			mean += off / float64(len(ours.Pix))
			if off > 60 {
				plainly += 1 / float64(len(ours.Pix))
			}
		}
		// Where two lines all but touch, a pixel takes the ink of the nearer, and not of both.
		if mean > 1 || plainly > 0.002 {
			t.Errorf("%s: differs by %.2f on average, and plainly in %.2f %%", words, mean, 100*plainly)
		}
	}
}

func TestCoresChangeNoByteOfAPNG(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, words := range []string{"5/13 morph=0.4 edge=jigsaw", "3/8 n=25 background=none", "55/144 spiral=true"} {
		var files [2][]byte
		for i, cores := range []int{1, 5} {
			runtime.GOMAXPROCS(cores)
			files[i] = read(t, file(t, words+" size=500x400", "a.png"))
		}
		if !bytes.Equal(files[0], files[1]) {
			t.Errorf("%s differs on five cores", words)
		}
	}
}

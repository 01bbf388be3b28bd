package export_test

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"runtime"
	"strings"
	"testing"

	"krinkle/render/scene"
)

func TestOtherReadersSeeOurPicture(t *testing.T) {
	all := []string{"2/5 rows=3 variant=p wedges=true labels=wedge", "3/8 n=25 span=40",
		"3/8 center=6e8,7e8 span=30 rotate=20", "3/8 view=splice progress=0.4 theme=dark", "3/8 n=13"}
	for _, view := range scene.Views() {
		all = append(all, "3/8 view="+string(view))
	}
	for _, words := range all {
		words += " size=960x640"
		ours := file(t, words, "a.png")
		tool(t, "pngcheck", "-q", ours)
		want := decode(t, read(t, ours))
		// The SVG's text is set in the reader's own font.
		if d := unlike(want, decode(t, tool(t, "rsvg-convert", file(t, words, "a.svg")))); d > 75 {
			t.Errorf("%s: the SVG differs by %.0f", words, d)
		}
		if d := unlike(want, renderPDF(t, file(t, words, "a.pdf"), 1, 192)); d > 25 {
			t.Errorf("%s: the PDF differs by %.0f", words, d)
		}
		tex := string(read(t, file(t, words, "a.tex")))
		if strings.ContainsFunc(tex, func(r rune) bool { return r > 127 }) ||
			strings.Count(tex, `\begin{scope}`) != strings.Count(tex, `\end{scope}`) {
			t.Errorf("%s: the TikZ is not balanced ASCII", words)
		}
	}
}

func TestShapesAgreeCloselyWithoutText(t *testing.T) {
	const words = "2/5 rows=3 background=none size=960x640"
	ours := decode(t, read(t, file(t, words, "a.png")))
	if _, _, _, alpha := ours.At(0, 0).RGBA(); alpha != 0 {
		t.Error("the corner is not transparent")
	}
	if d := unlike(ours, decode(t, tool(t, "rsvg-convert", file(t, words, "a.svg")))); d > 8 {
		t.Errorf("the SVG differs by %.0f", d)
	}
	if d := unlike(ours, decode(t, read(t, file(t, words+" rotate=2", "a.png")))); d < 100 {
		t.Errorf("a turned picture differs by only %.0f", d)
	}
}

func TestLargerSizeKeepsTheFraming(t *testing.T) {
	for _, words := range []string{"3/8", "3/8 rows=4", "3/8 view=overview", "5/13 view=tree", "3/8 view=tile"} {
		if d := unlike(decode(t, read(t, file(t, words+" size=1200x800", "a.png"))),
			decode(t, read(t, file(t, words+" size=2400x1600", "a.png")))); d > 20 {
			t.Errorf("%s: differs by %.0f", words, d)
		}
	}
}

func TestFiguresHoldOnlyTheTilesInView(t *testing.T) {
	polygons := func(words string) int {
		return bytes.Count(read(t, file(t, words, "a.svg")), []byte("<polygon")) - 1 // less the background
	}
	endless := polygons("3/8 span=20")
	for words, want := range map[string]int{
		"3/8 rows=100 span=20":              endless,
		"3/8 rows=1000000 span=20":          endless,
		"3/8 rows=3 span=1e9":               24 * 6,
		"3/8 rows=3 span=20 center=900,0":   0,
		"3/8 rows=3 periodic=true span=900": 9,
		"3/8 n=10 span=5 center=900,0":      0,
		"3/8 n=10":                          10 * 6,
	} {
		if got := polygons(words); got != want {
			t.Errorf("%s: %d tiles, want %d", words, got, want)
		}
	}
	if summary := write(t, request(t, "3/8 rows=10 span=20", "a.json")).Summary; summary != "1320 tiles" {
		t.Errorf("the JSON of a patch holds %s", summary)
	}
}

func TestTilesThatOnlyTouchTheViewAreLeftOut(t *testing.T) {
	for _, camera := range []string{"", "rotate=90", "rotate=-180", "center=3,-4", "center=600000000,-700000000"} {
		words := "0/1 t=4 span=20 size=800x800 " + camera
		if summary := write(t, request(t, words, "a.json")).Summary; summary != "400 tiles" {
			t.Errorf("%s: %s, where 400 squares fill the view", words, summary)
		}
	}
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

func TestColoursThatAreLeftOutAreNamed(t *testing.T) {
	const nine = " palette=#100,#200,#300,#400,#500,#600,#700,#800,#900 size=64x40"
	for words, want := range map[string]string{
		"3/7" + nine:                   "uses 6 of your 9 colours, and leaves out #770000, #880000, #990000",
		"3/7 color=parent" + nine:      "uses none",
		"3/7 color=row" + nine:         "",
		"3/8" + nine:                   "",
		"3/7 palette=paper size=64x40": "",
	} {
		job := write(t, request(t, words, "a.svg"))
		warnings, text := strings.Join(job.Warnings, ""), string(read(t, job.Paths[0]))
		for digit := '1'; digit <= '9' && strings.Contains(want, "leaves"); digit++ {
			color := fmt.Sprintf("#%c%[1]c0000", digit)
			if strings.Contains(text, `fill="`+color) == strings.Contains(warnings, color) {
				t.Errorf("%s: %s is both shown and named, or neither", words, color)
			}
		}
		if !strings.Contains(warnings, want) || want == "" && warnings != "" {
			t.Errorf("%s: %q", words, warnings)
		}
	}
}

func TestAFigureSaysWhenItHasAnotherN(t *testing.T) {
	for words, want := range map[string]bool{
		"3/8 n=21 view=splice": true, "3/8 n=21 view=parents": true, "3/8 n=21 view=variants": true,
		"3/8 n=21 view=overview": true, "3/8 n=21 view=tile": false, "3/8 n=32 view=splice": false,
	} {
		if said := strings.Contains(string(read(t, file(t, words, "a.svg"))), "Drawn with n = 24"); said != want {
			t.Errorf("%s says so: %v", words, said)
		}
	}
}

func TestOnlyAPlainCompositionIsOneForOne(t *testing.T) {
	for words, want := range map[string]bool{"3/8 view=composition": true, "3/8 offset=true view=composition": false} {
		if said := strings.Contains(string(read(t, file(t, words, "a.svg"))), "one for one"); said != want {
			t.Errorf("%s says so: %v", words, said)
		}
	}
}

func TestCurvesAreRealInDrawingsAndMatchThePicture(t *testing.T) {
	for _, words := range []string{
		"3/8 edge=jigsaw offset=true span=12", "2/5 edge=wave variant=p span=10 outline-color=#802",
		"1/3 edge=arc n=6 sectors=3 disc=6 color=neighbours wedges=true",
	} {
		words += " size=600x400"
		want := decode(t, read(t, file(t, words, "a.png")))
		svg, pdf := file(t, words, "a.svg"), file(t, words, "a.pdf")
		for name, got := range map[string]image.Image{
			"SVG": decode(t, tool(t, "rsvg-convert", svg)),
			"PDF": renderPDF(t, pdf, 1, 96),
		} {
			if most := unlike(want, got); most > 18 {
				t.Errorf("%s: the %s differs from the PNG by %.0f", words, name, most)
			}
		}
		if !bytes.Contains(read(t, svg), []byte(`<path d="M`)) ||
			!bytes.Contains(read(t, file(t, words, "a.tex")), []byte("..controls")) {
			t.Errorf("%s has no real curves", words)
		}
	}
}

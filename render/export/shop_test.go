package export_test

import (
	"fmt"
	"image"
	"image/draw"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"github.com/peterstace/simplefeatures/geom"

	"krinkle/render/export"
)

func TestBleedRunsOnAtTheSameScale(t *testing.T) {
	const bleed = 30 // pixels, of 3 mm at 254 dpi
	for _, more := range []string{"", " rows=2", " view=splice"} {
		words := "3/8 size=60x40mm dpi=254" + more
		plain := premultiplied(decode(t, read(t, file(t, words, "a.png"))))
		r := request(t, words, "b.png")
		r.Bleed = 3
		whole := decode(t, read(t, write(t, r).Paths[0]))
		trimmed := image.NewRGBA(plain.Rect)
		draw.Draw(trimmed, trimmed.Rect, whole, image.Pt(bleed, bleed), draw.Src)
		if size := whole.Bounds().Size(); size != image.Pt(660, 460) || meanDifference(plain, trimmed) > 0.3 {
			t.Errorf("%s: the picture is %v, and differs within its trim by %g", words, size, meanDifference(plain, trimmed))
		}
		if more == "" && whole.At(2, 2) == whole.At(650, 2) && whole.At(2, 2) == whole.At(2, 450) {
			t.Error("the bleed is blank")
		}
	}
}

func TestAPDFNamesItsTrimAndItsBleed(t *testing.T) {
	r := request(t, "3/8 size=A3", "a.pdf")
	r.Bleed = 3
	info := strings.Join(strings.Fields(string(tool(t, "pdfinfo", "-box", write(t, r).Paths[0]))), " ")
	for _, want := range []string{"BleedBox: 0.00 0.00 858.90 1207.56", "TrimBox: 8.50 8.50 850.39 1199.06"} {
		if !strings.Contains(info, want) {
			t.Errorf("no %q in %s", want, info)
		}
	}
}

func TestFilmsHaveTheirFramesASecond(t *testing.T) {
	for _, c := range []struct {
		name     string
		fps      float64
		rate     string
		warnings int
	}{
		{"a.mp4", 24, "24/1", 0}, {"a.webm", 60, "60/1", 0}, {"a.apng", 30, "30/1", 0},
		{"a.gif", 25, "25/1", 0}, {"a.gif", 30, "33/1", 1},
	} {
		r := request(t, "2/5 view=splice size=64x64", c.name)
		r.FPS, r.Frames, r.Loop = c.fps, 12, true
		job := write(t, r)
		rate := tool(t, "ffprobe", "-v", "error", "-show_entries", "stream=r_frame_rate", "-of", "csv=p=0", r.Path)
		if got := strings.TrimSpace(string(rate)); got != c.rate || len(job.Warnings) != c.warnings {
			t.Errorf("%s at %g has %s frames a second; warnings: %q", c.name, c.fps, got, job.Warnings)
		}
	}
}

func puzzleOf(r *export.Request) { r.EdgeMM, r.Sheet, r.Trim = 12, [2]float64{160, 120}, true }

func TestAPrintReportsTheCutsOfItsPuzzle(t *testing.T) {
	const length = `(\d+) mm of cuts`
	printed := making(t, "1/3 edge=jigsaw", "print.svg", puzzleOf)
	cut := making(t, "1/3 edge=jigsaw", "cut.svg", func(r *export.Request) { puzzleOf(r); r.Cut = true })
	if math.Abs(reported(t, printed, length)-reported(t, cut, length)) > 1 {
		t.Errorf("the print says %q, and the cuts %q", printed.Summary, cut.Summary)
	}
}

func TestEachPieceHoldsItsNumberAndTheMapShowsThemAll(t *testing.T) {
	job := making(t, "1/3 edge=jigsaw", "a.svg", func(r *export.Request) {
		puzzleOf(r)
		r.Cut, r.Apart, r.Numbers = true, true, true
	})
	sheets, plan := job.Paths[:len(job.Paths)-1], job.Paths[len(job.Paths)-1]
	count, digits := 0, 0
	for _, path := range sheets {
		strokes, pieces := shapesIn(t, path, "polyline"), shapesIn(t, path, "polygon")
		if text := string(read(t, path)); strings.Index(text, `id="numbers"`) > strings.Index(text, "<polygon") {
			t.Errorf("in %s, a cut comes before the numbers", path)
		}
		held := 0
		for _, piece := range pieces {
			before := held
			for _, stroke := range strokes {
				if inside, _ := geom.Contains(piece.Geometry, stroke.Geometry); inside {
					held++
				}
			}
			if count++; held == before {
				t.Errorf("a piece of %s has no number", path)
			}
			digits += len(fmt.Sprint(count))
		}
		if held != len(strokes) {
			t.Errorf("of the %d strokes of %s, %d lie within a piece", len(strokes), path, held)
		}
	}
	marks := shapesIn(t, plan, "polyline")
	const slashAndSheet = 2
	if filepath.Base(plan) != "a-map.svg" || float64(count) != reported(t, job, `(\d+) pieces`) ||
		len(marks) != digits+slashAndSheet*count {
		t.Errorf("%s has %d strokes for %d pieces with %d digits: %s", plan, len(marks), count, digits, job.Summary)
	}
}

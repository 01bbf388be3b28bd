package export_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"krinkle/render/export"
)

func TestReportsOnPiecesAreTrue(t *testing.T) {
	for words, want := range map[string][2]string{
		"3/8 n=25 edge=jigsaw rows=2":          {"75 pieces", "11 of the pieces overlap"},
		"3/8 morph=1 rows=2":                   {"45 pieces", ""},
		"3/8 morph=-1 rows=2 edge=wave":        {"all of one kind", ""},
		"3/8 morph=1 rows=1 variant=p":         {"2 kinds: 15 like part 0", ""},
		"3/8 morph=0.5 rows=1":                 {"8 kinds", ""},
		"3/8 morph=0.999 rows=2 edge=jigsaw":   {"72 pieces", "only 0.0000046 mm wide, which is too thin to cut"},
		"3/8 offset=true rows=1 edge=jigsaw":   {"2 kinds", "the two pieces at the centre differ"},
		"3/8 morph=1 rows=1 center=5,5 span=9": {"all of one kind", ""},
	} {
		r := request(t, words, "a.svg")
		r.EdgeMM = 12
		job := write(t, r)
		warnings := strings.Join(job.Warnings, "")
		warned := strings.Contains(warnings, want[1]) && (want[1] != "" || warnings == "")
		if !strings.Contains(job.Summary, want[0]) || !warned {
			t.Errorf("%s: %s; %s", words, job.Summary, warnings)
		}
	}
}

func TestARefusalBlamesTheFlagAtFault(t *testing.T) {
	for _, c := range []struct {
		words, name string
		sheet       [2]float64
		want        string
	}{
		{"3/8", "a.pdf", [2]float64{6000, 200}, "a sheet of 6000 × 200 mm is past the 5080 mm"},
		{"3/8", "a.tex", [2]float64{200, 3000}, "use a smaller --sheet"},
		{"3/8", "a.svg", [2]float64{1e5, 1e5}, "use a smaller --sheet, or a larger --edge-mm"},
		{"3/8 disc=9000", "a.dxf", [2]float64{}, "use a smaller --disc"},
	} {
		r := request(t, c.words, c.name)
		r.EdgeMM, r.Sheet = 12, c.sheet
		if _, err := export.Plan(r); err == nil || !strings.Contains(err.Error(), c.want) ||
			strings.Contains(err.Error(), "PNG") {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

func TestAPageWithATrayIsItsSheet(t *testing.T) {
	r := request(t, "1/3", "a.svg")
	r.EdgeMM, r.Sheet, r.Tray = 12, [2]float64{300, 200}, true
	text := string(read(t, write(t, r).Paths[0]))
	if !strings.Contains(text, `width="300mm" height="200mm"`) || !strings.Contains(text, "0,0 300,0 300,200 0,200") {
		t.Errorf("the file begins %.300s and ends %s", text, text[len(text)-200:])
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

// lateWriter counts what is written after its job has returned.
type lateWriter struct {
	cancel   context.CancelFunc
	returned atomic.Bool
	late     atomic.Int64
}

func (w *lateWriter) Write(p []byte) (int, error) {
	w.cancel()
	if w.returned.Load() {
		w.late.Add(1)
	}
	return len(p), nil
}

func TestACancelledJobTouchesNothingMore(t *testing.T) {
	r := request(t, "3/8 rows=40", "a.svg")
	ctx, cancel := context.WithCancel(t.Context())
	w := &lateWriter{cancel: cancel}
	job, err := export.Prepare(ctx, r)
	if err != nil {
		t.Fatal(err)
	}
	err = job.Stream(ctx, func(int) io.Writer { return w }, func(float64) { _, _ = w.Write(nil) })
	w.returned.Store(true)
	errRun := job.Run(ctx, func(float64) { w.late.Add(1) })
	files, _ := os.ReadDir(filepath.Dir(r.Path))
	if !errors.Is(err, context.Canceled) || !errors.Is(errRun, context.Canceled) || w.late.Load() > 0 || len(files) > 0 {
		t.Errorf("it ended with %v and %v, wrote %d times more, and left %v", err, errRun, w.late.Load(), files)
	}
}

func TestALargeDXFIsForeseenInTimeAndSize(t *testing.T) {
	r := request(t, "1/3 edge=jigsaw rows=30", "a.dxf")
	r.EdgeMM = 10000
	if job, err := export.Plan(r); err != nil || !strings.HasSuffix(job.Estimate(), "and 2 GB") {
		t.Errorf("the estimate is %q: %v", job.Estimate(), err)
	}
}

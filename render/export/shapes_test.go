package export_test

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/engine/mesh"
	"krinkle/render/canvas"
	"krinkle/render/export"
)

func TestCurvesAreRealInDrawingsAndMatchThePicture(t *testing.T) {
	for _, words := range []string{
		"3/8 edge=jigsaw offset=true span=12", "2/5 edge=wave variant=p span=10 outline-color=#802",
		"1/3 edge=arc n=6 sectors=3 disc=6 color=neighbours wedges=true",
	} {
		words += " size=600x400"
		want := decode(t, read(t, file(t, words, "a.png")))
		svg, pdf := file(t, words, "a.svg"), file(t, words, "a.pdf")
		for name, got := range map[string][]byte{
			"SVG": tool(t, "rsvg-convert", svg),
			"PDF": tool(t, "pdftoppm", "-png", "-r", "96", pdf),
		} {
			if most := unlike(want, decode(t, got)); most > 18 {
				t.Errorf("%s: the %s differs from the PNG by %.0f", words, name, most)
			}
		}
		if !bytes.Contains(read(t, svg), []byte(`<path d="M`)) ||
			!bytes.Contains(read(t, file(t, words, "a.tex")), []byte("..controls")) {
			t.Errorf("%s has no real curves", words)
		}
	}
}

// segmentsDXF prints each layer's name, and then the ends of every segment on it.
const segmentsDXF = `
import sys, ezdxf
for line in ezdxf.readfile(sys.argv[1]).modelspace():
    p = [(v.x, v.y) for v in line.points()]
    for a, b in zip(p, p[1:] + (p[:1] if line.is_closed else [])):
        print(line.dxf.layer, *a, *b)
`

// segments returns how often each segment of a DXF's pieces is cut, and the length of all cuts.
func segments(t *testing.T, path string) (m *mesh.Mesh, length float64, last string) {
	t.Helper()
	m = new(mesh.Mesh)
	for line := range strings.Lines(string(tool(t, "/usr/bin/python3", "-c", segmentsDXF, path))) {
		var a, b engine.Point
		if _, err := fmt.Sscan(line, &last, &a.X, &a.Y, &b.X, &b.Y); err != nil {
			t.Fatal(err)
		}
		length += b.Sub(a).Len()
		if last != "TRAY" {
			m.Add([]engine.Point{a.Scale(0.01), b.Scale(0.01)}) // at a scale where rounding welds
		}
	}
	return m, length, last
}

func TestAPuzzleFitsItsSheetAndIsCutOnce(t *testing.T) {
	r := request(t, "2/5 offset=true edge=jigsaw", "a.dxf")
	r.EdgeMM, r.Sheet, r.Tray = 9, [2]float64{120, 90}, true
	whole, _, _ := segments(t, write(t, r).Paths[0])
	r.Cut, r.Force = true, true
	job := write(t, r)
	cut, length, last := segments(t, r.Path)

	if len(cut.Edges) != len(whole.Edges) ||
		slices.ContainsFunc(cut.Edges, func(e mesh.Edge) bool { return len(e.Left) != 1 }) {
		t.Errorf("%d segments are cut, of the outlines' %d, or one twice", len(cut.Edges), len(whole.Edges))
	}
	for i, v := range cut.Vertices {
		if !(canvas.Rect{X: 3, Y: 3, W: 114, H: 84}).Contains(v.Scale(100)) {
			t.Fatalf("%v lies in the tray's frame", v.Scale(100))
		}
		if i%50 == 0 && !slices.ContainsFunc(whole.Vertices, func(w engine.Point) bool { return w.Sub(v).Len() < 1e-6 }) {
			t.Fatalf("%v lies on no outline", v.Scale(100))
		}
	}
	var reported float64
	_, _ = fmt.Sscan(job.Summary[strings.LastIndex(job.Summary, ";")+1:], &reported)
	if math.Abs(reported/length-1) > 0.005 || last != "TRAY" {
		t.Errorf("%.0f mm are cut, and the layer %s last: %s", length, last, job.Summary)
	}
	if !strings.Contains(job.Summary, "2 kinds: 2 at the centre") || len(job.Warnings) != 1 {
		t.Errorf("%s, %q", job.Summary, job.Warnings)
	}
}

func TestAPreviewSaysWhatTheJobWould(t *testing.T) {
	r := request(t, "2/5 rows=2 edge=wave", "a.svg")
	r.EdgeMM, r.Cut = 5, true
	preview, err := export.NewPreview(r, 200, 100)
	if err != nil || preview.Summary != write(t, r).Summary || preview.Image.Rect.Dy() < 99 ||
		preview.Image.Rect.Dx() > 200 {
		t.Errorf("%v: %s", err, preview.Summary)
	}
}

package export_test

import (
	"fmt"
	"image"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/engine/mesh"
	"krinkle/render/canvas"
	"krinkle/render/export"
)

// measureDXF prints, for each file, the units, errors, polylines, closed ones, edges, distinct
// edges, and the shortest and longest edge.
const measureDXF = `
import sys, math, ezdxf
for doc in map(ezdxf.readfile, sys.argv[1:]):
    lines, edges = list(doc.modelspace()), []
    for line in lines:
        p = [(v.x, v.y) for v in line.points()]
        edges += zip(p, p[1:] + (p[:1] if line.is_closed else []))
    distinct = {(round(a[0] + b[0], 2), round(a[1] + b[1], 2)) for a, b in edges}
    lengths = [math.dist(*e) for e in edges]
    print(doc.header["$INSUNITS"], len(doc.audit().errors), len(lines), sum(l.is_closed for l in lines),
          len(edges), len(distinct), round(min(lengths), 3), round(max(lengths), 3))
`

func TestPiecesAtTrueSize(t *testing.T) {
	var jobs []*export.Job
	args := []string{"-c", measureDXF}
	for i, words := range []string{"2/5 rows=3", "2/5 rows=3", "0/1 t=4 view=tile"} {
		r := request(t, words, "a.dxf")
		r.EdgeMM, r.Cut = 12.5, i == 1
		jobs, args = append(jobs, write(t, r)), append(args, r.Path)
	}
	var got [3][8]float64
	for i, field := range strings.Fields(string(tool(t, "/usr/bin/python3", args...))) {
		got[i/8][i%8], _ = strconv.ParseFloat(field, 64)
	}
	whole, cut, one, distinct := got[0], got[1], got[2], got[0][5]
	if whole != [8]float64{4, 0, 90, 90, 90 * 12, distinct, 12.5, 12.5} ||
		!strings.HasPrefix(jobs[0].Summary, "90 pieces") {
		t.Errorf("closed outlines: %v, %s", whole, jobs[0].Summary)
	}
	if cut != [8]float64{4, 0, cut[2], 0, distinct, distinct, 12.5, 12.5} || cut[2] > distinct/5 {
		t.Errorf("cutting paths: %v, want %g edges in long polylines", cut, distinct)
	}
	if one[2] != 1 || !strings.HasPrefix(jobs[2].Summary, "1 piece, 12.5 × 12.5 mm") {
		t.Errorf("one square: %v, %s", one, jobs[2].Summary)
	}

	// A 50 mm square in red hairline, at 10 pixels to the millimetre.
	for name, reader := range map[string][]string{"a.svg": {"rsvg-convert", "-d", "254", "-p", "254", "-b", "white"},
		"a.pdf": {"pdftoppm", "-png", "-r", "254"}} {
		r := request(t, "0/1 t=4 view=tile", name)
		r.EdgeMM, r.Cut = 50, true
		img := decode(t, tool(t, reader[0], append(reader[1:], write(t, r).Paths[0])...))
		inked := image.Rectangle{}
		for i := range img.Bounds().Dx() * img.Bounds().Dy() {
			p := image.Pt(i%img.Bounds().Dx(), i/img.Bounds().Dx())
			if red, green, _, _ := img.At(p.X, p.Y).RGBA(); green < red {
				inked = inked.Union(image.Rectangle{p, p.Add(image.Pt(1, 1))})
			}
		}
		if size := inked.Size(); min(size.X, size.Y) < 500 || max(size.X, size.Y) > 502 {
			t.Errorf("%s: the square is %v tenths of a millimetre", name, size)
		}
	}
}

const auditDXF = `
import sys, ezdxf
doc = ezdxf.readfile(sys.argv[1])
audit, lines = doc.audit(), list(doc.modelspace())
print(doc.dxfversion, doc.units, len(audit.errors), len(audit.fixes), {l.dxftype() for l in lines},
      sum(l.closed for l in lines), sum(len(l) for l in lines), all(l.dxf.layer in doc.layers for l in lines))
`

func TestDXF2000PassesAnAudit(t *testing.T) {
	r := request(t, "2/5 rows=3", "a.dxf")
	r.DXF = 2000
	got := string(tool(t, "/usr/bin/python3", "-c", auditDXF, write(t, r).Paths[0]))
	if want := "AC1015 4 0 0 {'LWPOLYLINE'} 90 1080 True\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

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
		"3/8 n=23 rows=2":                      {"69 pieces", "6 of the pieces overlap"},
		"3/8 n=10":                             {"60 pieces", "of the pieces overlap"},
		"3/8 rows=2":                           {"72 pieces", ""},
		"3/8 t=100 view=tile":                  {"0.75 mm wide at its narrowest", ""},
	} {
		for _, cut := range []bool{false, true} {
			r := request(t, words, "a.svg")
			r.EdgeMM, r.Cut = 12, cut
			job := write(t, r)
			warnings := strings.Join(job.Warnings, "")
			warned := strings.Contains(warnings, want[1]) && (want[1] != "" || warnings == "")
			if !strings.Contains(job.Summary, want[0]) || !warned {
				t.Errorf("%s: %s; %s", words, job.Summary, warnings)
			}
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

// segments reads a DXF of release 12, whose syntax ezdxf checks in TestPiecesAtTrueSize. It returns how often
// each segment of the pieces is cut, the length of all cuts, and the last layer.
func segments(t *testing.T, path string) (m *mesh.Mesh, length float64, last string) {
	t.Helper()
	m = new(mesh.Mesh)
	for _, polyline := range strings.Split(string(read(t, path)), "\nPOLYLINE\n")[1:] {
		entities := strings.Split(polyline, "\nVERTEX\n")
		var points []engine.Point
		for _, vertex := range entities[1:] {
			var p engine.Point
			if _, err := fmt.Sscanf(vertex, "8\n%s\n10\n%g\n20\n%g", &last, &p.X, &p.Y); err != nil {
				t.Fatal(err)
			}
			points = append(points, p)
		}
		if strings.Contains(entities[0], "\n70\n1\n") {
			points = append(points, points[0])
		}
		for i, b := range points[1:] {
			length += b.Sub(points[i]).Len()
			if last != "TRAY" {
				m.Add([]engine.Point{points[i].Scale(0.01), b.Scale(0.01)}) // at a scale where rounding welds
			}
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
	preview, err := new(export.Planner).Preview(t.Context(), r, 200, 100)
	if err != nil || preview.Summary != write(t, r).Summary || preview.Image.Rect.Dy() < 99 ||
		preview.Image.Rect.Dx() > 200 {
		t.Errorf("%v: %s", err, preview.Summary)
	}
}

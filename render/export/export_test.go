package export_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"image"
	"image/gif"
	"image/png"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"krinkle/render/export"
	"krinkle/render/scene"
)

func request(t *testing.T, words, name string) export.Request {
	t.Helper()
	s, err := scene.Default().WithWords(words)
	if err != nil {
		t.Fatal(err)
	}
	return export.Request{Scene: s, Path: filepath.Join(t.TempDir(), name)}
}

func write(t *testing.T, r export.Request) *export.Job {
	t.Helper()
	job, err := export.Plan(r)
	if err == nil {
		err = job.Run(t.Context(), func(float64) {})
	}
	if err != nil {
		t.Fatal(err)
	}
	return job
}

func file(t *testing.T, words, name string) string {
	t.Helper()
	return write(t, request(t, words, name)).Paths[0]
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func decode(t *testing.T, data []byte) image.Image {
	t.Helper()
	img, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return img
}

// tool runs an independent reader, which `make test` installs.
func tool(t *testing.T, name string, args ...string) []byte {
	t.Helper()
	var complaints bytes.Buffer
	cmd := exec.Command(name, args...)
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil || strings.Contains(complaints.String(), "Error") {
		t.Fatalf("%s: %v: %s%.200s", name, err, &complaints, out)
	}
	return out
}

// unlike compares two pictures of any size as grids of 60 × 40 mean colours, and
// returns the greatest difference, of 255.
func unlike(a, b image.Image) (most float64) {
	var sums [60 * 40][4]float64
	for side, img := range []image.Image{a, b} {
		size := img.Bounds().Size()
		for i := range size.X * size.Y {
			r, g, blue, alpha := img.At(i%size.X, i/size.X).RGBA()
			for channel, v := range [4]uint32{r, g, blue, alpha} {
				cell := i/size.X*40/size.Y*60 + i%size.X*60/size.X
				sums[cell][channel] += float64(1-2*side) * float64(v) / 257 * 2400 / float64(size.X*size.Y)
			}
		}
	}
	for _, cell := range sums {
		for _, d := range cell {
			most = max(most, math.Abs(d))
		}
	}
	return most
}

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
		if d := unlike(want, decode(t, tool(t, "pdftoppm", "-png", "-r", "192", file(t, words, "a.pdf")))); d > 25 {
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

func TestExportsRepeatAndReopenExactly(t *testing.T) {
	for _, format := range export.Formats() {
		words := "5/13 offset=true center=0.1,-7 rotate=33.3 span=21.7 size=300x200 view=overview"
		if format == "dxf" || format == "stl" || format == "3mf" {
			words += " view=tiling"
		}
		r := request(t, words, "a."+strings.ToUpper(format))
		if export.IsFilm(format) {
			r.Frames = 3
		}
		first := read(t, write(t, r).Paths[0])
		r.Force = true
		if !bytes.Equal(first, read(t, write(t, r).Paths[0])) {
			t.Errorf("%s: the same scene gave other bytes", format)
		}
		carries := strings.Contains("apng svg pdf json krinkle", format)
		if s, err := scene.Read(bytes.NewReader(first)); carries != (err == nil && s == r.Scene) {
			t.Errorf("%s reopens as %+v, %v", format, s, err)
		}
	}
}

func TestJSONAndSVGHoldEveryTile(t *testing.T) {
	var got struct {
		Version int
		Tiles   []struct {
			Wedge, Part, Row, Column int
			ArmCCW                   int `json:"arm_ccw"`
			Points                   [][2]float64
		}
	}
	if err := json.Unmarshal(read(t, file(t, "3/8 rows=3", "a.json")), &got); err != nil {
		t.Fatal(err)
	}
	if got.Version != 1 || len(got.Tiles) != 24*6 || len(got.Tiles[0].Points) != 18 ||
		got.Tiles[0].Points[2] != [2]float64{1.707106781, 0.707106781} {
		t.Fatalf("version %d, %d tiles, the first %v", got.Version, len(got.Tiles), got.Tiles[0])
	}
	perArm := map[int]int{}
	for _, tile := range got.Tiles {
		perArm[tile.ArmCCW]++
	}
	groups := regexp.MustCompile(`(?s)<g id="arm-ccw-(\d+)" fill="#.*?</g>`).FindAllStringSubmatch(string(read(t,
		file(t, "3/8 rows=3", "a.svg"))), -1)
	for arm, group := range groups {
		if group[1] != strconv.Itoa(arm) ||
			len(regexp.MustCompile(`<polygon points="[-0-9., ]+"/>`).FindAllString(group[0], -1)) != perArm[arm] {
			t.Errorf("group %d does not hold the %d plain polygons of its arm", arm, perArm[arm])
		}
	}
	if len(groups) != 9 {
		t.Errorf("%d groups, want 9", len(groups))
	}
}

// measureDXF prints the units, errors, polylines, closed ones, edges, distinct
// edges, and the shortest and longest edge.
const measureDXF = `
import sys, math, ezdxf
doc = ezdxf.readfile(sys.argv[1])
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
	measure := func(words string, cut bool) (got [8]float64, summary string) {
		r := request(t, words, "a.dxf")
		r.EdgeMM, r.Cut = 12.5, cut
		summary = write(t, r).Summary
		for i, field := range strings.Fields(string(tool(t, "/usr/bin/python3", "-c", measureDXF, r.Path))) {
			got[i], _ = strconv.ParseFloat(field, 64)
		}
		return got, summary
	}
	whole, summary := measure("2/5 rows=3", false)
	distinct := whole[5]
	if whole != [8]float64{4, 0, 90, 90, 90 * 12, distinct, 12.5, 12.5} || !strings.HasPrefix(summary, "90 pieces") {
		t.Errorf("closed outlines: %v, %s", whole, summary)
	}
	if cut, _ := measure("2/5 rows=3", true); cut != [8]float64{4, 0, cut[2], 0, distinct, distinct, 12.5, 12.5} ||
		cut[2] > distinct/5 {
		t.Errorf("cutting paths: %v, want %g edges in long polylines", cut, distinct)
	}
	if one, summary := measure("0/1 t=4 view=tile", false); one[2] != 1 ||
		!strings.HasPrefix(summary, "1 piece, 12.5 × 12.5 mm") {
		t.Errorf("one square: %v, %s", one, summary)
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

func TestAnimations(t *testing.T) {
	for _, view := range []string{"splice", "generation", "construction"} {
		words := "2/5 size=300x200 view=" + view
		r := request(t, words, "a.gif")
		r.Frames, r.Delay = 6, 2
		g, err := gif.DecodeAll(bytes.NewReader(read(t, write(t, r).Paths[0])))
		if err != nil || len(g.Image) != 6 || g.LoopCount != 0 || g.Delay[0] != 2 {
			t.Fatalf("%s: %v", view, err)
		}
		r.Path = filepath.Join(t.TempDir(), "f.png")
		for i, path := range write(t, r).Paths {
			want := decode(t, read(t, file(t, fmt.Sprintf("%s progress=%g", words, float64(i)/5), "a.png")))
			if filepath.Base(path) != fmt.Sprintf("f-%04d.png", i+1) || unlike(want, decode(t, read(t, path))) > 0.01 ||
				unlike(want, g.Image[i]) > 6 {
				t.Errorf("%s: frame %d is not the figure at its progress", view, i)
			}
		}
	}
}

func TestRefusedBeforeItStarts(t *testing.T) {
	for _, c := range []struct {
		words, name, want string
		change            func(*export.Request)
	}{
		{"3/8", "a.jpg", "known format", nil}, {"3/8", "none/a.png", "folder", nil}, {"0/1 t=2", "a.png", "no tiling", nil},
		{"3/8 span=1e9", "a.svg", "vertices, past the limit", nil}, {"3/8 rows=1000000", "a.json",
			"vertices, past the limit", nil}, {"3/8 span=1e5 view=overview", "a.pdf", "vertices, past the limit", nil},
		{"3/8", "a.gif", "does not move", nil}, {"3/8 view=splice size=9000x9000", "a.gif", "million pixels", nil},
		{"3/8 view=tree", "a.dxf", "no pieces", nil},
		{"3/8 view=tile lower=CZK upper=KZC", "a.dxf", "no piece", nil},
		{"3/8 view=splice", "a.gif", "2 to 1000", func(r *export.Request) { r.Delay = 1 }},
		{"3/8", "a.pdf", "5080 mm", func(r *export.Request) { r.EdgeMM = 500 }},
		{"3/8", "a.json", "true size", func(r *export.Request) { r.EdgeMM = 5 }},
	} {
		r := request(t, c.words, c.name)
		if c.change != nil {
			c.change(&r)
		}
		if _, err := export.Plan(r); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s to %s: %v, want %q", c.words, c.name, err, c.want)
		}
	}
}

func TestNothingIsLost(t *testing.T) {
	for _, name := range []string{"a.png", "a.svg", "a.pdf", "a.json", "a.dxf", "a.tex", "a.gif"} {
		r := request(t, "3/8 span=300", name)
		if name == "a.gif" {
			r.Scene.View = scene.Splice
		}
		late, err := export.Plan(r)
		err = errors.Join(err, os.WriteFile(r.Path, []byte("old"), 0o600))
		if err != nil {
			t.Fatal(err)
		}
		if _, err := export.Plan(r); !errors.Is(err, export.ErrExists) {
			t.Errorf("%s exists, but: %v", name, err)
		}
		if err := late.Run(t.Context(), func(float64) {}); !errors.Is(err, export.ErrExists) {
			t.Errorf("%s appeared meanwhile, but: %v", name, err)
		}
		r.Force = true
		job, err := export.Plan(r)
		if err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		if err := job.Run(ctx, func(float64) { cancel() }); !errors.Is(err, context.Canceled) {
			t.Errorf("%s was cancelled, but: %v", name, err)
		}
		cancel()
		if entries, _ := os.ReadDir(filepath.Dir(r.Path)); len(entries) != 1 || string(read(t, r.Path)) != "old" {
			t.Errorf("%s: the folder holds %v", name, entries)
		}
	}
}

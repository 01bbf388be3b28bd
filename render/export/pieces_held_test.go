package export_test

import (
	"bytes"
	"fmt"
	"image"
	"io"
	"maps"
	"math"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/peterstace/simplefeatures/geom"

	"krinkle/engine"
	"krinkle/engine/mesh"
	"krinkle/render/export"
	"krinkle/render/export/internal/puzzle"
	"krinkle/render/scene"
)

// svgPiece is a piece as an SVG has it, judged by a library that the program does not use.
type svgPiece struct {
	geom.Geometry
	points []engine.Point
	fill   string
}

var (
	svgShape    = regexp.MustCompile(`<(g|polygon|polyline) ([^>]*)>`)
	afterPieces = regexp.MustCompile(`<g id="(tray|label|legend)"`)
	svgFill     = regexp.MustCompile(`fill="([^"]*)"`)
	svgList     = regexp.MustCompile(`points="([^"]*)"`)
)

func lineOf(xys ...float64) geom.LineString {
	return geom.NewLineString(geom.NewSequence(xys, geom.DimXY))
}

// shapesIn returns the polygons of an SVG, or else its polylines, but for the tray, the label and the legend.
func shapesIn(t *testing.T, path, kind string) (all []svgPiece) {
	t.Helper()
	text := afterPieces.Split(string(read(t, path)), 2)[0]
	fill := ""
	for _, element := range svgShape.FindAllStringSubmatch(text, -1) {
		if own := svgFill.FindStringSubmatch(element[2]); own != nil {
			fill = own[1]
		}
		if element[1] != kind {
			continue
		}
		m, xys := svgPiece{fill: fill}, []float64{}
		for pair := range strings.FieldsSeq(svgList.FindStringSubmatch(element[2])[1]) {
			var p engine.Point
			if _, err := fmt.Sscanf(pair, "%g,%g", &p.X, &p.Y); err != nil {
				t.Fatal(err)
			}
			m.points, xys = append(m.points, p), append(xys, p.X, p.Y)
		}
		m.Geometry = lineOf(xys...).AsGeometry()
		if kind == "polygon" {
			m.Geometry = geom.NewPolygon([]geom.LineString{lineOf(append(xys, xys[0], xys[1])...)}).AsGeometry()
			if err := m.Validate(); err != nil {
				t.Fatalf("%s: a piece is not simple: %v", path, err)
			}
		}
		all = append(all, m)
	}
	return all
}

func onSheet(t *testing.T, words, name string, set func(*export.Request)) *export.Job {
	t.Helper()
	r := request(t, words, name)
	r.Sheet = [2]float64{150, 100}
	set(&r)
	return write(t, r)
}

func totalArea(pieces []svgPiece) (sum float64) {
	for _, p := range pieces {
		sum += p.Area()
	}
	return sum
}

func unionOf(t *testing.T, pieces []svgPiece) geom.Geometry {
	var all []geom.Geometry
	for _, p := range pieces {
		all = append(all, p.Geometry)
	}
	union, err := geom.UnionMany(all)
	if err != nil {
		t.Fatal(err)
	}
	return union
}

// narrowestToBorder returns how near to a side of a box a piece's outline turns back, with the piece between.
// It looks no further than a limit, which it returns if there is no such place.
func narrowestToBorder(p svgPiece, low, high engine.Point, limit float64) float64 {
	least, n := limit, len(p.points)
	for _, side := range [][2]engine.Point{{low, {X: 1}}, {low, {Y: 1}}, {high, {X: -1}}, {high, {Y: -1}}} {
		height := func(i int) float64 { return p.points[(i+n)%n].Sub(side[0]).Dot(side[1]) }
		for i, v := range p.points {
			if h := height(i); h > 0.01 && h < least && h < height(i-1) && h < height(i+1) {
				a, b := v.Sub(side[1].Scale(0.001)), v.Sub(side[1].Scale(h-0.001))
				if covered, _ := geom.Covers(p.Geometry, lineOf(a.X, a.Y, b.X, b.Y).AsGeometry()); covered {
					least = h
				}
			}
		}
	}
	return least
}

func reported(t *testing.T, job *export.Job, pattern string) float64 {
	t.Helper()
	match := regexp.MustCompile(pattern).FindStringSubmatch(job.Summary)
	if match == nil {
		t.Fatalf("%q has no %s", job.Summary, pattern)
	}
	x, _ := strconv.ParseFloat(match[1], 64)
	return x
}

func TestATrimmedPuzzleFillsItsSheetWithSoundPieces(t *testing.T) {
	random := rand.New(rand.NewPCG(22, 0))
	for i, words := range []string{
		"1/3 edge=jigsaw", "3/8", "0/1 t=4", "1/2", "3/8 n=25 sectors=5 edge=wave", "3/7 offset=true edge=arc",
		"2/5 variant=p t=2", "3/8 morph=0.4", "2/5 t=4 flex=0.5 edge-points=0.3,0.2;0.3,0.2;0.7,-0.1",
		"3/8 periodic=true", "3/8 n=15 sectors=3", "1/4 edge=jigsaw center=6e8,7e8", "1/9",
	} {
		if i%2 == 1 && !strings.Contains(words, "center") {
			words += fmt.Sprintf(" center=%.2f,%.2f rotate=%d", 9*random.Float64(), 9*random.Float64(), random.IntN(90))
		}
		tray, margin := i%3 == 1, 0.0
		if tray {
			margin = 3
		}
		set := func(r *export.Request) { r.Trim, r.EdgeMM, r.Tray = true, 7, tray }
		job := onSheet(t, words, "a.svg", set)
		pieces := shapesIn(t, job.Paths[0], "polygon")
		low, high := engine.Point{X: margin, Y: margin}, engine.Point{X: 150 - margin, Y: 100 - margin}
		whole := (high.X - low.X) * (high.Y - low.Y)
		sum, union := totalArea(pieces), unionOf(t, pieces).Area()
		if math.Abs(sum-whole) > 0.05 || math.Abs(union-whole) > 0.05 {
			t.Errorf("%s: the areas add up to %.3f and cover %.3f, of %g", words, sum, union, whole)
		}
		if job.Warnings != nil && !strings.Contains(words, "offset") ||
			reported(t, job, `^(\d+) pieces`) != float64(len(pieces)) {
			t.Errorf("%s has %d pieces: %s %q", words, len(pieces), job.Summary, job.Warnings)
		}
		untrimmed := onSheet(t, words, "a.svg", func(r *export.Request) { r.EdgeMM, r.Sheet = 7, [2]float64{300, 300} })
		neck := reported(t, untrimmed, `([\d.]+) mm wide`)
		tile := math.Inf(1)
		for _, part := range request(t, words, "a.svg").Scene.Tile(0) {
			tile = min(tile, 49*part.Area())
		}
		for _, p := range pieces {
			small := p.Area() < tile/3 && !strings.Contains(words, "morph") && p.fill != "#ffffff" // but for the hub
			if width := narrowestToBorder(p, low, high, neck-0.06); small || width < neck-0.06 || p.Area() > 5*tile {
				t.Errorf("%s: a piece has the area %.0f of %.0f, and a neck of %.2f for %g", words, p.Area(), tile, width, neck)
			}
		}
		checkCuts(t, words, pieces, onSheet(t, words, "a.svg", func(r *export.Request) { set(r); r.Cut = true }), tray)
	}
}

// checkCuts finds every edge of some pieces once in a file of cuts, the rim last, and as long as is reported.
func checkCuts(t *testing.T, words string, pieces []svgPiece, job *export.Job, tray bool) {
	t.Helper()
	var all mesh.Mesh
	for _, p := range pieces {
		all.Add(p.points)
	}
	want, got := 0.0, 0.0
	for _, e := range all.Edges {
		want += all.Vertices[e.A].Sub(all.Vertices[e.B]).Len()
	}
	chains := shapesIn(t, job.Paths[0], "polyline")
	for _, c := range chains {
		got += c.Length()
	}
	rim, frame := 500.0, 0.0
	if tray {
		rim, frame = 476, 500
	}
	last := chains[len(chains)-1].Length()
	if math.Abs(got/want-1) > 2e-3 || math.Abs(last-rim) > 0.01 ||
		math.Abs(reported(t, job, `(\d+) mm of cuts`)-got-frame) > 1 {
		t.Errorf("%s: %.1f mm are cut for %.1f, the last %.1f: %s", words, got, want, last, job.Summary)
	}
}

func TestACountOfPiecesIsMetWithinATenth(t *testing.T) {
	for _, words := range []string{"1/3 edge=jigsaw", "3/8", "2/5 variant=m offset=true"} {
		for _, count := range []int{20, 100, 500} {
			job := onSheet(t, words, "a.dxf", func(r *export.Request) { r.Pieces, r.Trim = count, count != 100 })
			got := bytes.Count(read(t, job.Paths[0]), []byte("\nPOLYLINE\n"))
			if math.Abs(float64(got-count)) > 0.1*float64(count) {
				t.Errorf("%s has %d pieces, for %d", words, got, count)
			}
		}
	}
}

func TestThePictureRegistersWithThePieces(t *testing.T) {
	const words, perMM = "1/3 edge=jigsaw color=neighbours dpi=254 outline=0 rotate=20", 10
	set := func(r *export.Request) { r.Pieces, r.Trim, r.Tray = 40, true, true }
	pieces := shapesIn(t, onSheet(t, words, "a.svg", set).Paths[0], "polygon")
	pdf := renderPDF(t, onSheet(t, words, "a.pdf", set).Paths[0], 1, 254)
	pixels := premultiplied(decode(t, read(t, onSheet(t, words, "a.png", set).Paths[0])))
	for format, img := range map[string]*image.RGBA{"png": pixels, "pdf": pdf} {
		tried := 0
		for _, p := range pieces {
			// A third of a millimetre inside each piece's outline, the colour is its own.
			for i := 0; i < len(p.points); i += 25 {
				step := p.points[(i+1)%len(p.points)].Sub(p.points[i])
				at := p.points[i].Add(step.Scale(0.5)).Add(step.Rotate(engine.Point{Y: -0.33 / step.Len()}))
				point := geom.XY(at).AsPoint().AsGeometry()
				if gap, _ := geom.Distance(point, p.Boundary()); gap < 0.3 || !geom.Intersects(point, p.Geometry) {
					continue
				}
				tried++
				if c := img.RGBAAt(int(at.X*perMM), int(at.Y*perMM)); fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) != p.fill {
					t.Fatalf("the %s has %v at %v, in a piece of %s", format, c, at, p.fill)
				}
			}
		}
		if size := img.Rect.Size(); tried < 200 || size.X-1500 > 1 || size.X < 1500 || size.Y-1000 > 1 || size.Y < 1000 {
			t.Errorf("the %s has %v pixels, of which %d were tried", format, size, tried)
		}
	}
}

// checkOffset finds that each point of an outline, and the middle of each edge, is a distance from another.
func checkOffset(t *testing.T, name string, moved, from svgPiece, distance float64) {
	t.Helper()
	for i := 0; i < len(moved.points); i += 1 + len(moved.points)/120 {
		a, b := moved.points[i], moved.points[(i+1)%len(moved.points)]
		for _, p := range []engine.Point{a, a.Lerp(b, 0.5)} {
			if d, _ := geom.Distance(geom.XY(p).AsPoint().AsGeometry(), from.Boundary()); math.Abs(d-distance) > 0.004 {
				t.Fatalf("%s: %v is %.4f from its piece's outline, and not %g", name, p, d, distance)
			}
		}
	}
}

func TestAGapIsATrueDistance(t *testing.T) {
	for words, gap := range map[string]float64{
		"1/3 edge=jigsaw": 1.5, "3/8": 4, "0/1 t=4": 0.3, "2/5 edge-points=0.3,0.25;0.3,0.25;0.6,-0.1": 1,
		"1/2 edge=wave": 5,
	} {
		set := func(r *export.Request) { r.EdgeMM, r.Trim, r.Sheet = 12, true, [2]float64{110, 80} }
		whole := shapesIn(t, onSheet(t, words, "a.svg", set).Paths[0], "polygon")
		job := onSheet(t, words, "a.svg", func(r *export.Request) { set(r); r.Gap = gap })
		shrunk := shapesIn(t, job.Paths[0], "polygon")
		if len(whole) != len(shrunk) {
			t.Fatalf("%s: %d pieces became %d", words, len(whole), len(shrunk))
		}
		for i, p := range shrunk {
			if inside, _ := geom.Contains(whole[i].Geometry, p.Geometry); !inside {
				t.Errorf("%s: piece %d has left its place", words, i)
			}
			checkOffset(t, words, p, whole[i], gap/2)
		}
	}
}

func TestAKerfGrowsEachPieceAndLaysThemApartByColour(t *testing.T) {
	const words, kerf = "1/3 edge=jigsaw color=neighbours", 0.6
	set := func(r *export.Request) { r.EdgeMM, r.Trim = 9, true }
	whole := shapesIn(t, onSheet(t, words, "a.svg", set).Paths[0], "polygon")
	job := onSheet(t, words, "a.svg", func(r *export.Request) { set(r); r.Kerf = kerf })
	count, area, rims := 0, 0.0, 0.0
	for _, path := range job.Paths {
		pieces := shapesIn(t, path, "polygon")
		count, area = count+len(pieces), area+totalArea(pieces)
		for i, p := range pieces {
			low, high, _ := p.Envelope().MinMaxXYs()
			if p.fill != pieces[0].fill || min(low.X, low.Y, 150-high.X, 100-high.Y) < 1.99 {
				t.Errorf("%s: a piece of %s lies from %v to %v", path, p.fill, low, high)
			}
			tooNear := func(q svgPiece) bool {
				d, _ := geom.Distance(p.Geometry, q.Geometry)
				return d < 1.99
			}
			if slices.ContainsFunc(pieces[:i], tooNear) {
				t.Errorf("%s: piece %d is too near another", path, i)
			}
		}
	}
	for _, p := range whole {
		rims += p.Boundary().Length()
	}
	// By Steiner's formula, but for what hollow corners lose.
	want := 150*100 + rims*kerf/2 + float64(count)*math.Pi*kerf*kerf/4
	if count != len(whole) || len(job.Paths) < 3 || area > want+1 || area < want-0.01*rims*kerf/2 {
		t.Errorf("%d pieces of %d on %d sheets have the area %.1f, for %.1f", count, len(whole), len(job.Paths), area, want)
	}
}

func TestAnOffsetThatBreaksAPieceIsRefusedWithTheLargestThatWorks(t *testing.T) {
	for _, words := range []string{"1/3 edge=jigsaw", "3/8 edge=arc", "0/1", "1/2"} {
		for name, set := range map[string]func(*export.Request, float64){
			"gap":  func(r *export.Request, mm float64) { r.Gap = mm },
			"kerf": func(r *export.Request, mm float64) { r.Kerf = mm },
		} {
			if name == "kerf" && !strings.Contains(words, "jigsaw") {
				continue // only a socket can close
			}
			plan := func(mm float64) error {
				r := request(t, words+" rows=1", "a.svg")
				r.EdgeMM = 12
				set(&r, mm)
				_, err := export.Prepare(t.Context(), r)
				return err
			}
			var most float64
			_, advice, _ := strings.Cut(fmt.Sprint(plan(60)), "use at most ")
			if _, err := fmt.Sscan(advice, &most); err != nil || plan(most) != nil || plan(1.12*most) == nil {
				t.Errorf("%s: the largest %s is %q: %v; more: %v", words, name, advice, plan(most), plan(1.12*most))
			}
		}
	}
}

func BenchmarkChoosingAnEdge(b *testing.B) {
	s, err := scene.Default().WithWords("21/55 edge=jigsaw")
	if err != nil {
		b.Fatal(err)
	}
	r := export.Request{Scene: s, Format: "svg", To: io.Discard, Sheet: [2]float64{600, 400}, Trim: true, Pieces: 60}
	for b.Loop() {
		if _, err := export.Prepare(b.Context(), r); err != nil {
			b.Fatal(err)
		}
	}
}

func puzzleOf(r *export.Request) { r.EdgeMM, r.Sheet, r.Trim = 12, [2]float64{160, 120}, true }

func TestAPrintReportsTheCutsOfItsPuzzle(t *testing.T) {
	const length = `(\d+) mm of cuts`
	printed := onSheet(t, "1/3 edge=jigsaw", "print.svg", puzzleOf)
	cut := onSheet(t, "1/3 edge=jigsaw", "cut.svg", func(r *export.Request) { puzzleOf(r); r.Cut = true })
	if math.Abs(reported(t, printed, length)-reported(t, cut, length)) > 1 {
		t.Errorf("the print says %q, and the cuts %q", printed.Summary, cut.Summary)
	}
}

func TestEachPieceHoldsItsNumberAndTheMapShowsThemAll(t *testing.T) {
	job := onSheet(t, "1/3 edge=jigsaw", "a.svg", func(r *export.Request) {
		puzzleOf(r)
		r.Cut, r.Apart, r.Numbers = true, true, true
	})
	sheets, plan := job.Paths[:len(job.Paths)-1], job.Paths[len(job.Paths)-1]
	count, digits, engraved := 0, 0, 0
	sheetDigits := map[int]int{} // how often each digit should follow a slash, by the points in its stroke
	for i, path := range sheets {
		strokes, pieces := shapesIn(t, path, "polyline"), shapesIn(t, path, "polygon")
		sheetDigits[len(puzzle.Label(pieces[0].points, fmt.Sprint(i+1), 1, false)[0])] += len(pieces)
		if text := string(read(t, path)); strings.Index(text, `id="numbers"`) > strings.Index(text, "<polygon") {
			t.Errorf("in %s, a cut comes before the numbers", path)
		}
		engraved += len(strokes)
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
	if engraved != digits+count {
		t.Errorf("%d strokes are not %d digits and %d underlines", engraved, digits, count)
	}
	marks := shapesIn(t, plan, "polyline")
	onMap := map[int]int{}
	for i, mark := range marks {
		if isSlash := len(mark.points) == 2; isSlash {
			onMap[len(marks[i+1].points)]++
		}
	}
	if !maps.Equal(onMap, sheetDigits) {
		t.Errorf("the map names the sheets %v, want %v", onMap, sheetDigits)
	}
	const slashAndSheet = 2
	if filepath.Base(plan) != "a-map.svg" || float64(count) != reported(t, job, `(\d+) pieces`) ||
		len(marks) != digits+slashAndSheet*count {
		t.Errorf("%s has %d strokes for %d pieces with %d digits: %s", plan, len(marks), count, digits, job.Summary)
	}
}

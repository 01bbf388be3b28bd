package export_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image/gif"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"krinkle/render/export"
	"krinkle/render/scene"
)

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

func TestPiecesReportOverlapsAndNecks(t *testing.T) {
	for words, want := range map[string][2]string{
		"3/8 n=23 rows=2":     {"69 pieces", "6 of the pieces overlap"},
		"3/8 n=10":            {"60 pieces", "of the pieces overlap"},
		"3/8 rows=2":          {"72 pieces", ""},
		"3/8 t=100 view=tile": {"0.75 mm wide at its narrowest", ""},
	} {
		r := request(t, words, "a.svg")
		r.EdgeMM, r.Cut = 12, true
		job := write(t, r)
		warnings := strings.Join(job.Warnings, "")
		if !strings.Contains(job.Summary, want[0]) || !strings.Contains(warnings, want[1]) ||
			want[1] == "" && warnings != "" {
			t.Errorf("%s: %s; %s", words, job.Summary, warnings)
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

func TestPagesFitWhereTheyGo(t *testing.T) {
	info := tool(t, "pdfinfo", file(t, "3/8 size=32768x20000", "a.pdf"))
	if !regexp.MustCompile(`Page size: +14400 x 8789\.\d+ pts`).Match(info) {
		t.Errorf("%s", info)
	}
	const line, indent = 345, 15 // of an article, in points
	var width float64
	_, box, _ := strings.Cut(string(read(t, file(t, "3/8 view=tile", "a.tex"))), `\useasboundingbox`)
	if _, err := fmt.Sscanf(box, "(0,0)--(%g,0)", &width); err != nil || width > line-indent || width < 0.9*line {
		t.Errorf("the TikZ picture is %g pt wide: %v", width, err)
	}
}

func TestPDFTextCanBeSearched(t *testing.T) {
	if text := tool(t, "pdftotext", file(t, "3/8 view=closure", "a.pdf"), "-"); !bytes.Contains(text,
		[]byte("Neighbouring wedges")) {
		t.Errorf("the text is %s", text)
	}
}

func TestPNGDeclaresItselfAndKeepsToLatin1(t *testing.T) {
	r := request(t, "3/8 view=tile size=64x40", "a.png")
	r.Scene.Lower, r.Scene.Upper = "C·Z·K", "K\u2003Z C"
	data := read(t, write(t, r).Paths[0])
	report := string(tool(t, "pngcheck", "-v", r.Path))
	if !strings.Contains(report, "sRGB") || !strings.Contains(report, "(96 dpi)") {
		t.Error(report)
	}
	if s, err := scene.Read(bytes.NewReader(data)); err != nil || s != r.Scene || bytes.Contains(data, []byte("C·Z")) {
		t.Errorf("it reopens as %+v, %v", s, err)
	}
}

func TestALineBreakInAWordStaysOutOfFiles(t *testing.T) {
	for name, want := range map[string]string{"a.tex": "%% Krinkle: 3/8, t = 3, template ZC CZ\n%%",
		"a.dxf": "template ZC CZ\n0\nSECTION"} {
		r := request(t, "3/8 view=tile", name)
		r.Scene.Lower, r.Scene.Upper = "Z\nC", "C\r\nZ"
		if data := read(t, write(t, r).Paths[0]); !bytes.Contains(data, []byte(want)) {
			t.Errorf("%s begins %.80q", name, data)
		}
	}
}

func TestATallGIFIsWholeAcrossItsBands(t *testing.T) {
	const words = "2/5 view=splice background=none size=3600x2400"
	r := request(t, words, "a.gif")
	r.Frames = 2
	g, err := gif.DecodeAll(bytes.NewReader(read(t, write(t, r).Paths[0])))
	if err != nil {
		t.Fatal(err)
	}
	if d := unlike(decode(t, read(t, file(t, words, "a.png"))), g.Image[1]); d > 6 {
		t.Errorf("the last frame differs from the PNG by %.0f", d)
	}
}

func TestProgressRisesThroughEveryPhase(t *testing.T) {
	for name, words := range map[string]string{"cut.svg": "3/8 rows=30", "a.pdf": "3/8 rows=30",
		"a.gif": "3/8 view=splice size=80x50"} {
		r := request(t, words, name)
		r.Cut = name == "cut.svg"
		job, err := export.Plan(r)
		if err != nil {
			t.Fatal(err)
		}
		last := 0.0
		err = job.Run(t.Context(), func(done float64) {
			if done < last || done > last+0.2 {
				t.Errorf("%s: progress goes from %.2f to %.2f", name, last, done)
			}
			last = done
		})
		if err != nil || last != 1 {
			t.Errorf("%s: progress ends at %g: %v", name, last, err)
		}
	}
}

func TestOnlyALongJobHasAnEstimate(t *testing.T) {
	r := request(t, "3/8 view=splice size=32768x32768", "a.png")
	r.Frames = 2000
	if job, err := export.Plan(r); err != nil || !strings.HasPrefix(job.Estimate(), "about ") {
		t.Errorf("two thousand billion pixels have no estimate: %v", err)
	}
	if estimate := write(t, request(t, "3/8", "a.png")).Estimate(); estimate != "" {
		t.Errorf("one picture takes %s", estimate)
	}
}

func TestFramesOfAnEarlierRunAreNamed(t *testing.T) {
	r := request(t, "3/8 view=splice size=32x20", "f.png")
	r.Frames = 6
	if warnings := write(t, r).Warnings; warnings != nil {
		t.Error(warnings)
	}
	r.Frames, r.Force = 3, true
	warnings := write(t, r).Warnings
	if len(warnings) != 1 || !strings.HasSuffix(warnings[0], ": f-0004.png, f-0005.png, f-0006.png") {
		t.Error(warnings)
	}
}

func TestAPrivateFileStaysPrivateWhileItIsReplaced(t *testing.T) {
	r := request(t, "3/8", "a.json")
	r.Force = true
	if err := os.WriteFile(r.Path, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	job, err := export.Plan(r)
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]os.FileMode{}
	err = job.Run(t.Context(), func(float64) {
		entries, _ := os.ReadDir(filepath.Dir(r.Path))
		for _, e := range entries {
			info, _ := e.Info()
			seen[filepath.Ext(e.Name())] |= info.Mode()
		}
	})
	if err != nil || seen[".tmp"] != 0o600 || seen[".json"] != 0o600 {
		t.Errorf("modes %v: %v", seen, err)
	}
}

func TestForceFollowsLinks(t *testing.T) {
	r := request(t, "3/8 rows=1", "link.json")
	r.Force = true
	folder := filepath.Dir(r.Path)
	for name, to := range map[string]string{"link.json": "next", "next": "new.json", "loop.json": "loop.json",
		"lost.json": "gone/a.json"} {
		if err := os.Symlink(to, filepath.Join(folder, name)); err != nil {
			t.Fatal(err)
		}
	}
	write(t, r)
	if to, _ := os.Readlink(r.Path); to != "next" || !json.Valid(read(t, filepath.Join(folder, "new.json"))) {
		t.Error("the dangling link was not followed")
	}
	for name, want := range map[string]string{"loop.json": "leads back to itself", "lost.json": `gone" does not exist`} {
		r.Path = filepath.Join(folder, name)
		if _, err := export.Plan(r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestAMorphListsOnlyWhatHasSize(t *testing.T) {
	var listed struct {
		Tiles []struct {
			Wedge, Class int
			Points       [][2]float64
		}
	}
	if err := json.Unmarshal(read(t, file(t, "3/8 morph=-1 rows=2 color=parent", "a.json")), &listed); err != nil {
		t.Fatal(err)
	}
	for _, tile := range listed.Tiles {
		// The tile of 1/3 is an octagon, and wedge d is a left one if 3d mod 8 < 3.
		if len(tile.Points) != 8 || tile.Class != 0 || 3*tile.Wedge%8 >= 3 {
			t.Errorf("%+v is no tile of 1/3", tile)
		}
	}
	if len(listed.Tiles) != 9*3 {
		t.Errorf("%d tiles", len(listed.Tiles))
	}
	if job := write(t, request(t, "1/4 t=2 morph=-1 size=90x90", "a.png")); len(job.Warnings) != 1 {
		t.Errorf("a flat end gave the warnings %q", job.Warnings)
	}
}
